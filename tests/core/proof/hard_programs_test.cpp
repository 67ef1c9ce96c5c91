#include "core/proof/proven_frontier.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Empty if for each edge of either, the other reaches as far. Vertices that barely stand out may differ.
QString differenceInShape(const Result& found, const Result& expected, double tolerance) {
    if (found.status != expected.status || found.frontier.points.empty())
        return difference(found, expected, tolerance);
    for (const Frontier* one : {&found.frontier, &expected.frontier}) {
        const WeightSpace space(*one);
        const WeightSpace rival(one == &found.frontier ? expected.frontier : found.frontier);
        QString problem;
        space.visitCorners([&](const WeightSpace::Corner& corner, int) {
            const std::vector<double>& own = space.points()[corner.best[0]];
            for (const std::vector<double>& z : rival.points()) {
                double lead = 0;
                for (std::size_t k = 0; k < z.size(); ++k)
                    lead +=
                        corner.weights[k] * (own[k] - z[k] - tolerance * (std::abs(own[k]) + std::abs(z[k]) + 1e-6));
                if (lead > 0)
                    problem = describe({z}) + " beats " + describe(pointsOf(*one)).left(500);
            }
        });
        if (!problem.isEmpty())
            return problem;
    }
    return difference(inOrder(found.frontier.allRays(), {found.frontier.objectives.size(), LinearObjective()}),
                      inOrder(expected.frontier.allRays(), {found.frontier.objectives.size(), LinearObjective()}),
                      1e-7);
}

bool isStrictlyMonotone(const Frontier& frontier) {
    for (int point = 1; frontier.objectiveCount() == 2 && point < frontier.pointCount(); ++point)
        if (frontier.minimised(point - 1, 0) >= frontier.minimised(point, 0) ||
            frontier.minimised(point - 1, 1) <= frontier.minimised(point, 1))
            return false;
    return true;
}

} // namespace

class HardProgramsTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodAgreesWithFractions() {
        int corrected = 0;
        for (unsigned seed = 0; seed < seedsFor(400); ++seed) {
            Dice dice(seed);
            const bool large = seed % 20 == 0;
            Program program =
                randomProgram(dice, large ? 40 : dice.between(2, 7), large ? 25 : dice.between(1, 5), seed % 3 != 0);
            const bool many = seed % 7 == 1 && !large;
            addRandomObjectives(dice, program, many ? 1 : 0);
            makeHostile(dice, program);
            const Result expected = exactFrontierOf(program);
            const std::array methods{"weight-space", "simplex", "dichotomy", "benders", "dichotomic-benders"};
            for (const char* method : std::span(methods).first(many ? 1 : methods.size())) {
                const QString context = QString("seed %1, %2").arg(seed).arg(method);
                const Result found = solve(program, {}, {.method = method});
                VERIFY_NONE(differenceInShape(found, expected, 1e-8), context);
                VERIFY_NONE(brokenRowIn(program, found), context);
                QVERIFY2(isStrictlyMonotone(found.frontier), qPrintable(context));
                QVERIFY2(many || found.frontier.pointCount() <= expected.frontier.pointCount(), qPrintable(context));
                if (method == methods[seed % 2])
                    VERIFY_NONE(faultFoundIn(program, found), context);
                corrected += wasCorrected(found) ? 1 : 0;
            }
        }
        QVERIFY(corrected > 10);
    }

    void aVertexIsKeptBesideABoundOfThirteenDigits() {
        const Program program = programIn(
            "a.lp", "min a: x + y\nmin b: x - y\nst\ny + w >= 2\nx + y + w <= 100\nbounds\nx >= -1e13\ny <= 3\nw <= 1");
        for (const char* method : {"simplex", "dichotomy", "weight-space", "benders", "dichotomic-benders"})
            QCOMPARE(pointsOf(solve(program, {}, {.method = method})),
                     (Points{{-1e13 + 1, -1e13 - 1}, {-1e13 + 3, -1e13 - 3}}));
    }

    void verifyProvesNoResultThatLacksAVertex() {
        int spoilt = 0;
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 6, 4, true);
            makeHostile(dice, program);
            const Result truth = solve(program, {}, {.keepSolutions = seed % 2 == 0});
            VERIFY_NONE(faultFoundIn(program, truth), seed);
            if (truth.frontier.pointCount() < 2)
                continue;
            Result claims = truth;
            claims.frontier.points.erase(claims.frontier.points.begin() +
                                         dice.between(0, claims.frontier.pointCount() - 1));
            if (differenceInShape(claims, truth, 1e-5).isEmpty())
                continue;
            ++spoilt;
            QVERIFY2(!isProved(program, claims), qPrintable(QString::number(seed)));
        }
        QVERIFY(spoilt > 40);
    }

    void theBestByAFurtherMeasureIsExactToo() {
        for (unsigned seed = 0; seed < seedsFor(100); ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 3, true);
            makeHostile(dice, program);
            const Result all = solve(program, {.allSolutions = true});
            if (all.status != Status::complete || !all.frontier.allRays().empty())
                continue;
            double most = -infinity;
            for (int point = 0; point < all.frontier.pointCount(); ++point)
                for (int other = 0; other < all.frontier.points[point].solutionCount; ++other)
                    most = std::max(most, vectorAt(all, {point, 0, other})[1]);
            const Result found = solve(program, {.best = "max: x1"});
            QVERIFY2(found.best.has_value(), qPrintable(QString::number(seed)));
            VERIFY_NONE(difference({{found.best->value}}, {{most}}), seed);
        }
    }

    void solutionsHoldInTheUsersUnits() {
        for (unsigned seed = 0; seed < seedsFor(3); ++seed) {
            Dice dice(seed);
            const Program program = randomStorage(dice, 72);
            for (const char* method : {"simplex", "dichotomy", "weight-space"}) {
                const Result found = solve(program, {}, {.method = method});
                QCOMPARE(found.status, Status::complete);
                VERIFY_NONE(brokenRowIn(program, found), QString("seed %1, %2").arg(seed).arg(method));
                QVERIFY(isProved(program, found));
            }
        }
    }

    void theCleanerMendsASmallBreachAndRefusesAHopelessOne() {
        for (unsigned seed = 0; seed < 5; ++seed) {
            Dice dice(seed);
            const Program program = randomStorage(dice, 24);
            Result result = solve(program, {});
            Run run(result, {}, {}, {});
            std::vector<double> solution = vectorAt(result, {0});
            for (double& value : solution)
                value += dice.oneIn(2) ? 5e-7 : 0;
            result.frontier.points = {{.solution = result.solutions.vectors().append(solution)}};
            QVERIFY(!brokenRowIn(program, result).isEmpty());
            QVERIFY(SolutionCleaner(program, run).clean(solution));
            VERIFY_NONE(difference({solution}, {vectorAt(result, {0})}, 1e-4), seed);
            result.frontier.points = {{.solution = result.solutions.vectors().append(solution)}};
            VERIFY_NONE(brokenRowIn(program, result), seed);
        }
        const Program impossible = programIn("a.lp", "min a: x\nst\nx >= 1\nx <= 0.9999999");
        Result scratch;
        Run run(scratch, {}, {}, {});
        std::vector solution{1.0};
        QVERIFY(!SolutionCleaner(impossible, run).clean(solution));
    }

    void suppliesThatBalanceOnlyBeforeRoundingAreFeasible() {
        const Program program = programIn("a.lp", "min a: 1e7 p + q + r + 2 s\nmin b: p + 3 q + 2 r + s\nst\n"
                                                  "p + q = 10.123456789012345\nr + s = 5.987654321098765\n"
                                                  "p + r = 8.05\nq + s = 8.061111110111112");
        const Result found = solve(program, {});
        QCOMPARE(found.status, Status::complete);
        QCOMPARE(found.frontier.pointCount(), 2);
        VERIFY_NONE(faultFoundIn(program, found), "verify");
    }

    void aStopLeavesUnsafePointsUnproven() {
        Dice dice(1);
        Program program = randomStorage(dice, 96);
        program.objectives[0].terms[0].coefficient = 1e12;
        std::stop_source stop;
        const Observer stopAtFirstPoint = [&](const Result& soFar, std::optional<double>) {
            if (!soFar.frontier.points.empty())
                stop.request_stop();
        };
        const Result part = solve(program, {}, {}, stopAtFirstPoint, stop.get_token());
        QCOMPARE(part.status, Status::partial);
        QVERIFY(!part.frontier.points.empty() && std::ranges::none_of(part.frontier.points, &Point::proven));
    }
};

QTEST_APPLESS_MAIN(HardProgramsTest)
#include "hard_programs_test.moc"
