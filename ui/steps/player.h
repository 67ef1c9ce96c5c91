#pragma once

#include "ui/document/document.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {

class ExactLesson;
class Practice;

/// Which step of the current answer is on show, or the practice in its place. It hands the pictures their overlay,
/// and keeps the selection and the step together.
class Player : public QObject {
    Q_OBJECT

public:
    Player(Document& document, QObject* parent);
    ~Player() override;

    /// While it is active, runs record their steps.
    void setActive(bool active);
    bool isActive() const { return active_; }
    /// Null while there are no steps to show.
    Lesson* lesson() const { return lesson_.get(); }
    const Page& page() const { return page_; }
    int index() const { return index_; }
    /// In a replay, each move has a page.
    int pageCount() const;

    void goTo(int index);
    void stepBy(int pages) { goTo(index_ + pages); }
    /// To the step that reaches the next vertex, or with -1 the one before.
    void goToVertex(int direction);
    bool isPlaying() const { return beat_.isActive(); }
    void setPlaying(bool playing);
    void setSpeed(double stepsPerSecond);

    const PageStyle& style() const { return style_; }
    void setStyle(const PageStyle& style);

    bool canPractise() const;
    /// Null unless the lesson is of a tableau or a tree in fractions.
    ExactLesson* exactLesson() const;
    /// Null unless the student is taking the steps, or an attempt is being replayed.
    Practice* practice() const { return practice_.get(); }
    /// Whether the student is, and so the pages cannot be turned.
    bool isPractising() const { return practice_ && mode_ != Mode::replay; }
    enum class Mode { lesson, practice, freePivots, replay };
    Mode mode() const { return mode_; }
    /// Practice starts from the step on show; or, if there are no steps yet, once there are.
    void setMode(Mode mode);
    void practise(const std::function<void(Practice&)>& act);
    /// The project is an exercise or holds an attempt. Its practice is saved with it, and goes on where it was left.
    bool isHomework() const { return document_.notebook().isExercise || document_.notebook().attempt; }
    /// Whether there are scored moves that a change of the method or the notation would throw away.
    bool hasMovesAtStake() const;
    bool typesTableaus() const;
    /// It is remembered, and starts any practice again.
    void setTypesTableaus(bool types);
    /// Goes to the pivots of the variation, once there are any.
    void showVariation();

signals:
    void changed();

private:
    void followAnswer();
    void followPickedArc();
    void show(bool glides = false);
    /// Makes the practice that the mode calls for, or falls back on the lesson.
    void startMode();
    void startPractice();
    void keepAttempt();

    Document& document_;
    std::unique_ptr<Lesson> lesson_;
    std::unique_ptr<Practice> practice_;
    Page page_;
    PageStyle style_;
    int index_ = 0;
    int stepsPerBeat_ = 1;
    bool active_ = false;
    Mode mode_ = Mode::lesson;
    bool wantsVariation_ = false;
    bool isJustOpened_ = false;
    /// The last attempt, and what its moves rest on: the problem's fingerprint and the settings.
    using Footing = std::pair<std::string, Settings>;
    std::optional<Attempt> kept_;
    Footing footing_;
    bool selecting_ = false;
    bool choseNumbers_ = false;
    QTimer beat_;
};

} // namespace paretoscope
