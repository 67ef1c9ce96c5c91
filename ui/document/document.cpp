#include "ui/document/document.h"

#include "core/editing/guess.h"
#include "core/model/failure.h"
#include "core/model/indexed_model.h"
#include "ui/document/patch.h"
#include "ui/document/question_edits.h"
#include "ui/document/remembered_course.h"

#include <QFileInfo>

#include <algorithm>

namespace paretoscope {
namespace {

bool sameButForPosition(Node a, const Node& b) {
    a.position = b.position;
    return a == b;
}

} // namespace

Document::Document() {
    connect(&live_, &LiveSolver::due, this, &Document::solve);
    connect(&exploration_, &Exploration::finished, this, &Document::followTrial, Qt::QueuedConnection);
    connect(&history_, &QUndoStack::indexChanged, this, &Document::savingStateChanged);
    connect(this, &Document::pickedChanged, this, [this] {
        choosing_.watch({picked_.arcs.begin(), picked_.arcs.end()});
    });
}

void Document::open(const OpenRequest& request) {
    reader_.start([this, request](const std::stop_token& stop, const Job::Report& report) {
        const std::optional<Message> failure = failureOf([&] {
            report(
                [this, request, loaded = std::make_shared<Opened>(load(request, stop))] { adopt(request, *loaded); });
        });
        if (failure)
            report([this, request, failure] {
                setOpening(false);
                emit openFailed(request, *failure);
            });
    });
    setOpening(true);
}

void Document::adopt(const OpenRequest& request, Opened& loaded) {
    ++openings_;
    trial_.reset();
    textReader_.abandon();
    readingText_ = solveAfterReading_ = translatesSlowly_ = false;
    exploration_.clear();
    problem_ = loaded.answer ? loaded.answer->problem : std::make_shared<const Problem>(std::move(loaded.problem));
    openedPaths_ = request.recoveredFor ? QStringList() : loaded.paths;
    const Network* read = network();
    // Of several files, the one with the arcs gives the name.
    const QString ofArcs = read && !read->arcs.empty() ? QFile::decodeName(read->placeOf(0).file.c_str()) : QString();
    // A sheet goes by its workbook's name, with its own in brackets.
    const auto given = std::ranges::find_if(
        loaded.paths, [&](const QString& own) { return ofArcs == own || ofArcs.startsWith(own + u'['); });
    const QString path = given != loaded.paths.end() ? *given : loaded.paths.value(0);
    name_ = !request.name.isEmpty() ? request.name
            : path.startsWith(u':') ? text(loaded.title)
                                    : QFileInfo(path).fileName();
    const bool ownFile =
        loaded.isProjectFile && path.endsWith(u".pscope", Qt::CaseInsensitive) && !path.startsWith(u':');
    savePath_ = request.recoveredFor.value_or(ownFile ? QFileInfo(path).absoluteFilePath() : QString());
    request_ = loaded.request;
    request_.settings.course = request_.settings.course.filledFrom(rememberedCourse());
    objectiveChoice_ = program() ? choiceAmong(*problem_, request_.question.objectives) : std::vector<std::string>();
    picked_ = {};
    title_ = loaded.title;
    description_ = loaded.description;
    notes_ = loaded.notes;
    sourceWatch_.watch(loaded.source);
    choosing_.change(
        [&](Marks& marks) { marks = {.notebook = std::make_shared<const Notebook>(std::move(loaded.notebook))}; });
    {
        const QSignalBlocker notYet(this);
        history_.clear();
    }
    if (request.recoveredFor)
        history_.resetClean();
    emit opened(request);
    emit questionChanged();
    emit pickedChanged();
    emit notebookChanged();
    emit savingStateChanged();
    if (loaded.answer) {
        live_.expectRunsOf(loaded.answer->result.stats.seconds);
        exploration_.adopt(loaded.answer);
    } else {
        solve();
    }
    setOpening(false);
}

void Document::setOpening(bool opening) {
    opening_ = opening;
    emit openingChanged();
}

void Document::stop() {
    if (!opening_)
        return readingText_ ? textReader_.stop() : exploration_.stop();
    reader_.abandon();
    setOpening(false);
}

void Document::solve() {
    if (!readingText_ && program() && program()->flaw && program()->flaw->code == Code::stopped)
        showText(0, textOf(0));
    solveAfterReading_ = readingText_;
    if (problem_ && !readingText_)
        exploration_.solve(problem_, request_);
}

void Document::solveWithin(const Limits& limits) {
    Request request = request_;
    request.question.limits =
        limits.empty() ? std::vector<std::string>() : spellLimits(exploration_.answer()->frontier().objectives, limits);
    fitMethod(*problem_, request);
    const bool isNew = request != request_;
    setRequest(request);
    if (!isNew || !live_.isOn())
        solve();
}

void Document::setRequest(Request request) {
    if (request == request_)
        return;
    if (request.question.limits == question().limits)
        dropStrayLimits(*problem_, question().objectives, request.question);
    request.question.endsFollowEdits = false;
    auto swap = [this, other = request_]() mutable { showRequest(std::exchange(other, request_)); };
    showRequest(request);
    history_.record(tr("Change Question"), History::Subject::question, std::move(swap));
}

void Document::showRequest(const Request& request) {
    if (program() && request.question.objectives != question().objectives)
        objectiveChoice_ = choiceAmong(*problem_, request.question.objectives);
    request_ = request;
    exploration_.outdate();
    emit questionChanged();
    if (live_.isOn())
        solve();
}

void Document::setEnd(std::string Question::*end, const std::string& name) {
    Question question = request_.question;
    std::string& other = end == &Question::from ? question.to : question.from;
    // Picking the other end turns the question round.
    if (other == name ||
        (network() && network()->findNode(name) >= 0 && network()->findNode(name) == network()->findNode(other)))
        other = question.*end;
    question.*end = name;
    question.endsFollowEdits = request_.question.endsFollowEdits = false;
    Request request{completeQuestion(*problem_, question), settings()};
    if (const Kind kind = kindOf(*problem_, request.question); kind != kindOf(*problem_, this->question()))
        fitToKind(*problem_, request, kind);
    setRequest(request);
}

bool Document::attempt(const std::function<void()>& work) {
    const std::optional<Message> failure = failureOf(work);
    if (failure)
        emit editRefused(*failure);
    return !failure;
}

bool Document::edit(const QString& title, const std::function<void(NetworkEdit&)>& change) {
    NetworkState next{*problem_, request_, {}};
    NetworkEdit edit{{std::get<Network>(next.problem), next.request.question}, picked_};
    const auto changeAndFollow = [&] {
        change(edit);
        Question& asked = next.request.question;
        // Whoever marks the first supply, or adds the first demand, wants to see it flow.
        const bool gainsDemands = network()->demands.empty() && !edit.network.demands.empty();
        if (gainsDemands || (!network()->forcesFlow() && edit.network.forcesFlow())) {
            asked.from = asked.to = {};
            asked.amount.reset();
            fitToKind(next.problem, next.request, kindOf(next.problem, asked));
        }
        edit.mendQuestion();
        if (const Kind kind = kindOf(next.problem, asked); kind != kindOf(*problem_, question()))
            fitToKind(next.problem, next.request, kind);
    };
    if (!attempt(changeAndFollow))
        return false;
    dropStrayLimits(next.problem, question().objectives, next.request.question);
    edit.network.files.clear(); // a message must not blame a line that says something else
    next.picked = edit.picked;

    NetworkPatch patch(edit.network, *network());
    if (patch.empty() && next.request == request_) {
        setPicked(next.picked);
        return true;
    }
    const bool changesAnswer = next.request != request_ || !patch.touchesOnlyNodes() ||
                               !std::ranges::equal(edit.network.nodes, network()->nodes, sameButForPosition) ||
                               dependsOnPositions(*problem_, request_.question);
    auto swap = [this, changesAnswer, patch = std::move(patch), request = request_, picked = picked_,
                 rearranges = edit.rearranges, notes = edit.notes ? std::optional(notes_) : std::nullopt]() mutable {
        if (notes)
            notes->swap(notes_);
        NetworkState other{*problem_, std::exchange(request, request_), std::exchange(picked, picked_)};
        patch.swapIn(std::get<Network>(other.problem));
        showNetwork(std::move(other), changesAnswer, rearranges);
    };
    showNetwork(std::move(next), changesAnswer, edit.rearranges);
    history_.record(title, History::Subject::problem, std::move(swap));
    return true;
}

void Document::showNetwork(NetworkState state, bool changesAnswer, bool rearranged) {
    // First, so that no view pairs the new network with the old answer.
    if (changesAnswer)
        live_.edited();
    trial_.reset();
    problem_ = std::make_shared<const Problem>(std::move(state.problem));
    request_ = std::move(state.request);
    picked_ = std::move(state.picked);
    emit edited(rearranged);
    emit questionChanged();
    emit pickedChanged();
}

void Document::editNotebook(const QString& title, const std::function<void(Notebook&)>& change) {
    Notebook next = notebook();
    change(next);
    if (next == notebook())
        return;
    // How things are shown is no work that could be lost, but a picture is.
    const bool isOfLooks = next.figure != notebook().figure ||
                           (next.drawing != notebook().drawing && next.drawing.picture == notebook().drawing.picture);
    const History::Subject subject = isOfLooks ? History::Subject::question : History::Subject::problem;
    auto swap = [this, other = std::make_shared<const Notebook>(std::move(next))]() mutable {
        choosing_.change([&](Marks& marks) { marks.notebook.swap(other); });
        emit notebookChanged();
    };
    swap();
    history_.record(title, subject, std::move(swap));
}

void Document::keepAttempt(const Attempt& attempt) {
    Notebook next = notebook();
    if (std::exchange(next.attempt, attempt) == attempt)
        return;
    choosing_.change([&](Marks& marks) { marks.notebook = std::make_shared<const Notebook>(std::move(next)); });
    history_.resetClean();
    emit savingStateChanged();
}

void Document::setPicked(Items picked) {
    if (picked == picked_)
        return;
    picked_ = std::move(picked);
    emit pickedChanged();
}

bool Document::hasUnsavedWork() const {
    return !history_.isClean() && (!savePath_.isEmpty() || history_.cleanIndex() != 0 || history_.hasChangedProblem());
}

void Document::markSaved(const Snapshot& saved, const QString& path) {
    if (saved.opening != openings_)
        return;
    savePath_ = path;
    name_ = QFileInfo(path).fileName();
    const auto* written = std::get_if<Program>(saved.problem.get());
    const bool sameProblem = saved.problem == problem_ ||
                             (written && program() && written->text == program()->text &&
                              (model() ? written->model && written->model->files == model()->files : !written->model));
    if (sameProblem && saved.request == request_ && *saved.notebook == notebook())
        history_.setClean();
    else
        history_.resetClean();
    request_.question.endsFollowEdits = false;
    emit savingStateChanged();
}

} // namespace paretoscope
