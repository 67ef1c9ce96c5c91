#include "core/io/formats.h"
#include "tests/support/problems.h"
#include "tests/support/window_driver.h"
#include "ui/common/geometry.h"
#include "ui/export/figure_formats.h"
#include "ui/frontier/chart_view.h"
#include "ui/network/network_figure.h"
#include "ui/paint/markers.h"
#include "ui/window/examples.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QTabWidget>
#include <QTableView>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

bool openMap(WindowDriver& ui, const std::string& arcs, const std::string& nodes) {
    ui.window.files().open({{ui.write("arcs.csv", arcs), ui.write("places.csv", nodes)}});
    return ui.waitUntilSolved();
}

bool openVillage(WindowDriver& ui) {
    return ui.open("v.osm", readFile(SEEDS "/osm/village.osm").toStdString());
}

QColor colourAt(WindowDriver& ui, Position position) {
    const QImage shown = ui.canvas().grab().toImage();
    return shown.pixelColor(ui.canvas().camera().toPixel(ui.canvas().scene().drawing->toPage(position)).toPoint());
}

QString legendOf(WindowDriver& ui) {
    const Figure figure = styledFigure(networkSource(ui.canvas().scene()), {.legend = false});
    return QString::fromUtf8(figureAsSvg(figure));
}

QString misplacedLabelIn(const NetworkCanvas& canvas) {
    const NetworkPainter painter = canvas.painter();
    const Network& network = canvas.scene().network();
    const double legendTop = canvas.height() - painter.legendHeight(canvas.font());
    for (int node = 0; node < network.nodeCount(); ++node)
        if (painter.pixelOf(node).y() + painter.nodeRadius() > legendTop)
            return "the legend covers a node";
    for (const NetworkLabels::Placed& label : canvas.labels()) {
        for (int node = 0; node < network.nodeCount(); ++node) {
            const QPointF other = painter.pixelOf(node);
            if (label.box.contains(other) ||
                (label.node && lengthOf(label.box.center() - other) < lengthOf(label.box.center() - *label.node)))
                return label.label + " is at " + text(network.nodes[node].name());
        }
        for (const NetworkLabels::Placed& other : canvas.labels())
            if (&other != &label && other.box.intersects(label.box))
                return label.label + " overlaps " + other.label;
        if (label.box.bottom() > legendTop)
            return label.label + " is under the legend";
    }
    return {};
}

bool showsLabel(WindowDriver& ui, const QString& words) {
    ui.canvas().repaint();
    return std::ranges::count(ui.canvas().labels(), words, &NetworkLabels::Placed::label) > 0;
}

} // namespace

class MapsTest : public QObject {
    Q_OBJECT

private slots:
    void aMapHasItsSeaAndGoesOnAcrossTheDateLine() {
        WindowDriver ui;
        QVERIFY(openMap(ui, "from,to,cost\nSydney,Suva,1\nSuva,Apia,1\n",
                        "node,lat,lon\nSydney,-33.9,151.2\nSuva,-18.1,178.4\nApia,-13.8,-171.8\n"));
        QVERIFY(ui.pixelOf("Sydney").x() < ui.pixelOf("Suva").x() && ui.pixelOf("Suva").x() < ui.pixelOf("Apia").x());
        const Colours colours = Colours::of(QApplication::palette());
        QCOMPARE(colourAt(ui, {147, -26}).rgb(), colours.paper.rgb());
        QCOMPARE(colourAt(ui, {-175, -31}).rgb(), colours.sea().rgb());
        VERIFY_CONTAINS(legendOf(ui), "km at 2");
        QVERIFY(ui.trigger("Coasts and Borders"));
        QCOMPARE(colourAt(ui, {-175, -31}).rgb(), colours.paper.rgb());
        QVERIFY(!readContents({{"p.pscope", ui.saved().toStdString()}}).notebook.drawing.showsCoasts);
    }

