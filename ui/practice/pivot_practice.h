#pragma once

#include "ui/lessons/exact_lesson.h"
#include "ui/practice/practice.h"

#include <map>

namespace paretoscope {

/// The student makes the pivots: what enters and what leaves, and if asked, the next tableau. A wrong choice is
/// explained, and can be taken.
class PivotPractice : public Practice {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PivotPractice)
public:
    PivotPractice(ExactLesson& lesson, int index);

    bool isFinished() const override { return turns_.back().finished; }
    /// The dual simplex asks for that first.
    bool wantsLeaving() const { return turns_.back().isDual ? turns_.back().leaving < 0 : turns_.back().entering >= 0; }
    void click(const Sheet::Cell& cell) override;
    void clickArc(int arc) override;
    QString noneTitle() const override;
    bool canInsist() const override { return offered_.has_value(); }

private:
    struct Turn {
        BasisState state;
        int entering = -1;
        bool strayed = false; ///< a wrong choice led here
        bool finished = false;
        int reached = 0; ///< the vertices that the student has come to
        bool isDual = false;
        int leaving = -1;
        bool isTyped = false; ///< its tableau is yet to be filled in
        int allocation = -1;  ///< the page of the first plan whose cell is asked for
    };

    int depth() const override { return static_cast<int>(turns_.size()) - 1; }
    int usualDepth() const override;
    Page question() override;
    void onChoose(int variable) override;
    QString onHint(bool outright) override;
    void onInsist() override { advance(*offered_); }
    void onUndo() override;

    void chooseAllocation(int link);
    void chooseEntering(const PricedBasis& now, int variable);
    void chooseLeaving(const PricedBasis& now, int variable);
    void advance(Turn next);
    void accept(Turn next, QStringList why);
    /// The same for the choice that completes a pivot.
    void acceptPivot(const PricedBasis& now, const Move& move, QStringList why);
    void reject(const QString& why, std::optional<Turn> anyway = {});
    QString whyNot(const PricedBasis& now, const Entering& chosen) const;
    QString whereThisIs(const PricedBasis& now) const;
    int pointsReached(const PricedBasis& now) const;

    // In dual_practice.cpp.
    void chooseDualLeaving(const PricedBasis& now, int variable);
    void chooseDualEntering(const PricedBasis& now, int variable);
    QString dualHint(const PricedBasis& now, bool outright) const;

    // In typing_practice.cpp.
    /// The table of the present turn, whole.
    Sheet sheetToType() const;
    Page typingPage() const;
    void onType(int row, int column, const QString& typed) override;
    QString typingHint(bool outright);
    void fillIn(const Sheet& sheet, int row, int column);

    ExactLesson& lesson_;
    int firstPage_;
    std::vector<Turn> turns_;
    std::optional<Turn> offered_;
    /// By row and column: an empty text once it is right, and until then the last try.
    std::map<std::pair<int, int>, QString> typed_;
};

} // namespace paretoscope
