#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"
#include "tests/support/window_lessons.h"

#include <QRegularExpression>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

Program drawIntegers(Dice& dice, int objectives) {
    Program program = dice.oneIn(2) ? randomKnapsacks(dice, dice.between(3, 6), 20)
                                    : randomProgram(dice, dice.between(2, 3), dice.between(1, 3), true);
    program.objectives.resize(objectives);
    for (Variable& variable : program.variables)
        variable.integer = true;
    return program;
}

Points shownAs(const Sheet& sheet, const QString& label, std::size_t first, std::size_t count) {
    Points points;
    for (const std::vector<Sheet::Cell>& row : sheet.rows) {
        if (row[0].text != label)
            continue;
        points.emplace_back();
        for (const Sheet::Cell& cell : std::span(row).subspan(1 + first, count))
            points.back().push_back(toDouble(numberIn(cell.text)));
    }
    return points;
}

bool isMatched(const Program& program, const std::vector<double>& point, const Points& by) {
    return std::ranges::any_of(by, [&](const std::vector<double>& other) {
        for (std::size_t k = 0; k < point.size(); ++k)
            if (signOf(program.objectives[k].sense) * (other[k] - point[k]) > 1e-9)
                return false;
        return true;
    });
}

QString faultAtNode(const Program& program, const Page& page) {
    Program node = program;
    for (const StepOverlay::Cut& cut : page.overlay.cuts)
        node.rows.push_back({"cut" + std::to_string(node.rows.size()),
                             {{cut.variable, 1}},
                             cut.isLower ? cut.bound : -infinity,
                             cut.isLower ? infinity : cut.bound});
    const std::size_t objectives = program.objectives.size();
    const Points relaxed = shownAs(page.sheets[0], "relaxed", 0, objectives);
    if (const QString fault = difference(relaxed, pointsOf(solve(node, {.relax = true}, {}))); !fault.isEmpty())
        return "the relaxation: " + fault;
    if (page.reason.contains("infeasible") != relaxed.empty())
        return page.reason;

    const Points all = wholeSolutions(program);
    for (const std::vector<double>& held : shownAs(page.sheets[0], "incumbent", objectives, program.variables.size()))
        if (std::ranges::count(all, held) == 0)
            return "an incumbent is not feasible";
    const Points incumbents = shownAs(page.sheets[0], "incumbent", 0, objectives);
    for (const std::vector<double>& solution : page.reason.contains("branches") ? Points() : wholeSolutions(node))
        if (!isMatched(program, objectivesOf(program)(solution), incumbents))
            return "a better solution is lost: " + page.reason;
    return {};
}

} // namespace

class BranchingLessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachNodesBoundAndVerdictHold() {
        for (unsigned seed = 0; seed < seedsFor(160); ++seed) {
            Dice dice(seed);
            const Program program = drawIntegers(dice, dice.between(1, 2));
            const std::unique_ptr<Lesson> lesson = lessonOn(program);
            if (!lesson)
                continue;
            for (int index = 0; index + 1 < lesson->pageCount(); ++index)
                VERIFY_NONE(faultAtNode(program, lesson->page(index)),
                            QString("seed %1, node %2").arg(seed).arg(index));
            VERIFY_NONE(
                difference(lesson->result,
                           efficientAmong(wholeSolutions(program), lesson->frontier.objectives, objectivesOf(program)),
                           objectivesOf(program), false),
                seed);
        }
    }

    void allSolutionsOfAPointAreFoundByHandToo() {
        for (unsigned seed = 0; seed < seedsFor(120); ++seed) {
            Dice dice(seed);
            const Program program = drawIntegers(dice, dice.between(1, 2));
            const Result result = solveWithSteps(program, {.allSolutions = true}, {.byTheBook = true});
            VERIFY_NONE(
                difference(result,
                           efficientAmong(wholeSolutions(program), result.frontier.objectives, objectivesOf(program)),
                           objectivesOf(program), true),
                seed);
        }
    }

    void theFullMethodCallsNoNodeInfeasibleThatHasASolution() {
        int claims = 0;
        for (unsigned seed = 0; seed < seedsFor(200); ++seed) {
            Dice dice(seed);
            const Program program = drawIntegers(dice, dice.between(1, 2));
            const Result result =
                solveWithSteps(program, {}, {.method = "branch-and-bound", .branching = {.paretoBranching = false}});
            const std::vector<TreeRun::Node> nodes =
                result.steps ? std::get<TreeRun>(result.steps->run).nodes : std::vector<TreeRun::Node>();
            for (const TreeRun::Node& node : nodes) {
                if (node.outcome != TreeRun::Outcome::infeasible)
                    continue;
                Program fixed = program;
                for (const TreeRun::Node* at = &node; at->parent >= 0; at = &nodes[at->parent])
                    if (at->variable >= 0)
                        fixed.rows.push_back({{}, {{at->variable, 1}}, at->lower, at->upper});
                QVERIFY2(wholeSolutions(fixed).empty(), qPrintable(QString::number(seed)));
                ++claims;
            }
        }
        QVERIFY(claims > 10);
    }

    void tablesAndChairsTakesTheTextbooksSevenNodes() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(tablesAndChairs);
        QCOMPARE(lesson->pageCount(), 8);
        const Page last = lesson->page(6);
        VERIFY_CONTAINS(textOf(last), "adds x1 ≤ 3 to node 1");
        QCOMPARE(last.reason, "Its bound, 39, is no better than the incumbent, 40, so it is pruned.");
        const std::vector<Diagram::Node>& nodes = last.diagram.diagram->nodes;
        const auto best =
            std::ranges::find_if(nodes, [](const Diagram::Node& node) { return node.lines[0].endsWith("z = 40"); });
        QCOMPARE(best->verdict, "integer");
        QCOMPARE(best->lines[1], "(5, 0)");
    }

    void aSentenceSaysWhatItsChartShows() {
        const Page root = lessonOnText("max z1 = 16x1 + 22x2 + 12x3 + 8x4\nmax z2 = 9x1 + 2x2 + 5x3 + 11x4\nst\n5x1 + "
                                       "7x2 + 4x3 + 3x4 <= 12\nbinary x1, x2, x3, x4")
                              ->page(0);
        VERIFY_CONTAINS(textOf(root), "better than the local nadir point (36, 11)");
        QCOMPARE(std::ranges::count(root.overlay.layers.back().points, QPointF(36, 11)), 1);
        QCOMPARE(root.overlay.layers[0].points[2], QPointF(256.0 / 7, 148.0 / 7));
    }

    void anUnboundedProgramHasNoBoundAndNoIncumbent() {
        const QString said = textOf(*lessonOnText("max z: x + y\nst\nx - y <= 1\nx, y integer"));
        VERIFY_CONTAINS(said, "unbounded");
        QVERIFY(!said.contains("incumbent"));
    }

    void theBundledLessonsTakeAFewDozenNodes() {
        for (const char* path : {EXAMPLES "/10-portfolio.pscope", EXAMPLES "/11-depots.pscope"}) {
            const Project example = readFiles({path});
            QVERIFY2(lessonOn(example.problem, example.request)->pageCount() <= 48, path);
        }
    }
};

QTEST_MAIN(BranchingLessonsTest)
#include "branching_lessons_test.moc"