    void aRingRoundTheWorldTakesTheShortWays() {
        const Network ring =
            std::get<Network>(readContents({{"a.csv", "from,to,c\nA,B,1\nB,C,1\nC,A,1\nA,B,2\nC,A,2\n"},
                                            {"n.csv", "node,lat,lon\nA,0,170\nB,0,-80\nC,0,20\n"}})
                                  .problem);
        const Drawing drawing(ring);
        // It is cut between B and C, which have only one arc.
        QCOMPARE(std::ranges::count_if(ring.arcs, [&](const Arc& arc) { return drawing.wrapOf(arc) != 0; }), 1);
        QCOMPARE(drawing.points[2].x() + drawing.wrapOf(ring.arcs[1]) - drawing.points[1].x(), 100);
        QCOMPARE(drawing.toPosition(drawing.toPage({-179.5, 61})), Position({-179.5, 61}));
    }

    void theScaleBarIsTrue() {
        const Projection projection{true, 0};
        const Camera camera{5000, -projection.toPage({10, 60}) * 5000};
        const ScaleBar bar = BaseMap{projection, camera, {-300, -200, 600, 400}, {}}.scaleBar();
        QCOMPARE(bar.label, "1 km");
        for (const QPointF end : {QPointF(bar.pixels, 0), QPointF(0, bar.pixels)})
            QVERIFY(std::abs(greatCircleKm({10, 60}, projection.toPosition(camera.toPage(end))) - 1) < 1e-3);
    }

