#include "core/io/projects/project_file.h"
#include "core/teaching/exercises.h"
#include "tests/support/random_problems.h"
#include "tests/support/window_lessons.h"
#include "ui/lessons/exact_lesson.h"
#include "ui/paint/sheet_text.h"
#include "ui/practice/free_pivoting.h"
#include "ui/practice/marking.h"
#include "ui/practice/typed_figure.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

using Verdict = Practice::Verdict;

/// The choices that the lesson itself makes.
std::vector<int> choicesOf(Lesson& lesson) {
    std::vector<int> choices;
    for (int index = 0; lesson.hasQuiz() && index + 1 < lesson.pageCount(); ++index)
        choices.push_back(lesson.quiz(index).right[0]);
    if (lesson.hasQuiz())
        return choices;
    auto& exact = static_cast<ExactLesson&>(lesson);
    for (int index = 0; index < exact.firstPivotPage(); ++index)
        choices.push_back(exact.firstPlanQuiz(index, false).right[0]);
    for (int index = exact.firstPivotPage(); index + 1 < lesson.pageCount(); ++index) {
        const Pivot& pivot = lesson.steps.pivots[index - exact.firstPivotPage()];
        const bool isDual = exact.pricedBasisAt(exact.stateAt(index)).aim == Aim::dual;
        choices.push_back(isDual ? pivot.leaving : pivot.entering);
        if (!pivot.endsPhaseOne())
            choices.push_back(isDual ? pivot.entering : pivot.leaving);
    }
    choices.push_back(noVariable);
    return choices;
}

/// A network, or a program from any of the starts.
std::unique_ptr<Lesson> drawLesson(unsigned seed, Dice& dice) {
    return seed % 5 == 0
               ? lessonOn(randomNetwork(dice, {5, 9, 5, 0, 9, true}))
               : lessonOn(randomProgram(dice, 3, 3, dice.oneIn(2)), {.start = static_cast<Course::Start>(seed % 5)});
}

/// Types the right figure into each blank, as a fraction.
void fillIn(Practice& practice, const Sheet& next) {
    const Sheet asked = practice.page().sheets.back();
    for (int row = 0; row < std::ssize(asked.rows); ++row)
        for (int column = 0; column < asked.columnCount(); ++column)
            if ((asked.rows[row][column].look & Sheet::Cell::blank) != 0)
                practice.type(row, column, next.rows[row][column].text);
}

} // namespace

class PracticeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachKindOfExerciseCanBeDoneForFullMarks() {
        for (std::size_t kind = 0; kind < exerciseKinds().size(); ++kind) {
            for (unsigned number = 1; number <= 3; ++number) {
                const Project exercise = makeExercise(static_cast<ExerciseKind>(kind), Difficulty::medium, number);
                const std::unique_ptr<Lesson> lesson = lessonOn(exercise.problem, exercise.request);
                QVERIFY(Practice::suits(*lesson));
                const std::unique_ptr<Practice> practice = Practice::of(*lesson, {});
                for (const int choice : choicesOf(*lesson)) {
                    practice->choose(choice);
                    QVERIFY2(practice->verdict() == Verdict::right, qPrintable(textOf(practice->page())));
                }
                VERIFY_CONTAINS(textOf(practice->page()), "Your score is 100 %");
            }
        }
    }

    void anyChoicesCanBeUndoneAndReplayed() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const std::unique_ptr<Lesson> lesson = drawLesson(seed, dice);
            if (!lesson)
                continue;
            const std::unique_ptr<Practice> practice = Practice::of(*lesson, {.typesTableaus = dice.oneIn(3)});
            const QString start = sheetAsMarkdown(practice->page().sheets[0]);
            for (int click = 0; click < 25; ++click) {
                dice.oneIn(6) ? practice->hint() : practice->choose(dice.between(-1, 10));
                practice->type(dice.between(-1, 6), dice.between(0, 9), "1");
                practice->insist();
                QVERIFY(!textOf(practice->page()).contains(QRegularExpression("%\\d")));
            }
            const std::unique_ptr<Practice> again = Practice::of(*lesson, practice->attempt());
            QCOMPARE(textOf(again->page()), textOf(practice->page()));
            QCOMPARE(again->score().percent, practice->score().percent);
            while (practice->canUndo())
                practice->undo();
            QCOMPARE(sheetAsMarkdown(practice->page().sheets[0]).count('\n'), start.count('\n'));
        }
    }

    void theLessonsOwnChoicesAreRightFromEveryStart() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const std::unique_ptr<Lesson> lesson = drawLesson(seed, dice);
            if (!lesson || lesson->result.status == Status::infeasible)
                continue;
            const std::unique_ptr<Practice> practice = Practice::of(*lesson, {});
            for (const int choice : choicesOf(*lesson)) {
                practice->choose(choice);
                QVERIFY2(practice->verdict() == Verdict::right,
                         qPrintable(QString("seed %1: %2").arg(seed).arg(textOf(practice->page()))));
            }
            QVERIFY(practice->isFinished());
        }
    }

    void theTextbooksRatioTestIsRightOnRadiation() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(radiation);
        const std::unique_ptr<Practice> practice = Practice::of(*lesson, {});
        practice->choose(0);
        const Sheet tableau = practice->page().sheets[0];
        practice->click(std::ranges::find(tableau.rows, "s1", [](const auto& row) { return row[0].text; })->at(1));
        QCOMPARE(practice->verdict(), Verdict::right);
    }

    void transportationBeginsWithAnEmptyTable() {
        const Project exercise = makeExercise(ExerciseKind::transportation, Difficulty::easy, 1);
        const std::unique_ptr<Lesson> lesson = lessonOn(exercise.problem, exercise.request);
        const std::unique_ptr<Practice> practice = Practice::of(*lesson, {});
        const Sheet table = practice->page().sheets[0];
        QVERIFY(table.rows[1][1].text.isEmpty());
        practice->click(table.rows[2][2]);
        QCOMPARE(practice->verdict(), Verdict::wrong);
        practice->click(table.rows[1][1]);
        QVERIFY(!practice->page().sheets[0].rows[1][1].text.isEmpty());
    }

    void anyTiedChoiceIsRight() {
        const std::unique_ptr<Lesson> lesson = lessonOnText("min a: x + 2 y\nmin b: -x - 2 y\nst\nx + y <= 2\ny <= 2");
        for (const char* leaving : {"choose 2", "choose 3"})
            QCOMPARE(Practice::of(*lesson, {.moves = {"choose 1", leaving}})->score().right, 2);
    }

    void theNextTableauIsTypedCellByCell() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(wyndor);
        const std::unique_ptr<Practice> practice =
            Practice::of(*lesson, {.typesTableaus = true, .moves = {"choose 1", "choose 3"}});
        QVERIFY(!textOf(practice->page()).contains("30"));
        practice->type(1, 6, "31");
        QCOMPARE(practice->verdict(), Verdict::wrong);
        fillIn(*practice, lesson->page(1).sheets[0]);
        VERIFY_CONTAINS(textOf(practice->page()), "the table is complete");
        QCOMPARE(practice->score().right, 2);
        QCOMPARE(practice->score().asked, 3);
    }

    void figuresAreReadAsStudentsWriteThem() {
        for (const char* third : {"-1/3", "−2/6", "-0.33", "-0,333", "(−1/3)"})
            QCOMPARE(isFigure(third, {-1.0 / 3, 0}), true);
        QCOMPARE(isFigure("-0.3", {-1.0 / 3, 0}), false);
        QCOMPARE(isFigure("-2/5 + 1.1m", {-0.4, 1.1}), true);
        QCOMPARE(isFigure("11M/10 - .4", {-0.4, 1.1}), true);
        for (const char* none : {"", "x", "1/0", "1 1/2"})
            QCOMPARE(isFigure(none, {1.5, 0}), std::nullopt);
    }

    void anyCellButZeroTakesAFreePivot() {
        const std::unique_ptr<Lesson> lesson = lessonOnText(wyndor);
        FreePivoting free(static_cast<ExactLesson&>(*lesson), 0);
        free.click({.asEntering = 1, .asLeaving = 2});
        VERIFY_CONTAINS(textOf(free.page()), "cannot be 0");
        free.click({.asEntering = 0, .asLeaving = 4});
        VERIFY_CONTAINS(free.page().reason, "s1 at −2, below its bound 0");
        free.click({.asEntering = 4, .asLeaving = 0});
        VERIFY_CONTAINS(textOf(free.page()), "come round again");
    }

    void aFolderOfAttemptsIsMarkedFromItsMoves() {
        const QTemporaryDir folder;
        Project project{programIn("t.lp", wyndor)};
        const auto handIn = [&](const QString& name, const std::vector<std::string>& moves) {
            project.notebook.attempt = Attempt{name.toStdString(), 0, false, moves};
            writeFile(folder.filePath(name + ".pscope"), writeProject(project));
        };
        handIn("a", {"choose 1", "choose 3", "choose 0", "choose 4", "choose -1"});
        handIn("b", {"choose 1", "choose 4", "choose 3", "hint", "choose 0", "choose 4", "choose -1"});
        handIn("c", {"choose 1"});
        handIn("d", {"choose x"});
        writeFile(folder.filePath("e.pscope"), "{");
        project.request.settings.course.basis = {"x1", "x2", "s1"};
        handIn("f", {"peek", "choose -1"});
        const Sheet marks = markAttempts(projectsIn({folder.path()}));
        QStringList scores;
        for (const std::vector<Sheet::Cell>& row : std::span(marks.rows).subspan(1))
            scores << row[4].text;
        QCOMPARE(scores, (QStringList{"100", "60", "20", "", "", "100"}));
        QVERIFY(marks.rows[6].back().text.contains(QRegularExpression("from the basis x1.*looked at the lesson")));
        QCOMPARE(marks.rows[3].back().text, "not finished");
        VERIFY_CONTAINS(marks.rows[4].back().text, "“choose x”");
        QVERIFY(!marks.rows[5].back().text.isEmpty());
    }
};

QTEST_MAIN(PracticeTest)
#include "practice_test.moc"
