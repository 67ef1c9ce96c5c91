#pragma once

// The library's whole public interface. Later versions only add to it: structs and enums grow at their end, so name
// the fields that you set, and do not take a struct apart with a structured binding. All text is UTF-8.

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

namespace paretoscope::api {

namespace detail {
struct Input;
struct Answer;
} // namespace detail

/// Such as "0.2.0".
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
    /// For a table whose headings do not tell: `from`, `to`, `lower` and `capacity`, each by heading or by number.
    std::map<std::string, std::string> columns{};
    bool noHeadings = false; ///< with `columns`: the first row is data
    bool matrix = false;     ///< the tables are cost matrices, one for each objective
    /// What a workbook's sheets hold, by their names: `arcs`, `nodes`, `demands`, `costs` or `nothing`.
    std::map<std::string, std::string> sheets{};
    /// The ids of points along OpenStreetMap ways that a question is to name, though they are no junctions.
    std::vector<std::string> keptNodes{};
    /// New values for the scalar parameters of a MathProg model.
    std::map<std::string, double> parameters{};
    std::stop_token stop{}; ///< ends the reading with an Error
    /// For translating a MathProg model, in seconds and in bytes.
    std::optional<double> timeLimit{};
    std::optional<std::size_t> memoryLimit{};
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
    std::optional<bool> distinct{}; ///< the result singles out the few routes that really differ
    /// Also find the best efficient solution by this measure, such as `max: 2 x - y`.
    std::string best{};
    /// Any other flag of `paretoscope-cli solve` by its name, as in {"order", "breadth"} or {"best-only", "on"}.
    /// It wins over a field of the same meaning.
    std::map<std::string, std::string> flags{};
    bool trace = false; ///< the method records its steps, for Result::Format::trace

    struct Progress {
        double seconds = 0;
        std::optional<double> share{}; ///< of the work that is done, if the method can tell
        std::optional<double> gap{};
        /// The values of all points so far. A later report may have replaced some by better ones.
        std::vector<std::vector<double>> points{};
    };
    /// Called up to twenty times a second, on one of the solver's threads at a time, and last with the result's points.
    /// If it throws, the run ends and `solve` throws that.
    std::function<void(const Progress&)> progress{};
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
    /// The same as numbers: each that is not zero, with its index in `Result::items`. A route counts how often it uses
    /// an arc, and a flow is negative where it runs backwards.
    std::vector<std::pair<std::size_t, double>> nonZeros(std::size_t index) const;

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

    enum class Format { json, table, csv, tidy, trace };
    /// What the command line writes with that `--format`, or with `--trace`.
    void write(std::ostream& out, Format format) const;

    /// `seconds`, and counters such as `pivots`, as in the JSON.
    std::map<std::string, double> stats;
    /// The indices of the routes that really differ, if the question asks for those.
    std::vector<std::size_t> distinct;
    /// The answer to `Question::best`.
    struct Best {
        double value;
        std::vector<double> values; ///< of the objectives
        Solution solution;
    };
    std::optional<Best> best;

    /// The names of the program's variables, or of the network's arcs.
    std::vector<std::string> items() const;

    /// Of a row or a node, its shadow price; of a variable or an arc, its reduced cost.
    struct Price {
        std::string name;
        bool isRow;
        std::vector<double> rates; ///< one for each objective
        /// How far a row's limit, or a variable's weighted cost, may move before the basis changes.
        double low;
        double high;
    };
    /// By point. A point that no weighting of the objectives finds has none.
    std::vector<std::vector<Price>> prices() const;
    /// With the flag `vary`: the corners of the curve, each the varied number and the best value there.
    std::vector<std::pair<double, double>> variation() const;

private:
    friend class Problem;
    explicit Result(std::shared_ptr<const detail::Answer> answer);

    std::shared_ptr<const detail::Answer> answer_;
};

