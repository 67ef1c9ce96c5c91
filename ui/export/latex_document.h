#pragma once

#include "core/model/program.h"
#include "ui/paint/figure.h"

namespace paretoscope {

/// A whole file. It loads what the body's tables and pictures need, and stands in for the letters that pdfLaTeX lacks.
QString latexDocument(const QString& documentClass, const QString& preamble, const QString& body);

/// In the type of a handout.
QString figureAsTikz(const Figure& figure);

/// Displayed mathematics, for the program with these objectives.
QString programAsMathematics(const Program& program, const std::vector<LinearObjective>& objectives);

} // namespace paretoscope
