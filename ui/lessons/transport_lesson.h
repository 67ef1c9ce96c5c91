#pragma once

#include "core/methods/flows/transport_table.h"
#include "ui/lessons/exact_lesson.h"

namespace paretoscope {

/// The network simplex on a transportation table: the first plan cell by cell, and then u, v and the stepping-stone
/// loop.
class TransportLesson : public ExactLesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TransportLesson)
public:
    static bool suits(const Steps& steps);
    TransportLesson(std::shared_ptr<const Answer> taught, const Request& asked);

    Page page(int index) override {
        return index < firstPivotPage() ? allocationPage(index) : ExactLesson::page(index);
    }
    int firstPivotPage() const override { return static_cast<int>(plan_.size()); }
    Quiz firstPlanQuiz(int index, bool withHelp) const override;
    QString task() const override;
    std::vector<Sheet> roomToWrite() override;

private:
    std::vector<Sheet> sheetsOf(const PricedBasis& now, const Showing& showing) const override;
    QStringList introduction(int state, const PricedBasis& now) const override;
    /// With the costs in the corners, and all else empty. `margins` head a further column and row.
    Sheet emptyTable(const std::optional<std::array<QString, 2>>& margins) const;
    /// With the shipments before this one, and what is left.
    Page pageBefore(int index, bool withPenalties) const;
    void ship(Page& page, int index, bool isNew) const;
    Page allocationPage(int index) const;
    QString whyThisCell(const TransportTable::Allocation& next) const;
    QString nodeName(int node) const { return text(std::get<Network>(*answer->problem).nodes[node].name()); }
    int rowCount() const { return static_cast<int>(table_.suppliers.size()); }
    int columnCount() const { return static_cast<int>(table_.customers.size()); }

    const TransportTable& table_;
    std::vector<TransportTable::Allocation> plan_;
};

} // namespace paretoscope
