#pragma once

#include "core/question/question.h"

namespace paretoscope {

/// Changes to a saved question, as flags and the installed library give them. Each part that is set replaces the
/// Question's part of that name and no other, also where its value is the default.
struct Overrides {
    std::optional<std::string> from{};
    std::optional<std::string> to{};
    /// Set to nothing, it takes the saved amount away.
    std::optional<std::optional<Decimal>> amount{};
    std::optional<std::vector<std::string>> objectives{};
    std::optional<Missing> missing{};
    std::optional<Decimal> fillValue{};
    std::optional<bool> undirected{};
    std::optional<bool> relax{};
    std::optional<std::string> method{};
    std::optional<PivotRule> pivotRule{};
    std::optional<bool> whole{};
    std::optional<bool> allSolutions{};
    std::optional<std::vector<std::string>> master{};
    std::optional<std::string> best{};

    std::optional<Branching::Order> order{};
    std::optional<bool> paretoBranching{};
    std::optional<bool> coverCuts{};
    std::optional<bool> solverCuts{};
    std::optional<int> weights{};
    std::optional<Branching::WeightRule> weightRule{};

    std::optional<double> timeLimit{};
    std::optional<std::size_t> memoryLimit{};
    std::optional<int> threads{};
    std::optional<bool> keepSolutions{};
    std::optional<Part> part{};
};

Question overridden(Question saved, const Overrides& given);

} // namespace paretoscope
