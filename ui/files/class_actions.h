#pragma once

#include "ui/files/exercise_dialog.h"
#include "ui/files/file_actions.h"

namespace paretoscope {

/// The dialogs of a course: handouts, slides, sets of exercises, attempts and their marks.
class ClassActions : public QObject {
    Q_OBJECT
public:
    ClassActions(Document& document, FileActions& files, QWidget* window)
        : QObject(window), document_(document), files_(files), window_(window) {}

    void exportHandout(const PageStyle& style);
    void exportSlides(const PageStyle& style);
    void makeExercises();
    /// Asks for the student's name, and saves the project with the attempt in it.
    void handIn(const Attempt& attempt);
    void markAttempts();

private:
    /// Nodes may have been moved since the run.
    std::shared_ptr<const Answer> answerAsDrawn() const;
    void chooseFolder(const QString& title, const std::function<void(const QString&)>& take);
    void writeSet(const ExerciseDialog::Choice& choice, const QString& folder);
    void showMarks(const QStringList& paths, const Sheet& marks);

    Document& document_;
    FileActions& files_;
    QWidget* window_;
    Job marking_;
};

} // namespace paretoscope
