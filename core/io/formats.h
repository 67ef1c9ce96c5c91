#pragma once

#include "core/io/text/text_file.h"
#include "core/question/question.h"

#include <map>

namespace paretoscope {

enum class DecimalMark { detect, point, comma };

/// For a table whose headings do not tell what it holds.
struct TableLayout {
    /// `from`, `to`, `lower` and `capacity`: each by its heading, or by its number from 1.
    std::map<std::string, std::string> columns{};
    bool hasHeadings = true;
    /// The first row and the first column name nodes, and the other cells are the costs between them.
    bool isMatrix = false;
};

struct ReadOptions {
    /// Settles a table's 1,200 or 1.200 where nothing else in the file does.
    DecimalMark decimalMark = DecimalMark::detect;
    std::stop_token stop{};
    TableLayout layout{};
};

struct LoadedProblem : Project {
    std::vector<Message> notes{};
    bool isProjectFile = false;
};

class Reading;
struct Writing;

struct Format {
    Phrase title;
    /// Separated by blanks, without dots.
    std::string_view extensions;
    /// Tells the format from its first lines, for a file whose name does not.
    bool (*recognises)(std::string_view text);
    void (*read)(const TextFile& file, Reading& reading);
    /// Null if the format is only read. It is given the kind of problem that it `holds`.
    void (*write)(const Project& project, Writing& writing) = nullptr;
    enum class Holds { projects, networks, programs } holds = Holds::projects;
};

std::span<const Format> formats();

/// Several files make one network, in any order: arcs and nodes, one file for each cost, or coordinates.
LoadedProblem readFiles(const std::vector<std::string>& paths, const ReadOptions& options = {});
/// The same for files already in memory; each `text` holds bytes in any encoding.
LoadedProblem readContents(std::vector<TextFile> files, const ReadOptions& options = {});

/// The format with the name's extension, or null.
const Format* formatOfName(const std::string& name);

/// The first rows of a table or a workbook that needs a TableLayout, from the row that is taken for its headings.
std::vector<std::vector<std::string>> previewTable(const std::string& path);

/// Writes the format that the extension names, each file whole or not at all. Returns a warning for whatever it cannot
/// hold. A network's CSV has its nodes in a second file, NAME-nodes.csv.
std::vector<Message> saveProject(const std::string& path, const Project& project);

} // namespace paretoscope
