#pragma once

#include "core/question/question.h"
#include "ui/document/answer.h"
#include "ui/lessons/page.h"
#include "ui/paint/figure.h"

namespace paretoscope {

/// The network, the region or the polytope at a step. Empty if the problem has no picture.
Picture problemPicture(const std::shared_ptr<const Answer>& answer, const Question& question, const StepOverlay& step);
/// The frontier's chart, at a step if one is given. Empty if there is nothing to chart.
Picture chartPicture(const std::shared_ptr<const Answer>& answer, std::shared_ptr<const StepOverlay> step);
/// A tree or a graph of bases, round its present node.
Picture diagramPicture(const DiagramState& state);
/// What a page shows beside its tables, the most telling first.
std::vector<Picture> picturesOf(const std::shared_ptr<const Answer>& answer, const Question& question,
                                const Page& page);

/// In colours for print.
Figure figureOf(const Picture& picture, QSize size);
/// A labelled tree with all its nodes, shrunk to the room if need be.
Figure wholeTreeFigure(const DiagramState& state, QSize room);

} // namespace paretoscope
