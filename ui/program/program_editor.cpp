#include "ui/program/program_editor.h"

#include "core/io/mathprog/outline.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/document/patch.h"
#include "ui/program/code_edit.h"
#include "ui/program/lp_highlighter.h"
#include "ui/program/mathprog_highlighter.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QTabBar>

namespace paretoscope {
namespace {

constexpr std::size_t pieceBytes = 24'000;
constexpr std::size_t mostBytes = 30'000'000;
constexpr std::size_t longestLine = 50'000; // a line is laid out whole at each key
constexpr int mostRowsMarked = 300;

bool isEditable(std::string_view text) {
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find('\n', start), text.size());
        if (end - start > longestLine || end > mostBytes)
            return false;
    }
    return true;
}

/// The word that a place names, or else its line.
TextSpan spanOf(const Place& place, std::string_view text) {
    std::size_t start = 0;
    for (int line = 1; line < place.line && text.find('\n', start) != std::string_view::npos; ++line)
        start = text.find('\n', start) + 1;
    const std::size_t begin = std::min(text.size(), start + (place.length > 0 ? place.column : 0));
    const std::size_t end = std::min(text.size(), place.length > 0 ? begin + place.length : text.find('\n', start));
    return place.line > 0 ? TextSpan{static_cast<int>(begin), static_cast<int>(end)} : TextSpan{};
}

/// Which of its model's files has the flaw; -1 for none.
int fileBlamedIn(const Program& program) {
    const std::vector<ModelFile>& files = program.model->files;
    const auto blamed = std::ranges::find(files, program.flaw->place.file, &ModelFile::place);
    return blamed == files.end() ? -1 : static_cast<int>(blamed - files.begin());
}

QStringList declaredNames(const IndexedModel& model, const QString& start) {
    QStringList names;
    const mathprog::Script script(model.files[0].text, mathprog::Section::model);
    for (const auto& [name, declared] : mathprog::outlineOf(script))
        if (declared.kind != mathprog::Declared::Kind::constraint && text(name).startsWith(start, Qt::CaseInsensitive))
            names << text(name);
    return names;
}

} // namespace

ProgramEditor::ProgramEditor(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), files_(new QTabBar), edit_(new CodeEdit), explanation_(plainLabel()) {
    files_->setAccessibleName(tr("Files of the model"));
    files_->setShape(QTabBar::RoundedSouth);
    files_->setExpanding(false);
    files_->setDocumentMode(true);
    files_->setElideMode(Qt::ElideMiddle);
    files_->hide();
    edit_->setAccessibleName(tr("Text of the program"));
    edit_->namesStartingWith = [this](const QString& start) { return namesStartingWith(start); };
    setFocusProxy(edit_);
    explanation_->setObjectName("explanation");
    explanation_->setWordWrap(true);
    explanation_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    explanation_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(edit_, 1);
    layout->addWidget(explanation_);
    layout->addWidget(files_);

    for (QTimer* timer : {&loadTimer_, &handOverTimer_, &complaintTimer_})
        timer->setSingleShot(true);
    handOverTimer_.setInterval(400);
    complaintTimer_.setInterval(600); // nobody wants to hear that a line is unfinished while typing it
    connect(&loadTimer_, &QTimer::timeout, this, &ProgramEditor::loadSome);
    connect(&handOverTimer_, &QTimer::timeout, this, &ProgramEditor::handOver);
    connect(&complaintTimer_, &QTimer::timeout, this, &ProgramEditor::mark);
    connect(edit_, &QPlainTextEdit::textChanged, this, &ProgramEditor::typed);
    connect(&document, &Document::typingWanted, this, [this] {
        if (handOverTimer_.isActive())
            handOver();
    });
    connect(files_, &QTabBar::currentChanged, this, [this](int file) {
        if (handOverTimer_.isActive())
            handOver();
        file_ = file;
        reset();
    });
    connect(&document, &Document::opened, this, &ProgramEditor::begin);
    connect(&document, &Document::edited, this, &ProgramEditor::followDocument);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &ProgramEditor::mark);
    connect(&document.exploration(), &Exploration::overlayChanged, this, &ProgramEditor::mark);
}

void ProgramEditor::begin() {
    const IndexedModel* model = document_.model();
    file_ = model && document_.program()->flaw ? std::max(0, fileBlamedIn(*document_.program())) : 0;
    readable_ = document_.program() ? document_.problem() : nullptr;
    listFiles();
    reset();
}

