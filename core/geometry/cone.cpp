#include "core/geometry/cone.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

mpz_class dot(const std::vector<mpz_class>& a, const std::vector<mpz_class>& b) {
    mpz_class sum;
    for (std::size_t k = 0; k < a.size(); ++k)
        mpz_addmul(sum.get_mpz_t(), a[k].get_mpz_t(), b[k].get_mpz_t());
    return sum;
}

std::vector<mpz_class> madeWhole(std::span<const Rational> numbers) {
    mpz_class denominator = 1;
    for (const Rational& number : numbers)
        denominator = lcm(denominator, number.get_den());
    std::vector<mpz_class> whole;
    whole.reserve(numbers.size());
    for (const Rational& number : numbers)
        whole.emplace_back(denominator / number.get_den() * number.get_num());
    return whole;
}

/// Divided by a power of two, since they may be too large for doubles.
std::vector<double> roundedOf(const std::vector<mpz_class>& numbers) {
    long largest = 0;
    for (const mpz_class& number : numbers)
        largest = std::max(largest, static_cast<long>(mpz_sizeinbase(number.get_mpz_t(), 2)));
    std::vector<double> rounded(numbers.size());
    for (std::size_t k = 0; k < numbers.size(); ++k) {
        long exponent = 0;
        const double digits = mpz_get_d_2exp(&exponent, numbers[k].get_mpz_t());
        // Far enough above the least double for no product to vanish, and no sign with it.
        constexpr long leastExponent = -400;
        rounded[k] = std::ldexp(digits, static_cast<int>(std::max(exponent - largest, leastExponent)));
    }
    return rounded;
}

/// Without the processor's own instruction, which not every one has, the library's is a slow call.
int bitCount(std::uint64_t bits) {
    bits -= (bits >> 1) & 0x5555'5555'5555'5555;
    bits = (bits & 0x3333'3333'3333'3333) + ((bits >> 2) & 0x3333'3333'3333'3333);
    return static_cast<int>((((bits + (bits >> 4)) & 0x0f0f'0f0f'0f0f'0f0f) * 0x0101'0101'0101'0101) >> 56);
}

/// Where a linear function is zero between two directions, from its values at them.
std::vector<mpz_class> crossing(const std::vector<mpz_class>& inside, const mpz_class& positive,
                                const std::vector<mpz_class>& outside, const mpz_class& negative) {
    std::vector<mpz_class> between(inside.size());
    mpz_class divisor;
    for (std::size_t k = 0; k < between.size(); ++k) {
        mpz_mul(between[k].get_mpz_t(), positive.get_mpz_t(), outside[k].get_mpz_t());
        mpz_submul(between[k].get_mpz_t(), negative.get_mpz_t(), inside[k].get_mpz_t());
        if (divisor != 1 && mpz_divisible_p(between[k].get_mpz_t(), divisor.get_mpz_t()) == 0)
            divisor = gcd(divisor, between[k]);
    }
    for (std::size_t k = 0; divisor != 1 && k < between.size(); ++k)
        mpz_divexact(between[k].get_mpz_t(), between[k].get_mpz_t(), divisor.get_mpz_t());
    return between;
}

} // namespace

std::vector<int> sharedBy(const std::vector<int>& a, const std::vector<int>& b) {
    std::vector<int> shared;
    std::ranges::set_intersection(a, b, std::back_inserter(shared));
    return shared;
}

Cone::Cone(int dimension, Pause pause)
    : pause_(std::move(pause)), dimension_(dimension), halfSpaceCount_(dimension), generators_(dimension) {
    for (int axis = 0; axis < dimension; ++axis) {
        Generator& generator = generators_[axis];
        generator.direction.resize(dimension);
        generator.direction[axis] = 1;
        for (int other = 0; other < dimension; ++other)
            if (other != axis)
                generator.tight.push_back(other);
        generator.neighbours = generator.tight;
        generator.rounded = roundedOf(generator.direction);
    }
}

struct Cone::Normal {
    /// For each unit of the direction's sum.
    struct Estimate {
        double value = 0;
        double error = 0;
    };

    Estimate estimateAt(const Generator& generator) const {
        double value = 0;
        double size = 0;
        double sum = 0;
        for (std::size_t k = 0; k < rounded.size(); ++k) {
            value += rounded[k] * generator.rounded[k];
            size += std::abs(rounded[k]) * generator.rounded[k];
            sum += generator.rounded[k];
        }
        const double share = 4 * static_cast<double>(rounded.size()) * tolerance::lastPlace;
        constexpr double belowLeastEntry = 0x1p-380;
        return {value / sum, share * size / sum + belowLeastEntry};
    }

    int signAt(const Generator& generator) const {
        const Estimate estimate = estimateAt(generator);
        return std::abs(estimate.value) > estimate.error ? (estimate.value > 0 ? 1 : -1)
                                                         : sgn(dot(whole, generator.direction));
    }

    bool isLowerAt(const Generator& one, const Generator& other) const {
        const Estimate own = estimateAt(one);
        const Estimate rival = estimateAt(other);
        if (std::abs(own.value - rival.value) > own.error + rival.error)
            return own.value < rival.value;
        const auto sumOf = [](const Generator& generator) {
            return std::accumulate(generator.direction.begin(), generator.direction.end(), mpz_class());
        };
        return dot(whole, one.direction) * sumOf(other) < dot(whole, other.direction) * sumOf(one);
    }

