#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/kinds/kinds.h"
#include "core/question/arc_values.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <map>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

double cellOf(const Network& network, int column, int arc) {
    const std::optional<Decimal> number = network.columns[column].number(arc);
    return number ? number->toDouble() : infinity;
}

/// Cost and time, or nothing if the flows are not feasible.
std::optional<std::vector<double>> valuesOf(const Network& network, const std::vector<double>& flows) {
    std::vector<double> values(2);
    std::vector<double> sent(network.nodes.size());
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (flows[arc] < cellOf(network, 0, arc) || flows[arc] > cellOf(network, 1, arc))
            return std::nullopt;
        values[0] += flows[arc] * cellOf(network, 2, arc);
        values[1] += flows[arc] * cellOf(network, 3, arc);
        sent[network.arcs[arc].tail] += flows[arc];
        sent[network.arcs[arc].head] -= flows[arc];
    }
    for (int node = 0; node < network.nodeCount(); ++node)
        if (std::abs(sent[node] - network.nodes[node].supply.toDouble()) > 1e-9)
            return std::nullopt;
    return values;
}

Points allWholeFlows(const Network& network) {
    Points points;
    std::vector<double> flows(network.arcs.size());
    const std::function<void(int)> choose = [&](int arc) {
        if (arc < network.arcCount()) {
            for (flows[arc] = cellOf(network, 0, arc); flows[arc] <= cellOf(network, 1, arc); ++flows[arc])
                choose(arc + 1);
        } else if (const auto values = valuesOf(network, flows)) {
            points.push_back(*values);
        }
    };
    choose(0);
    return points;
}

QString flawInSolutions(const Network& network, const Result& result) {
    Points values;
    for (int point = 0; point < result.frontier.pointCount(); ++point)
        values.push_back(valuesOf(network, vectorAt(result, {point})).value_or(std::vector<double>()));
    return difference(values, pointsOf(result));
}

Result solveByGlpk(const Network& network) {
    Result scratch;
    scratch.frontier.objectives = resolveObjectives(network, {});
    Run run(scratch, {}, {}, {});
    const Problem problem = network;
    return solve(flowAsProgram(network, buildFlowProblem(std::get<FlowTask>(resolve(problem, {}).task), run).value(),
                               scratch.frontier.objectives),
                 {}, {.method = "dichotomy"});
}

} // namespace

class NetworkSimplexTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithEnumeration() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < 600; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {dice.between(2, 4), 7, 2, -3, 5, false});
            const Points expected = lowerHull(allWholeFlows(network));
            for (const char* method : {"network-simplex", "dichotomy", "simplex"}) {
                const Result result = solve(network, {}, {.method = method});
                QCOMPARE(result.status, expected.empty() ? Status::infeasible : Status::complete);
                VERIFY_NONE(difference(pointsOf(result), expected), QString("%1, seed %2").arg(method).arg(seed));
                VERIFY_NONE(flawInSolutions(network, result), seed);
            }
            tradeOffs += expected.size() > 2 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 50);
    }

    void methodsAgreeOnRaysTiesAndImpossibleFlows() {
        std::map<QString, int> seen;
        for (unsigned seed = 0; seed < 1200; ++seed) {
            Dice dice(seed);
            const int nodes = dice.between(3, seed % 10 == 0 ? 60 : 9);
            const Network network = randomNetwork(
                dice, {nodes, nodes * dice.between(2, 5), 9, -dice.between(0, 2), dice.oneIn(2) ? 3 : 40, true});
            const Result result = solve(network, {});
            VERIFY_NONE(flawInSolutions(network, result), seed);
            VERIFY_NONE(difference(solve(network, {}, {.method = "dichotomy"}), result, 1e-12), seed);
            VERIFY_NONE(difference(solve(network, {}, {.method = "simplex"}), result, 1e-9), seed);
            VERIFY_NONE(difference(solveByGlpk(network), result, 1e-7), seed);
            ++seen[QString("%1 %2 %3")
                       .arg(static_cast<int>(result.status))
                       .arg(result.frontier.rayBefore.size())
                       .arg(result.frontier.rayAfter.size())];
        }
        QCOMPARE(std::ssize(seen), 6); // infeasible, unbounded, and complete with each combination of rays
    }

    /// Only from here on does the sweep watch some of the links, and shift potentials by patches.
    void theSweepOfALargeNetworkAgreesWithTheDichotomy() {
        int points = 0;
        for (unsigned seed = 0; seed < 24; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {dice.between(40, 300), 2500, seed % 2 == 0 ? 3 : 60, 0,
                                                         std::array{4, 100, 10'000}[seed % 3], false});
            const Result swept = solve(network, {}, {.threads = 1 + static_cast<int>(seed % 2)});
            VERIFY_NONE(difference(swept, solve(network, {}, {.method = "dichotomy"}), 0), seed);
            points += swept.frontier.pointCount();
        }
        QVERIFY(points > 5000);
    }

    void numbersBeyond64BitsGiveTheSameFrontier() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {12, 50, 9, 0, 30, true});
            Points expected = pointsOf(solve(network, {}));
            Column& cost = network.columns[network.findColumn("cost")];
            for (int arc = 0; arc < network.arcCount(); ++arc)
                cost.setNumber(arc, {cost.number(arc)->mantissa, 18});
            for (std::vector<double>& point : expected)
                point[0] *= 1e18;
            VERIFY_NONE(difference(pointsOf(solve(network, {})), expected), seed);
            VERIFY_NONE(difference(pointsOf(solve(network, {}, {.method = "dichotomy"})), expected), seed);
        }
    }

    void tradesCostAgainstTheAmountSent() {
        const Problem problem = problemIn("a.csv", "from,to,capacity,cost\ns,t,2,1\ns,t,0.5,3\ns,m,,2\nm,t,,3\n");
        Question question = routes("s", "t", {"cost", "flow"});
        const Frontier unlimited = solve(problem, question).frontier;
        QCOMPARE(describe(pointsOf(unlimited)), "(0, 0) (2, 2) (3.5, 2.5)");
        QCOMPARE(describe({unlimited.rayAfter}), "(1, 0.2)");
        question.amount = Decimal{3, 0};
        QCOMPARE(describe(pointsOf(solve(problem, question))), "(0, 0) (2, 2) (3.5, 2.5) (6, 3)");
    }

    void aTwoWayArcReportsItsDirection() {
        Question question = routes("s", "t");
        question.amount = Decimal{4, 0};
        question.undirected = true;
        for (const char* method : {"network-simplex", "simplex"}) {

            const Result result = solve(problemIn("a.csv", "from,to,capacity,cost,time\nt,s,3,1,1\ns,t,,2,2\n"),
                                        question, {.method = method});
            QCOMPARE(describe({vectorAt(result, {})}), "(-3, 1)");
        }
        VERIFY_CONTAINS(complaintOf([&] { solve(problemIn("a.csv", "from,to,cost,time\ns,t,-1,1\n"), question); }),
                        "works both ways");
    }

    void explainsWhyNoFlowExists() {
        const auto reason = [](const std::string& supplies, const char* method) {
            const Problem problem = readContents({{"a.csv", "from,to,capacity,cost\nmill,hub,9,1\nhub,port,4,1\n"},
                                                  {"n.csv", "node,supply\n" + supplies}})
                                        .problem;
            const Result result = solve(problem, {}, {.method = method});
            return QString::fromStdString(english(result.messages.at(0))) +
                   QString(" [%1]").arg(result.diagnosis.cutArcs.size());
        };
        for (const char* method : {"network-simplex", "simplex", "dichotomy"}) {
            VERIFY_CONTAINS(reason("mill,5\nport,-5\n", method),
                            "5 must leave mill, hub, but the arcs that lead out carry at most 4; raise the "
                            "capacity of hub → port [1]");
            VERIFY_CONTAINS(reason("mill,0.7\nport,-0.4\n", method), "supplies add up to 0.7 but demands to 0.4");
        }
    }
};

QTEST_APPLESS_MAIN(NetworkSimplexTest)

#include "network_simplex_test.moc"
