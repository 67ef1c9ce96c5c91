#pragma once

// The library's whole public interface. Later versions only add to it: structs and enums grow at their end, so name
// the fields that you set, and do not take a struct apart with a structured binding. All text is UTF-8.

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

namespace paretoscope::api {

namespace detail {
struct Input;
struct Answer;
} // namespace detail

/// Such as "0.1.0".
std::string version();

/// What every call fails with. `what()` is an English sentence, with `FILE:LINE: ` in front where those are known.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& what, std::string file = {}, int line = 0);

    /// Empty if no file is at fault.
    const std::string& file() const { return file_; }
    /// From 1; 0 if no one line is at fault.
    int line() const { return line_; }

private:
    std::string file_;
    int line_;
};

/// A note, a warning, or the reason for a status. Its parts are those of an Error.
struct Message {
    std::string text{};
    std::string file{};
    int line = 0;
    /// It may change what the answer means, as a column that is not used does. Show it to whoever reads the answer.
    bool isWarning = false;
};

/// A file in memory. The name's extension tells the format; without a known one, the contents do.
struct Text {
    std::string name{};
    std::string contents{};
};

enum class DecimalMark { detect, point, comma };

enum class Travel { car, bike, foot };

struct ReadOptions {
    /// Settles a table's 1,200 or 1.200 where nothing else in the file does.
    DecimalMark decimalMark = DecimalMark::detect;
    /// The file that holds a network's demands: a path, or the name of one of the texts.
    std::string demands{};
    /// Whose ways an OpenStreetMap extract is read for; by car unless it is set.
    std::optional<Travel> travel{};
    /// GeoJSON lines that say nothing of their direction run only from their first point to their last.
    bool oneWay = false;
};

/// Who solves the problems with one objective that a method hands out.
enum class Engine { automatic, highs, glpk };

/// What a route and its backup may not share.
enum class Backup { none, link, node };

/// Whatever is left empty is taken from a project's saved question, and else has the command line's default.
struct Question {
    /// Nodes by label, else by id; on a map also a town or `@LAT,LON`. Without ends, a network's supplies make it a
    /// flow.
    std::string from{};
    std::string to{};
    /// With the ends: send this much, splitting as needed.
    std::optional<double> amount{};
    /// Each is `[min:|max:]NAME` or `[min:|max:]NAME=FORMULA`. In a program a name may be a variable or a row too.
    std::vector<std::string> objectives{};
    /// `auto`, or a method's name.
    std::string method{};

    std::optional<bool> undirected{};   ///< arcs work both ways
    std::optional<bool> relax{};        ///< integer variables take any value
    std::optional<bool> whole{};        ///< flows go in whole units
    std::optional<bool> allSolutions{}; ///< every efficient solution, not one for each point
    /// Arcs that lack an objective's value are an error, unless they are left out or given this one.
    std::optional<bool> skipMissing{};
    std::optional<double> missingValue{};

    bool keepSolutions = true;         ///< false for the points alone
    std::optional<double> timeLimit{}; ///< in seconds
    int threads = 0;                   ///< at most; 0 for all cores
    std::stop_token stop{};
    /// In bytes: by how much the process may grow during the run. By default, a share of the machine's memory.
    std::optional<std::size_t> memoryLimit{};
    /// Stop once no solution can beat the result by more than this share of the range in every objective at once.
    std::optional<double> gap{};
    std::optional<int> points{}; ///< at most; 0 for any number
    /// Each is `NAME=NUMBER`, the worst that an objective may be. Only the part of the frontier within them is found.
    std::vector<std::string> limits{};
    std::optional<bool> lexicographic{}; ///< one point: the best in each objective in turn
    /// Solutions list only these variables, with * and ? as wildcards.
    std::vector<std::string> variables{};
    std::optional<Engine> engine{};
    std::optional<bool> prices{};     ///< the result's JSON gives each point's shadow prices, reduced costs and ranges
    std::optional<bool> spare{};      ///< supplies are upper limits
    std::vector<std::string> via{};   ///< nodes that a route passes in this order
    std::vector<std::string> avoid{}; ///< nodes that nothing touches
    std::optional<Backup> backup{};
    std::optional<bool> distinct{}; ///< the result's JSON singles out the few routes that really differ
};

/// `partial` follows a stop, the time limit or the memory limit. `unbounded` means that no solution is efficient.
/// `approximate` is within the gap or the number of points that was asked for.
enum class Status { complete, partial, infeasible, unbounded, approximate };

