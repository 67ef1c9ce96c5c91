#pragma once

#include "core/question/project.h"

namespace paretoscope {

/// What a writer makes of a project.
struct Writing {
    std::string extension; ///< with its dot, in lower case
    std::string text{};
    /// For further files.
    std::string nodesText{};
    std::string demandsText{};
    std::vector<Message> warnings{};
    /// Of a MathProg model, with their names.
    std::vector<std::pair<std::string, std::string>> tables{};

    template <class... Arguments>
    void warn(Phrase phrase, const Arguments&... arguments) {
        warnings.push_back(makeMessage(Code::note, {}, phrase, arguments...));
    }
    /// Gives each warning whose condition holds.
    void loses(const std::vector<std::pair<bool, Phrase>>& features) {
        for (const auto& [isThere, what] : features)
            if (isThere)
                warn(what);
    }
};

void writeLpFile(const Project& project, Writing& writing);
void writeMps(const Project& project, Writing& writing);
void writeVlp(const Project& project, Writing& writing);
void writeMathProg(const Project& project, Writing& writing);
void writeTables(const Project& project, Writing& writing);
void writeDimacs(const Project& project, Writing& writing);
void writeGraphMl(const Project& project, Writing& writing);

/// A cell of a CSV file: quoted where need be, and never a formula.
std::string csvText(std::string text);

} // namespace paretoscope
