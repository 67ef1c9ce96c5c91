#include "core/methods/benders/block_group.h"

namespace paretoscope {

BlockGroup::BlockGroup(const BendersBlock::Whole& whole, std::span<const BendersBlock::Part> parts, const Run& run)
    : whole_(whole), watches_(parts.size()), anchor_(whole.masterUnits.size()), units_(whole.masterUnits) {
    for (const BendersBlock::Part& part : parts) {
        run.throwIfStopped();
        const BendersBlock& block = *blocks_.emplace_back(std::make_unique<BendersBlock>(whole, part, run));
        links_.insert(links_.end(), block.links.begin(), block.links.end());
    }
    std::ranges::sort(links_);
    links_.erase(std::unique(links_.begin(), links_.end()), links_.end());
    for (const auto& block : blocks_)
        for (int& place : placesOfLinks_.emplace_back(block->links))
            place = static_cast<int>(std::ranges::lower_bound(links_, place) - links_.begin());
}

auto BlockGroup::moveTo(std::span<const double> y, double mix, const IsBroken& isBroken) -> std::optional<Cut> {
    blend_.reset();
    const double distance = distanceIn(units_, y, anchor_);
    if (distance <= all_.room && all_.suits(mix))
        return std::nullopt;
    bool hasChanged = all_.mixes[0] > all_.mixes[1];
    for (std::size_t index = 0; index < blocks_.size(); ++index) {
        const Watch& watch = watches_[index];
        if (distance <= watch.room && watch.suits(mix))
            continue;
        ++lookCount_;
        BendersBlock& block = *blocks_[index];
        if (watch.suits(mix) && block.isFeasibleAt(y))
            continue;
        // An infeasibility too small for the master to see cannot be cut off.
        for (std::optional<Cut> cut; (cut = block.solve(y, mix)); block.beLenient()) {
            if (isBroken(*cut)) {
                all_ = watches_[index] = {};
                return cut;
            }
        }
        noteBasis(index);
        hasChanged = true;
    }
    if (hasChanged)
        sum();
    if (lookCount_ >= blocks_.size())
        dropAnchor(y);
    return std::nullopt;
}

void BlockGroup::dropAnchor(std::span<const double> y) {
    for (std::size_t index = 0; index < y.size(); ++index) {
        const double tiny = tolerance::feasibility * whole_.masterUnits[index];
        units_[index] =
            std::abs(y[index] - std::exchange(anchor_[index], y[index])) > tiny ? whole_.masterUnits[index] : tiny;
    }
    lookCount_ = 0;
    all_.room = infinity;
    for (std::size_t index = 0; index < blocks_.size(); ++index)
        all_.room = std::min(all_.room, watches_[index].room = blocks_[index]->roomAround(y, units_));
}

void BlockGroup::noteBasis(std::size_t block) {
    watches_[block] = {blocks_[block]->roomAround(anchor_, units_), blocks_[block]->mixes};
    all_.room = std::min(all_.room, watches_[block].room);
    pivots_ += blocks_[block]->takePivotCount();
}

void BlockGroup::sum() {
    all_.mixes = {0, 1};
    constants_ = {};
    slopes_.assign(links_.size(), {});
    for (std::size_t index = 0; index < blocks_.size(); ++index) {
        const BendersBlock& block = *blocks_[index];
        all_.mixes = {std::max(all_.mixes[0], block.mixes[0]), std::min(all_.mixes[1], block.mixes[1])};
        for (const std::size_t k : {0, 1}) {
            constants_[k] += block.constants[k];
            for (std::size_t link = 0; link < block.slopes.size(); ++link)
                slopes_[placesOfLinks_[index][link]][k] += block.slopes[link][k];
        }
    }
}

auto BlockGroup::cutFor(double mix) const -> Cut {
    const Weights weights{mix / whole_.units[0], (1 - mix) / whole_.units[1]};
    Cut cut{weights, weights[0] * constants_[0] + weights[1] * constants_[1]};
    cut.terms.reserve(links_.size());
    for (std::size_t link = 0; link < links_.size(); ++link) {
        const double first = weights[0] * slopes_[link][0];
        if (const double rate = first + weights[1] * slopes_[link][1];
            std::abs(rate) > tolerance::objective * std::abs(first))
            cut.terms.push_back({links_[link], rate});
    }
    return cut;
}

std::array<double, 2> BlockGroup::sharesAt(std::span<const double> y) const {
    std::array<double, 2> shares = constants_;
    for (const std::size_t k : {0, 1}) {
        for (std::size_t link = 0; link < links_.size(); ++link)
            shares[k] += slopes_[link][k] * y[links_[link]];
        shares[k] += blend_ ? blend_->share * blend_->gap[k] : 0;
    }
    return shares;
}

bool BlockGroup::reach(std::span<const double> y, const std::array<double, 2>& theta, const IsBroken& isBroken) {
    // This rises as the mix falls, and is zero where both objectives are equally far from θ.
    const auto slantOf = [&](const std::array<double, 2>& z) {
        return (z[0] - theta[0]) / whole_.units[0] - (z[1] - theta[1]) / whole_.units[1];
    };
    std::array<double, 2> z = sharesAt(y);
    const double noise = tolerance::objective * (std::abs(z[0]) / whole_.units[0] + std::abs(z[1]) / whole_.units[1]);
    const auto isReached = [&] {
        return (z[0] - theta[0]) / whole_.units[0] <= noise && (z[1] - theta[1]) / whole_.units[1] <= noise;
    };
    const std::size_t end = slantOf(z) < 0 ? 0 : 1;
    for (Patience patience(std::ssize(blocks_) + whole_.program.variableCount()); !isReached(); patience.spend()) {
        if (isBroken(cutFor(all_.mixes[0])) || isBroken(cutFor(all_.mixes[1])))
            return false;
        if (all_.mixes[end] == static_cast<double>(end) || std::abs(slantOf(z)) <= tolerance::feasibility + noise)
            break;
        const auto next = static_cast<std::size_t>(
            std::ranges::find(watches_, all_.mixes[end], [&](const Watch& watch) { return watch.mixes[end]; }) -
            watches_.begin());
        std::vector<double> before = blocks_[next]->solutionAt(y);
        blocks_[next]->pivotPast(y, end);
        noteBasis(next);
        sum();
        const std::array<double, 2> last = std::exchange(z, sharesAt(y));
        if (end == 0 ? slantOf(z) > 0 : slantOf(z) < 0) {
            blend_ = {
                next, slantOf(z) / (slantOf(z) - slantOf(last)), {last[0] - z[0], last[1] - z[1]}, std::move(before)};
            break;
        }
    }
    return true;
}

void BlockGroup::writeSolution(std::span<const double> y, std::span<double> solution) const {
    for (std::size_t index = 0; index < blocks_.size(); ++index) {
        const std::vector<double> own = blocks_[index]->solutionAt(y);
        const bool blends = blend_ && blend_->block == index && blend_->share > tolerance::slope;
        for (std::size_t at = 0; at < own.size(); ++at)
            solution[blocks_[index]->part.variables[at]] =
                blends ? std::lerp(own[at], blend_->solution[at], blend_->share) : own[at];
    }
}

} // namespace paretoscope
