#pragma once

#include "core/model/notebook.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {

/// The student takes the steps. Every move is noted, so that an attempt can be replayed to the same score.
class Practice {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Practice)
public:
    enum class Verdict { none, right, wrong };
    struct Score {
        int right = 0; ///< at the first try, and without a hint
        int asked = 0;
        int whole = 0; ///< with those that an unfinished attempt has left out
        int hints = 0;
        int percent = 0; ///< what an unfinished attempt has left out counts as wrong
    };

    static bool suits(Lesson& lesson);
    /// After the attempt's moves, from one of the lesson's pages. The lesson must suit, and outlive it.
    static std::unique_ptr<Practice> of(Lesson& lesson, const Attempt& attempt);
    virtual ~Practice() = default;

    Page page();
    Verdict verdict() const { return verdict_; }
    const Attempt& attempt() const { return attempt_; }
    Score score() const;
    /// Free pivoting has nothing to get right, and nothing to hide.
    virtual bool isScored() const { return true; }
    virtual bool isFinished() const = 0;

    /// A variable or one of a quiz's choices. `noVariable` claims that there is none.
    void choose(int choice);
    virtual void click(const Sheet::Cell& cell) { choose(cell.asEntering >= 0 ? cell.asEntering : ignored); }
    virtual void clickArc(int) {}
    /// Into a blank of the page.
    void type(int row, int column, const QString& typed);
    /// First the rule, then the answer.
    void hint();
    /// Goes on with the last wrong choice.
    void insist();
    void undo();
    /// Notes that the student has left practice before its end, and so could see the answer.
    void peek();
    bool hasPeeked() const { return std::ranges::count(attempt_.moves, "peek") > 0; }

    /// What choosing `noVariable` is called now; empty where that means nothing.
    virtual QString noneTitle() const { return {}; }
    virtual bool canInsist() const { return false; }
    bool canUndo() const { return depth() > 0; }

protected:
    static constexpr int ignored = -2;

    /// How many choices lie behind, and about how many the lesson's own way takes.
    virtual int depth() const = 0;
    virtual int usualDepth() const = 0;
    /// With the question, but without the feedback.
    virtual Page question() = 0;
    virtual void onChoose(int choice) = 0;
    virtual void onType(int, int, const QString&) {}
    virtual QString onHint(bool outright) = 0;
    virtual void onInsist() {}
    virtual void onUndo() = 0;

    /// Call these before going on to the next choice. A wrong answer spoils the present one for good.
    void tell(Verdict verdict, QStringList feedback);
    void settle() { hintsHere_ = 0; }
    /// For a right answer to a quiz, which may tie with the lesson's own.
    static QString praiseFor(const Quiz& quiz, int choice);
    int hintsHere() const { return hintsHere_; }

    Attempt attempt_;

private:
    void replay(const std::string& move);
    void spoil();

    QStringList feedback_;
    Verdict verdict_ = Verdict::none;
    std::vector<bool> spoilt_; ///< by depth
    int hintsHere_ = 0;
    int hints_ = 0;
};

} // namespace paretoscope
