#pragma once

#include "core/engines/common/engine.h"
#include "core/methods/integer/search.h"

namespace paretoscope {

/// One thread's engines for a search. Each takes over where the one before cannot show its answer to be right.
class EngineRelay {
public:
    EngineRelay(Search& search, Run& run);

    /// Leaves the best first objective under this limit on the second, if there is one, in the archive.
    void minimise(double limit);

private:
    struct Member {
        std::function<std::unique_ptr<Engine>()> make;
        std::unique_ptr<Engine> engine{};
    };

    /// Whether the engine's bound meets a solution that was checked exactly.
    bool isBorneOut(Engine& engine, double limit);

    const IntegerTask& task_;
    Archive& archive_;
    const std::vector<double> costs_;
    std::vector<Member> members_;
};

} // namespace paretoscope
