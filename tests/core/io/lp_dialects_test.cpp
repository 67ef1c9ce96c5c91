#include "core/io/programs/lp.h"
#include "core/io/programs/lp_edits.h"
#include "core/io/programs/lp_statements.h"
#include "core/io/projects/project_file.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

struct Case {
    std::string text;
    const char* points;
    const char* says = ""; ///< empty where nothing may be said
};

QString wordsOf(const std::vector<Message>& notes) {
    QString all;
    for (const Message& note : notes)
        all += QString::fromStdString(english(note)) + "\n";
    return all;
}

QString faultIn(const Case& known, const Problem& problem, const std::vector<Message>& notes) {
    const QString points = describe(pointsOf(solve(problem, {})));
    const QString said = wordsOf(notes);
    const bool saysIt = *known.says ? said.contains(known.says) : said.isEmpty();
    return points == known.points && saysIt ? QString() : points + " " + said;
}

/// As the window opens, saves and reopens a file.
Program throughProject(const Program& program) {
    Project project{program};
    std::vector<Message> notes;
    giveText(project, notes);
    return programIn("a.pscope", writeProject(project));
}

QString faultInFile(const Case& known, const std::string& name = "a.lp") {
    const LoadedProblem loaded = readContents({{name, known.text}});
    const QString saved = describe(pointsOf(solve(throughProject(std::get<Program>(loaded.problem)), {})));
    return saved == known.points ? faultIn(known, loaded.problem, loaded.notes) : "as a project " + saved;
}

/// Writes a program in one of the dialects, with each choice that the dialect leaves made at random.
class Scribe {
public:
    Scribe(const Program& program, Dice& dice) : program_(program), dice_(dice) {}

    std::string cplex() {
        std::string text;
        for (const LinearObjective& objective : program_.objectives)
            text += (objective.sense == Sense::maximise ? "maximize\n" : "minimize\n") + objective.name + ":" +
                    objectiveSum(objective, true) + "\n";
        text += "subject to\n";
        for (const Row& row : program_.rows)
            text += row.name + ": " + limited(sum(row.terms, true), row.lower, row.upper) + "\n";
        text += "Bounds\n";
        for (const Variable& variable : program_.variables)
            text += number(variable.lower) + " <= " + variable.name + " <= " + number(variable.upper) + "\n";
        return text + "End\n";
    }

    std::string lpSolve() {
        std::string text;
        for (const LinearObjective& objective : program_.objectives)
            text += (objective.sense == Sense::maximise ? "max:" : "min:") + objectiveSum(objective, true) + ";\n";
        for (const Row& row : program_.rows)
            text += row.name + ": " +
                    (dice_.oneIn(2) ? limited(sum(row.terms, true), row.lower, row.upper)
                                    : sum(row.terms, true) + " >= " + number(row.lower) + ";\n" + row.name +
                                          ": <= " + number(row.upper)) +
                    ";\n";
        for (const Variable& variable : program_.variables) {
            const double scale = dice_.oneIn(2) ? 1 : dice_.oneIn(2) ? 2 : -4;
            const std::string term = number(scale) + " " + variable.name;
            text += term + (scale > 0 ? " >= " : " <= ") + number(scale * variable.lower) + ";\n";
            text += number(scale * variable.upper) + (scale > 0 ? " >= " : " <= ") + term + ";\n";
        }
        return text;
    }

    /// For rows with one limit, objectives of one sense, and variables that are only at least 0.
    std::string slide() {
        std::string text = "min (z1, z2)\n";
        for (const LinearObjective& objective : program_.objectives)
            text += (dice_.oneIn(2) ? "where " : "") + objective.name + " =" + objectiveSum(objective, false) + "\n";
        text += "s.t.\n";
        for (const Row& row : program_.rows)
            text += (dice_.oneIn(3) ? "and " : "") + sum(row.terms, false) + oneOf({" \\le ", "\\leq ", " ≤ "}) +
                    number(row.upper) + oneOf({"", "  (Plant 1)", " (wood)", "\t(man-hours/week)"}) + "\n";
        return text + "and x0 \\ge 0 and x1 >= 0\n";
    }

private:
    std::string oneOf(const std::vector<std::string>& choices) {
        return choices[dice_.between(0, static_cast<int>(choices.size()) - 1)];
    }

    std::string number(double value) {
        return std::isinf(value) ? (value < 0 ? "-" : "+") + oneOf({"1e30", "Inf", "infinity"}) : toArgument(value);
    }

