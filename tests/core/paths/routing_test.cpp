#include "core/kinds/backup/route_pair.h"
#include "core/solve.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <set>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// `a` in tenths with the tolls of the nodes that are left, `b`, and the largest `b`.
struct Walk {
    std::set<int> arcs;
    std::set<int> left;
    int a = 0;
    int b = 0;
    int worst = 0;

    Walk followedBy(const Walk& other) const {
        return {{}, {}, a + other.a, b + other.b, std::max(worst, other.worst)};
    }
    std::vector<double> values(const std::string& second) const {
        return {a / 10.0, second == "b/3" ? b / 3.0 : worst};
    }
};

class Walker {
public:
    Walker(const Network& network, const Question& question) : network_(network), question_(question) {}

    std::vector<Walk> between(const std::string& from, const std::string& to) const {
        std::vector<Walk> found;
        extend({}, network_.nodeNamed(from), network_.nodeNamed(to), found);
        return found;
    }

private:
    void extend(Walk walk, int node, int target, std::vector<Walk>& found) const {
        if (node == target)
            return found.push_back(walk);
        if (!walk.left.insert(node).second || std::ranges::count(question_.avoid, network_.nodes[node].id) > 0)
            return;
        for (int index = 0; index < network_.arcCount(); ++index) {
            const Arc& arc = network_.arcs[index];
            if (arc.tail != node && (!question_.undirected || arc.head != node))
                continue;
            const double a =
                network_.columns[0].number(index)->toDouble() + network_.nodeColumns[0].number(node)->toDouble();
            const auto b = static_cast<int>(network_.columns[1].number(index)->toDouble());
            Walk longer{walk.arcs, walk.left, walk.a + static_cast<int>(std::lround(10 * a)), walk.b + b,
                        std::max(walk.worst, b)};
            longer.arcs.insert(index);
            extend(longer, arc.otherEnd(node), target, found);
        }
    }

    const Network& network_;
    const Question& question_;
};

Network tollRoads(Dice& dice) {
    Network network = randomRoads(dice);
    Column& tolls = network.nodeColumns.emplace_back("a");
    for (int node = 0; node < network.nodeCount(); ++node)
        tolls.setNumber(node, {dice.oneIn(3) ? dice.between(1, 9) : 0, -1});
    return network;
}

Question randomRouting(Dice& dice, const Network& network) {
    Question question = routes("0", "1", {"a", dice.oneIn(3) ? "worst(b)" : "b/3"});
    question.undirected = dice.oneIn(3) && network.arcCount() < 18;
    if (network.nodeCount() > 4 && dice.oneIn(2))
        question.avoid = {network.nodes.back().id};
    return question;
}

bool share(const std::set<int>& some, const std::set<int>& others, int except = -1) {
    return std::ranges::any_of(some, [&](int item) { return item != except && others.contains(item); });
}

} // namespace

