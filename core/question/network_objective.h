#pragma once

// A network's formulas as objectives and as attributes.

#include "core/question/objective.h"

#include <set>

namespace paretoscope {

/// The `=` that ends the name in `NAME=FORMULA`, or npos. Within brackets, or beside another sign, it compares.
std::size_t signAfterName(std::string_view text);
/// Reads `NAME=FORMULA`, or a formula alone. Fails if it is none.
Objective formulaObjective(const Network& network, std::string_view text);

/// The columns of the arcs, or of the nodes, that an objective reads.
std::set<int> columnsUsed(const Network& network, const Objective& objective, Owner owner);
bool usesPositions(const Network& network, const Objective& objective);

/// Where each unit pays a rate such as €/t, the total is in €. Call it for a kind that sends amounts.
void giveUnitsOfTotals(const Network& network, std::vector<Objective>& objectives);

/// Computes the attributes that are formulas, and tags parallel arcs. Call it after reading or changing a network. A
/// cell stays empty where its formula has no value. Fails if a formula cannot be read, or depends on itself.
void deriveData(Network& network);

} // namespace paretoscope
