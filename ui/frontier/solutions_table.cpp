#include "ui/frontier/solutions_table.h"

#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/document/result_rows.h"

#include <QApplication>
#include <QCache>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace paretoscope {

class SolutionsTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const Answer> answer, bool stale) {
        beginResetModel();
        if (answer != answer_) {
            descriptions_.clear();
            selected_ = {};
        }
        answer_ = answer && !answer->frontier().points.empty() ? std::move(answer) : nullptr;
        stale_ = stale;
        endResetModel();
    }

    /// The selected row describes the solution that has been paged to.
    void follow(const Location& selected) {
        for (const Location& location : {std::exchange(selected_, selected), selected}) {
            descriptions_.remove(location.point);
            emit dataChanged(index(location.point, columnCount() - 1), index(location.point, columnCount() - 1));
        }
    }

    int rowCount(const QModelIndex& = {}) const override { return answer_ ? answer_->frontier().pointCount() : 0; }
    int columnCount(const QModelIndex& = {}) const override {
        return !answer_ ? 0 : rows().columnCount() + (objectiveCount() == 2 ? 2 : 1);
    }

    QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (!answer_ || orientation != Qt::Horizontal)
            return {};
        const Result& result = answer_->result;
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(column);
        if (role == Qt::ToolTipRole && isPrice(column))
            return SolutionsTable::tr("The trade-off rate of the step from the row above");
        if (role != Qt::DisplayRole)
            return {};
        if (column <= objectiveCount() || isPlan(column))
            return rows().headings(SolutionsTable::tr("#")).at(isPlan(column) ? column - 1 : column);
        if (isPrice(column))
            return (result.frontier.objectives[1].sense == Sense::minimise ? SolutionsTable::tr("%1 saved")
                                                                           : SolutionsTable::tr("%1 gained"))
                .arg(FrontierWording::priceUnit(result.frontier));
        return KindWords::of(result.kind).solution;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const int column = index.column();
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(column);
        if (role == Qt::ForegroundRole &&
            (stale_ || !isWithin(answer_->frontier(), answer_->frontier().points[index.row()].values, limits)))
            return Colours::of(QApplication::palette()).arc;
        if (role == Qt::BackgroundRole && rows().hasPlans() &&
            (&stretchAt(answer_->stretches, index.row()) - answer_->stretches.data()) % 2 != 0) {
            const Colours colours = Colours::of(QApplication::palette());
            return colours.faded(colours.tint, 0.18F);
        }
        if (role == Qt::ToolTipRole && isPlan(column))
            return asRichText(rows().plan(stretchAt(answer_->stretches, index.row()).first, 40));
        if (role == Qt::ToolTipRole && column == 0 && answer_->frontier().points[index.row()].isOpen)
            return answer_->wording.nextStep(answer_->result, {index.row()}).join(u' ');
        if (role == Qt::ToolTipRole && column == 0 && !answer_->frontier().points[index.row()].proven)
            return SolutionsTable::tr("This point may yet be beaten");
        if (role == Qt::ToolTipRole && column == columnCount() - 1)
            return asRichText(description(index.row()));
        if (role != Qt::DisplayRole)
            return {};
        if (column <= objectiveCount() || isPlan(column))
            return rows().cell(index.row(), isPlan(column) ? column - 1 : column);
        if (isPrice(column))
            return hasPrice(index.row())
                       ? formatNumber(priceBetween(answer_->frontier(), index.row() - 1, index.row()), 4)
                       : QString();
        return description(index.row());
    }

    bool isPlan(int column) const { return column == 4 && rows().hasPlans(); }

    Limits limits;

private:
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
        constexpr std::size_t room = 400;
        const int alternative = row == selected_.point ? std::max(selected_.alternative, 0) : 0;
        if (!descriptions_.contains(row)) {
            QString words = rows().solution(row, alternative, room);
            if (const int count = answer_->frontier().points[row].solutionCount; count > 1)
                words = SolutionsTable::tr("(%L1 of %L2) %3").arg(alternative + 1).arg(count).arg(words);
            descriptions_.insert(row, new QString(words));
        }
        return *descriptions_[row];
    }

    Location selected_;
    std::shared_ptr<const Answer> answer_;
    bool stale_ = false;
    mutable QCache<int, QString> descriptions_{500};
};

SolutionsTable::SolutionsTable(Exploration& exploration, Choosing& choosing, QWidget* parent)
    : QTableView(parent), exploration_(exploration), model_(new Model(this)) {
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
    model_->show(exploration_.answer(), exploration_.isStale());
    // Values change monotonically, so the first and last rows are the widest.
    for (int column = 0; column + 1 < model_->columnCount(); ++column) {
        int width = horizontalHeader()->sectionSizeHint(column);
        for (const int row : {0, std::min(1, model_->rowCount() - 1), model_->rowCount() - 1})
            width = std::max(width, sizeHintForIndex(model_->index(row, column)).width());
        setColumnWidth(column, model_->isPlan(column) ? (exploration_.answer()->chargedSites.empty() ? 42 : 54) *
                                                            fontMetrics().horizontalAdvance(u'n')
                                                      : width + 24);
    }
}

void SolutionsTable::showSelection() {
    const QScopedValueRollback guard(following_, true);
    const std::optional<Selection>& selection = exploration_.selection();
    if (!selection || exploration_.isStale() || model_->rowCount() == 0)
        return clearSelection();
    model_->follow(selection->location);
    // A blend marks both of the points that it lies between.
    const QModelIndex first = model_->index(selection->location.point, 0);
    const QModelIndex last = first.siblingAtRow(exploration_.answer()->frontier().farEndOf(selection->location));
    selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    selectionModel()->select(first, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    selectionModel()->select(last, QItemSelectionModel::Select | QItemSelectionModel::Rows);
    scrollTo(last);
    scrollTo(first);
}

void SolutionsTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!following_ && current.isValid() && previous.isValid())
        exploration_.select({current.row()});
}

void SolutionsTable::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    if (const QModelIndex clicked = indexAt(event->pos()); clicked.isValid())
        exploration_.select({clicked.row()});
    showSelection();
}

void SolutionsTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        emit copyWanted();
    else if (!exploration_.moveSelectionByKey(event->key()))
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
