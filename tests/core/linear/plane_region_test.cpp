#include "core/geometry/plane_region.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class PlaneRegionTest : public QObject {
    Q_OBJECT

private slots:
    void knowsBoundedUnboundedAndEmpty() {
        const auto regionOf = [](const std::string& rows) {
            return *planeRegionOf(programIn("t.lp", "min a: x + y\nst\n" + rows));
        };
        QCOMPARE(regionOf("x + y <= 4\nx <= 3").corners.size(), 4U);
        QVERIFY(regionOf("x + y <= 4").isBounded());
        QVERIFY(!regionOf("x + y >= 4").isBounded());
        QCOMPARE(regionOf("x + y = 4").outline.size(), 2U);
        QVERIFY(regionOf("x + y <= 4\nx >= 5").outline.empty());
    }

    void efficientEdgesAreTheSolversEdges() {
        int edgesSeen = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            const auto terms = [&] {
                return std::vector<Term>{{0, 1.0 * dice.between(-4, 4)}, {1, 1.0 * dice.between(-4, 4)}};
            };
            Program program;
            program.variables = {{"x", 0, 9}, {"y", 0, 9}};
            program.objectives = {{"a", Sense::minimise, terms()}, {"b", Sense::minimise, terms()}};
            for (int row = 0; row < 4; ++row)
                program.rows.push_back({"r", terms(), -infinity, 1.0 * dice.between(1, 20)});
            const Position a = gradientOf(program.objectives[0].terms);
            const Position b = gradientOf(program.objectives[1].terms);
            const std::vector<Position> outline = planeRegionOf(program)->outline;
            if (a.x * b.y == a.y * b.x)
                continue;
            int efficient = 0;
            for (std::size_t corner = 0; corner < outline.size(); ++corner)
                efficient += isEfficientEdge(outline[corner], outline[(corner + 1) % outline.size()], a, b) ? 1 : 0;
            QVERIFY2(efficient == solve(program, {}).frontier.pointCount() - 1, qPrintable(QString::number(seed)));
            edgesSeen += efficient;
        }
        QVERIFY(edgesSeen > 200);
    }
};

QTEST_GUILESS_MAIN(PlaneRegionTest)
#include "plane_region_test.moc"
