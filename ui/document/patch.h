#pragma once

#include "core/model/network.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace paretoscope {

/// The one stretch in which another sequence differs from the present one. Swapping it in leaves the way back.
template <class Sequence>
class Splice {
public:
    Splice(const Sequence& present, const Sequence& other) {
        const auto [here, there] = std::mismatch(present.begin(), present.end(), other.begin(), other.end());
        const auto [hereEnd, thereEnd] = std::mismatch(present.rbegin(), std::make_reverse_iterator(here),
                                                       other.rbegin(), std::make_reverse_iterator(there));
        start_ = here - present.begin();
        length_ = hereEnd.base() - here;
        other_ = Sequence(there, thereEnd.base());
    }

    bool empty() const { return length_ == 0 && other_.empty(); }
    std::ptrdiff_t start() const { return start_; }
    /// Of the stretch in the present sequence.
    std::ptrdiff_t length() const { return length_; }
    const Sequence& other() const { return other_; }

    void swapIn(Sequence& present) {
        const auto first = present.begin() + start_;
        Sequence taken(first, first + length_);
        present.insert(present.erase(first, first + length_), other_.begin(), other_.end());
        length_ = std::ssize(other_);
        other_ = std::move(taken);
    }

private:
    std::ptrdiff_t start_ = 0;
    std::ptrdiff_t length_ = 0;
    Sequence other_;
};

/// The same for a network, so that the history of a large one does not hold a copy for each step.
class NetworkPatch {
public:
    NetworkPatch(const Network& present, const Network& other)
        : nodes_(present.nodes, other.nodes), arcs_(present.arcs, other.arcs), columns_(present.columns, other.columns),
          nodeColumns_(present.nodeColumns, other.nodeColumns), demands_(present.demands, other.demands),
          amountUnit_(present.amountUnit, other.amountUnit), togglesGeographic_(present.geographic != other.geographic),
          togglesLaidOut_(present.isLaidOut != other.isLaidOut), map_(other.map), swapsMap_(present.map != other.map) {}

    bool empty() const { return nodes_.empty() && !togglesLaidOut_ && touchesOnlyNodes(); }
    bool touchesOnlyNodes() const {
        return arcs_.empty() && columns_.empty() && nodeColumns_.empty() && demands_.empty() && amountUnit_.empty() &&
               !togglesGeographic_ && !swapsMap_;
    }

    void swapIn(Network& present) {
        nodes_.swapIn(present.nodes);
        arcs_.swapIn(present.arcs);
        columns_.swapIn(present.columns);
        nodeColumns_.swapIn(present.nodeColumns);
        demands_.swapIn(present.demands);
        amountUnit_.swapIn(present.amountUnit);
        present.geographic = present.geographic != togglesGeographic_;
        present.isLaidOut = present.isLaidOut != togglesLaidOut_;
        present.map.swap(map_);
    }

private:
    Splice<std::vector<Node>> nodes_;
    Splice<std::vector<Arc>> arcs_;
    Splice<std::vector<Column>> columns_;
    Splice<std::vector<Column>> nodeColumns_;
    Splice<std::vector<Demand>> demands_;
    Splice<std::string> amountUnit_;
    bool togglesGeographic_;
    bool togglesLaidOut_;
    std::shared_ptr<const MapData> map_;
    bool swapsMap_;
};

} // namespace paretoscope
