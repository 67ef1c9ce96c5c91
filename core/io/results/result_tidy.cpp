#include "core/frontier/stretches.h"
#include "core/io/common/writing.h"
#include "core/io/results/results.h"
#include "core/kinds/kinds.h"

#include <ostream>

namespace paretoscope {
namespace {

class TidyWriter {
public:
    TidyWriter(std::ostream& out, const Problem& problem, const Result& result)
        : out_(out), problem_(problem), program_(std::get_if<Program>(&problem)), result_(result),
          frontier_(result.frontier), solutions_(result.solutions.areKept ? solutionsOf(problem, result) : nullptr),
          stretches_(stretchesOf(problem, result)) {}

    void write() {
        out_ << "point,solution,kind,name,value,status\n";
        for (int point = 0; point < frontier_.pointCount() && out_; ++point)
            for (int other = 0; other < (solutions_ ? frontier_.points[point].solutionCount : 1); ++other)
                writeSolution(point, other);
        status_ = nameOf(result_.status);
        for (int ray = 0; const std::vector<double>& direction : frontier_.allRays()) {
            key_ = std::to_string(++ray) + ',';
            writeObjectives("ray", direction);
        }
        key_ = ",";
        if (result_.best) {
            writeRow("best", result_.best->name, result_.best->value);
            writeObjectives("best_objective", result_.best->values);
        }
        for (std::size_t k = 0; k < result_.limits.size(); ++k)
            if (result_.limits[k])
                writeRow("limit", frontier_.objectives[k].name, *result_.limits[k]);
        if (result_.gap)
            writeRow("gap", "", result_.gap->share);
    }

private:
    void writeSolution(int point, int other) {
        key_ = std::to_string(point + 1) + ',' + std::to_string(other + 1);
        status_ = frontier_.points[point].isOpen && !lacksPoints(result_.status) ? "open" : nameOf(result_.status);
        writeObjectives("objective", frontier_.points[point].values);
        if (!stretches_.empty()) {
            writeRow("shape", "plan", stretchAt(stretches_, point).plan + 1);
            writeRow("shape", "joins_next", frontier_.segmentFrom(point) ? 1 : 0);
        }
        for (const std::string& site :
             solutions_ ? solutions_->openSites({point, 0, other}) : std::vector<std::string>())
            writeRow("open", site, 1);
        const std::vector<bool>& listed = result_.solutions.listed;
        for (const auto& [item, value] : solutions_ ? solutions_->byItem({point, 0, other}) : std::vector<Entry>())
            if (!program_)
                writeRow("arc", std::to_string(item + 1) + ": " + std::get<Network>(problem_).arcName(item), value);
            else if (listed.empty() || listed[item])
                writeRow("variable", program_->variables[item].name, value);
    }

    void writeObjectives(const char* kind, const std::vector<double>& values) {
        for (std::size_t k = 0; k < values.size(); ++k)
            writeRow(kind, frontier_.objectives[k].name, values[k]);
    }

    void writeRow(const char* kind, const std::string& name, double value) {
        out_ << key_ << ',' << kind << ',' << csvText(name) << ',' << toArgument(value) << ',' << status_ << '\n';
    }

    std::ostream& out_;
    const Problem& problem_;
    const Program* program_;
    const Result& result_;
    const Frontier& frontier_;
    const std::unique_ptr<Solutions> solutions_;
    const std::vector<Stretch> stretches_;
    std::string key_; ///< the first two cells
    std::string_view status_;
};

} // namespace

void writeResultTidy(std::ostream& out, const Problem& problem, const Result& result) {
    TidyWriter(out, problem, result).write();
}

} // namespace paretoscope
