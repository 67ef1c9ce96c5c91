#include "core/teaching/exercises.h"

#include "core/exact/priced_basis.h"
#include "core/io/programs/lp.h"
#include "core/model/dice.h"
#include "core/solve.h"
#include "core/steps/exact_run.h"

#include <algorithm>

namespace paretoscope {
namespace {

Project drawProgram(Dice& dice, int variables) {
    const auto sum = [&](int low, int high) {
        std::string terms;
        for (int variable = 1; variable <= variables; ++variable) {
            const int coefficient = dice.between(low, high);
            const std::string size = std::abs(coefficient) == 1 ? "" : std::to_string(std::abs(coefficient)) + " ";
            if (coefficient != 0)
                terms += (coefficient < 0 ? " - "
                          : terms.empty() ? " "
                                          : " + ") +
                         size + "x" + std::to_string(variable);
        }
        return terms;
    };
    std::string text = "Minimize\n  z1:" + sum(1, 4);
    text += "\n  z2:" + sum(-4, -1) + "\nSubject To\n";
    for (int row = 1; row <= 3; ++row) {
        text += "  r" + std::to_string(row) + ":" + sum(variables == 2 ? -1 : 0, 3);
        text += " <= " + std::to_string(dice.between(2, 14)) + "\n";
    }
    std::vector<Message> notes;
    return {programOfText(text, notes)};
}

Project drawNetwork(Dice& dice) {
    const int amount = dice.between(5, 9);
    Network network;
    network.nodes = {{"A", {}, Position{0, 0}, {amount, 0}},
                     {"B", {}, Position{100, 70}},
                     {"C", {}, Position{100, -70}},
                     {"D", {}, Position{230, 70}},
                     {"E", {}, Position{300, -70}, {-amount, 0}}};
    network.arcs = {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}};
    network.columns = {Column("cost"), Column("time"), Column(std::string(Network::capacityColumn))};
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        network.columns[0].setNumber(arc, {dice.between(1, 7), 0});
        network.columns[1].setNumber(arc, {dice.between(1, 7), 0});
        if (dice.between(0, 1) == 0)
            network.columns[2].setNumber(arc, {dice.between(2, amount), 0});
    }
    Question question;
    question.objectives = {"min:cost", "min:time"};
    return {network, {question}};
}

bool isFriendly(const Project& project) {
    const auto* program = std::get_if<Program>(&project.problem);
    if (program &&
        (program->flaw || std::ranges::any_of(program->rows, [](const Row& row) { return row.terms.empty(); })))
        return false;

    const Result result = solve(project.problem, project.request.question, {.recordSteps = true});
    constexpr int mostPivots = 5;
    if (result.frontier.pointCount() < 3 || result.frontier.pointCount() > 5 || !result.frontier.rayAfter.empty() ||
        result.steps->count() > mostPivots)
        return false;
    const ExactRun& run = *std::get<std::shared_ptr<const ExactRun>>(result.steps->run);
    const std::unique_ptr<ExactBasis> basis = run.start->clone();
    const auto within = [](const std::vector<Rational>& numbers, int denominator) {
        return std::ranges::all_of(numbers, [=](const Rational& number) { return number.get_den() <= denominator; });
    };
    for (int step = 0; step < result.steps->count(); ++step) {
        basis->load(run.next(*result.steps, step, basis->state()));
        if (result.steps->pivots[step].amount == 0 || result.steps->pivots[step].phase == Phase::feasibility ||
            !within(basis->values(), 1))
            return false;
        for (int variable = 0; variable < basis->variableCount(); ++variable)
            if (!within(basis->column(variable), 4))
                return false;
    }
    return true;
}

} // namespace

Project makeExercise(ExerciseKind kind, unsigned seed) {
    Dice dice(seed);
    for (;;) {
        Project project = kind == ExerciseKind::network ? drawNetwork(dice)
                                                        : drawProgram(dice, kind == ExerciseKind::twoVariables ? 2 : 3);
        if (isFriendly(project))
            return project;
    }
}

} // namespace paretoscope
