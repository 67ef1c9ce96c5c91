#pragma once

#include "core/io/text/json_fields.h"
#include "core/kinds/common/network_model.h"
#include "core/kinds/common/solutions.h"
#include "core/proof/checker.h"

namespace paretoscope {

/// All that differs between the kinds of question, apart from their methods.
class KindTraits {
public:
    /// In English, as results and the command line have them.
    struct Words {
        std::string_view name;     ///< saved in results, so it must never change
        std::string_view solution; ///< the heading over the solutions
        /// What a point of a discrete frontier is called.
        std::string_view point;
        std::string_view points;
    };

    virtual ~KindTraits() = default;

    virtual Words words() const = 0;
    /// Whether objectives that are measured in this way are offered. The kind itself has to refuse the others, and say
    /// why.
    virtual bool accepts(Measure measure) const = 0;
    /// For a question that `kindOf` takes for this kind. Fails if it is unfinished, or does not fit the problem.
    virtual ResolvedQuestion resolve(const Problem& problem, const Question& question,
                                     std::vector<Objective> objectives) const = 0;

    virtual std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const = 0;
    /// Stores the solutions of a result file. Each point numbers its own within `written` before the call, and within
    /// the store afterwards. Fails if one is malformed, or names what the problem lacks.
    virtual void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                               Result& result) const = 0;
    /// For a question that `isModelled`, with the run's objectives. Nothing, with the run finished, if there is no
    /// solution.
    virtual std::optional<NetworkModel> model(const Task&, Run&) const { return std::nullopt; }

    /// Null if there is plainly no solution.
    virtual std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const = 0;
};

} // namespace paretoscope
