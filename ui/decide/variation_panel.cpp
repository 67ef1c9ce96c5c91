#include "ui/decide/variation_panel.h"

#include "core/model/failure.h"
#include "core/question/flag_values.h"
#include "core/sensitivity/variation_steps.h"
#include "ui/common/widgets.h"
#include "ui/controls/picture_view.h"
#include "ui/paint/value_plot.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>

namespace paretoscope {
namespace {

ValuePlot plotOf(const Variation& variation, const ValueCurve& curve) {
    ValuePlot plot{
        .titles = {(variation.row >= 0 ? VariationPanel::tr("limit of %1") : VariationPanel::tr("cost of %1"))
                       .arg(text(variation.name)),
                   text(variation.objective.name)},
        .corners = asPoints(curve.corners),
        .span = std::array{variation.low, variation.high},
        .beyond = curve.isUnboundedElsewhere ? VariationPanel::tr("unbounded") : VariationPanel::tr("infeasible"),
        .mark = variation.present(),
        .markLabel = VariationPanel::tr("now")};
    for (const auto& [value, best] : curve.corners)
        plot.cornerLabels << VariationPanel::tr("%1: %2").arg(formatNumber(value, 5), formatNumber(best, 5));
    return plot;
}

} // namespace

VariationPanel::VariationPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), name_(new QComboBox), objective_(new QComboBox), low_(new QLineEdit),
      high_(new QLineEdit), pivots_(new QPushButton(tr("Show the Pivots"))), words_(faintLabel()),
      plot_(new PictureView) {
    // It is given more height while it is on show, and must not hold the other tabs open.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    name_->setObjectName("varied");
    objective_->setObjectName("variedFor");
    low_->setObjectName("variedFrom");
    high_->setObjectName("variedTo");
    pivots_->setObjectName("variationPivots");
    words_->setObjectName("variationWords");
    plot_->setObjectName("variationPlot");
    low_->setAccessibleName(tr("The least value"));
    high_->setAccessibleName(tr("The greatest value"));
    plot_->setAccessibleName(tr("The best value over the range"));
    words_->setWordWrap(true);
    words_->setAlignment(Qt::AlignTop);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (QComboBox* list : {name_, objective_})
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* range = new QHBoxLayout;
    range->setSpacing(6);
    range->addWidget(low_);
    range->addWidget(plainLabel(tr("to")));
    range->addWidget(high_);
    auto* fields = new QWidget;
    fields->setFixedWidth(16 * fontMetrics().height());
    auto* form = new QFormLayout(fields);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    form->addRow(tr("Vary"), name_);
    form->addRow(tr("from"), range);
    form->addRow(tr("for the best"), objective_);
    form->addRow(pivots_);
    form->addRow(words_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(fields);
    layout->addWidget(plot_, 1);

    connect(name_, &QComboBox::activated, this, [this] { vary(name_->currentData().toString()); });
    connect(objective_, &QComboBox::activated, this, [this] { ask(document_.settings().vary); });
    for (QLineEdit* end : {low_, high_})
        connect(end, &QLineEdit::editingFinished, this, &VariationPanel::takeRange);
    connect(pivots_, &QPushButton::clicked, this, &VariationPanel::pivotsWanted);
    connect(&document, &Document::questionChanged, this, &VariationPanel::refresh);
}

void VariationPanel::ask(const std::string& variation) {
    Settings settings = document_.settings();
    settings.vary = variation;
    settings.varyFor =
        objective_->currentIndex() > 0 && !variation.empty() ? objective_->currentText().toStdString() : std::string();
    document_.setSettings(settings);
}

void VariationPanel::vary(const QString& name) {
    if (name.isEmpty())
        return ask({});
    Request probe = document_.request();
    probe.question.relax = true;
    probe.settings.vary = name.toStdString() + "=0:1";
    double present = 0;
    failureOf([&] { present = Variation(*document_.problem(), probe).present(); });
    const double far = present == 0 ? 10 : 2 * present;
    ask(name.toStdString() + '=' + toArgument(std::min(far, 0.0)) + ':' + toArgument(std::max(far, 0.0)));
}

void VariationPanel::takeRange() {
    const std::optional<Decimal> low = parseTypedNumber(low_->text());
    const std::optional<Decimal> high = parseTypedNumber(high_->text());
    if (!low || !high || low->toDouble() >= high->toDouble())
        return words_->setText(tr("The range needs two numbers, the smaller first."));
    if (low_->isModified() || high_->isModified())
        ask(name_->currentData().toString().toStdString() + '=' + low->toString() + ':' + high->toString());
}

void VariationPanel::fillLists() {
    const Program& program = *document_.program();
    if (std::exchange(listed_, document_.problem()).lock() != document_.problem()) {
        name_->clear();
        name_->addItem(tr("nothing"), QString());
        for (const Row& row : program.rows)
            name_->addItem(tr("limit of %1").arg(text(row.name)), text(row.name));
        for (const Variable& variable : program.variables)
            name_->addItem(tr("cost of %1").arg(text(variable.name)), text(variable.name));
    }
    objective_->clear();
    for (const std::string& spelling : document_.question().objectives)
        objective_->addItem(text(findObjective(*document_.problem(), spelling).value_or(Objective{}).name));
    objective_->setCurrentIndex(std::max(objective_->findText(text(document_.settings().varyFor)), 0));
}

void VariationPanel::refresh() {
    job_.abandon();
    if (!isVisible() || !document_.program())
        return;
    fillLists();
    VariedRange range;
    const bool varies = !failureOf([&] { range = parseVariedRange(document_.settings().vary); });
    name_->setCurrentIndex(std::max(name_->findData(text(range.name)), 0));
    low_->setText(varies ? typedNumber(range.low) : QString());
    high_->setText(varies ? typedNumber(range.high) : QString());
    for (QWidget* field : QList<QWidget*>{low_, high_, objective_})
        field->setEnabled(varies);
    pivots_->setEnabled(false);
    plot_->present({});
    words_->setText(varies ? tr("Solving…") : tr("Choose a limit or a cost, and see the best value over its range."));
    if (!varies)
        return;
    job_.start([this, problem = document_.problem(), request = document_.request()](const std::stop_token& stop,
                                                                                    const Job::Report& report) {
        const std::optional<Message> failure = failureOf([&] {
            const Variation variation(*problem, request);
            report([this, plot = plotOf(variation, traceValue(variation, stop)),
                    hasPivots = !pivotsAlong(variation).empty()] {
                plot_->present(plot);
                pivots_->setEnabled(hasPivots);
                words_->setText(plot.corners.empty() ? tr("There is no best value anywhere in this range.")
                                                     : QString());
            });
        });
        if (failure)
            report([this, failure] { words_->setText(translated(*failure)); });
    });
}

} // namespace paretoscope
