#include "core/kinds/routes/route_solutions.h"
#include "core/kinds/routes/route_store.h"
#include "core/methods/paths/staircase.h"
#include "core/solve.h"
#include "tests/support/exploding_table.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <algorithm>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A route's minimised values, rounded so that equal decimals are equal doubles.
std::vector<double> measure(const Network& network, const std::vector<Objective>& objectives,
                            const std::vector<int>& arcs) {
    std::vector<double> values;
    for (const Objective& objective : objectives) {
        double value = objective.measure == Measure::product      ? 1
                       : objective.measure == Measure::bottleneck ? infinity
                                                                  : 0;
        for (const int arc : arcs) {
            const double own = objective.index < 0 ? 1 : network.columns[objective.index].number(arc)->toDouble();
            value = objective.measure == Measure::product      ? value * own
                    : objective.measure == Measure::bottleneck ? std::min(value, own)
                                                               : value + own;
        }
        values.push_back(signOf(objective.sense) * QString::number(value, 'g', 12).toDouble());
    }
    return values;
}

class Enumeration {
public:
    Enumeration(const Network& network, const Question& question, const std::vector<Objective>& objectives)
        : network_(network), objectives_(objectives), undirected_(question.undirected), visited_(network.nodes.size()) {
    }

    Points all() {
        extend(network_.nodeNamed("0"));
        return points_;
    }

private:
    void extend(int node) {
        if (network_.nodes[node].id == "1")
            return points_.push_back(measure(network_, objectives_, route_));
        visited_[node] = true;
        for (int index = 0; index < network_.arcCount(); ++index) {
            const Arc& arc = network_.arcs[index];
            if ((arc.tail == node || (undirected_ && arc.head == node)) && !visited_[arc.otherEnd(node)]) {
                route_.push_back(index);
                extend(arc.otherEnd(node));
                route_.pop_back();
            }
        }
        visited_[node] = false;
    }

    const Network& network_;
    const std::vector<Objective>& objectives_;
    bool undirected_;
    std::vector<bool> visited_;
    std::vector<int> route_;
    Points points_;
};

} // namespace

class LabelsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithEnumeration() {
        const std::vector<std::string> measures{"a", "b", "hops", "product(p)", "bottleneck(w)", "shifted", "huge"};
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            const Network network = randomRoads(dice);
            Question question = routes("0", "1", {measures[dice.between(0, 6)], measures[dice.between(0, 6)]});
            question.undirected = dice.oneIn(4) && std::ranges::count(question.objectives, "shifted") == 0;
            const Result result = solve(network, question);
            const Points expected = nonDominated(Enumeration(network, question, result.frontier.objectives).all());
            QCOMPARE(result.status, expected.empty() ? Status::infeasible : Status::complete);

