#pragma once

#include "core/frontier/stretches.h"
#include "core/kinds/common/kind_traits.h"

namespace paretoscope {

/// A mixed frontier in three or more objectives is only ever approximate. Unless the question says how near, this near.
inline constexpr double usualMixedGap = 0.05;

const KindTraits& traitsOf(Kind kind);

/// Finds the question's objectives and its task in the problem. Fails if it does not fit.
ResolvedQuestion resolve(const Problem& problem, const Question& question);

/// The result and its problem must outlive them.
std::unique_ptr<Solutions> solutionsOf(const Problem& problem, const Result& result);

/// The integer plans of a mixed frontier. Those of a network are its open sites and arcs.
std::vector<Stretch> stretchesOf(const Problem& problem, const Result& result);

} // namespace paretoscope