enum class Sense { minimise, maximise };

struct Objective {
    std::string name{};
    Sense sense = Sense::minimise;
    std::string unit{};
};

struct Variable {
    std::string name{};
    double value = 0;
};

struct Flow {
    int arc = 0; ///< from 1, in file order
    std::string from{};
    std::string to{};
    double amount = 0; ///< negative where a two-way arc is used from `to` to `from`
};

/// One of a demand's paths, or one of a route and its backup.
struct Path {
    int demand = 0; ///< from 1, in file order; 0 for a route
    double amount = 1;
    std::vector<std::string> nodes{};
    std::vector<int> arcs{};
};

/// Only the fields of the question's kind are filled.
struct Solution {
    std::vector<Variable> variables{}; ///< of a program: all that were asked for, in its order
    std::vector<Flow> flows{};         ///< of a flow: the arcs in use
    std::vector<std::string> nodes{};  ///< of a route, both ends included
    std::vector<int> arcs{};           ///< of a route; they count from 1, in file order
    std::vector<Path> paths{};         ///< of demands, beside their `flows`; or a route and then its backup
    std::vector<std::string> open{};   ///< the nodes that pay a fixed charge
};

/// The solutions that share a point. They are stored compactly, and each is unpacked when it is asked for.
class Solutions {
public:
    /// 0 if the question did not keep them.
    std::size_t size() const;
    Solution at(std::size_t index) const;

private:
    friend class Result;

    std::shared_ptr<const detail::Answer> answer_;
    int point_ = 0;
};

/// The λ for which a point minimises λ·z1 + (1−λ)·z2, a maximised objective counting with a minus sign.
struct WeightRange {
    double low = 0;
    double high = 1;
};

struct Point {
    std::vector<double> values{}; ///< one for each objective, in your signs and units
    /// Only in a complete result with two objectives, and only if some weighting finds the point.
    std::optional<WeightRange> lambda{};
    bool proven = true; ///< known to be non-dominated, as all points of a complete result are
    Solutions solutions{};
    bool open = false; ///< the end of a segment that is itself dominated, though all before it is efficient
};

/// Two points, by their indices, whose blends are all on the frontier.
struct Segment {
    std::size_t from = 0;
    std::size_t to = 0;
};

/// It and its points stay valid after the problem is gone.
class Result {
public:
    Status status = Status::partial;
    std::string method; ///< the one that ran
    std::vector<Objective> objectives;
    /// Whether the points are vertices with efficient blends between them. Otherwise only `segments` join any.
    bool continuous = false;
    std::vector<Point> points; ///< best first objective first
    /// The directions in which the frontier runs on without end.
    std::vector<std::vector<double>> rays;
    /// Notes, and the reason for any status but `complete`.
    std::vector<Message> messages;
    /// With two objectives, the straight parts of the frontier.
    std::vector<Segment> segments;
    /// Of an approximate or partial result: no solution beats it by more than this share of each range at once.
    std::optional<double> gap;
    std::string engine; ///< `highs` or `glpk`, if one of them ran

    /// What `paretoscope-cli solve --format json` prints. Changes to the fields above do not show in it.
    std::string json() const;
    /// The same, point by point, for a result too large to hold as text.
    void writeJson(std::ostream& out) const;

private:
    friend class Problem;
    explicit Result(std::shared_ptr<const detail::Answer> answer);

    std::shared_ptr<const detail::Answer> answer_;
};

/// A network, a linear program or a project. It never changes, so copies are cheap and threads may share one.
class Problem {
public:
    /// Several files make one network, in any order. Any may be gzipped.
    static Problem fromFiles(const std::vector<std::string>& paths, const ReadOptions& options = {});
    static Problem fromTexts(std::vector<Text> texts, const ReadOptions& options = {});
    static Problem fromText(std::string name, std::string contents, const ReadOptions& options = {});

    // Moving copies, so that there is no empty problem.
    Problem(const Problem&) = default;
    Problem& operator=(const Problem&) = default;

    /// What the readers assumed or passed over.
    std::vector<Message> notes() const;
    /// Infeasible, unbounded and partial are results. A question that does not fit the problem is an Error.
    Result solve(const Question& question = {}) const;

private:
    explicit Problem(std::shared_ptr<const detail::Input> input);

    std::shared_ptr<const detail::Input> input_;
};

} // namespace paretoscope::api
