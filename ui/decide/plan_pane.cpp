#include "ui/decide/plan_pane.h"

#include "core/model/failure.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/document/plan_rows.h"

#include <QApplication>
#include <QHeaderView>
#include <QPainter>

#include <mutex>

namespace paretoscope {

/// A planner is made once for each answer, by whichever job needs it first.
struct PlanPane::Source {
    std::shared_ptr<const Answer> answer;
    Question question;
    std::mutex mutex{};
    std::optional<Planner> planner{};

    Plan at(const Location& location) {
        const std::scoped_lock lock(mutex);
        return (planner ? *planner : planner.emplace(*answer->problem, question, answer->result)).at(location);
    }
};

class PlanPane::Model : public BlockModel {
public:
    using BlockModel::BlockModel;

    void show(std::shared_ptr<const PlanRows> shown) {
        beginResetModel();
        rows = std::move(shown);
        decimals_ = rows ? rows->table.decimals() : std::vector<int>();
        endResetModel();
    }

    int rowCount(const QModelIndex& = {}) const override {
        return rows ? static_cast<int>(rows->table.rows.size()) : 0;
    }
    int columnCount(const QModelIndex& = {}) const override { return static_cast<int>(decimals_.size()); }
    void setCells(const std::vector<CellEdit>&) override {}

    QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || column < 0 || column >= columnCount())
            return {};
        const DataTable::Field& field = rows->table.fields[column];
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>((field.format == DataTable::Format::text ? Qt::AlignLeft : Qt::AlignRight) |
                                    Qt::AlignVCenter);
        return role == Qt::DisplayRole || role == Qt::EditRole ? field.title : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const QVariant& cell = rows->table.rows[index.row()][index.column()];
        const bool isNumber = cell.typeId() == QMetaType::Double;
        if (role == Qt::TextAlignmentRole)
            return headerData(index.column(), Qt::Horizontal, role);
        if (role == Qt::FontRole && rows->table.isTotal(index.row())) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::ForegroundRole && isStale)
            return Colours::of(QApplication::palette()).arc;
        if (role == Qt::EditRole)
            return isNumber ? typedNumber(Decimal::fromDouble(cell.toDouble())) : cell.toString();
        if (role == Qt::ToolTipRole && !isNumber && !cell.toString().isEmpty())
            return asRichText(cell.toString());
        return role == Qt::DisplayRole ? rows->table.shown(index.row(), index.column(), decimals_[index.column()])
                                       : QVariant();
    }

    std::shared_ptr<const PlanRows> rows;
    bool isStale = false;

private:
    std::vector<int> decimals_;
};

PlanPane::PlanPane(Document& document, QWidget* parent)
    : BlockView(parent), document_(document), model_(new Model(this)) {
    setAccessibleName(tr("Selected plan"));
    setModel(model_);
    styleTable(*this);
    setSelectionBehavior(SelectRows);
    horizontalHeader()->setSectionsClickable(false);
    copiesHeadings = true;
    connect(&document.exploration(), &Exploration::selectionChanged, this, &PlanPane::refresh);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &PlanPane::pickRows);
}

void PlanPane::refresh() {
    const Exploration& exploration = document_.exploration();
    const Selection* selection = exploration.currentSolution();
    job_.abandon();
    model_->isStale = !selection || !isVisible();
    viewport()->update();
    if (model_->isStale) {
        whyEmpty_ = exploration.currentSelection() ? tr("This result has only its points.")
                                                   : tr("The selected plan is shown here in full.");
        source_.reset();
        // Like the chart, it stays dimmed until there is a new one.
        if (!exploration.answer() || !exploration.isStale() || exploration.isConcealed())
            model_->show(nullptr);
        return;
    }
    if (!source_ || source_->answer != exploration.answer())
        source_.reset(new Source{exploration.answer(), document_.question()});
    job_.start([this, source = source_, location = selection->location](const std::stop_token&,
                                                                        const Job::Report& report) {
        std::shared_ptr<const PlanRows> rows;
        const std::optional<Message> failure = failureOf([&] {
            rows = std::make_shared<const PlanRows>(*source->answer, source->at(location), PlanRows::Purpose::reading);
        });
        report([this, rows, failure] {
            whyEmpty_ = failure ? translated(*failure) : QString();
            model_->show(rows);
            fitColumns();
        });
    });
}

/// The names take what the numbers leave.
void PlanPane::fitColumns() {
    constexpr int padding = 10;
    int names = -1;
    int left = viewport()->width();
    for (int column = 0; column < model_->columnCount(); ++column) {
        int width = horizontalHeader()->sectionSizeHint(column);
        for (int row = model_->rowCount() - 1; row >= 0; row -= 1 + model_->rowCount() / 50)
            width = std::max(width, sizeHintForIndex(model_->index(row, column)).width() + padding);
        setColumnWidth(column, width);
        left -= width;
        names = model_->rows->table.fields[column].format == DataTable::Format::text ? column : names;
    }
    if (names >= 0)
        setColumnWidth(names, std::max(columnWidth(names) + left, 8 * fontMetrics().height()));
}

void PlanPane::pickRows() {
    if (!document_.network() || model_->isStale || !source_)
        return;
    Items picked;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        if (index.row() >= std::ssize(model_->rows->plan.rows))
            continue;
        const PlanRow& row = model_->rows->plan.rows[index.row()];
        if (row.subject == PlanRow::Subject::site && row.item < document_.network()->nodeCount())
            picked.nodes.insert(row.item);
        for (const Entry& step : row.steps)
            if (step.index < document_.network()->arcCount())
                picked.arcs.insert(step.index);
    }
    document_.setPicked(picked);
}

void PlanPane::showEvent(QShowEvent* event) {
    BlockView::showEvent(event);
    refresh();
}

void PlanPane::resizeEvent(QResizeEvent* event) {
    BlockView::resizeEvent(event);
    fitColumns();
}

void PlanPane::paintEvent(QPaintEvent* event) {
    BlockView::paintEvent(event);
    if (model_->rows)
        return;
    QPainter painter(viewport());
    painter.setPen(Colours::of(QApplication::palette()).faintInk);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, whyEmpty_);
}

} // namespace paretoscope
