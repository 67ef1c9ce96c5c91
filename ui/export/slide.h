#pragma once

#include "core/question/question.h"
#include "ui/document/answer.h"
#include "ui/lessons/lesson.h"
#include "ui/paint/sheet_painter.h"

namespace paretoscope {

/// One step for a lecture hall: its tables or its tree, a picture, and one reason. It is 1080 units high, and no letter
/// on it is smaller than `leastType` of those.
class Slide {
public:
    static constexpr double height = 1080;
    static constexpr double usualWidth = 1920;
    static constexpr int leastType = 28;

    struct Content {
        std::shared_ptr<const Answer> answer{};
        Question question{};
        QString title{};
        QString position{};
        Page page{};
    };
    /// What the slides of a lesson share, so that nothing jumps from one to the next.
    struct Format {
        int type = 54;
        double tableWidth = 0;
        bool allowsTablesAbove = true; ///< over two pictures side by side
    };
    /// From the lesson's first pages.
    static Format formatOf(Lesson& lesson, double width);

    Slide(Content content, double width, Format format);

    /// With a `step` in the place of the page's own, for the way between two slides.
    void paint(QPainter& painter, const StepOverlay* step = nullptr) const;
    /// The parts that `paint` consists of: what only fades from slide to slide, and what moves.
    void paintWords(QPainter& painter) const;
    void paintPictures(QPainter& painter, const StepOverlay* step) const;
    /// Null outside the tables.
    const Sheet::Cell* cellAt(QPointF place) const;
    const Content& content() const { return content_; }

private:
    struct Table {
        SheetPainter painter;
        QPointF corner;
    };

    void layOut(Format format);
    void layOutTree(const std::vector<Sheet>& sheets, std::size_t pictures);
    /// A drawing of more than a few nodes cannot be read in half of the pictures' room.
    bool showsLargeNetwork() const;
    /// As many of the sheets as fit, one below the other. False unless the first `needed` do.
    bool stack(const std::vector<Sheet>& sheets, std::size_t needed, int type, const QRectF& room);
    /// In the largest type from `most` down to `least` that fits; 0 if none does.
    int stackLargest(const std::vector<Sheet>& sheets, std::size_t needed, int most, int least, const QRectF& room);
    void stackExcerpt(const Sheet& sheet, const QRectF& room);
    QRectF tablesRect() const;
    void placePictures(const QRectF& room, std::size_t count);

    Content content_;
    double width_;
    QRectF body_;
    int type_ = 0;
    bool isAboveTwoPictures_ = false;
    std::vector<Table> tables_;
    QRectF tree_;
    std::vector<QRectF> frames_;
};

} // namespace paretoscope
