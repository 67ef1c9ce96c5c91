#include "core/engines/network/spanning_tree.h"

namespace paretoscope {

SpanningTree::SpanningTree(int nodeCount)
    : branches_(nodeCount + 1), families_(nodeCount + 1), collected_(nodeCount + 1) {}

void SpanningTree::attach(int node, int parent) {
    const int sibling = families_[parent].firstChild;
    families_[node].nextSibling = sibling;
    families_[node].previousSibling = -1;
    if (sibling >= 0)
        families_[sibling].previousSibling = node;
    families_[parent].firstChild = node;
    branches_[node].parent = parent;
}

void SpanningTree::detach(int node) {
    const Family& family = families_[node];
    if (family.previousSibling >= 0)
        families_[family.previousSibling].nextSibling = family.nextSibling;
    else
        families_[branches_[node].parent].firstChild = family.nextSibling;
    if (family.nextSibling >= 0)
        families_[family.nextSibling].previousSibling = family.previousSibling;
}

void SpanningTree::hangFromRoot(int node, int link, bool upward) {
    branches_[node] = {root(), link, 1, upward};
    attach(node, root());
    ++branches_[root()].size;
}

int SpanningTree::commonAncestor(int a, int b) const {
    // An ancestor's subtree is the larger one, so the node with the smaller subtree is never the answer.
    while (a != b) {
        int& lower = branches_[a].size < branches_[b].size ? a : b;
        lower = branches_[lower].parent;
    }
    return a;
}

void SpanningTree::rehang(int top, int hook, int parent, int link, bool upward, int apex) {
    const int moved = branches_[top].size;
    for (int node = branches_[top].parent; node != apex; node = branches_[node].parent)
        branches_[node].size -= moved;
    for (int node = parent; node != apex; node = branches_[node].parent)
        branches_[node].size += moved;

    // On the path from the hook up to the top, each parent becomes the child of its child.
    Branch next{parent, link, moved, upward};
    for (int node = hook;;) {
        const Branch old = branches_[node];
        detach(node);
        branches_[node] = next;
        attach(node, next.parent);
        if (node == top)
            break;
        next = {node, old.link, moved - old.size, !old.upward};
        node = old.parent;
    }
}

} // namespace paretoscope
