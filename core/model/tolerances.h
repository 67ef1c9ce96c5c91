#pragma once

#include <limits>

/// Every threshold by which the library allows for rounding: when numbers count as equal, as zero, or as unsafe to
/// compute with. What only steers a search stays where it is used: sizes, budgets, intervals and the weights of
/// heuristics. So do the constants of layout, and what a file format defines.
///
/// Routes and flows are solved in integers, and no threshold changes the frontier of the numbers that they are given.
/// The simplex's thresholds apply to the scaled problem, whose typical coefficient, cost and bound are near 1.
namespace paretoscope::tolerance {

/// One unit in the last place of 1.
inline constexpr double lastPlace = std::numeric_limits<double>::epsilon();

/// How far a variable may stray past a bound. Two digits tighter than is usual, since neighbouring vertices of a
/// long frontier can be that close.
inline constexpr double feasibility = 1e-9;
/// Added to it, times the largest value in the solution: what cancellation leaves of that value.
inline constexpr double cancellation = 1e-13;
/// An error this many times the feasibility tolerance is repaired by dual pivots rather than lived with.
inline constexpr double repairFactor = 30;
/// A reduced cost nearer to zero than this is zero.
inline constexpr double optimality = 1e-9;
/// As far as that is loosened for a GLPK solve that does not end; GLPK's costs go up to 1000.
inline constexpr double loosestOptimality = 1e-6;
/// Added to `optimality`, times the largest dual value, for the same reason as `cancellation`.
inline constexpr double dualCancellation = 1e-12;
/// The share of either tolerance that is surely rounding noise: within it, a value is put on its bound or on zero.
inline constexpr double noiseShare = 0.01;
/// How far a critical weight may be overshot to pick a better pivot among near ties.
inline constexpr double weightTie = 1e-12;
/// Tableau entries below this are rounding noise, and are not stored.
inline constexpr double zeroEntry = 1e-14;
/// No smaller entry is pivoted on.
inline constexpr double pivot = 1e-9;
/// A smaller pivot is taken only if a fresh factorisation confirms it.
inline constexpr double doubtfulPivot = 1e-6;
/// In a factorisation, no pivot is below this share of its column's largest entry.
inline constexpr double factorPivotShare = 0.1;
/// After a pivot this small, or its inverse, everything is computed afresh: updates have lost as many digits.
inline constexpr double extremePivot = 1e-5;
/// The pivot is computed from its row and from its column; a larger relative difference calls for refactorising.
inline constexpr double pivotAgreement = 1e-8;
/// The dual simplex takes no longer step whose pivot is below this share of the pivot that it has.
inline constexpr double dualPivotShare = 1e-3;
/// Among degenerate ties, a pivot below this share of the largest is passed over.
inline constexpr double tiedPivotShare = 1e-4;
/// Cancellation can drive an updated steepest-edge weight to zero or below, so it is kept this large.
inline constexpr double leastEdgeWeight = 1e-4;
/// A bound further away than this only stands in for "none", and going there would cost accuracy.
inline constexpr double widestFlip = 1e7;
/// No scaled cost exceeds this, or its rounding errors would count.
inline constexpr double widestCostRange = 1e4;
/// A unit for scaling is at most this many times the smallest number, which then stays clear of the tolerances.
inline constexpr double unitOverSmallest = 1e3;
/// But it is at least this share of their geometric mean, since a smaller number is most likely noise.
inline constexpr double leastUnitShare = 1e-9;
/// Size of the random cost shifts that keep the dual simplex from cycling. The primal simplex takes them out again.
inline constexpr double costPerturbation = 1e-6;
/// Edges whose slopes differ by less than this, relatively, are one edge.
inline constexpr double slope = 1e-9;
/// A point this near the line through its neighbours, relatively, may be off it by the rounding of its values alone.
inline constexpr double collinear = 4 * lastPlace;
/// Two methods' frontiers agree if they do so to this share, which the least accurate of them reaches.
inline constexpr double agreement = 1e-6;
/// Objective values that differ by less than this, relative to the size of their terms, are the same.
inline constexpr double objective = 1e-12;
/// The same for values that come from GLPK, whose solutions are less accurate.
inline constexpr double dichotomy = 1e-11;
/// The same for Benders, whose master takes a point as it is once no cut is broken beyond the feasibility tolerance.
inline constexpr double benders = 1e-10;
/// A value this near a short decimal, relatively, is reported as that decimal: 3, not 2.9999999999999996.
inline constexpr double tidy = 2e-14;
/// A row whose slack is less than this, relative to the size of its terms, is shown as binding.
inline constexpr double binding = 1e-8;
/// Two sweeps are joined only on an edge that is this long, relative to the values at its ends.
inline constexpr double clearEdge = 1e-7;
/// Where doubles stand in for integers, nearer than this the integers decide: some ten times what a few steps lose.
inline constexpr double roundedInteger = 1e-14;
/// The same for the sign of a sum of two products.
inline constexpr double weightedSign = 8 * lastPlace;
/// A label is dropped only this far beyond a weighted limit, relatively: what a sum over millions of arcs can lose.
inline constexpr double weightedRoute = 1e-9;
/// A bound that is kept in single precision is widened by this share: some hundred times what that loses.
inline constexpr double singlePrecision = 1e-5;
/// A basis whose weights, which add up to 1, have less room than this stands for no vertex.
inline constexpr double thinRegion = 1e-11;
/// A row of a reported solution may be broken by this share of the size of its terms.
inline constexpr double cleanRow = 1e-10;

/// Numbers this far apart in size within a row or an objective defeat the tolerances above. Bounds get a digit more.
inline constexpr double unsafeRange = 1e6;
/// Anywhere in a program, numbers this far apart can do so together. It counts where a proof is cheap.
inline constexpr double doubtfulRange = 1e4;
/// What holding a sum's terms as doubles can lose of their size: a few units in the last place.
inline constexpr double representation = 1e-15;
/// A solution is proven best if a dual bound comes this near its value, relative to the size of its terms.
inline constexpr double proof = 1e-9;
/// The same on a program whose exact fractions grow too long to work with.
inline constexpr double loosestProof = 1e-7;
/// In a dual bound, a reduced cost this small beside its own terms is a tie; and the same under the weights of an edge.
inline constexpr double costTie = 1e-11;
inline constexpr double weightedTie = 1e-7;

/// `verify` proves values and rows to this share of their size.
inline constexpr double verified = 1e-7;
/// It calls a solution wrong only if that breaks a limit by this share. Other solvers' tolerances allow a tenth of it.
inline constexpr double surelyBroken = 1e-5;
/// What it allows beside any share, so that a value of zero is not held to exactness.
inline constexpr double verifiedZero = 1e-15;
/// For the same reason, it adds this to the size of an integer problem's value.
inline constexpr double leastIntegerSize = 1e-3;

/// A relaxation's value is trusted to this share of a whole objective's size, and a node is pruned only beyond it.
inline constexpr double wholeBound = 2e-8;
/// The same for a bound from GLPK's cuts, which are less accurate.
inline constexpr double solverBound = 1e-6;
/// Benders trusts no subproblem whose feasibility tolerance has grown beyond this.
inline constexpr double loosestSubproblem = solverBound * 10;
/// Where objective values are whole, a bound may be this far off without harm.
inline constexpr double wholeLeeway = 0.25;
/// A bound set's segment this short, relatively, has no slope to speak of.
inline constexpr double sliver = 1e-9;
/// An objective that is not whole has to gain this many times its margin for a point to count as another.
inline constexpr double realStepFactor = 4;
/// Where its numbers are unsafe and its values are exact, it has to gain this share of its value.
inline constexpr double exactStep = 1e-12;
/// A whole objective has to gain this share, which counts only where doubles no longer hold every whole number.
inline constexpr double wholeStep = 2 * lastPlace;
/// A solution of an integer problem may break a row by this share of its terms that are not whole.
inline constexpr double mixedRow = 1e-11;
/// How far HiGHS's search lets a row or a whole number be off. Its own default is a hundred times looser.
inline constexpr double highsFeasibility = 1e-8;
/// Two integer plans' frontiers coincide where they differ by less than this share of their values.
inline constexpr double planTie = 1e-10;
/// A piece of a mixed frontier that spans less than this share of the largest values in both objectives is rounding.
inline constexpr double planSliver = 2e-14;
/// A mixed frontier is complete once no solution beats it by this share of its values. Engines can still tell that.
inline constexpr double mixedStep = 5e-8;
/// The same where the numbers are unsafe, and so each bound is proven.
inline constexpr double provenMixedStep = 5e-10;
/// A gap below this is rounding noise: the approximation has become the frontier.
inline constexpr double closedGap = 1e-7;
/// An integer variable further than this from a whole number is fractional.
inline constexpr double integrality = 1e-7;
/// In a dense tableau, which is never computed afresh below the root, a bound counts as broken only beyond this.
inline constexpr double denseFeasibility = 1e-7;
/// A cut must be broken by this much to be worth a row.
inline constexpr double cutViolation = 1e-3;

/// A number with all the digits of a double is a simple fraction if it is this near one: two units in the last place.
inline constexpr double printedFraction = 4e-16;
/// If it is none, it was computed, and may be off by this share: the errors of some operations.
inline constexpr double computedNumber = 2e-14;
/// A rounded number is taken for a fraction only if at most this share of all numbers lie so near one by chance.
inline constexpr double chanceFraction = 1e-5;
/// An amount of flow with all the digits of a double is, below this, what a subtraction has left of zero.
inline constexpr double largestTrace = 1e-9;
/// A cell is the total of its column if it is this near the sum, relatively, beside its own last digit.
inline constexpr double columnTotal = 1e-9;
/// A workbook's fraction of a day is a whole number of minutes, or of sixtieths, if it is this near one.
inline constexpr double wholeMinutes = 1e-9;

} // namespace paretoscope::tolerance
