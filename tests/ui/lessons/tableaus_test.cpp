#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"
#include "tests/support/window_lessons.h"
#include "ui/paint/sheet_text.h"

#include <QRegularExpression>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

using Form = Course::Form;
using Start = Course::Start;
using Values = std::map<QString, Rational>;

constexpr std::array starts{Start::shortfall, Start::twoPhase, Start::bigM, Start::dual};

/// A tableau as it is printed, with a number in the place of M.
struct Printed {
    struct Line {
        QString name;
        std::map<QString, QString> cells;
        Rational at(const QString& heading) const { return withM(cells.at(heading)); }
    };

    static Rational withM(const QString& cell) {
        Values terms = termsIn(cell);
        return terms[{}] + 1'000'003 * terms["M"];
    }

    explicit Printed(const Sheet& sheet) {
        for (const std::vector<Sheet::Cell>& row : std::span(sheet.rows).subspan(1)) {
            Line line{row[0].text, {}};
            for (int column = 1; column < sheet.columnCount(); ++column)
                line.cells[sheet.rows[0][column].text.section(" (", 0, 0)] = row[column].text;
            if (row[0].asLeaving < 0)
                others[line.name] = line;
            else if (line.name != "own bound")
                rows.push_back(line);
        }
        for (const Sheet::Cell& heading : sheet.rows[0])
            if (heading.asEntering >= 0)
                variables << heading.text.section(" (", 0, 0);
    }

    /// Where the equations put the basic variables, when the others have these values.
    Values solved(Values values) const {
        const Values given = values;
        for (const Line& row : rows) {
            values[row.name] = row.at("RHS");
            for (const auto& [name, value] : given)
                values[row.name] -= row.at(name) * value;
        }
        return values;
    }

    QStringList variables;
    std::vector<Line> rows;
    std::map<QString, Line> others;
};

Rational sumAt(const Program& program, const std::vector<Term>& terms, Values& values) {
    Rational sum;
    for (const Term& term : terms)
        sum += term.coefficient * values[text(program.variables[term.variable].name)];
    return sum;
}

/// Any values of the non-basic variables must give a solution of the program's equations, and its objectives.
QString faultAgainstProgram(const Program& program, const Printed& tableau, const Course& course, Dice& dice) {
    const Form form = course.form;
    Values given;
    for (const QString& name : tableau.variables)
        if (std::ranges::count(tableau.rows, name, &Printed::Line::name) == 0)
            given[name] = dice.between(-50, 50);
    Values values = tableau.solved(given);
    Rational artificials;
    for (const Row& row : program.rows) {
        const Rational activity = sumAt(program, row.terms, values);
        const Rational slack = row.upper < infinity ? Rational(row.upper - activity) : Rational(activity - row.lower);
        const Rational artificial = values[QString("a%1").arg(&row - program.rows.data() + 1)];
        artificials += artificial;
        if (abs(slack - values[text(row.name)]) != abs(artificial))
            return "the equation " + text(row.name);
    }
    Values goals{{"w", artificials}};
    for (const LinearObjective& objective : program.objectives)
        goals[text(objective.name)] =
            sumAt(program, objective.terms, values) + objective.constant +
            signOf(objective.sense) * Printed::withM(course.start == Start::bigM ? "M" : "0") * artificials;
    for (const auto& [name, value] : goals) {
        const auto line = tableau.others.find(form == Form::cMinusZ ? "c − " + name : name);
        if (line == tableau.others.end())
            continue;
        Rational rest = line->second.at("RHS");
        for (const auto& [variable, at] : given)
            rest -= line->second.at(variable) * at;
        if (rest != (form == Form::cMinusZ ? -1 : 1) * value)
            return "the row of " + name;
    }
    return {};
}

/// Does what the last column says, and compares with the next tableau.
QString faultInOperations(const Printed& before, const Printed& after, int& done) {
    const auto operation = [](const Printed::Line& line) {
        return line.cells.contains("row operation") ? line.cells.at("row operation") : QString();
    };
    const auto pivot =
        std::ranges::find_if(before.rows, [&](const Printed::Line& row) { return operation(row).contains(u'÷'); });
    if (pivot == before.rows.end())
        return {};
    ++done;
    std::vector<std::pair<Printed::Line, Printed::Line>> pairs(before.rows.size());
    std::ranges::transform(before.rows, after.rows, pairs.begin(),
                           [](const auto& old, const auto& next) { return std::pair(old, next); });
    for (const auto& [name, line] : before.others)
        if (!operation(line).isEmpty())
            pairs.emplace_back(line, after.others.at(name));
    const Rational divisor = numberIn(operation(*pivot).section("÷ ", 1));
    for (const auto& [old, next] : pairs) {
        const QRegularExpressionMatch match =
            QRegularExpression(R"(^\S+ ([−+]) \(?(.*?)\)? ?R\d+′$)").match(operation(old));
        const Rational multiple = !match.hasMatch()
                                      ? Rational(0)
                                      : (match.captured(1) == "+" ? 1 : -1) *
                                            (match.captured(2).isEmpty() ? 1 : Printed::withM(match.captured(2)));
        for (const QString& heading : after.variables + QStringList{"RHS"}) {
            if (!old.cells.contains(heading))
                continue;
            const Rational share = pivot->at(heading) / divisor;
            if (next.at(heading) != (old.name == pivot->name ? share : old.at(heading) + multiple * share))
                return operation(old) + " under " + heading;
        }
    }
    return {};
}

