#include "core/methods/paths/vector_labels.h"

#include "core/frontier/part_range.h"
#include "core/methods/paths/arrivals.h"
#include "core/methods/paths/label_recorder.h"
#include "core/methods/paths/lower_bounds.h"
#include "core/model/adjacency.h"
#include "core/model/limits.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

template <class Number>
class VectorSearch {
public:
    VectorSearch(const RouteGraph& graph, bool keepsAll, Run& run)
        : graph_(graph), keepsAll_(keepsAll), run_(run), count_(graph.costs.size()),
          toTarget_(costsToTarget<Number>(graph, run)),
          linksFrom_(graph.nodeCount,
                     [this](auto add) {
                         for (int link = 0; link < std::ssize(graph_.links); ++link)
                             add(graph_.links[link].tail, link);
                     }),
          rivals_(graph.nodeCount), kept_(graph, run), isStrict_(count_), arrivals_(graph, kept_, keepsAll, run) {
        for (const Link& link : graph.links)
            for (std::size_t k = 0; k < count_; ++k)
                linkLosses_.push_back(lossOn(graph, link, k, toTarget_[k]));
        for (std::size_t k = 0; k < run.frontier().objectives.size(); ++k)
            isStrict_[k] = !graph.costs[k].takesWorst && !arrivals_.mayHideTies(k);
        if (run.wantsSteps())
            recorder_.emplace(graph, run);
        else if (!run.result().limits.empty())
            mostLosses_ = mostLosses(graph, toTarget_, run);
    }

    void search() {
        const auto later = [this](const Label& a, const Label& b) {
            return std::ranges::lexicographical_compare(lossesOf(b), lossesOf(a));
        };
        losses_.resize(count_);
        std::vector<Label> queue{made({graph_.source, -1, -1, 0})};
        for (std::int64_t taken = 1; !queue.empty(); ++taken) {
            if (taken % 256 == 0)
                run_.checkpoint();
            std::ranges::pop_heap(queue, later);
            const Label label = queue.back();
            queue.pop_back();
            if (!survives(label, true))
                continue;
            const int index = keep(label);
            if (label.node == graph_.target) {
                if (!std::exchange(hasArrived_, true))
                    partRange_ = PartRange<Number>::of(run_.result().coverage, 0, lossesOf(label)[1] + 1);
                if (partRange_.holds(lossesOf(label)[1]))
                    arrive(label, index);
                else if (lossesOf(label)[1] < partRange_.low && !arrivals_.anyHidesTies())
                    break;
                continue;
            }
            for (const int link : linksFrom_[label.node]) {
                const Label next{graph_.links[link].head, graph_.links[link].slot, index, losses_.size()};
                if (keepsAll_ && passes(index, next.node))
                    continue;
                checkRoomToGrow(losses_, run_, count_);
                checkRoomToGrow(queue, run_);
                for (std::size_t k = 0; k < count_; ++k) {
                    const Number before = losses_[label.losses + k];
                    const Number added = linkLosses_[link * count_ + k];
                    losses_.push_back(graph_.costs[k].takesWorst ? std::max(before, added) : before + added);
                }
                if (survives(made(next), false) && isWithinLimits(next)) {
                    queue.push_back(next);
                    std::ranges::push_heap(queue, later);
                } else {
                    losses_.resize(next.losses);
                }
            }
        }
        arrivals_.finish();
    }

private:
    struct Label {
        int node = 0;
        int slot = -1;
        int parent = -1;
        std::size_t losses = 0; ///< where they start
    };
    /// The kept labels at a node that can still dominate anything, with their losses side by side.
    struct Rivals {
        std::vector<int> labels;
        std::vector<Number> losses;
    };

    std::span<const Number> lossesOf(const Label& label) const { return {&losses_[label.losses], count_}; }

    const Label& made(const Label& label) {
        if (recorder_) {
            std::vector<double> outlook(count_);
            for (std::size_t k = 0; k < count_; ++k)
                outlook[k] = scaledToDouble(lossesOf(label)[k] + toTarget_[k][graph_.source], graph_.costs[k].exponent);
            recorder_->made({label.node, label.slot, label.parent}, outlook);
        }
        return label;
    }

