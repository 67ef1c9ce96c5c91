#pragma once

// What losing one arc or one node does to a network's frontier.

#include "core/frontier/result.h"
#include "core/model/notebook.h"
#include "core/question/request.h"

#include <stop_token>

namespace paretoscope {

struct Outage {
    /// In the order of their rank.
    enum class Effect {
        cuts,    ///< no solution is left
        worsens, ///< or, after `rank`, `none` where other solutions stand in for all
        unknown, ///< its run was stopped
        none,
        unused,   ///< no listed solution uses it, so it was not solved again
        terminal, ///< an end, a waypoint or a node with a need, without which there is no question
    };

    int item = 0;
    Effect effect = Effect::unused;
    Baseline frontier{}; ///< without the item, where that was solved
    std::optional<Message> reason{};
    /// Of a node at which demands start or end: their share of all amounts, and today's frontier for the others alone,
    /// which the loss is then measured against.
    double lostShare = 0;
    Baseline ofOtherDemands{};
    /// By how much today's worst-hit point, or the chosen one, has to give way before a remaining solution is as good:
    /// in all objectives at once, as a share of today's ranges. `rank` sets these.
    double loss = 0;
    /// That point, and the values of the solution that then stands in for it.
    std::vector<double> before{};
    std::vector<double> after{};
};

/// Fails unless the problem is a network.
void requireOutages(const Problem& problem);

class OutageStudy {
public:
    /// The problem and today's result must outlive it. Fails if that result has no solutions.
    OutageStudy(const Problem& problem, Request request, const Result& today, Owner failing);

    Owner failing() const { return failing_; }
    const Result& today() const { return today_; }
    int itemCount() const { return network_.countOf(failing_); }
    std::string nameOf(int item) const {
        return failing_ == Owner::arcs ? network_.arcName(item) : network_.nodes[item].name();
    }
    /// Whether `assess` has to solve.
    bool needsSolving(int item) const { return isUsed_[item] && !isTerminal_[item]; }

    /// Any thread may call it.
    Outage assess(int item, const std::stop_token& stop) const;
    /// The worst first: for the whole frontier, or for the plan with these values.
    void rank(std::vector<Outage>& outages, const std::vector<double>& chosen = {}) const;

    static bool isWorse(const Outage& a, const Outage& b);

private:
    /// Takes out the demands that start or end at the outage's node.
    void loseDemands(Network& network, Outage& outage) const;
    /// The points that the loss is measured from.
    std::vector<std::vector<double>> pointsHitBy(const Outage& outage, const std::vector<double>& chosen) const;
    void weigh(Outage& outage, const std::vector<double>& chosen) const;
    void measure(Outage& outage, const std::vector<double>& point) const;

    const Network& network_;
    Request request_;
    const Result& today_;
    const Owner failing_;
    std::vector<bool> isUsed_;
    std::vector<bool> isTerminal_;
    std::vector<double> ranges_; ///< with the objectives' signs
};

} // namespace paretoscope
