#include "ui/document/opening.h"

#include "core/editing/guess.h"
#include "core/io/companions.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/programs/lp.h"
#include "core/layout/layout.h"
#include "core/model/failure.h"
#include "core/results/merger.h"
#include "core/results/stored_answer.h"
#include "ui/document/memory_limit.h"
#include "ui/document/source_watch.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>

namespace paretoscope {
namespace {

struct Opening {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Opening)
};

TextFile bytesOf(const QString& path, const std::stop_token& stop) {
    const std::string name = QFile::encodeName(path).toStdString();
    QFile bundled(path);
    const bool isBundled = path.startsWith(u":/") && bundled.open(QIODevice::ReadOnly);
    return {name, isBundled ? bundled.readAll().toStdString() : readBytes(name, stop)};
}

/// No problem is JSON but a project or GeoJSON, and a killed part leaves a file that only its name tells.
bool isResult(const TextFile& file) {
    return ResultFile::recognises(file.text) ||
           (file.name.ends_with(".json") && !formatOfName("any.pscope")->recognises(file.text) &&
            !formatOfName("any.geojson")->recognises(file.text));
}

/// Several are the parts of one.
ResultFile resultIn(std::vector<TextFile> files, std::vector<Message>& notes) {
    if (files.size() == 1)
        return ResultFile(decodeText(files[0].name, std::move(files[0].text), notes));
    Merger merger;
    for (TextFile& file : files)
        merger.add(file.name, std::move(file.text));
    notes = merger.notes;
    return merger.asResult();
}

QStringList problemOf(const ResultFile& result, const OpenRequest& request) {
    const QDir folder = QFileInfo(QFile::decodeName(result.name().c_str())).dir();
    QStringList beside;
    const std::vector<std::string> names = result.origin().value_or(Origin{}).files;
    for (const std::string& name : names)
        beside << folder.filePath(QFileInfo(QFile::decodeName(name.c_str())).fileName());
    if (!beside.empty() && std::ranges::all_of(beside, [](const QString& path) { return QFileInfo(path).isFile(); }))
        return beside;
    if (request.problemOfResults.empty())
        fail(Code::badInput, {result.name()},
             names.empty() ? Core::tr("this is a result; open its problem first, or the files of both together")
                           : Core::tr("this is a result for %1; put that beside it, or open both together"),
             listOf(names));
    return request.problemOfResults;
}

void readProblem(const OpenRequest& request, std::vector<TextFile> files, Opened& opened, const std::stop_token& stop) {
    Source source{
        .decimalMark = request.decimalMark, .layout = request.layout, .linesAreOneWay = request.map.linesAreOneWay};
    MapOptions map = request.map;
    map.keptNodes = request.overrides.appliedTo({}).question.nodesNamed();
    if (!request.demandsPath.isEmpty())
        source.demands = files.emplace_back(bytesOf(request.demandsPath, stop)).name;
    for (const TextFile& file : files)
        source.files.push_back(file.name);
    source.digest = digestOfFiles(files);
    ModelOptions model = request.model;
    model.keepsFlaw = true;
    model.timeLimit = request.overrides.appliedTo({}).settings.timeLimit;
    model.memoryLimit = chosenMemoryLimit();
    model.looksInFolder = !opened.paths.value(0).startsWith(u":/");
    static_cast<LoadedProblem&>(opened) = readContents(
        std::move(files), {request.decimalMark, stop, request.layout, source.demands, false, map, std::move(model)});
    if (!opened.isProjectFile)
        opened.source = source;
    addFilesFoundBeside(opened, stop);
    opened.source = absoluteSource(
        opened.source, opened.isProjectFile ? opened.paths[0] : QDir::current().filePath(QStringLiteral("project")));
}

/// False, with a warning if there are any, unless the files could be read together with their companions.
bool readWithCompanions(const OpenRequest& request, const std::vector<TextFile>& own, Opened& opened,
                        std::vector<Message>& notes, const std::stop_token& stop) {
    const std::vector<std::string> companions =
        request.findsCompanions && request.demandsPath.isEmpty() && own.size() == 1 ? companionsOf({own[0].name})
                                                                                    : std::vector<std::string>();
    if (companions.empty())
        return false;
    QStringList paths;
    std::vector<std::string> names;
    names.reserve(companions.size());
    for (const std::string& path : companions)
        names.push_back(QFileInfo(paths.emplace_back(QFile::decodeName(path.c_str()))).fileName().toStdString());
    const std::optional<Message> failure = failureOf([&] {
        std::vector<TextFile> files = own;
        for (const QString& path : paths)
            files.push_back(bytesOf(path, stop));
        readProblem(request, std::move(files), opened, stop);
    });
    if (failure && failure->code == Code::ambiguousNumber)
        throw Error(*failure);
    if (failure) {
        notes.push_back(makeMessage(
            Code::warning, {},
            Core::tr("%1 beside it could not be read with it, and was left out; the messages say why"), listOf(names)));
        notes.emplace_back(*failure).code = Code::note;
        return false;
    }
    notes.push_back(makeMessage(Code::note, {}, Core::tr("found beside it, and read with it: %1"), listOf(names)));
    opened.paths << paths;
    return true;
}

std::optional<ResultFile> read(const OpenRequest& request, Opened& opened, const std::stop_token& stop) {
    std::vector<TextFile> files;
    std::vector<TextFile> results;
    for (const QString& path : request.paths) {
        TextFile file = bytesOf(path, stop);
        if (isResult(file)) {
            results.push_back(std::move(file));
        } else {
            files.push_back(std::move(file));
            opened.paths << path;
        }
    }
    std::vector<Message> notes;
    std::optional<ResultFile> result =
        results.empty() ? std::nullopt : std::optional(resultIn(std::move(results), notes));
    if (result && files.empty())
        for (const QString& path : opened.paths = problemOf(*result, request))
            files.push_back(bytesOf(path, stop));
    if (result || !readWithCompanions(request, files, opened, notes, stop))
        readProblem(request, std::move(files), opened, stop);
    opened.notes.insert(opened.notes.end(), notes.begin(), notes.end());
    if (opened.paths.value(0).startsWith(u":/")) {
        opened.title = exampleWords(opened.title).toStdString();
        opened.description = exampleWords(opened.description).toStdString();
    }
    return result;
}

void reorderVariables(Result& result, const std::vector<int>& places) {
    VectorStore reordered(result.solutions.vectors().dimension());
    result.solutions.vectors().replay([&](int, const std::vector<double>& values, std::span<const int>) {
        std::vector<double> moved(values.size());
        for (std::size_t variable = 0; variable < values.size(); ++variable)
            moved[places[variable]] = values[variable];
        reordered.append(moved);
    });
    result.solutions.vectors() = std::move(reordered);
}

} // namespace

