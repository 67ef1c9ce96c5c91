#pragma once

#include "ui/network/gestures.h"
#include "ui/network/item_fields.h"
#include "ui/network/key_drawing.h"

#include <QKeyEvent>
#include <QPointer>

namespace paretoscope {

/// The drawing under the mouse and the keys: pick, move, add and edit in place.
class NetworkCanvas : public NetworkView {
    Q_OBJECT

public:
    enum class Tool { pick, node, arc, pan, picture };

    explicit NetworkCanvas(Document& document, QWidget* parent = nullptr);

    Tool tool() const { return tool_; }
    void setTool(Tool tool);
    bool snaps() const { return snaps_; }
    void setSnaps(bool snaps);
    KeyDrawing& keys() { return keys_; }

    /// Opens the fields of the picked arcs, or else of the picked nodes.
    void editPicked();
    void editSupplies();
    void editSites();
    /// On the page: under the pointer if that is over the view, else near the middle.
    QPointF pastePoint() const;
    /// What the next step could be.
    QString hint() const;

signals:
    void toolChanged();
    /// For the picked items.
    void menuWanted(QPoint globalPosition);
    /// A key that the canvas has no use for itself.
    void keyLeftOver(QKeyEvent* event);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    QRectF boxOfHint() const override;
    void paintUnder(QPainter& canvas, const NetworkPainter& network) override;
    void paintOver(QPainter& canvas, const NetworkPainter& network) override;

private:
    struct Hit {
        int node = -1;
        int arc = -1;
        bool onRim = false;
        bool onPin = false; ///< of the node, as an end of the question

        Items items() const {
            return {node >= 0 ? std::set{node} : std::set<int>(), arc >= 0 ? std::set{arc} : std::set<int>()};
        }
        bool operator==(const Hit&) const = default;
    };
    struct Press {
        QPointF at;
        Hit hit;
        Qt::MouseButton button = Qt::LeftButton;
        bool adds = false;
    };

    Hit hitAt(QPointF pixel) const;
    bool isPicked(const Hit& hit) const;
    void hover(const Hit& hit);
    std::unique_ptr<Gesture> gestureFor(const Press& press);
    void click(const Press& press);
    void addNode(QPointF pixel);
    void startTyping(const QString& typed);
    void finishTyping();
    void dropWhatIsUnderWay();
    void cancelGesture();
    /// What is under the pointer and would follow a drag.
    Hit hoverAt(QPointF pixel) const;
    bool movePictureByKey(const QKeyEvent& event);
    void paintPictureFrame(QPainter& canvas, const Colours& colours) const;
    void paintGrid(QPainter& canvas, const Colours& colours) const;

    Tool tool_ = Tool::pick;
    bool snaps_ = false;
    KeyDrawing keys_{*this};
    Hit hovered_;
    std::optional<Press> press_;
    std::unique_ptr<Gesture> gesture_;
    QPointer<FieldPopup> popup_;
};

} // namespace paretoscope
