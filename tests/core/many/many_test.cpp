#include "core/kinds/routes/route_store.h"
#include "core/solve.h"
#include "core/steps/bases_run.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString againstVertices(const Problem& problem, const Program& program, Question question,
                        const std::array<const char*, 2>& methods) {
    Points efficient = verticesOf(program);
    std::erase_if(efficient, [&](const std::vector<double>& vertex) {
        return !isEfficientIn(program, objectivesOf(program)(vertex));
    });
    Points images(efficient.size());
    std::ranges::transform(efficient, images.begin(), objectivesOf(program));
    const Points expected = extremeAmong(inOrder(images, program.objectives), program.objectives);
    for (const char* method : methods) {

        if (const QString wrong = difference(
                inOrder(pointsOf(solve(problem, question, {.method = method})), program.objectives), expected, 1e-7);
            !wrong.isEmpty())
            return method + wrong;
    }
    question.allSolutions = true;
    const Result all = solve(problem, question, {.method = methods.back()});
    Points listed;
    for (int point = 0; point < all.frontier.pointCount(); ++point)
        for (int other = 0; other < all.frontier.points[point].solutionCount; ++other)
            listed.push_back(vectorAt(all, {point, 0, other}));
    const std::vector<LinearObjective> plain(program.variables.size());
    return listed.size() != efficient.size() ? "not all solutions, once each"
                                             : difference(inOrder(listed, plain), inOrder(efficient, plain), 1e-7);
}

/// Whether some blend of the rays is no worse than standing still.
bool holdsLine(const Points& rays, const Program& program) {
    Points withOrigin = rays;
    withOrigin.emplace_back(program.objectives.size());
    const Points extreme = extremeAmong(withOrigin, program.objectives);
    return extreme.empty() || extreme.back() != withOrigin.back();
}

/// Each as the list of its arcs.
Points simpleRoutes(const Network& network, int from, int to, std::set<int> passed = {}) {
    if (from == to)
        return Points(1);
    passed.insert(from);
    Points found;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (network.arcs[arc].tail != from || passed.contains(network.arcs[arc].head))
            continue;
        for (std::vector<double>& rest : simpleRoutes(network, network.arcs[arc].head, to, passed)) {
            rest.insert(rest.begin(), arc);
            found.push_back(rest);
        }
    }
    return found;
}

std::vector<double> valuesOfRoute(const Network& network, const std::vector<Objective>& objectives,
                                  const std::vector<double>& arcs) {
    std::vector<double> values;
    for (const Objective& objective : objectives) {
        double value = objective.measure == Measure::product      ? 1
                       : objective.measure == Measure::bottleneck ? infinity
                                                                  : 0;
        for (const double arc : arcs) {
            const double own =
                objective.index < 0 ? 1 : network.columns[objective.index].number(static_cast<int>(arc))->toDouble();
            value = objective.measure == Measure::product      ? value * own
                    : objective.measure == Measure::bottleneck ? std::min(value, own)
                                                               : value + own;
        }
        values.push_back(value);
    }
    return values;
}

} // namespace

