#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/writing.h"

namespace paretoscope {

struct Format {
    Phrase title;
    /// Separated by blanks, without dots.
    std::string_view extensions;
    /// Tells the format from its first lines, for a file whose name does not.
    bool (*recognises)(std::string_view text);
    void (*read)(const TextFile& file, Reading& reading);
    /// Null if the format is only read. It is given the kind of problem that it `holds`.
    void (*write)(const Project& project, Writing& writing) = nullptr;
    enum class Holds { projects, networks, programs, models } holds = Holds::projects;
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

/// In memory, as `saveProject` would write it to this name.
Writing writeAs(const std::string& name, const Project& project);

/// Writes the format that the extension names, each file whole or not at all. Returns a warning for whatever it cannot
/// hold. A network's CSV has its nodes in a second file, NAME-nodes.csv.
std::vector<Message> saveProject(const std::string& path, const Project& project);

} // namespace paretoscope