    std::string sum(const std::vector<Term>& terms, bool wraps) {
        std::string text = terms.empty() ? " 0 " + program_.variables[0].name : "";
        for (const Term& term : terms) {
            text += wraps && dice_.oneIn(3) ? "\n" : " ";
            text += (term.coefficient < 0 ? "-" : "+") + oneOf({"", " "}) + toArgument(std::abs(term.coefficient)) +
                    " " + program_.variables[term.variable].name;
        }
        return text;
    }

    /// Names every variable, so that they are read in their order.
    std::string objectiveSum(const LinearObjective& objective, bool wraps) {
        std::vector<Term> terms(program_.variables.size());
        for (int index = 0; index < program_.variableCount(); ++index)
            terms[index].variable = index;
        for (const Term& term : objective.terms)
            terms[term.variable] = term;
        return sum(terms, wraps) + " + " + toArgument(objective.constant);
    }

    std::string limited(const std::string& terms, double lower, double upper) {
        if (lower == upper)
            return terms + " = " + number(upper);
        return dice_.oneIn(2) ? number(lower) + " <= " + terms + " <= " + number(upper)
                              : number(upper) + " >= " + terms + " >= " + number(lower);
    }

    const Program& program_;
    Dice& dice_;
};

} // namespace

class LpDialectsTest : public QObject {
    Q_OBJECT

private slots:
    void lpSolvesFilesReadAsItDoes() {
        const std::vector<Case> cases{
            {"max: x + y + z;\nc: 2 <= x + y\n + z <= 6;\nx <= 5; y <= 5;", "(6)", "a.lp:2: this range is read as"},
            {"/* Objective function */\nmin: +x;\nc: +x +y >= -4;\ny <= 1;\nx >= -Inf;", "(-5)"},
            {"min: x + y;\n2 x >= -6;", "(-3)", "a.lp:2: this is read as a bound that lets x be negative"},
            {"max: x + y;\nx + y >= 2;\nR1: <= 6;", "(6)", "read as lp_solve reads it"},
            {"max: 3 x 2 y;\nc: x + y <= 4;", "(12)", "no sign before “2”"},
            {"x + y;\nc: x + y <= 4;", "(4)", "read as one to maximise"},
            {"max: 2 a/2 + b[1];\nc: a/2 + b[1] <= 4.5;\nint a/2;", "(8.5)"},
            {"max: x;\nc: x <= 9;\nx <= 5;\nfree x;", "(9)", "replaces the earlier bounds of x"},
            {"max: x/2;\nc: x + y <= 4;", "(2)", "“x/2” is read as a division, though lp_solve"},
            {"max: x;\nsubject to\nx + y <= 4;", "(4)"}};
        for (const Case& known : cases)
            VERIFY_NONE(faultInFile(known), known.text.c_str());
        VERIFY_CONTAINS(complaintAbout("a.lp", "max: x;\nx <= 4;\nsec x;"), "a.lp:3: the section “sec”");
        VERIFY_CONTAINS(complaintAbout("a.lp", "min: x^2;\nc: x^2 >= 4;"), "quadratic");
    }

    void cplexsFilesReadAsItDoes() {
        const auto file = [](const std::string& objective, const std::string& rest) {
            return "Maximize\n obj: " + objective + "\nSubject To\n " + rest + "\nEnd\n";
        };
        const std::vector<Case> cases{
            {file("3 q/1 + q/2", "c: q/1 + q/2 <= 10"), "(30)", "a.lp:2: “q/1” is read as one name"},
            {"\\* plan *\\\n" + file("3 q/1", "c/d: q/1 <= 10"), "(30)"},
            {file("x_a,b_ + y_(a,_b),c_", "c_a,b_: x_a,b_ <= 1\nBounds\n y_(a,_b),c_ <= 2"), "(3)"},
            {file("x[a+b,8:00] + x#1", "17: x[a+b,8:00] + x#1 <= 2"), "(2)"},
            {file("x + y", "c: 2 <= x\n + y <= 6\nBounds\n x <= 9"), "(6)", "going on to line 5"},
            {file("cost + fuel + 2 cost(fuel)", "c: cost + fuel + cost(fuel) <= 2"), "(4)", "one name"},
            {"\\* Problem: g *\\\nMaximize\n o: + x\n\\* constant term = 7 *\\\nSubject To\n c: + x <= 1\nEnd", "(1)",
             "a.lp:4: GLPK wrote the objective's constant 7 as a comment"},
            {file("3 q/2024 + q", "c: q/2024 + q <= 10"), "(30)", "one name"},
            // What people type under the same headings.
            {file("x + y", "c: x/2 + y <= 4"), "(8)", "“x/2” is read as a division"},
            {file("-x", "c: x <= 4\nBounds:\n x >= -2"), "(2)"},
            {file("x + y", "x,y,w <= 4"), "(8)"},
            {file("x + y", "c: x + y <= 4.5\nGeneral\n x, y"), "(4)"},
            {file("2(x + y)", "c: x + y <= 4 # all"), "(8)"},
            {"\\* plan *\\\n" + file("x", "c: 2 (x + y) <= 4"), "(2)", "a.lp:5: this is not in the format of CPLEX"}};
        for (const Case& known : cases)
            VERIFY_NONE(faultInFile(known), known.text.c_str());
        VERIFY_CONTAINS(complaintAbout("a.lp", file("abs(x)", "c: x <= 1")), "not linear");
        VERIFY_CONTAINS(complaintAbout("a.lp", file("x²", "c: x <= 1")), "quadratic");
        VERIFY_CONTAINS(complaintAbout("a.lp", file("a/b", "c: a/b <= 1\nSOS\n s: S1:: a/b:1")), "a.lp:5: the section");
    }

