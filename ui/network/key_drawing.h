#pragma once

#include "ui/network/network_view.h"

class QKeyEvent;

namespace paretoscope {

/// What the mouse does on the drawing, by keys: go from node to node, pick, move, and add nodes and arcs.
class KeyDrawing {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::KeyDrawing)

public:
    explicit KeyDrawing(NetworkView& view) : view_(view) {}

    /// False if the key is not one of its own.
    bool handle(const QKeyEvent& event);
    /// Near the node that it is at, or else in the middle of the view.
    void addNode();
    /// Of two picked nodes, to the one that was picked last. Of one, to a new node.
    void addArc();

private:
    int current();
    int neighbour(QPointF heading);
    void goTo(QPointF heading, bool adds);
    void pickNextArc();
    void moveOrPan(QPointF heading);
    Position freePlace();

    NetworkView& view_;
    int at_ = -1;
};

} // namespace paretoscope
