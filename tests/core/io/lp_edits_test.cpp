#include "core/io/programs/lp_edits.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class LpEditsTest : public QObject {
    Q_OBJECT

private slots:
    void eachEditLeavesTheRestAsItWas() {
        const Program program = programIn("t.lp", "max a: 2x + y \\ why\nst\n  c: x <= 4 - y\n  d: y >= 1\nEnd\n");
        QCOMPARE(withRow(program, 0, {"c", {{0, -1}, {1, 1.0 / 3}}, 1, 4}),
                 std::string("max a: 2x + y \\ why\nst\n  c: 1 <= -x + 1/3 y <= 4\n  d: y >= 1\nEnd\n"));
        QCOMPARE(withoutRow(program, 0), std::string("max a: 2x + y \\ why\nst\n  d: y >= 1\nEnd\n"));
        QCOMPARE(withVariableRenamed(program, 0, "e1"),
                 std::string("max a: 2 e1 + y \\ why\nst\n  c: e1 <= 4 - y\n  d: y >= 1\nEnd\n"));
        const Program bounded = programIn("t.lp", withBounds(program, 1, -infinity, 5));
        QCOMPARE(bounded.variables[1].lower, -infinity);
        QCOMPARE(bounded.variables[1].upper, 5);
        QCOMPARE(programIn("t.lp", withNewVariable(program)).variableCount(), 3);
        QCOMPARE(programIn("t.lp", withRow(program, 2, {"e", {}, -infinity, 0})).rowCount(), 3);
    }

    void editsSeeThroughTheNotationOfSlides() {
        const Program program = programIn("t.lp", "max (f, g)\nf = x + y\ng = x - y\nst\nx \\le 4 - y (y and x)\n");
        QCOMPARE(withVariableRenamed(program, 1, "w"),
                 std::string("max (f, g)\nf = x + w\ng = x - w\nst\nx \\le 4 - w (y and x)\n"));
        QCOMPARE(withObjective(program, 1, {"g", Sense::maximise, {{0, 2}}}),
                 std::string("max (f, g)\nf = x + y\ng = 2 x\nst\nx \\le 4 - y (y and x)\n"));
    }

    void refusesNamesThatWouldChangeTheMeaning() {
        const Program program = programIn("t.lp", "max a: x + y");
        for (const std::string name : {"y", "two words", "2x", "end", ""})
            QVERIFY2(!complaintOf([&] { withVariableRenamed(program, 0, name); }).isEmpty(), name.c_str());
    }
};

QTEST_GUILESS_MAIN(LpEditsTest)
#include "lp_edits_test.moc"