            Points found;
            for (int point = 0; point < result.frontier.pointCount(); ++point) {
                found.push_back({result.frontier.minimised(point, 0), result.frontier.minimised(point, 1)});
                const std::vector<int> arcs = routeAt(result, {point});
                int node = result.source;
                for (const int arc : arcs)
                    node = network.arcs[arc].otherEnd(node);
                QCOMPARE(node, result.target);
                VERIFY_NONE(difference({found.back()}, {measure(network, result.frontier.objectives, arcs)}), seed);
            }
            VERIFY_NONE(difference(found, expected, 1e-12), seed);
            tradeOffs += expected.size() > 2 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 50);
    }

    void decimalsTieExactly() {
        const Problem sums = problemIn("a.csv", "from,to,x,y\ns,m,0.1,1\nm,t,0.2,1\ns,t,0.3,3\n");
        QCOMPARE(describe(pointsOf(solve(sums, routes("s", "t")))), "(0.3, 2)");
        const Problem products = problemIn("a.csv", "from,to,p,y\ns,m,0.9,1\nm,t,0.8,1\ns,t,0.72,1\n");
        QCOMPARE(describe(pointsOf(solve(products, routes("s", "t", {"product(p)", "y"})))), "(0.72, 1)");
    }

    void tinyDifferencesSurviveBesideHugeCosts() {
        const Problem problem = problemIn("a.csv", "from,to,x,y\ns,t,1.000001,2\ns,t,1.000002,1\ns,t,1e19,0\n");
        QCOMPARE(describe(pointsOf(solve(problem, routes("s", "t")))), "(1.000001, 2) (1.000002, 1) (1e+19, 0)");
    }

    void onlyANegativeCycleOnTheWayIsRefused() {
        const std::string cycle = "from,to,x,y\ns,t,1,1\na,b,-3,1\nb,a,1,1\ns,a,1,1\n";
        QCOMPARE(solve(problemIn("a.csv", cycle), routes("s", "t")).frontier.pointCount(), 1);
        const QString complaint =
            complaintOf([&] { solve(problemIn("a.csv", cycle + "a,t,1,1\n"), routes("s", "t")); });
        QVERIFY2(complaint.contains("a → b → a") || complaint.contains("b → a → b"), qPrintable(complaint));
    }

    void aRouteToItselfIsEmpty() {
        QCOMPARE(describe(pointsOf(solve(problemIn("a.csv", "from,to,x,y\ns,t,1,1\nt,s,1,1\n"), routes("s", "s")))),
                 "(0, 0)");
    }

    /// The search with vectors, which lists all solutions, has no corridor.
    void theBandsLoseNoRoute() {
        int halved = 0;
        for (unsigned seed = 0; seed < 18; ++seed) {
            Dice dice(seed);
            Network network = networkIn("a.csv", seed % 6 == 5 ? endlessTable(9) : gridTable(40, seed));
            addRandomColumn(dice, network, "p", 80, 99, -2);
            addRandomColumn(dice, network, "huge", 1, 1000, 15);
            addRandomColumn(dice, network, "few", 1, 9);
            const char* second = std::array{"time", "product(p)", "huge", "few", "time", "time"}[seed % 6];
            Question question = routes("1", std::to_string(network.nodeCount()), {"cost", second});
            const Settings settings{.threads = 1 + static_cast<int>(seed / 6 % 2)};
            const Result narrow = solve(network, question, settings);
            question.allSolutions = true;
            const Result all = solve(network, question, settings);
            VERIFY_NONE(difference(narrow, all, 1e-14), seed);
            halved += 2 * narrow.stats.labels < all.stats.labels ? 1 : 0;
        }
        QVERIFY(halved > 5);
    }

    void theBandsKeepToLimits() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Network network = networkIn("a.csv", gridTable(30, seed));
            Question question = routes("1", "900", {"cost", "time"});
            Points within = pointsOf(solve(network, question));
            const double cost = within[within.size() * 3 / 4][0];
            const double time = within[within.size() / 4][1];
            std::erase_if(within, [&](const auto& z) { return z[0] > cost || z[1] > time; });
            question.limits = {"cost=" + std::to_string(cost), "time=" + std::to_string(time)};
            VERIFY_NONE(difference(pointsOf(solve(network, question)), within, 0), seed);
        }
    }

    void aCrowdedBandHandsBackToTheLexicographicSearch() {
        const Result result = solve(problemIn("a.csv", explodingTable()), routes("n0", "n15"));
        QCOMPARE(result.status, Status::complete);
        QCOMPARE(result.frontier.pointCount(), 1 << 15);
        for (int point = 0; point < result.frontier.pointCount(); ++point)
            QCOMPARE(result.frontier.points[point].values[0], point);
    }

    void threeObjectivesAgreeWithTheGeneralSearch() {
        const std::vector<std::string> measures{"cost", "time", "product(p)", "huge",           "few",
                                                "hops", "wide", "some",       "bottleneck(few)"};
        int points = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            Dice dice(seed);
            Network network = networkIn("a.csv", gridTable(dice.between(6, 17), seed));
            addRandomColumn(dice, network, "p", 80, 99, -2);
            addRandomColumn(dice, network, "huge", 1, 1000, 15);
            addRandomColumn(dice, network, "few", 1, 9);
            addRandomColumn(dice, network, "wide", 1, 4000);
            addRandomColumn(dice, network, "some", 0, 1);
            Question question = routes("1", std::to_string(network.nodeCount()));
            for (int k = 0; k < 3; ++k)
                question.objectives.push_back(measures[dice.between(0, 8)]);
            const Result alone = solve(network, question, {.threads = 1});
            const Result together = solve(network, question, {.threads = 2});
            VERIFY_NONE(difference(together, solveWithSteps(network, question), 1e-14), seed);
            for (int point = 0; point < together.frontier.pointCount(); ++point) {
                const std::vector<int> arcs = routeAt(together, {point});
                QCOMPARE(arcs, routeAt(alone, {point}));
                std::vector<double> values = measure(network, together.frontier.objectives, arcs);
                for (int k = 0; k < 3; ++k)
                    values[k] *= signOf(together.frontier.objectives[k].sense);
                VERIFY_NONE(difference({together.frontier.points[point].values}, {values}), seed);
            }
            points += together.frontier.pointCount();
        }
        QVERIFY(points > 2000);
    }

    void aTabledStaircaseActsAsAPlainOne() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            Staircase<int> plain;
            TabledStaircase<int> tabled;
            for (int turn = 0; turn < 2000; ++turn) {
                const int x = dice.between(0, dice.oneIn(300) ? 20'000 : 50 + turn / 2);
                const int y = dice.between(0, 50) + (seed % 2 == 0 ? 25'000 : 34'000) - x - turn;
                QCOMPARE(tabled.covers(x + 1, y - 1), plain.covers(x + 1, y - 1));
                QCOMPARE(tabled.add(x, y), plain.add(x, y));
            }
        }
    }

    void threadsChangeNothing() {
        const Problem problem = problemIn("a.csv", gridTable(75, 2));
        Question question = routes("1", "2000");
        const Result together = solve(problem, question);

        QVERIFY(together.frontier.pointCount() > 20);
        VERIFY_NONE(difference(solve(problem, question, {.threads = 1}), together, 0), "one thread");
    }
};

QTEST_APPLESS_MAIN(LabelsTest)

#include "labels_test.moc"
