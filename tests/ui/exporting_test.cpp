#include "tests/support/window_driver.h"
#include "ui/common/block_table.h"
#include "ui/export/figure_dialog.h"
#include "ui/export/figure_formats.h"
#include "ui/export/report.h"
#include "ui/export/table.h"
#include "ui/files/import_dialog.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/network/network_figure.h"

#include <QClipboard>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string links = "from,to,a<b,R&D_50%\n=SUM(A1),Łódź,1,9\n=SUM(A1),Łódź,10,2\n=SUM(A1),Łódź,100,1\n";

struct Svg {
    QStringList texts;
    std::vector<QPointF> markers; ///< from left to right, each place once
};

Svg parsedSvg(const QByteArray& bytes) {
    Svg svg;
    QXmlStreamReader reader(bytes);
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QPointF centre(reader.attributes().value("cx").toDouble(), reader.attributes().value("cy").toDouble());
        if (reader.name() == u"text")
            svg.texts << reader.readElementText();
        else if (reader.name() == u"circle" && std::ranges::count(svg.markers, centre) == 0)
            svg.markers.push_back(centre);
    }
    std::ranges::sort(svg.markers, {}, &QPointF::x);
    return reader.hasError() ? Svg() : svg;
}

} // namespace

class ExportingTest : public QObject {
    Q_OBJECT

private slots:
    void aFigureMarksTheSelectionOrAStepOnlyIfAsked() {
        WindowDriver driver;
        QVERIFY(driver.openExample("01-five-towns"));
        const auto copied = [&](bool marked) {
            driver.trigger("Chart…");
            driver.waitFor<QDialog>();
            if (marked)
                driver.push("mark");
            driver.push("copy");
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            return QApplication::clipboard()->image();
        };
        const QImage plain = copied(false);
        QVERIFY(copied(true) != plain);
        driver.showTab("Steps");
        QVERIFY(driver.waitUntilSolved() && driver.exploration().overlay());
        QCOMPARE(copied(false), plain);
        QVERIFY(copied(true) != plain);
    }

