#include "core/io/results/result_reader.h"
#include "core/io/results/results.h"
#include "core/kinds/as_program.h"
#include "core/kinds/flow/flow_bounds.h"
#include "core/kinds/kinds.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/mixed_problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/supply_chains.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A plant, a cheap depot that is small, a clean one, and a customer.
Problem twoDepots(const std::string& plant = "Plant,10,,,") {
    return readContents(
               {{"arcs.csv", "from,to,cost (€/t),co2 (kg/t)\nPlant,Small,1,4\nPlant,Clean,2,1\nSmall,Shop,1,4\n"
                             "Clean,Shop,2,1\n"},
                {"nodes.csv", "node,supply (t),capacity (t),cost (€/t),opening (€)\n" + plant +
                                  "\nSmall,,6,0.5,3\nClean,,,,20\nShop,-10,,,\n"}})
        .problem;
}

QString lastWordOf(const Result& result) {
    return result.messages.empty() ? QString() : english(result.messages.back()).c_str();
}

} // namespace

class SitesTest : public QObject {
    Q_OBJECT

private slots:
    void capacitiesCostsAndSpareSupplyAgreeWithAPlainProgram() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            const Question question{.objectives = {"cost", seed % 3 == 0 ? "load" : "km/3"},
                                    .undirected = dice.oneIn(4),
                                    .spare = seed % 2 == 0};
            const SupplyChain chain = randomSupplyChain(dice, question.spare);
            const Problem problem = chain.problem();
            const Result expected = solve(chain.program(question), {});
            const Result found = solve(problem, question);
            VERIFY_NONE(difference(found, expected, 1e-8), seed);
            VERIFY_NONE(difference(solve(problem, question, {.method = "simplex"}), expected, 1e-8), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            if (found.status == Status::complete)
                VERIFY_NONE(difference(solve(questionAsProgram(problem, question), {}), expected, 1e-8), seed);
            tradeOffs += expected.frontier.pointCount() > 2 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 50);
    }

    void totalCostAgreesWithTryingEverySetOfSites() {
        int withSeveralPlans = 0;
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            const Question question{.objectives = {"cost+fixed(opening)", "km/3"}, .spare = seed % 2 == 0};
            const SupplyChain chain = randomSupplyChain(dice, question.spare);
            const Problem problem = chain.problem();
            const Result found = solve(problem, question);
            VERIFY_NONE(differenceInShape(found, chainsOf(chain.program(question))), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            withSeveralPlans += stretchesOf(problem, found).size() > 1 ? 1 : 0;
        }
        QVERIFY(withSeveralPlans > 15);
    }

    void chargesAgainstRunningCostsAgreeWithTryingEverySetOfSites() {
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            const Question question{.objectives = {"fixed(opening)", "cost"}, .spare = seed % 2 == 0};
            const SupplyChain chain = randomSupplyChain(dice, question.spare);
            const Problem problem = chain.problem();
            const Result found = solve(problem, question);
            VERIFY_NONE(difference(pointsOf(found), mixedFrontierOf(chain.program(question)), 1e-8), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
        }
    }

    void theWorstArcOfAFlowAgreesWithTryingEveryFlow() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < seedsFor(80); ++seed) {
            Dice dice(seed);
            Problem problem = randomNetwork(dice, {4, 9, 2, 1, 9, false});
            auto& network = std::get<Network>(problem);
            for (int arc = 0; arc < network.arcCount(); ++arc)
                network.columns[0].setNumber(arc, {});
            Points reached;
            for (const std::vector<double>& flows : wholeFlows(network)) {
                std::vector<double>& z = reached.emplace_back(2);
                for (int arc = 0; arc < network.arcCount(); ++arc) {
                    const auto value = [&](const char* name) {
                        return network.columns[network.findColumn(name)].number(arc)->toDouble();
                    };
                    z = {z[0] + flows[arc] * value("cost"), std::max(z[1], flows[arc] > 0 ? value("time") : 0)};
                }
            }
            if (!network.forcesFlow())
                continue;
            const Question question{.objectives = {"cost", "worst(time)"}};
            const Result found = solve(problem, question);
            VERIFY_NONE(difference(pointsOf(found), nonDominated(reached)), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            tradeOffs += found.frontier.pointCount() > 1 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 3);
    }

    void eachPlanNamesItsOpenSites() {
        const Problem problem = twoDepots();
        const Result result = solve(problem, {.objectives = {"total=cost+fixed(opening)", "co2"}});
        QCOMPARE(describe(pointsOf(result)), "(54, 56) (60, 32) (60, 20)");
        const auto solutions = solutionsOf(problem, result);
        QCOMPARE(listOf(solutions->openSites({0})), "Small, Clean");
        QCOMPARE(listOf(solutions->openSites({2})), "Clean");
        QCOMPARE(solutions->byNode({0})[1], 6);
        VERIFY_CONTAINS(QString::fromStdString(solutions->json({2})), R"("open": ["Clean"])");
    }

    void aTotalHasTheUnitOfATotal() {
        const auto unitsFor = [](const Question& question) {
            const Result result = solve(twoDepots(), question);
            return result.frontier.objectives[0].unit + " " + result.frontier.objectives[1].unit;
        };
        QCOMPARE(unitsFor({.objectives = {"cost", "co2"}}), "€ kg");
        QCOMPARE(unitsFor({.objectives = {"cost+fixed(opening)", "worst(co2)"}}), "€ kg/t");
        QCOMPARE(unitsFor(routes("Plant", "Shop", {"cost", "co2"})), "€/t kg/t");
    }

    void anApproximateAnswerPaysOnlyForWhatItUses() {
        for (unsigned seed = 0; seed < seedsFor(30); ++seed) {
            Dice dice(seed);
            const Problem problem = randomSupplyChain(dice, true).problem();
            const Question question{.objectives = {"cost", "fixed(opening)", "worst(km)"}, .points = 2, .spare = true};
            VERIFY_NONE(faultFoundIn(problem, solve(problem, question), question), seed);
        }
    }

    void aFalseListOfOpenSitesIsRefused() {
        const Problem problem = twoDepots();
        const Question question{.objectives = {"cost+fixed(opening)", "co2"}};
        std::ostringstream json;
        writeResultJson(json, problem, solve(problem, question));
        const ResultFile file({"r.json", QString::fromStdString(json.str()).replace("\"Small\", ", "").toStdString()});
        VERIFY_CONTAINS(complaintOf([&] { file.claims(problem, question); }), "open other sites");
    }

    void numbersThatCannotBeToldApartAndAClosedSiteOnARouteAreWarnedOf() {
        VERIFY_CONTAINS(lastWordOf(solve(twoDepots("Plant,10,,,1e9"), {.objectives = {"cost+fixed(opening)", "co2"}})),
                        "not proven");
        VERIFY_CONTAINS(lastWordOf(solve(twoDepots("Plant,10,0,,"), routes("Plant", "Shop", {"cost"}))),
                        "Plant has a capacity of 0");
    }

    void aCustomerThatIsCutOffIsNamed() {
        Dice dice(1);
        SupplyChain chain = randomSupplyChain(dice, true);
        chain.sites.push_back({-1});
        const Result result = solve(chain.problem(), {.objectives = {"cost"}, .spare = true});
        VERIFY_CONTAINS(lastWordOf(result), QString("must reach n%1, but no arc leads in").arg(chain.sites.size() - 1));
    }

    void aSurplusAndIdlePlantsAreToldApartFromOtherFaults() {
        Question question{.objectives = {"cost", "co2"}};
        QCOMPARE(solve(twoDepots("Plant,12,,,"), question).messages.back().code, Code::surplus);
        QCOMPARE(solve(twoDepots("Plant,,12,,"), question).messages.back().code, Code::noSources);
        QCOMPARE(solve(twoDepots("Plant,8,,,"), question).messages.back().code, Code::noSolution);
        VERIFY_CONTAINS(lastWordOf(solve(twoDepots("Plant,10,9,,"), question)), "Plant");
        question.spare = true;
        for (const char* plant : {"Plant,12,,,", "Plant,,12,,"})
            QCOMPARE(describe(pointsOf(solve(twoDepots(plant), question))), "(31, 56) (40, 20)");
        VERIFY_CONTAINS(lastWordOf(solve(twoDepots("Plant,8,,,"), question)), "supplies only to 8");
    }

    void aChargeThatNoObjectiveCountsIsWarnedOf() {
        const Result result = solve(twoDepots(), {.objectives = {"cost", "co2"}});
        QCOMPARE(result.messages.at(0).code, Code::uncounted);
        VERIFY_CONTAINS(QString::fromStdString(english(result.messages[0])), "cost + fixed(opening)");
    }

    void badCellsAreRefusedAtTheirLine() {
        const auto complaintFor = [](const std::string& plant) {
            return complaintOf([&] { solve(twoDepots(plant), {.objectives = {"cost+fixed(opening)", "co2"}}); });
        };
        VERIFY_CONTAINS(complaintFor("Plant,10,-1,,"), "nodes.csv:2: the capacity of Plant is negative");
        VERIFY_CONTAINS(complaintFor("Plant,10,,ask,"), "nodes.csv:2: the cost of Plant is “ask”");
        VERIFY_CONTAINS(complaintFor("Plant,10,,,-5"), "nodes.csv:2: the charge of Plant is negative");
    }

    void aChargedArcCarriesNoMoreThanItsEndsAllow() {
        FlowProblem problem;
        problem.supply = {7, 30, -4, -33};
        problem.links = {{0, 2, 0}, {0, 3, 1}, {1, 2, 2}, {1, 3, 3}};
        problem.lower.resize(4);
        problem.upper = {FlowProblem::unlimited, 5, FlowProblem::unlimited, 1'000'000};
        QCOMPARE(impliedCapacities(problem), std::vector<double>({4, 5, 4, 30}));
    }
};

QTEST_APPLESS_MAIN(SitesTest)
#include "sites_test.moc"
