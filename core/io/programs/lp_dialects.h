#pragma once

#include "core/io/text/text_file.h"
#include "core/model/program.h"

namespace paretoscope {

/// A file as another tool reads it. The program has no text, since the editor's language may read that otherwise.
struct DialectReading {
    Program program{};
    std::vector<Message> notes{};
    /// Where someone who typed the file without that tool in mind would have meant something else.
    std::vector<Message> doubts{};
    /// Variables that are named on their own in a declaration, where no arithmetic can be meant.
    std::vector<int> declared{};
    /// The tool would read it, but has never written such a file: it lacks End, or a sign between two terms.
    bool looksTyped = false;

    /// Keeps only the first of each kind.
    template <class... Arguments>
    void doubt(const Place& place, Phrase phrase, const Arguments&... arguments) {
        for (const Message& known : doubts)
            if (std::string_view(known.phrase.text) == phrase.text)
                return;
        doubts.push_back(makeMessage(Code::warning, place, phrase, arguments...));
    }
};

/// CPLEX's format, as Gurobi, GLPK, HiGHS, SCIP, JuMP, PuLP and Pyomo write it too. Objective sections may repeat.
DialectReading readCplexLp(const TextFile& file, const std::stop_token& stop);

/// lp_solve's format, in which each statement ends with a semicolon. There may be several objectives.
DialectReading readLpSolveLp(const TextFile& file, const std::stop_token& stop);

} // namespace paretoscope
