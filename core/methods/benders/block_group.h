#pragma once

#include "core/methods/benders/block.h"

namespace paretoscope {

/// Blocks that share one θ for each objective. Their bases are all optimal for some common mix, so that the sum of
/// their shares is a vertex of the group's frontier, and the nearest of their breakpoints are its own.
class BlockGroup {
public:
    using Cut = BendersRun::Cut;
    using IsBroken = std::function<bool(const Cut&)>;

    BlockGroup(const BendersBlock::Whole& whole, std::span<const BendersBlock::Part> parts, const Run& run);

    /// Makes each basis optimal. Returns a broken feasibility cut if some block has none.
    std::optional<Cut> moveTo(std::span<const double> y, double mix, const IsBroken& isBroken);
    /// The least and the most for which all bases are optimal.
    const std::array<double, 2>& mixes() const { return all_.mixes; }
    /// For one of those.
    Cut cutFor(double mix) const;
    /// Goes along the frontier towards θ, from breakpoint to breakpoint. False if it meets a broken cut on the way.
    bool reach(std::span<const double> y, const std::array<double, 2>& theta, const IsBroken& isBroken);

    /// At the place that was reached.
    std::array<double, 2> sharesAt(std::span<const double> y) const;
    void writeSolution(std::span<const double> y, std::span<double> solution) const;
    std::int64_t takePivotCount() { return std::exchange(pivots_, 0); }

private:
    /// Between a block's last basis and its present one.
    struct Blend {
        std::size_t block = 0;
        double share = 0; ///< of the last
        std::array<double, 2> gap{};
        std::vector<double> solution{};
    };

    void noteBasis(std::size_t block);
    void sum();
    void dropAnchor(std::span<const double> y);

    const BendersBlock::Whole& whole_;
    std::vector<std::unique_ptr<BendersBlock>> blocks_;
    /// What tells, without a look at a block, that its basis is still optimal.
    struct Watch {
        double room = -1; ///< around the anchor
        std::array<double, 2> mixes{1, 0};

        bool suits(double mix) const { return mixes[0] <= mix && mix <= mixes[1]; }
    };
    std::vector<Watch> watches_; ///< by block
    Watch all_;
    std::vector<double> anchor_; ///< where the master's variables were not long ago
    /// For distances from there. They are tiny for variables that have stood still, on whose limits many blocks may
    /// lie.
    std::vector<double> units_;
    std::size_t lookCount_ = 0; ///< at blocks, since then

    std::vector<int> links_;
    std::vector<std::vector<int>> placesOfLinks_; ///< by block, among `links_`
    std::array<double, 2> constants_{};
    std::vector<std::array<double, 2>> slopes_;
    std::optional<Blend> blend_;
    std::int64_t pivots_ = 0;
};

} // namespace paretoscope
