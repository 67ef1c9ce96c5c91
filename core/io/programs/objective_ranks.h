#pragma once

#include "core/model/message.h"
#include "core/model/program.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace paretoscope {

/// As LP files have it after an objective's name. `sign` turns the objective round against its section.
inline std::string asAttributes(const ObjectiveRank& rank, int sign) {
    return " Priority=" + toArgument(rank.priority) + " Weight=" + toArgument(sign * rank.weight) +
           " AbsTol=" + toArgument(rank.absoluteTolerance) + " RelTol=" + toArgument(rank.relativeTolerance);
}

/// Whether a file has to give the ranks, for the program to mean the same.
inline bool hasRanks(const Program& program) {
    return std::ranges::any_of(program.objectives, [&](const LinearObjective& objective) {
        return objective.rank != ObjectiveRank{program.objectives[0].rank.priority};
    });
}

/// Watches for a preference among the objectives, which a frontier does not follow.
class ObjectiveRanks {
public:
    /// Returns the rank as an objective keeps it, without the weight's sign.
    ObjectiveRank add(ObjectiveRank rank, const Place& place) {
        rank.weight = std::abs(rank.weight);
        constexpr double gurobisOwnTolerance = 1e-6;
        const ObjectiveRank first = first_.value_or(rank);
        first_ = first;
        if (!preference_ && (rank.priority != first.priority || rank.weight != 1 ||
                             rank.absoluteTolerance > gurobisOwnTolerance || rank.relativeTolerance > 0))
            preference_ = Place{place.file, place.line};
        return rank;
    }

    void noteIfUnused(std::vector<Message>& notes) const {
        if (preference_)
            notes.push_back(makeMessage(
                Code::note, *preference_,
                Core::tr("the objectives' priorities, weights and tolerances are not used for the frontier, but for a "
                         "weight's sign; they count where one point is asked for by priority")));
    }

private:
    std::optional<ObjectiveRank> first_;
    std::optional<Place> preference_;
};

} // namespace paretoscope
