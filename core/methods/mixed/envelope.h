#pragma once

#include "core/methods/mixed/chain_finder.h"

namespace paretoscope {

/// The lower envelope of some chains. A copy is cheap, since it shares them.
class Envelope {
public:
    /// False if the chain is nowhere better than what is there.
    bool add(const std::shared_ptr<const Chain>& chain, const Diagonal& diagonal);

    bool empty() const { return curve_.empty(); }
    const Curve& curve() const { return curve_; }
    bool holds(const Chain* chain) const;

    /// An end of a segment, or a point on its own.
    struct Corner {
        Z z{};
        const Chain* chain = nullptr;
        std::size_t vertex = 0;
        double along = 0; ///< towards the next vertex, or if negative the one before
        bool isOpen = false;
        bool endsSegment = false; ///< which starts at the corner before

        std::vector<double> solution() const;
    };
    /// By rising first objective.
    std::vector<Corner> corners(const Diagonal& diagonal) const;

private:
    /// Which piece of which chain a piece of the curve is part of.
    struct Source {
        std::shared_ptr<const Chain> chain;
        std::size_t piece = 0;

        bool isUpright() const { return piece == 0; }
        bool isLevel() const { return piece == chain->vertices.size(); }
        bool isEdge() const { return !isUpright() && !isLevel(); }
        bool operator==(const Source&) const = default;
    };

    Curve curve_;
    std::vector<Source> sources_;
};

} // namespace paretoscope
