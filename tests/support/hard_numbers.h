#pragma once

// Programs in the numbers that people really use, and answers to them in exact fractions.

#include "core/verify/verify.h"
#include "tests/support/random_problems.h"

namespace paretoscope::testing {

/// So many seeds, or as many times that as PARETOSCOPE_EFFORT says.
unsigned seedsFor(unsigned usual);
double powerOfTen(int exponent);

/// Sites that open to serve demands: cost against what is built. A site's capacity is `bigM`, and with a `penalty`
/// demand may go unmet.
Program randomSites(Dice& dice, int sites, int customers, double bigM, double penalty);
/// Gives a program some of: a bound that stands for "none", a penalised slack, and rows, columns and objectives in
/// unlike units.
void makeHostile(Dice& dice, Program& program);
/// Generators, a battery and their sizes over some hours: cost against emissions.
Program randomStorage(Dice& dice, int hours);

/// A linear program's frontier, from a tableau of fractions.
Result exactFrontierOf(const Program& program);
/// For a program with a few bounded integer variables, by trying all their values on such a tableau.
Points mixedFrontierOf(const Program& program);

/// Names a row that a solution breaks by more than a billionth of the size of its terms; empty if there is none.
QString brokenRowIn(const Program& program, const Result& result);
/// What `verify` holds against a result; empty if nothing.
QString faultFoundIn(const Problem& problem, const Result& result, const Question& question = {});
bool isProved(const Problem& problem, const Result& result, const Question& question = {});
/// By way of the result's JSON.
Verdict verdictOn(const Problem& problem, const Question& question, const Result& result);
/// Empty if that proves the result, and no longer does once a point is moved, left out, or given another's
/// solution.
QString lapseOfVerify(const Problem& problem, const Question& question, const Result& truth);
/// Whether the method's own frontier had to be replaced.
bool wasCorrected(const Result& result);

} // namespace paretoscope::testing
