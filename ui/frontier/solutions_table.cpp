#include "ui/frontier/solutions_table.h"

#include "core/kinds/routes/distinct_routes.h"
#include "ui/common/colours.h"
#include "ui/common/price_wording.h"
#include "ui/common/widgets.h"
#include "ui/document/result_rows.h"

#include <QApplication>
#include <QCache>
#include <QCheckBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace paretoscope {

class SolutionsTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const Answer> answer, bool stale, bool onlyDistinct) {
        beginResetModel();
        points_ = onlyDistinct ? answer->distinct : std::vector<int>();
        if (answer != answer_) {
            descriptions_.clear();
            selected_ = {};
        }
        answer_ = answer && !answer->frontier().points.empty() ? std::move(answer) : nullptr;
        stale_ = stale;
        prices_.reset();
        if (answer_ && objectiveCount() == 2)
            prices_.emplace(answer_->frontier());
        endResetModel();
    }

    /// The selected row describes the solution that has been paged to.
    void follow(const Location& selected) {
        for (const Location& location : {std::exchange(selected_, selected), selected}) {
            descriptions_.remove(location.point);
            if (const QModelIndex cell = index(rowOf(location.point), columnCount() - 1); cell.isValid())
                emit dataChanged(cell, cell);
        }
    }

    bool listsAll() const { return points_.empty(); }
    int pointAt(int row) const { return listsAll() ? row : points_[row]; }
    /// -1 if it is not listed.
    int rowOf(int point) const {
        const auto found = std::ranges::find(points_, point);
        return listsAll() ? point : found == points_.end() ? -1 : static_cast<int>(found - points_.begin());
    }

    int rowCount(const QModelIndex& = {}) const override {
        return !answer_ ? 0 : listsAll() ? answer_->frontier().pointCount() : static_cast<int>(points_.size());
    }
    int columnCount(const QModelIndex& = {}) const override {
        return !answer_ ? 0 : objectiveCount() + (objectiveCount() == 2 ? 3 : 2) + (isPlan(4) ? 1 : 0);
    }

    QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (!answer_ || orientation != Qt::Horizontal)
            return {};
        const Result& result = answer_->result;
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(column);
        if (role == Qt::ToolTipRole && isPrice(column))
            return SolutionsTable::tr("The price of the step from the row above");
        if (role != Qt::DisplayRole)
            return {};
        if (column <= objectiveCount() || isPlan(column))
            return rows().headings(SolutionsTable::tr("#")).at(isPlan(column) ? column - 1 : column);
        if (isPrice(column))
            return prices_->heading();
        return listsChanges() ? SolutionsTable::tr("change from the row above") : KindWords::of(result.kind).solution;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const int column = index.column();
        const int point = pointAt(index.row());
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(column);
        if (role == Qt::ForegroundRole &&
            (stale_ || !isWithin(answer_->frontier(), answer_->frontier().points[point].values, limits)))
            return Colours::of(QApplication::palette()).arc;
        if (role == Qt::BackgroundRole && rows().hasPlans() &&
            (&stretchAt(answer_->stretches, point) - answer_->stretches.data()) % 2 != 0) {
            const Colours colours = Colours::of(QApplication::palette());
            return colours.faded(colours.tint, 0.18F);
        }
        if (role == Qt::ToolTipRole && isPlan(column))
            return asRichText(rows().plan(stretchAt(answer_->stretches, point).first, 40));
        if (role == Qt::ToolTipRole && column == 0 && answer_->frontier().points[point].isOpen)
            return answer_->wording.nextStep(answer_->result, {point}).join(u' ');
        if (role == Qt::ToolTipRole && column == 0 && !answer_->frontier().points[point].proven)
            return SolutionsTable::tr("This point may yet be beaten");
        if (role == Qt::ToolTipRole && column == columnCount() - 1)
            return asRichText(description(point));
        if (role != Qt::DisplayRole)
            return {};
        if (column <= objectiveCount() || isPlan(column))
            return rows().cell(point, isPlan(column) ? column - 1 : column);
        if (isPrice(column))
            return index.row() > 0 && hasPrice(point)
                       ? formatNumber(
                             prices_->figure(priceBetween(answer_->frontier(), pointAt(index.row() - 1), point)), 4)
                       : QString();
        return description(point);
    }

    bool isPlan(int column) const { return column == 4 && rows().hasPlans() && !listsChanges(); }

    Limits limits;