/// A linear program to fill in. Whatever has no name is given one.
struct ProgramData {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    struct Variable {
        std::string name{};
        double lower = 0;
        double upper = infinity;
        bool integer = false;
    };
    /// Terms of the same variable add up.
    struct Term {
        std::size_t variable = 0; ///< its index in `variables`
        double coefficient = 0;
    };
    struct Row {
        std::string name{};
        std::vector<Term> terms{};
        double lower = -infinity;
        double upper = infinity;
    };
    struct Objective {
        std::string name{};
        Sense sense = Sense::minimise;
        std::vector<Term> terms{};
        double constant = 0;
    };

    std::vector<Variable> variables{};
    std::vector<Row> rows{};
    std::vector<Objective> objectives{};
};

/// A network to fill in. Arcs and demands name their nodes by id, and an arc makes any node that is not listed.
struct NetworkData {
    struct Node {
        std::string id{};
        double supply = 0; ///< negative for what it needs
        /// East and north, or longitude and latitude.
        std::optional<std::pair<double, double>> position{};
        std::string label{};
    };
    struct Arc {
        std::string from{};
        std::string to{};
        bool twoWay = false;
    };
    /// A value for each arc, or for each listed node; NaN where one has none. `capacity` and `lower` limit a flow.
    struct Attribute {
        std::string name{};
        std::vector<double> values{};
        std::string unit{};
    };
    struct Demand {
        std::string origin{};
        std::string destination{};
        double amount = 0;
    };

    std::vector<Node> nodes{};
    std::vector<Arc> arcs{};
    std::vector<Attribute> arcAttributes{};
    std::vector<Attribute> nodeAttributes{};
    std::vector<Demand> demands{};
    bool geographic = false; ///< the positions are in degrees
};

/// A network, a linear program or a project. It never changes, so copies are cheap and threads may share one.
class Problem {
public:
    /// Several files make one network, in any order. Any may be gzipped.
    static Problem fromFiles(const std::vector<std::string>& paths, const ReadOptions& options = {});
    static Problem fromTexts(std::vector<Text> texts, const ReadOptions& options = {});
    static Problem fromText(std::string name, std::string contents, const ReadOptions& options = {});
    static Problem fromProgram(const ProgramData& program);
    static Problem fromNetwork(const NetworkData& network);
    /// A problem to do by hand, as `paretoscope-cli exercises` makes it from these words and this seed.
    static Problem exercise(const std::string& kind, const std::string& difficulty, unsigned seed);

    // Moving copies, so that there is no empty problem.
    Problem(const Problem&) = default;
    Problem& operator=(const Problem&) = default;

    /// What the readers assumed or passed over.
    std::vector<Message> notes() const;
    /// Infeasible, unbounded and partial are results. A question that does not fit the problem is an Error.
    Result solve(const Question& question = {}) const;

    /// In the format of the path's extension. A `.pscope` keeps the question too. Returns what the format cannot hold.
    std::vector<Message> save(const std::string& path, const Question& question = {}) const;
    /// Of a question with one objective.
    Problem dual(const Question& question = {}) const;

    /// A result is wrong if there are any faults.
    struct Verdict {
        std::vector<Message> proved{};
        std::vector<Message> unproved{};
        std::vector<Message> faults{};
    };
    /// Checks a result's JSON without the method that made it.
    Verdict verify(const std::string& resultJson, const Question& question = {}) const;

    enum class Failing { arcs, nodes };
    /// Ranks them by what losing each does to the frontier, or to the point with this index. Returns what
    /// `paretoscope-cli failures --format json` prints.
    std::string failuresJson(Failing failing, const Question& question = {},
                             std::optional<std::size_t> point = {}) const;

private:
    explicit Problem(std::shared_ptr<const detail::Input> input);

    std::shared_ptr<const detail::Input> input_;
};

/// Joins the JSON results of a question that was solved with the flag `part`, as `paretoscope-cli merge` does.
std::string mergeParts(const std::vector<Text>& parts);

} // namespace paretoscope::api
