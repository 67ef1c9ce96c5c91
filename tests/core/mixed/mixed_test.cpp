#include "core/engines/highs/highs_engine.h"
#include "core/frontier/plan_changes.h"
#include "core/results/stored_answer.h"
#include "core/solve.h"
#include "core/steps/steps.h"
#include "tests/support/mixed_problems.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Each way to a mixed frontier.
std::vector<Settings> everyWay() {
    std::vector<Settings> ways{{},
                               {.method = "segment-tree", .threads = 2},
                               {.recordSteps = true},
                               {.method = "boxes", .threads = 1, .engine = EngineChoice::glpk}};
    if (hasHighs())
        ways.push_back({.method = "boxes", .threads = 2, .engine = EngineChoice::highs});
    return ways;
}

QString differenceFromEnumeration(const Program& program) {
    const std::vector<Points> chains = chainsOf(program);
    for (int way = 0; const Settings& settings : everyWay()) {
        const Result result = solve(program, {}, settings);
        const QString fault =
            differenceFromChains(program, result, chains) + (way == 0 ? faultFoundIn(program, result) : "");
        if (!fault.isEmpty())
            return QString("way %1: %2").arg(way).arg(fault);
        ++way;
    }
    return {};
}

/// Without Lyon it runs from (0, 10) to (10, 0). Lyon's own segment, from (4, 3) to (5, 2), hides the middle of that.
const std::string twoPlans = "min cost: x + 4 open_Lyon + u\nmin co2: 10 - x - 7 open_Lyon - u\nst\n"
                             "x + 10 open_Lyon <= 10\nu - open_Lyon <= 0\nbinary\nopen_Lyon\n";

QString shapeOf(const Frontier& frontier) {
    QString shape;
    for (int point = 0; point < frontier.pointCount(); ++point)
        shape += describe({frontier.points[point].values}) + (frontier.points[point].isOpen ? "°" : "") +
                 (frontier.segmentFrom(point) ? "-" : " ");
    return shape.trimmed();
}

} // namespace

class MixedTest : public QObject {
    Q_OBJECT

private slots:
    void smallNumbersAgreeWithEnumeration() {
        int openEnds = 0;
        for (unsigned seed = 0; seed < seedsFor(200); ++seed) {
            Dice dice(seed);
            const int integers = dice.between(1, 4);
            const Program program = randomMixed(dice, integers, dice.between(1, 4));
            VERIFY_NONE(differenceFromEnumeration(program), seed);
            openEnds += std::ranges::any_of(solve(program, {}).frontier.points, &Point::isOpen) ? 1 : 0;
        }
        QVERIFY(openEnds > 20);
    }

    void centsThirdsBigMsAndPenaltiesAgreeWithEnumeration() {
        for (unsigned seed = 0; seed < seedsFor(75); ++seed) {
            Dice dice(seed);
            const double bigM = seed % 2 == 0 ? 0 : powerOfTen(dice.between(4, 10));
            const double penalty = seed % 4 < 2 ? 0 : powerOfTen(dice.between(3, 7));
            const int sites = dice.between(2, 4);
            VERIFY_NONE(differenceFromEnumeration(randomDepots(dice, sites, dice.between(2, 4), bigM, penalty)), seed);
        }
    }

