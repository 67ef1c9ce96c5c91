#include "tests/support/supply_chains.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretoscope::testing {
namespace {

/// A variable, with the lane that it uses and the site that it leaves.
struct Shipment {
    int lane = 0;
    int site = 0;
};

std::vector<Shipment> addShipments(const SupplyChain& chain, const Question& question, Program& program) {
    std::vector<Shipment> shipments;
    for (std::size_t good = 0; good < std::max<std::size_t>(chain.orders.size(), 1); ++good) {
        const int first = program.rowCount();
        for (int site = 0; site < std::ssize(chain.sites); ++site) {
            double sent = chain.sites[site].supply;
            if (!chain.orders.empty()) {
                const SupplyChain::Order& order = chain.orders[good];
                sent = order.amount * ((site == order.origin ? 1 : 0) - (site == order.destination ? 1 : 0));
            }
            program.rows.push_back({{}, {}, question.spare && sent > 0 ? 0 : sent, sent});
        }
        const auto add = [&](int lane, int tail, int head) {
            program.rows[first + tail].terms.push_back({program.variableCount(), 1});
            program.rows[first + head].terms.push_back({program.variableCount(), -1});
            program.variables.push_back({fmt::format("x{}", shipments.size())});
            shipments.push_back({lane, tail});
        };
        for (int lane = 0; lane < std::ssize(chain.lanes); ++lane) {
            add(lane, chain.lanes[lane].tail, chain.lanes[lane].head);
            if (question.undirected)
                add(lane, chain.lanes[lane].head, chain.lanes[lane].tail);
        }
    }
    return shipments;
}

std::vector<Term> termsOver(const std::vector<Shipment>& shipments, const std::function<double(Shipment)>& weightOf) {
    std::vector<Term> terms;
    for (int index = 0; index < std::ssize(shipments); ++index)
        if (const double weight = weightOf(shipments[index]); weight != 0)
            terms.push_back({index, weight});
    return terms;
}

SupplyChain::Lane randomLane(Dice& dice, int tail, int head, int capacity) {
    const int km = dice.between(1, 40);
    return {tail, head, dice.oneIn(20) ? 99'999 : dice.between(0, 300 + 20 * (40 - km)) / 100.0, km, capacity};
}

} // namespace

Problem SupplyChain::problem() const {
    const auto limit = [](int capacity) { return capacity < 0 ? std::string() : std::to_string(capacity); };
    std::vector<TextFile> files{{"nodes.csv", "node,supply,capacity,cost,opening\n"},
                                {"arcs.csv", "from,to,cost,km,capacity\n"},
                                {"demands.csv", "origin,destination,amount\n"}};
    for (const Site& site : sites)
        files[0].text += fmt::format("n{},{},{},{},{}\n", &site - sites.data(), site.supply, limit(site.capacity),
                                     site.handling, site.opening);
    for (const Lane& lane : lanes)
        files[1].text +=
            fmt::format("n{},n{},{},{},{}\n", lane.tail, lane.head, lane.cost, lane.km, limit(lane.capacity));
    for (const Order& order : orders)
        files[2].text += fmt::format("n{},n{},{}\n", order.origin, order.destination, order.amount);
    files.resize(orders.empty() ? 2 : 3);
    return readContents(std::move(files)).problem;
}

Program SupplyChain::program(const Question& question) const {
    Program plain;
    const std::vector<Shipment> shipments = addShipments(*this, question, plain);
    const int load = plain.variableCount();
    plain.variables.push_back({"load", 0, std::ranges::count(question.objectives, "load") > 0 ? infinity : 1});
    const auto limit = [&](int Shipment::*item, int index, int capacity, int factor) {
        if (capacity < 0)
            return;
        plain.rows.push_back(
            {{}, termsOver(shipments, [&](Shipment one) { return one.*item == index ? 1 : 0; }), -infinity, 0});
        plain.rows.back().terms.push_back({factor, -1.0 * capacity});
    };
    for (int lane = 0; lane < std::ssize(lanes); ++lane)
        limit(&Shipment::lane, lane, lanes[lane].capacity, load);
    for (int site = 0; site < std::ssize(sites); ++site)
        limit(&Shipment::site, site, sites[site].capacity, load);

    for (const std::string& name : question.objectives) {
        std::vector<Term> terms = termsOver(shipments, [&](Shipment one) {
            return name.starts_with("cost") ? lanes[one.lane].cost + sites[one.site].handling
                   : name == "km/3"         ? lanes[one.lane].km / 3.0
                                            : 0;
        });
        if (name == "load")
            terms.push_back({load, 1});
        for (int site = 0; site < std::ssize(sites) && name.ends_with("fixed(opening)"); ++site) {
            if (sites[site].opening == 0)
                continue;
            constexpr int moreThanAllGoods = 1000;
            limit(&Shipment::site, site, moreThanAllGoods, plain.variableCount());
            terms.push_back({plain.variableCount(), sites[site].opening});
            plain.variables.push_back({fmt::format("open{}", site), 0, 1, true});
        }
        plain.objectives.push_back({name, Sense::minimise, std::move(terms)});
    }
    return plain;
}

SupplyChain randomSupplyChain(Dice& dice, bool spare) {
    constexpr int firstDepot = 2;
    constexpr int firstCustomer = 5;
    SupplyChain chain;
    chain.sites.resize(firstCustomer + dice.between(2, 3));
    for (int site = 0; site < std::ssize(chain.sites); ++site) {
        SupplyChain::Site& own = chain.sites[site];
        if (site >= firstCustomer) {
            own.supply = -dice.between(1, 12);
            chain.sites[site % 2].supply += -own.supply + (spare ? dice.between(0, 15) : 0);
            continue;
        }
        own.capacity = dice.oneIn(4) ? -1 : dice.oneIn(5) ? 1'000'000 : dice.between(site < firstDepot ? 12 : 3, 20);
        own.handling = dice.between(0, 200) / 100.0;
        own.opening = site >= firstDepot || dice.oneIn(4) ? dice.between(100, 4000) / 100.0 : 0;
    }
    for (int depot = firstDepot; depot < firstCustomer; ++depot)
        for (int other = 0; other < std::ssize(chain.sites); ++other)
            if (other < firstDepot || (other >= firstCustomer && !dice.oneIn(6)))
                chain.lanes.push_back(randomLane(dice, std::min(other, depot), std::max(other, depot),
                                                 dice.oneIn(4) ? dice.between(2, 10) : -1));
    chain.lanes.push_back(randomLane(dice, firstDepot, firstDepot + 1, -1));
    return chain;
}

SupplyChain randomBackbone(Dice& dice, int nodes) {
    SupplyChain chain;
    chain.sites.resize(nodes);
    const auto other = [&](int node) { return (node + dice.between(1, nodes - 1)) % nodes; };
    for (int node = 0; node < nodes; ++node) {
        if (dice.oneIn(3))
            chain.sites[node] = {0, dice.between(8, 30), dice.between(0, 200) / 100.0, dice.between(100, 2000) / 100.0};
        chain.lanes.push_back(randomLane(dice, node, (node + 1) % nodes, dice.between(3, 15)));
        chain.lanes.push_back(randomLane(dice, node, other(node), dice.oneIn(5) ? -1 : dice.between(2, 12)));
    }
    for (int count = dice.between(2, 4); count > 0; --count) {
        const int origin = dice.between(0, 2);
        chain.orders.push_back({origin, other(origin), dice.between(1, 6)});
    }
    return chain;
}

} // namespace paretoscope::testing