class RoutingTest : public QObject {
    Q_OBJECT

private slots:
    void waypointsAndAvoidedNodesAgreeWithEnumeration() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < seedsFor(300); ++seed) {
            Dice dice(seed);
            const Problem problem = tollRoads(dice);
            const auto& network = std::get<Network>(problem);
            Question question = randomRouting(dice, network);
            for (int count = dice.between(0, 2); count > 0; --count)
                question.via.push_back(network.nodes[dice.between(0, std::max(network.nodeCount() - 2, 1))].id);
            std::vector<std::string> stops = question.via;
            stops.push_back(question.to);
            std::vector<Walk> sofar(1);
            std::string at = question.from;
            for (const std::string& stop : stops) {
                std::map<std::array<int, 3>, Walk> distinct;
                for (const Walk& leg : Walker(network, question).between(std::exchange(at, stop), stop))
                    for (const Walk& before : sofar) {
                        const Walk whole = before.followedBy(leg);
                        distinct[{whole.a, whole.b, whole.worst}] = whole;
                    }
                sofar.clear();
                for (const auto& [figures, walk] : distinct)
                    sofar.push_back(walk);
            }
            Points reached(sofar.size());
            std::ranges::transform(sofar, reached.begin(),
                                   [&](const Walk& walk) { return walk.values(question.objectives[1]); });
            const Result found = solve(problem, question);
            VERIFY_NONE(difference(pointsOf(found), nonDominated(reached)), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            tradeOffs += found.frontier.pointCount() > 1 && !question.via.empty() ? 1 : 0;
        }
        QVERIFY(tradeOffs > 30);
    }

    void backupsAgreeWithTryingEveryPair() {
        int tradeOffs = 0;
        for (unsigned seed = 0; seed < seedsFor(200); ++seed) {
            Dice dice(seed);
            const Problem problem = tollRoads(dice);
            const auto& network = std::get<Network>(problem);
            Question question = randomRouting(dice, network);
            question.backup = seed % 2 == 0 ? Backup::link : Backup::node;
            const std::vector<Walk> walks = Walker(network, question).between("0", "1");
            Points reached;
            for (const Walk& one : walks)
                for (const Walk& other : std::span(walks.data(), &one))
                    if (!share(one.arcs, other.arcs) &&
                        (question.backup == Backup::link || !share(one.left, other.left, network.nodeNamed("0"))))
                        reached.push_back(one.followedBy(other).values(question.objectives[1]));
            const Result found = solve(problem, question);
            VERIFY_NONE(difference(pointsOf(found), nonDominated(reached)), seed);
            VERIFY_NONE(lapseOfVerify(problem, question, found), seed);
            for (int point = 0; point < found.frontier.pointCount(); ++point) {
                const RoutePair pair = RoutePair::at(network, found, {point});
                QVERIFY(pair.values[0][0] <= pair.values[1][0]);
                QCOMPARE(pair.values[0][0] + pair.values[1][0], found.frontier.points[point].values[0]);
            }
            tradeOffs += found.frontier.pointCount() > 1 ? 1 : 0;
        }
        QVERIFY(tradeOffs > 30);
    }

    void whatAllRoutesNeedIsNamed() {
        const Problem bowTie = problemIn("a.csv", "from,to,cost\nS,M,1\nS,M,2\nM,T,1\nM,T,3\nT,U,1\n");
        const auto answerFor = [&](const std::string& to, Backup backup) {
            const Result result = solve(bowTie, {.from = "S", .to = to, .objectives = {"cost"}, .backup = backup});
            return result.status == Status::infeasible ? english(result.messages.back()).c_str()
                                                       : describe(pointsOf(result));
        };
        QCOMPARE(answerFor("T", Backup::link), "(7)");
        VERIFY_CONTAINS(answerFor("T", Backup::node), "uses M, so none has a backup");
        VERIFY_CONTAINS(answerFor("U", Backup::link), "uses T → U");
    }

    void contradictionsAreRefused() {
        const Problem grid = problemIn("a.csv", gridTable(3, 1));
        const auto complaintFor = [&](const Question& question) { return complaintOf([&] { solve(grid, question); }); };
        VERIFY_CONTAINS(complaintFor({.from = "1", .to = "9", .via = {"5"}, .avoid = {"5"}}),
                        "both visited and avoided");
        VERIFY_CONTAINS(complaintFor({.from = "1", .to = "9", .via = {"5"}, .backup = Backup::link}),
                        "only a single route");
        VERIFY_CONTAINS(complaintFor({.from = "1", .to = "9", .avoid = {"Lyon"}}), "Lyon");
    }

    void aRouteThatSkipsItsWaypointIsRefuted() {
        const Problem grid = problemIn("a.csv", gridTable(3, 1));
        const Result through = solve(grid, {.from = "1", .to = "9", .via = {"3"}});
        QVERIFY(!faultFoundIn(grid, through, {.from = "1", .to = "9", .via = {"7"}}).isEmpty());
        QVERIFY(!faultFoundIn(grid, through, {.from = "1", .to = "9", .avoid = {"3"}}).isEmpty());
    }
};

QTEST_APPLESS_MAIN(RoutingTest)
#include "routing_test.moc"
