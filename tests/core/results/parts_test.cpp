#include "core/question/fingerprint.h"
#include "core/results/merger.h"
#include "core/results/stored_answer.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

std::string resultOf(const Problem& problem, const Question& question, const Settings& settings = {}) {
    std::ostringstream json;
    writeResultJson(json, problem, solve(problem, question, settings),
                    Origin{{question, settings}, fingerprintOf(problem, question)});
    return json.str();
}

std::string resultOfPart(const Problem& problem, const Question& question, int index, int count,
                         Settings settings = {}) {
    settings.part = {index, count};
    return resultOf(problem, question, settings);
}

/// Reading the merger back checks each of its solutions.
QString againstOneRun(const Problem& problem, const Question& question, int count, int* points = nullptr,
                      const Settings& settings = {}) {
    Merger merger;
    for (int index = count; index >= 1; --index)
        merger.add("part.json", resultOfPart(problem, question, index, count, settings));
    const Result merged = storedAnswer(merger.asResult(), problem, {question});
    const Result single = solve(problem, question, settings);
    if (points)
        *points += single.frontier.pointCount();
    QString differs = difference(merged, single, 1e-7);
    for (int point = 0; differs.isEmpty() && point < single.frontier.pointCount(); ++point)
        if (merged.frontier.points[point].solutionCount != single.frontier.points[point].solutionCount ||
            merged.frontier.points[point].lambda.has_value() != single.frontier.points[point].lambda.has_value())
            return QString("point %1 has other solutions or weights").arg(point + 1);
    return differs;
}

