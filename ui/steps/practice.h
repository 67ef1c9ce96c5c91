#pragma once

#include "ui/steps/exact_lesson.h"

namespace paretoscope {

/// The student makes the pivots: first what enters, then what leaves. A wrong choice is explained, and can be taken.
class Practice {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Practice)

public:
    enum class Verdict { none, right, wrong };

    /// From the state of one of the lesson's pages.
    Practice(ExactLesson& lesson, int index);

    Page page();
    Verdict verdict() const { return verdict_; }

    bool wantsLeaving() const { return turns_.back().entering >= 0; }
    bool isFinished() const { return turns_.back().finished; }

    /// `noVariable` claims that nothing enters, or that nothing blocks.
    void choose(int variable);
    /// Of an arc's links, the one that a click on it means now.
    int linkOf(int arc);
    bool canInsist() const { return offered_.has_value(); }
    /// Goes on with the last wrong choice.
    void insist();
    bool canUndo() const { return turns_.size() > 1; }
    void undo();
    /// First the rule with its figures, then the answer.
    void hint();

private:
    struct Turn {
        BasisState state;
        int entering = -1;
        bool strayed = false; ///< a wrong choice led here
        bool finished = false;
        int reached = 0; ///< the vertices that the student has come to
    };

    void chooseEntering(const PricedBasis& now, int variable);
    void chooseLeaving(const PricedBasis& now, int variable);
    void accept(Turn next, QStringList why);
    void reject(const QString& why, std::optional<Turn> anyway = {});
    QString whyNot(const PricedBasis& now, const Entering& chosen) const;
    QString whereThisIs(const PricedBasis& now) const;
    int pointsReached(const PricedBasis& now) const;

    ExactLesson& lesson_;
    std::vector<Turn> turns_;
    std::optional<Turn> offered_;
    QStringList feedback_;
    Verdict verdict_ = Verdict::none;
    int hints_ = 0;
};

} // namespace paretoscope
