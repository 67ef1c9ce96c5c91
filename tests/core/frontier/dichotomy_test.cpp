#include "core/frontier/dichotomy.h"
#include "tests/support/problems.h"

#include <QTest>

#include <algorithm>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Misses the best point for z1 alone by a hair, and then finds it for every other weighting.
struct SloppyOracle {
    using Number = double;
    using Optimum = WeightedOptimum<double, int>;

    Optimum minimise(const Pair<double>& weights) const {
        if (run.stats().solverCalls > 100)
            throw std::logic_error("the search goes round in circles");
        if (failsBetween && weights[0] * weights[1] > 0)
            return {true, {-1, 1}};
        return {false, weights[0] == 0   ? Pair<double>{9, 1}
                       : weights[1] == 0 ? Pair<double>{1.000001, 9}
                                         : Pair<double>{1, 9}};
    }
    bool better(const Pair<double>& weights, const Optimum& a, const Optimum& b) const {
        return weights[0] * (a.z[0] - b.z[0]) + weights[1] * (a.z[1] - b.z[1]) < -1e-9;
    }
    void record(const Optimum& vertex) const { run.addPoint(vertex.z[0], vertex.z[1], 0); }
    Pair<double> inUnits(const Pair<double>& z) const { return z; }

    Run& run;
    bool failsBetween = false;
};

} // namespace

class DichotomyTest : public QObject {
    Q_OBJECT

private slots:
    void aWrongOrFailedSolveProvesNoEdge() {
        Result result;
        result.frontier.objectives = {{"a"}, {"b"}};
        Run run(result, {}, {}, {});
        for (const bool failsBetween : {false, true}) {
            SloppyOracle oracle{run, failsBetween};
            QVERIFY_THROWS_EXCEPTION(NumericalTrouble, Dichotomy<SloppyOracle>(oracle, run).search());
            QCOMPARE(result.status, Status::partial);
        }
    }
};

QTEST_APPLESS_MAIN(DichotomyTest)
#include "dichotomy_test.moc"
