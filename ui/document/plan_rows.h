#pragma once

#include "core/decide/plan.h"
#include "ui/document/answer.h"
#include "ui/document/data_table.h"

#include <QCoreApplication>

namespace paretoscope {

/// One solution as a table: a row for each lane, site, street or variable, and their total.
struct PlanRows {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PlanRows)

public:
    /// For reading, one column names the row, and variables at 0 are left out. For computing, the kind of row, its ends
    /// and its text attributes have columns of their own.
    enum class Purpose { reading, computing };

    PlanRows(const Answer& answer, Plan whole, Purpose purpose);
    static DataTable::Field fieldOf(const Frontier& frontier, int objective);

    /// Its rows are those of the table, but for the total.
    Plan plan;
    DataTable table;
};

} // namespace paretoscope
