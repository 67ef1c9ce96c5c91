#include "ui/network/network_canvas.h"

#include "ui/common/arrow_keys.h"
#include "ui/common/geometry.h"
#include "ui/paint/pens.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace paretoscope {

NetworkCanvas::NetworkCanvas(Document& document, QWidget* parent) : NetworkView(document, parent) {
    setMouseTracking(true);
    connect(&document, &Document::opened, this, [this, &document] {
        dropWhatIsUnderWay();
        // A large network is there to be looked at, and a stray drag should not change it.
        constexpr int mostDrawnByHand = 300;
        setTool(document.network() && document.network()->nodeCount() > mostDrawnByHand ? Tool::pan : Tool::pick);
    });
    connect(&document, &Document::edited, this, &NetworkCanvas::dropWhatIsUnderWay);
    connect(&document, &Document::pickedChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::typingWanted, this, &NetworkCanvas::finishTyping);
    connect(&document, &Document::typingWanted, this, &NetworkCanvas::cancelGesture);
    connect(&document, &Document::notebookChanged, this, [this, &document] {
        if (tool_ == Tool::picture && !document.notebook().drawing.picture)
            setTool(Tool::pick);
    });
}

void NetworkCanvas::setTool(Tool tool) {
    tool_ = tool;
    hover({});
    emit toolChanged();
}

void NetworkCanvas::setSnaps(bool snaps) {
    snaps_ = snaps;
    update();
    emit toolChanged();
}

void NetworkCanvas::dropWhatIsUnderWay() {
    gesture_.reset();
    press_.reset();
    hovered_ = {};
    if (popup_)
        popup_->cancel();
}

void NetworkCanvas::cancelGesture() {
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_)) {
        press_.reset();
        gesture->cancel();
        update();
    }
}

void NetworkCanvas::finishTyping() {
    if (popup_)
        popup_->finish();
}

NetworkCanvas::Hit NetworkCanvas::hitAt(QPointF pixel) const {
    // A program may have been opened while a button was held, and the hidden canvas keeps the mouse until it is let go.
    if (!scene().problem)
        return {};
    const NetworkPainter network = painter();
    if (tool_ == Tool::picture)
        return {};
    if (const int end = tool_ == Tool::pick || tool_ == Tool::pan ? network.pinAt(pixel) : -1; end >= 0)
        return {end, -1, false, true};
    if (const int node = network.nodeAt(pixel, rimReach(network)); node >= 0)
        return {node, -1, lengthOf(network.pixelOf(node) - pixel) > std::max(network.nodeRadius() - 2.5, 4.0)};
    return {-1, network.arcAt(pixel, 8)};
}

NetworkCanvas::Hit NetworkCanvas::hoverAt(QPointF pixel) const {
    if (tool_ != Tool::pan)
        return hitAt(pixel);
    const int end = scene().problem ? painter().pinAt(pixel) : -1;
    return {end, -1, false, end >= 0};
}

bool NetworkCanvas::isPicked(const Hit& hit) const {
    return document().picked().nodes.contains(hit.node) || document().picked().arcs.contains(hit.arc);
}

void NetworkCanvas::hover(const Hit& hit) {
    hovered_ = hit;
    const bool draws = tool_ == Tool::arc || (hit.node >= 0 ? hit.onRim : tool_ == Tool::node);
    setCursor(hit.onPin || tool_ == Tool::picture ? Qt::SizeAllCursor
              : tool_ == Tool::pan                ? Qt::OpenHandCursor
              : draws                             ? Qt::CrossCursor
              : hit.node >= 0                     ? Qt::SizeAllCursor
                                                  : Qt::ArrowCursor);
    update();
}

void NetworkCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::RightButton && !press_ && !(popup_ && popup_->isVisible()))
        press_ = {event->position(), hitAt(event->position()), event->button(),
                  event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)};
}

std::unique_ptr<Gesture> NetworkCanvas::gestureFor(const Press& press) {
    const Hit& hit = press.hit;
    if (press.button == Qt::LeftButton && tool_ == Tool::picture)
        return pictureGesture(*this, press.at);
    if (press.button == Qt::LeftButton && hit.onPin)
        return endGesture(*this, press.at, hit.node);
    if (press.button != Qt::LeftButton || (tool_ == Tool::pan && !press.adds))
        return panGesture(*this, press.at);
    if (tool_ == Tool::pan || (hit.node < 0 && tool_ != Tool::arc))
        return bandGesture(*this, press.at, press.adds ? document().picked() : Items());
    if (tool_ == Tool::arc || hit.onRim)
        return arcGesture(*this, press.at, hit.node, snaps_);
    if (!isPicked(hit))
        click(press);
    return moveGesture(*this, press.at, hit.node, snaps_);
}

void NetworkCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (press_ && !gesture_ && lengthOf(event->position() - press_->at) >= 4)
        gesture_ = gestureFor(*press_);
    if (gesture_) {
        gesture_->moveTo(event->position());
        update();
    } else if (const Hit hit = hoverAt(event->position()); hit != hovered_) {
        hover(hit);
    }
}

void NetworkCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!press_ || event->button() != press_->button)
        return;
    const Press press = *std::exchange(press_, std::nullopt);
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_))
        gesture->finish();
    else if (press.button == Qt::LeftButton)
        click(press);
    hover(hoverAt(event->position()));
}

void NetworkCanvas::click(const Press& press) {
    if (tool_ == Tool::node && press.hit.node < 0)
        return addNode(press.at);
    Items picked = press.adds ? document().picked() : Items();
    std::set<int>& kind = press.hit.node >= 0 ? picked.nodes : picked.arcs;
    if (const int item = std::max(press.hit.node, press.hit.arc); item >= 0 && kind.erase(item) == 0)
        kind.insert(item);
    document().setPicked(picked);
}

void NetworkCanvas::addNode(QPointF pixel) {
    document().edit(tr("Add Node"),
                    [at = positionAt(*this, pixel, snaps_)](NetworkEdit& edit) { edit.picked = {{edit.addNode(at)}}; });
}

void NetworkCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || (popup_ && popup_->isVisible()))
        return mousePressEvent(event);
    press_.reset();
    if (tool_ == Tool::picture)
        return setTool(Tool::pick);
    const Items items = hitAt(event->position()).items();
    if (items.empty() && scene().problem && scene().drawing->isStreetMap() && tool_ == Tool::pan)
        return zoomAt(event->position(), 2);
    if (items.empty())
        return addNode(event->position());
    document().setPicked(items);
    editPicked();
}

void NetworkCanvas::leaveEvent(QEvent*) {
    hover({});
}

void NetworkCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (const Hit hit = hitAt(event->pos()); event->reason() == QContextMenuEvent::Mouse && !isPicked(hit))
        document().setPicked(hit.items());
    emit menuWanted(event->globalPos());
}

void NetworkCanvas::editPicked() {
    finishTyping();
    popup_ = document().picked().arcs.empty() ? editNodes(*this, NodeFields::both) : editArcs(*this);
}

void NetworkCanvas::editSupplies() {
    finishTyping();
    popup_ = editNodes(*this, NodeFields::supply);
}

void NetworkCanvas::editSites() {
    finishTyping();
    popup_ = paretoscope::editSites(*this);
}

/// A number is for the picked arcs, and a word for the picked node: a new arc with a new head takes both.
void NetworkCanvas::startTyping(const QString& typed) {
    const Items& picked = document().picked();
    const bool number = typed[0].isDigit() || QStringView(u"+-.,").contains(typed[0]);
    if (!picked.arcs.empty() && number)
        popup_ = editArcs(*this);
    else if (picked.nodes.size() == 1)
        popup_ = editNodes(*this, typed == u"+" || typed == u"-" ? NodeFields::supply : NodeFields::name);
    else
        return;
    if (popup_)
        popup_->beginWith(typed);
}

bool NetworkCanvas::movePictureByKey(const QKeyEvent& event) {
    constexpr double stepPixels = 5;
    constexpr double growth = 1.02;
    QRectF region = scene().pictureRegion;
    const QPointF centre = region.center();
    if (const std::optional<QPointF> heading = arrowWith(Qt::NoModifier, event)) {
        movePicture(*this, region.translated(*heading * stepPixels / camera().scale));
    } else if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal || event.key() == Qt::Key_Minus) {
        region.setSize(region.size() * (event.key() == Qt::Key_Minus ? 1 / growth : growth));
        region.moveCenter(centre);
        movePicture(*this, region);
    } else if (event.key() == Qt::Key_Escape || event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        setTool(Tool::pick);
    } else {
        return false;
    }
    return true;
}

void NetworkCanvas::keyPressEvent(QKeyEvent* event) {
    const QString typed = event->text();
    if (event->key() == Qt::Key_Escape && gesture_) {
        cancelGesture();
    } else if (press_) {
        event->ignore();
    } else if (tool_ == Tool::picture) {
        event->setAccepted(movePictureByKey(*event));
    } else if (event->key() == Qt::Key_Escape) {
        document().setPicked({});
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        editPicked();
    } else if (!typed.isEmpty() && typed[0].isPrint() && !typed[0].isSpace() &&
               !event->modifiers().testFlag(Qt::ControlModifier)) {
        startTyping(typed);
    } else if (!keys_.handle(*event)) {
        NetworkView::keyPressEvent(event);
        emit keyLeftOver(event);
    }
}

QPointF NetworkCanvas::pastePoint() const {
    const QPoint pointer = mapFromGlobal(QCursor::pos());
    QPointF pixel = rect().contains(pointer) ? pointer : rect().center();
    // Never right on top of a node, where a second paste would hide the first.
    for (int tries = 0; tries < 8 && painter().nodeAt(pixel, 20) >= 0; ++tries)
        pixel += QPointF(24, 24);
    return camera().toPage(pixel);
}

