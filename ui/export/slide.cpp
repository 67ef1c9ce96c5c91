#include "ui/export/slide.h"

#include "ui/export/step_pictures.h"

#include <QPainter>

#include <algorithm>

namespace paretoscope {
namespace {

constexpr double slideMargin = 48;
constexpr double slideGap = 36;
constexpr double headingBottom = 96;
constexpr double reasonTop = 916;

QFont slideFont(int pixels, bool bold = false) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
}

std::vector<Sheet> sheetsForSlide(const Page& page, bool withOperations) {
    std::vector<Sheet> sheets = page.sheets;
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.onPaperOnly; });
    // The choices of a quiz come first, since they must not be left out.
    std::ranges::stable_sort(sheets, {}, [](const Sheet& sheet) { return !sheet.takesAnswers; });
    for (Sheet& sheet : sheets)
        for (std::vector<Sheet::Cell>& row : sheet.rows)
            if (sheet.endsWithOperations && !withOperations)
                row.pop_back();
    return sheets;
}

} // namespace

Slide::Format Slide::formatOf(Lesson& lesson, double width) {
    constexpr int mostSampled = 16;
    Format format;
    const auto forEachSlide = [&](const std::function<void(const Slide&)>& learn) {
        for (int index = 0; index < std::min(lesson.method().pageCount(), mostSampled); ++index)
            learn(Slide({lesson.answer, {}, {}, {}, lesson.page(index)}, width, format));
    };
    forEachSlide([&](const Slide& slide) { format.allowsTablesAbove = slide.isAboveTwoPictures_; });
    forEachSlide([&](const Slide& slide) { format.type = slide.tables_.empty() ? format.type : slide.type_; });
    forEachSlide([&](const Slide& slide) {
        if (!slide.frames_.empty() && slide.frames_[0].top() < slide.tablesRect().bottom())
            format.tableWidth = std::max(format.tableWidth, slide.tablesRect().width());
    });
    return format;
}

Slide::Slide(Content content, double width, Format format)
    : content_(std::move(content)), width_(width),
      body_(QPointF(slideMargin, headingBottom + 20), QPointF(width - slideMargin, reasonTop - 16)) {
    layOut(format);
}

QRectF Slide::tablesRect() const {
    QRectF all;
    for (const Table& table : tables_)
        all |= QRectF(table.corner, table.painter.size());
    return all;
}

bool Slide::stack(const std::vector<Sheet>& sheets, std::size_t needed, int type, const QRectF& room) {
    tables_.clear();
    type_ = type;
    QPointF corner = room.topLeft();
    for (const Sheet& sheet : sheets) {
        constexpr std::size_t mostRows = 40;
        if (sheet.rows.size() > mostRows)
            break;
        SheetPainter table(sheet, slideFont(type), 0.55 * body_.width());
        const QRectF beside(tables_.empty() ? corner
                                            : QPointF(tablesRect().right() + slideGap, tables_.back().corner.y()),
                            table.size());
        const QRectF place = room.contains(QRectF(corner, table.size())) ? QRectF(corner, table.size()) : beside;
        if (!room.contains(place))
            break;
        tables_.push_back({std::move(table), place.topLeft()});
        corner.setY(tablesRect().bottom() + slideGap);
    }
    return tables_.size() >= std::min(needed, sheets.size());
}

int Slide::stackLargest(const std::vector<Sheet>& sheets, std::size_t needed, int most, int least, const QRectF& room) {
    for (int type = most; type >= least; type -= 2)
        if (stack(sheets, needed, type, room))
            return type;
    return 0;
}

void Slide::stackExcerpt(const Sheet& sheet, const QRectF& room) {
    const QFont font = slideFont(type_ = leastType);
    const SheetPainter whole(sheet, font, 0.4 * room.width());
    const double ellipsis = 1.8 * QFontMetricsF(font).height();
    tables_ = {{SheetPainter(excerptOf(sheet, whole.widths(), ellipsis, room.width(),
                                       static_cast<int>(room.height() / whole.rowHeight())),
                             font, 0.4 * room.width()),
                room.topLeft()}};
}

