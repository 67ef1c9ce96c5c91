#include "core/exact/priced_basis.h"
#include "core/io/programs/lp.h"
#include "core/sensitivity/dual_program.h"
#include "core/sensitivity/prices.h"
#include "core/sensitivity/variation_steps.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"

#include <QTest>
#include <fmt/format.h>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// The objectives as one, in the first one's sense.
Program weighted(Program program, const std::vector<double>& weights) {
    LinearObjective sum{"sum", program.objectives[0].sense};
    for (std::size_t k = 0; k < weights.size(); ++k) {
        sum.constant += weights[k] * program.objectives[k].constant;
        for (const Term& term : program.objectives[k].terms)
            sum.terms.push_back({term.variable, weights[k] * term.coefficient});
    }
    mergeTerms(sum.terms);
    program.objectives = {sum};
    return program;
}

/// NaN if there is none.
double optimumOf(const Program& program) {
    const Result result = exactFrontierOf(program);
    return result.status == Status::complete ? result.frontier.points[0].values[0] : std::nan("");
}

bool agree(double found, double expected) {
    return std::abs(found - expected) <= 1e-6 * (1 + std::abs(expected));
}

/// Places inside a range, near each of its ends.
std::array<double, 2> probesOf(const Prices::Range& range, double now) {
    return {std::lerp(now, std::max(range.low, now - 40), 0.9), std::lerp(now, std::min(range.high, now + 40), 0.9)};
}

/// Solves again in fractions, with each limit and each cost moved within its range.
QString faultInPrices(const Program& program, const Prices& prices) {
    const Program sum = weighted(program, prices.weights);
    const double optimum = optimumOf(sum);
    for (const Prices::Item& item : prices.rows) {
        for (const double limit : probesOf(item.limitRange, *item.limit)) {
            Program moved = sum;
            Row& row = moved.rows[item.index];
            for (double* end : {&row.lower, &row.upper})
                *end = *end == *item.limit ? limit : *end;
            if (!agree(optimumOf(moved), optimum + item.weighted * (limit - *item.limit)))
                return "the limit of " + QString::fromStdString(row.name);
        }
        double blend = 0;
        for (std::size_t k = 0; k < item.rates.size(); ++k)
            blend += prices.weights[k] * item.rates[k];
        if (!agree(blend, item.weighted))
            return "the weighted price";
    }
    for (const Prices::Item& item : prices.variables) {
        for (std::size_t k = 0; k < item.costs.size(); ++k) {
            for (const double cost : probesOf(item.costRanges[k], item.costs[k])) {
                const double change = (k < prices.weights.size() ? prices.weights[k] : 1) * (cost - item.costs[k]);
                Program moved = sum;
                moved.objectives[0].terms.push_back({item.index, change});
                mergeTerms(moved.objectives[0].terms);
                if (!agree(optimumOf(moved), optimum + change * item.value))
                    return "the cost of " + QString::fromStdString(program.variables[item.index].name);
            }
        }
        for (std::size_t k = 0; k < item.rates.size(); ++k) {
            std::vector<double> unit(program.variables.size());
            unit[item.index] = 1;
            double reduced = evaluate(program.objectives[k].terms, unit).value;
            for (const Prices::Item& row : prices.rows)
                reduced -= row.rates[k] * evaluate(program.rows[row.index].terms, unit).value;
            if (!agree(item.rates[k], reduced))
                return "the reduced cost of " + QString::fromStdString(program.variables[item.index].name);
        }
    }
    return {};
}

Prices pricesOf(const Problem& problem, int point = 0) {
    return Pricer(problem, {}, solve(problem, {}, {})).at({point}).value();
}

// From Hillier and Lieberman, "Introduction to Operations Research".
const std::string wyndor = "max z = 3x1 + 5x2\nst\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\n";

} // namespace

class SensitivityTest : public QObject {
    Q_OBJECT

private slots:
    void pricesAndRangesAreTheTextbooks() {
        const Prices prices = pricesOf(programIn("t.lp", wyndor));
        Points found;
        for (const Prices::Item& row : prices.rows)
            found.push_back({row.rates[0], row.limitRange.low, std::min(row.limitRange.high, 99.0)});
        VERIFY_NONE(difference(found, {{0, 2, 99}, {1.5, 6, 18}, {1, 12, 24}}), "rows");
        QCOMPARE(prices.variables[0].costRanges[0].high, 7.5);
        QCOMPARE(prices.variables[1].costRanges[0].low, 2.0);
        QVERIFY(!prices.isDegenerate && !prices.holdsIntegersFixed);
    }

