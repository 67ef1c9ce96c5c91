#pragma once

#include "tests/support/problems.h"

#include <set>

namespace paretoscope::testing {

/// Every feasible solution of a small program whose variables are all whole and bounded.
Points wholeSolutions(const Program& program);
/// Every flow in whole units that meets the supplies, in a small network with capacities.
Points wholeFlows(const Network& network);
/// Every vertex of a small program whose variables are all bounded.
Points verticesOf(const Program& program);
/// Whether no solution of the program is as good in all objectives and better in one, by GLPK.
bool isEfficientIn(const Program& program, const std::vector<double>& values);
/// Those of the points that no blend of the others, and of the rays, is as good as.
Points extremeAmong(const Points& points, const std::vector<LinearObjective>& objectives, const Points& rays = {});
/// In the order of a frontier, without repeats, and rounded to nine decimals.
Points inOrder(Points points, const std::vector<LinearObjective>& objectives);
/// For a network as randomNetwork makes them, with these columns as objectives.
Program flowProgram(const Network& network, const std::vector<std::string>& columns);

/// The efficient ones among some solutions, and their points, best first objective first.
struct Efficient {
    Points points;
    std::set<std::vector<double>> solutions;
};
using Valuation = std::function<std::vector<double>(const std::vector<double>&)>;
Efficient efficientAmong(const Points& solutions, const std::vector<Objective>& objectives, const Valuation& valuesOf);
Valuation objectivesOf(const Program& program);

/// Empty if the frontier has just these points, each with efficient solutions of its own, and if asked with all of
/// them.
QString difference(const Result& found, const Efficient& expected, const Valuation& valuesOf, bool allSolutions);

} // namespace paretoscope::testing
