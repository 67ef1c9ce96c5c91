#include "tests/support/exploding_table.h"
#include "tests/support/problems.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>
#include <paretoscope/paretoscope.h>

#include <cmath>
#include <fstream>
#include <future>
#include <sstream>

using namespace paretoscope::api;
using paretoscope::testing::endlessTable;
using paretoscope::testing::explodingTable;
using paretoscope::testing::Points;
using paretoscope::testing::writeFile;

namespace {

using Names = std::vector<std::string>;

constexpr const char* twoWays = "from,to,cost (€),time,capacity\na,b,1,4,2\nb,c,1,4,2\na,c,5,1,2\n";

Problem example(const std::string& name) {
    return Problem::fromFiles({EXAMPLES "/" + name + ".pscope"});
}

Points valuesOf(const Result& result) {
    Points values;
    for (const Point& point : result.points)
        values.push_back(point.values);
    return values;
}

Error errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error;
    }
    return Error("nothing went wrong");
}

QString complaintOf(const std::function<void()>& work) {
    return errorOf(work).what();
}

} // namespace

class ApiTest : public QObject {
    Q_OBJECT

private slots:
    void theVersionIsTheProjects() { QCOMPARE(version(), std::string(VERSION)); }

    void aMixedFrontierHasSegmentsAndMayBeApproximate() {
        const Problem problem = example("16-warehouses");
        const Result exact = problem.solve({.variables = {"open*"}});
        QCOMPARE(exact.segments.size(), 4U);
        QVERIFY(!exact.continuous && !exact.gap && std::ranges::any_of(exact.points, &Point::open));
        QCOMPARE(exact.points[0].solutions.at(0).variables.size(), 4U);
        const Result few = problem.solve({.points = 2, .engine = Engine::glpk});
        QCOMPARE(few.status, Status::approximate);
        QVERIFY(few.gap > 0 && few.engine == "glpk");
        QCOMPARE(problem.solve({.lexicographic = true}).points.size(), 1U);
    }

    void aProjectAnswersItsSavedQuestion() {
        const Result result = example("01-five-towns").solve();
        QCOMPARE(result.status, Status::complete);
        QCOMPARE(result.method, std::string("labels"));
        QVERIFY(!result.continuous);
        QCOMPARE(valuesOf(result), (Points{{5, 14}, {6, 12}, {8, 7}, {12, 4}}));
        QCOMPARE(result.objectives[0].unit, std::string("€"));
        QVERIFY2(!result.points[1].lambda, "no weighting finds it");
        QCOMPARE(result.points[0].lambda->low, 0.7);
        QCOMPARE(result.points[0].lambda->high, 1.0);
        QVERIFY(result.points[1].proven);
        QCOMPARE(result.points[3].solutions.at(0).nodes, (Names{"Home", "Ford", "Port"}));
        QCOMPARE(result.points[3].solutions.at(0).arcs, (std::vector{2, 6}));
    }

    void whatIsAskedReplacesWhatIsSaved() {
        const Problem problem = example("01-five-towns");
        QCOMPARE(valuesOf(problem.solve({.to = "Ford"})), (Points{{3, 7}, {5, 2}}));
        QCOMPARE(valuesOf(problem.solve({.from = "Pass", .objectives = {"time", "hops"}})), (Points{{2, 1}}));
    }

