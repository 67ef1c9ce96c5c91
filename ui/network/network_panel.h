#pragma once

#include "ui/document/document.h"

#include <QTabWidget>

namespace paretoscope {

class DrawingMenu;
class NetworkActions;
class NetworkCanvas;
class NodePicker;

/// The left-hand area for a network: its drawing, and its arcs and nodes as tables.
class NetworkPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit NetworkPanel(Document& document, QWidget* parent = nullptr);

    NetworkCanvas& view() { return *canvas_; }
    QMenu& menu();
    QMenu& drawingMenu();
    void startFinding();
    /// It is not among the tabs, so that the drawing can show a demand's paths while it is picked.
    QWidget* demandPane() const { return demands_; }

signals:
    void demandsWanted();

private:
    QWidget* makeCorner();
    void find(const std::string& name);

    Document& document_;
    NetworkCanvas* canvas_;
    NetworkActions* actions_;
    DrawingMenu* drawing_;
    NodePicker* finder_;
    QWidget* demands_;
};

} // namespace paretoscope
