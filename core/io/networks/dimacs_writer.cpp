#include "core/io/networks/network_writers.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"
#include "core/question/arc_values.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace paretoscope {
namespace {

class DimacsWriter {
public:
    DimacsWriter(const Project& project, Writing& writing)
        : network_(switchedOn(project, writing)), writing_(writing), isFlow_(writing.extension == ".min"),
          lower_(network_.findColumn(Network::lowerColumn)), capacity_(network_.findColumn(Network::capacityColumn)) {
        for (const std::string& spelling : project.request.question.objectives)
            asked_.push_back(findObjective(project.problem, spelling).value_or(builtInObjective(Measure::hops)));
    }

    void write() {
        chooseCosts();
        for (int arc = 0; arc < network_.arcCount(); ++arc)
            if (std::ranges::all_of(costs_, [arc](const Column* cost) { return cost->number(arc).has_value(); }))
                arcs_.push_back(arc);
        const auto twoWay = std::ranges::count_if(arcs_, [this](int arc) { return network_.arcs[arc].twoWay; });
        std::string& text = writing_.text =
            fmt::format("p {} {} {}\n", isFlow_ ? "min" : "sp", network_.nodeCount(), std::ssize(arcs_) + twoWay);
        if (isFlow_)
            chooseUnlimited();
        for (int node = 0; node < network_.nodeCount(); ++node)
            if (isFlow_ && network_.nodes[node].supply.mantissa != 0)
                text += fmt::format("n {} {}\n", node + 1, spell(network_.nodes[node].supply));
        for (const int index : arcs_) {
            std::string values = isFlow_ ? boundsOf(index) : "";
            for (const Column* cost : costs_)
                values += " " + spell(cost->number(index).value_or(Decimal{}));
            const Arc& arc = network_.arcs[index];
            text += fmt::format("a {} {}{}\n", arc.tail + 1, arc.head + 1, values);
            if (arc.twoWay)
                text += fmt::format("a {} {}{}\n", arc.head + 1, arc.tail + 1, values);
        }
        warnOfLosses(twoWay > 0);
    }

private:
    bool hasNoGaps(const Column& column) const {
        for (int arc = 0; arc < network_.arcCount(); ++arc)
            if (!column.number(arc) && signOfInfinity(column.text(arc)) <= 0)
                return false;
        return column.hasNumbers() || network_.arcs.empty();
    }

    void chooseCosts() {
        // Other tools read one cost, so a question with a single one gets only that.
        const bool single = isFlow_ && asked_.size() == 1 && asked_[0].measure == Measure::sum &&
                            asked_[0].index >= 0 && !network_.columns[asked_[0].index].isBound() &&
                            hasNoGaps(network_.columns[asked_[0].index]);
        std::vector<std::string> names;
        std::vector<std::string> dropped;
        for (const Column& column : network_.columns) {
            const bool kept = !column.isBound() && costs_.size() < limits::objectives &&
                              (single ? &column == &network_.columns[asked_[0].index] : hasNoGaps(column));
            if (kept)
                costs_.push_back(&column);
            if (!column.isBound() || (!isFlow_ && column.hasNumbers()))
                (kept ? names : dropped).push_back(column.name);
        }
        if (costs_.empty())
            fail(Code::unsupported, {}, Core::tr("DIMACS needs an attribute with a number on every arc"));
        if (!std::ranges::all_of(names, [](const std::string& name) { return name.starts_with("cost"); }))
            writing_.warn(Core::tr("DIMACS has no names: cost1, cost2 and so on are %1"),
                          listOf(names, limits::objectives));
        if (!dropped.empty())
            writing_.warn(Core::tr("these attributes are left out: %1"), listOf(dropped));
    }

    bool rewards(int arc) const {
        return std::ranges::any_of(
            costs_, [arc](const Column* cost) { return cost->number(arc).value_or(Decimal{}).mantissa < 0; });
    }

