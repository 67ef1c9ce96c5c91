#pragma once

#include "ui/controls/action_set.h"

class QKeyEvent;

namespace paretoscope {

class NetworkCanvas;

/// The commands on a network and its picked items, for the menu bar and for the drawing's and the tables' menus.
class NetworkActions : public ActionSet {
    Q_OBJECT

public:
    NetworkActions(NetworkCanvas& canvas, QWidget* parent);

    QMenu& menu() const { return *menu_; }
    QMenu& layoutMenu() const { return *layouts_; }
    /// Shows what applies to the picked items.
    void popUp(QPoint globalPosition);
    /// Cut, copy, paste, delete and select all.
    void handleKey(QKeyEvent* event);

    void removePicked();
    /// Between the two picked nodes, or else between any two.
    void addDemand();
    void chooseAndReadDemands();

signals:
    /// Something is about to be edited in place.
    void drawingWanted();
    void demandsWanted();

private:
    void addDrawingActions();
    void addEndActions();
    void addWaypointActions();
    void addDemandActions();
    void addItemActions();
    void addAlignments();
    void addLayouts();
    bool allPickedOff() const;
    bool allPickedTwoWay() const;
    void copy() const;
    void paste();
    void pickAll();

    NetworkCanvas& canvas_;
    QMenu* menu_;
    QMenu* layouts_;
    QList<QAction*> forPicked_;
    Job layoutJob_;
};

} // namespace paretoscope
