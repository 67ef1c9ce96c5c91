#include "core/io/projects/project_file.h"
#include "core/model/label_markup.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// With subscripts in [brackets], and superscripts in ‹quotes›.
QString shown(const std::string& label, LabelStyle style = LabelStyle::formatted) {
    QString all;
    for (const TextRun& run : runsOf(label, style))
        all += QString(std::array{"%1", "[%1]", "‹%1›"}[static_cast<int>(run.level)])
                   .arg(QString::fromStdString(run.text));
    return all;
}

Notebook notebookOf(int version, const std::string& notebook) {
    return readContents({{"p.pscope", "{\"format\": \"paretoscope-project\", \"version\": " + std::to_string(version) +
                                          ", \"notebook\": " + notebook + ", \"program\": {\"text\": [\"min: x\"]}}"}})
        .notebook;
}

std::string figureWith(const std::string& members) {
    return "{\"figure\": {\"width\": 8, \"height\": 6, \"dpi\": 96, \"font_size\": 9, " + members + "}}";
}

} // namespace

class LabelMarkupTest : public QObject {
    Q_OBJECT

private slots:
    void scriptsAndGreekAreRead() {
        for (const auto& [typed, wanted] :
             std::vector<std::pair<std::string, QString>>{{"CO_{2} (t)", "CO[2] (t)"},
                                                          {"CO$_2$", "CO[2]"},
                                                          {"λ_1", "λ[1]"},
                                                          {"\\lambda_max = 1", "λ[max] = 1"},
                                                          {"x_12, km^2, s^-1", "x[12], km‹2›, s‹−1›"},
                                                          {"$\\alpha^\\beta$", "α‹β›"},
                                                          {"\\mu{}m", "μm"},
                                                          {"z_{\\Delta}^{*}", "z[Δ]‹*›"},
                                                          {"x\\_1", "x_1"}})
            QCOMPARE(shown(typed), wanted);
    }

    void ordinaryNamesStayAsTheyAre() {
        for (const char* name :
             {"unit_cost", "50%", "a&b", "$ per ton", "<b>x</b>", "plant_1", "a_b", "x_1_old", "C:\\data", "$5 to $10",
              "cost ($) per unit_x ($)", "$/unit_a or $/t", "a_{b", "{x}", "^_^", "R&D_50%", "\\", "Köln_2"})
            QVERIFY2(!hasMarkup(name), name);
        QCOMPARE(shown("CO_{2}", LabelStyle::plain), "CO_{2}");
    }

    void latexIsShownAsFarAsItCanBe() {
        QCOMPARE(shown("\\textbf{Cost}~in \\% of $\\frac{a}{b}$", LabelStyle::latex), "Cost in % of a/b");
        for (const char* sound : {"$x_1$", "\\(x^2\\)", "\\ref{fig_a}", "50\\%"})
            QVERIFY2(isSoundLatex(sound), sound);
        for (const char* unsound : {"unit_cost", "50%", "a&b", "$ per ton", "a}{", "#1", "x\\"}) {
            QVERIFY2(!isSoundLatex(unsound), unsound);
            QCOMPARE(shown(unsound, LabelStyle::latex), unsound);
        }
    }

    void noLabelLosesItsLetters() {
        const std::vector<std::string> parts{"_", "^", "{", "}", "$", "\\", " ", "-", "1", "λ", "\\pi", "\\text", "§"};
        for (unsigned seed = 0; seed < 5000; ++seed) {
            Dice dice(seed);
            std::string label;
            for (int part = dice.between(1, 12); part > 0; --part)
                label += parts[dice.between(0, static_cast<int>(parts.size()) - 1)];
            for (const LabelStyle style : {LabelStyle::formatted, LabelStyle::latex})
                QVERIFY2(shown(label, style).count(u'§') == QString::fromStdString(label).count(u'§'), label.c_str());
        }
    }

    void labelsOfTheFirstVersionKeepTheirLook() {
        QCOMPARE(notebookOf(1, figureWith("\"title\": \"x_1\"")).figure.labelStyle, LabelStyle::plain);
        QCOMPARE(notebookOf(1, "{\"baselines\": [{\"name\": \"m^2\"}]}").figure.labelStyle, LabelStyle::plain);
        QCOMPARE(notebookOf(1, figureWith("\"title\": \"unit_cost\"")).figure.labelStyle, LabelStyle::formatted);
        QCOMPARE(notebookOf(2, figureWith("\"title\": \"x_1\"")).figure.labelStyle, LabelStyle::formatted);
    }

    void aProjectKeepsAllThatAFigureIsGiven() {
        Project project = readContents(
            {{"p.pscope",
              "{\"format\": \"paretoscope-project\", \"version\": 2, \"program\": {\"text\": [\"min: x\"]}}"}});
        FigureSettings& figure = project.notebook.figure;
        figure.font = "Some Serif";
        figure.labelStyle = LabelStyle::latex;
        figure.pointValues = true;
        figure.frontierName = "$\\lambda$";
        figure.setLabel({{"min:a", "max:b"}, {0.1, 1e-7}, "knee", "x_1", std::array{-1.5, 2.0}});
        figure.addedFrontiers = {{"rail", {"min:a", "max:b"}, {{1, 2}, {3, 4}}, false, true, true, {0}, 0.01, true}};
        figure.choose({"Before"}, "2019", true);
        QVERIFY(readContents({{"p.pscope", writeProject(project)}}).notebook == project.notebook);
        QCOMPARE(figure.labelFor({{"max:b", "min:a"}, {1e-7, 0.1}, "knee"}).text, "x_1");
        QVERIFY(!figure.labelFor({{"min:a", "max:b"}, {0.2, 1e-7}, "knee"}).offset);
        VERIFY_CONTAINS(
            complaintOf([] { notebookOf(2, figureWith("\"labels\": [{\"values\": [], \"offset\": [1]}]")); }),
            "offset");
    }
};

QTEST_APPLESS_MAIN(LabelMarkupTest)
#include "label_markup_test.moc"