Merger mergerOf(const std::vector<std::string>& texts) {
    Merger merger;
    for (const std::string& text : texts)
        merger.add("r" + std::to_string(&text - texts.data() + 1) + ".json", text);
    return merger;
}

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void routesMergeToTheSingleRun() {
        const std::vector<std::vector<std::string>> choices{
            {"a", "b"},       {"a", "product(p)"}, {"product(p)", "b"},   {"bottleneck(w)", "a"},
            {"shifted", "b"}, {"a", "huge"},       {"b", "bottleneck(w)"}};
        int points = 0;
        for (unsigned seed = 0; seed < 700; ++seed) {
            Dice dice(seed);
            Question question = routes("0", "1", choices[seed % choices.size()]);
            question.allSolutions = dice.oneIn(3);
            const Network network = randomRoads(dice);
            VERIFY_NONE(againstOneRun(network, question, dice.between(1, 6), &points), seed);
        }
        QVERIFY(points > 700);
    }

    void routesInBandsMergeToo() {
        for (const int count : {2, 3, 7, 40}) {
            VERIFY_NONE(againstOneRun(networkIn("g.csv", gridTable(35, count)), routes("1", "1225"), count), count);
            VERIFY_NONE(againstOneRun(networkIn("e.csv", endlessTable(14)), routes("1", "196"), count), count);
        }
    }

    void integerProgramsMergeWithEveryMethod() {
        constexpr std::array names{"auto", "epsilon", "branch-and-bound", "branch-and-cut", "cut-and-branch"};
        int points = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            Program program =
                seed % 2 == 0 ? randomKnapsacks(dice, 11, dice.oneIn(2) ? 3 : 40) : randomProgram(dice, 5, 3, true);
            for (Variable& variable : program.variables)
                variable.integer = true;
            const bool mixed = seed % 8 == 1;
            if (mixed) {
                program.variables[0].integer = false;
                std::erase_if(program.objectives[dice.between(0, 1)].terms,
                              [](const Term& term) { return term.variable == 0; });
            }
            const Question question{.allSolutions = !mixed && dice.oneIn(3)};
            VERIFY_NONE(
                againstOneRun(program, question, dice.between(2, 7), &points, {.method = names[seed % names.size()]}),
                seed);
        }
        QVERIFY(points > 1000);
    }

    void wholeFlowsAndChargesMerge() {
        int points = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {5, 10, 4, 0, 9, false});
            addRandomColumn(dice, network, "up", 6, 10, -1);
            const Question question{.objectives = {"cost", std::array{"time", "fixed(time)", "product(up)"}[seed % 3]},

                                    .whole = true};
            VERIFY_NONE(againstOneRun(network, question, dice.between(2, 5), &points,
                                      {.method = seed % 2 == 0 ? "auto" : "branch-and-bound"}),
                        seed);
        }
        QVERIFY(points > 150);
    }

    void aPartDoesOnlySomeOfTheWorkAndNeverClaimsTheWhole() {
        Dice dice(5);
        const std::array<std::pair<Problem, Request>, 2> cases{
            {{networkIn("e.csv", endlessTable(30)), {routes("1", "900")}},
             {randomKnapsacks(dice, 40, 100), {{}, {.threads = 1}}}}};
        for (auto [problem, request] : cases) {
            const Stats whole = solve(problem, request.question, request.settings).stats;
            request.settings.part = {2, 8};
            const Result one = solve(problem, request.question, request.settings);
            QCOMPARE(one.status, Status::partial);
            QVERIFY(one.coverage->isComplete && one.frontier.pointCount() > 0);
            QVERIFY(2 * (one.stats.labels + one.stats.nodes) < whole.labels + whole.nodes);
        }
    }

    void isCompleteOnlyWithEveryPartComplete() {
        const Settings hurried{.timeLimit = 0};
        const std::string second = part(2);
        const Merger merger = mergerOf(
            {part(1), second.substr(0, second.size() / 2), "", resultOfPart(grid_, question_, 3, 6, hurried), part(5)});
        QCOMPARE(merger.notes.size(), 2U);
        QCOMPARE(merger.merged().result.status, Status::partial);
        VERIFY_CONTAINS(QString::fromStdString(english(merger.merged().result.messages.at(0))), ": 2-4,6");
        VERIFY_CONTAINS(
            QString::fromStdString(english(storedAnswer(merger.asResult(), grid_, {question_}).messages.at(0))),
            ": 2-4,6");
        const Merger again = mergerOf({part(1), resultOfPart(grid_, question_, 3, 6, hurried), part(3), second, part(4),
                                       part(5), part(6), resultOfPart(grid_, question_, 6, 6, hurried), part(1)});
        VERIFY_NONE(difference(storedAnswer(again.asResult(), grid_, {question_}), solve(grid_, question_), 0),
                    "again");
    }

    void refusesPartsThatDoNotFit() {
        const auto complaint = [&](const std::string& other) {
            return complaintOf([&] { mergerOf({part(1), other}); });
        };
        VERIFY_CONTAINS(complaint(resultOfPart(networkIn("g.csv", gridTable(8, 2)), question_, 2, 6)),
                        "r2.json: this is a part of another problem or question than r1.json");
        VERIFY_CONTAINS(complaint(resultOfPart(grid_, routes("2", "64"), 2, 6)), "another problem or question");
        VERIFY_CONTAINS(complaint(resultOfPart(grid_, question_, 2, 5)), "one of 5 parts, but r1.json is one of 6");
        VERIFY_CONTAINS(complaint(resultOf(grid_, question_)), "not a part");
        VERIFY_CONTAINS(complaint("from,to\n"), "r2.json:1: the JSON is broken");
        const auto changed = [&](const char* from, const char* to) {
            return QByteArray::fromStdString(part(2)).replace(from, to).toStdString();
        };
        VERIFY_CONTAINS(complaint(changed("\"span\": [0", "\"span\": [1")), "cut at other places");
        VERIFY_CONTAINS(complaint(changed("\"index\": 2", "\"index\": 7")), "no part 7 of 6");
        VERIFY_CONTAINS(complaintOf([] { mergerOf({""}).merged(); }), "no part to merge");
    }

    void theKindIsReadAndNotGuessed() {
        const auto renamed = [](const std::string& text, const char* from, const char* to) {
            return QByteArray::fromStdString(text).replace(from, to).toStdString();
        };
        QCOMPARE(mergerOf({renamed(part(1), "\"method\": \"labels", "\"method\": \"later")}).merged().result.kind,
                 Kind::routes);
        VERIFY_CONTAINS(complaintOf([&] { mergerOf({renamed(part(1), "\"routes\"", "\"tours\"")}); }),
                        "r1.json:3: “kind” should be one of routes, flow, plan");

        Question flow = routes("1", "2", {"cost", "fixed(time)"});
        flow.amount = Decimal{1, 0};
        const Network small = networkIn("g.csv", gridTable(2, 1));
        const Program knapsack = programIn("a.lp", "max a: x\nmax b: y\nst\nx + y <= 1\nbinary\nx y");
        for (const auto& [text, kind] : {std::pair{part(1), Kind::routes},
                                         {resultOfPart(small, flow, 1, 2), Kind::flow},
                                         {resultOfPart(knapsack, {}, 1, 2), Kind::plan}}) {
            QCOMPARE(mergerOf({text}).merged().result.kind, kind);
            // As release 0.1 wrote it.
            QCOMPARE(mergerOf({renamed(text, "\"kind\"", "\"other\"")}).merged().result.kind, kind);
        }
    }

    void refusesWhatCannotBeCut() {
        VERIFY_CONTAINS(complaintOf([&] { resultOfPart(grid_, question_, 0, 3); }), "no part 0 of 3");
        VERIFY_CONTAINS(complaintOf([&] {
                            resultOfPart(grid_, routes("1", "64", {"cost", "time", "hops"}), 1, 3);
                        }),
                        "two objectives");
        VERIFY_CONTAINS(
            complaintOf([&] { resultOfPart(programIn("a.lp", "min a: x\nmax b: x\nst\nx <= 1"), {}, 1, 2); }),
            "only routes and integer problems");
    }

    void fingerprintsFollowTheMeaningAndNeverChange() {
        const auto ofTable = [](const std::string& table) {
            return fingerprintOf(networkIn("a.csv", table), routes("s", "t", {"a", "b"}));
        };
        const auto ofText = [](const std::string& text) { return fingerprintOf(programIn("a.lp", text), {}); };
        const std::string table = ofTable("from,to,a,b\ns,t,1.5,20\ns,t,3,0\n");
        QCOMPARE(table, "8ea523ad63d2dcf9");
        QCOMPARE(ofTable("to,from,b,note,a\nt,s,2e1,x,1.50\nt,s,0.0,y,3\n"), table);
        QVERIFY(ofTable("from,to,a,b\ns,t,1.5,21\ns,t,3,0\n") != table);
        QVERIFY(ofTable("from,to,a,b\ns,t,3,0\ns,t,1.5,20\n") != table);
        const std::string program = ofText("min a: x + 2 y\nmax b: y\nst\nx + y <= 4\ny <= 3 + x");
        QCOMPARE(program, "dd923690f8635fcf");
        QCOMPARE(ofText("min a: 2 y + x\nmax b: y\nst\ny - x <= 3\ny + x <= 4"), program);
        QVERIFY(ofText("min a: 2 x + y\nmax b: y\nst\nx + y <= 4\ny <= 3 + x") != program);
    }

    void storedAnswersAreWhatWasSolved() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            const Problem program = randomProgram(dice, 4, 3, dice.oneIn(2));
            const Result stored = storedAnswer(ResultFile({"r.json", resultOf(program, {})}), program, {});
            VERIFY_NONE(difference(stored, solve(program, {}), 1e-12), seed);
        }
    }

    void aStoredAnswerIsNotBelievedBlindly() {
        const auto complaint = [&](const std::string& text, const Network& network) {
            const ResultFile result({"r.json", text});
            return complaintOf([&] { storedAnswer(result, network, requestOf(result, {})); });
        };
        const std::string result = resultOf(grid_, question_);
        QCOMPARE(complaint(result, grid_), "");
        VERIFY_CONTAINS(complaint(result, networkIn("g.csv", gridTable(8, 2))), "the problem has changed");
        VERIFY_CONTAINS(
            complaint(QByteArray::fromStdString(result).replace("\"values\": [", "\"values\": [1").toStdString(),
                      grid_),
            "but its solution has");

        QCOMPARE(complaint(resultOf(grid_, question_, {.keepSolutions = false}), grid_), "");

        Result solved = solve(grid_, question_);
        const auto withoutOrigin = [&] {
            std::ostringstream json;
            writeResultJson(json, grid_, solved);
            return json.str();
        };
        QCOMPARE(complaint(withoutOrigin(), grid_), "");
        solved.frontier.points.pop_back();
        VERIFY_CONTAINS(complaint(withoutOrigin(), grid_), "something is missing");
    }

private:
    std::string part(int index) const { return resultOfPart(grid_, question_, index, 6); }

    const Network grid_ = networkIn("g.csv", gridTable(8, 1));
    const Question question_ = routes("1", "64");
};

QTEST_APPLESS_MAIN(PartsTest)
#include "parts_test.moc"
