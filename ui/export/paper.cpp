#include "ui/export/paper.h"

#include "ui/common/colours.h"
#include "ui/paint/sheet_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace paretoscope {
namespace {

void paintAt(QPainter& painter, QPointF corner, const Figure& figure) {
    painter.save();
    painter.translate(corner);
    figure.paint(painter);
    painter.restore();
}

void paintAndAdvance(QPainter& painter, const Figure& block) {
    paintAt(painter, {}, block);
    painter.translate(0, block.size.height());
}

} // namespace

void Layout::addText(const QString& words, bool heading, double scale) {
    QFont font = font_;
    font.setBold(heading);
    font.setPixelSize(qRound(font_.pixelSize() * scale));
    addWrapped(words, font, heading ? 12 : 0, 6);
}

void Layout::addCode(const QStringList& lines) {
    QFont font = font_;
    font.setFamily(QStringLiteral("monospace"));
    font.setStyleHint(QFont::TypeWriter);
    for (const QString& line : lines)
        addWrapped(line.isEmpty() ? QStringLiteral(" ") : line, font, 0, 0);
}

void Layout::addRow(const std::vector<Figure>& figures) {
    constexpr int gap = 20;
    for (std::size_t first = 0, end = 0; first < figures.size(); first = end) {
        QSize size(0, 0);
        for (; end < figures.size() && (end == first || size.width() + figures[end].size.width() <= width_); ++end)
            size = {size.width() + figures[end].size.width() + gap,
                    std::max(size.height(), figures[end].size.height() + gap / 2)};
        blocks.push_back({size, [font = font_, row = std::vector(&figures[first], &figures[first] + (end - first))](
                                    QPainter& painter) {
                              QFont small = font;
                              small.setPixelSize(font.pixelSize() - 2);
                              painter.setFont(small);
                              double left = 0;
                              for (const Figure& figure : row) {
                                  paintAt(painter, {left, 0}, figure);
                                  left += figure.size.width() + gap;
                              }
                          }});
    }
}

void Layout::addLineToFill(const QString& label) {
    constexpr int height = 44;
    blocks.push_back({QSize(qRound(width_), height), [label, font = font_, width = width_](QPainter& painter) {
                          painter.setFont(font);
                          painter.setPen(Colours::light().ink);
                          painter.drawText(QPointF(0, 28), label);
                          painter.drawLine(QLineF(QFontMetricsF(font).horizontalAdvance(label) + 8, 30, width, 30));
                      }});
}

void Layout::addSheets(const std::vector<Sheet>& sheets, std::vector<Figure> figures, bool toWriteIn) {
    const QFontMetricsF metrics(font_);
    const auto widthOf = [&](const QString& cell) {
        return std::clamp(metrics.horizontalAdvance(cell) + 1.05 * metrics.height(),
                          (toWriteIn ? 2.6 : 1.8) * metrics.height(), 0.6 * width_);
    };
    for (const Sheet& sheet : sheets) {
        for (const Sheet& piece : sheet.columnCount() == 1 ? std::vector{sheet} : splitToFit(sheet, widthOf, width_)) {
            for (const Sheet& part : splitByRows(piece, toWriteIn || sheet.hasCorners() ? 24 : 45)) {
                const SheetPainter table(part, font_, toWriteIn ? width_ / part.columnCount() : 0.6 * width_,
                                         toWriteIn);
                figures.push_back(
                    {table.size().toSize(), [table](QPainter& painter) { table.paint(painter, Colours::light()); }});
            }
        }
    }
    addRow(figures);
}

void Layout::addWrapped(const QString& words, const QFont& font, int above, int below) {
    // A little narrower for measuring, since a printer's letters are not quite the screen's.
    const double height = QFontMetricsF(font).boundingRect({0, 0, 0.97 * width_, 0}, Qt::TextWordWrap, words).height();
    blocks.push_back({QSize(qRound(width_), qRound(height) + above + below), [=, width = width_](QPainter& painter) {
                          painter.setFont(font);
                          painter.setPen(Colours::light().ink);
                          painter.drawText(QRectF(0, above, width, height), Qt::TextWordWrap | Qt::TextDontClip, words);
                      }});
}

double Layout::height() const {
    return std::accumulate(blocks.begin(), blocks.end(), 0.0,
                           [](double sum, const Figure& block) { return sum + block.size.height(); });
}

void Layout::paint(QPainter& painter) const {
    for (const Figure& block : blocks)
        paintAndAdvance(painter, block);
}

QByteArray printedSections(const QString& title, int count, const std::function<void(int, Layout&)>& fill) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(title);
    pdf.setCreator(QStringLiteral("Paretoscope"));
    pdf.setResolution(96);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({18, 16, 18, 16}, QPageLayout::Millimeter);
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::Antialiasing);
    double used = 0;
    constexpr double footHeight = 26;
    int page = 1;
    std::function<QString(int)> footer = [](int number) { return QString::number(number); };
    const auto finishPage = [&] {
        painter.resetTransform();
        QFont small;
        small.setPixelSize(10);
        painter.setFont(small);
        painter.setPen(Colours::light().faintInk);
        painter.drawText(QRectF(0, 0, pdf.width(), pdf.height()), Qt::AlignHCenter | Qt::AlignBottom, footer(page++));
    };
    const auto makeRoom = [&](double height) {
        if (used > 0 && used + height > pdf.height() - footHeight) {
            finishPage();
            pdf.newPage();
            used = 0;
        }
    };
    for (int index = 0; index < count; ++index) {
        Layout section(pdf.width(), 12);
        fill(index, section);
        if (section.footer) {
            makeRoom(pdf.height());
            footer = section.footer;
            page = 1;
        }
        double together = 0;
        for (const Figure& block : std::span(section.blocks).first(section.keepsTogether))
            together += block.size.height();
        makeRoom(together > 0 ? together : std::min(section.height(), pdf.height() * 0.55));
        for (const Figure& block : section.blocks) {
            makeRoom(block.size.height());
            paintAndAdvance(painter, block);
            used += block.size.height();
        }
    }
    finishPage();
    painter.end();
    return buffer.data();
}

} // namespace paretoscope
