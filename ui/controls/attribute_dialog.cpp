#include "ui/controls/attribute_dialog.h"

#include "core/model/failure.h"
#include "core/model/names.h"
#include "ui/common/widgets.h"
#include "ui/controls/formula_edit.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace paretoscope {
namespace {

std::string typedIn(const QLineEdit* field) {
    return composed(field->text().trimmed().toStdString());
}

} // namespace

AttributeDialog::AttributeDialog(Document& document, Owner owner, int attribute, QWidget* parent)
    : QDialog(parent), document_(document), owner_(owner), attribute_(attribute), name_(new QLineEdit),
      unit_(new QLineEdit), formula_(new FormulaEdit(FormulaEdit::wordsFor(*document.network(), owner))),
      verdict_(faintLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(attribute >= 0 ? tr("Change Attribute") : tr("Add Attribute"));
    if (attribute >= 0) {
        const Column& column = document.network()->columnsOf(owner)[attribute];
        name_->setText(text(column.name));
        unit_->setText(text(column.unit));
        formula_->setText(text(column.formula));
    }
    unit_->setPlaceholderText(tr("such as € or ms"));
    formula_->setPlaceholderText(tr("none, or such as 60 * length / speed"));
    verdict_->setObjectName("formulaVerdict");
    verdict_->setWordWrap(true);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(3 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name:"), name_);
    form->addRow(tr("&Unit:"), unit_);
    form->addRow(tr("&Formula:"), formula_);
    form->addRow(verdict_);
    form->addRow(buttons);

    for (const QLineEdit* field : {name_, formula_})
        connect(field, &QLineEdit::textChanged, this, &AttributeDialog::check);
    connect(&document, &Document::editRefused, this,
            [this](const Message& reason) { verdict_->setText(translated(reason)); });
    connect(&document, &Document::opened, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &AttributeDialog::accept);
    check();
    name_->setFocus(Qt::TabFocusReason);
}

void AttributeDialog::apply(NetworkEditor& edit) const {
    const int column = attribute_ >= 0 ? attribute_ : edit.addColumn(typedIn(name_), typedIn(unit_), owner_);
    if (attribute_ >= 0)
        edit.renameColumn(attribute_, typedIn(name_), typedIn(unit_), owner_);
    for (int item = 0; startsAtOne && attribute_ < 0 && item < edit.network.countOf(owner_); ++item)
        edit.network.columnsOf(owner_)[column].setNumber(item, {1, 0});
    edit.setFormula(column, typedIn(formula_), owner_);
}

void AttributeDialog::check() {
    // The first rows are enough to try it on, however large the network.
    constexpr int mostTried = 200;
    const Network& whole = *document_.network();
    std::vector<bool> nodes(whole.nodes.size());
    std::vector<bool> arcs(whole.arcs.size());
    for (int item = 0; item < std::min(mostTried, whole.countOf(owner_)); ++item) {
        if (owner_ == Owner::arcs)
            arcs[item] = nodes[whole.arcs[item].tail] = nodes[whole.arcs[item].head] = true;
        else
            nodes[item] = true;
    }
    Network sample = filtered(whole, nodes, arcs);
    Question unasked;
    NetworkEditor edit(sample, unasked);
    const std::optional<Message> fault = typedIn(name_).empty() ? std::nullopt : failureOf([&] { apply(edit); });
    accept_->setEnabled(!fault);
    if (fault)
        return verdict_->setText(translated(*fault));
    if (typedIn(name_).empty() || typedIn(formula_).empty() || sample.countOf(owner_) == 0)
        return verdict_->setText(owner_ == Owner::arcs ? tr("The names “capacity” and “lower” limit a flow.")
                                                       : tr("“capacity” limits what leaves a node. A name that the "
                                                            "arcs have too counts for each unit that leaves."));
    const std::optional<Decimal> first =
        sample.columnsOf(owner_)[findColumn(sample.columnsOf(owner_), typedIn(name_))].number(0);
    const QString item = text(owner_ == Owner::arcs ? sample.arcName(0) : sample.nodes[0].name());
    verdict_->setText(first ? tr("For %1 that is %2. It follows every edit.").arg(item, formatNumber(first->toDouble()))
                            : tr("For %1 it has no value.").arg(item));
}

void AttributeDialog::accept() {
    if (!document_.edit(windowTitle(), [this](NetworkEdit& edit) { apply(edit); }))
        return;
    if (attribute_ < 0)
        emit added(typedIn(name_));
    QDialog::accept();
}

} // namespace paretoscope
