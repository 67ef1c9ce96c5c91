#pragma once

#include "ui/document/exploration.h"

#include <QWidget>

namespace paretoscope {

/// Pages through the solutions that share the selected point. It hides while there is only one.
class SolutionPager : public QWidget {
    Q_OBJECT

public:
    explicit SolutionPager(Exploration& exploration, QWidget* parent = nullptr);
};

} // namespace paretoscope
