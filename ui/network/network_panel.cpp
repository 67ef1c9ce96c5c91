#include "ui/network/network_panel.h"

#include "core/model/failure.h"
#include "ui/controls/node_picker.h"
#include "ui/network/demand_pane.h"
#include "ui/network/drawing_menu.h"
#include "ui/network/item_panes.h"
#include "ui/network/network_actions.h"
#include "ui/network/network_canvas.h"
#include "ui/network/tool_strip.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace paretoscope {

NetworkPanel::NetworkPanel(Document& document, QWidget* parent)
    : QTabWidget(parent), document_(document), canvas_(new NetworkCanvas(document)),
      actions_(new NetworkActions(*canvas_, this)), drawing_(new DrawingMenu(*canvas_, this)),
      finder_(new NodePicker(document)), demands_(new DemandPane(document, *actions_)) {
    connect(actions_, &NetworkActions::demandsWanted, this, &NetworkPanel::demandsWanted);
    new ToolStrip(*canvas_, actions_->layoutMenu());
    addTab(canvas_, tr("Drawing"));
    addTab(new ItemPane(tr("Arcs"), tr("Add arc"), new ArcTable(document), document, *actions_), tr("Arcs"));
    addTab(new ItemPane(tr("Nodes"), tr("Add node"), new NodeTable(document), document, *actions_), tr("Nodes"));
    setCornerWidget(makeCorner());

    connect(canvas_, &NetworkCanvas::menuWanted, actions_, &NetworkActions::popUp);
    connect(canvas_, &NetworkCanvas::keyLeftOver, actions_, &NetworkActions::handleKey);
    connect(actions_, &NetworkActions::drawingWanted, this, [this] { setCurrentWidget(canvas_); });
    connect(&document, &Document::opened, this, [this] { setCurrentWidget(canvas_); });
    connect(&document, &Document::questionChanged, this, [this] { finder_->present({}); });
    connect(drawing_, &DrawingMenu::drawingWanted, this, [this] { setCurrentWidget(canvas_); });
    connect(finder_, &NodePicker::chosen, this, &NetworkPanel::find);
}

QMenu& NetworkPanel::menu() {
    return actions_->menu();
}

QMenu& NetworkPanel::drawingMenu() {
    return drawing_->menu();
}

QWidget* NetworkPanel::makeCorner() {
    auto* corner = new QWidget;
    auto* buttons = new QHBoxLayout(corner);
    buttons->setContentsMargins(0, 0, 0, 2);
    buttons->setSpacing(2);
    finder_->setObjectName("find");
    finder_->setAccessibleName(tr("Find a node"));
    finder_->setMinimumContentsLength(11);
    finder_->lineEdit()->setPlaceholderText(tr("Find a node"));
    buttons->addWidget(finder_);
    const auto addButton = [&](const QString& title, const QString& toolTip, void (NetworkView::*action)()) {
        auto* button = new QToolButton;
        button->setText(title);
        button->setToolTip(toolTip);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, canvas_, action);
        connect(this, &QTabWidget::currentChanged, button, [button](int tab) { button->setEnabled(tab == 0); });
        buttons->addWidget(button);
    };
    addButton(tr("Fit all"), tr("Show the whole network"), &NetworkView::fit);
    addButton(tr("Fit solutions"), tr("Zoom to the arcs that efficient solutions use"), &NetworkView::fitSolutions);
    auto* show = new QToolButton;
    show->setObjectName("showOnDrawing");
    show->setText(tr("Show ▾"));
    show->setToolTip(tr("Choose the labels, the unused arcs, the coasts, or a picture of your own"));
    show->setAutoRaise(true);
    show->setPopupMode(QToolButton::InstantPopup);
    show->setMenu(&drawing_->menu());
    show->setStyleSheet(QStringLiteral("QToolButton::menu-indicator { image: none; }"));
    connect(this, &QTabWidget::currentChanged, show, [show](int tab) { show->setEnabled(tab == 0); });
    buttons->addWidget(show);
    return corner;
}

void NetworkPanel::startFinding() {
    cornerWidget()->show(); // a presentation hides it
    finder_->setFocus(Qt::ShortcutFocusReason);
}

void NetworkPanel::find(const std::string& name) {
    int node = -1;
    if (const std::optional<Message> failure = failureOf([&] { node = document_.network()->nodeNamed(name); }))
        return emit document_.editRefused(*failure);
    document_.setPicked({{node}});
    setCurrentWidget(canvas_);
    canvas_->reveal(node);
    canvas_->setFocus();
}

} // namespace paretoscope
