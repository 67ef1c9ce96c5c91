#pragma once

#include "core/frontier/vector_store.h"
#include "core/model/flow_link.h"
#include "core/question/objective.h"

namespace paretoscope {

/// The further linear measure of Question::best, on a problem's variables or arcs.
struct Criterion {
    /// Fails, saying what is wrong with the text.
    Criterion(const Problem& problem, const Question& question);

    /// Of variables, or of flows by arc.
    double valueOf(std::span<const double> solution) const;
    double valueOf(std::span<const Entry> nonZeros) const;
    /// To be minimised: by variable, or for a flow by link.
    std::vector<double> costs(const std::vector<FlowLink>& links) const;

    std::string name;
    Sense sense = Sense::maximise;
    std::vector<double> coefficients;
    std::vector<bool> countsBothWays; ///< by arc
    double constant = 0;

private:
    void add(const Problem& problem, const Question& question, const std::string& term, double factor);
};

Message bestHasNoEnd(const Criterion& criterion);

} // namespace paretoscope
