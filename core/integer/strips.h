#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// New bounds for a variable: a column, or the column count plus a row.
struct Strip {
    int variable = 0;
    double lower = 0;
    double upper = 0;
};

/// Splitting a variable with a wide or endless range can go on and on. But if the relaxation runs on in a direction
/// that gains nothing, any solution can be moved back by whole steps until it is less than a step from some bound or
/// row. These are the strips beside those, which together hold a solution as good as any; in each, fewer directions are
/// left.
///
/// The program's last rows are its objectives, minimised. There are no strips if the variable cannot run on, nor with
/// `keepsAll` if moving back would lose a solution that ties.
std::vector<Strip> stripsAcross(Program program, int variable, bool keepsAll, Run& run);

/// Whether to look for strips, when a variable has been split this often on the way to a node.
inline bool callsForStrips(int splits) {
    constexpr int usuallyEnough = 16;
    return splits > 0 && splits % usuallyEnough == 0;
}

/// Whether a dive has gone so deep that it had better turn to the narrower side of each split.
inline bool isAdrift(const Program& program, int depth) {
    return depth > 100 + 2 * program.variableCount();
}

} // namespace paretoscope