    void valuesFarFromZeroAgreeWithEnumeration() {
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            Program program = randomMixed(dice, 3, 2);
            for (LinearObjective& objective : program.objectives) {
                const int variable = dice.between(0, 4);
                objective.terms[variable].coefficient *=
                    powerOfTen(dice.between(0, program.variables[variable].integer ? 8 : 3));
            }
            VERIFY_NONE(differenceFromEnumeration(program), seed);
        }
    }

    // Edges this steep are beyond what the enumeration's doubles can judge. Some of the seeds once never ended.
    void slopesOfAHundredMillionEndAndAreVerified() {
        for (const unsigned seed : {75, 205, 210, 236, 287, 550}) {
            Dice dice(seed);
            Program program = randomMixed(dice, 3, 2);
            for (LinearObjective& objective : program.objectives) {
                const double factor = powerOfTen(dice.between(0, 8));
                objective.terms[dice.between(0, 4)].coefficient *= factor;
            }
            for (const Settings& settings : everyWay()) {
                const Result result = solve(program, {}, settings);
                QCOMPARE(result.status, Status::complete);
                VERIFY_NONE(faultFoundIn(program, result), seed);
            }
        }
    }

    void aLimitThatIsJustMissedIsMissed() {
        const Program program =
            programIn("a.lp", "max a: 1173000.02 x + 1321999.95 u - 993999.92 y\nmin b: x + u\nst\n"
                              "1065000.08 x + 5.16 y <= 3194970.55\nu + y <= 1\ny >= 1\nbinary\ny\n");
        const double best = solve(program, {}).frontier.points[0].values[0];
        const Result result = solve(program, {.limits = {"a=" + Decimal::fromDouble(best + 0.01).toString()}});
        QCOMPARE(result.status, Status::infeasible);
        VERIFY_CONTAINS(QString(english(result.messages.back()).c_str()), "within the limits");
    }

    void morePointsThanThereAreEndWithTheWholeFrontier() {
        const Program program = programIn(
            "a.lp", "max a: 3 x - 3 y\nmin b: 2 x + 2 y - z\nst\n2 x + 2 y + 3 z >= 19\nx <= 25\nbinary\ny z\n");
        const Result result = solve(program, {.points = 9}, {.engine = EngineChoice::glpk});
        QCOMPARE(result.status, Status::complete);
        QVERIFY(result.stats.solverCalls < 200);
    }

    void aPlanComesBackBehindAnother() {
        const Program program = programIn("a.lp", twoPlans);
        const Result result = solve(program, {});
        QCOMPARE(shapeOf(result.frontier), "(0, 10)-(4, 6)° (4, 3)-(5, 2) (8, 2)°-(10, 0)");
        QStringList headings;
        for (const Stretch& stretch : stretchesByPlan(program, result)) {
            headings << QString::number(stretch.plan);
            for (const Message& change : describeChanges(stretch.changes, 5))
                headings << english(change).c_str();
        }
        QCOMPARE(headings, QStringList({"0", "1", "opens Lyon", "0", "closes Lyon"}));
        QVERIFY(isProved(program, result));
    }

    void limitsCutSegmentsExactly() {
        const Program program = programIn("a.lp", twoPlans);
        const Question question{.limits = {"cost=9", "co2=8"}};
        const Result result = solve(program, question);
        QCOMPARE(shapeOf(result.frontier), "(2, 8)-(4, 6)° (4, 3)-(5, 2) (8, 2)°-(9, 1)");
        QVERIFY(isProved(program, result, question));
    }

    void verifyFindsEachKindOfFault() {
        const Program program = programIn("a.lp", twoPlans);
        const auto faultAfter = [&](const std::function<void(Frontier&)>& spoil) {
            Result result = solve(program, {});
            spoil(result.frontier);
            return faultFoundIn(program, result);
        };
        VERIFY_CONTAINS(faultAfter([](Frontier& frontier) { frontier.points[1].isOpen = false; }), "has to be open");
        VERIFY_CONTAINS(faultAfter([](Frontier& frontier) { frontier.points[3].isOpen = true; }), "has to be open");
        VERIFY_CONTAINS(faultAfter([](Frontier& frontier) {
                            frontier.segments.insert(frontier.segments.begin() + 2, {3, 4});
                            frontier.points[4].isOpen = false;
                        }),
                        "not feasible");
        VERIFY_CONTAINS(faultAfter([](Frontier& frontier) { frontier.segments.erase(frontier.segments.begin() + 1); }),
                        "missing");
    }

    void aSavedResultComesBackWithItsSegments() {
        const Problem problem = problemIn("a.lp", twoPlans);
        for (const bool keepSolutions : {true, false}) {
            const Result result = solve(problem, {}, {.keepSolutions = keepSolutions});
            std::ostringstream json;
            writeResultJson(json, problem, result);
            const Result back = storedAnswer(ResultFile({"r.json", json.str()}), problem, {});
            QCOMPARE(shapeOf(back.frontier), shapeOf(result.frontier));
            QCOMPARE(back.solutions.areKept, keepSolutions);
        }
    }

    void threeObjectivesAreApproximateAndKeepTheirGap() {
        for (unsigned seed = 0; seed < seedsFor(12); ++seed) {
            Dice dice(seed);
            const Program program = randomMixed(dice, 2, 2, 3);
            Points attainable;
            for (const Points& vertices : chainsOf(program))
                attainable.insert(attainable.end(), vertices.begin(), vertices.end());
            const Result result = solve(program, {.gap = Decimal{1, -1}});
            QCOMPARE(result.status, attainable.empty() ? Status::infeasible : Status::approximate);
            if (!attainable.empty())
                VERIFY_NONE(breachOfGap(result, attainable) + brokenRowIn(program, result), seed);
        }
    }

    void anObjectiveThatTheRelaxationHoldsStillIsStillCovered() {
        Dice dice(95);
        const Result result = solve(randomMixed(dice, 2, 2, 3), {.gap = Decimal{1, -1}});
        QCOMPARE(result.status, Status::approximate);
        QVERIFY(result.frontier.pointCount() < 30);
    }

    void stepsRecordTheTree() {
        const Result result = solveWithSteps(programIn("a.lp", twoPlans));
        QCOMPARE(result.method, "segment-tree");
        QCOMPARE(std::ssize(std::get<TreeRun>(result.steps->run).nodes), result.stats.nodes);
    }

    void whatASegmentCannotGiveIsRefused() {
        const Program program = programIn("a.lp", twoPlans);
        VERIFY_CONTAINS(complaintOf([&] { solve(program, {.allSolutions = true}); }), "cannot list all solutions");
        VERIFY_CONTAINS(complaintOf([&] { solve(program, {}, {.method = "epsilon"}); }), "use auto or benders, boxes");
    }
};

QTEST_APPLESS_MAIN(MixedTest)
#include "mixed_test.moc"
