#pragma once

#include <span>
#include <vector>

namespace paretoscope {

/// The rooted tree of a network simplex basis. Each node hangs from its parent by one link.
class SpanningTree {
public:
    struct Branch {
        int parent = -1;
        int link = -1;
        int size = 1;        ///< of the subtree, the node included
        bool upward = false; ///< the link points from the node to its parent
    };

    /// `nodeCount` loose nodes, and the root after them.
    explicit SpanningTree(int nodeCount);

    int root() const { return static_cast<int>(branches_.size()) - 1; }
    const Branch& operator[](int node) const { return branches_[node]; }

    void hangFromRoot(int node, int link, bool upward);
    int commonAncestor(int a, int b) const;

    /// Cuts the link above `top`, and hangs the subtree that falls off by its node `hook` from `parent`.
    /// `apex` is the common ancestor of `hook` and `parent`.
    void rehang(int top, int hook, int parent, int link, bool upward, int apex);

    /// The nodes under `top`, parents before children, without those under `except`. Valid until the next call.
    std::span<const int> collect(int top, int except = -1) {
        return collectWhile(top, [except](int node) { return node != except; });
    }
    /// The same without those under any node that is not `wanted`.
    template <class Wanted>
    std::span<const int> collectWhile(int top, Wanted wanted) {
        std::size_t count = 0;
        collected_[count++] = top;
        for (std::size_t next = 0; next < count; ++next)
            for (int child = families_[collected_[next]].firstChild; child >= 0; child = families_[child].nextSibling)
                if (wanted(child))
                    collected_[count++] = child;
        return {collected_.data(), count};
    }

private:
    struct Family {
        int firstChild = -1;
        int nextSibling = -1;
        int previousSibling = -1;
    };

    void attach(int node, int parent);
    void detach(int node);

    std::vector<Branch> branches_;
    std::vector<Family> families_;
    std::vector<int> collected_;
};

} // namespace paretoscope
