#include "ui/network/network_view.h"

#include "core/decide/comparison.h"
#include "core/methods/method_table.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace paretoscope {

namespace {

QStringList attributeLines(const std::vector<Column>& columns, int item) {
    QStringList lines;
    for (const Column& column : columns) {
        const std::optional<Decimal> number = column.number(item);
        const QString value = number ? formatNumber(number->toDouble(), 12) : text(column.text(item));
        if (!value.isEmpty())
            lines
                << NetworkView::tr("%1: %2 %3", "name, number, unit").arg(text(column.name), value, text(column.unit));
    }
    return lines;
}

} // namespace

NetworkView::NetworkView(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setAccessibleName(tr("Network drawing"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&document, &Document::opened, this, [this] { showProblem(true); });
    connect(&document, &Document::edited, this, &NetworkView::showProblem);
    connect(&document, &Document::questionChanged, this, &NetworkView::showQuestion);
    connect(&document.exploration(), &Exploration::overlayChanged, this, [this] {
        showAnswer();
        showSelection();
    });
    connect(&document.exploration(), &Exploration::answerChanged, this, &NetworkView::showAnswer);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &NetworkView::showSelection);
    connect(&document.choosing(), &Choosing::changed, this, &NetworkView::showComparison);
    connect(&document, &Document::notebookChanged, this, &NetworkView::showSettings);
}

NetworkPainter NetworkView::painter() const {
    return {scene_, camera_, rect(), Colours::of(QApplication::palette())};
}

void NetworkView::showProblem(bool afresh) {
    const NetworkScene before = std::exchange(scene_, {});
    if (const Network* network = document_.network()) {
        scene_.problem = document_.problem();
        scene_.drawing = std::make_shared<const Drawing>(*network, afresh ? nullptr : before.drawing.get());
        scene_.settings = before.settings;
        scene_.picture = before.picture;
        scene_.follow(document_.notebook().drawing);
    }
    showQuestion();
    showAnswer();
    showSelection();
    showComparison();
    fitted_.reset();
    if (!afresh)
        return;
    backdrop_.forget();
    fit();
}

void NetworkView::preview(Drawing drawing) {
    scene_.drawing = std::make_shared<const Drawing>(std::move(drawing));
    repaintAll();
}

void NetworkView::previewPicture(const QRectF& region) {
    scene_.pictureRegion = region;
    fitted_.reset();
    repaintAll();
}

void NetworkView::showSettings() {
    if (!scene_.problem || scene_.settings == document_.notebook().drawing)
        return;
    scene_.follow(document_.notebook().drawing);
    repaintAll();
}

void NetworkView::reveal(int node) {
    constexpr double spacingForNames = 45;
    const double scale = std::max(camera_.scale, spacingForNames / scene_.drawing->typicalLength);
    if (scale != camera_.scale || !QRectF(rect()).adjusted(50, 30, -30, -40).contains(painter().pixelOf(node)))
        setCamera({scale, rect().center() - scene_.drawing->points[node] * scale});
}

void NetworkView::showQuestion() {
    if (!scene_.problem)
        return;
    scene_.follow(document_.question());
    repaintAll();
}

void NetworkView::showAnswer() {
    const Exploration& exploration = document_.exploration();
    // While an end is dragged, the last route stays until there is the next.
    if (document_.isOnTrial() && exploration.isStale() && !exploration.refusal())
        return;
    // A flow that is solved as a program has steps, but none that the drawing can show.
    const bool stepped =
        exploration.overlay() && findMethod(exploration.answer()->result.method)->shows != Method::Shows::tableaus;
    const bool wasStepped = std::exchange(scene_.step, stepped ? exploration.overlay() : nullptr) != nullptr;
    const std::shared_ptr<const Answer> answer =
        scene_.problem && exploration.onShow() && !stepped ? exploration.answer() : nullptr;
    const bool sameTint = answer && scene_.answer
                              ? answer->usage.counts == scene_.answer->usage.counts &&
                                    answer->result.diagnosis.stuckNodes == scene_.answer->result.diagnosis.stuckNodes
                              : answer == scene_.answer;
    if (std::exchange(scene_.answer, answer) != answer)
        scene_.select(nullptr, {});
    if (sameTint && stepped == wasStepped)
        update();
    else
        repaintAll();
}

void NetworkView::showSelection() {
    if (document_.isOnTrial() && scene_.answer && document_.exploration().isStale())
        return;
    const Selection* selection = scene_.answer ? document_.exploration().currentSolution() : nullptr;
    scene_.select(selection, shownDemands_ = document_.choosing().marks().demands);
    update();
}

