#pragma once

#include "core/io/text/text_file.h"
#include "core/question/project.h"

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

class Reading;

struct LoadedProblem : Project {
    std::vector<Message> notes{};
    bool isProjectFile = false;
};

} // namespace paretoscope
