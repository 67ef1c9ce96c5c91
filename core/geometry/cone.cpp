#include "core/geometry/cone.h"

#include <algorithm>
#include <map>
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

/// Where a linear function is zero between two directions, from its values at them.
std::vector<mpz_class> crossing(const std::vector<mpz_class>& inside, const mpz_class& positive,
                                const std::vector<mpz_class>& outside, const mpz_class& negative) {
    std::vector<mpz_class> between(inside.size());
    mpz_class divisor;
    for (std::size_t k = 0; k < between.size(); ++k) {
        between[k] = positive * outside[k] - negative * inside[k];
        divisor = gcd(divisor, between[k]);
    }
    for (mpz_class& part : between)
        mpz_divexact(part.get_mpz_t(), part.get_mpz_t(), divisor.get_mpz_t());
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
    }
}

int Cone::descend(const std::vector<mpz_class>& normal, int from) const {
    const std::vector<mpz_class> ones(dimension_, 1);
    mpz_class value = dot(normal, generators_[from].direction);
    for (int before = -1; value > 0;) {
        if (std::exchange(before, from) == from)
            return -1;
        for (const int next : generators_[before].neighbours) {
            const mpz_class there = dot(normal, generators_[next].direction);
            if (there * dot(ones, generators_[from].direction) < value * dot(ones, generators_[next].direction)) {
                from = next;
                value = there;
            }
        }
    }
    return from;
}

int Cone::cut(std::span<const Rational> normal, int near) {
    pause_();
    const int number = halfSpaceCount_++;
    const std::vector<mpz_class> whole = madeWhole(normal);
    if (near < 0 || !generators_[near].isAlive())
        for (near = static_cast<int>(generators_.size()) - 1; near >= 0 && !generators_[near].isAlive();)
            --near;
    const int start = near < 0 ? -1 : descend(whole, near);
    if (start < 0)
        return number;
    // What is not strictly inside is connected.
    std::map<int, mpz_class> values{{start, dot(whole, generators_[start].direction)}};
    std::vector<int> outside{start};
    for (std::size_t next = 0; next < outside.size(); ++next)
        for (const int neighbour : generators_[outside[next]].neighbours)
            if (!values.contains(neighbour) && (values[neighbour] = dot(whole, generators_[neighbour].direction)) <= 0)
                outside.push_back(neighbour);
    std::vector<int> facet;
    bool cutsAny = false;
    for (const int index : outside) {
        if (values[index] == 0) {
            facet.push_back(index);
            continue;
        }
        pause_();
        cutsAny = true;
        const Generator gone = std::exchange(generators_[index], {});
        for (const int kept : gone.neighbours) {
            std::erase(generators_[kept].neighbours, index);
            if (values[kept] <= 0)
                continue;
            facet.push_back(static_cast<int>(generators_.size()));
            generators_[kept].neighbours.push_back(facet.back());
            generators_.push_back({crossing(generators_[kept].direction, values[kept], gone.direction, values[index]),
                                   sharedBy(generators_[kept].tight, gone.tight),
                                   {kept}});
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
    for (auto a = facet.begin(); a != facet.end(); ++a) {
        pause_();
        for (auto b = a + 1; b != facet.end(); ++b) {
            const std::vector<int> shared = sharedBy(generators_[*a].tight, generators_[*b].tight);
            const auto liesBetween = [&](int third) {
                return third != *a && third != *b && std::ranges::includes(generators_[third].tight, shared);
            };
            if (std::ssize(shared) >= dimension_ - 2 && std::ranges::count(generators_[*a].neighbours, *b) == 0 &&
                std::ranges::none_of(facet, liesBetween)) {
                generators_[*a].neighbours.push_back(*b);
                generators_[*b].neighbours.push_back(*a);
            }
        }
    }
}

} // namespace paretoscope