void NetworkView::showComparison() {
    if (document_.choosing().marks().demands != shownDemands_)
        showSelection();
    const std::vector<Bookmark>& compared = document_.choosing().marks().compared;
    if (!scene_.problem || (compared.empty() && scene_.compared.empty()))
        return;
    scene_.compared.clear();
    const std::vector<Bookmark>& kept = document_.notebook().bookmarks;
    for (const Bookmark& bookmark : compared) {
        const auto same = std::ranges::find_if(kept, [&](const Bookmark& other) {
            return other.name == bookmark.name && other.values == bookmark.values;
        });
        scene_.compared.push_back({text(bookmark.name), solutionOf(*scene_.problem, bookmark),
                                   same == kept.end() ? -1 : static_cast<int>(same - kept.begin())});
    }
    repaintAll();
}

void NetworkView::repaintAll() {
    backdrop_.outdate();
    update();
}

void NetworkView::setCamera(Camera camera) {
    camera_ = camera;
    fitted_.reset();
    repaintAll();
}

void NetworkView::fitRegion(const QRectF& region) {
    // The top has room for the hint, and below that for the name of a node.
    legendRoom_ = std::max(legendRoom_, fontMetrics().height() + 7.0);
    setCamera(scene_.drawing->fitting(region, QRectF(rect()).adjusted(60, 56, -60, -26 - legendRoom_)));
    fitted_ = region;
}

void NetworkView::fit() {
    legendRoom_ = 0;
    if (scene_.problem)
        fitRegion(scene_.bounds());
}

void NetworkView::fitSolutions() {
    if (scene_.problem)
        fitRegion(scene_.boundsOfSolutions());
}

void NetworkView::zoomAt(QPointF pixel, double factor) {
    if (!scene_.problem)
        return;
    const Drawing& drawing = *scene_.drawing;
    const double extent = std::max({scene_.bounds().width(), scene_.bounds().height(), drawing.typicalLength});
    const double smallest = drawing.projection.isMap
                                ? std::min(width() / (1.5 * Projection::turn), 5000 / drawing.typicalLength)
                                : 40 / extent;
    const double scale = std::clamp(camera_.scale * factor, std::min(smallest, camera_.scale),
                                    std::max(5000 / drawing.typicalLength, camera_.scale));
    setCamera({scale, pixel - camera_.toPage(pixel) * scale});
}

void NetworkView::zoomBy(double factor) {
    zoomAt(rect().center(), factor);
}

void NetworkView::paintEvent(QPaintEvent*) {
    QPainter canvas(this);
    if (!scene_.problem)
        return canvas.fillRect(rect(), Colours::of(QApplication::palette()).paper);
    scene_.covered = {covered, boxOfHint()};
    // The room only grows, or the drawing would jump as the legend changes with the selection.
    if (const double needed = painter().legendHeight(font()); fitted_ && needed > legendRoom_ + 2) {
        legendRoom_ = needed;
        fitRegion(QRectF(*fitted_));
    }
    const NetworkPainter network = painter();
    backdrop_.paint(canvas, scene_, camera_);
    paintUnder(canvas, network);
    labels_ = network.paintForeground(canvas);
    paintOver(canvas, network);
}

void NetworkView::resizeEvent(QResizeEvent* event) {
    if (fitted_ && scene_.problem) {
        legendRoom_ = 0;
        fitRegion(QRectF(*fitted_));
    } else if (event->oldSize().isValid()) {
        const QSizeF growth = event->size() - event->oldSize();
        setCamera({camera_.scale, camera_.offset + QPointF(growth.width(), growth.height()) / 2});
    }
    repaintAll();
}

QString NetworkView::toolTipAt(QPointF pixel) const {
    const NetworkPainter view = painter();
    const Network& network = scene_.network();
    if (const int node = view.nodeAt(pixel, view.nodeRadius() + 3); node >= 0) {
        const double supply = network.nodes[node].supply.toDouble();
        const QString name = text(network.nodes[node].name());
        QStringList lines{supply == 0 ? name
                                      : (supply > 0 ? tr("%1\nsupplies %2") : tr("%1\nneeds %2"))
                                            .arg(name, formatNumber(std::abs(supply), 12))};
        if (!scene_.outflows.empty() && scene_.outflows[node] > 0)
            lines << tr("selected flow: %1").arg(formatNumber(scene_.outflows[node], 12));
        return (lines + attributeLines(network.nodeColumns, node)).join(u'\n');
    }
    const int arc = view.arcAt(pixel, 5);
    if (arc < 0)
        return {};
    QStringList lines{text(network.arcName(arc))};
    if (!scene_.flows.empty() && scene_.answer->itemValues == ItemValues::flows)
        lines << tr("selected flow: %1").arg(formatNumber(scene_.flows[arc], 12));
    return (lines + attributeLines(network.columns, arc)).join(u'\n');
}

bool NetworkView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        repaintAll();
    if (event->type() != QEvent::ToolTip || !scene_.problem)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString tip = toolTipAt(help->pos());
    QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : asRichText(tip), this,
                       QRect(help->pos() - QPoint(6, 6), QSize(12, 12)));
    return true;
}

void NetworkView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void NetworkView::keyPressEvent(QKeyEvent* event) {
    if (!document_.exploration().moveSelectionByKey(event->key()))
        QWidget::keyPressEvent(event);
}

} // namespace paretoscope
