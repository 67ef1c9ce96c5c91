#include "tests/support/window_driver.h"
#include "ui/export/handout.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/paint/sheet_text.h"
#include "ui/paint/tex_axis.h"
#include "ui/paint/tikz.h"

#include <QPainter>
#include <QRegularExpression>

using namespace paretoscope;
using namespace paretoscope::testing;

class TexTest : public QObject {
    Q_OBJECT

private slots:
    void anyRangeGetsCoordinatesThatTexCanTellApart() {
        for (unsigned seed = 0; seed < 2000; ++seed) {
            Dice dice(seed);
            const bool isLog = dice.oneIn(3);
            const double size = std::pow(10.0, dice.between(-20, 19));
            const double low = (isLog ? dice.between(1, 99) : dice.between(-99, 99)) * size;
            const double digits = std::pow(10.0, dice.between(-9, 3));
            const Range range{low, low + dice.between(1, 99) * size * digits, isLog};
            const TexAxis axis(range);
            // As pgfplots would, with five digits.
            const auto seen = [&](double share) {
                const double number = QString::number(axis.coordinateOf(range.at(share)).toDouble(), 'g', 5).toDouble();
                return axis.isLog() ? std::log(number) : number;
            };
            QVERIFY2(std::abs((seen(0.3) - seen(0)) / (seen(1) - seen(0)) - 0.3) < 0.01,
                     qPrintable(QString::number(seed)));
            QVERIFY(std::abs(seen(1)) <= 1e9 && seen(1) - seen(0) > 1e-6);
        }
        QCOMPARE(TexAxis({1000, 2500}).coordinateOf(1234.5), "1234.5");
    }

    void aNarrowRangeKeepsItsTrueLabels() {
        WindowDriver ui;
        QVERIFY(ui.open("n.lp", "min cost: 2500000 + x + 4y\nmin risk: 3x + y\nst\nx + y >= 2"));
        const QString tex = styledFigure(ui.window.frontierPanel().figureSource(false), {}).latex();
        for (const char* part :
             {"x stands for the value 2500000 + 1 * x.", "(2,6)\n  (8,2)", "xtick={2,3,4,5,6,7,8}", "{2,500,004}"})
            VERIFY_CONTAINS(tex, part);
        QVERIFY(!tex.contains("y stands for"));
    }

    void anAreaFarFromZeroReachesTheEdgesOfTheView() {
        constexpr double far = 1e12;
        const PlotFrame frame{{{far, far + 10}, {0, 10}}, QRectF(0, 0, 100, 100)};
        QCOMPARE(frame.visiblePart({{far + 5, 5}, {2 * far, 5}, {far + 5, far}}).boundingRect(), QRectF(50, 0, 50, 50));
    }

    void whatLiesFarOutsideAPictureIsLeftOut() {
        const QString tex = paintedInTikz({100, 100}, [](QPainter& painter) {
            painter.drawText(QPointF(10, 10), "near");
            painter.drawText(QPointF(90'000, 10), "afar");
        });
        QVERIFY(tex.contains("near") && !tex.contains("afar"));
    }

    void aLongTableIsCutIntoPages() {
        Sheet sheet;
        sheet.add({"point"});
        for (int row = 1; row <= 2000; ++row)
            sheet.add({QString::number(row)});
        const QString tex = sheetAsLatex(sheet);
        QCOMPARE(tex.count(QRegularExpression("\n\\d+ ")), 2000);
        for (const QString& part : tex.trimmed().split("\\end{tabular}", Qt::SkipEmptyParts))
            QVERIFY(part.contains("point") && part.count('\n') < 50);
    }
};

QTEST_MAIN(TexTest)
#include "tex_test.moc"
