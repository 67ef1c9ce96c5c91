#include "ui/network/drawing_menu.h"

#include "core/model/failure.h"
#include "ui/map/picture_file.h"
#include "ui/network/network_canvas.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QImageReader>
#include <QMenu>

namespace paretoscope {

DrawingMenu::DrawingMenu(NetworkCanvas& canvas, QWidget* parent)
    : ActionSet(canvas.document(), parent), canvas_(canvas), menu_(new QMenu(tr("On the &Drawing"), parent)) {
    addLabelChoices();
    menu_->addSeparator();
    const auto isFlow = [this] {
        return document().network() && kindOf(*document().problem(), document().question()) == Kind::flow;
    };
    const auto showsUnused = [this] { return settings().showsUnusedArcs.value_or(!canvas_.scene().hidesUnusedArcs()); };
    tickWhile(add(*menu_, tr("&Unused Arcs"), {}, isFlow,
                  [=, this] {
                      change([shows = showsUnused()](DrawingSettings& drawing) { drawing.showsUnusedArcs = !shows; });
                  }),
              showsUnused);
    tickWhile(add(
                  *menu_, tr("Coasts and &Borders"), {},
                  [this] { return document().network() && document().network()->geographic; },
                  [this] { change([](DrawingSettings& drawing) { drawing.showsCoasts = !drawing.showsCoasts; }); }),
              [this] { return settings().showsCoasts; });
    menu_->addSeparator();
    addPictureActions();
    connect(&document(), &Document::notebookChanged, this, &ActionSet::stateChanged);
    connect(this, &ActionSet::stateChanged, menu_, [this] { menu_->setEnabled(document().network() != nullptr); });
}

void DrawingMenu::change(const std::function<void(DrawingSettings&)>& edit) {
    document().editNotebook(tr("Change the Drawing"), [&](Notebook& notebook) { edit(notebook.drawing); });
}

void DrawingMenu::addLabelChoices() {
    using Labels = DrawingSettings::ArcLabels;
    const auto choose = [this](Labels labels, const std::string& column = {}) {
        change([&](DrawingSettings& drawing) {
            drawing.arcLabels = labels;
            drawing.labelColumn = column;
        });
    };
    const auto sendsAmounts = [this] {
        return document().network() &&
               itemValuesOf(kindOf(*document().problem(), document().question())) == ItemValues::flows;
    };
    for (const auto& [title, labels] : {std::pair{tr("Arc Labels That &Fit"), Labels::automatic},
                                        {tr("&No Arc Labels"), Labels::nothing},
                                        {tr("&Amounts Sent"), Labels::amounts},
                                        {tr("The &Objectives’ Values"), Labels::costs}})
        tickWhile(add(*menu_, title, {}, labels == Labels::amounts ? Condition(sendsAmounts) : Condition(),
                      [choose, own = labels] { choose(own); }),
                  [this, own = labels] { return settings().arcLabels == own; });
    QMenu* columns = menu_->addMenu(tr("One A&ttribute"));
    connect(menu_, &QMenu::aboutToShow, this, [=, this] {
        columns->clear();
        for (int index = 0; document().network() && index < std::ssize(document().network()->columns); ++index) {
            const std::string name = document().network()->columns[index].name;
            QAction* action = columns->addAction(text(name).replace(u'&', QStringLiteral("&&")), this,
                                                 [=] { choose(Labels::column, name); });
            action->setCheckable(true);
            action->setChecked(settings().arcLabels == Labels::column && settings().labelColumn == name);
        }
        columns->setEnabled(!columns->isEmpty());
    });
}

void DrawingMenu::addPictureActions() {
    const auto hasPicture = [this] { return document().network() && settings().picture; };
    add(
        *menu_, tr("A &Picture Behind It…"), {}, [this] { return document().network() != nullptr; },
        [this] { choosePicture(); });
    add(*menu_, tr("&Move or Resize the Picture"), {}, hasPicture, [this] { startMovingPicture(); });
    add(*menu_, tr("&Remove the Picture"), {}, hasPicture, [this] {
        document().editNotebook(tr("Remove the Picture"), [](Notebook& notebook) { notebook.drawing.picture.reset(); });
    });
}

void DrawingMenu::startMovingPicture() {
    emit drawingWanted();
    canvas_.setTool(NetworkCanvas::Tool::picture);
    canvas_.fit();
    canvas_.setFocus();
}

void DrawingMenu::choosePicture() {
    QStringList patterns;
    for (const QByteArray& format : QImageReader::supportedImageFormats())
        patterns << QStringLiteral("*.") + QString::fromLatin1(format);
    auto* dialog = new QFileDialog(canvas_.window(), tr("Choose a Picture"),
                                   QFileInfo(document().sourcePaths().value(0)).absolutePath(),
                                   tr("Pictures (%1)").arg(patterns.join(u' ')));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    connect(&document(), &Document::opened, dialog, &QDialog::reject);
    const auto take = [this](const QString& path) {
        if (!document().network())
            return;
        const Drawing& drawing = *canvas_.scene().drawing;
        std::optional<Underlay> picture;
        if (const std::optional<Message> failure =
                failureOf([&] { picture = readPicture(path, drawing.projection, drawing.roomForPicture()); }))
            return emit document().editRefused(*failure);
        document().editNotebook(tr("Add a Picture"), [&](Notebook& notebook) { notebook.drawing.picture = picture; });
        startMovingPicture();
    };
    connect(dialog, &QFileDialog::fileSelected, this, take, Qt::QueuedConnection);
    dialog->open();
}

} // namespace paretoscope
