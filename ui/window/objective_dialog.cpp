#include "ui/window/objective_dialog.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace paretoscope {

ObjectiveDialog::ObjectiveDialog(std::shared_ptr<const Problem> problem, const std::optional<Objective>& present,
                                 QWidget* parent)
    : QDialog(parent), problem_(std::move(problem)), sense_(new QComboBox), formula_(new QLineEdit),
      verdict_(faintLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Another Objective"));
    sense_->setObjectName("sense");
    sense_->setAccessibleName(tr("Direction"));
    sense_->addItems({tr("Minimise"), tr("Maximise")});
    formula_->setObjectName("formula");
    formula_->setAccessibleName(tr("Variable, constraint or formula"));
    formula_->setMinimumWidth(44 * fontMetrics().horizontalAdvance(u'n'));
    verdict_->setObjectName("formulaVerdict");
    verdict_->setWordWrap(true);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(3 * fontMetrics().height());

    const auto& program = std::get<Program>(*problem_);
    QStringList names;
    for (const Variable& variable : program.variables)
        names << text(variable.name);
    for (const Row& row : program.rows)
        if (!row.name.empty())
            names << text(row.name);
    formula_->setCompleter(new QCompleter(names, this));
    if (present && present->index < 0) {
        sense_->setCurrentIndex(present->sense == Sense::maximise ? 1 : 0);
        formula_->setText(text(present->spelling()).section(u':', 1));
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    auto* grid = new QGridLayout(this);
    grid->addWidget(sense_, 0, 0);
    grid->addWidget(formula_, 0, 1);
    grid->addWidget(verdict_, 1, 0, 1, 2);
    grid->addWidget(buttons, 2, 0, 1, 2);

    connect(formula_, &QLineEdit::textChanged, this, &ObjectiveDialog::check);
    connect(sense_, &QComboBox::currentIndexChanged, this, &ObjectiveDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { emit chosen(spelling_); });
    check();
    formula_->setFocus();
}

void ObjectiveDialog::check() {
    const std::string typed = formula_->text().trimmed().toStdString();
    const std::optional<Message> fault = failureOf([&] {
        spelling_ = resolveObjective(*problem_, (sense_->currentIndex() == 0 ? "min:" : "max:") + typed).spelling();
    });
    accept_->setEnabled(!fault);
    verdict_->setText(fault && !typed.empty()
                          ? translated(*fault)
                          : tr("Type the name of a variable or a constraint, or a formula such as “total = 2 x + y”."));
}

} // namespace paretoscope