    void pricesHoldThroughoutTheirRanges() {
        int priced = 0;
        for (unsigned seed = 0; seed < seedsFor(240); ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, dice.between(2, 4), dice.between(1, 4), !dice.oneIn(3));
            seed % 3 == 2 ? addRandomObjectives(dice, program, 1) : program.objectives.resize(seed % 3 + 1);
            const Problem problem = program;
            const Result result = solve(problem, {}, {});
            // Beside a ray, the weights' rounding can make the weighted sum unbounded.
            if (result.status != Status::complete || !result.frontier.allRays().empty())
                continue;
            Pricer pricer(problem, {}, result);
            for (int point = 0; point < result.frontier.pointCount(); ++point, ++priced) {
                const std::optional<Prices> prices = pricer.at({point});
                QVERIFY2(prices, qPrintable(QString::number(seed)));
                VERIFY_NONE(faultInPrices(program, *prices), QString("seed %1, point %2").arg(seed).arg(point));
            }
        }
        QVERIFY(priced > 150);
    }

    void pricesSurviveBigMAndPenalties() {
        for (unsigned seed = 0; seed < seedsFor(12); ++seed) {
            Dice dice(seed);
            Program program = randomSites(dice, 2, 3, 1e6, 1e5);
            for (Variable& variable : program.variables)
                variable.integer = false;
            VERIFY_NONE(faultInPrices(program, pricesOf(program)), seed);
        }
    }

    void aDegeneratePointAndAnIntegerPlanSaySo() {
        const Prices degenerate = pricesOf(programIn("t.lp", wyndor + "x1 + x2 <= 8"));
        QVERIFY(degenerate.isDegenerate && std::ranges::any_of(degenerate.rows, &Prices::Item::isOneSided));
        const Prices fixed = pricesOf(programIn("t.lp", "max z = 5 x - 12 y\nst\nx - 10 y <= 0\nx <= 7\nbinary y"));
        QVERIFY(fixed.holdsIntegersFixed);
        QCOMPARE(fixed.rows[1].rates[0], 5.0);
    }

    void aFlowsPotentialsPriceItsArcsAndAFullArcItsCapacity() {
        int full = 0;
        for (unsigned seed = 0; seed < seedsFor(80); ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {5, 10, 6, 0, 9, false});
            const Problem problem = network;
            const Result result = solve(problem, {}, {});
            if (result.status != Status::complete)
                continue;
            const Prices prices = Pricer(problem, {}, result).at({result.frontier.pointCount() / 2}).value();
            const Program sum = weighted(flowProgram(network, {"cost", "time"}), prices.weights);
            std::map<int, double> potentials;
            for (const Prices::Item& node : prices.rows)
                potentials[node.index] = node.weighted;
            for (const Prices::Item& arc : prices.variables) {
                QVERIFY(agree(arc.weighted, arc.costs.back() + potentials[network.arcs[arc.index].tail] -
                                                potentials[network.arcs[arc.index].head]));
                if (!arc.isFull())
                    continue;
                ++full;
                Program wider = sum;
                const double capacity = wider.variables[arc.index].upper = probesOf(arc.limitRange, *arc.limit)[1];
                QVERIFY2(agree(optimumOf(wider), optimumOf(sum) + arc.weighted * (capacity - *arc.limit)),
                         qPrintable(QString::number(seed)));
            }
        }
        QVERIFY(full > 20);
    }

    void aPotentialIsTheCostOfOneMoreUnitEvenWhereNothingFlows() {
        int sent = 0;
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {6, 11, 4, 0, 9, false});
            const Problem problem = network;
            const Request request{{.objectives = {"cost"}}, {}};
            const Result result = solve(problem, request.question, {});
            if (result.status != Status::complete)
                continue;
            const Prices prices = Pricer(problem, request, result).at({0}).value();
            const int largest = std::ranges::max(prices.rows, {}, &Prices::Item::value).index;
            for (const Prices::Item& node : prices.rows) {
                Network more = network;
                more.nodes[largest].supply = {std::lround(network.nodes[largest].supply.toDouble()) + 1, 0};
                more.nodes[node.index].supply = {std::lround(more.nodes[node.index].supply.toDouble()) - 1, 0};
                for (const std::vector<double>& cost : pointsOf(solve(more, request.question, {}))) {
                    QVERIFY2(agree(node.weighted, cost[0] - result.frontier.points[0].values[0]),
                             qPrintable(QString::number(seed)));
                    ++sent;
                }
            }
        }
        QVERIFY(sent > 200);
    }

    void anIdleArcMakesAFlowDegenerateAndATwoWayArcCannotPay() {
        const Problem problem = networkIn("a.csv", "from,to,cost,type\nA,B,1,undirected\nB,C,7,directed\n");
        const Request request{{.from = "A", .to = "B", .amount = Decimal{4, 0}, .objectives = {"cost"}}, {}};
        const Prices prices = Pricer(problem, request, solve(problem, request.question, {})).at({0}).value();
        QVERIFY(prices.isDegenerate);
        QCOMPARE(prices.rows[2].weighted, 8.0);
        QCOMPARE(prices.variables[0].costRanges[0].low, 0.0);
    }

    void aPointInsideAnEdgeSaysWhoseFiguresItHas() {
        const Problem problem = programIn("t.lp", "max a: x\nmax b: y\nst\nx + y <= 10\nx <= 8\ny <= 8");
        const Request request{{.limits = {"b=4"}}, {}};
        const Result result = solve(problem, request.question, {});
        Pricer pricer(problem, request, result);
        QVERIFY(pricer.at({0}).value().isOfCorner);
        QVERIFY(!pricer.at({1}).value().isOfCorner);
        VERIFY_CONTAINS(complaintOf([&] { traceValue(Variation(problem, {{}, {.vary = "x=-1e15:1e15"}})); }), "1e12");
    }

    void routesHaveNoPrices() {
        const Problem problem = networkIn("a.csv", "from,to,cost\na,b,1\n");
        const Request request{routes("a", "b"), {}};
        VERIFY_CONTAINS(complaintOf([&] { Pricer(problem, request, solve(problem, request.question, {})).at({0}); }),
                        "routes have no prices");
    }

    void theDualHasThePrimalsValueAndCanBeReadBack() {
        for (unsigned seed = 0; seed < seedsFor(300); ++seed) {
            Dice dice(seed);
            Program primal = randomProgram(dice, dice.between(1, 4), dice.between(1, 4), dice.oneIn(2));
            primal.objectives.resize(1);
            const Result result = solve(primal, {}, {});
            const Result dual =
                solve(programIn("d.lp", writeLp(dualOf(primal, result.frontier.objectives, {1}))), {}, {});
            VERIFY_NONE(difference(pointsOf(dual), pointsOf(result)), seed);
            QVERIFY(result.status != Status::unbounded || dual.status == Status::infeasible);
        }
    }

    void aVariationsCurveAndPivotsAgreeWithSolvingAgain() {
        for (unsigned seed = 0; seed < seedsFor(240); ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, dice.between(2, 4), dice.between(1, 3), dice.oneIn(2));
            const Problem problem = program;
            const Variation variation(
                problem,
                {{},
                 {.vary = fmt::format("{}=-6:12", seed % 2 == 0 ? program.rows[0].name : program.variables[0].name)}});
            const std::vector<std::array<double, 2>> corners = traceValue(variation).corners;
            const std::vector<VariationPiece> pieces = pivotsAlong(variation);
            for (const double at : {-5.9, -2.3, 0.1, 1.7, 4.3, 11.9}) {
                const double optimum = optimumOf(variation.programAt(at));
                const auto next = std::ranges::find_if(corners, [at](const auto& corner) { return corner[0] > at; });
                const bool isOnCurve = next != corners.begin() && next != corners.end();
                QVERIFY2(isOnCurve == !std::isnan(optimum), qPrintable(QString("seed %1 at %2").arg(seed).arg(at)));
                if (isOnCurve)
                    QVERIFY(agree(std::lerp(next[-1][1], next[0][1], (at - next[-1][0]) / (next[0][0] - next[-1][0])),
                                  optimum));
                if (!pieces.empty())
                    QCOMPARE(pieces.front().from < at && at < pieces.back().to, isOnCurve);
            }
            for (const VariationPiece& piece : pieces) {
                const PricedBasis basis(*piece.tableau);
                QVERIFY(agree(signOf(variation.objective.sense) * toDouble(basis.objectives[0]),
                              optimumOf(variation.programAt(toDouble(piece.from)))));
            }
        }
    }
};

QTEST_GUILESS_MAIN(SensitivityTest)

#include "sensitivity_test.moc"
