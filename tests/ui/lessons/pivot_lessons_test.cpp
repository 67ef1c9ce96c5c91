#include "core/teaching/exercises.h"
#include "tests/support/random_problems.h"
#include "ui/export/handout.h"
#include "ui/paint/sheet_text.h"
#include "ui/steps/practice.h"

#include <QRegularExpression>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string textbook = "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6";

std::unique_ptr<Lesson> lessonOn(const Problem& problem) {
    return Lesson::of(std::make_shared<const Answer>(std::make_shared<const Problem>(problem), solveWithSteps(problem)),
                      PivotRule::dantzig);
}

QString textOf(const Page& page) {
    QString all;
    for (const Sheet& sheet : page.sheets)
        all += sheetAsMarkdown(sheet) + '\n';
    return all + page.sentences.join(' ');
}

Rational numberIn(QString cell) {
    return Rational(cell.replace(u'−', u'-').toStdString());
}

/// Gauss–Jordan elimination on the program's own equations, knowing only which variables the sheet lists as basic.
QString faultInTableau(const Program& program, const Sheet& sheet) {
    const int width = program.variableCount() + program.rowCount();
    std::map<QString, std::vector<Sheet::Cell>> shown;
    for (const std::vector<Sheet::Cell>& row : sheet.rows)
        shown[row[0].text] = row;
    const auto dense = [&](const std::vector<Term>& terms, int sign, double constant) {
        std::vector<Rational> entries(width + 1);
        for (const Term& term : terms)
            entries[term.variable] = sign * term.coefficient;
        entries[width] = sign * constant;
        return entries;
    };
    std::vector<std::vector<Rational>> rows;
    for (const Row& row : program.rows) {
        rows.push_back(row.upper < infinity ? dense(row.terms, 1, row.upper) : dense(row.terms, -1, row.lower));
        rows.back()[program.variableCount() + rows.size() - 1] = 1;
    }
    for (const LinearObjective& objective : program.objectives)
        rows.push_back(dense(objective.terms, 1, -objective.constant));
    for (int row = 0; row < program.rowCount(); ++row) {
        const int basic = static_cast<int>(std::ranges::find(sheet.rows[0], sheet.rows[sheet.ruleBefore + row][0].text,
                                                             &Sheet::Cell::text) -
                                           sheet.rows[0].begin()) -
                          1;
        std::swap(rows[row],
                  *std::find_if(rows.begin() + row, rows.end(), [&](const auto& other) { return other[basic] != 0; }));
        for (std::vector<Rational>& other : rows) {
            const std::vector<Rational> pivotRow = rows[row];
            const Rational multiple = (other[basic] - (&other == &rows[row] ? 1 : 0)) / pivotRow[basic];
            for (int column = 0; column <= width; ++column)
                other[column] -= multiple * pivotRow[column];
        }
    }
    for (int row = 0; row < std::ssize(rows); ++row) {
        const bool isObjective = row >= program.rowCount();
        const std::vector<Sheet::Cell>& cells = isObjective
                                                    ? shown[text(program.objectives[row - program.rowCount()].name)]
                                                    : sheet.rows[sheet.ruleBefore + row];
        Rational value = rows[row][width];
        for (int column = 0; column < width; ++column) {
            if (numberIn(cells[column + 1].text) != rows[row][column])
                return "entry of " + cells[0].text;
            if (shown.contains("stands at") && !shown["stands at"][column + 1].text.isEmpty())
                value -= rows[row][column] * numberIn(shown["stands at"][column + 1].text);
        }
        if (numberIn(cells[width + 1].text) != (isObjective ? -1 : 1) * value)
            return "value of " + cells[0].text;
    }
    return {};
}

