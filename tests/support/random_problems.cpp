#include "tests/support/random_problems.h"

#include "core/solve.h"

namespace paretoscope::testing {

std::vector<Term> randomTerms(Dice& dice, int columns, int oneIn) {
    std::vector<Term> terms;
    for (int column = 0; column < columns; ++column)
        if (dice.oneIn(oneIn))
            terms.push_back({column, 1.0 * dice.between(-4, 6)});
    mergeTerms(terms);
    return terms;
}

Program randomProgram(Dice& dice, int columns, int rows, bool boxed, int oneIn) {
    Program program;
    std::vector<double> inside;
    for (int column = 0; column < columns; ++column) {
        const double lower = dice.oneIn(3) ? dice.between(-4, 2) : 0;
        const double upper = lower + dice.between(0, 6);
        inside.push_back(dice.between(static_cast<int>(lower), static_cast<int>(upper)));
        program.variables.push_back({"x" + std::to_string(column), !boxed && dice.oneIn(6) ? -infinity : lower,
                                     !boxed && dice.oneIn(2) ? infinity : upper});
    }
    const int disturbance = rows < 20 && dice.oneIn(5) ? 5 : 0;
    for (int index = 0; index < rows; ++index) {
        Row row{"r" + std::to_string(index), randomTerms(dice, columns, oneIn)};
        const double through = evaluate(row.terms, inside).value + dice.between(-disturbance, disturbance);
        const int type = dice.between(0, 7);
        row.lower = type < 3 ? -infinity : through - (type < 7 && dice.oneIn(2) ? dice.between(0, 8) : 0);
        row.upper = type == 3 || type == 4 ? infinity : through + (type < 7 && dice.oneIn(2) ? dice.between(0, 8) : 0);
        program.rows.push_back(row);
    }
    for (const char* name : {"z1", "z2"})
        program.objectives.push_back({name, dice.oneIn(4) ? Sense::maximise : Sense::minimise,
                                      randomTerms(dice, columns, 1), 1.0 * dice.between(-3, 3)});
    return program;
}

Program randomKnapsacks(Dice& dice, int items, int largest, int objectives) {
    Program program;
    for (int item = 0; item < items; ++item)
        program.variables.push_back({"x" + std::to_string(item), 0, 1, true});
    const auto terms = [&](int least, int most) {
        std::vector<Term> drawn(items);
        for (int item = 0; item < items; ++item)
            drawn[item] = {item, 1.0 * dice.between(least, most)};
        mergeTerms(drawn);
        return drawn;
    };
    for (int row = dice.between(1, 3); row > 0; --row)
        program.rows.push_back({"r" + std::to_string(row), terms(dice.oneIn(3) ? -10 : 1, 30), -infinity,
                                1.0 * items * dice.between(5, 8)});
    for (int k = 1; k <= objectives; ++k)
        program.objectives.push_back({"z" + std::to_string(k), Sense::maximise, terms(0, largest)});
    return program;
}

Network randomNetwork(Dice& dice, Shape shape) {
    QString arcs = "from,to,lower,capacity,cost,time\n0,1,1,1,0,0\n";
    std::vector<int> supplies(shape.nodes);
    supplies[0] = 1;
    supplies[1] = -1;
    for (int arc = 0; arc < shape.arcs; ++arc) {
        const int tail = dice.between(0, shape.nodes - 1);
        const int head = dice.between(0, shape.nodes - 1);
        const int capacity = dice.between(0, shape.largestCapacity);
        const int lower = dice.oneIn(6) ? dice.between(-1, capacity) : 0;
        const int flow = dice.oneIn(2) ? lower : dice.between(lower, capacity);
        supplies[tail] += flow;
        supplies[head] -= flow;
        arcs += QString("%1,%2,%3,%4,%5,%6\n")
                    .arg(tail)
                    .arg(head)
                    .arg(lower)
                    .arg(shape.someUnlimited && dice.oneIn(3) ? "" : QString::number(capacity))
                    .arg(dice.between(shape.leastCost, shape.largestCost))
                    .arg(dice.between(shape.leastCost, shape.largestCost));
    }
    const int extra = dice.oneIn(5) ? shape.largestCapacity : 0;
    supplies.front() += extra;
    supplies.back() -= extra;
    QString nodes = "node,supply\n";
    for (int node = 0; node < shape.nodes; ++node)
        nodes += QString("%1,%2\n").arg(node).arg(supplies[node]);
    return std::get<Network>(readContents({{"a.csv", arcs.toStdString()}, {"n.csv", nodes.toStdString()}}).problem);
}

Network randomRoads(Dice& dice) {
    const int nodes = dice.between(2, 8);
    std::vector<int> heights(nodes);
    std::ranges::generate(heights, [&] { return dice.between(0, 20); });
    QString table = "from,to,a,b,p,w,shifted,huge\n0,0,1,1,1,1,1,1\n1,1,1,1,1,1,1,1\n";
    for (int arcs = dice.between(nodes, 5 * nodes); arcs > 0; --arcs) {
        const int tail = dice.between(0, nodes - 1);
        const int head = dice.between(0, nodes - 1);
        const int a = dice.between(0, 30);
        table += QString("%1,%2,%3,%4,%5,%6,%7,%8e18\n")
                     .arg(tail)
                     .arg(head)
                     .arg(a / 10.0)
                     .arg(dice.between(0, 9) + (30 - a) / 2)
                     .arg(dice.oneIn(15) ? 0 : dice.between(4, 10) / 10.0)
                     .arg(dice.between(-2, 6))
                     .arg(dice.between(0, 6) + heights[tail] - heights[head])
                     .arg(dice.between(0, 9));
    }
    return networkIn("random.csv", table.toStdString());
}

void addRandomColumn(Dice& dice, Network& network, const std::string& name, int least, int most, int exponent) {
    Column& column = network.columns.emplace_back(name);
    for (int arc = 0; arc < network.arcCount(); ++arc)
        column.setNumber(arc, {dice.between(least, most), exponent});
}

void addRandomObjectives(Dice& dice, Program& program, int count) {
    for (; count > 0; --count)
        program.objectives.push_back({"z" + std::to_string(program.objectives.size() + 1),
                                      dice.oneIn(3) ? Sense::maximise : Sense::minimise,
                                      randomTerms(dice, program.variableCount(), 1)});
}

Result solveWithSteps(const Problem& problem, const Question& question, Settings settings) {
    settings.recordSteps = true;
    return solve(problem, question, settings);
}

} // namespace paretoscope::testing
