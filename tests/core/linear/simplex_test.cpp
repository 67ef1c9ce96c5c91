#include "core/engines/simplex/weighted_simplex.h"
#include "core/methods/linear/simplex.h"
#include "core/solve.h"
#include "tests/support/hard_numbers.h"

#include <QTest>

#include <algorithm>
#include <map>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// The bars that carry a load. Their directions are rounded to eight digits, so many bases are all but singular.
Program truss(Dice& dice, int length, int height) {
    Program program;
    program.objectives = {{"weight"}, {"price"}};
    for (int row = 0; row < 2 * length * height; ++row) {
        const double load = row % 2 == 1 && dice.oneIn(40) ? 1 : 0;
        program.rows.push_back(row < 2 * height ? Row{"wall"} : Row{"joint", {}, load, load});
    }
    for (int a = 0; a < length * height; ++a) {
        for (int b = a + 1; b < length * height && b / height <= a / height + 2; ++b) {
            const std::array<int, 2> span{b / height - a / height, b % height - a % height};
            const double size = std::hypot(span[0], span[1]);
            for (const int sign : {1, -1}) {
                const int bar = program.variableCount();
                program.variables.emplace_back();
                program.objectives[0].terms.push_back({bar, std::round(size * 1e8) / 1e8});
                program.objectives[1].terms.push_back({bar, 1.0 * dice.between(1, 100)});
                for (const int axis : {0, 1}) {
                    if (const double share = sign * std::round(span[axis] / size * 1e8) / 1e8; share != 0) {
                        program.rows[2 * a + axis].terms.push_back({bar, share});
                        program.rows[2 * b + axis].terms.push_back({bar, -share});
                    }
                }
            }
        }
    }
    return program;
}

void changeUnits(Dice& dice, Program& program, std::array<double, 2> objectiveFactors) {
    std::vector<double> units;
    for (Variable& variable : program.variables) {
        units.push_back(std::pow(10.0, dice.between(-4, 4)));
        variable = {variable.name, variable.lower / units.back(), variable.upper / units.back()};
    }
    const auto rescale = [&](std::vector<Term>& terms, double factor) {
        for (Term& term : terms)
            term.coefficient *= factor * units[term.variable];
    };
    for (Row& row : program.rows) {
        const double factor = std::pow(10.0, dice.between(-4, 4));
        rescale(row.terms, factor);
        row.lower *= factor;
        row.upper *= factor;
    }
    for (std::size_t k = 0; k < objectiveFactors.size(); ++k) {
        rescale(program.objectives[k].terms, objectiveFactors[k]);
        program.objectives[k].constant *= objectiveFactors[k];
    }
}

/// The objectives' values, or nothing if `x` is not feasible.
std::optional<std::vector<double>> valuesOf(const Program& program, const std::vector<double>& x) {
    const auto within = [](double value, const auto& item) {
        return value >= item.lower - 1e-8 && value <= item.upper + 1e-8;
    };
    if (!std::ranges::equal(x, program.variables, within) ||
        !std::ranges::all_of(program.rows, [&](const Row& row) { return within(evaluate(row.terms, x).value, row); }))
        return std::nullopt;
    std::vector<double> values;
    for (const LinearObjective& objective : program.objectives)
        values.push_back(evaluate(objective.terms, x).value + objective.constant);
    return values;
}

QString flawInSolutions(const Program& program, const Result& result) {
    Points values;
    for (int point = 0; point < result.frontier.pointCount(); ++point)
        values.push_back(valuesOf(program, vectorAt(result, {point})).value_or(std::vector<double>()));
    return difference(values, pointsOf(result));
}

/// Every meeting point of three bounding planes of a program in three variables, by Cramer's rule in whole numbers.
Points allCorners(const Program& program) {
    using Plane = std::array<double, 4>;
    std::vector<Row> rows = program.rows;
    for (int column = 0; column < 3; ++column)
        rows.push_back({"", {{column, 1}}, program.variables[column].lower, program.variables[column].upper});
    std::vector<Plane> planes;
    for (const Row& row : rows) {
        for (const double bound : {row.lower, row.upper}) {
            Plane plane{0, 0, 0, bound};
            for (const Term& term : row.terms)
                plane[term.variable] = term.coefficient;
            if (std::isfinite(bound))
                planes.push_back(plane);
        }
    }
    Points points;
    for (std::size_t a = 0; a < planes.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c) {
                const auto determinant = [&, p = planes[a], q = planes[b], r = planes[c]](int i, int j, int k) {
                    return p[i] * (q[j] * r[k] - q[k] * r[j]) - p[j] * (q[i] * r[k] - q[k] * r[i]) +
                           p[k] * (q[i] * r[j] - q[j] * r[i]);
                };
                const double d = determinant(0, 1, 2);
                if (auto values = valuesOf(
                        program, {determinant(3, 1, 2) / d, determinant(0, 3, 2) / d, determinant(0, 1, 3) / d});
                    d != 0 && values)
                    points.push_back({std::round((*values)[0] * 1e11) / 1e11, std::round((*values)[1] * 1e11) / 1e11});
            }
        }
    }
    return points;
}

} // namespace

class SimplexTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithEnumeration() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < 500; ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, 3, dice.between(0, 4), true);
            const Points expected = lowerHull(allCorners(program));
            for (const char* method : {"simplex", "dichotomy"}) {
                const Result result = solve(program, {.objectives = {"min:z1", "min:z2"}}, {.method = method});
                QCOMPARE(result.status, expected.empty() ? Status::infeasible : Status::complete);
                VERIFY_NONE(difference(pointsOf(result), expected, 1e-7), QString("%1, seed %2").arg(method).arg(seed));
            }
            tradeOffs += expected.size() > 2 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 50);
    }

    void agreesWithDichotomy() {
        std::map<QString, int> seen;
        for (unsigned seed = 0; seed < seedsFor(3000); ++seed) {
            Dice dice(seed);
            const int most = seed % 20 == 0 ? 40 : 7;
            const int columns = dice.between(1, most);
            const Program program = randomProgram(dice, columns, dice.between(0, most), false);
            const Result result = solve(program, {});
            VERIFY_NONE(flawInSolutions(program, result), seed);
            const Result other = solve(program, {}, {.method = "dichotomy"});
            VERIFY_NONE(difference(result, other, 1e-6), seed);
            QVERIFY(!wasCorrected(result) && !wasCorrected(other));
            ++seen[QString("%1 %2 %3")
                       .arg(static_cast<int>(result.status))
                       .arg(result.frontier.rayBefore.size())
                       .arg(result.frontier.rayAfter.size())];
        }
        QCOMPARE(std::ssize(seen), 6); // infeasible, unbounded, and complete with each combination of rays
    }

    void unitsDoNotMatter() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 10, 8, true);
            const Points expected = pointsOf(solve(program, {}));
            const std::array<double, 2> factors{std::pow(10.0, dice.between(-9, 9)),
                                                std::pow(10.0, dice.between(-9, 9))};
            changeUnits(dice, program, factors);
            Points found = pointsOf(solve(program, {}));
            for (std::vector<double>& point : found)
                point = {point[0] / factors[0], point[1] / factors[1]};
            VERIFY_NONE(difference(found, expected, 1e-7), seed);
        }
    }

    void aLongSweepDoesNotDrift() {
        Dice dice(5);
        const Program program = randomProgram(dice, 500, 200, true, 40);
        const Result result = solve(program, {});
        QVERIFY(result.frontier.pointCount() > 300);
        VERIFY_NONE(flawInSolutions(program, result), "solutions");
        VERIFY_NONE(difference(result, solve(program, {}, {.method = "dichotomy"}), 1e-7), "points");
    }

    void nearlySingularBasesLoseNoVertex() {
        for (unsigned seed = 0; seed < 8; ++seed) {
            Dice dice(seed);
            const Program program = truss(dice, 30, 5);
            const Result sweep = solve(program, {});
            QCOMPARE(sweep.status, Status::complete);
            for (const Point& point : solve(program, {}, {.method = "dichotomy"}).frontier.points) {
                const double lambda = (point.lambda->low + point.lambda->high) / 2;
                const auto weighted = [&](const Point& one) {
                    return lambda * one.values[0] + (1 - lambda) * one.values[1];
                };
                QVERIFY2(weighted(std::ranges::min(sweep.frontier.points, {}, weighted)) <=
                             weighted(point) * (1 + 1e-7),
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void onlyRealCornersAreRecorded() {
        const Program program = programIn("a.lp", "min: x\nmin: y");
        const LinearTask task(program, program.objectives);
        Result result;
        result.frontier.objectives = resolveObjectives(program, {});
        Run run(result, {}, {}, {});
        VertexRecorder recorder(task, run);
        for (const std::vector<double>& values :
             Points{{1, 20}, {1, 9}, {2, 7}, {3, 5}, {3 + 1e-14, 5 - 1e-14}, {5, 4.5}, {7, 3}})
            recorder.record(values);
        QCOMPARE(describe(pointsOf(result)), "(1, 9) (3, 5) (7, 3)");
    }

    void doesNotCycleOnBealesExample() {
        const Result result =
            solve(problemIn("b.lp", "min z1: -0.75a + 150b - 0.02c + 6d\nmin z2: a + b + c + d\nst\n"
                                    "0.25a - 60b - 0.04c + 9d <= 0\n0.5a - 90b - 0.02c + 3d <= 0\nc <= 1"),
                  {});
        QCOMPARE(describe(pointsOf(result)), "(-0.05, 1.04) (0, 0)");
    }

    void restartsAfterBoundsAndRowsChange() {
        std::int64_t warmPivots = 0;
        std::int64_t coldPivots = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 25, 15, true);
            const LinearTask task(program, program.objectives);
            SimplexBasis basis(task);
            std::vector<BasisStatus> saved = basis.statuses();
            for (int change = 0; change < 6; ++change) {
                Result warm;
                warm.frontier.objectives = resolveObjectives(program, {});
                Run run(warm, {}, {}, {});
                // Starting from the basis that was best for z1 before the change.
                basis.restore(saved);
                if (minimiseWeighted(basis, {1, 0}, run).kind == WeightedOutcome::Kind::optimal)
                    saved = basis.statuses();
                if (change > 0) {
                    warmPivots += warm.stats.pivots;
                    coldPivots += solve(program, {.objectives = {"z1"}}).stats.pivots;
                }
                if (sweepFrom(basis, task, run))
                    warm.status = Status::infeasible;
                VERIFY_NONE(difference(warm, solve(program, {}, {.method = "dichotomy"}), 1e-6), seed);

                if (const int kind = dice.between(0, 2); kind == 0) {
                    const int column = dice.between(0, 24);
                    Variable& variable = program.variables[column];
                    (dice.oneIn(2) ? variable.lower : variable.upper) = (variable.lower + variable.upper) / 2;
                    basis.setBounds(column, variable.lower, variable.upper);
                } else if (kind == 1) {
                    program.rows.push_back({"cut", randomTerms(dice, 25, 2), -infinity, 1.0 * dice.between(0, 10)});
                    basis.addRow(program.rows.back());
                } else {
                    const int row = dice.between(0, program.rowCount() - 1);
                    program.rows.erase(program.rows.begin() + row);
                    saved.resize(basis.statuses().size(), BasisStatus::basic);
                    saved.erase(saved.begin() + 25 + row);
                    basis.removeRow(row);
                }
            }
        }
        QVERIFY2(3 * warmPivots < coldPivots, qPrintable(QString("%1 against %2").arg(warmPivots).arg(coldPivots)));
    }

    void saysWhatConflicts() {
        const auto reason = [](const std::string& rest) {
            return QString::fromStdString(english(
                solve(problemIn("a.lp", "min: x\nmin: y\nst\nother: x - y <= 50\n" + rest), {}).messages.at(0)));
        };
        VERIFY_CONTAINS(reason("low: x + y <= 1\nhigh: x + y >= 2"), "cannot all hold: low, high;");
        VERIFY_CONTAINS(reason("low: x + y <= 1\nbounds\nx >= 2"), "cannot all hold: low, x ≥ 2, y ≥ 0;");
        VERIFY_CONTAINS(reason("bounds\n3 <= x <= 2"), "x must be at least 3 but at most 2");
    }

    void noRowOfAConflictCanBeLeftOut() {
        int conflicts = 0;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, 4, 12, false);
            const Result result = solve(program, {}, {.method = seed % 2 == 0 ? "simplex" : "dichotomy"});
            if (result.status != Status::infeasible)
                continue;
            ++conflicts;
            for (int dropped = -1; dropped < std::ssize(result.diagnosis.conflictRows); ++dropped) {
                Program part = program;
                part.rows.clear();
                for (int index = 0; index < std::ssize(result.diagnosis.conflictRows); ++index)
                    if (index != dropped)
                        part.rows.push_back(program.rows[result.diagnosis.conflictRows[index]]);
                QCOMPARE(solve(part, {}, {.method = "dichotomy"}).status == Status::infeasible, dropped < 0);
            }
        }
        QVERIFY(conflicts > 100);
    }

    void integerVariablesAreNotSilentlyRelaxed() {
        const Problem problem = problemIn("a.lp", "max: x\nst\n2x <= 3\nint x");
        QCOMPARE(describe(pointsOf(solve(problem, {}))), "(1)");
        QCOMPARE(describe(pointsOf(solve(problem, {.relax = true}))), "(1.5)");
    }
};

QTEST_APPLESS_MAIN(SimplexTest)
#include "simplex_test.moc"
