#pragma once

#include "ui/document/step_overlay.h"
#include "ui/paint/sheet.h"

#include <QStringList>

namespace paretoscope {

/// One step, ready to show.
struct Page {
    QString stage;
    QStringList sentences;
    std::vector<Sheet> sheets;
    StepOverlay overlay;
};

struct PageStyle {
    bool decimals = false;
    bool dictionary = false;
    /// For a worksheet: no marks, no λ, no ratios, and a question in place of the explanation.
    bool hidesAnswers = false;
};

} // namespace paretoscope
