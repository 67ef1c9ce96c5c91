#include "core/io/companions.h"

#include "core/model/names.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <optional>
#include <set>

namespace paretoscope {
namespace {

struct NetworkFile {
    enum class Part { arcs, nodes, demands };

    std::string family; ///< what the names of one network's files share
    Part part = Part::arcs;
};

std::optional<NetworkFile> networkFileNamed(const std::filesystem::path& path) {
    using Part = NetworkFile::Part;
    std::filesystem::path name = folded(path.filename().string());
    if (name.extension() == ".gz")
        name.replace_extension();
    const std::string extension = name.extension().string();
    const std::string stem = name.stem().string();
    if (extension == ".gr" || extension == ".co")
        return NetworkFile{stem + ".gr", extension == ".co" ? Part::nodes : Part::arcs};
    if (!isOneOf(extension, {".csv", ".tsv", ".tntp"}))
        return std::nullopt;
    const std::size_t cut = stem.find_last_of("-_. ");
    const std::string last = stem.substr(cut + 1);
    const std::string family = (cut == std::string::npos ? "" : stem.substr(0, cut)) + extension;
    if (isOneOf(last, {"nodes", "node", "sites"}))
        return NetworkFile{family, Part::nodes};
    if (isOneOf(last, {"demands", "trips"}))
        return NetworkFile{family, Part::demands};
    return NetworkFile{isOneOf(last, {"net", "arcs", "edges", "links", "lanes"}) ? family : stem + extension};
}

} // namespace

std::vector<std::string> companionsOf(const std::vector<std::string>& paths) {
    std::vector<std::string> found;
    // Whoever picks several files has said which belong together.
    const std::optional<NetworkFile> own = paths.size() == 1 ? networkFileNamed(paths[0]) : std::nullopt;
    if (!own)
        return found;
    const std::filesystem::path folder = std::filesystem::path(paths[0]).parent_path();
    std::map<NetworkFile::Part, std::set<std::string>> byPart;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, failure);
         !failure && entry != std::filesystem::directory_iterator(); entry.increment(failure)) {
        std::error_code ignored;
        if (const std::optional<NetworkFile> other = networkFileNamed(entry->path());
            other && other->family == own->family && other->part != own->part && entry->is_regular_file(ignored))
            byPart[other->part].insert((folder / entry->path().filename()).string());
    }
    // Of two candidates for one part, neither is sure to be meant.
    for (const auto& [part, candidates] : byPart)
        if (candidates.size() == 1)
            found.push_back(*candidates.begin());
    return found;
}

} // namespace paretoscope
