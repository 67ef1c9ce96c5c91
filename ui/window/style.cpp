#include "ui/window/style.h"

#include "ui/common/colours.h"

#include <QApplication>
#include <QWidget>

#include <cmath>

namespace paretoscope {

void applyStyle(QWidget& window, double typeScale) {
    const Colours colours = Colours::of(QApplication::palette());
    QString sheet = QStringLiteral(R"(
        QFrame[card="true"], QTabWidget::pane { background: @paper; border: 1px solid @line; border-radius: 3px; }
        QTabBar::tab { background: transparent; border: none; padding: 5px 10px; color: @faint; font-weight: bold; }
        QTabBar::tab:selected { color: @blue; }
        QTabBar::tab:hover:!selected { color: @ink; }
        QTabBar::tab:selected:focus { text-decoration: underline; }
        QLabel[faint="true"] { color: @faint; }
        QLabel[heading="true"] { font-weight: bold; }
        QLabel#corner { background: @paper; }
        QLabel#title { font-size: 20pt; font-weight: bold; color: @blue; }
        QLabel#explanation { color: @trouble; border-top: 1px solid @grid; padding: 5px; }
        paretoscope--StartPage QListWidget { background: transparent; }
        paretoscope--StartPage QListWidget::item { padding: 3px 0; color: @blue; }
        paretoscope--StartPage QListWidget::item:disabled { color: @faint; }
        paretoscope--StartPage QListWidget::item:hover, paretoscope--StartPage QListWidget::item:selected { background: @paper; }
        QHeaderView { background: @paper; }
        QHeaderView::section { background: @paper; color: @faint; border: none; border-bottom: 1px solid @grid; padding: 3px 7px; }
        QTableView { gridline-color: @grid; selection-background-color: @blue; selection-color: @paper; }
        paretoscope--SolutionsTable { selection-background-color: @wash; selection-color: @ink; }
        QSplitter::handle { background: transparent; }
        QPushButton[primary="true"] { background: @blue; color: @paper; border: 1px solid @blue; border-radius: 4px; padding: 4px 14px; }
        QPushButton[primary="true"]:focus, QPushButton[primary="true"]:hover { border-color: @ink; }
        QPushButton[primary="true"]:disabled { background: @line; border-color: @line; }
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
    // Once a sheet has named a size it has to go on doing so, or widgets keep the last one in part.
    if (const int usual = QFontInfo(QApplication::font()).pixelSize();
        typeScale != 1 || window.styleSheet().startsWith(u"QStackedWidget"))
        sheet.prepend(
            QStringLiteral("QStackedWidget * { font-size: %1px; } QStackedWidget QPlainTextEdit { font-size: %2px; }")
                .arg(qRound(typeScale * usual))
                .arg(qRound(std::sqrt(typeScale) * usual)));
    if (sheet != window.styleSheet())
        window.setStyleSheet(sheet);
}

} // namespace paretoscope
