#include "core/io/programs/lp.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class ProgramFilesTest : public QObject {
    Q_OBJECT

private slots:
    void theSameProgramInManyHands() {
        const std::vector<std::pair<std::string, std::string>> files{
            {"a.lp", "\\ furniture\nMaximize\n profit: 5 x\n + 4 y\nMinimize\n waste: 3 x + y\nSubject To\n wood: 6 x "
                     "+\n 4 y\n <= 24\n x + 2 y <= 6\nBounds\n y <= 2\nEnd\n"},
            {"a.lp", "max profit: 5x + 4*y\r\nMIN waste: 3x\u00A0+ y\r\ns.t.\r\n 6x ≤ 24 − 4y\r\n 6 ≥ x + 2y\r\n 0 <= "
                     "y <= 2\r\n x, y ≥ 0"},
            {"a.lp", "Maximize multi-objectives\n p: Priority=2 Weight=1 AbsTol=1e-06\n 5 x + 4 y\n w: Priority=1 "
                     "Weight=-1\n 3 x + y\nst\n"
                     "- 6 x - 4 y >= -24\n- x - 2 y >= -6\nBounds\n-inf <= y <= 2\ny >= 0\nsemi-continuous\nEnd"},
            {"a.lp",
             "/* typed */ max: 5 x + 4 y; min: 3(x + 1/3 y); x/4 + y/6 <= 1; c2: x + 2y <= 6; y <= 2, x >= 0 // done"},
            {"a.txt", "max z1 = 5 x(1,2) + 4 y[a]\nmin z2 = 3 x(1,2) + y[a]\nsubject to:\n6 x(1,2) + 4 y[a] <= "
                      "24\nx(1,2) + 2 y[a] <= 6\nend: y[a] <= 2"},
            {"a.mps", "NAME\nOBJSENSE\n MAX\nROWS\n N p 2 1 0 0\n N w 1 -1 0 0\n L a\n G b\nCOLUMNS\n x p 5 w 3\n x a "
                      "6 b 1\n y p 4 w 1\n y a 4 b 2\n"
                      "RHS\nRHS a 24 b -1\nRANGES\n R b 7\nBOUNDS\n UP y 2\nENDATA\n"}};
        for (const auto& [name, contents] : files)
            QCOMPARE(describe(pointsOf(solve(problemIn(name, contents), {}))), "(21, 10.5) (18, 8) (8, 2) (0, 0)");
    }

    void fixedColumnsAllowBlanksInNames() {
        const Program program =
            programIn("a.mps", "NAME          SPACES\nROWS\n N  COST A\n E  ROW 1\nCOLUMNS\n"
                               "    MARKER                 'MARKER'                 'INTORG'\n"
                               "    VAR 1     COST A            1.D1   ROW 1               1.\n"
                               "    MARKER                 'MARKER'                 'INTEND'\n"
                               "    VAR 2     ROW 1               1.\n"
                               "RHS\n              ROW 1               5.   COST A            -10.\n"
                               "RANGES\n    RNG       ROW 1              -2.\n"
                               "BOUNDS\n UP BND       VAR 2              -4.\nENDATA\n");
        QCOMPARE(writeLp(program),
                 std::string("Minimize\n  COST_A: 10 VAR_1 + 10\nSubject To\n  ROW_1: 3 <= ( VAR_1 + VAR_2 ) <= 5\n"
                             "Bounds\n  0 <= VAR_1 <= 1\n  -inf <= VAR_2 <= -4\nGeneral\n  VAR_1\nEnd\n"));
    }

    void vlpDefaultsAreFreeRowsAndFixedColumns() {
        const Program program =
            programIn("a.vlp", "c x\np vlp max 2 2 2 2 2\na 1 1 2\na 2 2 1\no 1 1 1\no 2 2 1\ni 1 d 1 4\nj 1 f\ne ");
        QCOMPARE(writeLp(program),
                 std::string("Maximize\n  z1: x1\n  z2: x2\nSubject To\n  r1: 1 <= 2 x1 <= 4\n  r2: x2 >= -inf\n"
                             "Bounds\n  x1 free\n  x2 = 0\nEnd\n"));
    }

    void writtenTextReadsBackAsTheSameProgram() {
        const std::vector<std::string> awkward{"end",  "1st", "a b", "a_b", "e1", "free", "max",
                                               "Łódź", "x+y", "inf", "a≤b", "#n", "st",   "bin"};
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            Program program;
            const auto limits = [&](auto& item) {
                item.lower = dice.oneIn(3) ? -infinity : dice.between(-3, 0) / 3.0;
                item.upper = dice.oneIn(3) ? infinity : dice.between(0, 2) * 1e-7;
            };
            const auto terms = [&](int oneIn) {
                std::vector<Term> all;
                for (int variable = 0; variable < program.variableCount(); ++variable)
                    if (dice.oneIn(oneIn))
                        all.push_back({variable, dice.between(1, 9) / (dice.oneIn(2) ? 7.0 : -1.0)});
                return all;
            };
            for (const std::string& name : awkward)
                limits(program.variables.emplace_back(Variable{name, 0, 0, dice.oneIn(4)}));
            program.objectives = {{"min", Sense::maximise, terms(1), -2.5}, {"", Sense::minimise, terms(9), 0}};
            for (const std::string& name : awkward)
                limits(program.rows.emplace_back(Row{name, terms(dice.between(1, 12))}));
            const Program read = programIn("a.lp", writeLp(program));
            QVERIFY(std::ranges::equal(read.rows, program.rows, [](const Row& a, const Row& b) {
                return a.terms == b.terms && a.lower == b.lower && a.upper == b.upper;
            }));
            QCOMPARE(writeLp(read), writeLp(program));
        }
    }

    void theSolversOddCornersReadAsTheyDo() {
        const std::string start = "Maximize\n obj: x + y\nSubject To\n c: x + 2 y <= 5\n";
        const std::string rows = "ROWS\n N  obj\n L  c\nCOLUMNS\n";
        const std::string end = "RHS\n    r         c                   10\nENDATA";
        const std::vector<std::array<std::string, 3>> cases{
            {"a.lp", "Minimize\n max: x + y\nSubject To\n c: x + y >= 1\nEnd", "(1)"},
            {"a.lp", start + " max: x + y\n + 2 z <= 3\nEnd", "(3)"},
            {"a.lp", start + "Lazy Constraints 2\n x <= 3\n e: <= 0\nEnd", "(4)"},
            {"a.lp", start + " bin + x <= 2\nGenerals\n bin\n x\n y\nEnd", "(3)"},
            {"a.mps", rows + " M 'MARKER' 'INTORG'\n x obj -1 c 1\n M 'MARKER' 'INTEND'\n" + end, "(-1)"},
            {"a.mps", "NAME t\nOBJSEN\n MAX\n" + rows + " *x obj 1 c 1 $why\n" + end, "(10)"},
            {"a.mps", "NAME t\n OBJSENSE MAX $ profit\n" + rows + " x obj 1 c 1\n" + end, "(10)"},
            {"a.mps", rows + "    x         obj                 -1\n              c                    2\n" + end,
             "(-5)"}};
        for (const auto& [name, contents, best] : cases)
            QCOMPARE(describe(pointsOf(solve(problemIn(name, contents), {}))).toStdString(), best);
    }

    void likelySlipsGetAWord() {
        for (const auto& [text, note] : std::vector<std::pair<std::string, const char*>>{
                 {"max: x\nst\nx <= 40 hours", "a.lp:3: “hours” is read as a variable"},
                 {"max: 5X\nst\nx <= 4", "a.lp:1: “X” is used only once; did you mean “x”?"},
                 {"max: x\nst\nx <= 4\nGenerals\nx\nBinarys\nx", "a.lp:6: “Binarys” is declared"}})
            VERIFY_CONTAINS(QString::fromStdString(english(readContents({{"a.lp", text}}).notes.at(0))), note);
    }

    void aTypedNegativeLimitGetsAWord() {
        const LoadedProblem loaded = readContents({{"a.lp", "min: x\nst\nx >= -5"}});
        VERIFY_CONTAINS(QString::fromStdString(english(loaded.notes.at(0))), "a.lp:3: x is still at least 0");
    }

    void badFilesGetTheirLineAndCause() {
        const std::string rows = "ROWS\n N z\n L r\nCOLUMNS\n";
        const std::vector<std::array<std::string, 3>> cases{
            {"a.lp", "x + y <= 3", "a.lp:1: a program starts with an objective"},
            {"a.lp", "min: x\nst\nx * y >= 1", "a.lp:3: multiplying or dividing by a variable is not linear"},
            {"a.lp", "min: x\nst\nx y >= 1", "a.lp:3: expected +, − or a new line after “x”"},
            {"a.lp", "min: x + [ x ^ 2 ] / 2", "quadratic"},
            {"a.lp", "min: x\nst\nb = 1 -> x <= 0", "a.lp:3: indicator"},
            {"a.lp", "min: x\nSOS\ns1: S1:: x:1", "a.lp:2: the section “SOS”"},
            {"a.lp", "min: x\nst\nc1: x + y\nc2: x >= 1", "a.lp:3: expected <=, >= or = after “y”"},
            {"a.lp", "min: x\nst\nx + y <=", "a.lp:3: expected a number or a variable"},
            {"a.lp", "min: 1,5 x", "“1,5” is not a number"},
            {"a.lp", "min: x / 0", "divides by zero"},
            {"a.lp", "min: 1e20 x", "limit"},
            {"a.lp", "min: " + std::string(100, '(') + "x", "limit of 64"},
            {"a.lp", "min a: x\nmax a: y", "a.lp:2: two objectives"},
            {"a.lp", "min: x\nst\n1 <= x >= 0", "a range is written"},
            {"a.lp", "min: x\nEnd\nx >= 1", "a.lp:3: there is text after End"},
            {"a.lp", "min: x\nst\n#c: x >= 1\nEnd", "a.lp:3: “#c:” could be a name or a comment"},
            {"a.lp", "min: abs(x)\nst\nx >= 1", "a.lp:1: “abs(x)” is not linear"},
            {"a.lp", "min: x\nGenerals\nx\nScenario s\nBounds\nx <= 1", "a.lp:4: the section “Scenario”"},
            {"a.lp", "min: x\nSemi-Continuous\nx", "a.lp:2: the section “Semi-Continuous”"},
            {"a.mps", rows + " x z 1\nENDATA\nNAME t\nQUADOBJ\n x x 1", "a.mps:8: the section QUADOBJ"},
            {"a.mps", rows + " x z 1\nRHS\n s r 1\n s r 2\nENDATA", "a.mps:8: the row r has a second"},
            {"a.mps", "ROWS\n N  my z\nRHS\n    r         my z      1.0000000e+03\nENDATA",
             "a.mps:4: this line does not keep"},
            {"a.mps", rows + " x z 1\n", "ENDATA"},
            {"a.mps", rows + " x q 1\nENDATA", "a.mps:5: the row q is not declared"},
            {"a.mps", rows + " x z one\nENDATA", "a.mps:5: “one” is not a number"},
            {"a.mps", rows + " x z 1 z 2\nENDATA", "a second coefficient"},
            {"a.mps", rows + " x z 1\nBOUNDS\n SC B x 1\nENDATA", "a.mps:7: semi-continuous"},
            {"a.mps", rows + " x z 1\nQUADOBJ\n x x 1\nENDATA", "a.mps:6: the section QUADOBJ"},
            {"a.vlp", "p vlp min 1 1 1 2 2 cone 2 2\ne", "cone"},
            {"a.vlp", "p vlp min 1 1 1 2 2\na 2 1 1\ne", "a.vlp:2: “2” should be"},
            {"a.vlp", "p vlp min 1 1 1 2 2\na 1 1 1\n", "cut short"}};
        for (const auto& [name, contents, expected] : cases)
            VERIFY_CONTAINS(complaintAbout(name, contents), QString::fromStdString(expected));
    }
};

QTEST_APPLESS_MAIN(ProgramFilesTest)
#include "program_files_test.moc"