    void theSvgHasThePointsAndTheNames() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.press(Qt::CTRL | Qt::Key_E);
        auto* dialog = ui.waitFor<FigureDialog>();
        QVERIFY(dialog);
        QTest::keyClicks(ui.find<QLineEdit>("title"), "=SUM(A1)");
        QTest::keyClick(ui.find<QComboBox>("format"), Qt::Key_Down);
        ui.push("journal");
        ui.push("logX");
        QTRY_VERIFY(!ui.find<QLabel>("preview")->pixmap().isNull());
        ui.push("export");
        const QString path = ui.folder.filePath("chart.svg");
        QVERIFY(ui.answerFileDialog(path));
        QTRY_VERIFY(readFile(path).contains("</svg>"));
        const Svg svg = parsedSvg(readFile(path));
        for (const char* words : {"=SUM(A1)", "a<b, lower is better", "R&D_50%, lower is better"})
            QVERIFY2(svg.texts.contains(words), words);
        // On a logarithmic axis, 1, 10 and 100 are evenly spaced. The heights are 9, 2 and 1.
        QCOMPARE(svg.markers.size(), 3U);
        QVERIFY(std::abs(svg.markers[0].x() + svg.markers[2].x() - 2 * svg.markers[1].x()) < 0.05);
        QVERIFY(std::abs((svg.markers[1].y() - svg.markers[0].y()) / (svg.markers[2].y() - svg.markers[1].y()) - 7) <
                0.01);
        QVERIFY(!readFile(path).contains("#0072b2"));
        const FigureSettings saved = readContents({{"p.pscope", ui.saved().toStdString()}}).notebook.figure;
        QVERIFY(saved.grey && saved.logX && saved.title == "=SUM(A1)" && saved.width == 8.5);
    }

    void aZoomedChartHoldsOnlyWhatIsInSight() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.turnWheel(*ui.chart().viewport(), ui.chart().plot().pixelOf(Location{2}), 6);
        QCOMPARE(parsedSvg(figureAsSvg(styledFigure(ui.window.frontierPanel().figureSource(false), {}))).markers.size(),
                 1U);
    }

    void anImageHasTheSizeAskedFor() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        QVERIFY(ui.trigger("Copy the Chart as an Image"));
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(1600, 1120));
        const FigureSource source = ui.window.frontierPanel().figureSource();
        QCOMPARE(figureAsImage(styledFigure(source, {3, 2, FigureSettings::Unit::in, 300})).size(), QSize(900, 600));
        VERIFY_CONTAINS(complaintOf([&] { styledFigure(source, {1, 1, FigureSettings::Unit::cm}); }), "too small");
        QVERIFY(ui.open("t.lp", "min a: x\nmin b: -x\nst\nx <= 3"));
        VERIFY_CONTAINS(complaintOf([&] { styledFigure(ui.window.frontierPanel().figureSource(), {.logY = true}); }),
                        "above zero");
    }

    void theTableIsWholeOrFiltered() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.document().choosing().setLimit(0, 10);
        QVERIFY(ui.trigger("Table…"));
        QTest::keyClick(ui.waitFor<QDialog>(), Qt::Key_Return);
        const QString path = ui.folder.filePath("table.csv");
        QVERIFY(ui.answerFileDialog(path));
        QTRY_VERIFY(!readFile(path).isEmpty());
        const QList<QStringList> rows = parseBlock(QString::fromUtf8(readFile(path)).replace(',', '\t'));
        QCOMPARE(rows.size(), 3);
        QCOMPARE(rows[0].mid(1, 2), QStringList({"a<b", "R&D_50%"}));
        QCOMPARE(rows[2].mid(1, 2) + rows[2].last(2), QStringList({"10", "2", "partial", "=SUM(A1) → Łódź"}));
        QVERIFY(readFile(path).contains(",'=SUM") && !readFile(path).contains(",=SUM"));

        const ResultTable whole{ui.exploration().answer()};
        const auto written = [&](const char* name) {
            whole.save(ui.folder.filePath(name));
            return QString::fromUtf8(readFile(ui.folder.filePath(name)));
        };
        QCOMPARE(QJsonDocument::fromJson(written("t.json").toUtf8())["points"].toArray().size(), 3);
        VERIFY_CONTAINS(written("t.tex"), "a\\textless{}b & R\\&D\\_50\\%");
        VERIFY_CONTAINS(written("t.md"), "a\\<b | R\\&D\\_50%");
        ui.table("Solutions")->setFocus();
        ui.press(QKeySequence::Copy);
        QTRY_COMPARE(QApplication::clipboard()->text().section('\n', 2), "2\t10\t2\t'=SUM(A1) → Łódź\n2 of 3\t\t\t\n");
    }

    void anUnclearTableIsPreviewedCheckedAndExported() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        ui.window.files().open({{ui.write("b.csv", "toll,start,end,time\n1,x,y,5\n2,x,y,1\n")}});
        QVERIFY(ui.waitFor<ImportDialog>());
        QCOMPARE(ui.document().name(), "a.csv");
        for (const char* role : {"role2", "role2", "role1"})
            QTest::keyClick(ui.find<QComboBox>(role), Qt::Key_Down);
        ui.push("import");
        QTRY_COMPARE(ui.document().name(), "b.csv");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.exploration().current()->frontier().pointCount(), 2);
        QVERIFY(ui.trigger("Check This Result"));
        QTRY_VERIFY(ui.find<QMessageBox>("resultCheck")->text().contains("No point is missing"));
        QVERIFY(ui.answerMessageBox("Close"));
        QVERIFY(ui.trigger("Problem in Another Format…"));
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("c.min")));
        VERIFY_CONTAINS(ui.waitFor<QMessageBox>()->text(), "cost1, cost2 and so on are toll, time");
    }

    void aWorkbookGivesItsOwnNameNotItsSheets() {
        WindowDriver ui;
        ui.document().open({{ui.write("b.xlsx", readFile(SEEDS "/xlsx/links.xlsx").toStdString())}});
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.document().name(), "b.xlsx");
    }

    void latexAndReportsKeepNamesAsText() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", links));
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("<script>\n");
        const FigureSource chart = ui.window.frontierPanel().figureSource();
        const QString plot = styledFigure(chart, {}).latex();
        for (const char* part : {"ylabel={R\\&D\\_50\\%", "(100,1)", "{\\textless{}script\\textgreater{}}"})
            VERIFY_CONTAINS(plot, part);
        saveFigure(styledFigure(networkSource(ui.canvas().scene()), {}), ui.folder.filePath("n.tex"));
        VERIFY_CONTAINS(QString::fromUtf8(readFile(ui.folder.filePath("n.tex"))), "{to Łódź}");
        const Report report(ui.document(), chart);
        report.save(ui.folder.filePath("r.html"));
        const QString html = QString::fromUtf8(readFile(ui.folder.filePath("r.html")));
        for (const char* part : {"<h2>Bookmark: &lt;script&gt;</h2>", "Routes from =SUM(A1) to Łódź, trading a&lt;b",
                                 "Complete: 3", "Label setting"})
            VERIFY_CONTAINS(html, part);
        // The chart, two layers of the map and the bookmark's map; the page's own data and code.
        QCOMPARE(html.count("<svg"), 4);
        QCOMPARE(html.count("<script"), 2);
        QVERIFY(!html.contains("src="));
        report.save(ui.folder.filePath("r.pdf"));
        QVERIFY(readFile(ui.folder.filePath("r.pdf")).startsWith("%PDF"));
    }
};

QTEST_MAIN(ExportingTest)
#include "exporting_test.moc"
