#pragma once

#include "ui/document/document.h"
#include "ui/network/backdrop.h"

#include <QWidget>

namespace paretoscope {

/// The drawing of the network and of the selected solution: its camera, zooming and tooltips.
class NetworkView : public QWidget {
    Q_OBJECT

public:
    explicit NetworkView(Document& document, QWidget* parent = nullptr);

    const NetworkScene& scene() const { return scene_; }
    const Camera& camera() const { return camera_; }
    Backdrop& backdrop() { return backdrop_; }
    /// Valid while a network is open, and until the view next changes.
    NetworkPainter painter() const;

    void fit();
    /// Zooms to the arcs that the efficient solutions use.
    void fitSolutions();
    void zoomBy(double factor);
    void zoomAt(QPointF pixel, double factor);
    void setCamera(Camera camera);
    /// Brings the node into view, near enough to read its name.
    void reveal(int node);
    /// Shows nodes where they are being dragged to, until the next edit or preview.
    void preview(Drawing drawing);
    /// The same for the picture behind it.
    void previewPicture(const QRectF& region);
    /// Where the last paint put them.
    const std::vector<NetworkLabels::Placed>& labels() const { return labels_; }
    Document& document() const { return document_; }

    /// What buttons hide of the view.
    QRect covered;
    QSize minimumSizeHint() const override { return {240, 170}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    virtual QRectF boxOfHint() const = 0;
    /// Below and above the selected solution, the nodes and the labels.
    virtual void paintUnder(QPainter& canvas, const NetworkPainter& network) = 0;
    virtual void paintOver(QPainter& canvas, const NetworkPainter& network) = 0;

private:
    void showProblem(bool afresh);
    void showQuestion();
    void showAnswer();
    void showSelection();
    void showComparison();
    void showSettings();
    void fitRegion(const QRectF& region);

    void repaintAll();
    QString toolTipAt(QPointF pixel) const;

    Document& document_;
    NetworkScene scene_;
    std::vector<int> shownDemands_;
    Camera camera_;
    /// What stays fitted as the view is resized, until the user pans or zooms.
    std::optional<QRectF> fitted_;
    double legendRoom_ = 0; ///< that the fit has left
    std::vector<NetworkLabels::Placed> labels_;
    Backdrop backdrop_{*this};
};

} // namespace paretoscope
