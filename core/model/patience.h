#pragma once

#include "core/model/interruptions.h"

#include <cstdint>

namespace paretoscope {

/// Ends a loop that rounding errors could send round in circles.
class Patience {
public:
    /// For a problem with this many rows and columns: far more rounds than any takes that gets anywhere.
    explicit Patience(std::int64_t size) : most_(2000 + 100 * size), left_(most_) {}

    void spend() {
        if (--left_ < 0)
            throw NumericalTrouble{};
    }
    /// After progress.
    void renew() { left_ = most_; }

private:
    std::int64_t most_;
    std::int64_t left_;
};

} // namespace paretoscope
