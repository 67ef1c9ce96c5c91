#include "ui/network/key_drawing.h"

#include "ui/common/arrow_keys.h"
#include "ui/common/geometry.h"
#include "ui/network/gestures.h"
#include "ui/network/network_edits.h"

#include <cmath>

namespace paretoscope {

bool KeyDrawing::handle(const QKeyEvent& event) {
    if (const std::optional<QPointF> go = arrowWith(Qt::ControlModifier, event))
        goTo(*go, false);
    else if (const std::optional<QPointF> extend = arrowWith(Qt::ControlModifier | Qt::ShiftModifier, event))
        goTo(*extend, true);
    else if (const std::optional<QPointF> move = arrowWith(Qt::ShiftModifier, event))
        moveOrPan(*move);
    else if (event.key() == Qt::Key_Space)
        pickNextArc();
    else
        return false;
    return true;
}

/// The node that the keys last went to, unless something else has been picked since. -1 if nothing is picked.
int KeyDrawing::current() {
    const Items& picked = view_.document().picked();
    const Arc* arc = picked.arcs.empty() ? nullptr : &view_.scene().network().arcs[*picked.arcs.begin()];
    if (!picked.nodes.empty())
        at_ = picked.nodes.contains(at_) ? at_ : *picked.nodes.rbegin();
    else if (!arc || (arc->tail != at_ && arc->head != at_))
        at_ = arc ? arc->head : -1;
    return at_;
}

int KeyDrawing::neighbour(QPointF heading) {
    const std::vector<QPointF>& points = view_.scene().drawing->points;
    const int from = current();
    const QPointF origin = from >= 0 ? points[from] : view_.camera().toPage(view_.rect().center());
    std::pair<double, int> nearest{infinity, from};
    for (int node = 0; node < std::ssize(points); ++node) {
        const QPointF way = points[node] - origin;
        const double ahead = QPointF::dotProduct(way, heading);
        // A step aside counts for more, so that the key keeps to its direction.
        if (from < 0 || ahead > 0)
            nearest = std::min(nearest, {lengthOf(way) + (from < 0 ? 0 : 2 * lengthOf(way - ahead * heading)), node});
    }
    return nearest.second;
}

void KeyDrawing::goTo(QPointF heading, bool adds) {
    at_ = neighbour(heading);
    if (at_ < 0)
        return;
    Items picked{adds ? view_.document().picked().nodes : std::set<int>()};
    picked.nodes.insert(at_);
    view_.document().setPicked(picked);
    view_.reveal(at_);
}

void KeyDrawing::pickNextArc() {
    const int node = current();
    const std::vector<Arc>& arcs = view_.scene().network().arcs;
    const std::set<int>& picked = view_.document().picked().arcs;
    for (int arc = picked.empty() ? 0 : *picked.rbegin() + 1; node >= 0 && arc < std::ssize(arcs); ++arc)
        if (arcs[arc].tail == node || arcs[arc].head == node)
            return view_.document().setPicked({{}, {arc}});
    if (node >= 0)
        view_.document().setPicked({{node}});
}

void KeyDrawing::moveOrPan(QPointF heading) {
    if (view_.document().picked().nodes.empty())
        return view_.setCamera({view_.camera().scale, view_.camera().offset - heading * view_.height() / 8});
    view_.document().edit(tr("Move"), [&, drawing = view_.scene().drawing](NetworkEdit& edit) {
        movePicked(edit, *drawing, heading * drawing->gridStep());
    });
}

Position KeyDrawing::freePlace() {
    constexpr double distance = 110;
    const NetworkPainter network = view_.painter();
    const QPointF origin = current() >= 0 ? network.pixelOf(at_) : QPointF(view_.rect().center());
    const QRectF room = QRectF(view_.rect()).adjusted(70, 40, -40, -50);
    QPointF pixel = origin;
    // Round it in ever wider rings, to the right first.
    for (int tries = 0; tries < 48 && (!room.contains(pixel) || network.nodeAt(pixel, distance / 2) >= 0); ++tries) {
        const double angle = tries * std::numbers::pi / 3;
        const int ring = 1 + tries / 6;
        pixel = origin + ring * distance * QPointF(std::cos(angle), std::sin(angle));
    }
    return positionAt(view_, pixel, false);
}

void KeyDrawing::addNode() {
    view_.document().edit(tr("Add Node"),
                          [place = freePlace()](NetworkEdit& edit) { edit.picked = {{edit.addNode(place)}}; });
    view_.reveal(current());
}

void KeyDrawing::addArc() {
    view_.document().edit(tr("Add Arc"), [last = current(), place = freePlace()](NetworkEdit& edit) {
        std::set<int> others = edit.picked.nodes;
        others.erase(last);
        const int head = others.empty() ? edit.addNode(place) : last;
        const int arc = edit.addArc(others.empty() ? last : *others.begin(), head);
        edit.picked = {others.empty() ? std::set{head} : std::set<int>(), {arc}};
    });
    view_.reveal(current());
}

} // namespace paretoscope