class ManyTest : public QObject {
    Q_OBJECT

private slots:
    void programsAgreeWithTheirEnumeratedVertices() {
        for (unsigned seed = 0; seed < 240; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 4, 3, true);
            addRandomObjectives(dice, program, static_cast<int>(seed % 4));
            VERIFY_NONE(againstVertices(program, program, {}, {"weight-space", "simplex"}), seed);
            VERIFY_NONE(againstVertices(program, program, {}, {"auto", "auto"}), seed);
        }
    }

    void flowsAgreeWithTheirEnumeratedVertices() {
        for (unsigned seed = 0; seed < 120; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 7, seed % 2 == 0 ? 1 : 4, -1, seed % 3 == 0 ? 1 : 7, false});
            addRandomColumn(dice, network, "risk", -2, 3);
            std::vector<std::string> columns{"cost", "time", "risk"};
            columns.resize(seed % 4 == 0 ? 2 : 3);
            VERIFY_NONE(againstVertices(network, flowProgram(network, columns), {.objectives = columns},
                                        {"weight-space", "network-simplex"}),
                        seed);
        }
    }

    void theWalkOverRegionsAgreesWithWeightSpace() {
        int walked = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            const int objectives = 3 + static_cast<int>(seed % 3);
            Program program = randomProgram(dice, 20 - 2 * objectives, 7, true);
            addRandomObjectives(dice, program, objectives - 2);
            // Cents and thirds take the ties away.
            for (LinearObjective& objective : std::span(program.objectives).first(seed % 2 == 0 ? objectives : 0))
                for (Term& term : objective.terms)
                    term.coefficient += dice.oneIn(2) ? dice.between(1, 99) / 100.0 : 1 / 3.0;
            const Result found = solve(program, {}, {.threads = 2});
            const Result expected = solve(program, {}, {.method = "weight-space"});
            QCOMPARE(expected.method, "weight-space");
            VERIFY_NONE(difference(inOrder(pointsOf(found), program.objectives),
                                   inOrder(pointsOf(expected), program.objectives), 1e-7),
                        seed);
            QCOMPARE(pointsOf(solve(program, {}, {.threads = 1})), pointsOf(found));
            walked += found.method == "simplex" && found.frontier.pointCount() > 10 ? 1 : 0;
        }
        QVERIFY(walked > 50);
    }

    void thirtyTwoObjectivesAreTheLimit() {
        const auto shares = [](int count) {
            std::string objectives;
            std::string sum = "0 x1";
            for (int k = 1; k <= count; ++k) {
                objectives += "min z" + std::to_string(k) + ": x" + std::to_string(k) + "\n";
                sum += " + x" + std::to_string(k);
            }
            return objectives + "st\n" + sum + " >= 1";
        };
        const Result result = solve(problemIn("a.lp", shares(32)), {});
        QCOMPARE(result.status, Status::complete);
        QCOMPARE(result.frontier.pointCount(), 32);
        VERIFY_CONTAINS(complaintOf([&] { solve(problemIn("a.lp", shares(33)), {}); }), "limit of 32");
    }

    void twoThreadsShareTheZones() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            Dice dice(seed);
            const Program program =
                randomKnapsacks(dice, 15, seed % 2 == 0 ? 6 : 900, 3 + static_cast<int>(seed % 3 / 2));
            const Efficient expected =
                efficientAmong(wholeSolutions(program), resolveObjectives(program, {}), objectivesOf(program));
            for (const int threads : {1, 2, 3})
                VERIFY_NONE(
                    difference(solve(program, {}, {.threads = threads}), expected, objectivesOf(program), false), seed);
        }
    }

    void bothMethodsFindTheSameRays() {
        int withRays = 0;
        for (unsigned seed = 0; seed < 900; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 3, false);
            addRandomObjectives(dice, program, static_cast<int>(seed % 3));
            const Result found = solve(program, {}, {.method = "weight-space"});
            const Result expected = solve(program, {}, {.method = "simplex"});
            QVERIFY2(found.status == expected.status && found.frontier.pointCount() == expected.frontier.pointCount(),
                     qPrintable(QString::number(seed)));
            const Points rays = inOrder(found.frontier.allRays(), program.objectives);
            // Along a whole line, any point and any other ray may stand for the rest.
            if (extremeAmong(pointsOf(found), program.objectives, rays).size() != found.frontier.points.size())
                QFAIL(qPrintable(QString("seed %1 has a point that is no vertex").arg(seed)));
            for (const Point& point : found.frontier.points)
                QVERIFY(isEfficientIn(program, point.values));
            if (holdsLine(rays, program))
                continue;
            withRays += rays.empty() ? 0 : 1;
            VERIFY_NONE(difference(rays, inOrder(expected.frontier.allRays(), program.objectives), 1e-7), seed);
            VERIFY_NONE(difference(inOrder(pointsOf(found), program.objectives),
                                   inOrder(pointsOf(expected), program.objectives), 1e-7),
                        seed);
        }
        QVERIFY(withRays > 50);
    }

    void objectivesOfUnlikeScaleLoseNoVertex() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 12, 8, true);
            addRandomObjectives(dice, program, 1);
            const int count = solve(program, {}, {.method = "simplex"}).frontier.pointCount();
            for (const auto& [k, factor] : {std::pair{0, 1e7}, {1, 1e-5}})
                for (Term& term : program.objectives[k].terms)
                    term.coefficient *= factor;
            QCOMPARE(solve(program, {}).frontier.pointCount(), count);
        }
    }

    void theWalkInFractionsKeepsAVertexThatBarelyStandsOut() {
        const Program program =
            programIn("a.lp", "min z1: 6 x - 1000000 y\nmin z2: 9000 w\nmax z3: 1000000 x + 0.003 w\n"
                              "Subject To\nBounds\n-2 <= x <= 100\ny <= 100\nw <= 100\nEnd");
        const Result walked = solve(program, {}, {.method = "simplex"});
        QCOMPARE(walked.frontier.pointCount(), 4);
        VERIFY_NONE(difference(walked, solve(program, {}), 1e-12), "against auto");
    }

    void integerProgramsAgreeWithBruteForce() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            Program program = seed % 2 == 0 ? randomKnapsacks(dice, 9, seed % 4 == 0 ? 3 : 1'000'000)
                                            : randomProgram(dice, 5, 3, true);
            for (Variable& variable : program.variables)
                variable.integer = true;
            addRandomObjectives(dice, program, dice.between(1, 3));
            const bool all = dice.oneIn(2);
            const Efficient expected =
                efficientAmong(wholeSolutions(program), resolveObjectives(program, {}), objectivesOf(program));
            VERIFY_NONE(difference(solve(program, {.allSolutions = all}), expected, objectivesOf(program), all), seed);
        }
    }

    void wholeFlowsWithChargesAgreeWithBruteForce() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 7, 3, 0, 6, false});
            addRandomColumn(dice, network, "up", 6, 10, -1);
            const Program linear = flowProgram(network, {"cost", "time", "up"});
            const Valuation valuesOf = [&](const std::vector<double>& flows) {
                std::vector<double> values{objectivesOf(linear)(flows)[0], 0, 1};
                for (std::size_t arc = 0; arc < flows.size(); ++arc) {
                    values[1] += flows[arc] != 0 ? linear.objectives[1].terms[arc].coefficient : 0;
                    values[2] *= flows[arc] != 0 ? linear.objectives[2].terms[arc].coefficient : 1;
                }
                return values;
            };
            const Question question{.objectives = {"cost", "fixed(time)", "product(up)"}};
            VERIFY_NONE(difference(solve(network, question),
                                   efficientAmong(wholeFlows(network), resolveObjectives(network, question), valuesOf),
                                   valuesOf, false),
                        seed);
        }
    }

    void twoObjectivesOnTheAmountsBesideAChargeAreMixedUnlessUnitsAreWhole() {
        const Network network = networkIn("a.csv", "from,to,cost,time\na,b,1,2\na,b,2,1\n");
        Question question = routes("a", "b", {"cost", "time", "fixed(cost)"});
        question.amount = Decimal{3, 0};
        QCOMPARE(solve(network, question).domain, Domain::mixed);
        question.whole = true;
        QCOMPARE(solve(network, question).frontier.pointCount(), 4);
    }

    void routesOfAnyMeasuresAgreeWithBruteForce() {
        const std::vector<std::string> measures{
            "cost", "time", "hops", "bottleneck(capacity)", "product(up)", "bottleneck(time)"};
        for (unsigned seed = 0; seed < 600; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {6, 20, 3, 0, 3, false});
            addRandomColumn(dice, network, "up", seed % 5 == 0 ? 0 : 5, 10, -1);
            Question question = routes("0", "5");
            question.allSolutions = seed % 2 == 0;
            const Settings settings{.recordSteps = seed % 3 == 0};
            while (question.objectives.size() < 2)
                std::ranges::copy_if(measures, std::back_inserter(question.objectives),
                                     [&](const std::string&) { return dice.oneIn(2); });
            const std::vector<Objective> objectives = resolveObjectives(network, question);
            const Valuation valuesOf = [&](const std::vector<double>& arcs) {
                return valuesOfRoute(network, objectives, arcs);
            };
            const Efficient expected = efficientAmong(
                simpleRoutes(network, network.nodeNamed("0"), network.nodeNamed("5")), objectives, valuesOf);
            const Result found = solve(network, question, settings);
            VERIFY_NONE(difference(pointsOf(found), expected.points), seed);
            std::set<std::vector<double>> listed;
            for (const Point& point : found.frontier.points) {
                for (int other = 0; other < point.solutionCount; ++other) {
                    const std::vector<int> arcs = found.solutions.as<RouteStore>().arcs(point.solution + other);
                    VERIFY_NONE(difference({valuesOf(*listed.emplace(arcs.begin(), arcs.end()).first)}, {point.values}),
                                seed);
                }
            }
            QVERIFY2(question.allSolutions ? listed == expected.solutions : listed.size() == expected.points.size(),
                     qPrintable(QString::number(seed)));
        }
    }
};

QTEST_APPLESS_MAIN(ManyTest)

#include "many_test.moc"
