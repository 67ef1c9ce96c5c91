#include "core/editing/guess.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class QuestionTest : public QObject {
    Q_OBJECT

private slots:
    void namesGoInAnyLetterCase() {
        const Problem problem = problemIn("a.csv", "from,to,Cost (€),Up\nŁódź,Köln,1,0.5\n");
        const Frontier frontier = solve(problem, routes("łÓdŹ", "KÖLN", {"MIN: cost (€)", " Product( up )"})).frontier;
        QCOMPARE(frontier.objectives[0].unit, std::string("€"));
        QCOMPARE(frontier.objectives[1].spelling(), std::string("max:product(Up)"));
        QCOMPARE(describe(pointsOf(frontier)), "(1, 0.5)");
    }

    void suggestsWhatWasMeant() {
        const Problem problem = problemIn("a.csv", "from,to,cost,time\nLyon,Paris,1,2\n");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("Lyon", "Pariss")); }), "did you mean “Paris”");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("Lyon", "Paris", {"cots"})); }), "did you mean “cost”");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("Lyon", "")); }), "both ends");
    }

    void aSharedLabelIsNotGuessedAt() {
        const Problem problem =
            readContents({{"a.csv", "from,to,cost\n1,2,1\n2,3,1\n"}, {"n.csv", "id,label\n1,Hub\n2,Hub\n3,Port\n"}})
                .problem;
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("Hub", "Port")); }), "by its id: 1, 2");
        QCOMPARE(describe(pointsOf(solve(problem, routes("2", "Port")))), "(1)");
        QCOMPARE(completeQuestion(problem, {}).from, std::string("1"));
    }

    void missingValuesFollowTheQuestion() {
        const Problem problem = problemIn("a.csv", "from,to,cost,time\na,b,,1\na,b,5,5\n");
        Question question = routes("a", "b");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, question); }), "a.csv:2: a → b has no value for cost");
        question.missing = {Missing::skip};
        QCOMPARE(describe(pointsOf(solve(problem, question))), "(5, 5)");
        question.missing = {Missing::fill, {7, 0}};
        QCOMPARE(describe(pointsOf(solve(problem, question))), "(5, 5) (7, 1)");
    }

    void unusableValuesAreRefusedAtTheirLine() {
        const auto complaint = [](const std::string& cell, const std::string& objective) {
            return complaintOf(
                [&] { solve(problemIn("a.csv", "from,to,v\na,b,1\na,b," + cell), routes("a", "b", {objective})); });
        };
        VERIFY_CONTAINS(complaint("cheap", "v"), "a.csv:3: the v of a → b is “cheap”");
        VERIFY_CONTAINS(complaint("1e20", "v"), "limit");
        VERIFY_CONTAINS(complaint("1.2", "product(v)"), "has 1.2");
        VERIFY_CONTAINS(complaint("1", "km"), "latitude");
    }

    void kilometresFollowGreatCircles() {
        const Problem problem =
            readContents({{"a.csv", "from,to\na,b\n"}, {"n.csv", "node,lat,lon\na,0,0\nb,0,90\n"}}).problem;
        VERIFY_NONE(difference(pointsOf(solve(problem, routes("a", "b", {"km", "hops"}))), {{10007.557221, 1}}),
                    "a quarter of the equator");
    }

    void guessesSomethingThatCanBeSolved() {
        const Problem problem =
            problemIn("a.csv", "from,to,id,capacity,uptime,cost\nb,c,1,5,0.9,3\na,b,2,5,0.8,4\nc,d,3,5,0.9,1\n");
        const Question question = completeQuestion(problem, {});
        QCOMPARE(question.from + question.to, std::string("ad"));
        QVERIFY(question.objectives == (std::vector<std::string>{"min:cost", "max:product(uptime)"}));
    }

    void aUsersPercentSignStaysText() {
        QCOMPARE(english(makeMessage(Code::note, {"f", 3}, Core::tr("%1 and %2"), "50%2", 1.5)),
                 std::string("f:3: 50%2 and 1.5"));
    }
};

QTEST_APPLESS_MAIN(QuestionTest)
#include "question_test.moc"
