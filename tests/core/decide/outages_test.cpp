#include "core/decide/outages.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

std::vector<Outage> rankedBy(const OutageStudy& study, const std::vector<double>& chosen = {},
                             const std::stop_token& stop = {}) {
    std::vector<Outage> outages(study.itemCount());
    for (int item = 0; item < study.itemCount(); ++item)
        outages[item] = study.assess(item, stop);
    study.rank(outages, chosen);
    return outages;
}

QString listing(const OutageStudy& study, const std::vector<Outage>& outages) {
    QStringList words;
    for (const Outage& outage : outages)
        words
            << QString::fromStdString(study.nameOf(outage.item)) + ' ' +
                   QStringList{
                       "cuts", QString::number(outage.loss), "unknown", "none", "unused", "terminal"}[static_cast<int>(
                       outage.effect)];
    return words.join(", ");
}

/// The efficient routes are (2, 11) and (12, 1); (14, 1) stands in for the second.
constexpr const char* bridge = "from,to,cost,time,mode\nS,M,1,10,slow\nS,M,11,0,fast\nS,M,13,0,dear\nM,T,1,1,\n";

} // namespace

class OutagesTest : public QObject {
    Q_OBJECT

private slots:
    void whatCutsComesFirstAndThenTheLargestLoss() {
        const Problem problem = problemIn("a.csv", bridge);
        const Request request{routes("S", "T", {"cost", "time"})};
        const Result today = solve(problem, request.question);
        const OutageStudy arcs(problem, request, today, Owner::arcs);
        QCOMPARE(listing(arcs, rankedBy(arcs)), "M → T cuts, S → M (slow) 1, S → M (fast) 0.2, S → M (dear) unused");
        QCOMPARE(listing(arcs, rankedBy(arcs, {12, 1})),
                 "M → T cuts, S → M (fast) 0.2, S → M (slow) none, S → M (dear) unused");
        const OutageStudy nodes(problem, request, today, Owner::nodes);
        QCOMPARE(listing(nodes, rankedBy(nodes)), "M cuts, S terminal, T terminal");

        const std::stop_source stopped;
        stopped.request_stop();
        VERIFY_CONTAINS(listing(nodes, rankedBy(nodes, {}, stopped.get_token())), "M unknown");
    }

    void aNodesOwnDemandsAreLostAndTheOthersComparedAlone() {
        const Problem problem = readContents({{"a.csv", "from,to,cost\nA,H,1\nH,B,1\nA,B,6\n"},
                                              {"d.csv", "origin,destination,amount\nA,B,1\nH,B,3\n"}})
                                    .problem;
        const Request request{{.objectives = {"cost"}}};
        const Result today = solve(problem, request.question);
        const OutageStudy study(problem, request, today, Owner::nodes);
        const std::vector<Outage> outages = rankedBy(study);
        QCOMPARE(listing(study, outages), "B cuts, H 0.8, A none");
        QCOMPARE(outages[1].lostShare, 0.75);
        QCOMPARE(describe({outages[1].before, outages[1].after}), "(2) (6)");
    }

    void agreesWithSolvingWithoutEachArc() {
        int worsened = 0;
        for (unsigned seed = 0; seed < 80; ++seed) {
            Dice dice(seed);
            const bool isFlow = seed % 2 == 0;
            const Problem problem = isFlow ? randomNetwork(dice, {5, 14, 4, 1, 9, true}) : randomRoads(dice);
            const Request request{isFlow ? Question{.objectives = {"cost", "time"}} : routes("0", "1", {"a", "b"})};
            if (isFlow && !std::get<Network>(problem).forcesFlow())
                continue;
            const Result today = solve(problem, request.question);
            if (today.status != Status::complete)
                continue;
            const OutageStudy study(problem, request, today, Owner::arcs);
            for (const Outage& outage : rankedBy(study)) {
                Network network = std::get<Network>(problem);
                network.arcs[outage.item].enabled = false;
                if (isFlow &&
                    network.columns[network.findColumn("lower")].number(outage.item).value_or(Decimal{}).mantissa != 0)
                    continue; // without it, a flow may well be better
                const Points left = pointsOf(solve(network, request.question));
                QCOMPARE(outage.effect == Outage::Effect::cuts, left.empty());
                QCOMPARE(outage.effect > Outage::Effect::unknown, difference(left, pointsOf(today)).isEmpty());
                if (study.needsSolving(outage.item))
                    VERIFY_NONE(difference(outage.frontier.points, left), seed);
                worsened += outage.effect == Outage::Effect::worsens ? 1 : 0;
            }
        }
        QVERIFY(worsened > 50);
    }
};

QTEST_APPLESS_MAIN(OutagesTest)
#include "outages_test.moc"
