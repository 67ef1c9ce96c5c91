#include "bench/families.h"

#include "core/model/dice.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace paretoscope {
namespace {

class Builder {
public:
    explicit Builder(unsigned seed, Sense sense = Sense::minimise, int objectives = 2) : dice_(seed) {
        for (int k = 1; k <= objectives; ++k)
            program.objectives.push_back({"z" + std::to_string(k), sense});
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
    /// With just these costs.
    int addCosting(Variable variable, double first, double second = 0) {
        const int index = program.variableCount();
        variable.name += std::to_string(index);
        program.variables.push_back(std::move(variable));
        for (const std::size_t k : {0, 1})
            if (const double cost = k == 0 ? first : second; cost != 0)
                program.objectives[k].terms.push_back({index, cost});
        return index;
    }
    void addRow(std::vector<Term> terms, double lower, double upper) {
        mergeTerms(terms);
        program.rows.push_back({"r" + std::to_string(program.rowCount()), std::move(terms), lower, upper});
    }

    Program program;

private:
    Dice dice_;
};

/// From −1 at midnight to 1 at noon.
double timeOfDay(int hour) {
    return -std::cos(hour * std::numbers::pi / 12);
}

Program knapsackOf(Builder builder, int items, int leastValue, int mostValue, int mostWeight) {
    Row row{"weight", {}, -infinity, 0};
    for (int item = 0; item < items; ++item) {
        row.terms.push_back({builder.addBinary("x", leastValue, mostValue), builder.between(1, mostWeight)});
        row.upper += row.terms.back().coefficient / 2;
    }
    builder.program.rows.push_back(row);
    return builder.program;
}

Program assignmentOf(Builder builder, int side, int leastCost) {
    for (int row = 0; row < 2 * side; ++row)
        builder.addRow({}, 1, 1);
    for (int cell = 0; cell < side * side; ++cell) {
        const int variable = builder.addBinary("x", leastCost, 20);
        builder.program.rows[cell / side].terms.push_back({variable, 1});
        builder.program.rows[side + cell % side].terms.push_back({variable, 1});
    }
    return builder.program;
}

} // namespace

Program knapsackProblem(int items, unsigned seed) {
    return knapsackOf(Builder(seed, Sense::maximise), items, 1, 100, 100);
}

Program threeObjectiveKnapsack(int items, unsigned seed) {
    return knapsackOf(Builder(seed, Sense::maximise, 3), items, 1, 1000, 1000);
}

Program nearlyEqualKnapsack(int items, unsigned seed) {
    return knapsackOf(Builder(seed, Sense::maximise), items, 100'000, 101'000, 1000);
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
    return assignmentOf(Builder(seed), side, 0);
}

Program threeObjectiveAssignment(int side, unsigned seed) {
    return assignmentOf(Builder(seed, Sense::minimise, 3), side, 1);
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

Program productionProblem(int objectives, int rows, unsigned seed) {
    Builder builder(seed, Sense::maximise, objectives);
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

Program denseBinaryProblem(int items, unsigned seed) {
    Builder builder(seed, Sense::maximise);
    for (int item = 0; item < items; ++item)
        builder.addBinary("x", 1, 100);
    for (int row = 0; row < 12; ++row) {
        std::vector<Term> terms;
        double total = 0;
        for (int item = 0; item < items; ++item)
            total += terms.emplace_back(Term{item, builder.between(1, 100)}).coefficient;
        builder.addRow(terms, -infinity, std::floor(total / 2));
    }
    return builder.program;
}

Program commitmentProblem(int generators, unsigned seed) {
    constexpr int hours = 24;
    constexpr int leastHoursOn = 3;
    Builder builder(seed);
    std::vector<std::vector<Term>> outputs(hours);
    std::vector<std::vector<Term>> reserves(hours);
    double installed = 0;
    for (int generator = 0; generator < generators; ++generator) {
        const double size = 10 * builder.between(10, 45);
        const double price = builder.between(200, 700) / 10;
        const double idling = size * builder.between(2, 6);
        const double starting = 100 * builder.between(5, 40);
        installed += size;
        std::vector<Term> recentStarts;
        for (int hour = 0, wasOn = -1; hour < hours; ++hour) {
            const int power = builder.addCosting({"power"}, price);
            const int on = builder.addCosting({"on", 0, 1, true}, idling, 1);
            const int start = builder.addCosting({"start", 0, 1, true}, starting);
            builder.addRow({{power, 1}, {on, -size}}, -infinity, 0);
            builder.addRow({{power, 1}, {on, -size * 4 / 10}}, 0, infinity);
            std::vector<Term> switching{{start, 1}, {on, -1}};
            if (wasOn >= 0)
                switching.push_back({wasOn, 1});
            builder.addRow(switching, 0, infinity);
            recentStarts.push_back({start, 1});
            std::vector<Term> staysOn(recentStarts.end() - std::min(hour + 1, leastHoursOn), recentStarts.end());
            staysOn.push_back({on, -1});
            builder.addRow(staysOn, -infinity, 0);
            outputs[hour].push_back({power, 1});
            reserves[hour].push_back({on, size});
            wasOn = on;
        }
    }
    for (int hour = 0; hour < hours; ++hour) {
        const double demand = std::round(installed * (0.55 + 0.25 * timeOfDay(hour - 2)));
        builder.addRow(outputs[hour], demand, demand);
        builder.addRow(reserves[hour], std::round(1.1 * demand), infinity);
    }
    return builder.program;
}

Program energyProblem(int hours, unsigned seed) {
    Builder builder(seed);
    const double hoursAYear = std::round(876'000.0 / hours) / 100;
    struct Plant {
        int size;
        double price;
        double emissions;
    };
    const std::array plants{Plant{builder.addCosting({"coal"}, 150'000), 30, 0.9},
                            Plant{builder.addCosting({"gas"}, 80'000), 60, 0.4},
                            Plant{builder.addCosting({"peaker"}, 45'000), 95, 0.6}};
    const int sun = builder.addCosting({"sun"}, 50'000);
    const int wind = builder.addCosting({"wind"}, 120'000);
    const int battery = builder.addCosting({"battery"}, 15'000);
    const int firstLevel = builder.program.variableCount();
    for (int hour = 0; hour < hours; ++hour)
        builder.addCosting({"level"}, 0);
    double breeze = 35;
    for (int hour = 0; hour < hours; ++hour) {
        breeze = std::clamp(breeze + builder.between(-8, 8), 2.0, 90.0);
        const double light = std::round(std::max(timeOfDay(hour), 0.0) * builder.between(50, 90));
        const int in = builder.addCosting({"in"}, 0);
        const int out = builder.addCosting({"out"}, 0);
        std::vector<Term> supply{{sun, light / 100}, {wind, breeze / 100}, {out, 1}, {in, -1}};
        for (const Plant& plant : plants) {
            supply.push_back(
                {builder.addCosting({"power"}, plant.price * hoursAYear, plant.emissions * hoursAYear), 1});
            builder.addRow({supply.back(), {plant.size, -1}}, -infinity, 0);
        }
        builder.addRow(supply, std::round(1100 + 200 * timeOfDay(hour - 4)) + builder.between(-40, 40), infinity);
        for (const int flow : {in, out})
            builder.addRow({{flow, 1}, {battery, -0.25}}, -infinity, 0);
        builder.addRow({{firstLevel + hour, 1}, {battery, -1}}, -infinity, 0);
        builder.addRow({{firstLevel + (hour + 1) % hours, 1}, {firstLevel + hour, -1}, {in, -0.95}, {out, 1.05}}, 0, 0);
    }
    return builder.program;
}

Program mixedProblem(int variables, unsigned seed) {
    Builder builder(seed);
    const int half = variables / 2;
    for (int index = 0; index < half; ++index)
        builder.add("x", infinity, -10, 10);
    std::vector<Term> chosen(half);
    for (Term& term : chosen)
        term = {builder.addBinary("y", -200, 200), 1};
    for (int row = 0; row + 1 < variables; ++row) {
        std::vector<Term> terms(half);
        for (int column = 0; column < half; ++column)
            terms[column] = {column, builder.between(-1, 20)};
        if (row < half)
            terms.push_back({half + row, builder.between(-1, 20)});
        builder.addRow(terms, -infinity, builder.between(50, 100));
    }
    builder.addRow(chosen, -infinity, std::floor(half / 3.0));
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

Program scenarioProblem(int scenarios, unsigned seed) {
    Builder builder(seed);
    constexpr std::array emissions{9.0, 6.0, 4.0, 1.0, 0.5};
    std::vector<int> plants;
    plants.reserve(emissions.size());
    for (const double emission : emissions)
        plants.push_back(builder.addCosting({"y"}, 12 - emission + builder.between(0, 20) / 10, 2 - emission / 10));
    for (int scenario = 0; scenario < scenarios; ++scenario) {
        std::vector<Term> supply{{builder.addCosting({"x"}, 60.0 / scenarios, 20.0 / scenarios), 1}};
        for (const int plant : plants) {
            const double price = builder.between(100, 900) / 100;
            supply.push_back({builder.addCosting({"x"}, price / scenarios, emissions[plant] / scenarios), 1});
            builder.addRow({supply.back(), {plant, -builder.between(500, 1000) / 1000}}, -infinity, 0);
        }
        builder.addRow(supply, builder.between(500, 1500) / 10, infinity);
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
