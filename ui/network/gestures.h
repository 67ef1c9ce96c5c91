#pragma once

#include "ui/network/network_view.h"

namespace paretoscope {

/// One drag on the drawing, in pixels. Only `finish` changes the document, so a drag is one step of the history.
class Gesture {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Gesture)

public:
    Gesture(NetworkView& canvas, QPointF from, bool snapping) : view(canvas), start(from), now(from), snaps(snapping) {}
    virtual ~Gesture() = default;

    virtual void moveTo(QPointF pixel) { now = pixel; }
    virtual void finish() {}
    virtual void cancel() {}
    virtual void paint(QPainter&, const Colours&) const {}

protected:
    NetworkView& view;
    const QPointF start;
    QPointF now;
    const bool snaps;
};

std::unique_ptr<Gesture> panGesture(NetworkView& view, QPointF from);
/// Picks the nodes in a rectangle and the arcs between them, in addition to `kept`.
std::unique_ptr<Gesture> bandGesture(NetworkView& view, QPointF from, Items kept);
/// Moves the picked nodes, of which `held` is under the pointer.
std::unique_ptr<Gesture> moveGesture(NetworkView& view, QPointF from, int held, bool snaps);
/// Adds an arc from `tail`, and a node at each end that has none; `tail` is -1 for a start on empty space.
std::unique_ptr<Gesture> arcGesture(NetworkView& view, QPointF from, int tail, bool snaps);

/// Moves an end of the question from node to node of a map, while the answer follows.
std::unique_ptr<Gesture> endGesture(NetworkView& view, QPointF from, int end);
/// Moves the picture behind the drawing, or from near one of its corners resizes it.
std::unique_ptr<Gesture> pictureGesture(NetworkView& view, QPointF from);
/// One step of the history.
void movePicture(NetworkView& view, const QRectF& region);

/// The position under a pixel.
Position positionAt(const NetworkView& view, QPointF pixel, bool snaps);
/// How near to a node's centre counts as its rim.
double rimReach(const NetworkPainter& network);

} // namespace paretoscope
