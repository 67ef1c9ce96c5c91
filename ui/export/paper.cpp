#include "ui/export/paper.h"

#include "ui/common/colours.h"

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

void paintCell(QPainter& painter, const QRectF& box, const Sheet::Cell& cell, QFont font, bool left, bool ruled) {
    const Colours colours = Colours::light();
    painter.setPen(ruled ? QPen(colours.arc, 0.5) : QPen(Qt::NoPen));
    painter.setBrush(cell.look & Sheet::Cell::marked ? QBrush(colours.accentWash) : QBrush());
    painter.drawRect(box);
    font.setBold(cell.look & Sheet::Cell::bold);
    painter.setFont(font);
    painter.setPen(cell.look & Sheet::Cell::troubled ? colours.trouble
                   : cell.look & Sheet::Cell::faint  ? colours.faintInk
                                                     : colours.ink);
    painter.drawText(box.adjusted(6, 0, -6, 0),
                     (left ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(cell.text, Qt::ElideRight, box.width() - 2));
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

void Layout::addSheets(const std::vector<Sheet>& sheets, const std::optional<Figure>& picture, bool toWriteIn) {
    constexpr std::size_t rowsAtOnce = 45;
    const QFontMetricsF metrics(font_);
    const auto widthOf = [&](const QString& cell) {
        return std::clamp(metrics.horizontalAdvance(cell) + 16,
                          toWriteIn ? (sheets[0].readsLeftToRight ? 120.0 : 44.0) : 30.0, 0.6 * width_);
    };
    std::vector<Figure> figures;
    if (picture)
        figures.push_back(*picture);
    for (const Sheet& sheet : sheets)
        for (const Sheet& piece : splitToFit(sheet, widthOf, width_))
            for (std::size_t first = 1; first == 1 || first < piece.rows.size(); first += rowsAtOnce)
                figures.push_back(tableOf(piece, columnWidths(piece, widthOf), first,
                                          std::min(piece.rows.size(), first + rowsAtOnce), toWriteIn));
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

Figure Layout::tableOf(const Sheet& sheet, const std::vector<double>& widths, std::size_t first, std::size_t end,
                       bool ruled) const {
    const double rowHeight = QFontMetricsF(font_).height() + (ruled ? 6 : 4);
    const double width = std::accumulate(widths.begin(), widths.end(), 0.0);
    return {QSize(qRound(width), qRound(rowHeight * static_cast<double>(end - first + 1))),
            [=, font = font_](QPainter& painter) {
                const Colours colours = Colours::light();
                QRectF box(0, 0, 0, rowHeight);
                for (std::size_t row = 0; row < end; row = std::max(row + 1, first)) {
                    box.moveLeft(0);
                    for (std::size_t column = 0; column < widths.size(); ++column) {
                        box.setWidth(widths[column]);
                        paintCell(painter, box, sheet.rows[row][column], font, column == 0 || sheet.readsLeftToRight,
                                  ruled);
                        box.moveLeft(box.right());
                    }
                    painter.setPen(colours.faintInk);
                    if (row <= first ? row == first : std::cmp_equal(row, sheet.ruleBefore))
                        painter.drawLine(QLineF(0, box.top(), width, box.top()));
                    box.moveTop(box.bottom());
                }
            }};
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
    const auto makeRoom = [&](double height) {
        if (used > 0 && used + height > pdf.height()) {
            pdf.newPage();
            painter.resetTransform();
            used = 0;
        }
    };
    for (int index = 0; index < count; ++index) {
        Layout section(pdf.width(), 12);
        fill(index, section);
        makeRoom(std::min(section.height(), pdf.height() * 0.55));
        for (const Figure& block : section.blocks) {
            makeRoom(block.size.height());
            paintAndAdvance(painter, block);
            used += block.size.height();
        }
    }
    painter.end();
    return buffer.data();
}

} // namespace paretoscope
