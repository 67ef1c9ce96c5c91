#pragma once

#include "ui/document/step_overlay.h"
#include "ui/paint/diagram_painter.h"
#include "ui/paint/picture.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

/// One step, ready to show.
struct Page {
    QString stage;
    QStringList sentences;
    /// The heart of those, for a slide; empty if that is the last of them.
    QString reason;
    std::vector<Sheet> sheets;
    /// What the step turns the first of those into, for where there is room.
    std::optional<Sheet> outcome;
    StepOverlay overlay;
    DiagramState diagram;
    Picture plot; ///< if it has one of its own, which then counts for more than the frontier's chart

    QString mainReason() const { return reason.isEmpty() && !sentences.empty() ? sentences.last() : reason; }
    /// Adds a sentence, and makes it the reason.
    void conclude(const QString& sentence) { sentences << (reason = sentence); }
};

struct PageStyle {
    bool decimals = false;
    bool rowOperations = true;
    bool inverse = false;      ///< B⁻¹ stands beside the tableau
    bool hidesAnswers = false; ///< a handout is a worksheet
};

/// A step as a question. The last table of its page lists the choices, whose numbers are their cells' `asEntering`.
struct Quiz {
    Page page{};
    QStringList choices{};
    std::vector<int> right{}; ///< the lesson's own first
    QString hint{};
};

} // namespace paretoscope
