#include "core/methods/integer/sparse_tree.h"

#include "core/methods/integer/linear_bounder.h"
#include "core/methods/integer/tree_search.h"

namespace paretoscope {

SparseTree::SparseTree(Search& search, Run& run)
    : TreeEngine(search.task, search.archive, run), whole_(search),
      bounder_(linearBounder(search.task, search.archive, {.firstOnly = true}, run)) {}

void SparseTree::search() {
    const auto corners = [this] { return std::vector{archive_.cornerWithin(secondLimit_)}; };
    TreeSearch(whole_, {.paretoBranching = false}, corners, {infinity, secondLimit_}).runQuietly(*bounder_, run_);
}

} // namespace paretoscope