    std::vector<mpz_class> whole;
    std::vector<double> rounded = roundedOf(whole);
};

int Cone::descend(const Normal& normal, int from) const {
    for (int before = -1; normal.signAt(generators_[from]) > 0;) {
        if (std::exchange(before, from) == from)
            return -1;
        for (const int next : generators_[before].neighbours)
            if (normal.isLowerAt(generators_[next], generators_[from]))
                from = next;
    }
    return from;
}

int Cone::cut(std::span<const Rational> exactNormal, int near) {
    pause_();
    const int number = halfSpaceCount_++;
    const Normal normal{madeWhole(exactNormal)};
    if (near < 0 || !generators_[near].isAlive())
        for (near = static_cast<int>(generators_.size()) - 1; near >= 0 && !generators_[near].isAlive();)
            --near;
    const int start = near < 0 ? -1 : descend(normal, near);
    if (start < 0)
        return number;
    // What is not strictly inside is connected.
    sides_.resize(generators_.size(), {-1, 0});
    std::vector<int> outside;
    const auto test = [&](int index) {
        if (sides_[index].first != number && (sides_[index] = {number, normal.signAt(generators_[index])}).second <= 0)
            outside.push_back(index);
    };
    test(start);
    for (std::size_t next = 0; next < outside.size();) // the list grows meanwhile
        std::ranges::for_each(generators_[outside[next++]].neighbours, test);
    std::vector<int> facet;
    bool cutsAny = false;
    for (const int index : outside) {
        if (sides_[index].second == 0) {
            facet.push_back(index);
            continue;
        }
        pause_();
        cutsAny = true;
        const Generator gone = std::exchange(generators_[index], {});
        const mpz_class below = dot(normal.whole, gone.direction);
        for (const int kept : gone.neighbours) {
            Generator& inside = generators_[kept];
            std::erase(inside.neighbours, index);
            if (sides_[kept].second <= 0)
                continue;
            facet.push_back(static_cast<int>(generators_.size()));
            inside.neighbours.push_back(facet.back());
            Generator made{crossing(inside.direction, dot(normal.whole, inside.direction), gone.direction, below),
                           sharedBy(inside.tight, gone.tight),
                           {kept}};
            made.rounded = roundedOf(made.direction);
            generators_.push_back(std::move(made));
        }
    }
    for (const int index : facet)
        generators_[index].tight.push_back(number);
    if (cutsAny)
        joinNeighbours(facet);
    return number;
}

/// Two generators share an edge if no third lies on all the half-spaces that both do.
void Cone::joinNeighbours(const std::vector<int>& facet) {
    std::vector<int> halfSpaces;
    for (const int index : facet)
        halfSpaces.insert(halfSpaces.end(), generators_[index].tight.begin(), generators_[index].tight.end());
    std::ranges::sort(halfSpaces);
    halfSpaces.erase(std::unique(halfSpaces.begin(), halfSpaces.end()), halfSpaces.end());
    // By word, and then by place in the facet: a bit for each of those half-spaces.
    std::vector<std::vector<std::uint64_t>> words((halfSpaces.size() + 63) / 64,
                                                  std::vector<std::uint64_t>(facet.size()));
    for (std::size_t place = 0; place < facet.size(); ++place) {
        for (const int halfSpace : generators_[facet[place]].tight) {
            const auto bit = std::ranges::lower_bound(halfSpaces, halfSpace) - halfSpaces.begin();
            words[bit / 64][place] |= std::uint64_t{1} << (bit % 64);
        }
    }
    std::vector<int> shared(facet.size());
    std::vector<std::vector<std::size_t>> byShared(halfSpaces.size() + 1);
    std::vector<std::size_t> joined;
    for (std::size_t a = 0; a < facet.size(); ++a) {
        pause_();
        std::ranges::fill(shared, 0);
        for (const std::vector<std::uint64_t>& word : words)
            for (std::size_t b = 0; word[a] != 0 && b < facet.size(); ++b)
                shared[b] += bitCount(word[a] & word[b]);
        for (std::size_t b = 0; b < facet.size(); ++b)
            if (shared[b] >= dimension_ - 2 && b != a)
                byShared[shared[b]].push_back(b);
        // On any larger face it has an edge, whose other end shares more with it, and so has come before.
        joined.clear();
        for (auto count = std::ssize(generators_[facet[a]].tight); count >= 0; byShared[count--].clear()) {
            for (const std::size_t b : byShared[count]) {
                const auto liesBetween = [&](std::size_t third) {
                    return std::ranges::all_of(
                        words, [&](const auto& word) { return (word[a] & word[b] & ~word[third]) == 0; });
                };
                if (std::ranges::none_of(joined, liesBetween))
                    joined.push_back(b);
            }
        }
        std::ranges::sort(joined);
        std::vector<int>& neighbours = generators_[facet[a]].neighbours;
        const auto known = static_cast<std::ptrdiff_t>(neighbours.size());
        for (const std::size_t b : joined)
            if (std::count(neighbours.begin(), neighbours.begin() + known, facet[b]) == 0)
                neighbours.push_back(facet[b]);
    }
}

} // namespace paretoscope