/// Potentials are right if they price each tree arc at its cost; the tree's flows, if they balance each node.
QString faultInTree(const Network& network, const Page& page) {
    const auto price = [&](const FlowLink& link, int k) {
        const auto potential = [&](int node) {
            return numberIn(page.overlay.nodeNotes.at(node).mid(1).chopped(1).section(", ", k, k));
        };
        return Rational(network.columns[2 + k].number(link.arc)->toDouble() + potential(link.tail) -
                        potential(link.head));
    };
    std::vector<Rational> sent(network.nodes.size());
    for (const StepOverlay::Stroke& stroke : page.overlay.strokes) {
        if (stroke.style == StepOverlay::Stroke::Style::inTree &&
            (price(stroke.link, 0) != 0 || price(stroke.link, 1) != 0))
            return "potentials at " + text(network.arcName(stroke.link.arc));
        const Rational flow = stroke.label.isEmpty() ? Rational(0) : numberIn(stroke.label.section(' ', 0, 0));
        sent[stroke.link.tail] += flow;
        sent[stroke.link.head] -= flow;
    }
    for (int node = 0; node < network.nodeCount(); ++node)
        if (sent[node] != network.nodes[node].supply.toDouble())
            return "balance at " + text(network.nodes[node].name());
    const Sheet& costs = page.sheets[0];
    const auto first = std::ranges::find(costs.rows[0], "cost", &Sheet::Cell::text) - costs.rows[0].begin();
    for (const std::vector<Sheet::Cell>& row : std::span(costs.rows).subspan(1))
        for (const int k : {0, 1})
            if (numberIn(row[first + k].text) != price(page.overlay.strokes[row[0].asEntering].link, k))
                return "reduced cost of " + row[0].text;
    return {};
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachTableauFollowsFromItsBasisAlone() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, dice.between(1, 6), dice.between(1, 5), seed % 2 == 0);
            const std::unique_ptr<Lesson> lesson = lessonOn(program);
            for (int index = 0; lesson && index < lesson->pageCount(); ++index)
                VERIFY_NONE(faultInTableau(program, lesson->page(index).sheets.at(0)),
                            QString("seed %1, page %2").arg(seed).arg(index));
        }
    }

    void eachSetOfPotentialsFollowsFromItsTreeAlone() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {dice.between(3, 8), dice.between(6, 16), 5, -1, 9, true});
            const std::unique_ptr<Lesson> lesson = lessonOn(network);
            for (int index = 0; lesson && index < lesson->pageCount(); ++index)
                VERIFY_NONE(faultInTree(network, lesson->page(index)),
                            QString("seed %1, page %2").arg(seed).arg(index));
        }
    }

    void goingBackRestoresThePageAndEveryKindOfStepIsExplained() {
        QString said;
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            const std::unique_ptr<Lesson> lesson = seed % 4 == 0
                                                       ? lessonOn(randomNetwork(dice, {6, 12, 5, -1, 9, true}))
                                                       : lessonOn(randomProgram(dice, 4, 3, false));
            QStringList pages;
            for (int index = 0; lesson && index < lesson->pageCount(); ++index)
                pages << textOf(lesson->page(index));
            for (int jump = 0; lesson && jump < 6; ++jump) {
                const int index = dice.between(0, lesson->pageCount() - 1);
                QCOMPARE(textOf(lesson->page(index)), pages[index]);
            }
            said += pages.join('\n');
        }
        for (const char* kind :
             {"is degenerate", "ratio test has a tie", "at that λ: they lead", "bound flip", "begins with a ray",
              "runs on from", "none is efficient", "none is feasible", "no corner is left", "Among those optima"})
            QVERIFY2(said.contains(kind), kind);
        QVERIFY(!said.contains('%'));
    }

    void theDictionarySolvesForTheBasicVariables() {
        const std::unique_ptr<Lesson> lesson = lessonOn(programIn("t.lp", textbook));
        lesson->style.dictionary = true;
        VERIFY_CONTAINS(sheetAsMarkdown(lesson->page(2).sheets[0]), "| x1 = | 3 | − 1/3 r1 | − 1/3 r2 |");
        lesson->style.decimals = true;
        VERIFY_CONTAINS(sheetAsMarkdown(lesson->page(2).sheets[0]), "− 0.33333 r1");
    }

    /// Whatever a student clicks, the right answers still lead to the end.
    void practiceSurvivesAnyChoices() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const std::unique_ptr<Lesson> lesson = seed % 3 == 0 ? lessonOn(randomNetwork(dice, {5, 9, 5, 0, 9, true}))
                                                                 : lessonOn(randomProgram(dice, 3, 3, true));
            if (!lesson)
                continue;
            auto& exact = static_cast<ExactLesson&>(*lesson);
            const int variables = exact.pricedBasisAt(exact.stateAt(0)).basis.variableCount();
            Practice practice(exact, 0);
            const QString start = textOf(practice.page());
            for (int click = 0; click < 25; ++click) {
                dice.oneIn(8) ? practice.hint() : practice.choose(dice.between(-1, variables - 1));
                practice.insist();
                QVERIFY(!textOf(practice.page()).contains('%'));
            }
            while (practice.canUndo())
                practice.undo();
            QCOMPARE(sheetAsMarkdown(practice.page().sheets[0]), start.section("\n\n", 0, 0) + '\n');
            for (const Pivot& pivot : lesson->steps.pivots) {
                for (const int variable : {pivot.entering, pivot.leaving}) {
                    practice.choose(variable);
                    QCOMPARE(practice.verdict(), Practice::Verdict::right);
                }
            }
            practice.choose(noVariable);
            QVERIFY(practice.isFinished());
        }
    }

    void anyTiedChoiceIsRight() {
        const std::unique_ptr<Lesson> lesson =
            lessonOn(programIn("t.lp", "min a: x + 2 y\nmin b: -x - 2 y\nst\nx + y <= 2\ny <= 2"));
        for (const int leaving : {2, 3}) {
            Practice practice(static_cast<ExactLesson&>(*lesson), 0);
            for (const int variable : {1, leaving}) {
                practice.choose(variable);
                QCOMPARE(practice.verdict(), Practice::Verdict::right);
            }
        }
    }

    void aWorksheetGivesNothingAway() {
        const auto answer = lessonOn(programIn("t.lp", textbook))->answer;
        VERIFY_CONTAINS(handoutAsMarkdown({answer, {}, "T", {}}), "λ = 2 / (1 + 2) = 2/3");
        const QString worksheet = handoutAsMarkdown({answer, {}, "T", {false, false, true}});
        for (const char* secret : {"2/3", "1/4", "−6", "**"})
            QVERIFY2(!worksheet.contains(secret), secret);
    }

    void namesStayTextInHandouts() {
        const Problem network =
            readContents({{"a.csv", "from,to,R&D_50%,a<b|c\n\\input{x},*東*,1,2\n\\input{x},*東*,2,1\n"},
                          {"n.csv", "node,supply\n\\input{x},1\n*東*,-1\n"}})
                .problem;
        const Handout handout(lessonOn(network)->answer, {}, "#1", {});
        const QString latex = handoutAsLatex(handout);
        VERIFY_CONTAINS(latex, R"(R\&D\_50\%)");
        VERIFY_CONTAINS(latex, R"(\DeclareUnicodeCharacter{6771})");
        QVERIFY(!latex.contains("\\input"));
        VERIFY_CONTAINS(handoutAsMarkdown(handout), R"(a\<b\|c)");
        QVERIFY(handoutAsPdf(handout).startsWith("%PDF"));
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
