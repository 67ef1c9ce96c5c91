#include "tests/support/window_driver.h"
#include "ui/common/percentage.h"
#include "ui/export/figure_formats.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/frontier/many_page.h"

#include <QRegularExpression>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QStringList labelsOf(const std::vector<Tick>& ticks) {
    QStringList labels;
    for (const Tick& tick : ticks)
        labels << tick.label;
    return labels;
}

QStringList capturesIn(const QString& text, const QString& pattern) {
    QStringList all;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        all << match.captured(1);
    return all;
}

QStringList wordsOf(const Figure& figure) {
    return capturesIn(QString::fromUtf8(figureAsSvg(figure)), ">([^<>]*)</text>");
}

bool askFor(WindowDriver& ui, const std::string& table, const std::vector<std::string>& objectives) {
    OpenRequest request{{ui.write("a.csv", table)}};
    request.make = [=] { return Project{problemIn("a.csv", table), {routes("s", "t", objectives)}}; };
    ui.document().open(request);
    return ui.waitUntilSolved();
}

const std::string uptimes = "from,to,cost,legs,up\ns,t,1,3,0.9995\ns,t,2,2,0.9997\ns,t,3,1,0.9999\n";

} // namespace

class ChartLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void aPercentageNeverRoundsToCertainty() {
        QCOMPARE(formatPercentage(0.9995), "99.95 %");
        QCOMPARE(formatPercentage(0.999999), "99.9999 %");
        QCOMPARE(formatPercentage(1, 0), "100 %");
        QCOMPARE(formatPercentage(0.00001), "0.001 %");
    }

    void ticksSuitTheirNumbers() {
        QCOMPARE(labelsOf(roundTicks({0.9, 3.1}, 12, Numbers::whole)), QStringList({"1", "2", "3"}));
        QCOMPARE(labelsOf(roundTicks({0.4, 21, true}, 12, Numbers::whole)), QStringList({"1", "2", "5", "10", "20"}));
        QVERIFY(roundTicks({1.2, 1.8}, 5, Numbers::whole).size() > 1);
        QCOMPARE(roundTicks({0.9, 3.1}, 12, Numbers::wholeCorners).size(), 3U);
        QVERIFY(roundTicks({-0.1, 1.1}, 12, Numbers::wholeCorners).size() > 2);
        QCOMPARE(labelsOf(roundTicks({0.9989, 1.0006}, 4, Numbers::probabilities)),
                 QStringList({"99.90 %", "99.95 %", "100.00 %"}));
        QCOMPARE(labelsOf(roundTicks({0.0009, 1, true}, 4, Numbers::probabilities)).mid(0, 3),
                 QStringList({"0.1 %", "1 %", "10 %"}));
    }

    void theChartHasWholeTicksAndPercentages() {
        WindowDriver ui;
        QVERIFY(askFor(ui, uptimes, {"cost", "product(up)"}));
        const Plot& plot = ui.chart().plot();
        QCOMPARE(labelsOf(plot.axes.ticks[0]), QStringList({"1", "2", "3"}));
        VERIFY_CONTAINS(labelsOf(plot.axes.ticks[1]).join('|'), QRegularExpression("99.960? %"));
        const FrontierWording& hover = plot.answer->wording;
        QCOMPARE(hover.values(plot.answer->result, {0}), "cost 1, product(up) 99.95 %");
        QCOMPARE(hover.nextStep(plot.answer->result, {0}).last(),
                 "That is 0.5 in cost for each 0.01 percentage points of product(up) gained");
        QVERIFY(wordsOf(styledFigure(ui.window.frontierPanel().figureSource(), {.pointValues = true}))
                    .contains("(3, 99.99 %)"));
    }

    void soHaveTheViewsOfMoreObjectives() {
        WindowDriver ui;
        QVERIFY(askFor(ui, uptimes, {"cost", "legs", "product(up)"}));
        for (const auto view : {ManyPicture::View::scatter, ManyPicture::View::parallel, ManyPicture::View::space}) {
            QVERIFY(ui.window.frontierPanel().many().showView(view));
            const QStringList words = wordsOf(styledFigure(ui.window.frontierPanel().figureSource(), {}));
            VERIFY_CONTAINS(words.join('|'), QRegularExpression("99.960? %"));
            QVERIFY(words.contains("2"));
            QCOMPARE(words.filter(QRegularExpression("^\\d+\\.\\d+$")), QStringList());
            QVERIFY(!words.filter(QRegularExpression("^(max )?product")).empty());
        }
    }

    void thirtyTwoObjectivesKeepTheirNamesAndThePictureItsRoom() {
        QString model;
        for (int k = 1; k <= 32; ++k)
            model += QString("max goal%1 = %1 x + %2 y\n").arg(k).arg(33 - k);
        WindowDriver ui;
        QVERIFY(ui.open("many.lp", model.toStdString() + "st\nx + 2 y <= 8\n2 x + y <= 8\n"));
        ManyPage& page = ui.window.frontierPanel().many();
        QTRY_VERIFY(page.view().height() > 2 * page.height() / 3);
        const QStringList words = wordsOf(styledFigure(ui.window.frontierPanel().figureSource(), {}));
        QCOMPARE(words.filter(QRegularExpression("^max goal\\d+$")).size(), 32);
    }

    void theLegendCoversNoPoint() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,a,b\ns,t,1,99\ns,t,60,70\ns,t,99,1\n"));
        int outside = 0;
        constexpr int figures = 60;
        for (unsigned seed = 0; seed < figures; ++seed) {
            Dice dice(seed);
            PlotScene scene = ui.chart().plot();
            Baseline& other = scene.settings.addedFrontiers.emplace_back(Baseline{"other", {"min:a", "min:b"}});
            for (unsigned point = 0; point < seed; ++point)
                other.points.push_back({1.0 * dice.between(1, 99), 1.0 * dice.between(1, 99)});
            const QSize size(dice.between(350, 800), dice.between(260, 560));
            const Plot plot = plotForPrint(scene, fittedViewport(scene), size);
            const QRectF covered = plot.legend.box().adjusted(-6, -6, 6, 6);
            QVERIFY(QRectF({}, size).contains(plot.legend.box()));
            for (const Points& points : {other.points, pointsOf(plot.answer->frontier())})
                for (const std::vector<double>& point : points)
                    QVERIFY2(!covered.contains(plot.toPixel(point[0], point[1])), qPrintable(QString::number(seed)));
            outside += plot.legend.box().intersects(plot.area) ? 0 : 1;
        }
        QVERIFY(outside > 5 && outside < figures - 5);
    }

    void aCrowdedFrontierKeepsItsPointsAsDots() {
        OtherFrontier other{{"many"}, 1};
        for (int point = 0; point < 500; ++point)
            other.points.push_back({1.0 * point, 500.0 - point});
        const std::vector<ChartLayer> layers = other.layers();
        QCOMPARE(layers.size(), 2U);
        QVERIFY(layers[0].label == "many" && layers[0].points.size() <= 13);
        QCOMPARE(layers[1].points.size(), 500U);
    }

    void pgfplotsHasTheTicksAndTheLegendOfTheOtherFormats() {
        for (const char* example : {"01-five-towns", "03-backbone-reliability", "06-workshop", "16-warehouses"}) {
            WindowDriver ui;
            QVERIFY(ui.openExample(example));
            QVERIFY(ui.trigger("Keep as a Baseline"));
            ui.type("Before\n");
            for (const bool isSmall : {false, true}) {
                FigureSettings settings{.xLabel = "across", .yLabel = "up", .frontierName = "Now"};
                if (isSmall)
                    settings.presetJournalColumn();
                const Figure figure = styledFigure(ui.window.frontierPanel().figureSource(false), settings);
                const QString tex = figure.latex().replace("\\%", "%").replace("$-$", "−");
                const auto ticks = [&](const QString& axis) {
                    return capturesIn(capturesIn(tex, axis + "ticklabels=\\{(.*)\\}").value(0), "\\{(.+?)\\}");
                };
                QCOMPARE(ticks("y") + ticks("x") + QStringList({"across", "up"}) +
                             capturesIn(tex, "addlegendentry\\{(.*)\\}"),
                         wordsOf(figure));
            }
        }
    }
};

QTEST_MAIN(ChartLayoutTest)
#include "chart_layout_test.moc"
