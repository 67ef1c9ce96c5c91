#include "core/methods/mixed/segment_tree.h"

#include "core/methods/integer/strips.h"
#include "core/model/interruptions.h"
#include "core/model/tolerances.h"

namespace paretoscope {

SegmentTree::SegmentTree(const IntegerModel& model, Incumbents& incumbents, ChainFinder& finder,
                         const MakeRelaxation& relax, Run& run, Steps* steps)
    : model_(model), incumbents_(incumbents), finder_(finder), run_(run), steps_(steps), costs_(model.integers.size()) {
    if (!model.needsProofs)
        quick_ = relax(model, run);
}

auto SegmentTree::search(const Diagonal& diagonal, Interval places, Z slack, double seconds) -> Outcome {
    const double deadline = run_.seconds() + seconds;
    diagonal_ = diagonal;
    slack_ = slack;
    targetVersion_ = -1;
    Node root{{}, places, std::make_shared<const std::vector<BasisStatus>>()};
    for (const int index : model_.integers)
        root.ranges.push_back({model_.program.variables[index].lower, model_.program.variables[index].upper});
    open_.clear();
    explore(root);
    Outcome outcome{false, stretch_.bound};
    while (!open_.empty() && run_.seconds() < deadline) {
        run_.checkpoint();
        const Node node = std::move(open_.back());
        open_.pop_back();
        explore(node);
    }
    outcome.isDone = open_.empty();
    open_.clear();
    return outcome;
}

void SegmentTree::followIncumbents() {
    if (const int version = incumbents_.version(); std::exchange(targetVersion_, version) != version)
        target_ = incumbents_.target(slack_);
}

void SegmentTree::relax(const Node& node, Z limits) {
    const Relaxation::Request request{node.ranges, limits, diagonal_, node.places.high, *node.start};
    const auto solveBy = [&](Relaxation& relaxation) {
        stretch_.bound.clear();
        stretch_.values.clear();
        stretch_.lifts.clear();
        stretch_.start.clear();
        relaxation.solve(request, stretch_);
    };
    try {
        if (quick_)
            return solveBy(*quick_);
    } catch (const NumericalTrouble&) {
        // The proven one takes this node.
    }
    if (!proven_)
        proven_ = provenRelaxation(model_, run_);
    solveBy(*proven_);
}

void SegmentTree::explore(const Node& node) {
    using Fate = TreeRun::Outcome;
    constexpr int deepest = 20'000;
    if (node.depth > deepest)
        fail(Code::limit, {},
             Core::tr("the search went deeper than the limit of %1 levels; give the integer variables bounds"),
             deepest);
    ++run_.stats().nodes;
    followIncumbents();
    const Z limits = target_.empty() ? Z{infinity, infinity}
                                     : Z{diagonal_.pointAt(target_, node.places.high)[0],
                                         diagonal_.pointAt(target_, node.places.low)[1]};
    relax(node, limits);
    if (const Branch& led = node.branch; led.variable >= 0 && led.area > 0) {
        const double left = stretch_.bound.empty() ? 0 : survey(node.places).area;
        costs_.learn(led.variable, led.upwards, std::max(led.area - left, 0.0) / led.area / led.distance);
    }
    TreeRun::Node entry;
    if (stretch_.bound.empty())
        return record(node, entry, limits);
    offerWholeVertices(node.places);

    std::vector<Interval> live = livePlaces(node.places);
    entry.nadirsInPlay = static_cast<int>(live.size());
    entry.outcome = live.empty() ? Fate::dominated : Fate::allFixed;
    Node child{node.ranges,
               {},
               live.empty() ? nullptr : std::make_shared<const std::vector<BasisStatus>>(std::move(stretch_.start)),
               {},
               node.depth + 1,
               steps_ ? steps_->count() : -1};
    std::ranges::reverse(live); // the last comes off the stack first
    run_.stats().paretoBranchings += live.size() > 1 ? 1 : 0;
    for (const Interval places : live) {
        child.places = places;
        if (steps_ && live.size() > 1) {
            // A lesson shows this split as a level of its own.
            entry.outcome = Fate::onObjectives;
            open_.push_back(child);
        } else if (const auto [variable, value] = branch(child); variable >= 0) {
            entry.outcome = Fate::onVariable;
            entry.branchedOn = model_.integers[variable];
            entry.valueBranchedAt = value;
        }
    }
    record(node, entry, limits);
}

void SegmentTree::offerPlan(std::span<const double> values) {
    std::vector<double> plan(model_.program.variables.size());
    for (std::size_t rank = 0; rank < values.size(); ++rank)
        plan[model_.integers[rank]] = values[rank];
    incumbents_.offer(plan, finder_);
    followIncumbents();
}

void SegmentTree::offerWholeVertices(Interval places) {
    const std::size_t count = model_.integers.size();
    const Curve& bound = stretch_.bound;
    const auto isWhole = [](double value) { return std::abs(value - std::rint(value)) <= tolerance::integrality; };
    for (std::size_t vertex = 0; vertex < bound.size(); ++vertex) {
        const auto values = std::span(stretch_.values).subspan(vertex * count, count);
        if (!std::ranges::all_of(values, isWhole))
            continue;
        // An edge can dip below the target between two vertices that do not.
        const Interval around{vertex > 0 ? std::max(places.low, diagonal_.placeOf(bound[vertex - 1])) : places.low,
                              vertex + 1 < bound.size() ? std::min(places.high, diagonal_.placeOf(bound[vertex + 1]))
                                                        : places.high};
        if (target_.empty() || diagonal_.depth(target_, bound, around) > 0)
            offerPlan(values);
    }
}

std::vector<Interval> SegmentTree::livePlaces(Interval within) const {
    if (target_.empty())
        return {within};

    std::vector<Interval> live;
    for (const Pocket& pocket : diagonal_.pockets(target_, stretch_.bound, within)) {
        // Pockets without a pivot between them are much the same problem.
        if (!live.empty() &&
            diagonal_.pieceAt(stretch_.bound, pocket.places.low) <= diagonal_.pieceAt(stretch_.bound, live.back().high))
            live.back().high = pocket.places.high;
        else
            live.push_back(pocket.places);
    }
    return live;
}

auto SegmentTree::survey(Interval places) const -> Survey {
    const Curve& bound = stretch_.bound;
    Survey found{std::vector<double>(bound.size()), std::vector<double>(bound.size() + 1)};
    if (target_.empty()) {
        found.shares[bound.size() / 2] = 1;
        std::ranges::fill(found.depths, infinity);
        return found;
    }
    diagonal_.slice(target_, bound, places, [&](const Diagonal::Slice& slice) {
        const auto [least, most] = std::minmax(slice.depths[0], slice.depths[1]);
        if (most <= 0)
            return;
        const std::size_t piece = slice.pieces[1];
        // The rays would outweigh all the rest.
        const double width =
            std::min(slice.places.high - slice.places.low, piece == 0 || piece == bound.size() ? 0.01 : infinity);
        const double area = width * (least >= 0 ? least + most : most * most / (most - least)) / 2;
        found.area += area;
        found.depths[piece] = std::max(found.depths[piece], most);
        const std::size_t before = std::max<std::size_t>(piece, 1) - 1;
        const std::size_t after = std::min(piece, bound.size() - 1);
        const double start = diagonal_.placeOf(bound[before]);
        const double length = diagonal_.placeOf(bound[after]) - start;
        const double along =
            length > 0 ? std::clamp(((slice.places.low + slice.places.high) / 2 - start) / length, 0.0, 1.0) : 0;
        found.shares[before] += (1 - along) * area;
        found.shares[after] += along * area;
    });
    for (double& share : found.shares)
        share = found.area > 0 ? share / found.area : 1 / static_cast<double>(bound.size());
    return found;
}

void SegmentTree::fixByLifts(const Survey& found, IntegerRanges& ranges) const {
    if (stretch_.lifts.empty() || steps_)
        return;
    constexpr unsigned staysLow = 1;
    constexpr unsigned staysHigh = 2;
    std::vector<unsigned> stays(ranges.size(), staysLow | staysHigh);
    for (std::size_t piece = 0; piece < found.depths.size(); ++piece) {
        // With room for the lifts' own rounding.
        const auto depth =
            static_cast<float>(found.depths[piece] * (1 + tolerance::singlePrecision) + tolerance::feasibility);
        const float* lifts = &stretch_.lifts[piece * ranges.size()];
        for (std::size_t rank = 0; found.depths[piece] > 0 && rank < ranges.size(); ++rank)
            stays[rank] &= (lifts[rank] > depth ? staysLow : 0) | (-lifts[rank] > depth ? staysHigh : 0);
    }
    for (std::size_t rank = 0; rank < ranges.size(); ++rank)
        if (stays[rank] == staysLow || stays[rank] == staysHigh)
            ranges[rank].fill(ranges[rank][stays[rank] == staysLow ? 0 : 1]);
}

std::pair<int, double> SegmentTree::branch(Node child) {
    const Survey found = survey(child.places);
    fixByLifts(found, child.ranges);
    const std::size_t count = child.ranges.size();
    std::vector<double> means(count);
    for (std::size_t vertex = 0; vertex < found.shares.size(); ++vertex)
        for (std::size_t rank = 0; found.shares[vertex] > 0 && rank < count; ++rank)
            means[rank] += found.shares[vertex] * stretch_.values[vertex * count + rank];

    int chosen = -1;
    double bestScore = -1;
    for (std::size_t rank = 0; rank < count; ++rank) {
        if (child.ranges[rank][0] == child.ranges[rank][1])
            continue;
        const double fraction = means[rank] - std::floor(means[rank]);
        constexpr double leastGain = 0.01;
        const double off = std::min(fraction, 1 - fraction);
        const double score =
            off <= tolerance::integrality
                ? off * tolerance::integrality
                : (std::min(fraction * costs_.expected(rank, false), 1.0) + leastGain * off) *
                          (std::min((1 - fraction) * costs_.expected(rank, true), 1.0) + leastGain * off) +
                      tolerance::objective;
        if (score > bestScore)
            std::tie(chosen, bestScore) = std::pair(static_cast<int>(rank), score);
    }
    if (chosen < 0) {
        std::ranges::transform(child.ranges, means.begin(), [](const auto& range) { return range[0]; });
        offerPlan(means);
        return {-1, 0};
    }
    const double value = means[chosen];
    std::vector<Strip> sides =
        halvesOf(model_.program, {chosen, child.ranges[chosen][0], child.ranges[chosen][1]}, value, child.depth);
    const double lowest = child.ranges[chosen][0];
    std::ranges::reverse(sides);
    for (const Strip& side : sides) {
        const bool upwards = side.lower > lowest;
        constexpr double leastDistance = 0.05;
        child.ranges[chosen] = {side.lower, side.upper};
        child.branch = {chosen, upwards, std::max(upwards ? side.lower - value : value - side.upper, leastDistance),
                        found.area};
        open_.push_back(child);
    }
    return {chosen, value};
}

void SegmentTree::record(const Node& node, TreeRun::Node entry, Z limits) {
    if (!steps_)
        return;
    auto& tree = std::get<TreeRun>(steps_->run);
    steps_->truncated = tree.nodes.size() >= TreeRun::limit;
    if (steps_->truncated)
        return;
    const auto shown = [&](Z z) {
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = signOf(run_.frontier().objectives[k].sense) * model_.inUserUnits(k, z[k]);
        return z;
    };
    entry.parent = node.recordedParent;
    entry.limits = shown(limits);
    if (const int rank = node.branch.variable; rank >= 0) {
        entry.variable = model_.integers[rank];
        entry.lower = node.ranges[rank][0];
        entry.upper = node.ranges[rank][1];
    }
    std::ranges::transform(stretch_.bound, std::back_inserter(entry.after), shown);
    tree.nodes.push_back(std::move(entry));
}

} // namespace paretoscope
