#include "core/teaching/drafts.h"

#include "core/io/programs/lp.h"

#include <algorithm>

namespace paretoscope {
namespace {

std::vector<int> drawNumbers(Dice& dice, int count, int low, int high) {
    std::vector<int> numbers(count);
    for (int& number : numbers)
        number = dice.between(low, high);
    return numbers;
}

std::string sumText(const std::vector<int>& coefficients) {
    std::string terms;
    for (std::size_t variable = 0; variable < coefficients.size(); ++variable) {
        const int coefficient = coefficients[variable];
        if (coefficient == 0)
            continue;
        terms += coefficient < 0 ? " - " : terms.empty() ? " " : " + ";
        terms += std::abs(coefficient) == 1 ? "x" : std::to_string(std::abs(coefficient)) + " x";
        terms += std::to_string(variable + 1);
    }
    return terms;
}

Project draftProgram(ExerciseKind kind, Difficulty difficulty, int steps, Dice& dice) {
    using enum ExerciseKind;
    const int level = static_cast<int>(difficulty);
    const int variables =
        kind == branching ? 2 : std::max(steps > 3 ? 3 : 2, level == 0 ? 2 : dice.between(level + 1, level + 2));
    const int rows = kind == branching ? 2 : std::clamp(dice.between(steps, steps + 1), 2, level == 2 ? 4 : 3);
    std::string text =
        kind == dual || kind == parametric || (kind == twoPhase && dice.oneIn(2)) ? "Minimize\n" : "Maximize\n";
    text += (kind == parametric ? "  z1:" : "  z:") +
            sumText(drawNumbers(dice, variables, 1, kind == parametric ? 5 : 8)) + "\n";
    if (kind == parametric)
        text += "  z2:" + sumText(drawNumbers(dice, variables, -5, -1)) + "\n";
    text += "Subject To\n";
    // The rows pass through or near one whole point, which makes friendly vertices likely.
    const std::vector<int> anchor = drawNumbers(dice, variables, 1, 4);
    for (int row = 0; row < rows; ++row) {
        const std::vector<int> coefficients = kind == branching ? drawNumbers(dice, variables, 1, 9)
                                                                : drawNumbers(dice, variables,
                                                                              kind == unbounded ? -2
                                                                              : dice.oneIn(3)   ? -1
                                                                                                : 0,
                                                                              dice.between(2, 3));
        const int side = kind == dual ? -1 : kind != twoPhase ? 1 : row == 1 ? -1 : dice.between(-1, 2);
        int limit = side * dice.between(0, kind == branching ? 6 : 3);
        for (int variable = 0; variable < variables; ++variable)
            limit += coefficients[variable] * anchor[variable];
        text += "  r" + std::to_string(row + 1) + ":" + sumText(coefficients);
        text += (side > 0 ? " <= " : side < 0 ? " >= " : " = ") + std::to_string(std::max(limit, 1)) + "\n";
    }
    std::vector<Message> notes;
    Project project{programOfText(text + (kind == branching ? "General\n  x1 x2\n" : ""), notes)};
    if (kind == twoPhase || kind == dual)
        project.request.settings.course.start = kind == dual ? Course::Start::dual : Course::Start::twoPhase;
    return project;
}

Project withCosts(Network network, int objectives, int dearest, Dice& dice) {
    Question question;
    for (int k = 0; k < objectives; ++k) {
        Column& column = network.columns.emplace_back(k == 0 ? "cost" : "time");
        for (int arc = 0; arc < network.arcCount(); ++arc)
            column.setNumber(arc, {dice.between(1, dearest), 0});
        question.objectives.push_back("min:" + column.name);
    }
    return {network, {question}};
}

/// From A to the last node, through two rows of nodes.
Network ladder(int nodes) {
    Network network;
    for (int node = 0; node < nodes; ++node) {
        const int column = (node + 1) / 2;
        const bool isMiddle = node == 0 || (node == nodes - 1 && node % 2 == 1);
        network.nodes.push_back({std::string(1, static_cast<char>('A' + node)),
                                 {},
                                 Position{130.0 * column, isMiddle        ? 0
                                                          : node % 2 == 1 ? 70.0
                                                                          : -70.0}});
        for (int next = node + 1; next < std::min(node + 3, nodes); ++next)
            network.arcs.push_back({node, next});
    }
    return network;
}

Project draftFlow(Difficulty difficulty, Dice& dice) {
    const int amount = dice.between(5, 9);
    Project project =
        withCosts(ladder(difficulty == Difficulty::hard ? 6 : 5), difficulty == Difficulty::easy ? 1 : 2, 7, dice);
    auto& network = std::get<Network>(project.problem);
    network.nodes.front().supply = {amount, 0};
    network.nodes.back().supply = {-amount, 0};
    Column& capacities = network.columns.emplace_back(std::string(Network::capacityColumn));
    for (int arc = 0; arc < network.arcCount(); ++arc)
        if (dice.oneIn(2))
            capacities.setNumber(arc, {dice.between(2, amount - 1), 0});
    return project;
}

Project draftRoutes(Difficulty difficulty, Dice& dice) {
    Project project =
        withCosts(ladder(difficulty == Difficulty::hard ? 8 : 6), difficulty == Difficulty::easy ? 1 : 2, 9, dice);
    project.request.question.from = "A";
    project.request.question.to = std::get<Network>(project.problem).nodes.back().id;
    project.request.settings.course.labelOrder = Course::LabelOrder::martins;
    return project;
}

Project draftTransport(Difficulty difficulty, Dice& dice) {
    const int rows = difficulty == Difficulty::easy ? 2 : 3;
    const int columns = difficulty == Difficulty::easy ? 3 : 4;
    const std::vector<int> demands = drawNumbers(dice, columns, 2, 9);
    std::vector<int> supplies(rows, 1);
    int rest = -rows;
    for (const int demand : demands)
        rest += demand;
    for (; rest > 0; --rest)
        ++supplies[dice.between(0, rows - 1)];
    Network network;
    for (int row = 0; row < rows; ++row) {
        network.nodes.push_back(
            {"S" + std::to_string(row + 1), {}, Position{0, 50.0 * (rows - 2 * row)}, {5L * supplies[row], 0}});
        for (int column = 0; column < columns; ++column)
            network.arcs.push_back({row, rows + column});
    }
    for (int column = 0; column < columns; ++column)
        network.nodes.push_back({"D" + std::to_string(column + 1),
                                 {},
                                 Position{400, 50.0 * (columns - 2 * column)},
                                 {-5L * demands[column], 0}});
    Project project = withCosts(network, difficulty == Difficulty::hard ? 2 : 1, 12, dice);
    project.request.settings.course.firstPlan = Course::FirstPlan::northWest;
    return project;
}

} // namespace

Project draftExercise(ExerciseKind kind, Difficulty difficulty, int steps, Dice& dice) {
    return kind == ExerciseKind::network          ? draftFlow(difficulty, dice)
           : kind == ExerciseKind::routes         ? draftRoutes(difficulty, dice)
           : kind == ExerciseKind::transportation ? draftTransport(difficulty, dice)
                                                  : draftProgram(kind, difficulty, steps, dice);
}

} // namespace paretoscope
