#pragma once

#include "ui/document/answer.h"
#include "ui/lessons/page.h"
#include "ui/paint/figure.h"

namespace paretoscope {

/// One step as a picture, with the chart if one is given.
Figure stepFigure(const std::shared_ptr<const Answer>& answer, const Question& question, const QString& heading,
                  const Page& page, std::optional<Figure> chart);

} // namespace paretoscope
