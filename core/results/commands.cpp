#include "core/results/commands.h"

#include "core/io/formats.h"
#include "core/io/programs/lp.h"
#include "core/io/results/sensitivity_text.h"
#include "core/kinds/as_program.h"
#include "core/sensitivity/dual_program.h"

#include <algorithm>

namespace paretoscope {

void writeResultText(std::ostream& out, std::string_view format, const Problem& problem, const Result& result,
                     const Request& request) {
    if (format != "table")
        return (format == "csv" ? writeResultCsv : writeResultTidy)(out, problem, result);
    (request.settings.distinct ? writeDistinctTable : writeResultTable)(out, problem, result);
    writeSensitivityTables(out, problem, result, request);
}

Program dualOfQuestion(const Problem& problem, const Question& question) {
    const std::vector<Objective> objectives = resolveObjectives(problem, question);
    if (objectives.size() != 1)
        fail(Code::badQuestion, {},
             Core::tr("a dual is that of one objective; choose one, or a formula that weights several"));
    const Program primal = questionAsProgram(problem, question);
    if (!question.relax && std::ranges::any_of(primal.variables, &Variable::integer))
        fail(Code::integerVariables, {},
             Core::tr("only the relaxation of a program with integer variables has a dual"));
    return dualOf(primal, std::holds_alternative<Program>(problem) ? objectives : resolveObjectives(primal, {}), {1});
}

void checkNames(const Problem& problem, const Question& given) {
    for (const std::string& objective : given.objectives)
        resolveObjective(problem, objective);
    for (const std::string& end : {given.from, given.to})
        if (const auto* network = std::get_if<Network>(&problem); network && !end.empty())
            network->nodeNamed(end);
}

std::vector<Message> convertProject(const std::string& path, Project project) {
    std::vector<Message> notes;
    if (const Format* format = formatOfName(path); format && format->holds == Format::Holds::projects)
        giveText(project, notes);
    std::ranges::move(saveProject(path, project), std::back_inserter(notes));
    return notes;
}

Request requestToVerify(const ResultFile& result, Request saved) {
    Question& question = saved.question;
    question.objectives = result.objectives();
    if (const std::optional<Origin> origin = result.origin()) {
        question.limits = origin->request.question.limits;
        question.lexicographic = origin->request.question.lexicographic;
        question.bestOnly = origin->request.question.bestOnly;
    }
    return saved;
}

std::vector<Outage> rankedOutages(const OutageStudy& study, std::optional<int> point, const std::stop_token& stop) {
    const Frontier& today = study.today().frontier;
    if (point && (*point < 0 || *point >= today.pointCount()))
        fail(Code::badQuestion, {}, Core::tr("there is no point %1; the frontier has %2"), *point + 1,
             today.pointCount());
    std::vector<Outage> outages(study.itemCount());
    for (int item = 0; item < study.itemCount(); ++item)
        outages[item] = study.assess(item, stop);
    study.rank(outages, point ? today.points[*point].values : std::vector<double>());
    return outages;
}

} // namespace paretoscope