bool ProgramEditor::listFiles() {
    const IndexedModel* model = document_.model();
    const int count = model ? static_cast<int>(model->files.size()) : 1;
    const QSignalBlocker notChosen(files_);
    while (files_->count() != count)
        files_->count() < count ? static_cast<void>(files_->addTab({})) : files_->removeTab(count);
    for (int file = 0; model && file < count; ++file) {
        const QString name = text(model->files[file].name).replace(u'&', QStringLiteral("&&"));
        files_->setTabText(file, name.isEmpty() ? tr("Model") : name);
    }
    files_->setVisible(count > 1);
    const bool isGone = file_ >= count;
    files_->setCurrentIndex(file_ = file_ < count ? file_ : 0);
    return isGone;
}

void ProgramEditor::chooseLanguage() {
    const IndexedModel* model = document_.model();
    const QScopedValueRollback guard(syncing_, true);
    showsModel_ = model != nullptr;
    edit_->hasLpNames = !showsModel_;
    delete highlighter_;
    if (model)
        highlighter_ = new MathProgHighlighter(edit_->document(), model->files[file_].role);
    else
        highlighter_ = new LpHighlighter(edit_->document());
}

void ProgramEditor::reset() {
    state_ = State::unloaded;
    handOverTimer_.stop();
    loadTimer_.stop();
    loadedBytes_ = 0;
    edit_->setExtraSelections({});
    edit_->clear();
    chooseLanguage();
    explanation_->hide();
    if (isVisible())
        loadSome();
}

void ProgramEditor::showEvent(QShowEvent*) {
    if (state_ == State::unloaded)
        loadSome();
}

void ProgramEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && highlighter_ && edit_->blockCount() < 5000) {
        const QScopedValueRollback guard(syncing_, true);
        highlighter_->rehighlight();
    }
    if (event->type() == QEvent::PaletteChange)
        mark();
}

/// A piece at a time, with the window answering in between.
void ProgramEditor::loadSome() {
    if (!document_.program())
        return;
    const std::string_view whole = document_.textOf(file_);
    const bool tooLarge = state_ == State::unloaded && !isEditable(whole);
    std::size_t end = std::min(whole.size(), loadedBytes_ + pieceBytes);
    end = std::min(whole.size(), tooLarge ? end : whole.find('\n', end));
    state_ = State::loading;
    QTextCursor cursor(edit_->document());
    cursor.movePosition(QTextCursor::End);
    cursor.insertText(text(whole.substr(loadedBytes_, end - loadedBytes_)));
    if (loadedBytes_ == 0)
        edit_->moveCursor(QTextCursor::Start);
    loadedBytes_ = end;
    state_ = tooLarge ? State::tooLarge : end == whole.size() ? State::editable : State::loading;
    edit_->setReadOnly(state_ != State::editable);
    if (state_ == State::loading)
        loadTimer_.start(1);
    mark();
}

void ProgramEditor::typed() {
    if (syncing_ || state_ != State::editable)
        return;
    complaintTimer_.start();
    if (edit_->document()->characterCount() <= static_cast<int>(Document::longText))
        return handOver();
    // Even copying a long text would slow the typing down.
    document_.exploration().outdate();
    handOverTimer_.start();
}

void ProgramEditor::handOver() {
    const QScopedValueRollback guard(syncing_, true);
    handOverTimer_.stop();
    const std::shared_ptr<const Problem> before = document_.problem();
    document_.editFile({}, file_, edit_->exactText().toStdString());
    if (document_.problem() == before && document_.exploration().isStale())
        document_.live().edited();
}

void ProgramEditor::followDocument() {
    const Program* program = document_.program();
    if (!program)
        return;
    if (!program->flaw)
        readable_ = document_.problem();
    if (listFiles() || state_ != State::editable)
        return reset();
    if (showsModel_ != (program->model != nullptr))
        chooseLanguage();
    if (!syncing_ && !handOverTimer_.isActive()) {
        const QScopedValueRollback guard(syncing_, true);
        const Splice<std::u16string> change(edit_->exactText().toStdU16String(),
                                            text(document_.textOf(file_)).toStdU16String());
        if (change.other().size() > 10 * pieceBytes)
            return reset();
        QTextCursor cursor(edit_->document());
        cursor.setPosition(static_cast<int>(change.start()));
        cursor.setPosition(static_cast<int>(change.start() + change.length()), QTextCursor::KeepAnchor);
        if (!change.empty()) {
            cursor.insertText(QString::fromStdU16String(change.other()));
            edit_->setTextCursor(cursor);
        }
    }
    mark();
}