private:
    bool listsChanges() const {
        return answer_->itemValues == ItemValues::flows && answer_->frontier().pointCount() > 1;
    }
    ResultRows rows() const { return ResultRows(*answer_); }
    int objectiveCount() const { return answer_->frontier().objectiveCount(); }
    bool isPrice(int column) const { return objectiveCount() == 2 && column == 3; }
    /// Where one plan takes over from another, one objective or both may stand still.
    bool hasPrice(int row) const {
        const Frontier& frontier = answer_->frontier();
        const auto isEnd = [&](int point) { return frontier.segmentFrom(point) || frontier.segmentFrom(point - 1); };
        return row > 0 && (frontier.segmentFrom(row - 1) || !rows().hasPlans() || (!isEnd(row - 1) && !isEnd(row)));
    }
    int alignmentOf(int column) const {
        return (column == columnCount() - 1 || isPlan(column) ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
    }

    QString description(int row) const {
        constexpr qsizetype mostChanges = 8;
        // Of a route's streets, the few longest say most.
        const auto* network = std::get_if<Network>(answer_->problem.get());
        const std::size_t room = network && network->map ? 64 : 400;
        const int alternative = row == selected_.point ? std::max(selected_.alternative, 0) : 0;
        if (!descriptions_.contains(row)) {
            QString words =
                listsChanges() ? rows().change(row, alternative, mostChanges) : rows().solution(row, alternative, room);
            if (const int count = answer_->frontier().points[row].solutionCount; count > 1)
                words = SolutionsTable::tr("(%L1 of %L2) %3").arg(alternative + 1).arg(count).arg(words);
            descriptions_.insert(row, new QString(words));
        }
        return *descriptions_[row];
    }

    Location selected_;
    std::vector<int> points_; ///< those that are listed; empty for all
    std::shared_ptr<const Answer> answer_;
    std::optional<PriceWording> prices_;
    bool stale_ = false;
    mutable QCache<int, QString> descriptions_{500};
};

SolutionsTable::SolutionsTable(Document& document, QWidget* parent)
    : QTableView(parent), document_(document), exploration_(document.exploration()), distinct_(new QCheckBox),
      model_(new Model(this)) {
    Exploration& exploration = exploration_;
    Choosing& choosing = document.choosing();
    distinct_->setObjectName("distinct");
    distinct_->setToolTip(tr("Each runs at least %1 % of its way apart from another of them").arg(100 * leastOwnShare));
    connect(distinct_, &QCheckBox::clicked, this, [this](bool on) {
        Settings settings = document_.settings();
        settings.distinct = on;
        document_.setSettings(settings);
    });
    setAccessibleName(tr("Solutions"));
    setModel(model_);
    styleTable(*this);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setSectionsClickable(false);
    connect(&exploration, &Exploration::answerChanged, this, &SolutionsTable::showAnswer);
    connect(&exploration, &Exploration::selectionChanged, this, &SolutionsTable::showSelection);
    connect(&choosing, &Choosing::changed, this, [this, &choosing] {
        model_->limits = choosing.marks().limits;
        viewport()->update();
    });
}

void SolutionsTable::showAnswer() {
    const QScopedValueRollback guard(following_, true);
    const Answer* answer = exploration_.answer().get();
    constexpr int fewestWorthIt = 8;
    const bool offersFew = answer && !answer->distinct.empty() &&
                           (answer->frontier().pointCount() >= fewestWorthIt || document_.settings().distinct);
    distinct_->setVisible(offersFew);
    distinct_->setChecked(document_.settings().distinct);
    if (offersFew)
        distinct_->setText(tr("Only routes that really differ (%L1 of %L2)")
                               .arg(answer->distinct.size())
                               .arg(answer->frontier().pointCount()));
    model_->show(exploration_.answer(), exploration_.isStale(), offersFew && document_.settings().distinct);
    // Values change monotonically, so the first and last rows are the widest.
    for (int column = 0; column + 1 < model_->columnCount(); ++column) {
        int width = horizontalHeader()->sectionSizeHint(column);
        for (const int row : {0, std::min(1, model_->rowCount() - 1), model_->rowCount() - 1})
            width = std::max(width, sizeHintForIndex(model_->index(row, column)).width());
        setColumnWidth(column, model_->isPlan(column) ? 30 * fontMetrics().horizontalAdvance(u'n') : width + 10);
    }
}

void SolutionsTable::showSelection() {
    const QScopedValueRollback guard(following_, true);
    const std::optional<Selection>& selection = exploration_.selection();
    if (!selection || exploration_.isStale() || model_->rowCount() == 0)
        return clearSelection();
    model_->follow(selection->location);
    // A blend marks both of the points that it lies between.
    const QModelIndex first = model_->index(model_->rowOf(selection->location.point), 0);
    if (!first.isValid())
        return clearSelection();
    const QModelIndex last =
        first.siblingAtRow(model_->rowOf(exploration_.answer()->frontier().farEndOf(selection->location)));
    selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    selectionModel()->select(first, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    selectionModel()->select(last, QItemSelectionModel::Select | QItemSelectionModel::Rows);
    scrollTo(last);
    scrollTo(first);
}

void SolutionsTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!following_ && current.isValid() && previous.isValid())
        exploration_.select({model_->pointAt(current.row())});
}

void SolutionsTable::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    if (const QModelIndex clicked = indexAt(event->pos()); clicked.isValid())
        exploration_.select({model_->pointAt(clicked.row())});
    showSelection();
}

void SolutionsTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        emit copyWanted();
    else if (!model_->listsAll() || !exploration_.moveSelectionByKey(event->key()))
        QTableView::keyPressEvent(event);
}

void SolutionsTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(Colours::of(QApplication::palette()).faintInk);
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     tr("The efficient solutions are listed here once there are some."));
}

} // namespace paretoscope
