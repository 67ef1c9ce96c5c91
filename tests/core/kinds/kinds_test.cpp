#include "core/editing/guess.h"
#include "core/editing/network_editor.h"
#include "core/io/projects/project_file.h"
#include "core/io/results/result_reader.h"
#include "core/kinds/kinds.h"
#include "core/model/matching.h"
#include "core/solve.h"
#include "core/verify/verify.h"
#include "tests/support/problems.h"

#include <QTest>

#include <set>
#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A question of the kind, with several efficient solutions.
Project exampleOf(Kind kind) {
    const Problem grid = problemIn("a.csv", gridTable(5, 1));
    switch (kind) {
    case Kind::routes:
        return {grid, {routes("1", "25")}};
    case Kind::flow:
        return {grid, {{.from = "1", .to = "25", .amount = Decimal{3, 0}}}};
    case Kind::plan:
        return {problemIn("t.lp", "min z1: 3a + b + c\nmin z2: -a - 2b\nst\nb <= 3\n3a - b <= 6\nc >= 1")};
    case Kind::demands:
        return {readContents({{"a.csv", gridTable(5, 1)}, {"d.csv", "origin,destination,amount\n1,25,3\n5,21,2\n"}})
                    .problem};
    case Kind::backup:
        return {grid, {{.from = "1", .to = "25", .backup = Backup::link}}};
    }
    unreachable();
}

std::vector<double> denseAt(const Solutions& solutions, int point) {
    std::vector<double> values(solutions.itemCount());
    for (const Entry& entry : solutions.byItem({point}))
        values[entry.index] = entry.value;
    return values;
}

} // namespace

/// What every kind has to do.
class KindsTest : public QObject {
    Q_OBJECT

private slots:
    void eachIsSolvedSavedReadAndChecked() {
        std::set<std::string_view> names;
        for (const Kind kind : allKinds()) {
            QVERIFY(names.insert(traitsOf(kind).words().name).second);
            const Project example = exampleOf(kind);
            const Question& question = example.request.question;
            QCOMPARE(kindOf(example.problem, question), kind);
            const Result solved = solve(example.problem, question);
            QCOMPARE(solved.kind, kind);
            QVERIFY(solved.status == Status::complete && solved.frontier.pointCount() > 1);

            std::ostringstream json;
            writeResultJson(json, example.problem, solved);
            const ResultFile file({"r.json", json.str()});
            QCOMPARE(file.outline().kind, kind);
            const Result read = file.claims(example.problem, question);
            const Verdict verdict = verify(example.problem, question, read);
            QVERIFY(verdict.faults.empty() && verdict.unproved.empty());

            const auto before = solutionsOf(example.problem, solved);
            const auto after = solutionsOf(example.problem, read);
            const auto format = [](double value) { return std::to_string(value); };
            for (int point = 0; point < solved.frontier.pointCount(); ++point) {
                QCOMPARE(denseAt(*after, point), denseAt(*before, point));
                QVERIFY(!before->describe({point}, SIZE_MAX, format).empty());
                QCOMPARE(after->describe({point}, SIZE_MAX, format), before->describe({point}, SIZE_MAX, format));
            }
        }
    }

    void aReplayGivesEachSolutionAndAllThatChanges() {
        for (const Kind kind : allKinds()) {
            const Project example = exampleOf(kind);
            const Result solved = solve(example.problem, example.request.question);
            const auto solutions = solutionsOf(example.problem, solved);
            std::vector<double> followed(solutions->itemCount());
            std::set<int> right;
            solutions->replay([&](int point, const std::vector<double>& values, std::span<const int> changed) {
                for (const int item : changed)
                    followed[item] = values[item];
                const auto isAlike = [](double a, double b) { return std::abs(a) == std::abs(b); };
                if (point >= 0 && std::ranges::equal(followed, denseAt(*solutions, point), isAlike))
                    right.insert(point);
            });
            QCOMPARE(std::ssize(right), solved.frontier.pointCount());
        }
    }

    void savingOpeningAndEditingLeaveItsQuestionAlone() {
        for (const Kind kind : allKinds()) {
            Project example = exampleOf(kind);
            Question& question = example.request.question;
            const Question asked = question;
            QVERIFY(readContents({{"p.pscope", writeProject(example)}}).request.question == asked);
            Question completed = completeQuestion(example.problem, asked);
            completed.objectives = asked.objectives;
            QVERIFY(completed == asked);
            if (auto* network = std::get_if<Network>(&example.problem))
                NetworkEditor(*network, question).mendQuestion();
            QVERIFY(question == asked);
        }
    }

    void aMeasureThatItDoesNotAcceptIsRefused() {
        int refused = 0;
        for (const Kind kind : allKinds()) {
            const Project example = exampleOf(kind);
            const auto* network = std::get_if<Network>(&example.problem);
            if (!network)
                continue;
            const std::string column = network->columns.front().name;
            for (const std::string& spelling :
                 std::vector<std::string>{"hops", "flow", "fixed(" + column + ")", "bottleneck(" + column + ")"}) {
                Question question = example.request.question;
                question.objectives = {column, spelling};
                if (kindOf(example.problem, question) != kind ||
                    traitsOf(kind).accepts(findObjective(example.problem, spelling).value().measure))
                    continue;
                QVERIFY2(!complaintOf([&] { solve(example.problem, question); }).isEmpty(), spelling.c_str());
                ++refused;
            }
        }
        QVERIFY(refused >= 2);
    }

    void aStoreOfAnotherKindIsNotReadAsEmpty() {
        const Project example = exampleOf(Kind::routes);
        const Result solved = solve(example.problem, example.request.question);
        QVERIFY_THROWS_EXCEPTION(std::bad_any_cast, vectorAt(solved, {}));
    }
};

QTEST_APPLESS_MAIN(KindsTest)
#include "kinds_test.moc"
