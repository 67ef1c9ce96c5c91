#include "ui/network/network_actions.h"

#include "core/editing/guess.h"
#include "core/layout/layout.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "ui/document/question_edits.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_edits.h"
#include "ui/network/table_pasting.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>

namespace paretoscope {

NetworkActions::NetworkActions(NetworkCanvas& canvas, QWidget* parent)
    : ActionSet(canvas.document(), parent), canvas_(canvas), menu_(new QMenu(tr("&Network"), parent)),
      layouts_(new QMenu(tr("&Arrange"), parent)) {
    addDrawingActions();
    const qsizetype forDrawing = menu_->actions().size();
    addEndActions();
    addWaypointActions();
    menu_->addSeparator();
    addItemActions();
    addAlignments();
    forPicked_ = menu_->actions().mid(forDrawing);
    menu_->addSeparator();
    addDemandActions();
    menu_->addSeparator();
    addLayouts();
    tickWhile(add(
                  *menu_, tr("Snap to &Grid"), tr("Ctrl+G"), [this] { return document().network() != nullptr; },
                  [this] { canvas_.setSnaps(!canvas_.snaps()); }),
              [this] { return canvas_.snaps(); });
    connect(&canvas, &NetworkCanvas::toolChanged, this, &ActionSet::stateChanged);
    // A layout is for the network that it was asked for.
    connect(&document(), &Document::edited, this, [this] { layoutJob_.abandon(); });
    connect(&document(), &Document::opened, this, [this] { layoutJob_.abandon(); });
}

void NetworkActions::addDrawingActions() {
    const auto draw = [this](void (KeyDrawing::*command)()) {
        emit drawingWanted();
        canvas_.setFocus();
        (canvas_.keys().*command)();
    };
    add(
        *menu_, tr("Add &Node"), tr("Ctrl+I"), [this] { return document().network() != nullptr; },
        [=] { draw(&KeyDrawing::addNode); });
    add(
        *menu_, tr("Add Ar&c"), tr("Ctrl+J"),
        [this] { return document().picked().nodes.size() == 1 || document().picked().nodes.size() == 2; },
        [=] { draw(&KeyDrawing::addArc); });
    menu_->addSeparator();
}

void NetworkActions::addEndActions() {
    const auto oneNode = [this] { return document().picked().nodes.size() == 1; };
    const auto setEnd = [this](std::string Question::*end) {
        document().setEnd(end, uniqueName(*document().network(), *document().picked().nodes.begin()));
    };
    add(*menu_, tr("Start &from Here"), tr("Ctrl+1"), oneNode, [=] { setEnd(&Question::from); });
    add(*menu_, tr("Go &to Here"), tr("Ctrl+2"), oneNode, [=] { setEnd(&Question::to); });
    add(
        *menu_, tr("Set &Supply or Demand…"), {}, [this] { return !document().picked().nodes.empty(); },
        [this] {
            emit drawingWanted();
            canvas_.editSupplies();
        });
}

void NetworkActions::addWaypointActions() {
    add(
        *menu_, tr("Set Capacit&y and Costs…"), {}, [this] { return !document().picked().nodes.empty(); },
        [this] {
            emit drawingWanted();
            canvas_.editSites();
        });
    const auto addToggle = [this](const QString& title, const QKeySequence& keys,
                                  std::vector<std::string> Question::*list) {
        const auto node = [this] {
            return document().picked().nodes.size() == 1 ? *document().picked().nodes.begin() : -1;
        };
        const auto applies = [=, this] {
            return node() >= 0 &&
                   (list == &Question::avoid || kindOf(*document().problem(), document().question()) == Kind::routes);
        };
        const auto toggle = [=, this] {
            Question question = document().question();
            toggleNode(*document().network(), question, list, node());
            document().setQuestion(question);
        };
        tickWhile(add(*menu_, title, keys, applies, toggle), [=, this] {
            return node() >= 0 && std::ranges::any_of(document().question().*list, [&](const std::string& name) {
                       return document().network()->findNode(trimmed(name)) == node();
                   });
        });
    };
    addToggle(tr("Go &Via Here"), tr("Ctrl+3"), &Question::via);
    addToggle(tr("Avoid T&his Node"), tr("Ctrl+4"), &Question::avoid);
}

void NetworkActions::addDemandActions() {
    const auto hasNodes = [this] { return document().network() && document().network()->nodeCount() > 1; };
    add(*menu_, tr("Add a De&mand Between Nodes"), {}, hasNodes, [this] { addDemand(); });
    add(*menu_, tr("Read Demands from a F&ile…"), {}, hasNodes, [this] { chooseAndReadDemands(); });
}

void NetworkActions::addDemand() {
    document().edit(tr("Add Demand"), [](NetworkEdit& edit) {
        const std::set<int> ends =
            edit.picked.nodes.size() > 1 ? edit.picked.nodes : std::set{0, edit.network.nodeCount() - 1};
        edit.setDemand(static_cast<int>(edit.network.demands.size()), {*ends.begin(), *ends.rbegin(), {1, 0}});
    });
    emit demandsWanted();
}

void NetworkActions::chooseAndReadDemands() {
    auto* dialog = new QFileDialog(canvas_.window(), tr("Read Demands"),
                                   QFileInfo(document().sourcePaths().value(0)).absolutePath());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(&document(), &Document::opened, dialog, &QDialog::reject);
    connect(
        dialog, &QFileDialog::fileSelected, this,
        [this](const QString& path) {
            TextFile file{QFile::encodeName(path).toStdString(), {}};
            if (const std::optional<Message> failure = failureOf([&] { file.text = readBytes(file.name); }))
                return emit document().editRefused(*failure);
            takeTable(document(), file, true);
            emit demandsWanted();
        },
        Qt::QueuedConnection);
    dialog->open();
}

bool NetworkActions::allPickedOff() const {
    const Network* network = document().network();
    const Items& picked = document().picked();
    return !picked.empty() &&
           std::ranges::none_of(picked.nodes, [=](int node) { return network->nodes[node].enabled; }) &&
           std::ranges::none_of(picked.arcs, [=](int arc) { return network->arcs[arc].enabled; });
}

bool NetworkActions::allPickedTwoWay() const {
    const std::set<int>& arcs = document().picked().arcs;
    return !arcs.empty() &&
           std::ranges::all_of(arcs, [this](int arc) { return document().network()->arcs[arc].twoWay; });
}

void NetworkActions::addItemActions() {
    const auto any = [this] { return !document().picked().empty(); };
    const auto anyArc = [this] { return !document().picked().arcs.empty(); };
    const auto editArcs = [this](const QString& title, const std::function<void(Arc&)>& change) {
        document().edit(title, [&](NetworkEdit& edit) {
            for (const int arc : edit.picked.arcs)
                change(edit.network.arcs[arc]);
        });
    };
    add(*menu_, tr("&Edit in Place\tEnter"), {}, any, [this] {
        emit drawingWanted();
        canvas_.editPicked();
    });
    add(*menu_, tr("&Reverse"), tr("Ctrl+R"), anyArc,
        [=] { editArcs(tr("Reverse"), [](Arc& arc) { std::swap(arc.tail, arc.head); }); });
    const auto toggleTwoWay = [this, editArcs] {
        const bool twoWay = !allPickedTwoWay();
        editArcs(twoWay ? tr("Make Two-Way") : tr("Make One-Way"), [=](Arc& arc) { arc.twoWay = twoWay; });
    };
    tickWhile(add(*menu_, tr("Two-&Way"), tr("Ctrl+T"), anyArc, toggleTwoWay), [this] { return allPickedTwoWay(); });
    const auto toggleOff = [this] {
        const bool on = allPickedOff();
        document().edit(on ? tr("Switch On") : tr("Switch Off"), [on](NetworkEdit& edit) {
            for (const int node : edit.picked.nodes)
                edit.network.nodes[node].enabled = on;
            for (const int arc : edit.picked.arcs)
                edit.network.arcs[arc].enabled = on;
        });
    };
    tickWhile(add(*menu_, tr("Switched &Off"), tr("Ctrl+D"), any, toggleOff), [this] { return allPickedOff(); });
    add(*menu_, tr("&Delete\tDel"), {}, any, [this] { removePicked(); });
}

void NetworkActions::addAlignments() {
    QMenu& menu = *menu_->addMenu(tr("A&lign"));
    const auto several = [this] { return document().picked().nodes.size() > 1; };
    connect(this, &ActionSet::stateChanged, &menu, [&menu, several] { menu.setEnabled(several()); });
    for (const auto& [title, alignment] : {std::pair{tr("In a &Row"), Alignment::row},
                                           {tr("In a &Column"), Alignment::column},
                                           {tr("Spread Evenly &Across"), Alignment::spreadAcross},
                                           {tr("Spread Evenly &Down"), Alignment::spreadDown}})
        add(menu, title, {}, several,
            [this, how = alignment] { document().edit(tr("Align"), [how](NetworkEdit& edit) { align(edit, how); }); });
}

void NetworkActions::addLayouts() {
    menu_->addMenu(layouts_);
    const auto anyNode = [this] { return document().network() && !document().network()->nodes.empty(); };
    for (const auto& [title, layout] : {std::pair{tr("&Force-Directed"), &forceDirectedLayout},
                                        {tr("In &Layers"), &layeredLayout},
                                        {tr("In a &Circle"), &circularLayout}}) {
        add(*layouts_, title, {}, anyNode, [this, lay = layout] {
            layoutJob_.start(
                [this, lay, problem = document().problem()](const std::stop_token& stop, const Job::Report& report) {
                    report([this, positions = lay(std::get<Network>(*problem), stop)] {
                        document().edit(tr("Arrange"), [&](NetworkEdit& edit) { arrange(edit, positions); });
                    });
                });
        });
    }
}

void NetworkActions::popUp(QPoint globalPosition) {
    auto* menu = new QMenu(canvas_.window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&document(), &Document::opened, menu, &QMenu::close);

    for (QAction* action : forPicked_)
        if (action->isEnabled())
            menu->addAction(action);
    menu->addSeparator();
    if (!document().picked().empty()) {
        menu->addAction(tr("&Copy"), this, &NetworkActions::copy);
    } else {
        menu->addAction(tr("&Paste"), this, &NetworkActions::paste);
        menu->addMenu(layouts_);
        menu->addAction(tr("&Fit All"), &canvas_, &NetworkView::fit);
        menu->addAction(tr("Fit &Solutions"), &canvas_, &NetworkView::fitSolutions)
            ->setEnabled(!canvas_.scene().flows.empty());
    }
    menu->popup(globalPosition);
}

void NetworkActions::removePicked() {
    document().edit(tr("Delete"), [](NetworkEdit& edit) { edit.remove(std::exchange(edit.picked, {})); });
}

void NetworkActions::copy() const {
    if (!document().picked().empty())
        QApplication::clipboard()->setMimeData(copyOf(*document().network(), document().picked()));
}

void NetworkActions::paste() {
    const QMimeData* copied = QApplication::clipboard()->mimeData();
    if (copied && !holdsCopy(*copied) && hasHeadings(copied->text()))
        return pasteTable(document(), copied->text());
    document().edit(tr("Paste"), [&](NetworkEdit& edit) {
        if (copied && holdsCopy(*copied))
            pasteCopy(edit, *copied, *canvas_.scene().drawing, canvas_.pastePoint());

        else
            fail(Code::badInput, {},
                 Core::tr("to paste here, copy nodes and arcs, or a table with the headings “from” and “to”"));
    });
}

void NetworkActions::pickAll() {
    Items all;
    for (int node = 0; node < document().network()->nodeCount(); ++node)
        all.nodes.insert(all.nodes.end(), node);
    for (int arc = 0; arc < document().network()->arcCount(); ++arc)
        all.arcs.insert(all.arcs.end(), arc);
    document().setPicked(std::move(all));
}

void NetworkActions::handleKey(QKeyEvent* event) {
    const bool cut = event->matches(QKeySequence::Cut);
    if (cut || event->matches(QKeySequence::Copy))
        copy();
    if (cut || event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)
        removePicked();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (event->matches(QKeySequence::SelectAll))
        pickAll();
}

} // namespace paretoscope
