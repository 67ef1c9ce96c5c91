#pragma once

#include "app/reporting.h"
#include "core/io/formats.h"
#include "core/question/overrides.h"
#include "core/teaching/exercises.h"

#include <functional>

namespace paretoscope {

/// What both programs take: files, and a question about them.
struct ProblemOptions {
    std::vector<std::string> files;
    ReadOptions reading;
    Overrides overrides;
};

struct CliOptions {
    enum class Command { solve, convert, verify, merge, exercises, failures } command = Command::solve;
    ProblemOptions problem;
    std::string format;
    std::string tracePath;
    /// Where `convert` and `exercises` write.
    std::string output;
    bool writesDual = false;
    ExerciseKind kind = ExerciseKind::oneObjective;
    Difficulty difficulty = Difficulty::medium;
    int count = 1;
    int seed = 1;
    /// What `verify` checks.
    std::string result;
    /// What `failures` takes away in turn, and the point whose losses it ranks by, if not the whole frontier's.
    Owner failing = Owner::arcs;
    std::optional<int> point;
    /// What `merge` joins.
    std::vector<std::string> parts;
};

struct WindowOptions {
    ProblemOptions problem;
    /// A code such as "de"; empty for the user's own choice.
    std::string language;
    /// For every run until the program ends, in place of the user's own choice.
    std::optional<std::size_t> memoryLimit;
    std::string exportPath;
    std::string view = "frontier";
    std::optional<int> select;
    std::optional<int> step;
    /// How far the selection lies from its point towards the next.
    double selectAlong = 0;
    /// What labels the arcs: a word of DrawingSettings::arcLabelNames, or a column.
    std::string arcLabels;
    std::optional<bool> showsUnusedArcs;
    std::optional<bool> showsCoasts;
    std::string picture;
    std::vector<double> pictureBox; ///< left, top, right and bottom
    bool withoutAnswers = false;
    bool withoutSolutions = false;
    /// Each is an objective's name and the worst that it may be.
    std::vector<std::pair<std::string, double>> limits;
    /// To be made to the project's settings, in this order.
    std::vector<std::function<void(FigureSettings&)>> figureChanges;
    /// Each is a file, or a name and a file with = between them.
    std::vector<std::string> addedFrontiers;
    /// Leaves out the baselines and the added frontiers that the project holds.
    bool withoutSavedFrontiers = false;
    /// Each is a point's number and what is to be done to its label.
    std::vector<std::pair<int, std::function<void(PointLabel&)>>> labelChanges;
};

/// Each returns an exit status if the program should end now: after --help, or after a usage error it has printed.
std::optional<int> parseOptions(int argc, const char* const* argv, CliOptions& options);
std::optional<int> parseOptions(int argc, const char* const* argv, WindowOptions& options);

} // namespace paretoscope
