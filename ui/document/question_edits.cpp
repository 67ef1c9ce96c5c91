#include "ui/document/question_edits.h"

#include "core/model/limits.h"
#include "core/question/guess.h"
#include "core/solve.h"

#include <algorithm>

namespace paretoscope {
namespace {

Measure measureOf(const Problem& problem, const std::string& spelling) {
    return findObjective(problem, spelling).value_or(Objective{}).measure;
}

} // namespace

bool isAmountSent(const Problem& problem, const std::string& spelling) {
    return measureOf(problem, spelling) == Measure::flow;
}

bool dependsOnPositions(const Problem& problem, const Question& question) {
    return std::ranges::any_of(
        question.objectives, [&](const std::string& spelling) { return measureOf(problem, spelling) == Measure::km; });
}

void fitToKind(const Problem& problem, Question& question, Kind kind) {
    const std::size_t wanted = std::max<std::size_t>(question.objectives.size(), 1);
    std::erase_if(question.objectives, [&](const std::string& spelling) {
        const Measure measure = measureOf(problem, spelling);
        return measure == Measure::flow || (kind == Kind::flow && measure == Measure::bottleneck) ||
               (kind == Kind::routes && measure == Measure::fixed);
    });
    fillObjectives(problem, question, kind, wanted);
    fitMethod(problem, question);
}

bool answers(const Method& method, const Problem& problem, const Question& question) {
    try {
        return method.accepts(problemClassOf(problem, question, resolveObjectives(problem, question)));
    } catch (const Error&) {
        return method.name == question.method;
    }
}

void fitMethod(const Problem& problem, Question& question) {
    if (std::ranges::none_of(methods(), [&](const Method& method) {
            return method.name == question.method && answers(method, problem, question);
        }))
        question.method = "auto";
}

std::vector<std::string> choiceAmong(const Problem& program, const std::vector<std::string>& objectives) {
    std::vector<std::string> choice;
    std::vector<std::string> spellings;
    for (const std::string& spelling : objectives) {
        const std::optional<Objective> objective = findObjective(program, spelling);
        const bool usual =
            objective && objective->sense == std::get<Program>(program).objectives[objective->index].sense;
        choice.push_back(usual ? objective->name : spelling);
        spellings.push_back(objective ? objective->spelling() : spelling);
    }
    return spellings == objectivesFor(program, {}) ? std::vector<std::string>() : choice;
}

std::vector<std::string> objectivesFor(const Problem& program, const std::vector<std::string>& choice) {
    Question question;
    for (const std::string& spelling : choice)
        if (const std::optional<Objective> objective = findObjective(program, spelling))
            question.objectives.push_back(objective->spelling());
    fillObjectives(program, question, Kind::program, choice.empty() ? limits::objectives : choice.size());
    return question.objectives;
}

} // namespace paretoscope
