#include "ui/window/style.h"

#include "ui/common/colours.h"

#include <QApplication>
#include <QSettings>
#include <QWidget>

#include <array>
#include <cmath>

namespace paretoscope {
namespace {

constexpr std::array<QStringView, 3> appearanceNames{u"system", u"light", u"dark"};

QPalette paletteOf(const Colours& colours, const QColor& window, const QColor& button) {
    QPalette palette(button, window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, QColor(0x808890));
    }
    palette.setColor(QPalette::Base, colours.paper);
    palette.setColor(QPalette::AlternateBase, colours.grid);
    palette.setColor(QPalette::PlaceholderText, colours.faintInk);
    palette.setColor(QPalette::Highlight, colours.efficient);
    palette.setColor(QPalette::HighlightedText, colours.paper);
    palette.setColor(QPalette::Link, colours.efficient);
    return palette;
}

} // namespace

Appearance chosenAppearance() {
    const auto* named = std::ranges::find(appearanceNames, QSettings().value("appearance").toString());
    return named == appearanceNames.end() ? Appearance::system
                                          : static_cast<Appearance>(named - appearanceNames.begin());
}

void chooseAppearance(Appearance appearance) {
    QSettings().setValue("appearance", appearanceNames[static_cast<int>(appearance)].toString());
    useAppearance(appearance);
}

void useAppearance(Appearance appearance) {
    // A palette in which nothing is set leaves every colour to the system.
    QApplication::setPalette(appearance == Appearance::dark    ? paletteOf(Colours::dark(), 0x2b3036, 0x3a4048)
                             : appearance == Appearance::light ? paletteOf(Colours::light(), 0xefefef, 0xefefef)
                                                               : QPalette());
    // Widgets under a style sheet hear of no new palette.
    for (QWidget* window : QApplication::topLevelWidgets()) {
        QEvent change(QEvent::PaletteChange);
        QApplication::sendEvent(window, &change);
    }
}

void applyStyle(QWidget& window) {
    const Colours colours = Colours::of(QApplication::palette());
    QString sheet = QStringLiteral(R"(
        QFrame[card="true"], QTabWidget::pane { background: @paper; border: 1px solid @line; border-radius: 3px; }
        QTabBar::tab { background: transparent; border: none; border-bottom: 2px solid transparent; padding: 4px 10px; color: @faint; font-weight: bold; }
        QTabBar::tab:disabled { color: @line; }
        QTabBar::tab:selected { color: @blue; border-bottom-color: @blue; }
        QTabBar::tab:hover:!selected { color: @ink; }
        QTabBar::tab:disabled { color: @line; }
        QTabBar::tab:selected:focus { text-decoration: underline; }
        QLabel[faint="true"] { color: @faint; }
        QLabel[heading="true"] { font-weight: bold; }
        QFrame#banner { background: @wash; border: 1px solid @trouble; border-left-width: 5px; border-radius: 3px; }
        QLabel#bannerWords { color: @ink; }
        QLabel#corner { background: @paper; }
        QLabel#title { font-size: 20pt; font-weight: bold; color: @blue; }
        QLabel#explanation { color: @trouble; border-top: 1px solid @grid; padding: 5px; }
        paretoscope--StartPage QListWidget { background: transparent; }
        paretoscope--StartPage QListWidget::item { padding: 3px 0; color: @blue; }
        paretoscope--StartPage QListWidget::item:disabled { color: @faint; }
        paretoscope--StartPage QListWidget::item:hover, paretoscope--StartPage QListWidget::item:selected { background: @paper; }
        QListWidget[pages="true"] { background: @paper; border-right: 1px solid @grid; padding-top: 3px; outline: none; }
        QListWidget[pages="true"]::item { padding: 3px 6px; color: @faint; border-left: 3px solid transparent; }
        QListWidget[pages="true"]::item:hover { color: @ink; }
        QListWidget[pages="true"]::item:selected { background: @grid; color: @ink; border-left-color: @blue; }
        QSplitter#solutionsAndPlan::handle { background: @grid; }
        QHeaderView { background: @paper; }
        QHeaderView::section { background: @paper; color: @faint; border: none; border-bottom: 1px solid @grid; padding: 3px 7px; }
        QTableView { gridline-color: @grid; selection-background-color: @blue; selection-color: @paper; }
        paretoscope--SolutionsTable { selection-background-color: @wash; selection-color: @ink; }
        QSplitter::handle { background: transparent; }
        QPushButton[primary="true"] { background: @blue; color: @paper; border: 1px solid @blue; border-radius: 4px; padding: 4px 14px; }
        QPushButton[primary="true"]:focus, QPushButton[primary="true"]:hover { border-color: @ink; }
        QPushButton[primary="true"]:disabled { background: @line; border-color: @line; }
    )");
    // Qt's own style outlines controls in a darker shade of the window, which a dark one does not have.
    if (Colours::isDark(colours.paper))
        sheet += QStringLiteral(R"(
        QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked { border: 1px solid @faint; background: @paper; }
        QLineEdit { border: 1px solid @line; border-radius: 2px; padding: 2px; background: @paper; }
        QLineEdit:focus { border-color: @blue; }
        QComboBox QLineEdit, QAbstractSpinBox QLineEdit { border: none; padding: 0; }
        QListView QLineEdit { padding: 0; }
        QMenu { border: 1px solid @line; }
        QToolButton:checked, QPushButton:checked { border: 2px solid @blue; border-radius: 3px; padding: 2px 4px; }
    )");
    for (const auto& [name, colour] : {std::pair{u"@paper", colours.paper},
                                       {u"@line", colours.arc},
                                       {u"@grid", colours.grid},
                                       {u"@faint", colours.faintInk},
                                       {u"@ink", colours.ink},
                                       {u"@blue", colours.efficient},
                                       {u"@trouble", colours.trouble},
                                       {u"@wash", colours.accentWash}})
        sheet.replace(QString::fromUtf16(name), colour.name());

    if (sheet != window.styleSheet())
        window.setStyleSheet(sheet);
}

} // namespace paretoscope
