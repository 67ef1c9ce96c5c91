#pragma once

#include "core/frontier/result.h"
#include "core/question/request.h"

#include <iosfwd>

namespace paretoscope {

std::string_view nameOf(Status status);

/// The counters, by their names in a result.
inline constexpr std::array<std::pair<std::string_view, std::int64_t Stats::*>, 8> statsFields{{
    {"pivots", &Stats::pivots},
    {"labels", &Stats::labels},
    {"solver_calls", &Stats::solverCalls},
    {"nodes", &Stats::nodes},
    {"pareto_branchings", &Stats::paretoBranchings},
    {"multi_point_cuts", &Stats::multiPointCuts},
    {"optimality_cuts", &Stats::optimalityCuts},
    {"feasibility_cuts", &Stats::feasibilityCuts},
}};

/// What a result is the answer to.
struct Origin {
    Request request{};
    std::string fingerprint{}; ///< see fingerprintOf
    /// The problem's, without their folders. Only parts and their merger name them.
    std::vector<std::string> files{};
    /// Of a merger: how many parts there are, and those that it lacks, as in "2,5-7".
    int partCount = 0;
    std::string missingParts{};
};

/// For programs. Its fields are described in docs/command-line.md.
void writeResultJson(std::ostream& out, const Problem& problem, const Result& result,
                     const std::optional<Origin>& origin = {});
/// The same without the problem, from solutions that are JSON objects already, numbered as the points number them.
void rewriteResultJson(std::ostream& out, const Result& result, std::span<const std::string> solutions,
                       const Origin& origin);
/// The steps of the run, one JSON object to a line.
void writeTrace(std::ostream& out, const Problem& problem, const Result& result);
/// For spreadsheets: one row for each point or ray.
void writeResultCsv(std::ostream& out, const Problem& problem, const Result& result);
/// For data frames: one row for each objective of each point, and for each of its variables or arcs that is not zero.
void writeResultTidy(std::ostream& out, const Problem& problem, const Result& result);
/// For people at a terminal.
void writeResultTable(std::ostream& out, const Problem& problem, const Result& result);
/// The same with only the routes that really differ, where the result has routes.
void writeDistinctTable(std::ostream& out, const Problem& problem, const Result& result);

} // namespace paretoscope
