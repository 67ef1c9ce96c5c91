#include "core/engines/trees/integer_task.h"
#include "core/engines/trees/tightening.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr std::array integerMethods{"auto", "epsilon", "branch-and-bound", "branch-and-cut", "cut-and-branch"};

/// For each method, with its solutions and the verdict on them.
QString differenceFrom(const Points& expected, const Program& program, double tolerance = 1e-9) {
    for (const char* method : std::span(integerMethods).first(program.objectives.size() > 2 ? 1 : 5)) {
        const Result found = solve(program, {}, {.method = method, .threads = 1});
        const bool ended = found.status == (expected.empty() ? Status::infeasible : Status::complete);
        for (const QString& problem : {ended ? QString() : QString("status %1").arg(static_cast<int>(found.status)),
                                       difference(pointsOf(found), expected, tolerance), brokenRowIn(program, found),
                                       method == integerMethods[0] ? faultFoundIn(program, found) : QString()})
            if (!problem.isEmpty())
                return QString("%1: %2").arg(method, problem);
    }
    return {};
}

void addWholeObjective(Dice& dice, Program& program) {
    program.objectives.push_back({"third"});
    for (int index = 0; index < program.variableCount(); ++index)
        if (program.variables[index].integer)
            program.objectives.back().terms.push_back({index, dice.oneIn(3) ? -1.0 : 1.0 * dice.between(1, 9)});
}

/// Three integer variables without an upper bound, prices in cents, and needs to cover.
Program randomFleet(Dice& dice, bool hasBalance) {
    Program program{{{"a"}, {"b"}, {"c"}}, {}, {{"cost"}, {"co2"}}, {}, {}};
    for (int index = 0; index < 3; ++index) {
        program.variables[index].integer = true;
        for (LinearObjective& objective : program.objectives)
            objective.terms.push_back(
                {index, std::array{0, dice.between(1, 9), dice.between(1, 5'000'000)}[dice.between(0, 4) % 3] / 100.0});
    }
    const auto some = [&](int least) { return 1.0 * dice.between(least, 6); };
    program.rows.push_back({"need", {{0, some(1)}, {1, some(1)}, {2, some(0)}}, 2 * some(2), infinity});
    if (const double rest = some(0); hasBalance)
        program.rows.push_back({"balance", {{0, some(1)}, {1, -some(1)}, {2, dice.oneIn(2) ? 3.0 : -4.0}}, rest, rest});
    for (Row& row : program.rows)
        mergeTerms(row.terms);
    for (LinearObjective& objective : program.objectives)
        mergeTerms(objective.terms);
    return program;
}

Points byBruteForce(Program program, double most) {
    for (Variable& variable : program.variables)
        variable.upper = std::min(variable.upper, most);
    const Valuation inCents = [&](const std::vector<double>& solution) {
        std::vector<double> z = objectivesOf(program)(solution);
        for (double& value : z)
            value = std::round(value * 600) / 600;
        return z;
    };
    return efficientAmong(wholeSolutions(program), resolveObjectives(program, {}), inCents).points;
}

} // namespace

class HardIntegersTest : public QObject {
    Q_OBJECT

private slots:
    void glpkCutsOffNoSolutionOnARowOfUnlikeTerms() {
        const Problem problem =
            problemIn("a.lp", "max a: 1700000.07 x + 1000000 u + 9.05 y - 4879.98 z\nst\n"
                              "1354000 x - 10.44 u + 9.55 y + 14920.06 z <= 4076788.27\nx - 100 y <= 0\n"
                              "-18059.98 x + 15.2 u + 1000000 y - 12999.94 z <= -12999.94\n"
                              "bounds\n-5 <= x <= 25\nu <= 4\nbinary\ny z\n");
        VERIFY_NONE(difference(pointsOf(solve(problem, {}, {.engine = EngineChoice::glpk})), {{-4879.98}}), "glpk");
    }