QString NetworkCanvas::hint() const {
    const Network& network = scene().network();
    const Items& picked = document().picked();
    if (popup_ && popup_->isVisible())
        return tr("Tab goes to the next field, Enter accepts, Esc cancels");
    if (tool_ == Tool::picture)
        return tr("Drag the picture, or a corner to resize it. Enter finishes.");
    const bool hasPins = network.geographic && scene().source >= 0 && !scene().step;
    if (hasPins && (tool_ == Tool::pan || (tool_ == Tool::pick && picked.empty())))
        return tr("Drag A or B, and the frontier follows.");
    if (picked.arcs.size() == 1 && !columnsInPlay(*this).empty()) {
        QStringList names;
        for (const int column : columnsInPlay(*this))
            names << text(network.columns[column].name);
        return names.size() > 1
                   ? tr("Type the arc’s values, with blanks between: %1").arg(names.join(QStringLiteral("  ")))
                   : tr("Type the arc’s value: %1").arg(names[0]);
    }
    if (tool_ != Tool::pick)
        return tool_ == Tool::node  ? tr("Click to add a node")
               : tool_ == Tool::arc ? tr("Drag to add an arc")
                                    : QString();
    if (picked.nodes.size() == 1)
        return tr("Type to rename it. Drag from its rim to add an arc.");
    if (network.nodes.empty() || !picked.empty() || scene().step)
        return {};
    return tr("Double-click adds a node. Drag from a node’s rim to add an arc.");
}

void NetworkCanvas::paintGrid(QPainter& canvas, const Colours& colours) const {
    const double step = scene().drawing->gridStep() * camera().scale;
    const QPointF first = camera().toPixel(scene().drawing->onGrid(camera().toPage({0, 0})));
    QPolygonF dots;
    for (int column = 0; step >= 8 && first.x() + column * step < width(); ++column)
        for (int row = 0; first.y() + row * step < height(); ++row)
            dots << first + QPointF(column, row) * step;
    canvas.setPen(QPen(colours.arc, 1));
    canvas.drawPoints(dots);
}

void NetworkCanvas::paintUnder(QPainter& canvas, const NetworkPainter& network) {
    const Colours colours = Colours::of(QApplication::palette());
    if (snaps_)
        paintGrid(canvas, colours);
    network.paintGlow(canvas, document().picked(), colours.picked());
    if (!gesture_)
        network.paintGlow(canvas, hovered_.items(), Colours::translucent(colours.picked(), 0.22F));
}

void NetworkCanvas::paintPictureFrame(QPainter& canvas, const Colours& colours) const {
    const QRectF box = camera().toPixels(scene().pictureRegion);
    canvas.setPen(QPen(colours.ink, 1, Qt::DashLine));
    for (const QPolygonF& run : runsWithin(box, rect()))
        canvas.drawPolyline(run);
    for (const QPointF corner : {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()})
        canvas.fillRect(QRectF(corner - QPointF(4, 4), QSizeF(8, 8)), colours.ink);
}

QRectF NetworkCanvas::boxOfHint() const {
    const QRect room = rect().adjusted(48, 4, -8, 0);
    const QString words = hint();
    return words.isEmpty()
               ? QRect()
               : fontMetrics().boundingRect(room, Qt::AlignTop | Qt::AlignHCenter, words).adjusted(-4, 0, 4, 0) & room;
}

void NetworkCanvas::paintOver(QPainter& canvas, const NetworkPainter& network) {
    const Colours colours = Colours::of(QApplication::palette());
    canvas.setRenderHint(QPainter::Antialiasing);
    if (gesture_) {
        gesture_->paint(canvas, colours);
    } else if (hovered_.node >= 0 && !hovered_.onPin) {
        canvas.setPen(roundPen(colours.ink, hovered_.onRim ? 2 : 1, hovered_.onRim ? Qt::SolidLine : Qt::DotLine));
        canvas.setBrush(Qt::NoBrush);
        canvas.drawEllipse(network.pixelOf(hovered_.node), network.nodeRadius() + 6, network.nodeRadius() + 6);
    }
    if (tool_ == Tool::picture)
        paintPictureFrame(canvas, colours);
    canvas.setPen(colours.faintInk);
    const QRect room = rect().adjusted(48, 4, -8, 0);
    if (scene().network().nodes.empty() && !gesture_ && tool_ != Tool::picture)
        canvas.drawText(room, Qt::AlignCenter | Qt::TextWordWrap,
                        tr("Double-click anywhere to add a node,\nor paste a table of arcs from a spreadsheet."));
    const QString line = fontMetrics().elidedText(hint(), Qt::ElideRight, room.width());
    canvas.fillRect(boxOfHint(), Colours::translucent(colours.paper, 0.85F));
    canvas.drawText(room, Qt::AlignTop | Qt::AlignHCenter, line);
}

} // namespace paretoscope
