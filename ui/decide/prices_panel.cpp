#include "ui/decide/prices_panel.h"

#include "core/model/failure.h"
#include "core/sensitivity/dual_program.h"
#include "ui/common/widgets.h"
#include "ui/controls/table_pane.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

#include <algorithm>

namespace paretoscope {

PricesPanel::PricesPanel(Document& document, bool ofNetworks, QWidget* parent)
    : QWidget(parent), document_(document), table_(new PriceTable(document)),
      pane_(new TablePane(ofNetworks ? tr("Prices of the flow") : tr("Prices"), table_, tr("Only priced"))),
      side_(new QComboBox), vary_(new QPushButton(tr("Vary It"))), dual_(new QPushButton(tr("Show the Dual"))),
      words_(faintLabel()) {
    side_->setObjectName(ofNetworks ? "pricedFlowItems" : "pricedItems");
    side_->setAccessibleName(tr("What the table lists"));
    side_->addItems(ofNetworks ? QStringList{tr("Nodes"), tr("Arcs")}
                               : QStringList{tr("Constraints"), tr("Variables")});
    side_->setCurrentIndex(ofNetworks ? 1 : 0);
    vary_->setObjectName(ofNetworks ? "" : "varyIt");
    vary_->setToolTip(tr("Plot the best value as this limit or cost varies"));
    dual_->setObjectName(ofNetworks ? "" : "showDual");
    words_->setObjectName(ofNetworks ? "flowPriceWords" : "priceWords");
    words_->setWordWrap(true);
    words_->setMargin(6);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    pane_->toolRow().insertWidget(0, side_);
    for (QPushButton* button : {vary_, dual_}) {
        pane_->toolRow().addWidget(button);
        button->setVisible(!ofNetworks);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(pane_, 1);
    layout->addWidget(words_);

    connect(side_, &QComboBox::currentIndexChanged, this, [this] {
        present(prices_, whyNone_);
        pane_->clearFilters();
    });
    connect(pane_->view().selectionModel(), &QItemSelectionModel::currentChanged, this, &PricesPanel::explain);
    connect(vary_, &QPushButton::clicked, this, [this] { emit variationWanted(table_->nameOf(currentItem())); });
    connect(dual_, &QPushButton::clicked, this, &PricesPanel::showDual);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &PricesPanel::refresh);
    connect(&document, &Document::opened, pane_, &TablePane::clearFilters);
}

void PricesPanel::refresh() {
    const Exploration& exploration = document_.exploration();
    job_.abandon();
    if (!isVisible() || !exploration.currentSelection() || exploration.isSolving())
        return present(nullptr, tr("Prices appear once a solution is selected."));
    // The last point's stay until the new ones are there, which keeps the table still.
    if (std::exchange(answer_, exploration.answer()) != exploration.answer())
        present(nullptr, tr("Working out the prices…"));
    job_.start([this, answer = answer_, request = document_.request(),
                location = exploration.currentSelection()->location](const std::stop_token& stop,
                                                                     const Job::Report& report) {
        std::optional<Prices> prices;
        const std::optional<Message> failure =
            failureOf([&] { prices = Pricer(*answer->problem, request, answer->result, stop).at(location); });
        report([this, failure, found = prices ? std::make_shared<const Prices>(std::move(*prices)) : nullptr] {
            present(found, failure ? translated(*failure)
                                   : tr("This point has no prices: no weights were found for which it is optimal."));
        });
    });
}

void PricesPanel::present(std::shared_ptr<const Prices> prices, const QString& whyNone) {
    prices_ = std::move(prices);
    whyNone_ = whyNone;
    table_->present(answer_, prices_, side_->currentIndex() == 0);
    explain();
}

int PricesPanel::currentItem() const {
    if (!prices_ || table_->rowCount() == 0)
        return -1;
    if (const QModelIndex current = pane_->view().currentIndex(); current.isValid())
        return table_->itemAt(current.row());
    // Until one is picked, the first that has a price.
    const std::vector<Prices::Item>& items = side_->currentIndex() == 0 ? prices_->rows : prices_->variables;
    for (int row = 0; row < table_->rowCount(); ++row)
        if (items[table_->itemAt(row)].weighted != 0)
            return table_->itemAt(row);
    return table_->itemAt(0);
}

QString PricesPanel::conditions() const {
    QStringList sentences;
    QString sum;
    for (std::size_t k = 0; k < prices_->weights.size(); ++k)
        sum += QString::fromUtf8(k == 0                    ? ""
                                 : prices_->weights[k] < 0 ? " − "
                                                           : " + ") +
               formatNumber(std::abs(prices_->weights[k]), 4) + u' ' + text(answer_->frontier().objectives[k].name);
    if (prices_->weights.size() > 1)
        sentences << tr("The weighted sum is %1, for which this point is best.").arg(sum);
    if (prices_->holdsIntegersFixed)
        sentences << tr("These prices hold with the integer choices fixed as they are.");
    if (prices_->isOfCorner)
        sentences << tr("The point lies inside an edge or a face. These figures are those of one of its corners.");
    if (prices_->isDegenerate)
        sentences << tr("The point is degenerate, so some prices hold on one side only, and others would be as valid.");
    return sentences.join(u' ');
}

void PricesPanel::explain() {
    const int item = currentItem();
    vary_->setEnabled(item >= 0);
    dual_->setEnabled(document_.program() && document_.exploration().onShow() &&
                      (prices_ || document_.question().objectives.size() == 1));
    words_->setText(!prices_ ? whyNone_
                             : ((item < 0 ? QString() : table_->meaningOf(item)) + u'\n' + conditions()).trimmed());
}

void PricesPanel::showDual() {
    const std::shared_ptr<const Answer> answer = document_.exploration().answer();
    const QString name = document_.name().section(u'.', 0, 0);
    emit dualWanted(
        {.make =
             [answer, weights = prices_ ? prices_->weights : std::vector{1.0}] {
                 return Project{dualOf(std::get<Program>(*answer->problem), answer->frontier().objectives, weights)};
             },
         .name = (isInteger(answer->result.domain) ? tr("Dual of the relaxation of %1") : tr("Dual of %1")).arg(name)});
}

} // namespace paretoscope
