#include "core/proof/checker.h"

#include <cmath>

namespace paretoscope {

double asCost(const Objective& objective, double value) {
    const int sign = signOf(objective.sense);
    return objective.measure != Measure::product ? sign * value
           : value > 0                           ? sign * std::log(value)
                                                 : -sign * neverWorks;
}

double asValue(const Objective& objective, double cost) {
    const double value = signOf(objective.sense) * cost + 0.0;
    return objective.measure == Measure::product ? std::exp(value) : value;
}

} // namespace paretoscope
