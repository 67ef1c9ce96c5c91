#pragma once

#include "ui/lessons/exact_lesson.h"

namespace paretoscope {

/// The arcs outside the tree with their reduced costs, and the entering arc's cycle; for paper, the tree too.
std::vector<Sheet> treeSheets(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing);
/// The tree, the arcs on their bounds, the potentials and the cycle, for the drawing.
void drawTree(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing, StepOverlay& overlay);

} // namespace paretoscope
