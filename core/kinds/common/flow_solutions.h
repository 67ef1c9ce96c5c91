#pragma once

#include "core/kinds/common/vector_solutions.h"

namespace paretoscope {

/// Flows by arc. A two-way arc used from head to tail has a negative flow.
class FlowSolutions : public VectorSolutions {
public:
    static constexpr std::string_view key = "flows";

    FlowSolutions(const Network& network, const Result& result);

    int itemCount() const override { return network_.arcCount(); }
    std::vector<double> byNode(const Location& location) const override;
    std::vector<bool> chargedSites() const override { return charged_; }
    std::vector<std::string> openSites(const Location& location) const override;
    std::string json(const Location& location) override;
    api::Solution published(const Location& location) const override;

protected:
    std::string describeItem(Entry item, FormatNumber formatNumber) const override;
    std::string keyOf(int item) const override { return std::to_string(item + 1); }

    const Network& network_;

private:
    const std::vector<bool> charged_;
};

} // namespace paretoscope