QList<QTextEdit::ExtraSelection> ProgramEditor::marksFor(std::vector<TextSpan> spans,
                                                         const QTextCharFormat& format) const {
    const std::string_view whole = document_.textOf(file_);
    const int last = edit_->document()->characterCount() - 1;
    std::ranges::sort(spans, {}, &TextSpan::begin);
    spans.erase(std::unique(spans.begin(), spans.end(), [](TextSpan a, TextSpan b) { return a.begin == b.begin; }),
                spans.end());
    QList<QTextEdit::ExtraSelection> marks;
    int counted = 0;
    int position = 0;
    for (const TextSpan& span : spans) {
        position += utf16Length(whole.substr(counted, span.begin - counted));
        counted = span.begin;
        QTextCursor cursor(edit_->document());
        cursor.setPosition(std::min(position, last));
        cursor.setPosition(std::min(position + utf16Length(whole.substr(span.begin, span.end - span.begin)), last),
                           QTextCursor::KeepAnchor);
        if (cursor.hasSelection())
            marks.push_back({cursor, format});
    }
    return marks;
}

void ProgramEditor::mark() {
    const Program* program = document_.program();
    if (!program || state_ == State::unloaded)
        return;
    const Colours colours = Colours::of(QApplication::palette());
    const Answer* answer = document_.exploration().onShow();
    const Selection* selection =
        document_.exploration().overlay() ? nullptr : document_.exploration().currentSolution();
    std::vector<TextSpan> spans;
    QTextCharFormat format;
    QString explanation;
    if (state_ != State::editable) {
        explanation = state_ == State::loading ? tr("Loading the text…")
                                               : tr("This is only the beginning. The text is too large to edit here: "
                                                    "the limit is %1 MB, and %L2 characters a line.")
                                                     .arg(mostBytes / 1'000'000)
                                                     .arg(longestLine);
    } else if (program->flaw && !document_.isReadingText() && !complaintTimer_.isActive() &&
               !handOverTimer_.isActive()) {
        if (!program->model || fileBlamedIn(*program) == file_)
            spans = {spanOf(program->flaw->place, document_.textOf(file_))};
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(colours.trouble);
        format.setBackground(Colours::translucent(colours.trouble, 0.12F));
        explanation = translated(*program->flaw);
    } else if (answer && answer->result.status == Status::infeasible) {
        for (const int row : answer->result.diagnosis.conflictRows)
            spans.push_back(program->rows[row].span);
        for (const int variable : answer->result.diagnosis.conflictVariables)
            spans.push_back(program->variables[variable].span);
        format.setBackground(Colours::translucent(colours.trouble, 0.2F));
        explanation = translated(answer->result.messages.back());
    } else if (selection && program->rowCount() <= mostRowsMarked) {
        for (const Row& row : program->rows)
            if (isBinding(row, selection->values) && !(program->model && row.name.ends_with(']')))
                spans.push_back(row.span);
        format.setBackground(colours.accentWash);
    }
    if (file_ > 0 && !program->flaw)
        spans.clear();
    if (explanation.isEmpty() && document_.history().canUndo() && !document_.readingNotes().empty() &&
        !complaintTimer_.isActive() && (!program->model || isWarning(document_.readingNotes().back().code)))
        explanation = translated(document_.readingNotes().back());
    const QList<QTextEdit::ExtraSelection> marks = marksFor(std::move(spans), format);
    edit_->setExtraSelections(marks);
    if (!marks.empty() && !explanation.isEmpty() && explanation != explanation_->text() && !edit_->hasFocus()) {
        QTextCursor first = marks[0].cursor;
        first.clearSelection();
        edit_->setTextCursor(first);
    }
    explanation_->setText(explanation);
    explanation_->setVisible(!explanation.isEmpty());
}

QStringList ProgramEditor::namesStartingWith(const QString& start) const {
    constexpr int mostOffered = 50;
    if (const IndexedModel* model = document_.model())
        return declaredNames(*model, start);
    QStringList names;
    for (const Variable& variable : std::get<Program>(*readable_).variables)
        if (const QString name = text(variable.name);
            names.size() < mostOffered && name.startsWith(start, Qt::CaseInsensitive))
            names << name;
    for (const char* keyword : {"maximize", "minimize", "subject to", "bounds", "free"})
        if (QLatin1String(keyword).startsWith(start) && start.size() > 3)
            names << QLatin1String(keyword);
    return names;
}

} // namespace paretoscope
