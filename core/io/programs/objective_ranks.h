#pragma once

#include "core/model/message.h"

#include <cmath>
#include <optional>

namespace paretoscope {

/// What CPLEX and Gurobi keep with each of several objectives, to pick one solution by.
struct ObjectiveRank {
    double priority = 0;
    double weight = 1;
    double absoluteTolerance = 0;
    double relativeTolerance = 0;
};

/// Watches for a preference among the objectives, which a frontier does not follow.
class ObjectiveRanks {
public:
    void add(const ObjectiveRank& rank, const Place& place) {
        constexpr double gurobisOwnTolerance = 1e-6;
        const ObjectiveRank first = first_.value_or(rank);
        first_ = first;
        if (!preference_ && (rank.priority != first.priority || std::abs(rank.weight) != 1 ||
                             rank.absoluteTolerance > gurobisOwnTolerance || rank.relativeTolerance > 0))
            preference_ = Place{place.file, place.line};
    }

    void noteIfUnused(std::vector<Message>& notes) const {
        if (preference_)
            notes.push_back(makeMessage(Code::note, *preference_,
                                        Core::tr("the objectives' priorities, weights and tolerances are not used, "
                                                 "but for a weight's sign: the whole frontier is found")));
    }

private:
    std::optional<ObjectiveRank> first_;
    std::optional<Place> preference_;
};

} // namespace paretoscope
