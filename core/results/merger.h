#pragma once

#include "core/io/results/result_reader.h"

#include <map>

namespace paretoscope {

Message whatIsMissing(const Origin& merger);

/// Joins the results of `solve --part`, without their problem.
class Merger {
public:
    struct Merged {
        /// Complete only if every part is there and complete; if not, a message says which are to be run again.
        Result result;
        std::vector<std::string> solutions; ///< as JSON
        Origin origin;
    };

    /// Fails unless it is a part that fits the others. What a killed run leaves, an empty file or one that is cut
    /// short, is passed over with a note. Of two runs of a part the one that got further counts.
    void add(const std::string& name, std::string bytes);
    /// Fails if there is no part at all.
    Merged merged() const;

    /// The same as `merge` would write it.
    ResultFile asResult() const;

    std::vector<Message> notes;

private:
    struct PartResult : Merged {
        std::string file;
    };

    void checkFit(const PartResult& part) const;
    void joinPoints(Merged& whole) const;

    std::map<int, PartResult> parts_; ///< by their index
};

} // namespace paretoscope
