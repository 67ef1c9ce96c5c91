#include "ui/program/family_plot.h"

#include "ui/paint/legend.h"
#include "ui/paint/pens.h"
#include "ui/paint/plot_frame.h"
#include "ui/program/family_table.h"

#include <QApplication>
#include <QPainter>

namespace paretoscope {
namespace {

constexpr std::size_t mostSeries = 7;

QColor inkOfSeries(std::size_t rank, const Colours& colours) {
    return rank == 0 ? colours.efficient : rank == 1 ? colours.accent : colours.ofBookmark(rank - 2);
}

/// As many labels as have room, evenly spread.
std::vector<Tick> ticksOfNames(const std::vector<std::string>& labels, double width, const QFontMetricsF& metrics) {
    std::vector<Tick> ticks;
    ticks.reserve(labels.size());
    for (const std::string& label : labels)
        ticks.push_back(
            {static_cast<double>(ticks.size()), metrics.elidedText(text(label), Qt::ElideRight, 6 * metrics.height())});
    const double each = widestLabel(ticks, metrics) + metrics.height() / 2;
    const auto stride = static_cast<int>(std::ceil(each * static_cast<double>(ticks.size()) / width));
    std::erase_if(ticks,
                  [stride](const Tick& tick) { return static_cast<int>(tick.value) % std::max(stride, 1) != 0; });
    return ticks;
}

} // namespace

FamilyPlot::FamilyPlot(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setAccessibleName(tr("Plot of the variable"));
    setMinimumHeight(8 * fontMetrics().height());
    connect(&document.exploration(), &Exploration::selectionChanged, this, qOverload<>(&QWidget::update));
}

void FamilyPlot::plot(std::shared_ptr<const Problem> problem, std::shared_ptr<const Family> family, int axis) {
    problem_ = std::move(problem);
    family_ = axis < 0 ? nullptr : std::move(family);
    grid_ = family_ ? FamilyGrid(*family_, axis) : FamilyGrid();
    places_.clear();
    for (std::size_t label = 0; family_ && label < family_->axes[axis].labels.size(); ++label)
        places_.push_back(family_->axes[axis].isNumeric ? Decimal::parse(family_->axes[axis].labels[label])->toDouble()
                                                        : static_cast<double>(label));
    setVisible(family_ != nullptr);
    update();
}

std::vector<FamilyPlot::Series> FamilyPlot::series() const {
    const Selection* selection = problem_ == document_.problem() ? document_.exploration().currentSolution() : nullptr;
    std::vector<std::pair<double, std::size_t>> largest;
    for (std::size_t line = 0; selection && line < grid_.lines.size(); ++line) {
        double size = 0;
        for (const auto& [label, variable] : grid_.lines[line].members)
            size = std::max(size, std::abs(selection->values[variable]));
        largest.emplace_back(-size, line);
    }
    std::ranges::sort(largest);
    largest.resize(std::min(largest.size(), mostSeries));
    std::ranges::sort(largest, {}, &std::pair<double, std::size_t>::second);
    std::vector<Series> all;
    for (const auto& [size, index] : largest) {
        const FamilyGrid::Line& line = grid_.lines[index];
        QStringList names;
        for (std::size_t other = 0; other < line.labels.size(); ++other)
            names << text(family_->axes[grid_.down[other]].labels[line.labels[other]]);
        Series& one = all.emplace_back(Series{names.join(QStringLiteral(", ")), {}});
        for (const auto& [label, variable] : line.members)
            one.points.emplace_back(places_[label], selection->values[variable]);
    }
    return all;
}

void FamilyPlot::paintEvent(QPaintEvent*) {
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(this);
    painter.fillRect(rect(), colours.paper);
    const std::vector<Series> all = series();
    if (all.empty())
        return;
    Range heights{0, 0};
    std::vector<LegendRow> rows;
    for (const Series& one : all) {
        for (const QPointF& point : one.points)
            heights = {std::min(heights.low, point.y()), std::max(heights.high, point.y())};
        const QColor ink = inkOfSeries(rows.size(), colours);
        rows.push_back({StyledText(one.name), LegendRow::Stroke{ink, ink}});
    }
    if (grid_.lines.size() > all.size())
        rows.push_back({StyledText(tr("smaller ones not drawn: %L1").arg(grid_.lines.size() - all.size()))});
    QRectF room = QRectF(rect()).adjusted(4, 2, -4, 0);
    if (!grid_.down.empty()) {
        Legend legend(std::move(rows), font(), room.width() / 2);
        legend.placeAbove(room);
        legend.paint(painter, colours);
        room.setTop(legend.box().bottom() - 6);
    }
    const Family::Axis& axis = family_->axes[grid_.across];
    PlotFrame frame{{paddedRange(places_.front(), places_.back()), paddedRange(heights.low, heights.high)}, {}};
    PlotAxes axes{{StyledText(titleOf(*family_, grid_.across)), StyledText(text(family_->name))},
                  {Numbers::wholeCorners, Numbers::any}};
    frame.layOutAxes(axes, room, font());
    if (!axis.isNumeric)
        axes.ticks[0] = ticksOfNames(axis.labels, frame.area.width(), QFontMetricsF(font()));
    frame.paintAxes(painter, axes, colours);
    // Thick smooth lines are slow, and dots would merge.
    const bool isSparse = static_cast<double>(places_.size()) < frame.area.width() / 8;
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t rank = 0; rank < all.size(); ++rank) {
        QPolygonF line;
        for (const QPointF& point : all[rank].points)
            line << frame.toPixel(point.x(), point.y());
        painter.setPen(roundPen(inkOfSeries(rank, colours), isSparse ? 2 : 1));
        painter.drawPolyline(line);
        painter.setPen(roundPen(inkOfSeries(rank, colours), 6));
        if (isSparse)
            painter.drawPoints(line);
    }
}

} // namespace paretoscope
