#pragma once

#include "ui/document/exploration.h"

#include <QElapsedTimer>
#include <QTimer>

namespace paretoscope {

/// Decides when an edit is followed by a new run: after a short pause, unless that is switched off or runs are slow.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    static constexpr int pauseMilliseconds = 200;
    static constexpr int slowMilliseconds = 2000;

    explicit LiveSolver(Exploration& exploration);

    bool isOn() const { return on_; }
    void setOn(bool on);
    /// The last run took too long to repeat after each edit.
    bool isSlow() const { return slow_; }
    /// For a run that was made elsewhere.
    void expectRunsOf(double seconds) { slow_ = 1000 * seconds > slowMilliseconds; }
    bool isWaiting() const { return pause_.isActive(); }

    /// Outdates the answer, and starts the pause if a run is to follow.
    void edited();

signals:
    void due();
    void switched();

private:
    void watchRun();

    Exploration& exploration_;
    QTimer pause_;
    QElapsedTimer run_;
    bool on_ = true;
    bool slow_ = false;
};

} // namespace paretoscope
