#pragma once

#include "core/io/text/text_file.h"
#include "core/question/project.h"

#include <map>

namespace paretoscope {

struct ReadOptions {
    /// Settles a table's 1,200 or 1.200 where nothing else in the file does.
    DecimalMark decimalMark = DecimalMark::detect;
    std::stop_token stop{};
    TableLayout layout{};
    /// The file that holds demands, whatever its headings say. `readFiles` adds it to the others.
    std::string demands{};
    /// What is read is to be added to a network, so nodes alone will do.
    bool isPart = false;
    MapOptions map{};
};

class Reading;

struct LoadedProblem : Project {
    std::vector<Message> notes{};
    bool isProjectFile = false;
};

} // namespace paretoscope