    void aSavedSwitchOrMethodCanBePutBack() {
        const Problem problem = Problem::fromText("a.pscope", R"({"format": "paretoscope-project", "version": 1,
            "question": {"relax": true, "method": "dichotomy"},
            "program": {"text": ["max a: x", "min b: x", "st", "2 x <= 5", "general", "x"]}})");
        QCOMPARE(problem.solve().method, std::string("dichotomy"));
        QCOMPARE(valuesOf(problem.solve()), (Points{{2.5, 2.5}, {0, 0}}));
        QCOMPARE(valuesOf(problem.solve({.method = "auto", .relax = false})), (Points{{2, 2}, {1, 1}, {0, 0}}));
    }

    void aProgramGivesAllItsVariablesInItsOwnSigns() {
        const Result result = example("06-workshop").solve();
        QVERIFY(result.continuous);
        QCOMPARE(result.objectives[0].name, std::string("profit"));
        QCOMPARE(result.objectives[0].sense, Sense::maximise);
        QCOMPARE(result.objectives[1].sense, Sense::minimise);
        QCOMPARE(valuesOf(result), (Points{{2100, 315}, {1800, 240}, {800, 60}, {0, 0}}));
        const std::vector<Variable> plan = result.points[2].solutions.at(0).variables;
        QCOMPARE(plan.size(), 2U);
        QVERIFY(plan[0].name == "tables" && plan[0].value == 0);
        QVERIFY(plan[1].name == "chairs" && plan[1].value == 20);
    }

    void aFlowListsTheArcsInUse() {
        const Problem problem = Problem::fromText("a.csv", twoWays);
        const Result result = problem.solve({.from = "a", .to = "c", .amount = 0.5});
        QCOMPARE(valuesOf(result), (Points{{1, 4}, {2.5, 0.5}}));
        const std::vector<Flow> flows = result.points[1].solutions.at(0).flows;
        QCOMPARE(flows.size(), 1U);
        QVERIFY(flows[0].arc == 3 && flows[0].from == "a" && flows[0].to == "c" && flows[0].amount == 0.5);

        const Result back = problem.solve({.from = "c", .to = "a", .amount = 2, .undirected = true, .whole = true});
        QCOMPARE(valuesOf(back), (Points{{4, 16}, {7, 9}, {10, 2}}));
        QCOMPARE(back.points[2].solutions.at(0).flows.at(0).amount, -2.0);
    }

    void aPointMayHaveSeveralSolutionsOrNone() {
        const Problem problem = Problem::fromText("a.csv", "from,to,cost,time\na,b,1,2\na,b,1,2\n");
        const Solutions all = problem.solve({.from = "a", .to = "b", .allSolutions = true}).points.at(0).solutions;
        QCOMPARE(all.size(), 2U);
        QCOMPARE(all.at(0).arcs.at(0) + all.at(1).arcs.at(0), 3);
        VERIFY_CONTAINS(complaintOf([&] { all.at(2); }), "the point has 2");
        QCOMPARE(problem.solve({.from = "a", .to = "b", .keepSolutions = false}).points.at(0).solutions.size(), 0U);
        QCOMPARE(Point().solutions.size(), 0U);
    }

    void missingValuesAreRefusedSkippedOrFilled() {
        const Problem problem = Problem::fromText("a.csv", "from,to,cost,time\na,b,5,5\na,b,1,\n");
        QCOMPARE(errorOf([&] { problem.solve({.from = "a", .to = "b"}); }).line(), 3);
        QCOMPARE(valuesOf(problem.solve({.from = "a", .to = "b", .skipMissing = true})), (Points{{5, 5}}));
        QCOMPARE(valuesOf(problem.solve({.from = "a", .to = "b", .missingValue = 9})), (Points{{1, 9}, {5, 5}}));
    }

    void severalFilesOrTextsMakeOneNetwork() {
        const std::string nodes = "node,supply\na,1\nc,-1\n";
        const Points expected{{2, 8}, {5, 1}};
        QCOMPARE(valuesOf(Problem::fromTexts({{"nodes.csv", nodes}, {"arcs.csv", twoWays}}).solve()), expected);
        const QTemporaryDir folder;
        writeFile(folder.filePath("nodes.csv"), nodes);
        writeFile(folder.filePath("arcs.csv"), twoWays);
        const std::string path = folder.path().toStdString();
        QCOMPARE(valuesOf(Problem::fromFiles({path + "/arcs.csv", path + "/nodes.csv"}).solve()), expected);
    }

    void anAmbiguousNumberIsSettledByAnOption() {
        const auto read = [](DecimalMark mark) {
            return valuesOf(
                Problem::fromText("a.tsv", "from\tto\tcost\na\tb\t1,200\n", {mark}).solve({.from = "a", .to = "b"}));
        };
        QCOMPARE(errorOf([&] { read(DecimalMark::detect); }).line(), 2);
        QCOMPARE(read(DecimalMark::point), Points{{1200}});
        QCOMPARE(read(DecimalMark::comma), Points{{1.2}});
    }

    void theReadersNotesAreKept() {
        const std::vector<Message> notes = Problem::fromText("old.csv", "from,to,cost\nK\xF6ln,b,1\n").notes();
        QCOMPARE(notes.size(), 1U);
        QCOMPARE(notes[0].file, std::string("old.csv"));
        VERIFY_CONTAINS(QString::fromStdString(notes[0].text), "1252");
        QVERIFY(!notes[0].isWarning);
        QVERIFY(Problem::fromText("w.lp", "min a: x\nst\nx >= -5").notes().at(0).isWarning);
    }

    void noAnswerIsAResultWithAReason() {
        const Result stuck = Problem::fromText("a.csv", twoWays).solve({.from = "c", .to = "a"});
        QCOMPARE(stuck.status, Status::infeasible);
        QVERIFY(stuck.points.empty() && !stuck.messages.empty());
        QCOMPARE(Problem::fromText("a.lp", "max a: x\nmax b: x").solve().status, Status::unbounded);
    }

    void anEndlessFrontierHasARay() {
        const Result result = Problem::fromText("a.lp", "max a: x\nmin b: x").solve();
        QCOMPARE(valuesOf(result), (Points{{0, 0}}));
        QCOMPARE(result.rays, (Points{{1, 1}}));
    }

    void aTimeLimitOrAStopGivesAPartialResult() {
        const Problem problem = Problem::fromText("a.csv", endlessTable());
        const Result late = problem.solve({.from = "1", .to = "22500", .timeLimit = 0.05});
        QCOMPARE(late.status, Status::partial);
        VERIFY_CONTAINS(QString::fromStdString(late.messages.back().text), "time limit");

        std::stop_source stop;
        auto running = std::async(std::launch::async, [&] {
            return problem.solve({.from = "1", .to = "22500", .threads = 2, .stop = stop.get_token()});
        });
        stop.request_stop();
        VERIFY_CONTAINS(QString::fromStdString(running.get().messages.back().text), "on request");
    }

    void aMemoryLimitGivesAPartialResult() {
        const Problem problem = Problem::fromText("a.csv", paretoscope::testing::explodingTable());
        const Result full = problem.solve({.from = "n0", .to = "n40", .memoryLimit = 20 << 20});
        QVERIFY(full.status == Status::partial && !full.points.empty());
        VERIFY_CONTAINS(QString::fromStdString(full.messages.back().text), "limit of 20 MB");
        VERIFY_CONTAINS(complaintOf([&] { problem.solve({.memoryLimit = 500}); }), "in bytes");
    }

    void threadsShareAProblem() {
        const Problem problem = example("10-portfolio");
        auto other = std::async(std::launch::async, [&] { return problem.solve({.method = "epsilon"}); });
        const Points points = valuesOf(problem.solve({.method = "epsilon"}));
        QVERIFY(points.size() > 2);
        QCOMPARE(valuesOf(other.get()), points);
    }

    void theJsonIsTheCommandLines() {
        const Result result = example("01-five-towns").solve();
        const QJsonObject json = QJsonDocument::fromJson(result.json().c_str()).object();
        QCOMPARE(json["format"].toString(), "paretoscope-result");
        QCOMPARE(json["points"][3]["solutions"][0]["nodes"].toArray(), (QJsonArray{"Home", "Ford", "Port"}));
        std::ofstream closed;
        VERIFY_CONTAINS(complaintOf([&] { result.writeJson(closed); }), "cannot write");
    }

    void sitesDemandsAndBackupsComeWithTheirParts() {
        QCOMPARE(example("21-depot-choice").solve().points[0].solutions.at(0).open, Names({"Zaragoza", "Córdoba"}));
        const Problem shared = Problem::fromTexts({{"a.csv", twoWays}, {"d.csv", "origin,destination,amount\na,c,3\n"}},
                                                  {.demands = "d.csv"});
        const Solution cheapest = shared.solve().points[0].solutions.at(0);
        QCOMPARE(cheapest.paths.size(), 2);
        QCOMPARE(cheapest.paths[0].nodes, Names({"a", "b", "c"}));
        QCOMPARE(cheapest.paths[0].amount, 2);
        const Problem roads = Problem::fromText("a.csv", twoWays);
        QCOMPARE(roads.solve({.from = "a", .to = "c", .backup = Backup::node}).points[0].solutions.at(0).paths[1].arcs,
                 std::vector{3});
        QCOMPARE(valuesOf(roads.solve({.from = "a", .to = "c", .via = {"b"}})), Points({{2, 8}}));
        QCOMPARE(valuesOf(roads.solve({.from = "a", .to = "c", .avoid = {"b"}})), Points({{5, 1}}));
    }

    void aProgramIsBuiltInMemory() {
        ProgramData program{
            .variables = {{.name = "x", .upper = 4}, {.integer = true}},
            .rows = {{.terms = {{0, 0.5}, {1, 1}, {0, 0.5}}, .upper = 5.5}},
            .objectives = {{"gain", Sense::maximise, {{0, 3}, {1, 2}}, 1}, {.terms = {{0, 1}, {1, 1}}}}};
        const Result result = Problem::fromProgram(program).solve({.lexicographic = true});
        QCOMPARE(valuesOf(result), (Points{{15.5, 5.5}}));
        QCOMPARE(result.items(), (Names{"x", "x2"}));
        QVERIFY(result.points[0].solutions.nonZeros(0) ==
                (std::vector<std::pair<std::size_t, double>>{{0, 3.5}, {1, 2}}));
        const Result listed = Problem::fromProgram(program).solve({.lexicographic = true, .variables = {"x2"}});
        QVERIFY(listed.items() == Names{"x2"} && listed.points[0].solutions.nonZeros(0)[0].first == 0);

        program.rows[0].terms.push_back({2, 1});
        VERIFY_CONTAINS(complaintOf([&] { Problem::fromProgram(program); }),
                        "r1 has a term for the variable with index 2");
        program.rows[0].terms.back() = {1, NAN};
        VERIFY_CONTAINS(complaintOf([&] { Problem::fromProgram(program); }), "r1 has a value that is not a number");
        program.variables[1].name = "x";
        VERIFY_CONTAINS(complaintOf([&] { Problem::fromProgram(program); }), "given twice");
    }

    void aNetworkIsBuiltInMemory() {
        NetworkData network{
            .nodes = {{"a", 3}, {"c", -3}},
            .arcs = {{"a", "b"}, {"b", "c"}, {"a", "c"}},
            .arcAttributes = {{"cost", {1, 1, 5}, "€"}, {"time", {4, 4, 1}}, {"capacity", {2, NAN, INFINITY}}}};
        QCOMPARE(valuesOf(Problem::fromNetwork(network).solve({.objectives = {"cost", "time"}})),
                 (Points{{9, 17}, {15, 3}}));
        network.arcAttributes[1].values.pop_back();
        VERIFY_CONTAINS(complaintOf([&] { Problem::fromNetwork(network); }), "time has 2 values where 3");
        VERIFY_CONTAINS(complaintOf([] { Problem::fromNetwork({}); }), "at least one arc");
    }

    void pointsAreReportedWhileTheyAreFound() {
        const Problem problem = Problem::fromText("grid.csv", explodingTable());
        std::stop_source stop;
        std::vector<std::size_t> counts;
        Question question{.from = "n0", .to = "n40", .stop = stop.get_token()};
        question.progress = [&](const Question::Progress& report) {
            counts.push_back(report.points.size());
            if (!report.points.empty())
                stop.request_stop();
        };
        const Result result = problem.solve(question);
        QVERIFY(result.status == Status::partial && counts.size() > 1 && counts.back() == result.points.size());
        question.stop = {};
        question.progress = [](const Question::Progress&) { throw std::range_error("enough"); };
        QVERIFY_THROWS_EXCEPTION(std::range_error, problem.solve(question));
    }

    void everyFlagAndCommandIsThere() {
        const Problem workshop = example("06-workshop");
        const Result result = workshop.solve({.best = "max: chairs", .flags = {{"vary", "wood=0:300"}}, .trace = true});
        QVERIFY(result.best && result.best->value == 20 && result.best->solution.variables.size() == 2);
        QVERIFY(result.variation().size() > 2 && result.stats.at("pivots") > 0);
        QCOMPARE(result.prices().at(0).at(0).name, std::string("wood"));
        for (const auto& [format, start] : {std::pair{Result::Format::csv, "kind,"}, {Result::Format::trace, "{"}}) {
            std::ostringstream out;
            result.write(out, format);
            QVERIFY2(out.str().starts_with(start), out.str().c_str());
        }
        QVERIFY(workshop.verify(workshop.solve().json()).faults.empty());
        QCOMPARE(workshop.dual({.objectives = {"profit"}}).solve().points[0].values[0], result.points[0].values[0]);
        VERIFY_CONTAINS(complaintOf([&] { workshop.solve({.flags = {{"order", "up"}}}); }), "order: expected");
        VERIFY_CONTAINS(complaintOf([&] { workshop.solve({.flags = {{"odrer", "depth"}}}); }), "no flag");

        const Problem towns = example("01-five-towns");
        std::vector<Text> parts;
        for (const char* part : {"1/2", "2/2"})
            parts.push_back({part, towns.solve({.flags = {{"part", part}}}).json()});
        VERIFY_CONTAINS(QString::fromStdString(mergeParts(parts)), R"("status": "complete")");
        VERIFY_CONTAINS(QString::fromStdString(towns.failuresJson(Problem::Failing::arcs)), "worsens");
        const QTemporaryDir folder;
        const std::string path = folder.filePath("a.pscope").toStdString();
        Problem::exercise("routes", "easy", 3).save(path, {.lexicographic = true});
        QCOMPARE(Problem::fromFiles({path}).solve().points.size(), 1U);
        const Problem model =
            Problem::fromText("a.mod", "param p := 1; var x >= p; minimize z: x;", {.parameters = {{"p", 7}}});
        QCOMPARE(valuesOf(model.solve()), Points{{7}});
        QCOMPARE(Problem::fromText("a.csv", "x,y,3", {.columns = {{"from", "1"}, {"to", "2"}}, .noHeadings = true})
                     .solve({.from = "x", .to = "y", .objectives = {"hops"}})
                     .points.size(),
                 1U);
    }

    void anErrorTellsItsFileAndLine() {
        const Error error = errorOf([] { Problem::fromText("plan.lp", "min a: x\nst\n x + <= 3 ?\n"); });
        QCOMPARE(error.file(), std::string("plan.lp"));
        QCOMPARE(error.line(), 3);
        QVERIFY(QString(error.what()).startsWith("plan.lp:3: "));
        QCOMPARE(errorOf([] { Problem::fromFiles({"absent.csv"}); }).file(), std::string("absent.csv"));
        VERIFY_CONTAINS(complaintOf([] { Problem::fromFiles({}); }), "no arcs");
    }

    void aBadQuestionIsAnError() {
        const Problem problem = example("01-five-towns");
        const auto complaintAbout = [&](const Question& question) {
            return complaintOf([&] { problem.solve(question); });
        };
        VERIFY_CONTAINS(complaintAbout({.to = "Prot"}), "Prot");
        VERIFY_CONTAINS(complaintAbout({.objectives = {"costs"}}), "did you mean");
        VERIFY_CONTAINS(complaintAbout({.method = "simplex"}), "does not answer");
        VERIFY_CONTAINS(complaintAbout({.amount = NAN}), "finite");
        VERIFY_CONTAINS(complaintAbout({.amount = -1}), "amount");
        VERIFY_CONTAINS(complaintAbout({.missingValue = INFINITY}), "finite");
        VERIFY_CONTAINS(complaintAbout({.skipMissing = true, .missingValue = 1}), "not both");
        VERIFY_CONTAINS(complaintAbout({.timeLimit = -1}), "time limit");
        VERIFY_CONTAINS(complaintAbout({.threads = -1}), "threads");
    }
};

QTEST_APPLESS_MAIN(ApiTest)
#include "api_test.moc"