    void slidesReadAsTheirAuthorsMean() {
        const std::vector<Case> cases{
            {"max z = 3x + 5w\ns.t. x \\le 4   (Plant 1)\nw + 9y ≤ 6 (Plant #2)\nand x >= 0, w >= 0\ny ∈ {0,1}",
             "(42)"},
            {"max x + y + w\nst\nw \\leq 2.5\nand\nx, y \\in \\{0, 1\\}, \\quad w∈ℤ₊", "(4)"},
            {"max x + y\nst\nx <= 4.5 and y <= 2.5\nx, y >= 0 and integer", "(6)"},
            {"max x + y\nst\nx <= 4 (1)\ny <= 3 (2)", "(7)", "a.lp:3: “(1)” is read as on a slide"},
            {"max x\nst\nx <= 4 (y + 1)\ny <= 1", "(8)"},
            {"max x + y\nst\nc: 2 <= x \\ oak\n + y <= 6\nx <= 5", "(6)",
             "a.lp:3: this range is read as going on to line 4"},
            {"max x + y\nst\n2 <= x\n-x + y <= 6\nx <= 5", "(16)",
             "a.lp:4: this line is read as a constraint of its own"},
            {"min (x - y, y)\nst\ny <= 2", "(-2, 2) (0, 0)"},
            {"min(f1,f2)\nf2: y\nf1: x - y\nst\ny <= 2", "(-2, 2) (0, 0)"},
            {"min F = (f1, f2)\ns.t.\nf1 = x - y\nf2 = y\nf1 >= -1", "(-1, 1) (0, 0)"},
            {"max and + with\nst\nand + with <= 4 \\leftover", "(4)"}};
        for (const Case& known : cases)
            VERIFY_NONE(faultInFile(known), known.text.c_str());
    }

    void aProjectsTextKeepsItsMeaning() {
        const std::vector<Case> cases{
            {"min: x;\nx >= -5;", "(0)", "x is still at least 0"},
            {"min: x;\nx >= -Inf;", "(0)", "x is still at least 0"},
            {"max: x + y;\nc: 2 <= x\n + y <= 6;\nx <= 5;", "(11)", "a constraint of its own"},
            {"max: x;\nc: x >= 2;\nc: <= 6;\nx <= 9;", "(9)", "adds no limit"},
            {"Maximize\n o: q/2\nSubject To\n c: q/4 <= 1\nEnd", "(2)"},
            {"max: x\nst\nx <= 4 (2)\ny <= 1 (3)", "(8)", "“(2)” is not read as on a slide"},
            {"max: x\nst\nx \\le 4\n+ y <= 5", "(5)", "is not read as on a slide"},
            {"max: x\nst\nx <= 5 \\ge 2 was too little", "(5)"}};
        for (const Case& known : cases) {
            const LoadedProblem saved =
                readContents({{"a.pscope", writeProject({Program{{}, {}, {}, known.text, {}}})}});
            VERIFY_NONE(faultIn(known, saved.problem, saved.notes), known.text.c_str());
        }
    }

    void aFileKeepsItsTextWhereThatMeansTheSame() {
        for (const std::string text : {"/* why */ max: x + y;\nc: x + y <= 4;\n2 x <= 3;\nint y;",
                                       "\\* why *\\\nMaximize\n o: x(1)\nSubject To\n c: x(1) <= 4\nEnd\n"})
            QCOMPARE(programIn("a.lp", text).text, text);
    }

