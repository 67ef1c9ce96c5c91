#include "ui/document/exploration.h"

#include "core/frontier/weights.h"
#include "core/model/failure.h"
#include "core/solve.h"
#include "ui/document/memory_limit.h"

#include <algorithm>

namespace paretoscope {

void Exploration::solve(std::shared_ptr<const Problem> problem, Request request) {
    // There may be no room for two of that size.
    if (answer_ && reachedMemoryLimit(answer_->result))
        clear();
    request.settings = withChosenMemoryLimit(std::move(request.settings));
    request.settings.recordSteps = request.settings.byTheBook = recording_;
    setOverlay(nullptr);
    refusal_.reset();
    progress_.reset();
    solving_ = stale_ = true;
    chosenInThisRun_ = false;
    job_.start([this, problem = std::move(problem), request](const std::stop_token& stop, const Job::Report& report) {
        const Observer stream = [&](const Result& soFar, std::optional<double> progress) {
            // A quick run is shown once, whole, rather than flicker through its first point.
            constexpr double secondsBeforeStreaming = 0.04;
            // Copies of more would use up the memory that the run needs, and look no different.
            constexpr int mostStreamed = 250'000;
            if (soFar.frontier.points.empty() || soFar.stats.seconds < secondsBeforeStreaming ||
                soFar.frontier.pointCount() > mostStreamed)
                return;
            report([this, progress, answer = std::make_shared<const Answer>(problem, soFar)] {
                progress_ = progress;
                show(answer, false);
            });
        };
        const std::optional<Message> failure = failureOf([&] {
            report([this, answer = std::make_shared<const Answer>(
                              problem, paretoscope::solve(*problem, request.question, request.settings, stream,
                                                          stop))] { show(answer, true); });
        });
        if (failure)
            report([this, failure] { refuse(*failure); });
    });
    emit answerChanged();
    emit selectionChanged();
    // A quick run's answer then comes before the next paint, and the window is not drawn twice.
    job_.waitAtMost(std::chrono::milliseconds(10));
}

void Exploration::adopt(std::shared_ptr<const Answer> answer) {
    outdate();
    chosenInThisRun_ = false;
    show(std::move(answer), true);
}

void Exploration::show(std::shared_ptr<const Answer> answer, bool last) {
    // A sweep only adds points at its end, but an outline gains them everywhere.
    const bool wasOutline =
        answer_ && (!answer_->frontier().outerBound.floor.empty() || !answer->frontier().outerBound.floor.empty());
    answer_ = std::move(answer);
    stale_ = false;
    solving_ = !last;
    const Result& result = answer_->result;
    const Frontier& frontier = result.frontier;
    if (frontier.points.empty())
        selection_.reset();
    else if (chosenInThisRun_ && selection_ && selection_->location.alternative == 0 && !wasOutline &&
             frontier.segmentFrom(selection_->location.point))
        selection_.emplace(*answer_, Location(selection_->location));
    else if (wantedOf_ == frontier.objectives)
        selection_.emplace(*answer_, nearestLocation(frontier, wanted_, wantedBlend_));
    else
        selection_.emplace(*answer_, Location{last ? bestPointFor(frontier, 0.5) : 0});
    if (last && selection_) {
        wanted_ = valuesAt(result, selection_->location);
        wantedOf_ = frontier.objectives;
    }
    emit answerChanged();
    emit selectionChanged();
    if (last)
        emit finished();
}

void Exploration::outdate(std::optional<Message> refusal) {
    refusal_ = std::move(refusal);
    job_.abandon();
    setOverlay(nullptr);
    solving_ = false;
    stale_ = true;
    emit answerChanged();
    emit selectionChanged();
}

void Exploration::refuse(Message reason) {
    outdate(std::move(reason));
    emit finished();
}

void Exploration::clear() {
    answer_.reset();
    selection_.reset();
    wantedOf_.clear();
    wantedBlend_ = false;
    outdate();
}

void Exploration::select(Location location) {
    if (!answer_ || answer_->frontier().points.empty())
        return;
    const Result& result = answer_->result;
    const Frontier& frontier = result.frontier;
    if (!frontier.segmentFrom(location.point))
        location = {std::clamp(location.point, 0, frontier.pointCount() - 1), 0, location.alternative, location.blend};
    wanted_ = valuesAt(result, location);
    wantedBlend_ = location.along > 0;
    wantedOf_ = frontier.objectives;
    chosenInThisRun_ = !stale_;
    if (!selection_ || selection_->location != location) {
        selection_.emplace(*answer_, location);
        emit selectionChanged();
    }
    emit chosen(location);
}

void Exploration::setOverlay(std::shared_ptr<const StepOverlay> overlay) {
    if (overlay == overlay_)
        return;
    overlay_ = std::move(overlay);
    emit overlayChanged();
}

void Exploration::setConcealed(bool concealed) {
    if (std::exchange(concealed_, concealed) == concealed)
        return;
    emit concealmentChanged();
    emit selectionChanged();
}

void Exploration::moveSelection(int steps) {
    if (selection_)
        select({selection_->location.point + steps + (steps < 0 && selection_->location.along > 0 ? 1 : 0)});
}

int Exploration::solutionCount() const {
    const Selection* selection = currentSelection();
    if (!selection)
        return 0;
    const Location& location = selection->location;
    return location.isBlend() || location.alternative == Location::best
               ? 1
               : answer_->frontier().points[location.point].solutionCount;
}

void Exploration::turnSolution(int steps) {
    if (const int count = solutionCount(); count > 1)
        select({selection_->location.point, 0, (selection_->location.alternative + steps % count + count) % count});
}

bool Exploration::moveSelectionByKey(int key) {
    if (!selection_)
        return false;
    const Frontier& frontier = answer_->frontier();
    // Left and right follow the chart, on which the best point comes last when the first objective is maximised.
    const int rightwards = signOf(frontier.objectives[0].sense);
    const int page = std::max(1, frontier.pointCount() / 10);
    for (const auto& [known, steps] : {std::pair{Qt::Key_Right, rightwards},
                                       {Qt::Key_Left, -rightwards},
                                       {Qt::Key_Down, 1},
                                       {Qt::Key_Up, -1},
                                       {Qt::Key_PageDown, page},
                                       {Qt::Key_PageUp, -page},
                                       {Qt::Key_End, frontier.pointCount()},
                                       {Qt::Key_Home, -frontier.pointCount()}}) {
        if (key == known) {
            moveSelection(steps);
            return true;
        }
    }
    return false;
}

} // namespace paretoscope
