#include "core/editing/network_editor.h"
#include "core/io/projects/project_file.h"
#include "core/question/network_objective.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

Problem oneLane() {
    return readContents({{"a.csv", "from,to,length,speed,CO2-rate,unit cost,mode,gap\nA,B,12,90,2,0.1,rail,\n"},
                         {"n.csv", "node,label,unit cost,toll\nA,,0.2,5\nB,,100,100\n"}})
        .problem;
}

QString valueOf(const std::string& formula) {
    QString value;
    const QString complaint =
        complaintOf([&] { value = describe(pointsOf(solve(oneLane(), routes("A", "B", {formula})))); });
    return value + complaint;
}

QString cellsOf(const Column& column, int count) {
    QStringList cells;
    for (int item = 0; item < count; ++item)
        cells << QString::fromStdString(column.spelling(item));
    return cells.join(' ');
}

} // namespace

class FormulasTest : public QObject {
    Q_OBJECT

private slots:
    void computeAsASpreadsheetWould() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"60*length/speed", "(8)"},
            {"minutes = 60 × Length ÷ speed", "(8)"},
            {"length - 2 - 3", "(7)"},
            {"length/2/3", "(2)"},
            {"-(1 - length) * 2", "(22)"},
            {"CO2-rate*length", "(24)"},
            {"x=max(length; 20) + min(1, 2e-1, speed)", "(20.2)"},
            {"abs(length - speed)", "(78)"},
            {"if(length >= 12, 1, 2) + (speed <> 90)", "(1)"},
            {"if(mode = 'Rail', 3, gap)", "(3)"},
            {"2*hops", "(2)"},
            {"worst(length/4)", "(3)"}};
        for (const auto& [formula, value] : cases)
            QCOMPARE(valueOf(formula), value);
    }

    void theNodeThatIsLeftAddsItsOwnValues() {
        QCOMPARE(valueOf("unit cost"), "(0.3)");
        QCOMPARE(valueOf("10*unit cost + toll/5"), "(4)");
    }

    void sayWhatIsWrong() {
        const std::vector<std::pair<const char*, const char*>> cases{{"lenght/speed", "did you mean “length”"},
                                                                     {"length/", "is not finished"},
                                                                     {"(length", "is not finished"},
                                                                     {"length*/2", "from “/2” on"},
                                                                     {"sqrt(length)", "no function “sqrt”"},
                                                                     {"length/(2-2)", "divides by zero"},
                                                                     {"1/(speed-90)", "a.csv:2:"},
                                                                     {"2*gap", "no value for gap"},
                                                                     {"2*mode", "rail"},
                                                                     {"if(length,1)", "a condition and two values"},
                                                                     {"length+'x'", "a text in quotes"},
                                                                     {"length*worst(speed)", "can only be added"},
                                                                     {"length*toll", "only the nodes have toll"}};
        for (const auto& [formula, words] : cases)
            VERIFY_CONTAINS(valueOf(formula), words);
        VERIFY_CONTAINS(valueOf(std::string(900, '(') + "1"), "limit");
    }

    void thirdsTieExactly() {
        const Problem problem = problemIn("a.csv", "from,to,length,speed\nA,B,1,3\nB,C,1,3\nC,D,1,3\nA,D,7,7\n");
        QCOMPARE(describe(pointsOf(solve(problem, routes("A", "D", {"length/speed", "hops"})))), "(1, 1)");
    }

    void anAttributeFollowsEditsAndIsSavedAsItsFormula() {
        Network network = networkIn("a.csv", "from,to,length,speed\nA,B,12,90\nB,C,5,\n");
        Question question = routes("A", "C", {"t=2*length", "minutes"});
        NetworkEditor edit(network, question);
        const int minutes = edit.addColumn("minutes", "min");
        edit.setFormula(minutes, "60*length/speed", Owner::arcs);
        QCOMPARE(cellsOf(network.columns[minutes], 2), "8 ");
        network.columns[1].setNumber(1, {3, 1});
        edit.renameColumn(0, "way", "km");
        edit.mendQuestion();
        QCOMPARE(network.columns[minutes].formula, "60*way/speed");
        QCOMPARE(describe(pointsOf(solve(network, question))), "(34, 18)");

        const Network opened = networkIn("a.pscope", writeProject({network}));
        QCOMPARE(opened.columns[minutes].formula, "60*way/speed");
        QCOMPARE(cellsOf(opened.columns[minutes], 2), "8 10");
        VERIFY_CONTAINS(complaintOf([&] { edit.removeColumn(1); }), "the formula of minutes needs speed");
        VERIFY_CONTAINS(complaintOf([&] { edit.setFormula(1, "minutes+1", Owner::arcs); }), "depends on itself");
    }
};

QTEST_APPLESS_MAIN(FormulasTest)
#include "formulas_test.moc"
