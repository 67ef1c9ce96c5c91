// Uses what release 0.2 added to the header. It prints "ok".
#include <paretoscope/paretoscope.h>

#include <iostream>
#include <sstream>

using namespace paretoscope::api;

#define CHECK(condition) if (!(condition)) return std::cout << "failed: " #condition "\n", 1

int main() {
    const Problem program = Problem::fromProgram(
        {.variables = {{"x", 0, 4, false}, {"y", 0, ProgramData::infinity, false}},
         .rows = {{"room", {{0, 1}, {1, 1}}, -ProgramData::infinity, 6}},
         .objectives = {{"gain", Sense::maximise, {{0, 3}, {1, 1}}, 0}, {"used", Sense::minimise, {{0, 1}, {1, 1}}, 0}}});
    std::size_t reported = 0;
    Question question{.best = "max: y", .flags = {{"vary", "room=0:8"}}, .trace = true};
    question.progress = [&](const Question::Progress& soFar) { reported = soFar.points.size(); };
    const Result result = program.solve(question);
    CHECK(result.points.size() == 3 && reported == 3 && result.segments.size() == 2 && !result.gap);
    CHECK(result.best->value == 2 && result.best->solution.variables[1].name == "y" && result.stats.count("seconds"));
    CHECK(result.items()[1] == "y" && result.points[0].solutions.nonZeros(0)[1].second == 2);
    CHECK(result.prices()[0][0].isRow && result.prices()[0][0].rates[0] == 1 && result.variation().back().second == 16);
    std::ostringstream text;
    result.write(text, Result::Format::tidy);
    CHECK(text.str().starts_with("point,solution,kind,name,value"));
    CHECK(program.verify(program.solve().json()).faults.empty());
    CHECK(program.dual({.objectives = {"gain"}}).solve().points[0].values[0] == 14);
    CHECK(program.solve({.gap = 0.5, .limits = {"used=5"}, .engine = Engine::glpk}).points[0].values[1] == 5);

    const Problem network = Problem::fromNetwork({.nodes = {{"a", 0, std::pair(0.0, 0.0), "A"}},
                                                  .arcs = {{"a", "b", true}, {"b", "c", false}, {"a", "c", false}},
                                                  .arcAttributes = {{"cost", {1, 1, 5}, "€"}, {"time", {4, 4, 1}}}});
    Question routes{.from = "A", .to = "c", .objectives = {"cost", "time"}};
    CHECK(network.failuresJson(Problem::Failing::arcs, routes, 0).find("worsens") != std::string::npos);
    routes.flags["part"] = "1/1";
    CHECK(mergeParts({{"part", network.solve(routes).json()}}).find("complete") != std::string::npos);
    CHECK(network.solve({.from = "A", .to = "c", .objectives = {"cost"}, .backup = Backup::link})
              .points[0].solutions.at(0).paths.size() == 2);

    const Problem model = Problem::fromText("a.mod", "param p; var x >= p; minimize z: x;", {.parameters = {{"p", 7}}});
    CHECK(model.solve({.lexicographic = true}).points[0].values[0] == 7);
    CHECK(Problem::exercise("two-phase", "easy", 1).solve().status == Status::complete);
    std::cout << "ok\n";
}
