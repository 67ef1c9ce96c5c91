#include "core/question/task.h"

#include "core/model/matching.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

template <class... Tasks>
constexpr std::array<Kind, sizeof...(Tasks)> kindsOf(const std::variant<Tasks...>*) {
    return {Tasks::kind...};
}

constexpr std::array kindsOfTask = kindsOf(static_cast<const Task*>(nullptr));

} // namespace

std::span<const Kind> allKinds() {
    return kindsOfTask;
}

Kind kindOf(const Task& task) {
    return kindsOfTask[task.index()];
}

bool sendsAnAmount(const Problem& problem, const Question& question) {
    return question.amount || std::ranges::any_of(question.objectives, [&](const std::string& spelling) {
               return findObjective(problem, spelling).value_or(Objective{}).measure == Measure::flow;
           });
}

Kind kindOf(const Problem& problem, const Question& question) {
    const auto* network = std::get_if<Network>(&problem);
    if (!network)
        return Kind::plan;
    const bool hasEnds = !question.from.empty() || !question.to.empty();
    if (sendsAnAmount(problem, question))
        return Kind::flow;
    if (!hasEnds && !network->demands.empty())
        return Kind::demands;
    return !hasEnds && network->forcesFlow() ? Kind::flow
           : question.backup == Backup::none ? Kind::routes
                                             : Kind::backup;
}

bool wantsEnds(const Network& network, const Question& question) {
    return !question.from.empty() || !question.to.empty() || question.amount ||
           (!network.forcesFlow() && network.demands.empty());
}

bool ProblemClass::isProgram() const {
    switch (kind) {
    case Kind::routes:
        return false;
    case Kind::flow:
    case Kind::plan:
    case Kind::demands:
    case Kind::backup:
        return true;
    }
    unreachable();
}

} // namespace paretoscope
