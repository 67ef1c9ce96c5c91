#include "ui/steps/player.h"

#include "ui/steps/practice.h"

#include <QScopedValueRollback>

namespace paretoscope {

Player::Player(Document& document, QObject* parent) : QObject(parent), document_(document) {
    setSpeed(0.5);
    connect(&beat_, &QTimer::timeout, this, [this] { stepBy(stepsPerBeat_); });
    connect(&document, &Document::opened, this, [this] {
        index_ = 0;
        wantsPractice_ = false;
    });
    connect(&document, &Document::pickedChanged, this, &Player::followPickedArc, Qt::QueuedConnection);
    connect(&document.exploration(), &Exploration::answerChanged, this, &Player::followAnswer);
    connect(&document.exploration(), &Exploration::chosen, this, [this](const Location& location) {
        if (lesson_ && !selecting_ && !practice_) {
            const QScopedValueRollback guard(selecting_, true);
            goTo(lesson_->frontier.points[location.point].step);
        }
    });
}

Player::~Player() = default;

void Player::setActive(bool active) {
    if (std::exchange(active_, active) == active)
        return;
    Exploration& exploration = document_.exploration();
    exploration.setRecording(active);
    const Answer* answer = exploration.current();
    if (active && (exploration.isSolving() || (answer && !answer->result.steps && !document_.live().isSlow())))
        document_.solve();
    followAnswer();
}

void Player::followAnswer() {
    const Exploration& exploration = document_.exploration();
    const std::shared_ptr<const Answer> answer = active_ && exploration.current() ? exploration.answer() : nullptr;
    if (!lesson_ || lesson_->answer != answer) {
        beat_.stop();
        practice_.reset();
        lesson_ = answer ? Lesson::of(answer, document_.settings().pivotRule) : nullptr;
        index_ = lesson_ ? std::min(index_, pageCount() - 1) : index_;
        if (lesson_ && !choseNumbers_)
            style_.decimals = lesson_->isUnwieldy();
        if (wantsPractice_ && canPractise())
            practice_ = std::make_unique<Practice>(static_cast<ExactLesson&>(*lesson_), index_ = 0);
    }
    show();
}

void Player::show(bool glides) {
    page_ = {};
    if (lesson_) {
        lesson_->style = style_;
        page_ = practice_ ? practice_->page() : lesson_->page(index_);
        page_.overlay.glides = glides;
        page_.overlay.page = index_;
    }
    document_.exploration().setOverlay(lesson_ ? std::make_shared<const StepOverlay>(page_.overlay) : nullptr);
    emit changed();
}

void Player::goTo(int index) {
    if (!lesson_ || practice_)
        return;
    const int before = std::exchange(index_, std::clamp(index, 0, pageCount() - 1));
    if (index_ == pageCount() - 1)
        beat_.stop();
    show(std::abs(index_ - before) == 1);
    if (!selecting_ && page_.overlay.pointsReached > 0) {
        const QScopedValueRollback guard(selecting_, true);
        document_.exploration().select({page_.overlay.pointsReached - 1});
    }
}

void Player::goToVertex(int direction) {
    if (!lesson_)
        return;
    int nearest = direction > 0 ? pageCount() - 1 : 0;
    for (const Point& point : lesson_->frontier.points)
        if (direction * (point.step - index_) > 0 && direction * (point.step - nearest) < 0)
            nearest = point.step;
    goTo(nearest);
}

void Player::setPlaying(bool playing) {
    if (!playing || !lesson_ || practice_) {
        beat_.stop();
    } else {
        if (index_ == pageCount() - 1)
            goTo(0);
        beat_.start();
    }
    emit changed();
}

void Player::setSpeed(double stepsPerSecond) {
    constexpr double mostBeatsPerSecond = 20;
    stepsPerBeat_ = std::max(1, qRound(stepsPerSecond / mostBeatsPerSecond));
    beat_.setInterval(qRound(1000 * stepsPerBeat_ / stepsPerSecond));
}

void Player::setStyle(const PageStyle& style) {
    choseNumbers_ = choseNumbers_ || style.decimals != style_.decimals;
    style_ = style;
    show();
}

bool Player::canPractise() const {
    return dynamic_cast<ExactLesson*>(lesson_.get()) != nullptr;
}

void Player::setPractising(bool practising) {
    wantsPractice_ = practising;
    beat_.stop();
    practice_.reset();
    // From the last page there would be nothing left to do.
    if (practising && canPractise())
        practice_ =
            std::make_unique<Practice>(static_cast<ExactLesson&>(*lesson_), index_ < pageCount() - 1 ? index_ : 0);
    show();
}

void Player::practise(const std::function<void(Practice&)>& act) {
    if (!practice_)
        return;
    act(*practice_);
    show(true);
}

void Player::followPickedArc() {
    const Items picked = document_.picked();
    if (!practice_ || !picked.nodes.empty() || picked.arcs.size() != 1)
        return;
    document_.setPicked({});
    if (const int link = practice_->linkOf(*picked.arcs.begin()); link >= 0)
        practise([link](Practice& practice) { practice.choose(link); });
}

} // namespace paretoscope
