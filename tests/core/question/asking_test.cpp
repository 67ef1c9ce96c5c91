#include "core/io/results/results.h"
#include "core/solve.h"
#include "tests/support/mixed_problems.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string workshop =
    "max profit: 3 tables + 2 chairs\nst\nwood: 2 tables + chairs <= 10\nlabour: tables + chairs <= 8\n";

QString frontierFor(const std::string& text, const Question& question) {
    return describe(pointsOf(solve(problemIn("a.lp", text), question)));
}

std::string ranked(const std::string& first, const std::string& second) {
    return "Maximize multi-objectives\n a: " + first + "\n  x\n b: " + second +
           "\n  y\nSubject To\n c: x + 2 y <= 10\nEnd\n";
}

} // namespace

class AskingTest : public QObject {
    Q_OBJECT

private slots:
    void aVariableARowOrAFormulaIsAnObjective() {
        QCOMPARE(frontierFor(workshop, {.objectives = {"profit", "min:chairs"}}), describe({{18, 6}, {15, 0}}));
        QCOMPARE(frontierFor(workshop, {.objectives = {"profit", "min:WOOD"}}), describe({{18, 10}, {16, 8}, {0, 0}}));
        QCOMPARE(frontierFor(workshop, {.objectives = {"profit", "min:used = wood + 2 labour + 1"}}),
                 describe({{18, 27}, {15, 21}, {0, 1}}));
    }

    void aNameWinsOverAFormula() {
        const std::string model =
            "NAME\nROWS\n N z\nCOLUMNS\n a z 1\n b z 1\n a-b z 1\nBOUNDS\n UP B a 1\n UP B b 1\n UP B a-b 5\nENDATA\n";
        QCOMPARE(describe(pointsOf(solve(problemIn("a.mps", model), {.objectives = {"max:a-b"}}))), describe({{5}}));
    }

    void aBadFormulaOrLimitIsNamed() {
        const auto complaintAbout = [](const Question& question) {
            return complaintOf([&] { frontierFor(workshop, question); });
        };
        VERIFY_CONTAINS(complaintAbout({.objectives = {"t = tables + stools"}}), "“stools”, which is no variable");
        VERIFY_CONTAINS(complaintAbout({.objectives = {"t = tables * chairs"}}), "not a linear formula");
        VERIFY_CONTAINS(complaintAbout({.limits = {"wood=3"}}), "not one of the objectives");
    }

    void lexicographicFollowsPrioritiesWeightsAndTolerances() {
        const Question inTurn{.lexicographic = true};
        QCOMPARE(frontierFor(ranked("Priority=2", "Priority=1"), inTurn), describe({{10, 0}}));
        QCOMPARE(frontierFor(ranked("Priority=1", "Priority=2"), inTurn), describe({{0, 5}}));
        QCOMPARE(frontierFor(ranked("Priority=2 AbsTol=4", "Priority=1"), inTurn), describe({{6, 2}}));
        QCOMPARE(frontierFor(ranked("Priority=2 RelTol=0.2", "Priority=1"), inTurn), describe({{8, 1}}));
        QCOMPARE(frontierFor(ranked("Priority=1 Weight=1", "Priority=1 Weight=3"), inTurn), describe({{0, 5}}));
    }

    void lexicographicKeepsItsDigitsBesideALargeConstant() {
        for (const int thirds : {1, 2}) {
            const Problem problem = problemIn(
                "a.lp", "min cost: 25000000 + x\nmin co2: y\nst\n3 x + y >= 10\nc: 3 x >= " + std::to_string(thirds));
            VERIFY_NONE(difference(pointsOf(solve(problem, {.lexicographic = true})),
                                   {{25e6 + thirds / 3.0, 10.0 - thirds}}, 1e-13),
                        thirds);
        }
        VERIFY_CONTAINS(complaintOf([] { frontierFor("max a: x\nmin b: x\nst\nx >= 1", {.lexicographic = true}); }),
                        "a improves without end");
    }

    void whatIsNotTheWholeFrontierSaysSoInEachTable() {
        const Problem problem = problemIn("a.lp", "max a: x\nmin b: x\nmin c: y\nst\nx >= 1");
        const auto written = [&](auto write, const Question& question) {
            std::ostringstream table;
            write(table, problem, solve(problem, question));
            return QString::fromStdString(table.str());
        };
        const Question limited{.objectives = {"a", "b"}, .limits = {"b=4"}};
        VERIFY_CONTAINS(written(writeResultTidy, {.objectives = {"a", "b"}}), "1,,ray,b,1,");
        VERIFY_CONTAINS(written(writeResultTidy, limited), ",,limit,b,4,");
        VERIFY_CONTAINS(written(writeResultCsv, limited), ",within limits\n");
        QCOMPARE(writeAs("b.lp", {problem, {limited}}).warnings.size(), writeAs("b.lp", {problem}).warnings.size() + 1);
    }

    void verifyAgreesThatALimitIsJustMissed() {
        const Problem problem =
            problemIn("a.lp", "min a: 3 x + 1000000 y\nmax b: x\nst\n2 x - 7 y <= -22\nbounds\n-5 <= x <= 10\n");
        const Question question{.limits = {"a=1714270.713"}};
        const Result result = solve(problem, question);
        QCOMPARE(result.status, Status::infeasible);
        VERIFY_NONE(faultFoundIn(problem, result, question), "infeasible");
    }

    void lexicographicIsTheFirstPointOfTheFrontier() {
        for (unsigned seed = 0; seed < seedsFor(20); ++seed) {
            Dice dice(seed);
            const Problem grid = problemIn("a.csv", gridTable(4, seed));
            for (auto [problem, question] :
                 std::vector<std::pair<Problem, Question>>{{grid, routes("1", "16")},
                                                           {grid, {"1", "16", Decimal{3, 0}}},
                                                           {randomProgram(dice, 5, 4, true), {}},
                                                           {randomKnapsacks(dice, 9, 5, 3), {}},
                                                           {randomDepots(dice, 3, 3, 1e6), {}}}) {
                Points first = pointsOf(solve(problem, question));
                first.resize(std::min<std::size_t>(first.size(), 1));
                question.lexicographic = true;
                VERIFY_NONE(difference(pointsOf(solve(problem, question)), first, 1e-7), seed);
            }
        }
    }

    void aTidyTableHasARowForEachListedValue() {
        const Problem problem = problemIn("a.lp", workshop);
        std::ostringstream table;
        writeResultTidy(table, problem, solve(problem, {}, {.variables = {"ch*"}}));
        QCOMPARE(table.str(), "point,solution,kind,name,value,status\n1,1,objective,profit,18,complete\n1,1,variable,"
                              "chairs,6,complete\n");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, {}, {.variables = {"stool*"}}); }), "matches no variable");
    }
};

QTEST_APPLESS_MAIN(AskingTest)
#include "asking_test.moc"
