#include "ui/files/class_actions.h"

#include "core/io/formats.h"
#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/controls/sheet_view.h"
#include "ui/document/remembered_course.h"
#include "ui/export/handout.h"
#include "ui/export/homework.h"
#include "ui/export/marks_file.h"
#include "ui/export/slide_deck.h"
#include "ui/practice/marking.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>

namespace paretoscope {
namespace {

Project exerciseFor(const ExerciseDialog::Choice& choice, int number, const Course& course) {
    Project project = makeExercise(choice.kind, choice.difficulty, number);
    project.title =
        (ClassActions::tr("Exercise %1").arg(number) + QStringLiteral(" · ") + translated(topicOf(choice.kind)))
            .toStdString();
    Course& own = project.request.settings.course;
    // These kinds leave the lecturer a choice: big-M, or Vogel's method.
    own.start = own.start == Course::Start::twoPhase && course.start == Course::Start::bigM ? course.start : own.start;
    own.firstPlan = course.firstPlan == Course::FirstPlan::vogel ? course.firstPlan : own.firstPlan;
    own = own.filledFrom({.form = course.form, .slacks = course.slacks}).settled(true);
    return project;
}

} // namespace

std::shared_ptr<const Answer> ClassActions::answerAsDrawn() const {
    return std::make_shared<const Answer>(document_.problem(), document_.exploration().answer()->result);
}

void ClassActions::exportHandout(const PageStyle& style) {
    files_.chooseAndWrite({tr("PDF document (*.pdf)"), tr("LaTeX source (*.tex)"), tr("Markdown (*.md)")},
                          style.hidesAnswers ? tr("worksheet") : tr("steps"),
                          [answer = answerAsDrawn(), style, request = document_.request(),
                           name = document_.title()](const QString& path) {
                              saveHandouts(std::array{Handout(answer, request, name, style)}, path);
                          });
}

void ClassActions::exportSlides(const PageStyle& style) {
    files_.chooseAndWrite({tr("PDF document (*.pdf)"), tr("Beamer source (*.tex)"), tr("Web page (*.html)")},
                          tr("slides"),
                          [answer = answerAsDrawn(), style, request = document_.request(), name = document_.title()](
                              const QString& path) { SlideDeck(answer, request, name, style).save(path); });
}

void ClassActions::chooseFolder(const QString& title, const std::function<void(const QString&)>& take) {
    auto* dialog = new QFileDialog(window_, title, files_.saving().folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, take);
    dialog->open();
}

void ClassActions::makeExercises() {
    auto* dialog = new ExerciseDialog(window_);
    // Once the dialog has closed, since another may follow.
    const auto afterwards = [this, dialog](const std::function<void(const ExerciseDialog::Choice&)>& act) {
        return [=, this] {
            QMetaObject::invokeMethod(
                this, [act, choice = dialog->choice()] { act(choice); }, Qt::QueuedConnection);
        };
    };
    connect(
        dialog, &ExerciseDialog::openWanted, this, afterwards([this](const ExerciseDialog::Choice& choice) {
            files_.open(
                {.make = [choice, course = rememberedCourse()] { return exerciseFor(choice, choice.first, course); },
                 .name = tr("Exercise %1").arg(choice.first)});
        }));
    connect(dialog, &ExerciseDialog::setWanted, this, afterwards([this](const ExerciseDialog::Choice& choice) {
                chooseFolder(tr("The Folder for the Set"),
                             [this, choice](const QString& folder) { writeSet(choice, folder); });
            }));
    dialog->open();
}

void ClassActions::writeSet(const ExerciseDialog::Choice& choice, const QString& folder) {
    files_.writeTo(folder, [choice, course = rememberedCourse()](const QString& path) {
        const auto pathOf = [&](int number) {
            return QDir(path).filePath(text(exerciseFileName(choice.kind, choice.difficulty, number)));
        };
        std::vector<Project> set;
        for (int number = choice.first; number < choice.first + choice.count; ++number)
            saveProject(QFile::encodeName(pathOf(number)).toStdString(),
                        set.emplace_back(exerciseFor(choice, number, course)));
        saveHomework(set, QStringLiteral("%1-%2-worksheets.%3")
                              .arg(pathOf(choice.first).section(u'.', 0, -2))
                              .arg(choice.first + choice.count - 1, 3, 10, QChar(u'0'))
                              .arg(choice.paperSuffix));
    });
}

void ClassActions::handIn(const Attempt& attempt) {
    Project project = document_.snapshot().project();
    project.notebook.attempt = attempt;
    project.title = document_.title().toStdString();
    // Whoever marks it must see the tables that the student saw.
    project.request.settings.course = project.request.settings.course.settled(true);
    auto* dialog = new QInputDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save Attempt"));
    dialog->setLabelText(tr("Your name, as it is to stand in the table of marks:"));
    dialog->setTextValue(QSettings().value("practice/student").toString());
    // The moves are safe now, so there is no need to ask about them again.
    const auto markHandedIn = [this, attempt] {
        if (document_.history().count() == 0 && document_.notebook().attempt == attempt) {
            document_.history().setClean();
            emit document_.savingStateChanged();
        }
    };
    const auto save = [this, project, markHandedIn](const QString& name) mutable {
        QSettings().setValue("practice/student", name);
        project.notebook.attempt->student = name.trimmed().toStdString();
        QString inFileName = name.simplified();
        std::ranges::replace_if(
            inFileName, [](QChar letter) { return !letter.isLetterOrNumber(); }, u'-');
        files_.chooseAndWrite(
            {tr("Paretoscope project (*.pscope)")}, inFileName.isEmpty() ? tr("attempt") : inFileName,
            [=, this](const QString& path) {
                saveProject(QFile::encodeName(path).toStdString(), project);
                QMetaObject::invokeMethod(this, markHandedIn, Qt::QueuedConnection);
            },
            tr("Save Attempt"));
    };
    connect(dialog, &QInputDialog::textValueSelected, this, save, Qt::QueuedConnection);
    dialog->open();
}

void ClassActions::markAttempts() {
    chooseFolder(tr("The Folder with the Attempts"), [this](const QString& folder) {
        marking_.start([this, folder](const std::stop_token& stop, const Job::Report& report) {
            QStringList paths;
            Sheet marks;
            const std::optional<Message> failure =
                failureOf([&] { marks = paretoscope::markAttempts(paths = projectsIn({folder}), stop); });
            report([=, this] {
                failure ? files_.complain(tr("Cannot Mark"), *failure)->open() : showMarks(paths, marks);
            });
        });
    });
}

void ClassActions::showMarks(const QStringList& paths, const Sheet& marks) {
    auto* dialog = new QDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(marks.title);
    auto* table = new SheetView;
    table->setSheet(marks, true);
    table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(table, &SheetView::cellChosen, this, [this, paths](const Sheet::Cell& cell) {
        if (cell.asEntering >= 0)
            files_.open({.paths = {paths[cell.asEntering]}, .replaysAttempt = true});
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons->addButton(tr("&Export…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this, marks] {
                files_.chooseAndWrite({tr("CSV file (*.csv)"), tr("LaTeX source (*.tex)"), tr("Markdown (*.md)")},
                                      tr("marks"), [marks](const QString& path) { saveMarks(marks, path); });
            });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(faintLabel(tr("Click an attempt to replay it in the window.")));
    layout->addWidget(table, 1);
    layout->addWidget(buttons);
    dialog->resize(QSize(table->sizeHint().width() + 30, 380).boundedTo(window_->size()));
    dialog->show();
}

} // namespace paretoscope
