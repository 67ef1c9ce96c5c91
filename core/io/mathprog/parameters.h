#pragma once

#include "core/model/decimal.h"
#include "core/model/indexed_model.h"
#include "core/model/program.h"

namespace paretoscope::mathprog {

/// A numeric parameter without subscripts.
struct Scalar {
    std::string name{};
    std::optional<double> value{}; ///< if it is written as one number
    /// As far as its declaration gives them as numbers.
    double lower = -infinity;
    double upper = infinity;
    bool isInteger = false;
    /// Where its number or its expression stands; without either, where its declaration ends.
    int file = 0;
    TextSpan span{};
};

/// In the order of their declarations.
std::vector<Scalar> scalarsOf(const IndexedModel& model);

/// The text of the scalar's file with this value in place.
std::string withValue(const IndexedModel& model, const Scalar& scalar, Decimal value);

/// Fails, listing what there is, if the model has no such scalar.
void setScalar(IndexedModel& model, const std::string& name, Decimal value);

} // namespace paretoscope::mathprog
