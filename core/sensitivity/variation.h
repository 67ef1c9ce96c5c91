#pragma once

#include "core/model/problem.h"
#include "core/question/objective.h"
#include "core/question/request.h"

#include <array>
#include <stop_token>

namespace paretoscope {

/// What Settings::vary asks, as found in its program.
struct Variation {
    /// Fails unless the problem is a program without integer variables that has such a row or variable.
    Variation(const Problem& problem, const Request& request);

    const Program& program;
    std::string name;
    int row = -1;      ///< whose limit varies; its upper one if it has two
    int variable = -1; ///< or else whose cost does
    double low = 0;
    double high = 0;
    LinearObjective objective;

    /// The value that the program has now.
    double present() const;
    /// With this objective alone, no integer variables, and the value in the place of the present one.
    Program programAt(double value) const;
    /// For a row: the same with the limit as a last variable, between `low` and `high`.
    Program programWithLimitFree() const;
};

/// The objective's best value, which runs straight between these corners. They reach only as far as there is one.
struct ValueCurve {
    std::vector<std::array<double, 2>> corners;
    bool isUnboundedElsewhere = false; ///< wherever it is feasible; or else infeasible

    bool covers(const Variation& variation) const {
        return !corners.empty() && corners.front()[0] <= variation.low && corners.back()[0] >= variation.high;
    }
};

/// At any size, as the frontier of two objectives. Fails if that is stopped.
ValueCurve traceValue(const Variation& variation, const std::stop_token& stop = {});

} // namespace paretoscope
