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
    const bool followsSupplies = question.from.empty() && question.to.empty() && network->forcesFlow();
    return followsSupplies || sendsAnAmount(problem, question) ? Kind::flow : Kind::routes;
}

bool wantsEnds(const Network& network, const Question& question) {
    return !question.from.empty() || !question.to.empty() || question.amount || !network.forcesFlow();
}

bool ProblemClass::isProgram() const {
    switch (kind) {
    case Kind::routes:
        return false;
    case Kind::flow:
    case Kind::plan:
        return true;
    }
    unreachable();
}

} // namespace paretoscope
