#include "core/api/bridge.h"
#include "core/io/results/results.h"
#include "core/kinds/kinds.h"
#include "core/model/matching.h"
#include "core/question/fingerprint.h"

#include <sstream>

namespace paretoscope::api {
namespace {

Status statusOf(paretoscope::Status status) {
    switch (status) {
    case paretoscope::Status::complete:
        return Status::complete;
    case paretoscope::Status::infeasible:
        return Status::infeasible;
    case paretoscope::Status::unbounded:
        return Status::unbounded;
    case paretoscope::Status::approximate:
        return Status::approximate;
    case paretoscope::Status::partial:
        return Status::partial;
    }
    unreachable();
}

} // namespace

std::size_t Solutions::size() const {
    return answer_ && answer_->result.solutions.areKept ? answer_->result.frontier.points[point_].solutionCount : 0;
}

Solution Solutions::at(std::size_t index) const {
    if (index >= size())
        throw Error("there is no solution " + std::to_string(index) + "; the point has " + std::to_string(size()));
    return detail::guarded([&] {
        return solutionsOf(answer_->input->problem, answer_->result)->published({point_, 0, static_cast<int>(index)});
    });
}

Result::Result(std::shared_ptr<const detail::Answer> answer) : answer_(std::move(answer)) {
    const Frontier& frontier = answer_->result.frontier;
    status = statusOf(answer_->result.status);
    method = answer_->result.method;
    for (const paretoscope::Objective& objective : frontier.objectives)
        objectives.push_back(
            {objective.name, signOf(objective.sense) < 0 ? Sense::maximise : Sense::minimise, objective.unit});
    continuous = frontier.isContinuous;
    points.reserve(frontier.points.size());
    for (int index = 0; index < frontier.pointCount(); ++index) {
        const paretoscope::Point& found = frontier.points[index];
        Point& point = points.emplace_back(Point{.values = found.values, .proven = found.proven, .open = found.isOpen});
        if (found.lambda)
            point.lambda = WeightRange{found.lambda->low, found.lambda->high};
        point.solutions.answer_ = answer_;
        point.solutions.point_ = index;
    }
    rays = frontier.allRays();
    for (const auto& [from, to] : frontier.segments)
        segments.push_back({static_cast<std::size_t>(from), static_cast<std::size_t>(to)});
    if (answer_->result.gap)
        gap = answer_->result.gap->share;
    engine = answer_->result.engine;
    messages = detail::published(answer_->result.messages);
}

std::string Result::json() const {
    std::ostringstream out;
    writeJson(out);
    return std::move(out).str();
}

void Result::writeJson(std::ostream& out) const {
    if (!answer_)
        throw Error("this result has been moved from");
    const bool written = detail::guarded([&] {
        const paretoscope::Problem& problem = answer_->input->problem;
        writeResultJson(out, problem, answer_->result,
                        Origin{answer_->request, fingerprintOf(problem, answer_->request.question)});
        return out.flush().good();
    });
    if (!written)
        throw Error("cannot write the result");
}

} // namespace paretoscope::api