OpenRequest OpenRequest::newNetwork() {
    OpenRequest request;
    request.name = Opening::tr("New network");
    request.make = [cost = Opening::tr("cost").toStdString(), time = Opening::tr("time").toStdString()] {
        Network network;
        network.columns = {Column(cost), Column(time), Column(std::string(Network::capacityColumn))};
        Question question;
        question.objectives = {"min:" + cost, "min:" + time};
        question.endsFollowEdits = true;
        return Project{network, {question}};
    };
    return request;
}

OpenRequest OpenRequest::newProgram() {
    OpenRequest request;
    request.name = Opening::tr("New model");
    request.make = [comment = Opening::tr("Change anything: the frontier follows.").toStdString()] {
        std::vector<Message> notes;
        return Project{programOfText(
            "\\ " + comment +
                "\nmax profit: 3 x + 2 y\nmin cost: 4 x + y\nsubject to\n  room: x + y <= 10\n  time: 2 x + y <= 16\n",
            notes)};
    };
    return request;
}

OpenRequest OpenRequest::newIndexedModel() {
    OpenRequest request;
    request.name = Opening::tr("New model");
    request.make = [comment = Opening::tr("Change anything: the frontier follows.").toStdString()] {
        const std::string text = "# " + comment + R"(
set PRODUCTS;
param profit{PRODUCTS};
param waste{PRODUCTS};
param hours{PRODUCTS};
param capacity := 40;

var make{PRODUCTS} >= 0, <= 12;

maximize total_profit: sum{p in PRODUCTS} profit[p] * make[p];
minimize total_waste: sum{p in PRODUCTS} waste[p] * make[p];

s.t. time: sum{p in PRODUCTS} hours[p] * make[p] <= capacity;

data;
param: PRODUCTS: profit waste hours :=
  tables  8  5    3
  chairs  5  2    2
  shelves 6  3    2
  stools  3  0.5  1;
end;
)";
        std::vector<Message> notes;
        return Project{programOfModel({{{.text = text}}}, notes)};
    };
    return request;
}

void placeNodes(Network& network, const std::stop_token& stop) {
    const auto placed =
        std::ranges::count_if(network.nodes, [](const Node& node) { return node.position.has_value(); });
    if (placed == network.nodeCount() || (placed > 0 && network.geographic))
        return;
    const std::vector<Position> positions =
        placed > 0 ? completedPositions(network) : forceDirectedLayout(network, stop);
    network.geographic = false;
    network.isLaidOut = network.isLaidOut || placed == 0;
    for (int node = 0; node < network.nodeCount(); ++node)
        network.nodes[node].position = positions[node];
}

QString exampleWords(const std::string& english) {
    return QCoreApplication::translate("Examples", english.c_str());
}

Opened load(const OpenRequest& request, const std::stop_token& stop) {
    Opened opened{{request.make ? request.make() : Project()}};
    const std::optional<ResultFile> result = request.make ? std::nullopt : read(request, opened, stop);
    opened.request = request.overrides.appliedTo(opened.request);
    std::optional<Result> stored;
    if (result) {
        opened.request = requestOf(*result, opened.request);
        stored = storedAnswer(*result, opened.problem, opened.request, stop);
    }
    const std::vector<int> places = giveText(opened, opened.notes);
    if (auto* network = std::get_if<Network>(&opened.problem))
        placeNodes(*network, stop);
    if (!stored) {
        opened.request.question = completeQuestion(opened.problem, opened.request.question);
        return opened;
    }
    if (!places.empty() && stored->solutions.areKept)
        reorderVariables(*stored, places);
    stored->frontier.objectives = resolveObjectives(opened.problem, opened.request.question);
    opened.answer =
        std::make_shared<const Answer>(std::make_shared<const Problem>(std::move(opened.problem)), std::move(*stored));
    return opened;
}

} // namespace paretoscope
