#include "ui/files/exercise_dialog.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace paretoscope {

ExerciseDialog::ExerciseDialog(QWidget* window)
    : QDialog(window), kind_(new QComboBox), difficulty_(new QComboBox), first_(new QSpinBox), count_(new QSpinBox),
      paper_(new QComboBox) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("New Exercises"));
    for (const ExerciseWords& words : exerciseKinds())
        kind_->addItem(translated(words.title));
    for (const ExerciseWords& words : difficulties())
        difficulty_->addItem(translated(words.title));
    difficulty_->setCurrentIndex(static_cast<int>(Difficulty::medium));
    first_->setRange(1, lastExerciseNumber);
    first_->setValue(QRandomGenerator::global()->bounded(1, 1000));
    count_->setRange(1, mostExercises);
    count_->setValue(10);
    for (const auto& [title, suffix] : {std::pair{"PDF", "pdf"}, {"LaTeX", "tex"}, {"Markdown", "md"}})
        paper_->addItem(text(title), text(suffix));

    auto* form = new QFormLayout(this);
    const auto addField = [form](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        form->addRow(label, field);
    };
    addField("exerciseKind", tr("&Kind"), kind_);
    addField("difficulty", tr("&Difficulty"), difficulty_);
    addField("firstNumber", tr("Exercise &number"), first_);
    form->addRow(faintLabel(tr("A number gives everyone the same problem. A set counts on from it.")));
    addField("exerciseCount", tr("&Exercises in a set"), count_);
    addField("paper", tr("&Worksheets and keys"), paper_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* open = buttons->addButton(tr("&Try This One"), QDialogButtonBox::AcceptRole);
    QPushButton* write = buttons->addButton(tr("Write the &Set…"), QDialogButtonBox::AcceptRole);
    write->setObjectName("writeSet");
    open->setDefault(true);
    connect(open, &QPushButton::clicked, this, &ExerciseDialog::openWanted);
    connect(write, &QPushButton::clicked, this, &ExerciseDialog::setWanted);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

auto ExerciseDialog::choice() const -> Choice {
    return {static_cast<ExerciseKind>(kind_->currentIndex()), static_cast<Difficulty>(difficulty_->currentIndex()),
            first_->value(), count_->value(), paper_->currentData().toString()};
}

} // namespace paretoscope
