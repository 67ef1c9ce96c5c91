#include "core/api/bridge.h"
#include "core/io/results/results.h"
#include "core/kinds/kinds.h"
#include "core/kinds/routes/distinct_routes.h"
#include "core/model/matching.h"
#include "core/question/fingerprint.h"
#include "core/results/commands.h"
#include "core/sensitivity/prices.h"
#include "core/sensitivity/variation.h"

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

Location locationOf(int point, std::size_t index, std::size_t count) {
    if (count == 0)
        throw Error("this result has no solutions, since the question asked for its points alone");
    if (index >= count)
        throw Error("there is no solution " + std::to_string(index) + "; the point has " + std::to_string(count));
    return {point, 0, static_cast<int>(index)};
}

const detail::Answer& held(const std::shared_ptr<const detail::Answer>& answer) {
    if (!answer)
        throw Error("this result has been moved from");
    return *answer;
}

std::vector<Result::Price> pricesOf(const detail::Answer& answer, const Prices& prices) {
    const auto* program = std::get_if<Program>(&answer.input->problem);
    const auto* network = std::get_if<Network>(&answer.input->problem);
    const std::vector<bool>& listed = answer.result.solutions.listed;
    std::vector<Result::Price> all;
    for (const Prices::Item& row : prices.rows)
        all.push_back({program ? program->rows[row.index].name : network->nodes[row.index].name(), true, row.rates,
                       row.limitRange.low, row.limitRange.high});
    for (const Prices::Item& item : prices.variables) {
        const Prices::Range range = item.costRanges.empty() ? Prices::Range() : item.costRanges.back();
        if (listed.empty() || listed[item.index])
            all.push_back({program ? program->variables[item.index].name : network->arcName(item.index), false,
                           item.rates, range.low, range.high});
    }
    return all;
}

} // namespace

std::size_t Solutions::size() const {
    return answer_ && answer_->result.solutions.areKept ? answer_->result.frontier.points[point_].solutionCount : 0;
}

Solution Solutions::at(std::size_t index) const {
    const Location location = locationOf(point_, index, size());
    return detail::guarded([&] { return solutionsOf(answer_->input->problem, answer_->result)->published(location); });
}

std::vector<std::pair<std::size_t, double>> Solutions::nonZeros(std::size_t index) const {
    const Location location = locationOf(point_, index, size());
    return detail::guarded([&] {
        const std::vector<bool>& listed = answer_->result.solutions.listed;
        std::vector<Entry> entries = solutionsOf(answer_->input->problem, answer_->result)->byItem(location);
        std::ranges::stable_sort(entries, {}, &Entry::index);
        std::vector<std::pair<std::size_t, double>> values;
        const bool isRoute = answer_->result.kind == Kind::routes || answer_->result.kind == Kind::backup;
        std::ptrdiff_t counted = 0;
        std::size_t unlisted = 0;
        for (const auto& [item, value] : entries) {
            if (!listed.empty() && !listed[item])
                continue;
            if (!listed.empty())
                unlisted += std::count(listed.begin() + std::exchange(counted, item), listed.begin() + item, false);
            if (!isRoute)
                values.emplace_back(item - unlisted, value);
            else if (values.empty() || values.back().first != static_cast<std::size_t>(item))
                values.emplace_back(item, 1);
            else
                ++values.back().second;
        }
        return values;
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
    stats["seconds"] = answer_->result.stats.seconds;
    for (const auto& [key, counter] : statsFields)
        stats[std::string(key)] = static_cast<double>(answer_->result.stats.*counter);
    const paretoscope::Problem& problem = answer_->input->problem;
    if (answer_->request.settings.distinct)
        for (const int point : distinctRoutes(problem, answer_->result))
            distinct.push_back(point);
    if (const std::optional<paretoscope::Best>& found = answer_->result.best)
        best =
            Best{found->value, found->values,
                 answer_->result.solutions.areKept ? solutionsOf(problem, answer_->result)->published(found->location)
                                                   : Solution()};
}

std::string Result::json() const {
    std::ostringstream out;
    writeJson(out);
    return std::move(out).str();
}

void Result::writeJson(std::ostream& out) const {
    write(out, Format::json);
}

void Result::write(std::ostream& out, Format format) const {
    const detail::Answer& answer = held(answer_);
    const bool written = detail::guarded([&] {
        const paretoscope::Problem& problem = answer.input->problem;
        if (format == Format::json)
            writeResultJson(out, problem, answer.result,
                            Origin{answer.request, fingerprintOf(problem, answer.request.question)});
        else if (format == Format::trace)
            writeTrace(out, problem, answer.result);
        else
            writeResultText(out,
                            format == Format::table ? "table"
                            : format == Format::csv ? "csv"
                                                    : "tidy",
                            problem, answer.result, answer.request);
        return out.flush().good();
    });
    if (!written)
        throw Error("cannot write the result");
}

std::vector<std::string> Result::items() const {
    const detail::Answer& answer = held(answer_);
    const std::vector<bool>& listed = answer.result.solutions.listed;
    std::vector<std::string> names;
    if (const auto* network = std::get_if<Network>(&answer.input->problem))
        for (int arc = 0; arc < network->arcCount(); ++arc)
            names.push_back(network->arcName(arc));
    if (const auto* program = std::get_if<Program>(&answer.input->problem))
        for (int variable = 0; variable < program->variableCount(); ++variable)
            if (listed.empty() || listed[variable])
                names.push_back(program->variables[variable].name);
    return names;
}

std::vector<std::vector<Result::Price>> Result::prices() const {
    const detail::Answer& answer = held(answer_);
    return detail::guarded([&] {
        std::vector<std::vector<Price>> byPoint(answer.result.frontier.points.size());
        if (byPoint.empty())
            return byPoint;
        Pricer pricer(answer.input->problem, answer.request, answer.result);
        for (int point = 0; point < std::ssize(byPoint); ++point)
            if (const std::optional<Prices> found = pricer.at({point}))
                byPoint[point] = pricesOf(answer, *found);
        return byPoint;
    });
}

std::vector<std::pair<double, double>> Result::variation() const {
    const detail::Answer& answer = held(answer_);
    return detail::guarded([&] {
        std::vector<std::pair<double, double>> corners;
        if (!answer.request.settings.vary.empty())
            for (const auto& [value, reached] : traceValue(Variation(answer.input->problem, answer.request)).corners)
                corners.emplace_back(value, reached);
        return corners;
    });
}

} // namespace paretoscope::api
