#include "ui/window/objective_dialog.h"

#include "core/model/failure.h"
#include "core/question/arc_values.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/controls/formula_edit.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace paretoscope {

namespace {

QStringList objectiveWordsOf(const Problem& problem) {
    if (const auto* network = std::get_if<Network>(&problem)) {
        QStringList words = FormulaEdit::wordsFor(*network, Owner::arcs) +
                            FormulaEdit::wordsFor(*network, Owner::nodes) +
                            QStringLiteral("fixed( worst( bottleneck( product( hops load").split(u' ');
        words.removeDuplicates();
        return words;
    }
    const auto& program = std::get<Program>(problem);
    QStringList names;
    for (const Variable& variable : program.variables)
        names << text(variable.name);
    for (const Row& row : program.rows)
        if (!row.name.empty())
            names << text(row.name);
    return names;
}

} // namespace

ObjectiveDialog::ObjectiveDialog(std::shared_ptr<const Problem> problem, const std::optional<Objective>& present,
                                 Question question, QWidget* parent)
    : QDialog(parent), problem_(std::move(problem)), question_(std::move(question)), sense_(new QComboBox),
      formula_(new FormulaEdit(objectiveWordsOf(*problem_))), verdict_(faintLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Another Objective"));
    sense_->setObjectName("sense");
    sense_->setAccessibleName(tr("Direction"));
    sense_->addItems({tr("Minimise"), tr("Maximise")});

    formula_->setAccessibleName(tr("Variable, constraint or formula"));

    verdict_->setObjectName("formulaVerdict");
    verdict_->setWordWrap(true);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(3 * fontMetrics().height());

    if (present && (!present->formula.empty() || (present->measure == Measure::linear && present->index < 0))) {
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
    const auto* network = std::get_if<Network>(problem_.get());
    std::optional<Message> lacking;
    const std::optional<Message> fault = failureOf([&] {
        const Objective objective =
            resolveObjective(*problem_, (sense_->currentIndex() == 0 ? "min:" : "max:") + typed);
        spelling_ = objective.spelling();
        // What only the values show, such as a division by zero, takes too long for a large network.
        constexpr int mostTried = 20'000;
        std::vector<Message> unused;
        if (network && network->arcCount() <= mostTried)
            lacking = failureOf([&] {
                collectArcValues(*network, {question_.missing}, measuresOf({&objective, 1}), unused);
            });
    });
    accept_->setEnabled(!fault);
    verdict_->setText(fault && !typed.empty() ? translated(*fault)
                      : lacking               ? translated(*lacking)
                      : network
                          ? tr("Type a formula such as “minutes = 60 * length / speed” or “cost + fixed(opening)”. "
                               "There are min, max, abs, if and worst.")
                          : tr("Type the name of a variable or a constraint, or a formula such as “total = 2 x + y”."));
}

} // namespace paretoscope
