#include "ui/document/live_solver.h"

namespace paretoscope {

LiveSolver::LiveSolver(Exploration& exploration) : exploration_(exploration) {
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &LiveSolver::due);
    connect(&exploration, &Exploration::answerChanged, this, &LiveSolver::watchRun);
}

void LiveSolver::setOn(bool on) {
    if (on == on_)
        return;
    on_ = on;
    emit switched();
    if (on && exploration_.isStale() && !exploration_.isSolving())
        emit due();
}

void LiveSolver::edited() {
    slow_ = slow_ || (run_.isValid() && run_.hasExpired(slowMilliseconds));
    if (on_ && !slow_)
        pause_.start();
    exploration_.outdate();
}

void LiveSolver::watchRun() {
    if (exploration_.isSolving()) {
        pause_.stop();
        if (exploration_.isStale())
            run_.start();
    } else if (run_.isValid()) {
        // A run that was cut short proves only that it is slow, never that it is quick.
        const bool finished = exploration_.current() && exploration_.current()->result.status != Status::partial;
        slow_ = run_.hasExpired(slowMilliseconds) || (slow_ && !finished);
        run_.invalidate();
    }
}

} // namespace paretoscope
