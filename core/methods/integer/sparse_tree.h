#pragma once

#include "core/engines/trees/tree_engine.h"
#include "core/methods/integer/bounder.h"
#include "core/methods/integer/search.h"

namespace paretoscope {

/// The tree of the branching methods as an engine for one objective. It takes a task of any size and numbers.
class SparseTree : public TreeEngine {
public:
    SparseTree(Search& search, Run& run);

private:
    void search() override;

    Search& whole_;
    const std::unique_ptr<Bounder> bounder_;
};

} // namespace paretoscope
