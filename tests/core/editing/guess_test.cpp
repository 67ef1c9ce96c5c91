#include "core/editing/guess.h"
#include "core/solve.h"
#include "tests/support/supply_chains.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Twelve arcs in a row, each with the cells that its number gives.
Problem chainWith(const std::string& headings, const std::function<QString(int)>& cellsOf) {
    std::string table = "from,to," + headings + "\n";
    for (int arc = 1; arc <= 12; ++arc)
        table += QString("%1,%2,%3\n").arg(arc).arg(arc + 1).arg(cellsOf(arc)).toStdString();
    return problemIn("a.csv", table);
}

std::string guessFor(const Problem& problem) {
    return listOf(completeQuestion(problem, {}).objectives);
}

} // namespace

class GuessTest : public QObject {
    Q_OBJECT

private slots:
    void idsConstantsAndCopiesAreNoTradeOff() {
        const Problem problem = chainWith("osmid,length,length_ft,toll,noise", [](int arc) {
            return QString("%1,%2,%3,0,%4").arg(9000 + 7 * arc).arg(10 * arc).arg(32.81 * arc).arg(arc % 5);
        });
        QCOMPARE(guessFor(problem), "min:length, min:noise");
    }

    void norAreSlopesOrTheNodesFlags() {
        Problem problem = chainWith("length,grade", [](int arc) { return QString("%1,%2").arg(arc).arg(arc % 5 - 2); });
        std::get<Network>(problem).nodeColumns.emplace_back("Internal").setNumber(3, {1, 0});
        QCOMPARE(guessFor(problem), "min:length, min:worst(grade)");
    }

    void completeColumnsComeBeforeThoseWithGaps() {
        const Problem problem = chainWith("cost,time,delay", [](int arc) {
            return QString("%1,%2,%3").arg(arc).arg(arc == 3 ? "" : QString::number(20 - arc)).arg(arc % 4);
        });
        QCOMPARE(guessFor(problem), "min:cost, min:delay");
        QCOMPARE(completeQuestion(problem, {}).missing.rule, Missing::refuse);
    }

    void aFewGapsGetTheMedianAndAWarning() {
        const Problem problem = chainWith("cost,time", [](int arc) {
            return QString("%1,%2").arg(arc).arg(arc == 3 ? "" : QString::number(20 - arc));
        });
        const Result result = solve(problem, completeQuestion(problem, {}));
        QCOMPARE(describe(pointsOf(result)), "(78, 158)");
        QCOMPARE(result.messages.at(0).code, Code::assumedMedian);
        VERIFY_CONTAINS(QString::fromStdString(english(result.messages[0])),
                        "time is missing on 1 of 12 arcs; the answer assumes the median there, 13");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("1", "13", {"cost", "time"})); }), "a.csv:4:");
    }

    void sitesGetTheirTotalCostAndDemandsTheLoad() {
        Dice dice(1);
        QCOMPARE(guessFor(randomSupplyChain(dice, false).problem()), "min:total cost=cost + fixed(opening), min:km");
        SupplyChain backbone = randomBackbone(dice, 6);
        std::ranges::fill(backbone.sites, SupplyChain::Site{});
        QVERIFY(guessFor(backbone.problem()).ends_with(", min:load"));
    }
};

QTEST_APPLESS_MAIN(GuessTest)
#include "guess_test.moc"
