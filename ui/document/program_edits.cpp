// Editing a document's program: its text, or the files of its model.

#include "core/io/mathprog/mathprog.h"
#include "core/io/mathprog/tokens.h"
#include "core/io/programs/lp.h"
#include "core/model/failure.h"
#include "ui/document/document.h"
#include "ui/document/memory_limit.h"
#include "ui/document/question_edits.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace paretoscope {
namespace {

/// A translation that takes no longer is waited for, so that the views need not go blank in between.
constexpr double secondsWaited = 0.08;

Message stillBeingRead() {
    return makeMessage(Code::stopped, {}, Core::tr("the text is still being read"));
}

bool hasLongText(const IndexedModel& model) {
    return std::ranges::any_of(model.files,
                               [](const ModelFile& file) { return file.text.size() > Document::longText; });
}

} // namespace

const std::string& Document::textOf(int file) const {
    return model() ? model()->files[file].text : program()->text;
}

bool Document::editText(const QString& title, const std::function<std::string(const Program&)>& rewrite) {
    std::string text;
    if (!attempt([&] { text = rewrite(*program()); }))
        return false;
    editFile(title, 0, std::move(text));
    return true;
}

void Document::editFile(const QString& title, int file, std::string text, bool continues) {
    if (text == textOf(file))
        return;
    const std::shared_ptr<const Problem> keptAlive = problem_;
    const std::string& before = textOf(file);
    showText(file, std::move(text));
    history_.recordText({title, file, continues, [this, file]() -> const std::string& { return textOf(file); },
                         [this, file](std::string other) { showText(file, std::move(other)); }},
                        before);
}

void Document::replaceModel(const QString& title, IndexedModel revised) {
    if (revised.files == model()->files)
        return;
    auto swap = [this, other = std::move(revised)]() mutable { showModel(std::exchange(other, *model())); };
    swap();
    history_.record(title, History::Subject::problem, std::move(swap));
}

void Document::showText(int file, std::string text) {
    std::vector<Message> notes;
    // What is typed or pasted may be in either language. A model from files stays one.
    const bool isTyped = !model() || (model()->files.size() == 1 && model()->files[0].name.empty());
    if (!isTyped || mathprog::looksLikeModel(text) || (model() && programOfText(text, notes).flaw)) {
        IndexedModel edited = model() ? *model() : IndexedModel{{ModelFile()}};
        edited.files[file].text = std::move(text);
        return showModel(std::move(edited));
    }
    beginReading();
    if (text.size() > longText)
        return readInBackground({{}, {}, {}, std::move(text), stillBeingRead()},
                                [](const Program& unread, std::vector<Message>& found, const std::stop_token& stop) {
                                    return programOfText(unread.text, found, stop);
                                });
    notes.clear();
    Program read = programOfText(std::move(text), notes);
    showProgram(std::move(read), std::move(notes));
}

void Document::showModel(IndexedModel edited) {
    beginReading();
    if (edited.folder.empty() && !savePath_.isEmpty())
        edited.folder = QFile::encodeName(QFileInfo(savePath_).absolutePath()).toStdString();
    std::vector<Message> notes;
    Program read;
    if (!translatesSlowly_ && !hasLongText(edited) &&
        !failureOf([&] { read = programOfModel(edited, notes, {}, {.timeLimit = secondsWaited}); }))
        return showProgram(std::move(read), std::move(notes));
    readInBackground(untranslated(std::move(edited), stillBeingRead()),
                     [](const Program& unread, std::vector<Message>& found, const std::stop_token& stop) {
                         return programOfModel(*unread.model, found, stop, {.memoryLimit = chosenMemoryLimit()});
                     });
}

void Document::beginReading() {
    textReader_.abandon();
    live_.edited();
    readingText_ = solveAfterReading_ = false;
}

void Document::readInBackground(
    Program unread, std::function<Program(const Program&, std::vector<Message>&, const std::stop_token&)> read) {
    readingText_ = true;
    showProgram(std::move(unread), {});
    textReader_.start(
        [this, read = std::move(read), shown = problem_](const std::stop_token& stop, const Job::Report& report) {
            QElapsedTimer clock;
            clock.start();
            std::vector<Message> found;
            const auto made = std::make_shared<Program>(std::get<Program>(*shown));
            if (const auto failure = failureOf([&] { *made = read(std::get<Program>(*shown), found, stop); }))
                made->flaw = failure;
            report([this, made, found, seconds = static_cast<double>(clock.elapsed()) / 1000] {
                const bool wasStopped = made->flaw && made->flaw->code == Code::stopped;
                readingText_ = false;
                translatesSlowly_ = made->flaw ? translatesSlowly_ : seconds > secondsWaited / 2;
                showProgram(std::move(*made), found);
                if (wasStopped)
                    exploration_.outdate(program()->flaw);
                else if (solveAfterReading_)
                    solve();
            });
        });
}

void Document::showProgram(Program read, std::vector<Message> notes) {
    problem_ = std::make_shared<const Problem>(std::move(read));
    notes_ = std::move(notes);
    if (!program()->flaw)
        dropStrayLimits(*problem_,
                        std::exchange(request_.question.objectives, objectivesFor(*problem_, objectiveChoice_)),
                        request_.question);
    emit edited(false);
    emit questionChanged();
}

} // namespace paretoscope
