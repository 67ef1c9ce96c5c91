#include "bench/families.h"

#include "core/model/dice.h"

namespace paretoscope {
namespace {

class Builder {
public:
    explicit Builder(unsigned seed, Sense sense = Sense::minimise) : dice_(seed) {
        program.objectives = {{"z1", sense}, {"z2", sense}};
    }

    double between(int low, int high) { return dice_.between(low, high); }

    /// With a cost in this range in each objective.
    int add(const std::string& stem, double upper, int least, int most) {
        const int variable = program.variableCount();
        program.variables.push_back({stem + std::to_string(variable), 0, upper});
        for (LinearObjective& objective : program.objectives)
            if (const double cost = between(least, most); cost != 0)
                objective.terms.push_back({variable, cost});
        return variable;
    }
    int addBinary(const std::string& stem, int least, int most) {
        const int variable = add(stem, 1, least, most);
        program.variables.back().integer = true;
        return variable;
    }
    void addRow(std::vector<Term> terms, double lower, double upper) {
        program.rows.push_back({"r" + std::to_string(program.rowCount()), std::move(terms), lower, upper});
    }

    Program program;

private:
    Dice dice_;
};

} // namespace

Program knapsackProblem(int items, unsigned seed) {
    Builder builder(seed, Sense::maximise);
    Row row{"weight", {}, -infinity, 0};
    for (int item = 0; item < items; ++item) {
        row.terms.push_back({builder.addBinary("x", 1, 100), builder.between(1, 100)});
        row.upper += row.terms.back().coefficient / 2;
    }
    builder.program.rows.push_back(row);
    return builder.program;
}

Program coveringProblem(int columns, unsigned seed) {
    Builder builder(seed);
    for (int column = 0; column < columns; ++column)
        builder.addBinary("x", 1, 100);
    for (int row = 0; row < columns / 5; ++row) {
        std::vector<Term> terms;
        for (int column = 0; column < columns; ++column)
            if (column == row || builder.between(1, 10) == 1)
                terms.push_back({column, 1});
        builder.addRow(terms, 1, infinity);
    }
    return builder.program;
}

Program assignmentProblem(int side, unsigned seed) {
    Builder builder(seed);
    for (int row = 0; row < 2 * side; ++row)
        builder.addRow({}, 1, 1);
    for (int cell = 0; cell < side * side; ++cell) {
        const int variable = builder.addBinary("x", 0, 20);
        builder.program.rows[cell / side].terms.push_back({variable, 1});
        builder.program.rows[side + cell % side].terms.push_back({variable, 1});
    }
    return builder.program;
}

Program locationProblem(int sites, unsigned seed) {
    Builder builder(seed);
    for (int site = 0; site < sites; ++site)
        builder.addBinary("y", 50, 200);
    for (int client = 0; client < 3 * sites; ++client) {
        std::vector<Term> served;
        for (int site = 0; site < sites; ++site) {
            served.push_back({builder.addBinary("x", 1, 50), 1});
            builder.addRow({{site, -1}, served.back()}, -infinity, 0);
        }
        builder.addRow(served, 1, 1);
    }
    return builder.program;
}

Program threeObjectiveProblem(int rows, unsigned seed) {
    Builder builder(seed, Sense::maximise);
    builder.program.objectives.push_back({"z3", Sense::maximise});
    for (int column = 0; column < 2 * rows; ++column)
        builder.add("x", infinity, -20, 100);
    for (int row = 0; row < rows; ++row) {
        std::vector<Term> terms;
        for (int column = 0; column < 2 * rows; ++column)
            if (column / 2 == row || builder.between(1, 4) == 1)
                terms.push_back({column, builder.between(1, 20)});
        builder.addRow(terms, -infinity, builder.between(50, 100));
    }
    return builder.program;
}

Program transportProblem(int side, unsigned seed) {
    Builder builder(seed);
    for (int node = 0; node < side; ++node)
        builder.addRow({}, -infinity, builder.between(30, 60));
    for (int node = 0; node < side; ++node)
        builder.addRow({}, builder.between(10, 30), infinity);
    for (int link = 0; link < side * side; ++link) {
        const int gate = builder.add("y", 1, 50, 200);
        const int flow = builder.add("x", infinity, 1, 30);
        Row& source = builder.program.rows[link / side];
        Row& sink = builder.program.rows[side + link % side];
        source.terms.push_back({flow, 1});
        sink.terms.push_back({flow, 1});
        builder.addRow({{gate, -sink.lower}, {flow, 1}}, -infinity, 0);
    }
    return builder.program;
}

Program portfolioProblem(int assets, unsigned seed) {
    Builder builder(seed);
    std::vector<Term> shares(assets);
    for (Term& share : shares)
        share = {builder.add("y", 0.25, 10, 60), 1};
    builder.addRow(shares, 1, 1);
    for (int scenario = 0; scenario < 2 * assets; ++scenario) {
        std::vector<Term> yield = shares;
        for (Term& term : yield)
            term.coefficient = builder.between(1, 40) / 20;
        yield.push_back({builder.add("x", 0.3, 1, 20), 1});
        builder.addRow(yield, 1, infinity);
    }
    return builder.program;
}

Program multipleKnapsackProblem(int items, unsigned seed) {
    Builder builder(seed);
    for (int item = 0; item < items; ++item)
        builder.add("y", 1, 1, 100);
    for (int knapsack = 0; knapsack < items / 4; ++knapsack) {
        std::vector<Term> terms;
        double total = 0;
        for (int item = 0; item < 2 * items; ++item) {
            terms.push_back({item < items ? item : builder.add("x", 1, 1, 100), builder.between(1, 100)});
            total += terms.back().coefficient;
        }
        builder.addRow(terms, 0.4 * total, infinity);
    }
    return builder.program;
}

} // namespace paretoscope
