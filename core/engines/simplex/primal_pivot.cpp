#include "core/engines/simplex/primal_pivot.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// Most degenerate runs are shorter than this, and end by themselves.
constexpr int stallsBeforeOffsets = 8;

} // namespace

/// Returns the longest step that takes no variable further than the tolerance past its bound.
double PrimalPivot::findBlockers() {
    const StandardForm& form = basis_.form();
    const double leeway = basis_.feasibilityTolerance();
    double limit = infinity;
    blockers_.clear();
    for (const int position : column_.nonZeros) {
        const int variable = basis_.basicAt(position);
        const double fall = direction_ * column_[position];
        const double rate = std::abs(fall);
        const double slack =
            fall > 0 ? basis_.value(variable) - form.lower[variable] : form.upper[variable] - basis_.value(variable);
        if (rate <= tolerance::pivot || slack == infinity || slack > limit * rate)
            continue;
        limit = std::min(limit, std::max(slack + leeway, tolerance::noiseShare * leeway) / rate);
        blockers_.push_back({position, std::max(slack, 0.0), rate});
    }
    return limit;
}

void PrimalPivot::chooseAmongBlockers(double limit) {
    std::erase_if(blockers_,
                  [&](const Blocker& blocker) { return blocker.slack > limit * blocker.rate * (1 + tolerance::tidy); });
    const Blocker best = std::ranges::max(blockers_, {}, &Blocker::rate);
    position_ = best.position;
    step_ = best.slack / best.rate;
    hadSlack_ = best.slack > basis_.feasibilityTolerance();
    if (hadSlack_ || stalled_ < stallsBeforeOffsets)
        return;
    // A pivot much smaller than the best one costs more in accuracy than its tie is worth.
    std::erase_if(blockers_,
                  [&](const Blocker& blocker) { return blocker.rate < tolerance::tiedPivotShare * best.rate; });
    breakDegenerateTie();
}

void PrimalPivot::breakDegenerateTie() {
    const StandardForm& form = basis_.form();
    offsetStep_ = infinity;
    for (const Blocker& blocker : blockers_) {
        const int variable = basis_.basicAt(blocker.position);
        const int inward = direction_ * column_[blocker.position] > 0 ? 1 : -1;
        // A fixed variable has no inside. It leaves at once, and for good.
        if (form.lower[variable] == form.upper[variable])
            offsets_[variable] = 0;
        else if (offsets_[variable] * inward <= 0)
            offsets_[variable] = inward * (1 + static_cast<double>(random_()) / std::minstd_rand::max());
        if (const double ratio = std::abs(offsets_[variable]) / blocker.rate; ratio < offsetStep_) {
            offsetStep_ = ratio;
            position_ = blocker.position;
            step_ = blocker.slack / blocker.rate;
        }
    }
}

auto PrimalPivot::plan(int entering, int direction) -> Kind {
    entering_ = entering;
    direction_ = direction;
    position_ = leaving_ = -1;
    hadSlack_ = true;
    basis_.computeColumn(entering, column_);
    const double limit = findBlockers();
    const double range = basis_.form().upper[entering] - basis_.form().lower[entering];
    if (range == infinity && blockers_.empty())
        return basis_.isFresh() ? Kind::ray : Kind::doubtful;
    if (range <= limit)
        return Kind::flip;
    chooseAmongBlockers(limit);
    leaving_ = basis_.basicAt(position_);
    basis_.computeRow(position_, inverseRow_, row_);
    return basis_.trusts(column_[position_], row_[entering]) ? Kind::exchange : Kind::doubtful;
}

void PrimalPivot::trackOffsets() {
    if (hadSlack_) {
        if (stalled_ > stallsBeforeOffsets)
            std::ranges::fill(offsets_, 0);
        stalled_ = 0;
    } else if (stalled_++ >= stallsBeforeOffsets) {
        for (const int position : column_.nonZeros)
            offsets_[basis_.basicAt(position)] -= direction_ * offsetStep_ * column_[position];
        offsets_[entering_] = direction_ * offsetStep_;
    }
}

void PrimalPivot::carryOut(Phase phase, double lambda) {
    trackOffsets();
    if (position_ < 0) {
        basis_.flip({&entering_, 1});
    } else {
        basis_.move(entering_, direction_ * step_, column_);
        basis_.exchange(entering_, position_, column_);
    }
    if (basis_.onPivot)
        basis_.onPivot(phase, entering_, position_ < 0 ? entering_ : leaving_, lambda);
}

} // namespace paretoscope
