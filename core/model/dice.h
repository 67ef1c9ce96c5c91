#pragma once

#include <random>

namespace paretoscope {

/// The same numbers for a seed on every platform, which the standard distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int between(int low, int high) { return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1)); }
    bool oneIn(int count) { return between(1, count) == 1; }

private:
    std::mt19937 engine_;
};

} // namespace paretoscope
