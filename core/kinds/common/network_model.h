#pragma once

#include "core/frontier/run.h"
#include "core/proof/checker.h"
#include "core/question/task.h"

#include <map>

namespace paretoscope {

/// A question about a network, written as a linear or mixed-integer program. Its kind adds the variables that carry
/// amounts along arcs, and their balances. What follows from those is added here.
class NetworkModel {
public:
    /// A variable for what goes along an arc in one direction.
    struct Carrier {
        int variable = 0;
        int slot = 0; ///< the arc's place in the ArcValues
        int tail = 0;
        double most = infinity; ///< that an efficient solution ever needs there
    };

    /// Rows for what the carriers of one arc or node share. With `load` they hold that down instead.
    void addCapacities(const Network& network, const ArcValues& usable, bool withLoad);
    /// In the user's senses, with a binary variable for each thing that counts once. `usable` is for `measuresOf` the
    /// objectives, and `total` is the most that ever leaves a node.
    void addObjectives(const Network& network, const ArcValues& usable, std::span<const Objective> objectives,
                       double total);

    /// A solution of the program, as its kind stores it.
    std::vector<double> stored(std::vector<double> variables) const;
    /// What a stored solution really reaches. A run that ended early may have paid for something that it does not use.
    std::vector<double> valuesAt(const Result& result, const Point& point) const;
    /// For the results of a kind that is modelled. Null without a model.
    static std::unique_ptr<Checker> checker(std::optional<NetworkModel> built, const Result& claims, Run& run);

    Program program;
    std::vector<Carrier> carriers;
    int sentVariable = -1; ///< where the amount is an objective
    /// Between the kind's own variables and its stored solutions.
    std::function<std::vector<double>(std::span<const double>)> toStored;
    std::function<std::vector<double>(std::span<const double>)> fromStored;
    /// How many entries of a stored solution are flows by arc, which have to come back the same.
    int arcCount = 0;
    bool capacitiesCount = true; ///< a route knows none

private:
    /// A binary variable that has to be 1 if any of some others is above 0.
    struct Switch {
        int variable = 0;
        std::vector<int> behind{};
    };

    int loadVariable();
    int addSwitch(const std::string& name, const std::vector<const Carrier*>& behind, double most);
    void addCharges(const Network& network, const ArcValues& usable, std::size_t part, double total);
    void addThresholds(const ArcValues& usable, std::size_t part, Measure measure, double total);
    std::vector<double> variablesAt(const Result& claims, const Point& point, int alternative) const;

    std::vector<Switch> switches_; ///< each after those that are behind it
    std::map<int, int> arcSwitches_;
    std::map<int, int> nodeSwitches_;

    int load_ = -1;
    std::vector<int> loadRows_;
};

/// Of a question that is modelled. Fails on an objective that a program cannot hold.
Domain domainOfModel(std::span<const Objective> objectives, bool whole);

/// What a part that measures the load multiplies it by.
double factorOfLoad(const Network& network, const Objective& load);

/// Fails where more on an arc would be better, since going round in circles would then pay.
void requireNoReward(const Network& network, const ArcValues& usable, std::span<const Objective> measures);

/// A row for each limit. The program's objectives are in the same senses as the limits.
void addLimitRows(Program& program, const Limits& limits);

} // namespace paretoscope