Program drawProgram(Dice& dice, bool boxed, int objectives) {
    Program program = randomProgram(dice, dice.between(1, 5), dice.between(1, 4), boxed);
    program.objectives.resize(objectives);
    return program;
}

} // namespace

class TableausTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachTableauIsTheProgramAndFollowsByItsRowOperations() {
        int operations = 0;
        for (unsigned seed = 0; seed < seedsFor(480); ++seed) {
            Dice dice(seed);
            const Program program = drawProgram(dice, dice.oneIn(2), dice.between(1, 2));
            const Form form = dice.oneIn(2) ? Form::zMinusC : Form::cMinusZ;
            const std::unique_ptr<Lesson> lesson =
                lessonOn(program, {.start = starts[seed % 4], .form = form, .slacks = Course::Slacks::named});
            for (int index = 0; lesson && index < lesson->pageCount(); ++index) {
                const QString place = QString("seed %1\n%2").arg(seed).arg(textOf(lesson->page(index)));
                const Printed tableau(lesson->page(index).sheets.at(0));
                VERIFY_NONE(faultAgainstProgram(program, tableau, lesson->course, dice), place);
                if (index > 0)
                    VERIFY_NONE(faultInOperations(Printed(lesson->page(index - 1).sheets[0]), tableau, operations),
                                place);
            }
        }
        QVERIFY(operations > 400);
    }

    void aDictionarySaysWhatTheTableauSays() {
        for (unsigned seed = 0; seed < seedsFor(160); ++seed) {
            Dice dice(seed);
            const Program program = drawProgram(dice, true, 1);
            const std::unique_ptr<Lesson> tableaus = lessonOn(program, {.start = starts[seed % 4]});
            const std::unique_ptr<Lesson> dictionaries =
                lessonOn(program, {.start = starts[seed % 4], .form = Form::dictionary});
            for (int index = 0; tableaus && index < tableaus->pageCount(); ++index) {
                const Printed tableau(tableaus->page(index).sheets[0]);
                const Printed dictionary(dictionaries->page(index).sheets[0]);
                for (std::size_t row = 0; row < tableau.rows.size(); ++row) {
                    QCOMPARE(dictionary.rows[row].name, tableau.rows[row].name + " =");
                    QCOMPARE(dictionary.rows[row].at({}), tableau.rows[row].at("RHS"));
                    for (const QString& name : dictionary.variables)
                        QCOMPARE(termsIn(dictionary.rows[row].cells.at(name))[name],
                                 Rational(-tableau.rows[row].at(name)));
                }
            }
        }
    }

    void everyStartEndsWithTheVerdictOfEnumeration() {
        int withOthers = 0;
        for (unsigned seed = 0; seed < seedsFor(600); ++seed) {
            Dice dice(seed);
            const Program program = drawProgram(dice, true, 1);
            const std::unique_ptr<Lesson> lesson = lessonOn(program, {.start = starts[seed % 4]});
            if (!lesson)
                continue;
            const QString said = lesson->page(lesson->pageCount() - 1).sentences.join(' ');
            std::map<long, std::set<std::vector<double>>> byValue;
            const int sign = signOf(program.objectives[0].sense);
            for (std::vector<double> vertex : verticesOf(program)) {
                const long value = std::lround(sign * 1e6 * objectivesOf(program)(vertex)[0]);
                std::ranges::transform(vertex, vertex.begin(), [](double part) { return std::round(1e6 * part); });
                byValue[value].insert(vertex);
            }
            if (byValue.empty()) {
                QVERIFY2(said.contains("infeasible") || said.contains("none is feasible"), qPrintable(said));
                continue;
            }
            const QRegularExpressionMatch optimum = QRegularExpression(R"(= (\S+) is optimal)").match(said);
            QVERIFY2(optimum.hasMatch(), qPrintable(said));
            QVERIFY(std::abs(sign * 1e6 * toDouble(numberIn(optimum.captured(1))) -
                             static_cast<double>(byValue.begin()->first)) < 1);
            const bool isAlone = byValue.begin()->second.size() == 1;
            withOthers += isAlone ? 0 : 1;
            VERIFY_NONE(quotedIfWithout(said, isAlone ? "It is the only optimum" : "not the only optimum"), seed);
        }
        QVERIFY(withOthers > 20);
    }

    void everyStartSweepsTheSameFrontier() {
        for (unsigned seed = 0; seed < seedsFor(400); ++seed) {
            Dice dice(seed);
            const Program program = drawProgram(dice, false, 2);
            VERIFY_NONE(difference(solveWithSteps(program, {}, {.course = {.start = starts[seed % 4]}}),
                                   solve(program, {}, {}), 1e-9),
                        seed);
        }
    }

    void theObjectivesRowHasTheTextbooksSigns() {
        const QString last = textOf(lessonOnText(wyndor)->page(2));
        VERIFY_CONTAINS(last, "| z | 0 | 0 | 0 | 3/2 | 1 | 36 |");
        VERIFY_CONTAINS(textOf(lessonOnText(wyndor, {.form = Form::cMinusZ})->page(2)),
                        "| 0 | 0 | 0 | −3/2 | −1 | −36 |");
        VERIFY_CONTAINS(
            textOf(lessonOnText(wyndor, {.form = Form::dictionary, .slacks = Course::Slacks::continued})->page(2)),
            "| z = | 36 | − 3/2 x4 | − x5 |");
    }

    void radiationTakesTheTextbooksPivots() {
        for (const Start start : {Start::twoPhase, Start::bigM}) {
            const QString said = textOf(*lessonOnText(radiation, {.start = start}));
            QVERIFY(said.contains(QRegularExpression("x1 enters.*s1 leaves.*x2 enters.*a3 leaves",
                                                     QRegularExpression::DotMatchesEverythingOption)));
            VERIFY_CONTAINS(said, "Z = 21/4 is optimal, at x1 = 15/2, x2 = 9/2");
        }
        VERIFY_CONTAINS(textOf(lessonOnText(radiation, {.start = Start::bigM})->page(0)), "11/10 M − 2/5");
    }

    void aBasisOfOnesOwnHasItsInverse() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(wyndor, {.basis = {"s1", " x2", "x1 "}});
        lesson->style.inverse = true;
        QCOMPARE(lesson->pageCount(), 1);
        const QString inverse = sheetAsMarkdown(lesson->page(0).sheets.at(1));
        for (const char* row : {"| s1 | 1 | 1/3 | −1/3 |", "| x2 | 0 | 1/2 | 0 |", "| x1 | 0 | −1/3 | 1/3 |"})
            VERIFY_CONTAINS(inverse, row);
        VERIFY_CONTAINS(complaintOf([] { lessonOnText(wyndor, {.basis = {"x9"}}); }), "x9");
        QVERIFY(!complaintOf([] { lessonOnText(wyndor, {.basis = {"x1", "s1", "s3"}}); }).isEmpty());
    }

    /// The example is from Chvátal, "Linear Programming".
    void aBasisThatComesRoundIsNamed() {
        const std::unique_ptr<Lesson> lesson =
            lessonOnText("max z = 10x1 - 57x2 - 9x3 - 24x4\nst\n0.5x1 - 5.5x2 - 2.5x3 + 9x4 <= 0\n0.5x1 - 1.5x2 - "
                         "0.5x3 + x4 <= 0\nx1 <= 1");
        VERIFY_CONTAINS(textOf(lesson->page(6)), "The basis of step 1 has come round again");
        VERIFY_CONTAINS(textOf(*lesson), "z = 1 is optimal");
    }

    void aSweepThatPassesAnEarlierBasisIsNotCycling() {
        QVERIFY(!textOf(*lessonOnText("max a: 3 x + 2 y\nmax b: -x - y\nst\nx + y <= 4\n2 x + y <= 6"))
                     .contains("cycling"));
    }

    void oneObjectiveHasItsOwnWords() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(wyndor);
        QCOMPARE(lesson->page(1).overlay.levelLabel, "isoprofit line z = 30");
        QVERIFY(!textOf(*lesson).contains(QRegularExpression("λ|frontier|efficient|sweep")));
        VERIFY_CONTAINS(textOf(*lessonOnText("max z = x + y\nst\nx - y <= 1")), "the problem is unbounded");
    }
};

QTEST_MAIN(TableausTest)
#include "tableaus_test.moc"
