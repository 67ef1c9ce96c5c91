#pragma once

#include "ui/document/answer.h"
#include "ui/paint/figure.h"
#include "ui/steps/page.h"

namespace paretoscope {

/// The network, the region or the polytope at a step. Nothing if the problem has no picture.
std::optional<Figure> problemPicture(const std::shared_ptr<const Answer>& answer, const Question& question,
                                     const StepOverlay& step, QSize size);

/// One step as a picture, with the chart if one is given.
Figure stepFigure(const std::shared_ptr<const Answer>& answer, const Question& question, const QString& heading,
                  const Page& page, std::optional<Figure> chart);

} // namespace paretoscope
