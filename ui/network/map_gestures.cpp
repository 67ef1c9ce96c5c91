#include "core/editing/connected.h"
#include "core/editing/guess.h"
#include "ui/common/geometry.h"
#include "ui/map/picture_file.h"
#include "ui/network/gestures.h"
#include "ui/network/network_view.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

class EndDrag : public Gesture {
public:
    EndDrag(NetworkView& canvas, QPointF from, int end)
        : Gesture(canvas, from, false), end_(end == canvas.scene().source ? &Question::from : &Question::to),
          node_(end), first_(end), firstName_(canvas.document().question().*end_),
          grip_(canvas.painter().pixelOf(end) - from) {
        const NetworkScene& scene = canvas.scene();
        mayStop_ = scene.drawing->isStreetMap() ? largestConnectedPart(scene.network(), scene.undirected)
                                                : std::vector<bool>(scene.network().nodes.size(), true);
        for (const int taken : scene.avoided)
            if (taken >= 0)
                mayStop_[taken] = false;
        if (const int other = end == scene.source ? scene.target : scene.source; other >= 0)
            mayStop_[other] = false;
        mayStop_[end] = true;
    }

    void moveTo(QPointF pixel) override {
        now = pixel;
        const Network& network = view.scene().network();
        const std::vector<QPointF>& points = view.scene().drawing->points;
        const QPointF aim = view.camera().toPage(pixel + grip_);
        int nearest = node_;
        for (int node = 0; node < network.nodeCount(); ++node)
            if (mayStop_[node] && network.nodes[node].enabled &&
                lengthOf(points[node] - aim) < lengthOf(points[nearest] - aim))
                nearest = node;
        if (std::exchange(node_, nearest) != nearest)
            view.document().tryEnd(end_, nearest == first_ ? firstName_ : uniqueName(network, nearest));
    }

    void finish() override { view.document().finishTrial(true); }
    void cancel() override { view.document().finishTrial(false); }

    void paint(QPainter& painter, const Colours& colours) const override {
        const QPointF stop = view.painter().pixelOf(node_);
        painter.setPen(roundPen(colours.ink, 1.2, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawLine(now + grip_, stop);
        painter.drawEllipse(stop, 8, 8);
    }

private:
    std::string Question::*end_;
    int node_;
    const int first_;
    const std::string firstName_;
    QPointF grip_;
    std::vector<bool> mayStop_;
};

class PictureDrag : public Gesture {
public:
    PictureDrag(NetworkView& canvas, QPointF from)
        : Gesture(canvas, from, false), before_(canvas.scene().pictureRegion) {
        constexpr double reach = 14;
        const std::array corners{before_.topLeft(), before_.topRight(), before_.bottomRight(), before_.bottomLeft()};
        for (std::size_t corner = 0; corner < corners.size(); ++corner)
            if (lengthOf(canvas.camera().toPixel(corners[corner]) - from) <= reach)
                diagonal_ = QLineF(corners[(corner + 2) % corners.size()], corners[corner]);
    }

    void moveTo(QPointF pixel) override {
        if (!diagonal_)
            return view.previewPicture(before_.translated((pixel - start) / view.camera().scale));
        // The opposite corner stays, and so do the proportions.
        constexpr double smallestPixels = 30;
        const QPointF along = unitVector(diagonal_->p2() - diagonal_->p1());
        const double length = std::max(QPointF::dotProduct(view.camera().toPage(pixel) - diagonal_->p1(), along),
                                       smallestPixels / view.camera().scale);
        view.previewPicture(QRectF(diagonal_->p1(), diagonal_->p1() + along * length).normalized());
    }

    void finish() override { movePicture(view, view.scene().pictureRegion); }
    void cancel() override { view.previewPicture(before_); }

private:
    QRectF before_;
    std::optional<QLineF> diagonal_; ///< to the corner that is held
};

} // namespace

std::unique_ptr<Gesture> endGesture(NetworkView& view, QPointF from, int end) {
    return std::make_unique<EndDrag>(view, from, end);
}

std::unique_ptr<Gesture> pictureGesture(NetworkView& view, QPointF from) {
    return std::make_unique<PictureDrag>(view, from);
}

void movePicture(NetworkView& view, const QRectF& region) {
    view.document().editNotebook(Gesture::tr("Move the Picture"), [&](Notebook& notebook) {
        if (notebook.drawing.picture)
            placePicture(*notebook.drawing.picture, view.scene().drawing->projection, region);
    });
}

} // namespace paretoscope