    void theFrontierFollowsADraggedEnd() {
        WindowDriver ui;
        QVERIFY(openVillage(ui));
        ui.document().setQuestion(routes("1", "3", {"min:minutes", "min:km"}));
        QVERIFY(ui.waitUntilSolved());
        const QString before = ui.points();
        const int steps = ui.document().history().count();
        const QPoint pin =
            ui.canvas().mapTo(&ui.window, ui.canvas().painter().headOfPin(ui.canvas().scene().target).toPoint());
        const auto dragTo = [&](const char* node) {
            QTest::mousePress(ui.window.windowHandle(), Qt::LeftButton, {}, pin);
            ui.moveMouse(ui.canvas(), ui.pixelOf(node) - QPointF(0, 15));
        };

        dragTo("6");
        QTRY_VERIFY(ui.exploration().current() && ui.points() != before);
        ui.press(Qt::Key_Escape);
        QTest::mouseRelease(ui.window.windowHandle(), Qt::LeftButton, {}, pin);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), before);

        dragTo("5");
        const QPoint goal = (ui.pixelOf("6") - QPointF(0, 15)).toPoint();
        ui.moveMouse(ui.canvas(), goal);
        QTest::mouseRelease(ui.window.windowHandle(), Qt::LeftButton, {}, ui.canvas().mapTo(&ui.window, goal));
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(text(ui.document().question().to), "6");
        QCOMPARE(ui.document().history().count(), steps + 1);
        ui.press(QKeySequence::Undo);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.points(), before);
    }

    void aStreetMapChangesItsTraveller() {
        WindowDriver ui;
        QVERIFY(openVillage(ui));
        VERIFY_CONTAINS(legendOf(ui), "© OpenStreetMap contributors");
        ui.document().setQuestion(routes("Oberdörfli", "1", {"min:km"}));
        QVERIFY(ui.choose("travel", "on foot"));
        QTRY_COMPARE(ui.document().network()->map->travel, Travel::foot);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(cellOf(*ui.table("Solutions"), 0, 2), "East Road → Market");
        QTRY_COMPARE(cellOf(*ui.table("Selected plan"), 1, 0), "Market");
        ui.press(QKeySequence::Undo);
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(cellOf(*ui.table("Solutions"), 0, 2), "East Road → Church Walk");
        const auto isOfTurns = [](const Message& note) {
            return english(note).find("turn restrictions") != std::string::npos;
        };
        QVERIFY(std::ranges::any_of(ui.document().readingNotes(), isOfTurns));
    }

    void aTypedPlaceFarFromTheMapGetsAWarning() {
        WindowDriver ui;
        QVERIFY(openVillage(ui));
        ui.find<QComboBox>("to")->setFocus();
        ui.type("\x01@8,50\n");

        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(ui.find<QLabel>("bannerWords")->text(), "km away");
    }

    void onlyTheDistinctRoutesAreListedOnRequest() {
        WindowDriver ui;
        QVERIFY(ui.open("g.csv", gridTable(14, 3)));
        const Answer& all = *ui.exploration().current();
        QCOMPARE(ui.table("Solutions")->model()->rowCount(), all.frontier().pointCount());
        const std::vector<int> few = all.distinct;
        ui.push("distinct");
        QVERIFY(ui.waitUntilSolved());
        QCOMPARE(ui.table("Solutions")->model()->rowCount(), std::ssize(few));
        ui.clickCell(*ui.table("Solutions"), 1, 1);
        ui.press(Qt::Key_Down);
        QCOMPARE(ui.exploration().selection()->location.point, few.at(2));
    }

    void aPictureLiesBehindTheDrawingAndIsSaved() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost\na,b,1\nb,c,1\nc,a,1\n"));
        VERIFY_CONTAINS(legendOf(ui), "automatic layout");
        QImage floor(40, 20, QImage::Format_RGB32);
        floor.fill(Qt::green);
        QVERIFY(floor.save(ui.folder.filePath("floor.png")));
        QVERIFY(ui.trigger("A Picture Behind It…") && ui.answerFileDialog(ui.folder.filePath("floor.png")));
        QTRY_COMPARE(ui.canvas().tool(), NetworkCanvas::Tool::picture);
        ui.activate();
        const auto box = [&] { return ui.canvas().camera().toPixels(ui.canvas().scene().pictureRegion); };
        const QRectF first = box();
        ui.drag(ui.canvas(), first.center(), first.center() + QPointF(20, 10));
        QVERIFY(lengthOf(box().topLeft() - first.topLeft() - QPointF(20, 10)) < 1.5);
        ui.drag(ui.canvas(), box().bottomRight(), box().center());
        QVERIFY(std::abs(box().width() - first.width() / 2) < 2 && std::abs(box().width() - 2 * box().height()) < 0.1);
        ui.type("\n");
        QCOMPARE(ui.canvas().tool(), NetworkCanvas::Tool::pick);

        const Notebook kept = ui.document().notebook();
        QVERIFY(ui.document().hasUnsavedWork());
        WindowDriver again;
        QVERIFY(again.open("p.pscope", ui.saved().toStdString()));
        QCOMPARE(again.document().notebook(), kept);
        const QColor corner =
            colourAt(again, Projection().toPosition(again.canvas().scene().pictureRegion.topLeft() + QPointF(3, 3)));
        QVERIFY(corner.green() > corner.red() + 50);
        VERIFY_CONTAINS(legendOf(again), "<image");
    }

    void noLabelStraysInAnyExample() {
        WindowDriver ui;
        int labels = 0;
        for (const Example& example : examples()) {
            ui.window.files().open({{example.path}});
            QVERIFY(ui.waitUntilSolved());
            if (!ui.document().network())
                continue;
            ui.canvas().repaint();
            VERIFY_NONE(misplacedLabelIn(ui.canvas()), example.path);
            labels += static_cast<int>(ui.canvas().labels().size());
        }
        QVERIFY(labels > 100);
    }

    void arcsShowWhatIsChosen() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,time,mode\na,b,2,6,rail\nb,c,1,1,road\n"));
        QVERIFY(showsLabel(ui, "(2, 6)"));
        QVERIFY(ui.trigger("No Arc Labels"));
        QVERIFY(!showsLabel(ui, "(2, 6)"));
        ui.document().editNotebook("", [](Notebook& notebook) {
            notebook.drawing = {DrawingSettings::ArcLabels::column, "mode"};
        });
        QVERIFY(showsLabel(ui, "rail"));

        WindowDriver chain;
        QVERIFY(chain.openExample("21-depot-choice"));
        QVERIFY(chain.canvas().scene().hidesUnusedArcs());
        QVERIFY(chain.trigger("Unused Arcs"));
        QVERIFY(!chain.canvas().scene().hidesUnusedArcs());
    }

    void aBasisShowsItsCostsOnRequest() {
        WindowDriver ui;
        QVERIFY(ui.open("f.csv", "from,to,cost,time\na,b,2,6\na,c,1,1\nc,b,4,1\n"));
        Question question = ui.document().question();
        question.from = "a";
        question.to = "b";
        question.amount = Decimal{3, 0};
        ui.document().setQuestion(question);
        QVERIFY(ui.waitUntilSolved());
        ui.showTab("Steps");
        QTRY_VERIFY(ui.canvas().scene().step);
        QVERIFY(!showsLabel(ui, "(2, 6)"));
        QVERIFY(ui.trigger("The Objectives’ Values"));
        QTRY_VERIFY(showsLabel(ui, "(2, 6)"));
    }

    void aLinksLabelIsNearestToThatLink() {
        QImage image(300, 300, QImage::Format_RGB32);
        QPainter painter(&image);
        NetworkLabels labels(painter, image.rect(), Qt::white, false);
        const ArcShape own(QPolygonF({QPointF(150, 0), QPointF(150, 300)}));
        labels.addLink(0, own.asPolyline(), 1, false);
        // This one passes just above the label's first place.
        labels.addLink(1, QPolygonF({QPointF(0, 134), QPointF(300, 134)}), 1, false);
        QVERIFY(labels.placeAtLink(0, own, 1, "(200, 600)", Qt::black));
        const QPointF middle = labels.placed().at(0).box.center();
        QVERIFY(std::abs(middle.x() - 150) < std::abs(middle.y() - 134));
    }

    void aSiteIsAsFullOnTheDrawingAsInThePlan() {
        WindowDriver ui;
        QVERIFY(openMap(ui, "from,to,cost\na,b,1\nb,c,1\n", "node,supply,capacity\na,115,\nb,0,200\nc,-115,\n"));
        const QTableView& plan = *ui.table("Selected plan");
        QTRY_COMPARE(cellOf(plan, 2, 0), "b (site)");
        QVERIFY(showsLabel(ui, "b (" + cellOf(plan, 2, 2) + ')'));
    }

    void theLegendExplainsWhatIsSwitchedOff() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        ui.document().edit("", [](NetworkEdit& edit) { edit.network.arcs[0].enabled = false; });
        QVERIFY(ui.waitUntilSolved());
        VERIFY_CONTAINS(QString::fromUtf8(figureAsSvg(styledFigure(networkSource(ui.canvas().scene()), {}))),
                        "switched off");
    }

    void aBookmarkHasOneColourEverywhere() {
        WindowDriver ui;
        QVERIFY(ui.openExample("01-five-towns"));
        QCOMPARE(ui.find<QTabWidget>("details")->count(), 4);
        for (const int point : {0, 3}) {
            ui.exploration().select({point});
            QVERIFY(ui.trigger("Bookmark the Selection"));
            ui.type("\n");
        }
        const Colours colours = Colours::of(QApplication::palette());
        const QImage drawing = ui.canvas().grab().toImage();
        const std::span pixels(reinterpret_cast<const QRgb*>(drawing.constBits()),
                               drawing.sizeInBytes() / sizeof(QRgb));
        for (const int rank : {0, 1}) {
            QCOMPARE(penOf(ui.chart().plot().layers().at(rank), colours).color(), colours.ofBookmark(rank));
            QVERIFY(std::ranges::count(pixels, colours.ofBookmark(rank).rgb()) > 100);
        }
        QCOMPARE(std::ranges::count(pixels, colours.accent.rgb()), 0);
    }
};

QTEST_MAIN(MapsTest)

#include "maps_test.moc"
