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

/// The ordinary split of an integer variable's range at a value, the side to explore first coming first: the one that
/// the value leans to, or the narrower on a dive that has gone so deep that it seems to get nowhere.
std::vector<Strip> halvesOf(const Program& program, Strip range, double value, int depth);

} // namespace paretoscope