void Slide::placePictures(const QRectF& room, std::size_t count) {
    constexpr double leastForTwo = 700;
    const bool isWide = room.width() > 1.7 * room.height();
    count = std::min<std::size_t>(
        count, (isWide ? room.width() / 2 : room.height()) >= leastForTwo && (isWide || !showsLargeNetwork()) ? 2 : 1);
    if (const double spare = room.width() - 2.2 * room.height(); count == 1 && spare > 0)
        return frames_.push_back(room.adjusted(spare / 2, 0, -spare / 2, 0));
    const QSizeF each = isWide ? QSizeF(room.width() / static_cast<double>(count), room.height())
                               : QSizeF(room.width(), room.height() / static_cast<double>(count));
    for (QPointF corner = room.topLeft(); frames_.size() < count;
         corner += isWide ? QPointF(each.width(), 0) : QPointF(0, each.height()))
        frames_.emplace_back(corner, each);
}

bool Slide::showsLargeNetwork() const {
    constexpr int fewNodes = 5;
    const auto* network = content_.answer ? std::get_if<Network>(content_.answer->problem.get()) : nullptr;
    return network && network->nodeCount() > fewNodes &&
           (content_.page.sheets.empty() || !content_.page.sheets[0].hasCorners());
}

void Slide::layOutTree(const std::vector<Sheet>& sheets, std::size_t pictures) {
    tree_ = {body_.topLeft(), QSizeF((pictures > 0 ? 0.52 : 0.56) * body_.width(), body_.height())};
    QRectF side(QPointF(tree_.right() + slideGap, body_.top()), body_.bottomRight());
    const QRectF forTable(side.topLeft(), QSizeF(side.width(), side.height() * (pictures > 0 ? 0.42 : 1)));
    const bool needsTable = !sheets.empty() && (pictures == 0 || sheets[0].takesAnswers ||
                                                content_.answer->frontier().objectiveCount() > 1);
    if (needsTable && stackLargest(sheets, 1, pictures > 0 ? leastType : 40, leastType, forTable) == 0)
        stackExcerpt(sheets[0], forTable);
    side.setTop(needsTable ? std::max(tablesRect().bottom() + 10, side.top() + 0.3 * side.height()) : side.top());
    placePictures(side, std::min<std::size_t>(pictures, 1));
}

void Slide::layOut(Format format) {
    const Page& page = content_.page;
    const std::size_t pictures = content_.answer ? picturesOf(content_.answer, content_.question, page).size() : 0;
    const std::vector<Sheet> sheets = sheetsForSlide(page, true);
    const std::vector<Sheet> shortened = sheetsForSlide(page, false);
    const auto leftPart = [this](double share) {
        return QRectF(body_.topLeft(), QSizeF(share * body_.width(), body_.height()));
    };
    const auto rightOf = [this](double left) {
        return QRectF(QPointF(left + slideGap, body_.top()), body_.bottomRight());
    };

    if (page.diagram.diagram && page.diagram.diagram->isLabelled())
        return layOutTree(sheets, pictures);
    if (sheets.empty())
        return placePictures(body_, pictures);

    // In the order of what is given up: size, further tables, the picture's place, the row operations, the picture.
    constexpr int comfortable = 34;
    const QRectF upper(body_.topLeft(), QSizeF(body_.width(), 0.46 * body_.height()));
    const auto fitsBeside = [&](const std::vector<Sheet>& some, std::size_t needed, int least, double share) {
        return stackLargest(some, needed, format.type, std::min(least, format.type),
                            leftPart(pictures > 0 ? share : 1)) > 0;
    };
    const auto fitsAbove = [&](const std::vector<Sheet>& some) {
        return stackLargest(some, 1, format.type, leastType, upper) > 0;
    };
    isAboveTwoPictures_ =
        format.allowsTablesAbove && pictures > 1 && !showsLargeNetwork() &&
        stackLargest(sheets, sheets.size(), format.type, std::min(comfortable, format.type), upper) > 0;
    bool isBeside = !isAboveTwoPictures_ &&
                    (fitsBeside(sheets, sheets.size(), showsLargeNetwork() ? leastType : comfortable,
                                showsLargeNetwork() ? 0.48 : 0.58) ||
                     fitsBeside(sheets, sheets.size(), leastType, 0.65) || fitsBeside(sheets, 1, leastType, 0.65));
    if (!isBeside && !isAboveTwoPictures_ && !fitsAbove(sheets) &&
        !(isBeside = fitsBeside(shortened, 1, leastType, 0.65)) && !fitsAbove(shortened)) {
        if (stackLargest(shortened, 1, format.type, leastType, body_) > 0)
            return;
        stackExcerpt(shortened[0], leftPart(pictures > 0 ? 0.65 : 1));
        isBeside = true;
    }
    if (!isBeside)
        return placePictures(
            {QPointF(body_.left(), (isAboveTwoPictures_ ? upper : tablesRect()).bottom() + 12), body_.bottomRight()},
            pictures);
    const double used = pictures > 0 ? std::max(tablesRect().width(), format.tableWidth) : body_.width();
    const QPointF shift(pictures > 0 ? 0 : (used - tablesRect().width()) / 2,
                        std::min((body_.height() - tablesRect().height()) / 2, 0.15 * body_.height()));
    for (Table& table : tables_)
        table.corner += shift;
    placePictures(rightOf(body_.left() + used), pictures);
}