    bool isWithinLimits(const Label& label) const {
        return std::equal(mostLosses_.begin(), mostLosses_.end(), lossesOf(label).begin(),
                          [](double most, Number loss) { return static_cast<double>(loss) <= most; });
    }

    bool passes(int label, int node) const {
        while (label >= 0 && nodes_[label] != node)
            label = kept_[label].parent;
        return label >= 0;
    }

    /// To list all routes, a rival must lead in something that the way onwards cannot level.
    bool dominates(const Number* rival, const Number* own, bool hasArrived) const {
        if (!std::equal(rival + 1, rival + count_, own + 1, std::less_equal<>()))
            return false;
        for (std::size_t k = 0; keepsAll_ && k < count_; ++k)
            if (rival[k] < own[k] && (hasArrived ? !arrivals_.mayHideTies(k) : isStrict_[k]))
                return true;
        return !keepsAll_;
    }

    bool survives(const Label& label, bool waited) {
        if (lossesOf(label)[1] >= partRange_.above)
            return false;
        for (const int node : {label.node, graph_.target}) {
            const Rivals& rivals = rivals_[node];
            for (std::size_t rank = rivals.labels.size(); rank-- > 0;) {
                if (dominates(&rivals.losses[rank * count_], &losses_[label.losses], node == graph_.target)) {
                    if (recorder_)
                        recorder_->dominated({label.node, label.slot, label.parent}, rivals.labels[rank], waited);
                    return false;
                }
            }
        }
        return true;
    }

    int keep(const Label& label) {
        const std::span<const Number> own = lossesOf(label);
        Rivals& rivals = rivals_[label.node];
        std::size_t left = 0;
        for (std::size_t rank = 0; rank < rivals.labels.size(); ++rank) {
            const Number* rival = &rivals.losses[rank * count_];
            if (keepsAll_ ? std::equal(own.begin(), own.end(), rival) : dominates(own.data(), rival, false))
                continue;
            std::move(rival, rival + count_, &rivals.losses[left * count_]);
            rivals.labels[left++] = rivals.labels[rank];
        }
        rivals.labels.resize(left);
        rivals.losses.resize(left * count_);
        rivals.losses.insert(rivals.losses.end(), own.begin(), own.end());
        if (recorder_)
            recorder_->kept({label.node, label.slot, label.parent});
        if (keepsAll_ && nodes_.size() >= 20 * limits::solutions)
            fail(Code::limit, {}, Core::tr("listing all routes that tie takes more labels than the limit of %1"),
                 nodes_.size());
        nodes_.push_back(label.node);
        return rivals.labels.emplace_back(kept_.keep(label.parent, label.slot));
    }

    void arrive(const Label& label, int index) {
        std::vector<Int128> costs(count_);
        for (std::size_t k = 0; k < count_; ++k)
            costs[k] = lossesOf(label)[k] + toTarget_[k][graph_.source];
        arrivals_.add(costs, index);
    }

    const RouteGraph& graph_;
    const bool keepsAll_;
    Run& run_;
    const std::size_t count_;
    std::vector<std::vector<Number>> toTarget_;
    Adjacency<int> linksFrom_;
    std::vector<Number> linkLosses_;
    std::vector<Number> losses_;
    std::vector<Rivals> rivals_;
    KeptLabels kept_;
    std::vector<int> nodes_; ///< by kept label
    std::vector<bool> isStrict_;
    Arrivals arrivals_;
    PartRange<Number> partRange_;
    std::vector<double> mostLosses_; ///< empty without limits
    bool hasArrived_ = false;
    std::optional<LabelRecorder> recorder_;
};

} // namespace

void searchWithVectorLabels(const RouteGraph& graph, bool allSolutions, Run& run) {
    if (graph.fits64Bits())
        VectorSearch<std::int64_t>(graph, allSolutions, run).search();
    else
        VectorSearch<Int128>(graph, allSolutions, run).search();
}

} // namespace paretoscope
