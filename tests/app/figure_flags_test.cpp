#include "tests/support/exploding_table.h"
#include "tests/support/program_runner.h"

#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class FigureFlagsTest : public QObject, ProgramRunner {
    Q_OBJECT

    /// The figure's text, or else the complaint.
    QString exported(const QStringList& arguments, const QString& name = "f.tex") {
        const Outcome outcome = run("paretoscope", arguments + QStringList{"--export", name});
        return outcome.status == 0 ? QString::fromUtf8(read(name)) : outcome.err;
    }

    void solveInto(const QString& name, const QStringList& arguments) {
        write(name, run("paretoscope-cli", QStringList{"solve", "--format", "json"} + arguments).out.toStdString());
    }

private slots:
    void init() {
        write("a.lp", "min cost: x + 4y\nmin time: 4x + y\nst\nx + y >= 2");
        write("b.lp", "min cost: x + 4y\nmin time: 4x + y\nst\nx + y >= 3");
        write("three.lp", "min a: x\nmin b: y\nmin c: z\nst\nx + y + z >= 2");
    }

    void aFontIsCheckedAndPicksItsFamilyInLatex() {
        VERIFY_CONTAINS(exported({"a.lp", "--font", "No Such Face"}, "g.svg"), "“No Such Face” is not installed");
        QVERIFY(read("g.svg").isEmpty());
        for (const char* problem : {"a.lp", "three.lp"}) {
            VERIFY_CONTAINS(exported({problem, "--font", "serif"}), "\\rmfamily");
            VERIFY_CONTAINS(exported({problem, "--font", "monospace"}), "\\ttfamily");
        }
        QVERIFY(!exported({"a.lp"}).contains("family"));
    }

    void aPlanIsSelectedByItsPlaceOrByLimits() {
        VERIFY_CONTAINS(exported({"a.lp", "--view", "plan", "--select", "1.5"}, "p.csv"), "Total,,,5,5");
        VERIFY_CONTAINS(exported({"a.lp", "--view", "plan", "--limits", "time=5"}, "p.csv"), "Total,,,5,5");
        VERIFY_CONTAINS(exported({"a.lp", "--view", "plan", "--limits", "time=1"}, "p.csv"),
                        "does not keep to time at most 1");
        VERIFY_CONTAINS(exported({"a.lp", "--view", "plan", "--select", "2.5"}, "p.csv"),
                        "between point 2 and the next");
    }

    void labelsAreTypedAndMoved() {
        const QString tex = exported({"--label-point", "1=CO₂", "a.lp", "--move-label", "1=4,-2", "--font-size", "10"});
        VERIFY_CONTAINS(tex, "xshift=40.00bp, yshift=-20.00bp] (label) at (axis cs:2,8) {CO${}_{\\mathrm{2}}$}");
        VERIFY_CONTAINS(exported({"a.lp", "--label-point", "3=x"}), "no point 3");
        VERIFY_CONTAINS(exported({"a.lp", "--move-label", "1=4"}), "two numbers");
        VERIFY_CONTAINS(exported({"a.lp", "--move-label", "4,2"}), "a point's number");
        VERIFY_CONTAINS(exported({"three.lp", "--label-style", "latex", "--title", "\\emph{λ}"}),
                        "{\\emph{\\ensuremath{\\lambda}}}");
    }

    void aResultJoinsTheFigureWithoutItsProblem() {
        solveInto("b.json", {"b.lp", "--objectives", "time,cost"});
        QVERIFY(QFile::remove(folder_.filePath("b.lp")));
        const QString tex = exported({"a.lp", "--add-frontier", "d=3=b.json", "--frontier-name", "d=2"});
        VERIFY_CONTAINS(tex, QRegularExpression("dash pattern[^\n]*\n  \\(3,12\\)\n  \\(12,3\\)"));
        for (const char* entry : {"addlegendentry{d=2}", "addlegendentry{d=3}"})
            VERIFY_CONTAINS(tex, entry);
        VERIFY_CONTAINS(exported({"three.lp", "--add-frontier", "b.json"}),
                        "b.json: this has the objectives min:time, min:cost, but");
        VERIFY_CONTAINS(exported({"a.lp", "--add-frontier", "b.json", "--view", "region"}), "can show other frontiers");
    }

    void whatAFrontierLacksIsSaidEvenWithoutALegend() {
        write("many.csv", explodingTable().replace(0, 11, "from,to,cost,time"));
        solveInto("near.json", {"many.csv", "--from", "n0", "--to", "n40", "--gap", "5%"});
        solveInto("cut.json", {"b.lp", "--limits", "cost=6"});
        solveInto("whole.json", {"b.lp"});
        write("stopped.json", read("whole.json").replace("\"complete\"", "\"partial\"").toStdString());
        const QString svg =
            exported({"a.lp", "--no-legend", "--add-frontier", "cut.json", "--add-frontier", "whole.json",
                      "--add-frontier", QString(200, 'n') + "=stopped.json", "--add-frontier", "near.json"},
                     "f.svg");
        for (const char* words : {">cut (only a part)<", "n… (incomplete)<", ">near (approximate: within"})
            VERIFY_CONTAINS(svg, words);
        QVERIFY(!svg.contains(">whole"));
    }

    void ofAVeryLongFrontierOnlyAPartIsKept() {
        std::string table = "from,to,cost,time\n";
        for (int arc = 0; arc <= 20'000; ++arc)
            table += "s,t," + std::to_string(arc) + "," + std::to_string(20'000 - arc) + "\n";
        write("long.csv", table);
        VERIFY_CONTAINS(exported({"a.lp", "--add-frontier", "long.csv"}), "{long (only a part)}");
    }

    void savedFrontiersCanBeLeftOut() {
        const QString project = RELEASED "/0.1/supply-chain-with-notebook.pscope";
        VERIFY_CONTAINS(exported({project}), "{Baseline 1}");
        const QString without = exported({project, "--no-saved-frontiers"});
        QVERIFY(without.contains("\\end{axis}") && !without.contains("Baseline 1"));
    }

    void pdflatexTakesEveryKindOfLabel() {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty() || run("kpsewhich", {"pgfplots.sty"}).status != 0)
            QSKIP("pdflatex or pgfplots is not installed");
        const QStringList labels{
            "--title",       "CO₂ m⁻³ ΑΩάς λ_1 $x^2$", "--x-label",    "unit_cost 50% a&b $ per ton <b>x</b> #{",
            "--label-point", "1=\\beta_{i,j}]",        "--move-label", "1=3,3"};
        exported(QStringList{"a.lp", "--add-frontier", "β, γ=b.lp"} + labels, "one.tex");
        exported(QStringList{"three.lp", "--label-style", "latex"} + labels, "two.tex");
        write("paper.tex",
              "\\documentclass{article}\\usepackage{pgfplots}\\begin{document}\\input{one}\\input{two}\\end{document}");
        const Outcome latex = run("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "paper.tex"});
        QVERIFY2(latex.status == 0, qPrintable(latex.out.right(600)));
    }
};

QTEST_GUILESS_MAIN(FigureFlagsTest)
#include "figure_flags_test.moc"
