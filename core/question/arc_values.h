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
    /// By objective, what `nodeValuesOf` gives.
    std::vector<std::vector<std::optional<Decimal>>> atNodes;

    /// What an arc contributes together with the node that it is entered from.
    Decimal leaving(int node, std::size_t slot, std::size_t k, Measure measure) const;
};

/// What any question about a network says of its arcs.
struct ArcRules {
    Missing missing{};
    bool undirected = false;
    std::vector<std::string> avoid{};

    static ArcRules of(const Question& question) { return {question.missing, question.undirected, question.avoid}; }
};

/// Applies the rule for missing values, and fails at the line of a value that cannot be used.
/// None of the objectives may be a mixture.
ArcValues collectArcValues(const Network& network, const ArcRules& rules, const std::vector<Objective>& objectives,
                           std::vector<Message>& notes);

/// By node, what it adds to an objective that is no mixture. Empty if no node adds anything.
std::vector<std::optional<Decimal>> nodeValuesOf(const Network& network, const Objective& objective);
/// Nothing where the cell is empty. Fails if it holds no number.
std::optional<Decimal> nodeNumber(const Network& network, int column, int node);
/// By node, the most that may leave it. Empty if no node has a capacity.
std::vector<std::optional<Decimal>> nodeCapacities(const Network& network);

/// An arc's lower bound or capacity; nothing where the cell is empty or says "unlimited". `column` may be -1.
std::optional<Decimal> boundOf(const Network& network, int column, int arc);

/// The same for a capacity. Fails if it is negative.
std::optional<Decimal> capacityOf(const Network& network, int column, int arc);

/// `scaleToIntegers`, with a note that names `what` if digits were lost.
ScaledIntegers scaleWithNote(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes);

/// The same for an objective's values, among which fractions such as thirds tie exactly.
ScaledIntegers scaleCosts(std::span<const Decimal> numbers, std::string_view what, std::vector<Message>& notes);

/// What spreadsheets and statistics programs write in a cell that has no value.
bool meansEmpty(std::string_view text);

/// Whether it could be what a subtraction has left of zero, such as 5.551115123125783e-17.
bool isTrace(Decimal amount);
/// Nothing unless both its ends have a position.
std::optional<Decimal> lengthInKm(const Network& network, int arc);

} // namespace paretoscope
