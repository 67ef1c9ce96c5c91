#pragma once

#include "core/model/program.h"

#include <stop_token>

namespace paretoscope::mathprog {

/// An error or a warning, in GLPK's words.
struct Remark {
    int text = 0; ///< which of the texts it is about
    int line = 0;
    std::string words{};
    /// The last tokens that were read, each after a blank. Empty if the parsing was over.
    std::string context{};
};

struct Translation {
    /// Only variables and rows. GLPK makes rows of objectives too.
    Program program{};
    std::vector<Remark> warnings{};
    std::optional<Remark> error{};
    std::string lastPrinted{}; ///< the last line that the model has printed
};

struct TranslationLimits {
    std::stop_token stop{};
    std::optional<double> seconds{};
    std::optional<std::size_t> bytes{};
};

/// Has GLPK translate a model, which is the first text, with the data in the others. No file is read or written. Throws
/// Error, without a place, on a stop, at a limit, and if GLPK crashes.
Translation translate(std::span<const std::string> texts, const TranslationLimits& limits);

} // namespace paretoscope::mathprog
