#include "ui/decide/usage_panel.h"

#include "ui/common/widgets.h"
#include "ui/controls/table_pane.h"
#include "ui/decide/profile_chart.h"

#include <QBoxLayout>

#include <numeric>

namespace paretoscope {
namespace {

class UsageTable : public DocumentTable {
public:
    explicit UsageTable(Document& document) : DocumentTable(document, nullptr) {
        connect(&document.exploration(), &Exploration::answerChanged, this, [this] {
            answer_ = this->document().exploration().answer();
            reload();
        });
    }

private:
    int itemCount() const override {
        return answer_ && !answer_->frontier().points.empty() ? static_cast<int>(answer_->usage.counts.size()) : 0;
    }
    std::vector<Heading> headings() const override {
        return {{document().network() ? UsagePanel::tr("arc") : UsagePanel::tr("variable")},
                {UsagePanel::tr("is in")},
                {UsagePanel::tr("solutions"), true, false,
                 UsagePanel::tr("Unless all solutions are listed, there is one for each point")}};
    }
    QVariant cell(int item, int column) const override {
        const Usage& usage = answer_->usage;
        if (column != 1)
            return column == 0 ? QVariant(answer_->nameOf(item)) : QVariant(static_cast<double>(usage.counts[item]));
        return usage.inEvery(item)  ? UsagePanel::tr("every")
               : usage.inSome(item) ? UsagePanel::tr("some")
                                    : UsagePanel::tr("none");
    }
    bool isMarked(int item) const override {
        return selection() && item < std::ssize(selection()->values) && selection()->values[item] != 0;
    }
    bool isFaint(int item) const override { return !answer_->usage.inSome(item); }

    std::shared_ptr<const Answer> answer_;
};

} // namespace

UsagePanel::UsagePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), profile_(new ProfileChart(document.exploration())), summary_(faintLabel()) {
    auto* table = new UsageTable(document);
    auto* pane = new TablePane(tr("Usage"), table, tr("Only in the selection"));
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    pane->view().setSelectionBehavior(QAbstractItemView::SelectRows);
    summary_->setObjectName("usageSummary");
    summary_->setWordWrap(true);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* right = new QVBoxLayout;
    right->setContentsMargins(0, 6, 0, 0);
    right->setSpacing(0);
    right->addWidget(summary_);
    right->addWidget(profile_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(pane, 40);
    layout->addLayout(right, 60);
    connect(pane->view().selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, table, pane] {
        std::vector<int> items;
        for (const QModelIndex& row : pane->view().selectionModel()->selectedRows())
            items.push_back(table->itemAt(row.row()));
        if (!document_.network())
            document_.choosing().watch(items);
        else if (document_.exploration().current()) // an edit since the answer may have removed or renumbered arcs
            document_.setPicked({{}, {items.begin(), items.end()}});
    });
    connect(&document.choosing(), &Choosing::changed, this, &UsagePanel::refresh);
}

void UsagePanel::refresh() {
    const Answer* answer = document_.exploration().current();
    if (!isVisible() || !answer || answer->frontier().points.empty()) {
        summary_->setText(tr("This is known once there is a frontier."));
        return profile_->present({}, {});
    }
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    if (!result.solutions.areKept) {
        summary_->setText(tr("This result has only its points."));
        return profile_->present({}, {});
    }
    const Usage& usage = answer->usage;
    const auto every = std::ranges::count(usage.counts, usage.solutionCount);
    const auto none = std::ranges::count(usage.counts, 0);
    const bool listsAll = document_.question().allSolutions && result.status == Status::complete;
    summary_->setText((listsAll ? tr("In every efficient solution: %L1. In some: %L2. In none: %L3. Pick a row to mark "
                                     "the points that use it.")
                                : tr("In every solution listed: %L1. In some: %L2. In none: %L3. Pick a row to mark "
                                     "the points that use it."))
                          .arg(every)
                          .arg(std::ssize(usage.counts) - every - none)
                          .arg(none));
    std::vector<int> items = document_.choosing().marks().watched;
    const std::size_t plottedUnasked =
        frontier.isContinuous && !frontier.hasGaps ? 6 : 1; // dots at whole values would hide each other
    for (int item = 0; document_.choosing().marks().watched.empty() && item < std::ssize(usage.counts) &&
                       items.size() < plottedUnasked;
         ++item)
        if (usage.inSome(item) && answer->itemValues == ItemValues::variables)
            items.push_back(item);
    if (frontier.objectiveCount() != 2 || answer->itemValues == ItemValues::onRoute)
        items.clear();
    const std::vector<std::vector<double>> values = valuesByPoint(*answer->solutions, frontier.pointCount(), items);
    std::vector<ProfileChart::Series> series;
    for (std::size_t rank = 0; rank < items.size(); ++rank) {
        series.push_back({answer->nameOf(items[rank]), {}});
        for (int point = 0; point < frontier.pointCount(); ++point)
            series.back().points.push_back({frontier.points[point].values[0], values[rank][point]});
    }
    profile_->present(answer->itemValues == ItemValues::flows ? tr("flow") : tr("value"), std::move(series));
}

} // namespace paretoscope
