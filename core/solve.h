#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// A way of solving.
struct Method {
    std::string_view name;
    Phrase title;
    Phrase summary;
    bool (*accepts)(const ProblemClass&) = nullptr;
    void (*solve)(const Problem&, const Question&, Run&) = nullptr;
};

/// `auto` is the first of these that accepts the question, unless another is known to be faster.
std::span<const Method> methods();

/// Answers the question. Throws Error if it is not a valid one. After a stop, the time limit or a lack of memory,
/// the result is partial and holds what was found.
Frontier solve(const Problem& problem, const Question& question, const Observer& observer = {},
               const std::stop_token& stop = {});

} // namespace paretoscope