    void randomProgramsReadTheSameInEachDialect() {
        const std::vector<std::string> cplexNames{"q/2024", "x_a,b_", "f_(a,_b),1_", "x#1", "y[a,b]"};
        const std::vector<std::string> lpSolveNames{"q/a", "x[1]", "a^b", "x#1", "y{2}.~"};
        for (unsigned seed = 0; seed < 600; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 4, false);
            const int dialect = static_cast<int>(seed % 3);
            for (int index = 0; index < program.variableCount(); ++index) {
                if (Variable& variable = program.variables[index]; dialect == 2)
                    variable = {variable.name};
                else if (dice.oneIn(2))
                    variable.name = (dialect == 0 ? cplexNames : lpSolveNames)[index];
            }
            if (dialect == 2) {
                program.objectives[0].sense = program.objectives[1].sense = Sense::minimise;
                for (Row& row : program.rows)
                    row = {{}, row.terms, -infinity, 1.0 * dice.between(1, 9)};
            }
            Scribe scribe(program, dice);
            const std::string text = dialect == 0 ? scribe.cplex() : dialect == 1 ? scribe.lpSolve() : scribe.slide();
            const Program read = programIn("a.lp", text);
            QVERIFY2(sayTheSame(read, program), text.c_str());

            std::vector<Message> notes;
            const Program opened = throughProject(read);
            const Program edited =
                throughProject(programOfText(withRow(opened, opened.rowCount(), {"more", {}, -1, 1}), notes));
            if (complaintOf([&] { solve(program, {}); }).isEmpty())
                VERIFY_NONE(difference(solve(edited, {}), solve(program, {}), 1e-9), text.c_str());
        }
    }

    void unusedPrioritiesGetANote() {
        const auto lp = [](const std::string& second) {
            return "Minimize multi-objectives\n a: Priority=1 Weight=1\n x\n b: " + second + "\n y\nEnd";
        };
        for (const char* second : {"Priority=2", "Priority=1 Weight=3", "Priority=1 RelTol=0.1"})
            VERIFY_NONE(faultInFile({lp(second), "(0, 0)", "a.lp:4: the objectives' priorities"}), second);
        VERIFY_NONE(faultInFile({lp("Priority=1 AbsTol=1e-06"), "(0, 0)"}), "no preference");
        VERIFY_NONE(
            faultInFile({"ROWS\n N a 2 1 0 0\n N b 1 1 0 0\nCOLUMNS\n x a 1 b 1\nENDATA", "(0, 0)", "priorities"},
                        "a.mps"),
            "MPS");
    }

    void theWriterOfAnMpsFileSettlesItsConstant() {
        const std::string glpk = "* Problem:    r\n* Class:      LP\n* Format:     Fixed MPS\n*\nNAME r\n";
        const std::string lpSolve = "*<meta creator='lp_solve v5.5'>\n";
        const std::string wasMaximised = lpSolve + "*<meta origsense='MAX'>\n";
        const std::string body = "ROWS\n N z\n L c\nCOLUMNS\n x z -1 c 1\nRHS\n R z 7 c 4\n";
        const std::vector<Case> cases{
            {body + "ENDATA", "(-11)", "read as -7, minus its right-hand side"},
            {glpk + body + "ENDATA", "(3)", "read as 7, since GLPK"},
            {lpSolve + body + "BOUNDS\n UP B idle 1\nENDATA", "(3)", "read as 7, since lp_solve"},
            {wasMaximised + "OBJSENSE\n MAX\n" + body + "ENDATA", "(-7)", "read as -7, since lp_solve"},
            {wasMaximised + body + "ENDATA", "(3)", "wrote this maximum as a minimum"},
            {lpSolve + "ROWS\n N z\n L c\nCOLUMNS\n M 'MARKER' 'INTORG'\n x z -1 c 1\nRHS\n R c 4\nENDATA", "(-4)"}};
        for (const Case& known : cases)
            VERIFY_NONE(faultInFile(known, "a.mps"), known.text.c_str());
    }

    void aNameThatLooksLikeAFunctionOpens() {
        VERIFY_NONE(faultInFile({"ROWS\n N o\n G c\nCOLUMNS\n cost o 3 c 1\n fuel o 3 c 1\n cost(fuel) o 2 c 1\n"
                                 " abs(fuel) o 4 c 1\nRHS\n R c 2\nENDATA",
                                 "(4)"},
                                "a.mps"),
                    "cost(fuel)");
    }
};

QTEST_APPLESS_MAIN(LpDialectsTest)
#include "lp_dialects_test.moc"