    /// Some tools take a negative capacity for no limit, and others refuse it. All take one that no best flow reaches.
    void chooseUnlimited() {
        const bool cyclesMayPay = std::ranges::any_of(arcs_, [this](int arc) { return rewards(arc); });
        double mostSent = 0;
        for (const Node& node : network_.nodes)
            mostSent += std::max(node.supply.toDouble(), 0.0);
        std::set<double> taken;
        bool needed = false;
        bool mayBeEndless = false;
        for (const int arc : arcs_) {
            const std::optional<Decimal> capacity = boundOf(network_, capacity_, arc);
            const double size = capacity.value_or(Decimal{}).toDouble();
            taken.insert(size);
            mostSent +=
                std::abs(boundOf(network_, lower_, arc).value_or(Decimal{}).toDouble()) + (cyclesMayPay ? 2 * size : 0);
            needed = needed || !capacity;
            mayBeEndless = mayBeEndless || (!capacity && rewards(arc));
        }
        if (!needed)
            return;
        // The least choice still fits 32 bits.
        std::int64_t large = 999'999'999;
        constexpr std::int64_t longest = 999'999'999'999'999; // still exact as a double
        while (static_cast<double>(large) <= mostSent && large < longest)
            large = 10 * large + 9;
        while (taken.contains(static_cast<double>(large)))
            ++large;
        unlimited_ = static_cast<double>(large) > mostSent ? Decimal{large, 0} : Decimal{1, 20};
        writing_.text += fmt::format("c unlimited capacity: {}\n", plainSpelling(unlimited_));
        writing_.warn(mayBeEndless ? Core::tr("no limit is written as the capacity %1, so other tools find a best flow "
                                              "even where the cost falls without end")
                                   : Core::tr("no limit is written as the capacity %1, which no best flow reaches"),
                      plainSpelling(unlimited_));
    }

    std::string boundsOf(int arc) {
        const Decimal lower = boundOf(network_, lower_, arc).value_or(Decimal{});
        const Decimal capacity = boundOf(network_, capacity_, arc).value_or(unlimited_);
        if (capacity.mantissa < 0)
            fail(Code::badInput, network_.placeOf(arc),
                 Core::tr("the capacity of %1 is negative; leave it empty for no limit"),
                 excerpt(network_.arcName(arc)));
        hasOddBounds_ = hasOddBounds_ || lower.mantissa < 0 || lower.toDouble() > capacity.toDouble();
        return " " + spell(lower) + " " + spell(capacity);
    }

    std::string spell(Decimal number) {
        hasFractions_ = hasFractions_ || !isWhole(number);
        return plainSpelling(number);
    }

    void warnOfLosses(bool anyTwoWay) {
        bool renumbers = false;
        for (int node = 0; node < network_.nodeCount(); ++node)
            renumbers = renumbers || network_.nodes[node].name() != std::to_string(node + 1);
        const auto anyNode = [this](auto has) { return std::ranges::any_of(network_.nodes, has); };
        writing_.loses(
            {{renumbers, Core::tr("the nodes are numbered from 1, in their order")},
             {anyTwoWay, Core::tr("each two-way arc is written as two arcs")},
             {std::ssize(arcs_) < network_.arcCount(), Core::tr("arcs with an infinite cost are left out")},
             {!isFlow_ && anyNode([](const Node& node) { return node.supply.mantissa != 0; }),
              Core::tr("supplies are left out; a .min file holds them")},
             {!network_.nodeColumns.empty(), Core::tr("the nodes’ attributes, such as their capacities, are left out")},
             {anyNode([](const Node& node) { return node.position.has_value(); }), Core::tr("positions are left out")},
             {anyNode([](const Node& node) { return !node.passable; }),
              Core::tr("zones are written as ordinary nodes, which routes may pass through")},
             {std::ranges::any_of(asked_,
                                  [](const Objective& goal) {
                                      return goal.measure != Measure::sum || goal.index < 0 ||
                                             goal.sense != Sense::minimise;
                                  }),
              Core::tr("DIMACS minimises the sum of each cost, which is not what the question asks")},
             {isFlow_ && costs_.size() > 1, Core::tr("GLPK refuses several costs on an arc, and other tools may read "
                                                     "only the first; choose a single objective for them")},
             {hasFractions_, Core::tr("some numbers are not whole, which many readers of DIMACS require")},
             {hasOddBounds_, Core::tr("GLPK refuses a lower bound that is negative or above the capacity")}});
    }

    const Network network_;
    Writing& writing_;
    const bool isFlow_;
    const int lower_;
    const int capacity_;
    std::vector<Objective> asked_;
    std::vector<const Column*> costs_;
    std::vector<int> arcs_; ///< those that no infinite cost closes
    Decimal unlimited_;
    bool hasFractions_ = false;
    bool hasOddBounds_ = false;
};

} // namespace

void writeDimacs(const Project& project, Writing& writing) {
    DimacsWriter(project, writing).write();
}

} // namespace paretoscope
