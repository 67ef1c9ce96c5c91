#pragma once

#include "core/io/text/text_file.h"
#include "core/question/project.h"

#include <map>

namespace paretoscope {

/// For models with sets and data.
struct ModelOptions {
    /// New values for scalar parameters.
    std::map<std::string, Decimal> parameters{};
    /// Of the translation.
    std::optional<double> timeLimit{};
    std::optional<std::size_t> memoryLimit{};
    /// The model's name is its path, and its data and tables may be read from that folder. `readFiles` sets it.
    bool looksInFolder = false;
    /// A model with a mistake is opened with a flaw, to be mended in the editor.
    bool keepsFlaw = false;
};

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
    ModelOptions model{};
};

class Reading;

struct LoadedProblem : Project {
    std::vector<Message> notes{};
    bool isProjectFile = false;
};

} // namespace paretoscope
