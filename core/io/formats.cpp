#include "core/io/formats.h"

#include "core/io/common/reading.h"
#include "core/io/common/writing.h"
#include "core/io/foreign_formats.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/mathprog/tokens.h"
#include "core/io/networks/table_header.h"
#include "core/io/projects/project_file.h"
#include "core/io/results/result_reader.h"
#include "core/io/text/line_reader.h"
#include "core/io/text/workbook.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <utility>

namespace paretoscope {
namespace {

/// Whether one of the first lines starts with these words, in any letter case.
bool hasLine(std::string_view text, std::initializer_list<std::string_view> words) {
    const TextFile head{{}, std::string(text.substr(0, 16'384))};
    for (LineReader lines(head, {}); lines.next();)
        if (lines.fields().size() >= words.size() &&
            std::equal(words.begin(), words.end(), lines.fields().begin(), sameName))
            return true;
    return false;
}

bool hasObjectiveLine(std::string_view text) {
    const auto words = {"min", "max", "minimize", "maximize", "minimise", "maximise"};
    return std::ranges::any_of(
        words, [&](const std::string& word) { return hasLine(text, {word}) || hasLine(text, {word + ":"}); });
}

bool isOsmXml(std::string_view text) {
    return trimmed(text).starts_with('<') && text.substr(0, 2000).find("<osm") != std::string_view::npos;
}

bool isGeoJson(std::string_view text) {
    const std::string_view start = text.substr(0, 2000);
    return start.find('{') == start.find_first_not_of(" \t\r\n\xEF\xBB\xBF") &&
           std::ranges::any_of(std::array{"\"FeatureCollection\"", "\"Feature\"", "\"features\":", "\"coordinates\":"},
                               [start](std::string_view word) { return start.find(word) != std::string_view::npos; }) &&
           start.find("\"paretoscope-") == std::string_view::npos;
}

// Recognisers are tried in this order, so the table, which takes anything, comes last.
constexpr std::array formatTable{
    Format{Core::tr("Paretoscope project"), "pscope",
           [](std::string_view text) {
               return text.substr(0, 200).find("\"paretoscope-project\"") != std::string_view::npos;
           },
           readProject, [](const Project& project, Writing& writing) { writing.text = writeProject(project); }},
    Format{Core::tr("SNDlib network"), "sndlib",
           [](std::string_view text) {
               return hasLine(text, {"?SNDlib"}) || hasLine(text, {"NODES", "("});
           },
           readSndlib},
    Format{Core::tr("GraphML network"), "graphml xml",
           [](std::string_view text) { return text.substr(0, 2000).find("<graphml") != std::string_view::npos; },
           readGraphMl, writeGraphMl, Format::Holds::networks},
    Format{Core::tr("OpenStreetMap extract"), "osm", isOsmXml, readOsmXml},
    // A real one is recognised by its bytes, before they are taken for text.
    Format{Core::tr("Packed OpenStreetMap extract"), "pbf", [](std::string_view) { return false; }, readOsmPbf},
    Format{Core::tr("GeoJSON lines and points"), "geojson", isGeoJson, readGeoJson},
    Format{Core::tr("GML network"), "gml",
           [](std::string_view text) {
               return hasLine(text, {"graph", "["}) || hasLine(text, {"graph["}) ||
                      (hasLine(text, {"graph"}) && hasLine(text, {"["}));
           },
           readGml},
    Format{Core::tr("DIMACS network"), "min gr co",
           [](std::string_view text) {
               return hasLine(text, {"p", "sp"}) || hasLine(text, {"p", "min"}) || hasLine(text, {"p", "aux"});
           },
           readDimacs, writeDimacs, Format::Holds::networks},
    Format{Core::tr("TNTP road network"), "tntp",
           [](std::string_view text) {
               return hasLine(text, {"<NUMBER", "OF"});
           },
           readTntp},
    Format{Core::tr("Bensolve program"), "vlp",
           [](std::string_view text) {
               return hasLine(text, {"p", "vlp"});
           },
           readVlp, writeVlp, Format::Holds::programs},
    Format{Core::tr("MPS program"), "mop mps", [](std::string_view text) { return hasLine(text, {"ROWS"}); }, readMps,
           writeMps, Format::Holds::programs},
    // Its extensions prove nothing, and `readContents` has looked into the files that have them.
    Format{Core::tr("MathProg model and data"), "mod dat", mathprog::looksLikeModel, readMathProg, writeMathProg,
           Format::Holds::models},
    Format{Core::tr("LP program"), "lp", hasObjectiveLine, readLp, writeLpFile, Format::Holds::programs},
    // A real workbook is unpacked into tables before it comes here. Text under that name is a table too.
    Format{Core::tr("Workbook of arcs and nodes"), "xlsx", [](std::string_view) { return false; }, readTable},
    Format{Core::tr("Table of arcs, nodes or costs"), "csv tsv", [](std::string_view) { return true; }, readTable,
           writeTables, Format::Holds::networks},
};

const Format& formatOf(const TextFile& file) {
    // OpenStreetMap's servers also call their files .xml.
    const Format* named = isOsmXml(file.text) ? nullptr : formatOfName(file.name);
    return named && named->read != readMathProg
               ? *named
               : *std::ranges::find_if(formatTable, [&](const Format& format) { return format.recognises(file.text); });
}

void readKnownFormat(Reading& reading, const std::string& name, std::string bytes) {
    if (isZipped(bytes))
        return readWorkbook(name, bytes, reading);
    if (const Format* named = formatOfName(name);
        isOsmPbf(bytes) || (named && named->read == readOsmPbf && !isOsmXml(bytes)))
        return readOsmPbf({name, std::move(bytes)}, reading);
    const TextFile file = decodeText(name, std::move(bytes), reading.notes);
    if (trimmed(file.text).empty())
        fail(Code::badInput, {file.name}, Core::tr("the file is empty"));
    if (ResultFile::recognises(file.text))
        fail(Code::badInput, {file.name}, Core::tr("this is a result, not a problem"));
    formatOf(file).read(file, reading);
}

void readInto(Reading& reading, const std::string& name, std::string bytes) {
    reading.takesDemands = !name.empty() && name == reading.options.demands;
    constexpr std::size_t longestSignature = 16;
    const std::string start = bytes.substr(0, longestSignature);
    try {
        readKnownFormat(reading, name, std::move(bytes));
    } catch (const Error& error) {
        // Only now, since a table saved under such a name is read like any other.
        if (error.message().code != Code::stopped && error.message().code != Code::ambiguousNumber)
            refuseForeignFormat(name, start);
        throw;
    }
}

} // namespace

std::span<const Format> formats() {
    return formatTable;
}

LoadedProblem readFiles(const std::vector<std::string>& paths, const ReadOptions& options) {
    ReadOptions inFolders = options;
    inFolders.model.looksInFolder = true;
    // Whether the files are a model's shows only once all are known. Others are read one at a time, to save memory.
    if (std::ranges::any_of(paths,
                            [](const std::string& path) { return formatOfName(path) == formatOfName("a.mod"); })) {
        std::vector<TextFile> files;
        files.reserve(paths.size() + 1);
        for (const std::string& path : paths)
            files.push_back({path, readBytes(path, options.stop)});
        if (!options.demands.empty() && std::ranges::count(paths, options.demands) == 0)
            files.push_back({options.demands, readBytes(options.demands, options.stop)});
        return readContents(std::move(files), inFolders);
    }
    Reading reading(inFolders);
    for (const std::string& path : paths)
        readInto(reading, path, readBytes(path, options.stop));
    if (!options.demands.empty() && std::ranges::count(paths, options.demands) == 0)
        readInto(reading, options.demands, readBytes(options.demands, options.stop));
    return reading.finish();
}

const Format* formatOfName(const std::string& name) {
    std::filesystem::path path = folded(name);
    if (path.extension() == ".gz")
        path.replace_extension();
    const std::string extension = path.extension().string();
    std::vector<std::string_view> extensions;
    for (const Format& format : formatTable) {
        splitAtBlanks(format.extensions, extensions);
        if (!extension.empty() && std::ranges::count(extensions, std::string_view(extension).substr(1)) > 0)
            return &format;
    }
    return nullptr;
}

std::vector<std::vector<std::string>> previewTable(const std::string& path) {
    std::string bytes = readBytes(path);
    std::vector<Message> notes;
    std::vector<TextFile> sheets;
    if (isZipped(bytes)) {
        for (Worksheet& sheet : sheetsOf(path, bytes, {}))
            if (!sheet.isHidden)
                sheets.push_back(std::move(sheet.table));
    } else {
        sheets.push_back(decodeText(path, std::move(bytes), notes));
    }
    std::vector<std::vector<std::string>> preview;
    constexpr std::size_t mostRows = 20;
    for (auto sheet = sheets.begin(); sheet != sheets.end() && preview.empty(); ++sheet) {
        const Header header = findHeader(*sheet, {}) ? Header() : likeliestHeader(*sheet);
        for (RowReader rows(*sheet, header.delimiter);
             !header.headings.empty() && preview.size() < mostRows && rows.next();)
            if (rows.line() >= header.line)
                preview.emplace_back(rows.cells().begin(), rows.cells().end());
    }
    return preview;
}

LoadedProblem readContents(std::vector<TextFile> files, const ReadOptions& options) {
    Reading reading(options);
    if (std::ranges::any_of(files, isMathProgFile))
        readModelFiles(std::exchange(files, {}), reading);
    for (TextFile& file : files)
        readInto(reading, file.name, std::move(file.text));
    return reading.finish();
}

} // namespace paretoscope
