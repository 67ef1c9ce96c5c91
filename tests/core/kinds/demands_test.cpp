#include "core/kinds/demands/demand_flows.h"
#include "core/solve.h"
#include "tests/support/mixed_problems.h"
#include "tests/support/supply_chains.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Empty if, between any two vertices too, each demand's paths lead from its origin to its destination with its amount.
QString faultInPaths(const Network& network, const Result& result) {
    for (int point = 0; point < result.frontier.pointCount(); ++point) {
        const std::vector<double> stored =
            vectorAt(result, {point, point + 1 < result.frontier.pointCount() ? 0.3 : 0});
        const std::vector<std::vector<DemandPath>> paths = DemandFlows(network).pathsIn(stored);
        for (std::size_t index = 0; index < paths.size(); ++index) {
            const Demand& demand = network.demands[index];
            double rest = demand.amount.toDouble();
            for (const DemandPath& path : paths[index]) {
                int node = demand.origin;
                for (const Entry& step : path.steps)
                    node = network.arcs[step.index].otherEnd(node);
                rest -= node == demand.destination ? path.amount : 0;
            }
            if (std::abs(rest) > 1e-7)
                return QString("demand %1 lacks %2 at point %3").arg(index).arg(rest).arg(point);
        }
    }
    return {};
}

Problem triangle(const std::string& demands) {
    return readContents({{"arcs.csv", "from,to,cost,delay,capacity\nA,B,1,5,4\nB,C,1,5,4\nA,C,5,1,6\n"},
                         {"demands.csv", "origin,destination,amount\n" + demands}})
        .problem;
}

} // namespace

class DemandsTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithAProgramOfOneFlowForEachDemand() {
        int tradeOffs = 0;
        int refusals = 0;
        for (unsigned seed = 0; seed < seedsFor(200); ++seed) {
            Dice dice(seed);
            Question question{.objectives = {"cost", seed % 2 == 0 ? "load" : "km/3"}, .undirected = dice.oneIn(2)};
            if (dice.oneIn(4))
                std::ranges::reverse(question.objectives);
            const SupplyChain chain = randomBackbone(dice, dice.between(4, 9));
            const Problem problem = chain.problem();
            const Result expected = solve(chain.program(question), {});
            for (const std::string method : {"paths", "simplex"}) {
                const Result found = solve(problem, question, {.method = method});
                VERIFY_NONE(difference(found, expected, 1e-7), seed);
                VERIFY_NONE(faultInPaths(std::get<Network>(problem), found), seed);
                if (method == "paths")
                    VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            }
            tradeOffs += expected.frontier.pointCount() > 2 ? 1 : 0;
            refusals += expected.status == Status::infeasible ? 1 : 0;
        }
        QVERIFY(tradeOffs > 50 && refusals > 5);
    }

    void threeObjectivesLimitsAndGapsAgreeToo() {
        for (unsigned seed = 0; seed < seedsFor(40); ++seed) {
            Dice dice(seed);
            const SupplyChain chain = randomBackbone(dice, 6);
            const Problem problem = chain.problem();
            Question question{.objectives = {"cost", "load", "km/3"}, .undirected = true};
            VERIFY_NONE(difference(solve(problem, question), solve(chain.program(question), {}), 1e-7), seed);
            question.objectives.pop_back();
            const Program program = chain.program(question);
            question.limits = {"load=0.8"};
            VERIFY_NONE(difference(solve(problem, question), solve(program, {.limits = question.limits}), 1e-7), seed);
            question.limits = {};
            question.points = 3;
            VERIFY_NONE(breachOfGap(solve(problem, question), pointsOf(solve(program, {}))), seed);
        }
    }

    void hubsWithChargesAgreeWithTryingEverySet() {
        for (unsigned seed = 0; seed < seedsFor(20); ++seed) {
            Dice dice(seed);
            SupplyChain chain = randomBackbone(dice, 5);
            chain.sites.back().opening = 7.25;
            const Question question{.objectives = {"cost+fixed(opening)", "km/3"}};
            VERIFY_NONE(differenceInShape(solve(chain.problem(), question), chainsOf(chain.program(question))), seed);
        }
    }

    void bothDirectionsOfALinkShareItsCapacity() {
        const Question question{.objectives = {"cost", "delay"}, .undirected = true};
        QCOMPARE(describe(pointsOf(solve(triangle("A,C,3\nC,A,3\n"), question))), "(18, 42) (30, 6)");
    }

    void whatCannotBeCarriedIsNamed() {
        const auto reasonFor = [](const std::string& demands) {
            const Result result = solve(triangle(demands), {.objectives = {"cost", "delay"}});
            return result.status == Status::infeasible ? QString::fromStdString(english(result.messages.back())) : "";
        };
        VERIFY_CONTAINS(reasonFor("C,A,1\n"), "no route leads from C to A");
        VERIFY_CONTAINS(reasonFor("A,C,15\n"), "1.5 times the capacity");
    }

    void aResultWhosePathsDoNotMakeItsFlowsIsRefuted() {
        const Problem problem = triangle("A,C,5\n");
        const Question question{.objectives = {"cost", "delay"}};
        Result result = solve(problem, question);
        std::vector<double> stored = vectorAt(result, {});
        stored[0] -= 1;
        result.frontier.points[0].solution = result.solutions.vectors().append(stored);
        VERIFY_CONTAINS(faultFoundIn(problem, result, question), "arc 1");
    }
};

QTEST_APPLESS_MAIN(DemandsTest)
#include "demands_test.moc"
