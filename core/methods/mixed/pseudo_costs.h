#pragma once

#include <algorithm>
#include <array>
#include <vector>

namespace paretoscope {

/// By how much branching on each variable has raised the bound so far, for each unit that it was pushed down or up
/// (Bénichou and others, "Experiments in Mixed-Integer Linear Programming").
class PseudoCosts {
public:
    explicit PseudoCosts(std::size_t variables) : own_(variables) {}

    void learn(std::size_t variable, bool upwards, double gainPerUnit) {
        for (Mean* mean : {&own_[variable][upwards ? 1 : 0], &all_}) {
            mean->count = std::min(mean->count + 1, memory);
            mean->value += (gainPerUnit - mean->value) / mean->count;
        }
    }

    /// One that was never tried promises more than the usual, so that each gets its turn.
    double expected(std::size_t variable, bool upwards) const {
        const Mean& mean = own_[variable][upwards ? 1 : 0];
        return mean.count > 0 ? mean.value : all_.count > 0 ? 2 * all_.value : 1;
    }

private:
    /// Other parts of the frontier have other costs, so older ones fade.
    static constexpr double memory = 50;

    struct Mean {
        double value = 0;
        double count = 0;
    };

    std::vector<std::array<Mean, 2>> own_;
    Mean all_;
};

} // namespace paretoscope
