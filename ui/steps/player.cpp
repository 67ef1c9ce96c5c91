#include "ui/steps/player.h"

#include "core/model/failure.h"
#include "core/question/fingerprint.h"
#include "ui/practice/free_pivoting.h"
#include "ui/practice/practice.h"

#include <QScopedValueRollback>
#include <QSettings>

namespace paretoscope {

Player::Player(Document& document, QObject* parent) : QObject(parent), document_(document) {
    setSpeed(0.5);
    connect(&beat_, &QTimer::timeout, this, [this] { stepBy(stepsPerBeat_); });
    connect(&document, &Document::opened, this, [this](const OpenRequest& request) {
        index_ = 0;
        wantsVariation_ = false;
        isJustOpened_ = true;
        kept_ = document_.notebook().attempt;
        mode_ = kept_ && request.replaysAttempt ? Mode::replay : isHomework() ? Mode::practice : Mode::lesson;
        show();
    });
    connect(&document, &Document::pickedChanged, this, &Player::followPickedArc, Qt::QueuedConnection);
    connect(&document.exploration(), &Exploration::answerChanged, this, &Player::followAnswer);
    connect(&document.exploration(), &Exploration::chosen, this, [this](const Location& location) {
        if (lesson_ && !selecting_ && !practice_) {
            const QScopedValueRollback guard(selecting_, true);
            goTo(lesson_->pageOfPoint(location.point));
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
        lesson_ = answer ? Lesson::of(answer, document_.request()) : nullptr;
        if (lesson_) {
            style_.decimals = choseNumbers_ ? style_.decimals : lesson_->prefersDecimals();
            index_ = mode_ == Mode::lesson ? std::min(index_, pageCount() - 1) : 0;
            startMode();
        }
    }
    if (lesson_ && std::exchange(wantsVariation_, false))
        index_ = lesson_->pageOfVariation().value_or(index_);
    show();
}

int Player::pageCount() const {
    return !lesson_                ? 0
           : mode_ == Mode::replay ? static_cast<int>(document_.notebook().attempt->moves.size()) + 1
                                   : lesson_->pageCount();
}

void Player::startPractice() {
    const Footing now{fingerprintOf(*lesson_->answer->problem, document_.question()), document_.settings()};
    const bool isFirst = std::exchange(isJustOpened_, false);
    if (std::exchange(footing_, now) != now && !isFirst)
        kept_.reset();
    const Attempt attempt = kept_.value_or(Attempt{.firstPage = index_, .typesTableaus = typesTableaus()});
    if (const std::optional<Message> failure = failureOf([&] { practice_ = Practice::of(*lesson_, attempt); })) {
        kept_.reset();
        emit document_.editRefused(*failure);
    } else if (isFirst && practice_->isFinished()) {
        mode_ = Mode::replay;
        kept_.reset();
    }
}

void Player::keepAttempt() {
    kept_ = practice_->attempt();
    if (isHomework())
        document_.keepAttempt(*kept_);
}

bool Player::hasMovesAtStake() const {
    return mode_ == Mode::practice && practice_ && !practice_->attempt().moves.empty();
}

void Player::startMode() {
    practice_.reset();
    if (!lesson_)
        return;
    if (mode_ == Mode::freePivots && exactLesson() && !exactLesson()->tree()) {
        practice_ = std::make_unique<FreePivoting>(*exactLesson(), std::min(index_, exactLesson()->pageCount() - 1));
    } else if (mode_ == Mode::practice && canPractise()) {
        startPractice();
    }
    if (mode_ == Mode::replay && canPractise()) {
        Attempt soFar = *document_.notebook().attempt;
        soFar.moves.resize(index_);
        if (const std::optional<Message> failure = failureOf([&] { practice_ = Practice::of(*lesson_, soFar); }))
            emit document_.editRefused(*failure);
    }
    if (!practice_) {
        mode_ = Mode::lesson;
        index_ = std::min(index_, pageCount() - 1);
    }
}

void Player::show(bool glides) {
    page_ = {};
    if (lesson_) {
        lesson_->style = lesson_->method().style = style_;
        page_ = practice_ ? practice_->page() : lesson_->page(index_);
        page_.overlay.glides = glides;
        page_.overlay.page = index_;
    }
    Exploration& exploration = document_.exploration();
    const bool awaitsSteps = !lesson_ && !exploration.refusal() && (!exploration.current() || exploration.isSolving());
    exploration.setOverlay(lesson_ ? std::make_shared<const StepOverlay>(page_.overlay) : nullptr);
    exploration.setConcealed(active_ && mode_ == Mode::practice &&
                             (practice_ ? !practice_->isFinished() : awaitsSteps));
    emit changed();
}

void Player::goTo(int index) {
    if (!lesson_ || isPractising())
        return;
    const int before = std::exchange(index_, std::clamp(index, 0, pageCount() - 1));
    if (index_ == pageCount() - 1)
        beat_.stop();
    if (mode_ == Mode::replay)
        startMode();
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
    for (int point = 0; !practice_ && point < lesson_->frontier.pointCount(); ++point)
        if (const int page = lesson_->pageOfPoint(point);
            direction * (page - index_) > 0 && direction * (page - nearest) < 0)
            nearest = page;
    goTo(nearest);
}

void Player::setPlaying(bool playing) {
    if (!playing || !lesson_ || isPractising()) {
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
    return lesson_ && Practice::suits(*lesson_);
}

ExactLesson* Player::exactLesson() const {
    return lesson_ ? dynamic_cast<ExactLesson*>(&lesson_->method()) : nullptr;
}

void Player::setMode(Mode mode) {
    if (mode_ == Mode::practice && mode != mode_ && practice_) {
        if (isHomework() && !practice_->isFinished()) {
            practice_->peek();
            keepAttempt();
        } else {
            kept_.reset();
        }
    }
    if (mode == Mode::replay || mode_ == Mode::replay)
        index_ = 0;
    mode_ = mode;
    beat_.stop();
    startMode();
    show();
}

bool Player::typesTableaus() const {
    return QSettings().value("practice/typesTableaus").toBool();
}

void Player::setTypesTableaus(bool types) {
    QSettings().setValue("practice/typesTableaus", types);
    setMode(mode_);
}

void Player::showVariation() {
    setMode(Mode::lesson);
    wantsVariation_ = true;
    followAnswer();
}

void Player::practise(const std::function<void(Practice&)>& act) {
    if (!isPractising())
        return;
    act(*practice_);
    if (hasMovesAtStake())
        keepAttempt();
    show(true);
}

void Player::followPickedArc() {
    const Items picked = document_.picked();
    if (!isPractising() || !picked.nodes.empty() || picked.arcs.size() != 1)
        return;
    document_.setPicked({});
    practise([&](Practice& practice) { practice.clickArc(*picked.arcs.begin()); });
}

} // namespace paretoscope
