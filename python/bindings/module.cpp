// paretoscope._core: the installed header, with as little as possible in between. The package's Python makes it
// pleasant. Arrays go out as bytes, which ties the module to no version of NumPy.

#include "python/bindings/waiting.h"

#include <sstream>

namespace paretoscope::python {
namespace {

namespace py = pybind11;
using Released = py::call_guard<py::gil_scoped_release>;

/// A file's name or a quoted cell need not be UTF-8.
py::str textOf(const std::string& bytes) {
    return py::bytes(bytes).attr("decode")("utf-8", "replace");
}

py::list listOfMessages(const std::vector<api::Message>& messages) {
    py::list list;
    for (const api::Message& message : messages)
        list.append(py::make_tuple(textOf(message.text), message.isWarning));
    return list;
}

template <class Number>
py::bytearray bytesOf(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

template <class Enum>
Enum named(const std::string& word, const std::vector<std::string>& words) {
    std::string all;
    for (const std::string& known : words) {
        if (known == word)
            return static_cast<Enum>(&known - words.data());
        all += (all.empty() ? "" : ", ") + known;
    }
    throw api::Error("expected one of " + all + ", not “" + word + "”");
}

void translateError(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const api::Error& error) {
        if (const std::string_view words = error.what(); words.find("there is no flag --") != std::string_view::npos)
            return PyErr_SetObject(PyExc_TypeError,
                                   textOf("there is no option " + std::string(words.substr(0, words.find(':')))).ptr());
        const py::object type = py::module_::import("paretoscope.errors").attr("Error");
        PyErr_SetObject(type.ptr(), type(textOf(error.what()), textOf(error.file()), error.line()).ptr());
    }
}

void bindInput(py::module_& module) {
    using api::Question;
    using api::ReadOptions;
    py::class_<ReadOptions>(module, "ReadOptions")
        .def(py::init())
        .def("set_decimal",
             [](ReadOptions& options, const std::string& word) {
                 options.decimalMark = named<api::DecimalMark>(word, {"detect", "point", "comma"});
             })
        .def("set_travel",
             [](ReadOptions& options, const std::string& word) {
                 options.travel = named<api::Travel>(word, {"car", "bike", "foot"});
             })
        .def_readwrite("demands", &ReadOptions::demands)
        .def_readwrite("one_way", &ReadOptions::oneWay)
        .def_readwrite("columns", &ReadOptions::columns)
        .def_readwrite("no_headings", &ReadOptions::noHeadings)
        .def_readwrite("matrix", &ReadOptions::matrix)
        .def_readwrite("sheets", &ReadOptions::sheets)
        .def_readwrite("kept_nodes", &ReadOptions::keptNodes)
        .def_readwrite("parameters", &ReadOptions::parameters)
        .def_readwrite("time_limit", &ReadOptions::timeLimit)
        .def_readwrite("memory_limit", &ReadOptions::memoryLimit);
    py::class_<Question>(module, "Question")
        .def(py::init())
        .def_readwrite("objectives", &Question::objectives)
        .def_readwrite("via", &Question::via)
        .def_readwrite("avoid", &Question::avoid)
        .def_readwrite("limits", &Question::limits)
        .def_readwrite("variables", &Question::variables)
        .def_readwrite("keep_solutions", &Question::keepSolutions)
        .def_readwrite("trace", &Question::trace)
        .def_readwrite("flags", &Question::flags);
    py::class_<Question::Progress>(module, "Progress", "What a run has found so far.")
        .def_readonly("seconds", &Question::Progress::seconds)
        .def_readonly("share", &Question::Progress::share)
        .def_readonly("gap", &Question::Progress::gap)
        .def_readonly("points", &Question::Progress::points);
}

std::vector<api::Text> textsOf(const std::vector<std::pair<std::string, std::string>>& pairs) {
    std::vector<api::Text> texts;
    texts.reserve(pairs.size());
    for (const auto& [name, contents] : pairs)
        texts.push_back({name, contents});
    return texts;
}

void bindReading(py::module_& module) {
    module.def("from_files", [](const std::vector<std::string>& paths, api::ReadOptions options) {
        Waiting waiting;
        options.stop = waiting.token();
        return waiting.runWhole([&] { return api::Problem::fromFiles(paths, options); });
    });
    module.def("from_texts",
               [](const std::vector<std::pair<std::string, std::string>>& texts, api::ReadOptions options) {
                   Waiting waiting;
                   options.stop = waiting.token();
                   return waiting.runWhole([&] { return api::Problem::fromTexts(textsOf(texts), options); });
               });
    module.def(
        "merge_parts",
        [](const std::vector<std::pair<std::string, std::string>>& parts) { return api::mergeParts(textsOf(parts)); },
        Released());
}

/// With the exception that has cut the run short, if one has.
py::tuple solve(const api::Problem& problem, api::Question question, const py::object& listener) {
    Waiting waiting(listener);
    question.stop = waiting.token();
    if (!listener.is_none())
        question.progress = [&](const api::Question::Progress& report) { waiting.post(report); };
    api::Result result = waiting.run([&] { return problem.solve(question); });
    return py::make_tuple(std::move(result), waiting.interruption());
}

void bindProblem(py::module_& module) {
    using api::Problem;
    py::class_<Problem>(module, "Problem")
        .def("notes", [](const Problem& problem) { return listOfMessages(problem.notes()); })
        .def("solve", solve)
        .def("dual", &Problem::dual, Released())
        .def("save",
             [](const Problem& problem, const std::string& path, const api::Question& question) {
                 return listOfMessages(Waiting().runWhole([&] { return problem.save(path, question); }));
             })
        .def("verify",
             [](const Problem& problem, const std::string& json, api::Question question) {
                 Waiting waiting;
                 question.stop = waiting.token();
                 const Problem::Verdict verdict = waiting.runWhole([&] { return problem.verify(json, question); });
                 return py::make_tuple(listOfMessages(verdict.proved), listOfMessages(verdict.unproved),
                                       listOfMessages(verdict.faults));
             })
        .def("failures_json", [](const Problem& problem, const std::string& failing, api::Question question,
                                 std::optional<std::size_t> point) {
            Waiting waiting;
            question.stop = waiting.token();
            const auto items = named<Problem::Failing>(failing, {"arcs", "nodes"});
            return waiting.runWhole([&] { return problem.failuresJson(items, question, point); });
        });
}

/// The first solution of each point, as compressed sparse rows.
py::tuple plansOf(const api::Result& result) {
    std::vector<std::int64_t> starts{0};
    std::vector<std::int64_t> columns;
    std::vector<double> values;
    Waiting waiting;
    waiting.runWhole([&, stop = waiting.token()] {
        for (auto point = result.points.begin(); point != result.points.end() && !stop.stop_requested(); ++point) {
            for (const auto& [item, value] : point->solutions.nonZeros(0)) {
                columns.push_back(static_cast<std::int64_t>(item));
                values.push_back(value);
            }
            starts.push_back(std::ssize(values));
        }
        return true;
    });
    return py::make_tuple(bytesOf(starts), bytesOf(columns), bytesOf(values));
}

/// A list of what `entryOf` makes of each item.
template <class Item, class Entry>
py::list listOf(const std::vector<Item>& items, Entry entryOf) {
    py::list list;
    for (const Item& item : items)
        list.append(entryOf(item));
    return list;
}

void bindSolution(py::module_& module) {
    using api::Solution;
    py::class_<Solution>(module, "Solution")
        .def_readonly("nodes", &Solution::nodes)
        .def_readonly("arcs", &Solution::arcs)
        .def_readonly("open", &Solution::open)
        .def("variables",
             [](const Solution& solution) {
                 return listOf(solution.variables,
                               [](const api::Variable& one) { return py::make_tuple(one.name, one.value); });
             })
        .def("flows",
             [](const Solution& solution) {
                 return listOf(solution.flows, [](const api::Flow& one) {
                     return py::make_tuple(one.arc, one.from, one.to, one.amount);
                 });
             })
        .def("paths", [](const Solution& solution) {
            return listOf(solution.paths, [](const api::Path& one) {
                return py::make_tuple(one.demand, one.amount, one.nodes, one.arcs);
            });
        });
}

py::tuple factsOf(const api::Point& point) {
    const auto weights = point.lambda ? std::optional(std::pair(point.lambda->low, point.lambda->high)) : std::nullopt;
    return py::make_tuple(weights, point.proven, point.open, point.solutions.size());
}

void bindResult(py::module_& module) {
    using api::Result;
    py::class_<Result>(module, "Result")
        .def_readonly("method", &Result::method)
        .def_readonly("engine", &Result::engine)
        .def_readonly("continuous", &Result::continuous)
        .def_readonly("rays", &Result::rays)
        .def_readonly("gap", &Result::gap)
        .def_readonly("stats", &Result::stats)
        .def_readonly("distinct", &Result::distinct)
        .def("status",
             [](const Result& result) {
                 return std::array{"complete", "partial", "infeasible", "unbounded",
                                   "approximate"}[static_cast<int>(result.status)];
             })
        .def("messages", [](const Result& result) { return listOfMessages(result.messages); })
        .def("objectives",
             [](const Result& result) {
                 return listOf(result.objectives, [](const api::Objective& one) {
                     return py::make_tuple(one.name, one.sense == api::Sense::maximise ? "max" : "min", one.unit);
                 });
             })
        .def("values",
             [](const Result& result) {
                 return listOf(result.points, [](const api::Point& one) { return py::tuple(py::cast(one.values)); });
             })
        .def("facts", [](const Result& result) { return listOf(result.points, factsOf); })
        .def("segments",
             [](const Result& result) {
                 return listOf(result.segments,
                               [](const api::Segment& one) { return py::make_tuple(one.from, one.to); });
             })
        .def("best",
             [](const Result& result) {
                 return result.best
                            ? py::object(py::make_tuple(result.best->value, result.best->values, result.best->solution))
                            : py::none();
             })
        .def("solution", [](const Result& result, std::size_t point,
                            std::size_t alternative) { return result.points.at(point).solutions.at(alternative); })
        .def("items", &Result::items)
        .def("plans", plansOf)
        .def("prices",
             [](const Result& result) {
                 return listOf(Waiting().runWhole([&] { return result.prices(); }), [](const auto& prices) {
                     return listOf(prices, [](const Result::Price& one) {
                         return py::make_tuple(one.name, one.isRow, one.rates, one.low, one.high);
                     });
                 });
             })
        .def("variation", &Result::variation, Released())
        .def(
            "text",
            [](const Result& result, const std::string& format) {
                std::ostringstream out;
                result.write(out, named<Result::Format>(format, {"json", "table", "csv", "tidy", "trace"}));
                return std::move(out).str();
            },
            Released());
}

} // namespace
} // namespace paretoscope::python

// NOLINTNEXTLINE(readability-identifier-naming): Python's name for the entry point
PYBIND11_MODULE(_core, module) {
    using namespace paretoscope::python;
    pybind11::register_local_exception_translator(translateError);
    module.def("version", paretoscope::api::version);
    bindInput(module);
    bindSolution(module);
    bindResult(module);
    bindProblem(module);
    bindReading(module);
    bindBuilding(module);
}
