#pragma once

#include "core/model/program.h"

namespace paretoscope {

// Seeded problems. A seed gives the same problem on every platform.

Program knapsackProblem(int items, unsigned seed);
/// Each of the rows, a fifth as many as the columns, is covered by about a tenth of them.
Program coveringProblem(int columns, unsigned seed);
Program assignmentProblem(int side, unsigned seed);
/// Uncapacitated, with three clients for each site.
Program locationProblem(int sites, unsigned seed);
/// Continuous, with twice as many products as resources, of which each product needs a quarter.
Program productionProblem(int objectives, int rows, unsigned seed);
/// With values and weights up to 1,000, as in Kirlik and Sayın's instances.
Program threeObjectiveKnapsack(int items, unsigned seed);
/// With costs from 1 to 20, as in theirs.
Program threeObjectiveAssignment(int side, unsigned seed);
/// All values lie within a hundredth of each other.
Program nearlyEqualKnapsack(int items, unsigned seed);

/// Binary variables under a dozen dense knapsack rows.
Program denseBinaryProblem(int items, unsigned seed);
/// Generators over 24 hours, with start-up costs, least outputs and a reserve: cost against running hours.
Program commitmentProblem(int generators, unsigned seed);
/// Continuous: which plants and what battery to build, and how to run them each hour. Cost against CO2.
Program energyProblem(int hours, unsigned seed);
/// Half binary and half continuous, with as many rows, in the scheme that Boland, Charkhgard and Savelsbergh use.
Program mixedProblem(int variables, unsigned seed);

// Relaxations with a master part, whose variables' names begin with y.

/// A y opens the link from a source to a sink, in proportion to what it carries.
Program transportProblem(int side, unsigned seed);
/// The y are the shares of the assets, and the subproblem counts the shortfall in each scenario.
Program portfolioProblem(int assets, unsigned seed);
/// Covering knapsacks that are tied together by the items y.
Program multipleKnapsackProblem(int items, unsigned seed);
/// The y are the capacities of five plants. Each scenario has its own demand, outages and prices, and may buy the rest.
Program scenarioProblem(int scenarios, unsigned seed);

} // namespace paretoscope
