#include "core/methods/method_table.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void aNamedMethodRunsOrIsRefused() {
        const Problem problem = problemIn("a.csv", "from,to,cost,time\na,b,1,2\n");
        for (const Method& method : methods()) {
            for (const Kind kind : {Kind::routes, Kind::flow}) {
                Question question = routes("a", "b");
                const Settings settings{.method = std::string(method.name)};
                question.amount = kind == Kind::flow ? std::optional(Decimal{1, 0}) : std::nullopt;
                if (method.accepts({kind}))
                    QCOMPARE(solve(problem, question, settings).method, settings.method);
                else
                    VERIFY_CONTAINS(complaintOf([&] { solve(problem, question, settings); }), "does not answer");
            }
        }
    }

    void aStopKeepsTheBeginningOfTheFrontier() {
        std::string table = "from,to,capacity,cost,time\n";
        Dice dice(1);
        for (int arc = 0; arc < 3000; ++arc)
            table += QString("%1,%2,%3,%4,%5\n")
                         .arg(arc % 60)
                         .arg(arc % 60 + 1)
                         .arg(dice.between(1, 9))
                         .arg(dice.between(1, 9999))
                         .arg(dice.between(1, 9999))
                         .toStdString();
        const Problem problem = problemIn("a.csv", table);
        for (const Method& method : methods()) {
            if (!method.accepts({Kind::routes}) && (!method.accepts({Kind::flow}) || method.name == "weight-space"))
                continue;
            Question question = routes("0", "60");
            const Settings settings{.method = std::string(method.name)};
            question.amount = method.accepts({Kind::flow}) ? std::optional(Decimal{20, 0}) : std::nullopt;
            std::stop_source stop;
            const Result part = solve(
                problem, question, settings,
                [&](const Result& soFar, std::optional<double>) {
                    if (!soFar.frontier.points.empty())
                        stop.request_stop();
                },
                stop.get_token());
            QCOMPARE(part.status, Status::partial);
            QCOMPARE(part.messages.back().code, Code::stopped);
            Points whole = pointsOf(solve(problem, question, settings));
            QVERIFY(!part.frontier.points.empty() && part.frontier.points.size() < whole.size());
            whole.resize(part.frontier.points.size());
            VERIFY_NONE(difference(pointsOf(part), whole), method.name.data());
            QVERIFY2(!part.frontier.points.back().lambda, "the last range would depend on points not yet found");
        }
    }

    void theTimeLimitStopsARun() {

        const Result result = solve(problemIn("a.csv", gridTable(10, 1)), routes("1", "100"), {.timeLimit = 0});
        QCOMPARE(result.status, Status::partial);
        VERIFY_CONTAINS(QString::fromStdString(english(result.messages.back())), "time limit");
    }

    void aMethodForTwoObjectivesRefusesThree() {
        VERIFY_CONTAINS(
            complaintOf([] { solve(problemIn("a.lp", "min a: x\nmin b: y\nmin c: z"), {}, {.method = "dichotomy"}); }),
            "use auto or simplex, weight-space");
    }
};

QTEST_APPLESS_MAIN(SolveTest)

#include "solve_test.moc"
