#pragma once

#include "ui/paint/sheet.h"

namespace paretoscope {

/// Separated by tabs, for a spreadsheet.
QString sheetAsCells(const Sheet& sheet);
std::string sheetAsCsv(const Sheet& sheet);
QString sheetAsHtml(const Sheet& sheet);

QString sheetAsMarkdown(const Sheet& sheet);
/// Plain text on one line, with Markdown's own characters escaped.
QString markdownText(const QString& plain);

/// It needs no package.
QString sheetAsLatex(const Sheet& sheet);
/// Side by side as far as they fit a page. Marked cells need `colortbl` and a colour named `pivot`.
QString sheetsAsShadedLatex(const std::vector<Sheet>& sheets, bool toWriteIn = false);
/// The same for one sheet, whole.
QString sheetAsShadedLatex(const Sheet& sheet);

} // namespace paretoscope
