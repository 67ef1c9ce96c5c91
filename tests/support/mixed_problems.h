#pragma once

// Mixed programs in two objectives, and their frontiers by trying every integer plan.

#include "tests/support/hard_numbers.h"

namespace paretoscope::testing {

/// Small whole numbers, so that ties, crossings and plans with a single point are common.
Program randomMixed(Dice& dice, int integers, int amounts, int objectives = 2);
/// Sites with capacities and opening costs in cents, and lanes whose emissions are in thirds: cost against CO2.
/// A site's capacity is at least `bigM`, and with a `penalty` demand may go unmet.
Program randomDepots(Dice& dice, int sites, int customers, double bigM = 0, double penalty = 0);

/// The program with its integer variables fixed, once for each way of doing so.
std::vector<Program> plansOf(const Program& program);
/// The vertices of each feasible plan's own frontier, minimised, from a tableau of fractions.
std::vector<Points> chainsOf(const Program& program);
/// Empty if the result's points and segments are the non-dominated part of the chains, with the right ends open.
QString differenceInShape(const Result& result, const std::vector<Points>& chains);
/// The same, and one feasible plan has to stand behind each of them.
QString differenceFromChains(const Program& program, const Result& result, const std::vector<Points>& chains);

/// The points, and some places along each segment, with the signs that make less better.
Points samplesOf(const Frontier& frontier);
/// Names one of the minimised points that beats the result by more than its gap; empty if there is none.
QString breachOfGap(const Result& result, const Points& attainable);

} // namespace paretoscope::testing
