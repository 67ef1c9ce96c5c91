#include "ui/document/document.h"

// Trying out ends of the question while they are dragged.
namespace paretoscope {

void Document::tryEnd(std::string Question::*end, const std::string& name) {
    if (!trial_)
        trial_ = Trial{request_, request_};
    trial_->latest.question.*end = name;
    followTrial();
}

/// A run is let finish, or a quick hand would never see an answer.
void Document::followTrial() {
    if (trial_ && trial_->latest != request_ && !exploration_.isSolving())
        showRequest(trial_->latest);
}

void Document::finishTrial(bool keeps) {
    if (!trial_)
        return;
    const Trial trial = *std::exchange(trial_, std::nullopt);
    if (keeps && trial.latest != trial.before) {
        request_ = trial.before;
        setRequest(trial.latest);
    } else if (request_ != trial.before) {
        showRequest(trial.before);
    }
}

} // namespace paretoscope
