#include "ui/network/gestures.h"

#include "ui/common/geometry.h"
#include "ui/network/network_edits.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

class Pan : public Gesture {
public:
    using Gesture::Gesture;

    void moveTo(QPointF pixel) override {
        view.setCamera({view.camera().scale, view.camera().offset + pixel - now});
        now = pixel;
    }
};

class RubberBand : public Gesture {
public:
    RubberBand(NetworkView& canvas, QPointF from, Items kept) : Gesture(canvas, from, false), kept_(std::move(kept)) {}

    void finish() override {
        const Network& network = view.scene().network();
        const NetworkPainter painter = view.painter();
        Items inside;
        for (int node = 0; node < network.nodeCount(); ++node)
            if (box().contains(painter.pixelOf(node)))
                inside.nodes.insert(inside.nodes.end(), node);
        inside.arcs = arcsMeant(network, inside);
        // A band round no node is meant for the arcs whose middles it holds.
        for (int arc = 0; inside.nodes.empty() && arc < network.arcCount(); ++arc)
            if (box().contains(painter.shapeOf(arc).at(0.5)))
                inside.arcs.insert(arc);
        inside.nodes.merge(kept_.nodes);
        inside.arcs.merge(kept_.arcs);
        view.document().setPicked(inside);
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        painter.setPen(colours.ink);
        painter.setBrush(Colours::translucent(colours.picked(), 0.15F));
        painter.drawRect(box());
    }

private:
    QRectF box() const { return QRectF(start, now).normalized(); }

    Items kept_;
};

class Move : public Gesture {
public:
    Move(NetworkView& canvas, QPointF from, int held, bool snapping)
        : Gesture(canvas, from, snapping), before_(canvas.scene().drawing), held_(held),
          grip_(before_->points[held] - canvas.camera().toPage(from)) {}

    void moveTo(QPointF pixel) override {
        const QPointF place = view.camera().toPage(pixel) + grip_;
        shift_ = (snaps ? before_->onGrid(place) : place) - before_->points[held_];
        Drawing moved = *before_;
        for (const int node : view.document().picked().nodes)
            moved.points[node] += shift_;
        view.preview(std::move(moved));
    }

    void finish() override {
        if (shift_.isNull())
            return;
        view.document().edit(Gesture::tr("Move"), [this](NetworkEdit& edit) { movePicked(edit, *before_, shift_); });
    }

    void cancel() override { view.preview(*before_); }

private:
    std::shared_ptr<const Drawing> before_;
    int held_;
    QPointF grip_;
    QPointF shift_;
};

class NewArc : public Gesture {
public:
    NewArc(NetworkView& canvas, QPointF from, int tail, bool snapping)
        : Gesture(canvas, from, snapping), tail_(tail), tailPosition_(positionAt(canvas, from, snapping)) {}

    void finish() override {
        if (!isMeant())
            return;
        view.document().edit(Gesture::tr("Add Arc"),
                             [this, known = head(), at = positionAt(view, now, snaps)](NetworkEdit& edit) {
                                 const int from = tail_ >= 0 ? tail_ : edit.addNode(tailPosition_);
                                 const int to = known >= 0 ? known : edit.addNode(at);
                                 edit.picked = {known >= 0 ? std::set<int>() : std::set{to}, {edit.addArc(from, to)}};
                             });
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        if (!isMeant())
            return;
        const NetworkPainter network = view.painter();
        const double radius = network.nodeRadius();
        const QPointF from = tail_ >= 0 ? network.pixelOf(tail_) : pixelOf(tailPosition_);
        const QPointF to = head() >= 0 ? network.pixelOf(head()) : pixelOf(positionAt(view, now, snaps));
        const QPointF heading = unitVector(to - from);
        painter.setPen(roundPen(colours.ink, 2));
        painter.drawLine(from + heading * radius, to - heading * (radius + 8));
        painter.setBrush(Qt::NoBrush);
        painter.setPen(roundPen(colours.ink, 1.5, head() >= 0 ? Qt::SolidLine : Qt::DotLine));
        painter.drawEllipse(to, radius, radius);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.ink);
        painter.drawPolygon(arrowhead(to - heading * radius, heading, 11).data(), 3);
    }

private:
    QPointF pixelOf(Position position) const { return view.camera().toPixel(view.scene().drawing->toPage(position)); }
    int head() const { return view.painter().nodeAt(now, rimReach(view.painter()) + 4); }
    /// Letting go where it began, or outside the view, takes the arc back.
    bool isMeant() const {
        return view.rect().contains(now.toPoint()) &&
               (tail_ >= 0 ? head() != tail_ : lengthOf(now - start) > 2 * rimReach(view.painter()));
    }

    int tail_;
    Position tailPosition_;
};

} // namespace

std::unique_ptr<Gesture> panGesture(NetworkView& view, QPointF from) {
    return std::make_unique<Pan>(view, from, false);
}

std::unique_ptr<Gesture> bandGesture(NetworkView& view, QPointF from, Items kept) {
    return std::make_unique<RubberBand>(view, from, std::move(kept));
}

std::unique_ptr<Gesture> moveGesture(NetworkView& view, QPointF from, int held, bool snaps) {
    return std::make_unique<Move>(view, from, held, snaps);
}

std::unique_ptr<Gesture> arcGesture(NetworkView& view, QPointF from, int tail, bool snaps) {
    return std::make_unique<NewArc>(view, from, tail, snaps);
}

Position positionAt(const NetworkView& view, QPointF pixel, bool snaps) {
    const Drawing& drawing = *view.scene().drawing;
    const QPointF point = view.camera().toPage(pixel);
    return drawing.toPosition(snaps ? drawing.onGrid(point) : point);
}

double rimReach(const NetworkPainter& network) {
    return network.nodeRadius() + 10;
}

} // namespace paretoscope
