#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <cmath>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

Network withAmounts(Network network, const std::function<Decimal(double)>& convert) {
    for (Node& node : network.nodes)
        node.supply = convert(node.supply.toDouble());
    for (Column& column : network.columns)
        for (int arc = 0; column.isBound() && arc < network.arcCount(); ++arc)
            if (const std::optional<Decimal> bound = column.number(arc))
                column.setNumber(arc, convert(bound->toDouble()));
    return network;
}

Points times(Points points, double factor) {
    for (std::vector<double>& point : points)
        for (double& value : point)
            value *= factor;
    return points;
}

Result sending(const std::string& amount, const std::string& arcs, bool whole = false) {
    Question question = routes("a", "b", {"cost"});
    question.amount = Decimal::parse(amount);
    question.whole = whole;
    return solve(problemIn("a.csv", "from,to,lower,capacity,cost\n" + arcs), question);
}

} // namespace

class AmountNoiseTest : public QObject {
    Q_OBJECT

private slots:
    void computedFractionsGiveTheFrontierOfTheExactOnes() {
        int feasible = 0;
        for (unsigned seed = 0; seed < 600; ++seed) {
            Dice dice(seed);
            const Network exact = randomNetwork(dice, {6, 14, 6, 0, 9, true});
            const double unit = 1.0 / std::array{3, 7, 10, 12, 60, 365}[seed % 6];
            const int digits = dice.oneIn(2) ? 17 : 16;
            const Result expected = solve(exact, {});
            const Result found =
                solve(withAmounts(exact,
                                  [&](double amount) {
                                      return Decimal::parse(QString::number(amount * unit, 'g', digits).toStdString())
                                          .value_or(Decimal{});
                                  }),
                      {});
            QCOMPARE(found.status, expected.status);
            VERIFY_NONE(difference(pointsOf(found), times(pointsOf(expected), unit), 1e-12),
                        QString("seed %1").arg(seed));
            feasible += expected.status == Status::complete ? 1 : 0;
        }
        QVERIFY(feasible > 300 && feasible < 600);
    }

    void noiseNeitherBlocksAFlowNorAllowsOne() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const Network exact = randomNetwork(dice, {6, 14, 6, 0, 9, true});
            const double unit = std::sqrt(dice.between(2, 1000) + 0.5);
            const Question question{.objectives = {exact.columns.back().name}};
            const Result expected = solve(exact, question);
            const Result found =
                solve(withAmounts(exact, [&](double amount) { return Decimal::fromDouble(amount * unit); }), question);
            QCOMPARE(found.status, expected.status);
            VERIFY_NONE(difference(pointsOf(found), times(pointsOf(expected), unit), 1e-11),
                        QString("seed %1").arg(seed));
        }
    }

    void aRealShortfallStays() {
        QCOMPARE(sending("1.000000000001", "a,b,,1,1").status, Status::infeasible);
        QCOMPARE(sending("0.33333333334", "a,b,,0.3333333333333333,1").status, Status::infeasible);
        QCOMPARE(sending("1000000000000001", "a,b,,1000000000000000,1\na,b,,0.3333333333333333,1").status,
                 Status::infeasible);
    }

    void boundsAndWholeUnitsSurviveNoise() {
        QCOMPARE(describe(pointsOf(sending("3.0000000000000004", "a,b,,2.9999999999999996,1\na,b,,,9", true))), "(3)");
        QCOMPARE(describe(pointsOf(sending("0.3", "a,b,0.30000000000000004,0.3,10"))), "(3)");
        QCOMPARE(describe(pointsOf(sending("1", "a,b,,-5.551115123125783e-17,1\na,b,,,2"))), "(2)");
    }

    void aMatrixGetsNoDummyForNoise() {
        const Network network = networkIn("a.csv", "cost,X,supply\nA,3,0.666666666666667\nB,3,0.666666666666667\n"
                                                   "C,3,0.666666666666667\ndemand,2\n");
        QCOMPARE(network.nodeCount(), 4);
        QCOMPARE(describe(pointsOf(solve(network, {}))), "(6)");
    }
};

QTEST_APPLESS_MAIN(AmountNoiseTest)
#include "amount_noise_test.moc"
