#include "ui/help/about_dialog.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/help/manual_window.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QTabWidget>
#include <QTextBrowser>

namespace paretoscope {

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("About Paretoscope"));
    auto* icon = new QLabel;
    icon->setPixmap(parent->windowIcon().pixmap(56));
    QLabel* title = plainLabel(tr("Paretoscope %1").arg(QCoreApplication::applicationVersion()));
    title->setObjectName("title");
    QLabel* terms = plainLabel(tr("See what one goal costs in terms of another. This is free software under the GNU "
                                  "General Public License, version 3, and comes with no warranty."));
    terms->setWordWrap(true);

    auto* tabs = new QTabWidget;
    const auto addPage = [tabs](const QString& name) {
        auto* page = new QTextBrowser;
        page->setAccessibleName(name);
        page->setFrameShape(QFrame::NoFrame);
        page->document()->setDocumentMargin(10);
        tabs->addTab(page, name);
        return page;
    };
    addPage(tr("Papers"))->setHtml(papers());
    addPage(tr("Libraries"))->setHtml(libraries());
    addPage(tr("Licence"))->setPlainText(manualText(QStringLiteral("LICENSE")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(14);
    grid->addWidget(icon, 0, 0, 2, 1);
    grid->addWidget(title, 0, 1);
    grid->addWidget(terms, 1, 1);
    grid->addWidget(tabs, 2, 0, 1, 2);
    grid->addWidget(buttons, 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    resize(fontMetrics().horizontalAdvance(u'0') * 88, fontMetrics().height() * 36);
}

QString AboutDialog::papers() {
    struct Paper {
        QString use;
        const char* authors;
        const char* title;
    };
    QString html;
    for (const Paper& paper : {
             Paper{tr("The network simplex for two objectives"), "L. M. Bonkoungou, D. M. Malonza, M. A. Laredj",
                   "Simplex Based Algorithm for Bi-Objective Optimization of Telecommunication Networks"},
             Paper{tr("Efficient routes, trees and fixed charges"), "A. T. Menlioğlu",
                   "Solution Procedures for Some Multiobjective Network Problems"},
             Paper{tr("Branch and cut"), "P. Fouilhoux, L. Létocart, Y. Zhang",
                   "A generic Branch-and-Cut algorithm for bi-objective binary linear programs"},
             Paper{tr("Benders decomposition"), "A. Raith, R. Lusby, A. A. Sohrabi Yousefkhan",
                   "Benders Decomposition for Bi-objective Linear Programs"},
             Paper{tr("The best efficient solution"), "Nguyen Dinh Dan, Le Dung Muu",
                   "A Parametric Simplex Method for Optimizing a Linear Function over the Efficient Set of a "
                   "Bicriteria Linear Problem"},
         })
        html += QStringLiteral("<p><b>%1</b><br>%2: <i>%3</i></p>")
                    .arg(paper.use.toHtmlEscaped(), text(paper.authors), text(paper.title));
    return html;
}

QString AboutDialog::libraries() {
    struct Library {
        const char* name;
        QString use;
        const char* licence;
    };
    QString rows;
    for (const Library& library : {
             Library{"Qt", tr("The window"), "LGPL-3.0"},
             Library{"Qt Charts", tr("Axes and grids"), "GPL-3.0"},
             Library{"GLPK", tr("Problems with one objective, and checks"), "GPL-3.0"},
             Library{"HiGHS", tr("Large and hard problems with one objective"), "MIT"},
             Library{"GMP", tr("Exact fractions"), "LGPL-3.0"},
             Library{"Boost", tr("Graphs"), "BSL-1.0"},
             Library{"Eigen", tr("Matrices"), "MPL-2.0"},
             Library{"nlohmann/json, pugixml", tr("JSON and XML"), "MIT"},
             Library{"zlib, libzip", tr("Packed files and workbooks"), "Zlib, BSD-3-Clause"},
             Library{"libxlsxwriter", tr("Writing workbooks"), "BSD-2-Clause"},
             Library{"libosmium, protozero", tr("OpenStreetMap extracts"), "BSL-1.0, BSD-2-Clause"},
             Library{"Natural Earth, world-atlas", tr("Coasts and borders"), "Public domain, ISC"},
             Library{"{fmt}, utf8proc, CLI11", tr("Text and flags"), "MIT, MIT and Unicode, BSD-3-Clause"},
         })
        rows += QStringLiteral("<tr><td><b>%1</b></td><td>%2</td><td>%3</td></tr>")
                    .arg(text(library.name), library.use.toHtmlEscaped(), text(library.licence));
    return QStringLiteral("<table width='100%' cellpadding='4'>%1</table>").arg(rows);
}

} // namespace paretoscope
