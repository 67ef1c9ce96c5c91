#include "core/sensitivity/tight_tree.h"

#include <queue>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace paretoscope {
namespace {

/// Dijkstra's method on the reduced costs. The potentials outside the tree shift together until a link's is 0.
class TightTree {
public:
    TightTree(const WarmProgram& optimal, const std::vector<FlowLink>& links, std::span<const double> costs)
        : statuses(optimal.basis().statuses()), basis_(optimal.basis()), links_(links),
          reduced_(optimal.reducedCosts(costs)), linksAt_(basis_.form().rowCount()), isInTree_(linksAt_.size()) {
        for (int link = 0; link < std::ssize(links); ++link)
            for (const int node : {links[link].tail, links[link].head})
                linksAt_[node].push_back(link);
        for (int variable = 0; variable < std::ssize(statuses); ++variable)
            if (statuses[variable] == BasisStatus::basic && !(hasRoom(variable, true) && hasRoom(variable, false)))
                statuses[variable] = hasRoom(variable, false) ? BasisStatus::atUpper : BasisStatus::atLower;
    }

    void growFrom(int root) {
        if (isInTree_[root])
            return;
        statuses[links_.size() + root] = BasisStatus::basic;
        join(root, 0);
        while (!offers_.empty()) {
            const Offer offer = offers_.top();
            offers_.pop();
            if (isInTree_[offer.node])
                continue;
            statuses[offer.link] = BasisStatus::basic;
            join(offer.node, offer.rank == Rank::inwards ? -offer.key : offer.key);
        }
    }

    std::vector<BasisStatus> statuses;

private:
    /// A link that is on neither bound has to be in the tree. One that leads into the tree is taken only where none
    /// leads out.
    enum class Rank { between, outwards, inwards };
    struct Offer {
        Rank rank = Rank::between;
        double key = 0;
        int link = 0;
        int node = 0;

        bool operator>(const Offer& other) const {
            return std::tie(rank, key, link) > std::tie(other.rank, other.key, other.link);
        }
    };

    bool hasRoom(int variable, bool upwards) const {
        const StandardForm& form = basis_.form();
        return (upwards ? form.upper[variable] - basis_.value(variable)
                        : basis_.value(variable) - form.lower[variable]) > basis_.feasibilityTolerance();
    }

    void join(int node, double shift) {
        isInTree_[node] = true;
        for (const int link : linksAt_[node]) {
            const bool isTail = links_[link].tail == node;
            const int other = isTail ? links_[link].head : links_[link].tail;
            const bool outwards = hasRoom(link, isTail);
            const bool inwards = hasRoom(link, !isTail);
            if (!isInTree_[other] && (outwards || inwards))
                offers_.push({!outwards ? Rank::inwards
                              : inwards ? Rank::between
                                        : Rank::outwards,
                              std::abs(reduced_[link]) + (outwards ? shift : -shift), link, other});
        }
    }

    const SimplexBasis& basis_;
    const std::vector<FlowLink>& links_;
    std::vector<double> reduced_;
    std::vector<std::vector<int>> linksAt_;
    std::vector<bool> isInTree_;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers_;
};

} // namespace

void growTightTree(WarmProgram& optimal, const std::vector<FlowLink>& links, std::span<const double> costs) {
    const StandardForm& form = optimal.basis().form();
    std::vector<int> nodes(form.rowCount());
    std::iota(nodes.begin(), nodes.end(), 0);
    std::ranges::stable_sort(nodes, std::greater<>(), [&](int node) {
        return form.lower[links.size() + node] * form.unit[links.size() + node];
    });
    TightTree tree(optimal, links, costs);
    for (const int node : nodes)
        tree.growFrom(node);
    optimal.basis().restore(std::move(tree.statuses));
}

} // namespace paretoscope
