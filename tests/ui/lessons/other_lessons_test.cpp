#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"
#include "tests/support/window_lessons.h"

#include <QRegularExpression>
#include <QTest>
#include <fmt/format.h>

#include <numeric>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

using Table = std::vector<std::vector<int>>;

Problem transportation(const std::vector<int>& supplies, const std::vector<int>& demands,
                       const std::vector<Table>& costs) {
    std::string arcs = costs.size() == 1 ? "from,to,cost\n" : "from,to,cost,time\n";
    std::string nodes = "node,supply\n";
    for (std::size_t row = 0; row < supplies.size(); ++row) {
        nodes += fmt::format("S{},{}\n", row + 1, supplies[row]);
        for (std::size_t column = 0; column < demands.size(); ++column) {
            arcs += fmt::format("S{},D{}", row + 1, column + 1);
            for (const Table& table : costs)
                arcs += fmt::format(",{}", table[row][column]);
            arcs += '\n';
        }
    }
    for (std::size_t column = 0; column < demands.size(); ++column)
        nodes += fmt::format("D{},{}\n", column + 1, -demands[column]);
    return readContents({{"a.csv", arcs}, {"n.csv", nodes}}).problem;
}

/// A table with u and v, checked from its printed figures alone.
QString faultInTransportTable(const Sheet& sheet) {
    const std::size_t rows = sheet.rows.size() - 3;
    const std::size_t columns = sheet.rows[0].size() - 3;
    std::vector<Rational> left(rows + columns);
    std::vector<int> loop(rows + columns);
    std::size_t basics = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        const std::vector<Rational> u = numbersIn(sheet.rows[row + 1].back().text);
        for (std::size_t column = 0; column < columns; ++column) {
            const Sheet::Cell& cell = sheet.rows[row + 1][column + 1];
            const std::vector<Rational> v = numbersIn(sheet.rows.back()[column + 1].text);
            const std::vector<Rational> shown = numbersIn(QString(cell.text).remove(QRegularExpression(" .θ")));
            const bool isBasic = (cell.look & Sheet::Cell::bold) != 0;
            basics += isBasic ? 1 : 0;
            for (std::size_t k = 0; k < u.size(); ++k)
                if (numbersIn(cell.corner)[k] - u[k] - v[k] != (isBasic ? 0 : shown[k]))
                    return "the cell " + cell.wholeText();
            for (const std::size_t line : {row, rows + column}) {
                left[line] += isBasic ? shown[0] : 0;
                loop[line] += cell.text.endsWith("+θ") ? 1 : cell.text.endsWith("−θ") ? -1 : 0;
            }
        }
    }
    for (std::size_t line = 0; line < rows + columns; ++line)
        if (loop[line] != 0 || left[line] != numberIn(line < rows ? sheet.rows[line + 1][columns + 1].text
                                                                  : sheet.rows[rows + 1][line - rows + 1].text))
            return QString("line %1").arg(line);
    return basics + 1 == rows + columns ? QString() : "the size of the basis";
}

double valueAt(const QString& sum, const Sheet& master) {
    double value = 0;
    for (const auto& [name, factor] : termsIn(sum)) {
        const auto row = std::ranges::find(master.rows, name, [](const auto& cells) { return cells[0].text; });
        value += toDouble(name.isEmpty() ? factor : factor * numberIn(row->at(1).text));
    }
    return value;
}

} // namespace

class OtherLessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachTransportTableAddsUp() {
        for (unsigned seed = 0; seed < seedsFor(120); ++seed) {
            Dice dice(seed);
            const bool isAssignment = dice.oneIn(4);
            std::vector<int> supplies(dice.between(2, 4), 1);
            std::vector<int> demands(isAssignment ? supplies.size() : dice.between(2, 4), 1);
            for (int unit = isAssignment ? 0 : 20; unit > 0; --unit)
                for (std::vector<int>* side : {&supplies, &demands})
                    (*side)[dice.between(0, static_cast<int>(side->size()) - 1)] += unit > std::ssize(*side) ? 1 : 0;
            std::vector<Table> costs(dice.between(1, 2), Table(supplies.size(), demands));
            for (Table& table : costs)
                for (std::vector<int>& row : table)
                    std::ranges::generate(row, [&] { return dice.between(1, 12); });
            const Problem problem = transportation(supplies, demands, costs);
            const std::unique_ptr<Lesson> lesson = lessonOn(
                problem, {.firstPlan = seed % 2 == 0 ? Course::FirstPlan::vogel : Course::FirstPlan::northWest});
            for (int index = static_cast<int>(supplies.size() + demands.size()) - 1; index < lesson->pageCount();
                 ++index)
                VERIFY_NONE(faultInTransportTable(lesson->page(index).sheets[0]),
                            QString("seed %1, page %2").arg(seed).arg(index));
            VERIFY_NONE(difference(lesson->result, solve(problem, {}, {}), 1e-9), seed);
        }
    }

    /// The problem and its three figures are from Taha, "Operations Research: An Introduction".
    void theFirstPlansAreTheTextbooks() {
        const Problem problem =
            transportation({15, 25, 10}, {5, 15, 15, 15}, {{{10, 2, 20, 11}, {12, 7, 9, 20}, {4, 14, 16, 18}}});
        const QString byCorner = textOf(*lessonOn(problem));
        VERIFY_CONTAINS(byCorner, "The first plan comes to 520");
        VERIFY_CONTAINS(byCorner, "cost = 435 is optimal");
        VERIFY_CONTAINS(textOf(*lessonOn(problem, {.firstPlan = Course::FirstPlan::vogel})),
                        "The first plan comes to 475");
    }

    void labelsBecomePermanentInOrderAndAreThoseOfEfficientRoutes() {
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            const Network network = randomRoads(dice);
            const std::vector<std::string> objectives =
                seed % 3 == 0 ? std::vector<std::string>{"a"} : std::vector<std::string>{"a", "b"};
            const std::unique_ptr<Lesson> lesson = lessonOn(network, Request{routes("0", "1", objectives), {}});
            if (!lesson)
                continue;
            std::vector<Rational> last;
            for (int index = 1; index + 1 < lesson->pageCount(); ++index) {
                const QRegularExpressionMatch label =
                    QRegularExpression(R"(The label (.*?) at (\S+) )").match(lesson->page(index).reason);
                const std::vector<Rational> values = numbersIn(label.captured(1));
                QVERIFY2(std::exchange(last, values) <= values, qPrintable(label.captured(0)));
                // No route goes on beyond the target.
                Network before = network;
                before.nodes[1].enabled = label.captured(2) == "1";
                const Points efficient =
                    pointsOf(solve(before, routes("0", label.captured(2).toStdString(), objectives), {}));
                QVERIFY2(std::ranges::any_of(
                             efficient,
                             [&](const auto& point) { return difference({point}, {toDoubles(values)}).isEmpty(); }),
                         qPrintable(QString("seed %1: %2").arg(seed).arg(label.captured(0))));
            }
            VERIFY_NONE(difference(lesson->result, solve(network, routes("0", "1", objectives), {}), 1e-9), seed);
        }
    }

    void dijkstraEndsWithItsRoute() {
        const std::unique_ptr<Lesson> lesson =
            lessonOn(networkIn("a.csv", "from,to,km\nA,B,2\nB,C,2\nA,C,5\n"), Request{routes("A", "C"), {}});
        const Page last = lesson->page(lesson->pageCount() - 1);
        VERIFY_CONTAINS(last.reason, "the route A → B → C, with km = 4");
        QCOMPARE(last.sheets[0].rows[3][1].text, "[4, B]");
    }

    void aBendersCutIsItsDualsTimesTheirRowsAndCutsTheMasterOff() {
        int cuts = 0;
        for (unsigned seed = 0; seed < seedsFor(30); ++seed) {
            Dice dice(seed);
            Program program = randomSites(dice, 3, 3, 100, seed % 2 == 0 ? 500 : 0);
            Request request{{.relax = true}, {.method = "benders"}};
            for (const Variable& variable : program.variables)
                if (variable.integer)
                    request.settings.master.push_back(variable.name);
            const std::unique_ptr<Lesson> lesson = lessonOn(program, request);
            for (int index = 0; index + 1 < lesson->pageCount(); ++index) {
                const Page page = lesson->page(index);
                const QRegularExpressionMatch cut =
                    QRegularExpression(R"(gives the cut (.*) ≥ (.*?)\.( |$))").match(page.reason);
                if (!cut.hasMatch() || page.sheets[0].rows[0][1].text != "value" || page.sheets.size() < 3)
                    continue;
                ++cuts;
                double sum = 0;
                double size = 1e-6;
                for (const std::vector<Sheet::Cell>& row : std::span(page.sheets[1].rows).subspan(1)) {
                    sum += toDouble(numberIn(row[1].text)) * valueAt(row[2].text, page.sheets[0]);
                    size += std::abs(toDouble(numberIn(row[1].text))) *
                            (1 + std::abs(valueAt(row[2].text, page.sheets[0])));
                }
                const double right = valueAt(cut.captured(2), page.sheets[0]);
                QVERIFY2(std::abs(sum - right) < 1e-2 * size, qPrintable(textOf(page)));
                QVERIFY2(valueAt(cut.captured(1), page.sheets[0]) < right + 1e-2 * size, qPrintable(textOf(page)));
            }
        }
        QVERIFY(cuts > 30);
    }

    void theWeightsOfAnEfficientPivotMakeItsBasisBest() {
        int claims = 0;
        for (unsigned seed = 0; seed < seedsFor(60); ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 3, 3, true);
            program.objectives.clear();
            addRandomObjectives(dice, program, 3);
            const std::unique_ptr<Lesson> lesson = lessonOn(program, Request{{}, {.method = "simplex"}});
            for (int index = 0; lesson && index + 1 < lesson->pageCount(); ++index) {
                const QString said = lesson->page(index).sentences.join(' ');
                const std::vector<double> point =
                    toDoubles(numbersIn(QRegularExpression(R"(Its point is (\(.*?\)))").match(said).captured(1)));
                for (const QRegularExpressionMatch& match :
                     QRegularExpression(R"(the weights (\(.*?\)))").globalMatch(said)) {
                    const std::vector<Rational> weights = numbersIn(match.captured(1));
                    QCOMPARE(std::accumulate(weights.begin(), weights.end(), Rational()), 1);
                    for (const std::vector<double>& vertex : verticesOf(program)) {
                        double loss = 0;
                        for (std::size_t k = 0; k < weights.size(); ++k)
                            loss += signOf(program.objectives[k].sense) * toDouble(weights[k]) *
                                    (objectivesOf(program)(vertex)[k] - point[k]);
                        QVERIFY2(loss > -1e-6, qPrintable(said));
                    }
                    ++claims;
                }
            }
        }
        QVERIFY(claims > 50);
    }

    void theFacesGiveTheBestOfTheEfficientVertices() {
        for (unsigned seed = 0; seed < seedsFor(120); ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, 3, 3, true);
            const std::string first = program.variables[0].name;
            const std::unique_ptr<Lesson> lesson = lessonOn(program, Request{{.best = "max:" + first}, {}});
            double best = -infinity;
            for (const std::vector<double>& vertex : verticesOf(program))
                best = isEfficientIn(program, objectivesOf(program)(vertex)) ? std::max(best, vertex[0]) : best;
            if (std::isinf(best))
                continue;
            const QString said = lesson->page(lesson->pageCount() - 1).reason;
            const QRegularExpressionMatch claim = QRegularExpression(R"(the best of all is (\S+),)").match(said);
            QVERIFY2(claim.hasMatch() && std::abs(toDouble(numberIn(claim.captured(1))) - best) < 1e-6,
                     qPrintable(QString("seed %1: %2").arg(seed).arg(said)));
        }
    }

    void aVariationWritesItsSymbolIntoTheTableau() {
        const std::unique_ptr<Lesson> lesson = lessonOn(programIn("t.lp", wyndor), Request{{}, {.vary = "r2=0:24"}});
        QCOMPARE(lesson->pageOfVariation(), 3);
        VERIFY_CONTAINS(lesson->page(4).reason, "optimal for 6 ≤ t ≤ 18, with z = 3/2 t + 18");
    }
};

QTEST_MAIN(OtherLessonsTest)
#include "other_lessons_test.moc"
