#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

/// Neighbouring points of a mixed frontier that share the values of all integer variables.
struct Stretch {
    int first = 0;
    int last = 0;
    int plan = 0; ///< from 0, in the order in which they first appear. One may come back after another.

    /// An integer variable that is not zero, or a site or an arc that is open.
    struct Choice {
        enum class Sort { number, binary, site };

        int variable = 0;
        std::string name{};
        Sort sort = Sort::number;
        double value = 1;
    };
    struct Change {
        Choice choice{};
        double from = 0;
        double to = 0;
    };
    /// Of the integer variables, against the stretch before. The first stretch has those that are not zero.
    std::vector<Change> changes{};
};

using ChoicesAt = std::function<std::vector<Stretch::Choice>(const Location&)>;

/// Empty unless the frontier is a mixed one in two objectives. Without solutions or `choicesAt`, each run of segments
/// counts as a plan of its own.
std::vector<Stretch> stretchesBy(const Result& result, const ChoicesAt& choicesAt);
std::vector<Stretch> stretchesByPlan(const Program& program, const Result& result);

/// The one that holds the point.
const Stretch& stretchAt(std::span<const Stretch> stretches, int point);

} // namespace paretoscope
