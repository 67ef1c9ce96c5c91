#pragma once

#include "core/methods/benders/decomposition.h"

#include <memory>

namespace paretoscope {

/// A program that Benders' method takes block by block where it can, and with one subproblem where it cannot.
class SplitProgram {
public:
    SplitProgram(const LinearTask& task, const Split& split, const Master::Options& options, bool weightedCuts,
                 Run& run)
        : task_(task), split_(split), options_(options), weightedCuts_(weightedCuts), run_(run) {}

    /// If the blocks fail, it calls `method` a second time. The cuts are kept for the next use.
    void use(const std::function<void(Decomposition&)>& method);

private:
    const LinearTask& task_;
    const Split& split_;
    const Master::Options options_;
    const bool weightedCuts_;
    Run& run_;
    std::unique_ptr<Decomposition> blocks_;
    std::unique_ptr<Decomposition> joint_;
};

} // namespace paretoscope
