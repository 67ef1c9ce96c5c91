#pragma once

#include "ui/controls/table_pane.h"

namespace paretoscope {

class NetworkActions;

/// The demands as a table, with the paths that the selected solution gives each. The drawing shows those of the rows
/// that are picked.
class DemandPane : public TablePane {
    Q_OBJECT

public:
    DemandPane(Document& document, NetworkActions& actions);

private:
    class Table;
};

} // namespace paretoscope
