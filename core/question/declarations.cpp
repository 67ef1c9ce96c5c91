#include "core/question/declarations.h"

#include "core/model/matching.h"
#include "core/question/declare.h"
#include "include/paretoscope/paretoscope.h"

#include <climits>

namespace paretoscope {
namespace {

using Group = FlagSpec::Group;
using Stage = FingerprintSpec::Stage;

void addEnd(const std::string& name, Digest& digest, const FingerprintSpec::NodeDigest& node) {
    digest.add(name.empty() ? 0 : node(name));
}

std::optional<std::optional<Decimal>> amountIn(const api::Question& given) {
    return given.amount ? std::optional(std::optional(Decimal::fromDouble(*given.amount))) : std::nullopt;
}

std::optional<std::optional<Decimal>> gapIn(const api::Question& given) {
    if (!given.gap)
        return std::nullopt;
    return *given.gap > 0 ? std::optional(Decimal::fromDouble(*given.gap)) : std::optional<Decimal>();
}

std::optional<EngineChoice> engineIn(const api::Question& given) {
    if (!given.engine)
        return std::nullopt;
    return given.engine == api::Engine::highs  ? EngineChoice::highs
           : given.engine == api::Engine::glpk ? EngineChoice::glpk
                                               : EngineChoice::automatic;
}

std::optional<Backup> backupIn(const api::Question& given) {
    if (!given.backup)
        return std::nullopt;
    return given.backup == api::Backup::link   ? Backup::link
           : given.backup == api::Backup::node ? Backup::node
                                               : Backup::none;
}

std::optional<Missing> missingIn(const api::Question& given) {
    if (given.missingValue)
        return Missing{Missing::fill, Decimal::fromDouble(*given.missingValue)};
    return given.skipMissing ? std::optional(Missing{*given.skipMissing ? Missing::skip : Missing::refuse})
                             : std::nullopt;
}

std::optional<SavedValue> savedMissing(const Missing& missing) {
    if (missing.rule == Missing::refuse)
        return std::nullopt;
    return missing.rule == Missing::fill ? SavedValue(missing.value)
                                         : SavedValue(std::string(missing.rule == Missing::skip ? "skip" : "typical"));
}

void takeMissing(Missing& missing, const SavedValue& saved) {
    const auto* value = std::get_if<Decimal>(&saved);
    missing = value ? Missing{Missing::fill, *value} : parseMissing(std::get<std::string>(saved));
}

void addMissing(const Missing& missing, Digest& digest, const FingerprintSpec::NodeDigest&) {
    switch (missing.rule) {
    case Missing::refuse:
        return digest.add(0, Decimal{});
    case Missing::skip:
        return digest.add(1, Decimal{});
    case Missing::fill:
        return digest.add(2, missing.value);
    case Missing::typical:
        return digest.add(3, Decimal{});
    }
    unreachable();
}

std::vector<Declaration> declareAll() {
    using Start = Course::Start;
    using Form = Course::Form;
    using Slacks = Course::Slacks;
    using FirstPlan = Course::FirstPlan;
    using LabelOrder = Course::LabelOrder;
    using Order = Branching::Order;
    using WeightRule = Branching::WeightRule;
    const std::vector<std::pair<std::string, Order>> orders{
        {"depth", Order::depth}, {"breadth", Order::breadth}, {"random", Order::random}};
    const std::vector<std::pair<std::string, WeightRule>> weightRules{
        {"dichotomic", WeightRule::dichotomic}, {"even", WeightRule::even}, {"chordal", WeightRule::chordal}};
    const std::vector<std::pair<std::string, EngineChoice>> engines{
        {"auto", EngineChoice::automatic}, {"highs", EngineChoice::highs}, {"glpk", EngineChoice::glpk}};
    // Those of one stage enter the fingerprint in this order, so released ones must keep their places.
    return {
        Declare(&Question::from)
            .flag("from", "NODE",
                  "Where routes or the flow start, by label or id; on a map also a\ntown or @LAT,LON, for the nearest "
                  "node")
            .field("from")
            .library(&api::Question::from)
            .fingerprint(Stage::network, addEnd),
        Declare(&Question::to)
            .flag("to", "NODE", "Where they end. Without ends, the supplies make it a flow")
            .field("to")
            .library(&api::Question::to)
            .fingerprint(Stage::network, addEnd),
        Declare(&Question::amount)
            .flag("amount", "Q", "Send Q units between the ends, splitting as needed", parseAmount)
            .field("amount")
            .library(amountIn)
            .fingerprint(Stage::network),
        Declare(&Question::objectives)
            .flag("objectives", "X,Y,…",
                  "Each is [min:|max:]NAME or NAME=FORMULA. A name is a program's\nobjective, variable or row; on a "
                  "network a column, hops, km, flow,\nload, product(COLUMN), bottleneck(COLUMN), worst(COLUMN) "
                  "or\nfixed(COLUMN)",
                  parseNames)
            .field("objectives")
            .writtenAtDefault()
            .library(&api::Question::objectives)
            .noFingerprint(), // they count by their values in the problem, however they are spelt
        Declare(&Question::spare)
            .toggleFlag("spare", "Supplies are upper limits")
            .field("spare")
            .library(&api::Question::spare),
        Declare(&Question::via)
            .flag("via", "A,B,…", "A route passes these nodes in this order", parseNodes)
            .field("via")
            .library(&api::Question::via),
        Declare(&Question::avoid)
            .flag("avoid", "A,B,…", "Nothing touches these nodes", parseNodes)
            .field("avoid")
            .library(&api::Question::avoid),
        Declare(&Question::backup)
            .choice("backup", "backup", "Two routes that share no link, or no inner node",
                    {{"none", Backup::none}, {"link", Backup::link}, {"node", Backup::node}})
            .library(backupIn),
        Declare(&Settings::master)
            .flag("master", "'y*,open_*'", "The master variables of Benders; else a split is suggested", parseNames)
            .field("master"),
        Declare(&Question::best)
            .flag("best", "'max: 2 x - y'",
                  "Also find the best efficient solution by this measure:\nof variables, or on a network of columns")
            .field("best")
            .library(&api::Question::best)
            .noFingerprint(), // it leaves the frontier as it is
        Declare(&Question::missing)
            .flag("missing", "skip|refuse|typical|NUMBER",
                  "Leave out arcs that lack a value, refuse them, or give them\nthe median or this one", parseMissing)
            .field("missing", FieldSpec::Type::number, savedMissing, takeMissing, {"skip", "typical"})
            .library(missingIn)
            .fingerprint(Stage::network, addMissing),

        Declare(&Branching::order)
            .choiceFlag("order", "Which open node comes next", orders)
            .choiceField("order", orders)
            .writtenAtDefault(),
        Declare(&Branching::paretoBranching)
            .choiceFlag("pareto-branching",
                        "One child for each local nadir point that the node could still\nimprove on; on by default",
                        {{"on", true}, {"off", false}})
            .toggleField("no_pareto_branching", false),
        Declare(&Branching::cuts)
            .flag("cuts", "cover,solver", "For branch-and-cut; cover by default", parseCuts)
            .toggleField("cover_cuts", &Branching::Cuts::cover)
            .toggleField("solver_cuts", &Branching::Cuts::solver),
        Declare(&Branching::weights)
            .flag("weights", "N", "Bound a node below the root by only N weights; 0 for all",
                  [](const std::string& text) { return parseCount(text, 0, Branching::mostWeights); })
            .countField("weights", Branching::mostWeights)
            .writtenAtDefault(),
        Declare(&Branching::weightRule)
            .choiceFlag("weight-rule", "How those are chosen", weightRules)
            .choiceField("weight_rule", weightRules)
            .writtenAtDefault(),

        Declare(&Question::undirected)
            .toggleFlag("undirected", "Arcs work both ways")
            .field("undirected")
            .library(&api::Question::undirected)
            .fingerprint(Stage::network),
        Declare(&Question::whole)
            .toggleFlag("whole", "Send flows in whole units")
            .field("whole")
            .library(&api::Question::whole)
            .fingerprint(Stage::network),
        Declare(&Question::allSolutions)
            .toggleFlag("all-solutions",
                        "List every efficient solution; of a continuous problem,\nevery efficient extreme one")
            .field("all_solutions")
            .library(&api::Question::allSolutions)
            .fingerprint(Stage::start),
        Declare(&Question::relax)
            .toggleFlag("relax", "Let a program's integer variables take any value")
            .field("relax")
            .library(&api::Question::relax)
            .noFingerprint(), // it counts through the variables that it frees
        Declare(&Question::limits)
            .flag("limits", "NAME=NUMBER,…", "Find only the part of the frontier within these", parseLimits)
            .field("limits")
            .library(&api::Question::limits),
        Declare(&Question::gap)
            .flag("gap", "G",
                  "Stop once no solution can beat the result by more than G of the\nranges, such as 0.01 or 1%",
                  parseGap)
            .field("gap")
            .library(gapIn)
            .noFingerprint(), // a result says itself how near it is
        Declare(&Question::points)
            .flag("points", "N", "At most N points, chosen to make that gap small; 0 for any number",
                  [](const std::string& text) { return parseCount(text, 0, mostPointsAsked); })
            .countField("points", mostPointsAsked)
            .library(&api::Question::points)
            .noFingerprint(),
        Declare(&Question::lexicographic)
            .toggleFlag("lexicographic",
                        "One point: the best in each objective in turn, or by the file's\npriorities and tolerances")
            .field("lexicographic")
            .library(&api::Question::lexicographic),
        Declare(&Question::bestOnly)
            .toggleFlag("best-only",
                        "With --best: only that solution. Where two LPs settle it,\nthe frontier is not worked out")
            .field("best_only"),
        Declare(&Settings::variables, Group::question)
            .flag("variables", "'open_*,x'", "List only these variables in the solutions", parseNames)
            .field("variables")
            .library(&api::Question::variables),
        Declare(&Settings::engine)
            .choiceFlag("engine", "The solver for subproblems with one objective", engines)
            .choiceField("engine", engines)
            .library(engineIn),
        Declare(&Settings::pivotRule)
            .choiceFlag("pivot-rule",
                        "The rule for the entering variable in recorded steps, before the\nparametric sweep",
                        {{"dantzig", PivotRule::dantzig}, {"bland", PivotRule::bland}})
            .toggleField("bland", PivotRule::bland),
        Declare(&Course::start)
            .choice(
                "start", "start",
                "How the simplex finds its first basis; auto is two-phase in the\nwindow, and shortfall for --trace",
                {{"auto", Start::automatic},
                 {"shortfall", Start::shortfall},
                 {"two-phase", Start::twoPhase},
                 {"big-m", Start::bigM},
                 {"dual", Start::dual}}),
        Declare(&Course::basis)
            .flag("basis", "A,B,…", "A first basis of your own: variables, rows or arcs", parseNames)
            .field("basis"),
        Declare(&Course::form)
            .choice("tableau", "tableau", "The objective's row: z - c x = 0, c - z, or a dictionary",
                    {{"auto", Form::automatic},
                     {"z-c", Form::zMinusC},
                     {"c-z", Form::cMinusZ},
                     {"dictionary", Form::dictionary}}),
        Declare(&Course::slacks)
            .choice("slacks", "slacks", "Slacks are called s1, x3, or after their rows",
                    {{"auto", Slacks::automatic},
                     {"s", Slacks::numbered},
                     {"x", Slacks::continued},
                     {"names", Slacks::named}}),
        Declare(&Course::firstPlan)
            .choice("first-plan", "first_plan", "Of a transportation problem",
                    {{"auto", FirstPlan::automatic},
                     {"tree", FirstPlan::tree},
                     {"north-west", FirstPlan::northWest},
                     {"vogel", FirstPlan::vogel}}),
        Declare(&Course::labelOrder)
            .choice(
                "label-order", "label_order",
                "Which label comes next: the one with the best bound on a whole\nroute (A*), or the lexicographically "
                "smallest",
                {{"auto", LabelOrder::automatic}, {"outlook", LabelOrder::outlook}, {"martins", LabelOrder::martins}}),
        Declare(&Settings::prices, Group::question)
            .toggleFlag("prices", "Give each point's shadow prices, reduced costs and ranges")
            .field("prices")
            .library(&api::Question::prices),
        Declare(&Settings::distinct, Group::question)
            .toggleFlag("distinct", "Single out the few routes that really differ")
            .field("distinct")
            .library(&api::Question::distinct),
        Declare(&Settings::vary, Group::question)
            .flag("vary", "NAME=LOW:HIGH", "Trace the best value as a row's limit or a variable's cost varies",
                  parseVariation)
            .field("vary"),
        Declare(&Settings::varyFor, Group::question)
            .flag("vary-for", "OBJECTIVE", "Whose value that is; the first objective's by default")
            .field("vary_for"),
        Declare(&Settings::method)
            .flag("method", "M", "auto, or one of the methods below")
            .field("method")
            .writtenAtDefault()
            .library(&api::Question::method),

        Declare(&Settings::keepSolutions, Group::run)
            .presenceFlag("no-solutions", "Print the points alone", false)
            .library(&api::Question::keepSolutions),
        Declare(&Settings::timeLimit, Group::run)
            .flag("time-limit", "S", "Stop after S seconds with what was found", parseSeconds)
            .library(&api::Question::timeLimit),
        Declare(&Settings::memoryLimit, Group::run)
            .flag("memory-limit", "SIZE",
                  "Stop with what was found once the run has taken this much,\nsuch as 500M or 2G; by default a third "
                  "of the machine's",
                  parseSize)
            .library(&api::Question::memoryLimit),
        Declare(&Settings::threads, Group::run)
            .flag("threads", "N", "Use at most N threads",
                  [](const std::string& text) { return parseCount(text, 1, INT_MAX); })
            .library(&api::Question::threads),
        Declare(&Settings::part, Group::run)
            .flag("part", "K/N",
                  "Solve only part K of N, for merge to join: of routes or an\ninteger problem with two objectives",
                  parsePart),
    };
}

} // namespace

std::span<const Declaration> declarations() {
    static const std::vector<Declaration> all = declareAll();
    return all;
}

std::vector<std::pair<std::string, std::vector<const FieldSpec*>>> savedMembers() {
    std::vector<std::pair<std::string, std::vector<const FieldSpec*>>> members;
    for (const Declaration& declaration : declarations()) {
        for (const FieldSpec& field : declaration.fields) {
            const std::string& key = field.object.empty() ? field.key : field.object;
            const auto known = std::ranges::find(members, key, [](const auto& member) { return member.first; });
            (known == members.end() ? members.emplace_back(key, std::vector<const FieldSpec*>()) : *known)
                .second.push_back(&field);
        }
    }
    return members;
}

const FlagSpec& flagNamed(std::string_view name) {
    for (const Declaration& declaration : declarations())
        if (declaration.flag.name == name)
            return declaration.flag;
    throw std::invalid_argument("there is no flag --" + std::string(name));
}

} // namespace paretoscope
