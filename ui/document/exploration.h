#pragma once

#include "core/question/request.h"
#include "ui/document/answer.h"
#include "ui/document/job.h"
#include "ui/document/step_overlay.h"

namespace paretoscope {

/// Solves snapshots in the background, and holds the latest answer and the selection in it.
class Exploration : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void solve(std::shared_ptr<const Problem> problem, Request request);
    /// Shows a finished answer in place of solving.
    void adopt(std::shared_ptr<const Answer> answer);
    /// Keeps what has been found.
    void stop() { job_.stop(); }
    /// The problem or the question has changed: any run is abandoned, and the answer no longer counts as current.
    void outdate(std::optional<Message> refusal = {});

    void clear();

    bool isSolving() const { return solving_; }
    std::optional<double> progress() const { return progress_; }
    /// Why the last question got no answer.
    const std::optional<Message>& refusal() const { return refusal_; }

    /// The latest answer, which may be to an earlier problem or question. Null if there is none.
    const std::shared_ptr<const Answer>& answer() const { return answer_; }
    bool isStale() const { return stale_; }
    /// The answer, unless it is stale.
    const Answer* current() const { return stale_ ? nullptr : answer_.get(); }

    const std::optional<Selection>& selection() const { return selection_; }
    const Selection* currentSelection() const { return !stale_ && !concealed_ && selection_ ? &*selection_ : nullptr; }
    /// The same, unless the answer has only its points.
    const Selection* currentSolution() const {
        return currentSelection() && answer_->result.solutions.areKept ? &*selection_ : nullptr;
    }
    void select(Location location);
    /// Moves by whole points, stopping at the ends.
    void moveSelection(int steps);
    /// How many solutions share the selected point.
    int solutionCount() const;
    /// Moves among those, round and round.
    void turnSolution(int steps);
    /// Handles the arrow keys, Page Up and Down, Home and End. False for any other key.
    bool moveSelectionByKey(int key);

    /// Whether runs from now on record their steps.
    void setRecording(bool recording) { recording_ = recording; }
    /// Null unless a step of the current answer is on show.
    const std::shared_ptr<const StepOverlay>& overlay() const { return overlay_; }
    void setOverlay(std::shared_ptr<const StepOverlay> overlay);

    /// While a student works the answer out, nothing counts as selected, and no view may give any of it away.
    void setConcealed(bool concealed);
    bool isConcealed() const { return concealed_; }
    /// The current answer, unless it is concealed.
    const Answer* onShow() const { return concealed_ ? nullptr : current(); }

signals:
    void concealmentChanged();
    void overlayChanged();
    /// `select` has been called, even if for the location that was selected already.
    void chosen(const paretoscope::Location& location);
    /// The answer, its staleness, the refusal or the state of the run has changed.
    void answerChanged();
    void selectionChanged();
    void finished();

private:
    void show(std::shared_ptr<const Answer> answer, bool last);
    void refuse(Message reason);

    std::shared_ptr<const Answer> answer_;
    std::optional<Selection> selection_;
    /// The values that the user last chose, which each new frontier's selection stays near.
    std::vector<double> wanted_;
    std::vector<Objective> wantedOf_;
    bool wantedBlend_ = false;
    bool chosenInThisRun_ = false;
    std::optional<Message> refusal_;
    std::optional<double> progress_;
    std::shared_ptr<const StepOverlay> overlay_;
    bool recording_ = false;
    bool concealed_ = false;
    bool solving_ = false;
    bool stale_ = false;
    Job job_;
};

} // namespace paretoscope
