#include "core/io/common/writing.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTemporaryDir>
#include <QTest>
#include <glpk.h>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

using GlpkProblem = std::unique_ptr<glp_prob, decltype(&glp_delete_prob)>;

/// Null if GLPK's own reader refuses the file.
GlpkProblem readByGlpk(const QString& path, int mpsLayout = GLP_MPS_FILE) {
    glp_term_out(GLP_OFF);
    GlpkProblem problem(glp_create_prob(), glp_delete_prob);
    const QByteArray name = path.toLocal8Bit();
    if ((path.endsWith(".lp") ? glp_read_lp(problem.get(), nullptr, name.data())
                              : glp_read_mps(problem.get(), mpsLayout, nullptr, name.data())) != 0)
        problem.reset();
    return problem;
}

/// No point if there is no optimum.
Points optimumByGlpk(glp_prob* problem) {
    if (glp_simplex(problem, nullptr) != 0 || glp_get_status(problem) != GLP_OPT || glp_intopt(problem, nullptr) != 0 ||
        glp_mip_status(problem) != GLP_OPT)
        return {};
    return {{glp_mip_obj_val(problem)}};
}

Program awkwardProgram(Dice& dice) {
    const std::vector<std::string> names{
        "x[1]", "x(1)", "y/2", "Köln", "東京", "end",  "free", "e1",   "inflow",     "1st",      "a b",
        "a_b",  "a+b",  "a,b", "#n",   "NAME", "cost", "fuel", "$sum", "cost(fuel)", "Constant", std::string(300, 'L')};
    const auto anyName = [&] { return names[dice.between(0, static_cast<int>(names.size()) - 1)]; };
    const bool boxed = dice.oneIn(2);
    Program program = randomProgram(dice, 6, dice.between(0, 4), boxed);
    for (Variable& variable : program.variables) {
        variable.name = anyName();
        variable.integer = boxed && dice.oneIn(2);
        variable.upper += dice.oneIn(4) ? 0.5 : dice.oneIn(50) ? -9 : 0;
    }
    for (Row& row : program.rows) {
        row.name = anyName();
        row.upper += dice.oneIn(3) ? 0.1 : 0;
        if (dice.oneIn(10))
            row = {row.name, row.terms};
    }
    program.objectives[0].name = anyName();
    return program;
}

QString warningsOf(const char* name, const std::string& text) {
    QString all;
    for (const Message& warning : writeAs(name, {problemIn("a.lp", text)}).warnings)
        all += QString::fromStdString(english(warning)) + "\n";
    return all;
}

} // namespace

class WrittenProgramsTest : public QObject {
    Q_OBJECT

private slots:
    void glpkReadsWhatWeWriteAsTheSameProblem() {
        const QTemporaryDir folder;
        int optima = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            Program program = awkwardProgram(dice);
            program.objectives.resize(1);
            const Result result = solve(program, {});
            const Points expected = result.status == Status::complete ? pointsOf(result) : Points();
            optima += static_cast<int>(expected.size());
            for (const char* name : {"a.lp", "a.mps"}) {
                if (name == std::string("a.mps") && program.objectives[0].sense == Sense::maximise)
                    continue;
                const std::string text = writeAs(name, {program}).text;
                writeFile(folder.filePath(name), text);
                const GlpkProblem read = readByGlpk(folder.filePath(name));
                QVERIFY2(read, text.c_str());
                VERIFY_NONE(difference(optimumByGlpk(read.get()), expected, 1e-7), text.c_str());
                VERIFY_NONE(difference(solve(problemIn(name, text), {}), result, 1e-7), text.c_str());
            }
        }
        QVERIFY(optima > 200);
    }

    void severalObjectivesReadBackWithoutADoubt() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            Program program = awkwardProgram(dice);
            for (Variable& variable : program.variables)
                variable.integer = false;
            for (const char* name : {"a.lp", "a.mop"}) {
                const std::string text = writeAs(name, {program}).text;
                const LoadedProblem back = readContents({{name, text}});
                QVERIFY2(std::ranges::count(back.notes, Code::warning, &Message::code) == 0, text.c_str());
                VERIFY_NONE(difference(solve(back.problem, {}), solve(program, {}), 1e-7), text.c_str());
            }
        }
    }

    void lpIsStrict() {
        QCOMPARE(writeAs("a.lp",
                         {problemIn("a.lp", "max a: x[1] + 7\nmin b: Łódź/2\nst\nc: 1 <= x[1] + Łódź + inflow <= 4")})
                     .text,
                 std::string("\\ CPLEX LP format, written by Paretoscope\nMaximize multi-objectives\n"
                             " a: Priority=1 Weight=1 AbsTol=0 RelTol=0\n  x(1) + 7 Constant\n"
                             " b: Priority=1 Weight=-1 AbsTol=0 RelTol=0\n  0.5 Lodz\nSubject To\n"
                             " c_lower: x(1) + Lodz + _inflow >= 1\n c_upper: x(1) + Lodz + _inflow <= 4\n"
                             "Bounds\n Constant = 1\nEnd\n"));
    }

    void shortNamesKeepToTheFixedColumns() {
        const QTemporaryDir folder;
        const Problem problem = problemIn("a.lp", "min a: 2 - x - y\nst\nc: 1 <= x + 2 y <= 4.5\nint x");
        writeFile(folder.filePath("a.mps"), writeAs("a.mps", {problem}).text);
        const GlpkProblem read = readByGlpk(folder.filePath("a.mps"), GLP_MPS_DECK);
        QVERIFY(read);
        QCOMPARE(describe(optimumByGlpk(read.get())), "(-2.25)");
    }

    void eachChangeIsNamed() {
        const std::string plain = "min a: x\nst\nc: x + y >= 1\n";
        QCOMPARE(warningsOf("a.lp", plain) + warningsOf("a.mps", plain), "");
        const std::vector<std::array<std::string, 3>> cases{
            {"a.lp", plain + "größe: x <= 2", "such as größe to grose (names: 1)"},
            {"a.lp", plain + "c: x <= 2", "such as c to c_"},
            {"a.lp", plain + "d: 1 <= x <= 2", "each range became two rows, NAME_lower and NAME_upper: d"},
            {"a.lp", plain + "\\ why", "comments are left out"},
            {"a.lp", plain + "min b: y", "multi-objectives"},
            {"a.lp", plain + "d: x <= inf", "rows without a limit are left out: d"},
            {"a.lp", "min: x", "a row that always holds"},
            {"a.lp", plain + "Bounds\nx <= 2.5\nint x", "rounded inwards, as GLPK needs: x"},
            {"a.mps", plain + "Bounds\nx <= -2", "written as rows: x"},
            {"a.mps", "min: x + 1", "the variable Constant"},
            {"a.mps", "min: NAME", "NAME to _NAME"},
            {"a.mps", "max: x", "OBJSENSE"},
            {"a.mps", plain + "min b: y", "only the first"},
            {"a.mps", plain + "max b: y", "both senses"}};
        for (const auto& [name, text, warning] : cases)
            VERIFY_CONTAINS(warningsOf(name.c_str(), text), QString::fromStdString(warning));
    }
};

QTEST_APPLESS_MAIN(WrittenProgramsTest)
#include "written_programs_test.moc"
