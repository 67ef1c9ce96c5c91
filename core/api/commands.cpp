// The command line's other commands.

#include "core/results/commands.h"

#include "core/api/bridge.h"
#include "core/results/merger.h"
#include "core/results/outage_report.h"
#include "core/teaching/exercises.h"

#include <climits>
#include <sstream>

namespace paretoscope::api {
namespace {

template <class Choice>
Choice choiceNamed(std::span<const ExerciseWords> words, const std::string& name) {
    std::vector<std::string> names;
    for (const ExerciseWords& word : words)
        names.emplace_back(word.name);
    const auto found = std::ranges::find(names, name);
    if (found == names.end())
        throw Error("expected one of " + listOf(names) + ", not “" + excerpt(name) + "”");
    return static_cast<Choice>(found - names.begin());
}

} // namespace

Problem Problem::exercise(const std::string& kind, const std::string& difficulty, unsigned seed) {
    const auto topic = choiceNamed<ExerciseKind>(exerciseKinds(), kind);
    const auto level = choiceNamed<Difficulty>(difficulties(), difficulty);
    return Problem(detail::inputOf([&] { return LoadedProblem{makeExercise(topic, level, seed)}; }));
}

std::vector<Message> Problem::save(const std::string& path, const Question& question) const {
    const Request given = detail::requestOf(question, {});
    Project project = *input_;
    project.request = detail::requestOf(question, input_->request);
    return detail::guarded([&] {
        checkNames(project.problem, given.question);
        return detail::published(convertProject(path, std::move(project)));
    });
}

Problem Problem::dual(const Question& question) const {
    const Request asked = detail::requestOf(question, input_->request);
    return Problem(detail::inputOf([&] { return LoadedProblem{{dualOfQuestion(input_->problem, asked.question)}}; }));
}

Problem::Verdict Problem::verify(const std::string& resultJson, const Question& question) const {
    const ResultFile file = detail::guarded([&] {
        std::vector<paretoscope::Message> notes;
        return ResultFile(decodeText("result", resultJson, notes));
    });
    const Request asked =
        detail::requestOf(question, detail::guarded([&] { return requestToVerify(file, input_->request); }));
    return detail::guarded([&] {
        const paretoscope::Verdict verdict =
            paretoscope::verify(input_->problem, asked.question, file.claims(input_->problem, asked.question),
                                asked.settings, question.stop);
        return Verdict{detail::published(verdict.proved), detail::published(verdict.unproved),
                       detail::published(verdict.faults)};
    });
}

std::string Problem::failuresJson(Failing failing, const Question& question, std::optional<std::size_t> point) const {
    detail::guarded([&] {
        requireOutages(input_->problem);
        return true;
    });
    const Result today = solve(question);
    if (today.status == Status::partial)
        throw Error("the frontier with nothing lost was not finished, so no failures can be ranked");
    return detail::guarded([&] {
        const OutageStudy study(input_->problem, today.answer_->request, today.answer_->result,
                                failing == Failing::nodes ? Owner::nodes : Owner::arcs);
        const auto index = static_cast<int>(std::min<std::size_t>(point.value_or(0), INT_MAX - 1));
        std::ostringstream out;
        writeOutagesJson(out, study, rankedOutages(study, point ? std::optional(index) : std::nullopt, question.stop));
        return std::move(out).str();
    });
}

std::string mergeParts(const std::vector<Text>& parts) {
    return detail::guarded([&] {
        Merger merger;
        for (const auto& [name, contents] : parts)
            merger.add(name, contents);
        const Merger::Merged merged = merger.merged();
        std::ostringstream out;
        rewriteResultJson(out, merged.result, merged.solutions, merged.origin);
        return std::move(out).str();
    });
}

} // namespace paretoscope::api
