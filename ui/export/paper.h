#pragma once

#include "ui/paint/figure.h"
#include "ui/paint/sheet.h"

#include <QFont>

namespace paretoscope {

/// Blocks of the full width, one below the other.
class Layout {
public:
    Layout(double width, int fontPixels) : width_(width) { font_.setPixelSize(fontPixels); }

    void addText(const QString& words, bool heading = false, double scale = 1);
    void addCode(const QStringList& lines);
    /// Side by side as far as they fit.
    void addRow(const std::vector<Figure>& figures);
    void addSheets(const std::vector<Sheet>& sheets, std::vector<Figure> figures = {}, bool toWriteIn = false);
    void addLineToFill(const QString& label);

    double height() const;
    void paint(QPainter& painter) const;

    std::vector<Figure> blocks;
    /// So many of the first blocks stay on one page, whatever the rest do.
    std::size_t keepsTogether = 0;
    /// If it is set, a new page 1 begins here, and this gives the foot of each page from then on.
    std::function<QString(int page)> footer;

private:
    void addWrapped(const QString& words, const QFont& font, int above, int below);

    double width_;
    QFont font_;
};

/// A PDF on A4 pages. `fill` adds to each section in turn, and a section stays on one page if it can.
QByteArray printedSections(const QString& title, int count, const std::function<void(int, Layout&)>& fill);

} // namespace paretoscope
