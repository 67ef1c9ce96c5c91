#pragma once

#include "core/question/objective.h"

namespace paretoscope {

/// The arcs that take part in a question, with what each contributes to each objective.
struct ArcValues {
    std::vector<int> arcs;
    /// By objective, then parallel to `arcs`; in the user's signs.
    std::vector<std::vector<Decimal>> values;
    /// Left out because of an infinite cost.
    std::vector<int> closed;
};

/// Applies the rule for missing values, and fails at the line of a value that cannot be used.
ArcValues collectArcValues(const Network& network, const Missing& missing, const std::vector<Objective>& objectives,
                           std::vector<Message>& notes);

/// An arc's lower bound or capacity; nothing where the cell is empty or says "unlimited". `column` may be -1.
std::optional<Decimal> boundOf(const Network& network, int column, int arc);

/// `scaleToIntegers`, with a note that names `what` if digits were lost.
ScaledIntegers scaleWithNote(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes);

/// What spreadsheets and statistics programs write in a cell that has no value.
bool meansEmpty(std::string_view text);

double greatCircleKm(Position a, Position b);

} // namespace paretoscope
