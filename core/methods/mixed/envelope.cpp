#include "core/methods/mixed/envelope.h"

#include "core/model/tolerances.h"

namespace paretoscope {
namespace {

/// The place on a chain's edge, which is one of its vertices if only a tie tells them apart.
Envelope::Corner cornerOn(const Chain& chain, std::size_t piece, Z z) {
    for (const std::size_t vertex : {piece - 1, piece}) {
        const Z& own = chain.vertices[vertex];
        const auto ties = [&](std::size_t k) { return std::abs(own[k] - z[k]) <= tolerance::planTie * std::abs(z[k]); };
        if (ties(0) && ties(1))
            return {own, &chain, vertex};
    }
    const Z& from = chain.vertices[piece - 1];
    const Z& to = chain.vertices[piece];
    const auto fineness = [&](std::size_t k) {
        return std::abs(to[k] - from[k]) / (std::abs(to[k]) + std::abs(from[k]));
    };
    const std::size_t k = fineness(0) >= fineness(1) ? 0 : 1;
    // From the nearer end, since a share just below 1 has lost its digits.
    const double along = (z[k] - from[k]) / (to[k] - from[k]);
    return along <= 0.5 ? Envelope::Corner{z, &chain, piece - 1, std::max(along, 0.0)}
                        : Envelope::Corner{z, &chain, piece, std::min((z[k] - to[k]) / (to[k] - from[k]), 0.0)};
}

/// Where three pieces meet, rounding can leave a fourth between them. A tie does not catch that at a value of zero.
std::vector<CurvePart> withoutSlivers(const std::vector<CurvePart>& parts, const Curve& chain) {
    Z noise{};
    for (const Z& z : {chain.front(), chain.back(), parts[1].start, parts.back().start})
        for (std::size_t k = 0; k < z.size(); ++k)
            noise[k] = std::max(noise[k], tolerance::planSliver * std::abs(z[k]));
    std::vector<CurvePart> kept;
    for (const CurvePart& part : parts) {
        const auto isNear = [&](std::size_t k) { return std::abs(part.start[k] - kept.back().start[k]) <= noise[k]; };
        if (kept.size() > 1 && isNear(0) && isNear(1))
            kept.back() = {part.isSecond, part.piece, kept.back().start};
        else
            kept.push_back(part);
    }
    return kept;
}

} // namespace

bool Envelope::add(const std::shared_ptr<const Chain>& chain, const Diagonal& diagonal) {
    if (empty()) {
        curve_ = chain->vertices;
        for (std::size_t piece = 0; piece <= curve_.size(); ++piece)
            sources_.push_back({chain, piece});
        return true;
    }
    const std::vector<CurvePart> parts =
        withoutSlivers(diagonal.lowerParts(curve_, chain->vertices, tolerance::planTie), chain->vertices);
    if (std::ranges::none_of(parts, &CurvePart::isSecond))
        return false;
    const std::vector<Source> earlier = std::exchange(sources_, {});
    curve_.clear();
    for (const CurvePart& part : parts) {
        const Source source = part.isSecond ? Source{chain, part.piece} : earlier[part.piece];
        if (!sources_.empty() && sources_.back() == source)
            continue;
        if (!sources_.empty())
            curve_.push_back(part.start);
        sources_.push_back(source);
    }
    return true;
}

bool Envelope::holds(const Chain* chain) const {
    return std::ranges::any_of(sources_, [=](const Source& source) { return source.chain.get() == chain; });
}

auto Envelope::corners(const Diagonal& diagonal) const -> std::vector<Corner> {
    std::vector<Corner> found;
    const auto add = [&](Corner corner, bool isOpen, bool endsSegment) {
        // Ties must not put them out of order.
        if (!found.empty())
            corner.z = {std::max(corner.z[0], found.back().z[0]), std::min(corner.z[1], found.back().z[1])};
        corner.isOpen = isOpen;
        corner.endsSegment = endsSegment;
        found.push_back(corner);
    };
    for (std::size_t index = 0; index < curve_.size(); ++index) {
        const Source& before = sources_[index];
        const Source& after = sources_[index + 1];
        const Z& z = curve_[index];
        if (before.isEdge())
            add(cornerOn(*before.chain, before.piece, z), after.isUpright(), true);
        if (after.isEdge() && !(before.isEdge() && before.chain == after.chain))
            add(cornerOn(*after.chain, after.piece, z), before.isLevel(), false);
        if (!before.isUpright() || !after.isLevel())
            continue;
        // Where two chains tie along one of the rays, only one has its end here.
        const Corner first{before.chain->vertices.front(), before.chain.get(), 0};
        const Corner last{after.chain->vertices.back(), after.chain.get(), after.piece - 1};
        const auto offBy = [&](const Corner& end) { return std::abs(diagonal.placeOf(end.z) - diagonal.placeOf(z)); };
        add(offBy(first) <= offBy(last) ? first : last, false, false);
    }
    return found;
}

std::vector<double> Envelope::Corner::solution() const {
    std::vector<double> values = chain->solutions.dense(chain->solutionAt[vertex]);
    if (along != 0)
        std::ranges::transform(values, chain->solutions.dense(chain->solutionAt[along > 0 ? vertex + 1 : vertex - 1]),
                               values.begin(),
                               [this](double from, double to) { return std::lerp(from, to, std::abs(along)); });
    return values;
}

} // namespace paretoscope
