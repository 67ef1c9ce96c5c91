#include "ui/document/question_edits.h"

#include "core/editing/guess.h"
#include "core/kinds/kinds.h"
#include "core/methods/method_table.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/question/network_objective.h"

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
    const auto* network = std::get_if<Network>(&problem);
    return network && std::ranges::any_of(question.objectives, [&](const std::string& spelling) {
               return usesPositions(*network, findObjective(problem, spelling).value_or(Objective{}));
           });
}

void fitToKind(const Problem& problem, Request& request, Kind kind) {
    Question& question = request.question;
    if (kind != Kind::routes)
        question.via.clear();
    if (kind != Kind::backup)
        question.backup = Backup::none;
    const std::size_t wanted = std::max<std::size_t>(question.objectives.size(), 1);
    std::erase_if(question.objectives, [&](const std::string& spelling) {
        const Objective objective = findObjective(problem, spelling).value_or(Objective{});
        const auto fits = [&](const Objective& part) { return traitsOf(kind).accepts(part.measure); };
        return objective.measure == Measure::flow || !fits(objective) ||
               !std::ranges::all_of(objective.measures(), fits);
    });
    fillObjectives(problem, question, kind, wanted);
    fitMethod(problem, request);
}

std::optional<ProblemClass> problemClassOf(const Problem& problem, const Question& question) {
    try {
        return resolve(problem, question).problemClass();
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool answers(const Method& method, const Problem& problem, const Request& request) {
    const std::optional<ProblemClass> problemClass = problemClassOf(problem, request.question);
    return problemClass ? method.accepts(*problemClass) : method.name == request.settings.method;
}

void fitMethod(const Problem& problem, Request& request) {
    if (std::ranges::none_of(methods(), [&](const Method& method) {
            return method.name == request.settings.method && answers(method, problem, request);
        }))
        request.settings.method = automaticMethod;
}

void toggleNode(const Network& network, Question& question, std::vector<std::string> Question::*list, int node) {
    const auto isIt = [&](const std::string& name) { return network.findNode(trimmed(name)) == node; };
    if (std::erase_if(question.*list, isIt) > 0)
        return;
    std::erase_if(list == &Question::via ? question.avoid : question.via, isIt);
    (question.*list).push_back(uniqueName(network, node));
}

void dropStrayLimits(const Problem& problem, const std::vector<std::string>& before, Question& question) {
    std::erase_if(question.limits, [&](const std::string& limit) {
        const auto senseIn = [&](const std::vector<std::string>& spellings) -> std::optional<Sense> {
            for (const std::string& spelling : spellings)
                if (const std::optional<Objective> own = findObjective(problem, spelling);
                    own && splitLimit(limit) && sameName(own->name, splitLimit(limit)->first))
                    return own->sense;
            return std::nullopt;
        };
        return before != question.objectives &&
               (!senseIn(question.objectives) || senseIn(question.objectives) != senseIn(before));
    });
}

std::vector<std::string> choiceAmong(const Problem& program, const std::vector<std::string>& objectives) {
    std::vector<std::string> choice;
    std::vector<std::string> spellings;
    for (const std::string& spelling : objectives) {
        const std::optional<Objective> objective = findObjective(program, spelling);
        const bool usual = objective && objective->index >= 0 &&
                           objective->sense == std::get<Program>(program).objectives[objective->index].sense;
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
    fillObjectives(program, question, Kind::plan, choice.empty() ? limits::objectives : choice.size());
    return question.objectives;
}

} // namespace paretoscope
