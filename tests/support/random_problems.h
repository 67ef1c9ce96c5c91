#pragma once

#include "tests/support/problems.h"

namespace paretoscope::testing {

std::vector<Term> randomTerms(Dice& dice, int columns, int oneIn);
/// Small whole numbers, with many rows through one point, make ties and degeneracy the rule.
Program randomProgram(Dice& dice, int columns, int rows, bool boxed, int oneIn = 2);
/// Binary variables under a few knapsack rows, some with weights of both signs, and profits up to `largest`.
Program randomKnapsacks(Dice& dice, int items, int largest, int objectives = 2);

struct Shape {
    int nodes;
    int arcs;
    int largestCapacity;
    int leastCost;
    int largestCost;
    bool someUnlimited;
};

/// Its supplies come from a flow within the bounds, and are now and then disturbed.
Network randomNetwork(Dice& dice, Shape shape);
/// For routes from 0 to 1, with the columns `a`, `b`, the probability `p`, the width `w`, `shifted`, which has negative
/// values but no negative cycle, and `huge`, which does not fit 64 bits.
Network randomRoads(Dice& dice);
/// Of small whole numbers, or of tenths from 0 to 1.
void addRandomColumn(Dice& dice, Network& network, const std::string& name, int least, int most, int exponent = 0);
void addRandomObjectives(Dice& dice, Program& program, int count);

/// The answer to a question, with its steps.
Result solveWithSteps(const Problem& problem, const Question& question = {}, Settings settings = {});

} // namespace paretoscope::testing