    void bigMsAndPenaltiesLoseNoPoint() {
        for (unsigned seed = 0; seed < seedsFor(120); ++seed) {
            Dice dice(seed);
            Program program = randomSites(dice, 4, 3, powerOfTen(dice.between(2, 13)),
                                          seed % 2 == 0 ? 0 : powerOfTen(dice.between(3, 10)));
            if (seed % 5 == 0)
                addWholeObjective(dice, program);
            VERIFY_NONE(differenceFrom(mixedFrontierOf(program), program), seed);
        }
    }

    void hostileMixedProgramsAgreeWithExactEnumeration() {
        int solvable = 0;
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 3, true);
            for (Variable& variable : std::span(program.variables).first(2))
                variable.integer = true;
            std::erase_if(program.objectives[1].terms, [](const Term& term) { return term.variable >= 2; });
            if (seed % 5 == 0)
                addWholeObjective(dice, program);
            makeHostile(dice, program);
            const Points expected = mixedFrontierOf(program);
            // Values that agree to twelve digits count as one.
            const auto isTooClose = [&](const auto& a) {
                return std::ranges::any_of(expected, [&](const auto& b) {
                    return a[0] != b[0] && std::abs(a[0] - b[0]) < 1e-11 * (std::abs(a[0]) + 3);
                });
            };
            if (std::ranges::any_of(expected, isTooClose))
                continue;
            VERIFY_NONE(differenceFrom(expected, program), seed);
            solvable += expected.size() > 1 ? 1 : 0;
        }
        QVERIFY(solvable > 30);
    }

    void pointsThatPayTheSamePenaltyAreToldApart() {
        const Program program = programIn(
            "a.lp", "min a: 6 x + 4 y - v + 1e8 s + 1e8 t\nmin b: -4 x - y\nmin c: 4 x - y\nst\n5 y + s >= 10\n"
                    "-4 x + 5 y - t <= -1\nbounds\nx <= 3\ny <= 4\nv <= 5\ngeneral x y");
        VERIFY_NONE(differenceFrom(mixedFrontierOf(program), program, 1e-14), "penalty");
    }

    void theContinuousPartOfEachSolutionIsTheBest() {
        const Program program =
            programIn("a.lp", "min a: 3 x - 4 y + v + 1000 s\nmin b: -2 x + 6 y\nst\n-x + 4 v >= 6\n5 x + 6 v >= 21\n"
                              "x + 3 y + s >= 7\nbounds\nx <= 5\ny <= 6\nv <= 3\ngeneral x y");
        VERIFY_NONE(differenceFrom(mixedFrontierOf(program), program, 1e-14), "polish");
    }

    void verifyReadsThirdsAsTheMethodsDo() {
        const Program program = programIn("a.lp", "min a: x + 1e7 y\nmin b: -y\nst\n"
                                                  "0.3333333333 x + 1e7 y - 1e7 z = 1\nx <= 5\ngeneral x\nbinary y z");
        Result claims = solve(program, {});
        QCOMPARE(pointsOf(claims), (Points{{3, 0}, {10'000'003, -1}}));
        QVERIFY(isProved(program, claims));
        claims.frontier.points.pop_back();
        VERIFY_CONTAINS(faultFoundIn(program, claims), "missing");
    }

    void aCentOnALargeSumCounts() {
        const Program program =
            programIn("a.lp", "min u: 3 a + 4 b + 9 c\nmin v: 4 a + 3 b + 9 c\nst\n"
                              "400000000.25 a + 300000000.25 b + 800000000.75 c >= 700000000.51\nbinary a b c");
        VERIFY_NONE(differenceFrom({{9, 9}}, program), "cents");
    }

    void aPeriodicTimetableEndsThoughItsTimesAreFree() {
        const auto timetable = [](const char* most) {
            std::string text = "min wait: 2 x0 + 3 x1 + x2\nmin late: 2 y0 + 5 y1 + 4 y2\nst\n"
                               "t1 - t0 + 60 k0 - x0 = 0\nt2 - t1 + 60 k1 - x1 = 0\nt0 - t2 + 60 k2 - x2 = 0\n"
                               "x0 - 1e12 y0 <= 53.7\nx1 - 1e12 y1 <= 26.7\nx2 - 1e7 y2 <= 20.4\nbounds\n"
                               "47.7 <= x0 <= 101.7\n20.7 <= x1 <= 74.7\n14.4 <= x2 <= 68.4\n";
            for (const char* name : {"t0", "t1", "t2", "k0", "k1", "k2"})
                text += QString("-%1 <= %2 <= %1\n").arg(most, name).toStdString();
            return programIn("a.lp", text + "general k0 k1 k2\nbinary y0 y1 y2");
        };
        for (const char* method : integerMethods)
            VERIFY_NONE(difference(pointsOf(solve(timetable("inf"), {}, {.method = method})), {{209.1, 4}, {240.3, 2}}),
                        method);
    }

    void flowsWithPenaltiesAndCentsAgreeWithBruteForce() {
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 7, 3, 0, 6, false});
            const std::array columns{network.findColumn("cost"), network.findColumn("time")};
            std::array<std::vector<double>, 2> cents;
            for (int arc = 0; arc < network.arcCount(); ++arc) {
                for (const int k : {0, 1}) {
                    const std::int64_t price = dice.oneIn(4) ? 100'000'000'000 : dice.between(0, 2000);
                    network.columns[columns[k]].setNumber(arc, {price, -2});
                    cents[k].push_back(static_cast<double>(price));
                }
            }
            const bool charges = seed % 2 == 0;
            Question question{.objectives = {"cost", charges ? "fixed(time)" : "time"}, .whole = true};
            const Valuation valuesOf = [&](const std::vector<double>& flows) {
                std::vector<double> sums(2);
                for (int arc = 0; arc < network.arcCount(); ++arc) {
                    sums[0] += flows[arc] * cents[0][arc];
                    sums[1] += (charges && flows[arc] != 0 ? 1 : flows[arc]) * cents[1][arc];
                }
                return std::vector{sums[0] / 100, sums[1] / 100};
            };
            const Points expected =
                efficientAmong(wholeFlows(network), resolveObjectives(network, question), valuesOf).points;
            for (const char* method : {"auto", "epsilon", "branch-and-bound"}) {
                const Result found = solve(network, question, {.method = method});
                QVERIFY2(difference(pointsOf(found), expected, 1e-14).isEmpty() &&
                             faultFoundIn(network, found, question).isEmpty(),
                         qPrintable(QString("seed %1, %2").arg(seed).arg(method)));
            }
        }
    }

    void chargesWithAmountsInThirdsGiveAThirdOfTheCost() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            Dice dice(seed);
            std::array<std::string, 2> tables{"from,to,capacity,cost,fee\n", "from,to,capacity,cost,fee\n"};
            for (const char* ends : {"s,a", "s,b", "a,b", "a,t", "b,t", "s,t", "s,t"}) {
                const int capacity = dice.between(2, 7);
                const QString rest = QString(",%1,%2\n").arg(dice.between(1, 9)).arg(dice.between(1, 9));
                for (const int k : {0, 1})
                    tables[k] +=
                        (ends + (',' + QString::number(capacity / (1 + 2.0 * k), 'g', 16)) + rest).toStdString();
            }
            Question question = routes("s", "t", {"cost", "fixed(fee)"});
            question.amount = Decimal{6, 0};
            Points expected = pointsOf(solve(networkIn("a.csv", tables[0]), question));
            for (std::vector<double>& point : expected)
                point[0] /= 3;
            question.amount = Decimal{2, 0};
            const Network inThirds = networkIn("a.csv", tables[1]);
            const Result found = solve(inThirds, question);
            VERIFY_NONE(difference(pointsOf(found), expected), seed);
            QVERIFY2(isProved(inThirds, found, question), qPrintable(QString::number(seed)));
        }
    }

    void verifyProvesNoResultThatLacksAPoint() {
        int proved = 0;
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            const Program program = randomSites(dice, 4, 3, powerOfTen(dice.between(6, 12)),
                                                seed % 2 == 0 ? 0 : powerOfTen(dice.between(6, 10)));
            Result claims = solve(program, {});
            proved += isProved(program, claims) ? 1 : 0;
            claims.frontier.points.erase(claims.frontier.points.begin() +
                                         dice.between(0, claims.frontier.pointCount() - 1));
            claims.status = claims.frontier.points.empty() ? Status::infeasible : Status::complete;
            QVERIFY2(!faultFoundIn(program, claims).isEmpty(), qPrintable(QString::number(seed)));
        }
        QCOMPARE(proved, seedsFor(60));
    }

    void centsAndUnboundedIntegersEnd() {
        for (unsigned seed = 0; seed < seedsFor(40); ++seed) {
            Dice dice(seed);
            Program program = randomFleet(dice, seed % 2 == 1);
            if (seed % 5 == 0)
                program.objectives.push_back({"fleet", Sense::minimise, {{0, 1}, {2, 2}}});
            VERIFY_NONE(differenceFrom(byBruteForce(program, seed % 2 == 1 ? 40 : 13), program), seed);
        }
    }

    void anEndlessStripWithoutWholePointsIsInfeasible() {
        const Program program = programIn("a.lp", "min a: x\nmin b: y\nst\nx + y - 2 z = 1\nx - y = 0\ngeneral x y z");
        VERIFY_NONE(differenceFrom({}, program), "parity");
    }

    void thirdsAndSixthsAreCountedInWholeUnits() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            Dice dice(seed);
            Program program = randomKnapsacks(dice, 10, 6000);
            for (LinearObjective& objective : program.objectives) {
                for (Term& term : objective.terms) {
                    // As a sum of rounded parts, or as a file with twelve digits has it.
                    const double summed =
                        (term.coefficient + 1000) / 6 - 1000.0 / 6 * (seed % 3 == 0 ? 1 : 0) + 1000.0 / 3;
                    term.coefficient = seed % 2 == 0 ? summed : QString::number(summed, 'g', 12).toDouble();
                }
            }
            const IntegerTask task(program, {program.objectives[0], program.objectives[1]});
            QVERIFY2(task.isWhole[0] && task.isWhole[1] && task.inUserUnits({1, 1})[0] >= 1.0 / 6,
                     qPrintable(QString::number(seed)));
            VERIFY_NONE(differenceFrom(byBruteForce(program, 1), program), seed);
        }
    }

    void aBigMComesDownToTheDemandThatItServes() {
        const Program program =
            programIn("a.lp", "min a: y\nmin b: 2 u + 3 v\nst\nu >= 4\nv = 2.5\nlink: u + v - 1e9 y <= 0\nbinary y");
        Result scratch;
        const std::optional<Program> tame = tightened(program, program.objectives, false, Run(scratch, {}, {}, {}));
        const double capacity = -tame.value().rows.back().terms.at(0).coefficient;
        QVERIFY(capacity >= 6.5 && capacity < 6.6);
    }

    void aConflictIsToldInTheProgramsOwnNumbers() {
        const Result result = solve(
            programIn("a.lp", "min a: y\nmin b: x\nst\nlink: x - 1e9 y <= 0\nneed: x >= 4\nclosed: 2 y <= 1\nbinary y"),
            {});
        QCOMPARE(result.status, Status::infeasible);
        VERIFY_CONTAINS(QString(english(result.messages.back()).c_str()), "link, need, closed");
    }
};

QTEST_APPLESS_MAIN(HardIntegersTest)
#include "hard_integers_test.moc"
