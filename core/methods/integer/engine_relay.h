#pragma once

#include "core/engines/common/engine.h"
#include "core/methods/integer/search.h"

namespace paretoscope {

/// One thread's engines for a search. Each takes over where the one before cannot show its answer to be right.
///
/// Nothing in a program's shape tells reliably whether HiGHS or our own trees are faster on it. So the two race: the
/// leader gets the problems, and the other a try at one now and then, or when the leader takes unusually long.
class EngineRelay {
public:
    /// The run must be a part, since it is given deadlines.
    EngineRelay(Search& search, Run& run);

    /// Leaves the best first objective under this limit on the second, if there is one, in the archive.
    void minimise(double limit);

private:
    struct Member {
        std::function<std::unique_ptr<Engine>()> make;
        std::unique_ptr<Engine> engine{};
    };
    /// Its last member proves its own bounds.
    using Team = std::vector<Member>;

    void relay(Team& team, double limit);
    void changeLeader();
    /// False if the time runs out first.
    bool finishes(Team& team, double limit, double seconds);
    /// Whether the engine's bound meets a solution that was checked exactly.
    bool isBorneOut(Engine& engine, double limit);

    const IntegerTask& task_;
    Archive& archive_;
    Run& run_;
    const std::vector<double> costs_;
    /// Of our own engines, only the dense tree is ever much faster than HiGHS on a hard problem.
    const bool isDense_;
    Team leader_;
    Team rival_; ///< empty if there is no race
    bool highsLeads_ = false;
    double usualSeconds_ = 0;
    double patience_ = 0.2;
    double nextChallenge_ = 0.3;
};

} // namespace paretoscope