const Sheet::Cell* Slide::cellAt(QPointF place) const {
    for (const Table& table : tables_)
        if (const Sheet::Cell* cell = table.painter.cellAt(place - table.corner))
            return cell;
    return nullptr;
}

void Slide::paintWords(QPainter& painter) const {
    const Colours colours = Colours::forLecture();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QRectF heading(slideMargin, 16, width_ - 2 * slideMargin, headingBottom - 24);
    const QFontMetricsF bold(slideFont(42, true));
    const QString position = bold.elidedText(content_.position, Qt::ElideRight, heading.width());
    painter.setFont(slideFont(42, true));
    painter.setPen(colours.efficient);
    painter.drawText(heading, Qt::AlignLeft | Qt::AlignVCenter, position);
    painter.setFont(slideFont(30));
    painter.setPen(colours.faintInk);
    painter.drawText(heading, Qt::AlignRight | Qt::AlignVCenter,
                     QFontMetricsF(slideFont(30))
                         .elidedText(content_.title, Qt::ElideMiddle,
                                     heading.width() - bold.horizontalAdvance(position) - slideGap));

    const QRectF band(0, reasonTop, width_, height - reasonTop);
    const QRectF room = band.adjusted(slideMargin, 6, -slideMargin, -6);
    QString reason = content_.page.mainReason().replace(QStringLiteral(" = "), QStringLiteral("\u00a0=\u00a0"));
    int type = 44;
    // A little narrower for measuring, since a printer's letters are not quite the screen's.
    const auto fits = [&] {
        return QFontMetricsF(slideFont(type))
                   .boundingRect({0, 0, 0.97 * room.width(), 0}, Qt::TextWordWrap, reason)
                   .height() <= room.height();
    };
    while (!fits() && type > leastType)
        type -= 2;
    while (!fits())
        reason = reason.chopped(std::max<qsizetype>(2, reason.size() / 20)) + u'…';
    painter.fillRect(band, QColor(0xeef3f7));
    painter.setFont(slideFont(type));
    painter.setPen(colours.ink);
    painter.drawText(room, Qt::TextWordWrap | Qt::AlignVCenter | Qt::TextDontClip, reason);

    for (const Table& table : tables_) {
        painter.translate(table.corner);
        table.painter.paint(painter, colours);
        painter.translate(-table.corner);
    }
    if (tree_.isEmpty())
        return;
    const auto treeIn = [this](int pixels) {
        return DiagramPainter(content_.page.diagram, slideFont(pixels), tree_.size());
    };
    const auto holdsTree = [&](int pixels) {
        return treeIn(pixels).size().width() <= tree_.width() + 1 &&
               treeIn(pixels).size().height() <= tree_.height() + 1;
    };
    treeIn(holdsTree(40) ? 40 : holdsTree(34) ? 34 : leastType).paintInto(painter, tree_, colours);
}

void Slide::paintPictures(QPainter& painter, const StepOverlay* step) const {
    // Pictures are laid out for a window's type, and grow as a whole.
    constexpr double scale = 2;
    if (frames_.empty())
        return;
    Page page = content_.page;
    if (step)
        page.overlay = *step;
    const std::vector<Picture> pictures = picturesOf(content_.answer, content_.question, page);
    for (std::size_t index = 0; index < std::min(frames_.size(), pictures.size()); ++index) {
        painter.save();
        painter.translate(frames_[index].topLeft());
        painter.scale(scale, scale);
        painter.setFont(slideFont(leastType / 2));
        pictures[index](painter, {{}, frames_[index].size() / scale}, Colours::forLecture());
        painter.restore();
    }
}

void Slide::paint(QPainter& painter, const StepOverlay* step) const {
    painter.fillRect(QRectF(0, 0, width_, height), Colours::forLecture().paper);
    paintWords(painter);
    paintPictures(painter, step);
}

} // namespace paretoscope
