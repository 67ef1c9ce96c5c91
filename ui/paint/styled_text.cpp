#include "ui/paint/styled_text.h"

#include "ui/common/wording.h"
#include "ui/paint/tikz.h"

#include <QFontInfo>
#include <QFontMetricsF>
#include <QPainter>

namespace paretoscope {
namespace {

QFont fontOfRun(const TextRun& run, QFont font) {
    if (run.level != TextRun::Level::base)
        font.setPixelSize(qRound(0.72 * QFontInfo(font).pixelSize()));
    if (run.isItalic)
        font.setItalic(true);
    return font;
}

double widthOfRun(const TextRun& run, const QFont& font) {
    return QFontMetricsF(fontOfRun(run, font)).horizontalAdvance(text(run.text));
}

/// pdflatex knows Greek letters and signs only by their commands.
QString withCommandsForSigns(const QString& latex) {
    QString safe;
    for (const char32_t letter : latex.toStdU32String()) {
        const QString own = QString::fromUcs4(&letter, 1);
        const QString written = letter < 0x80 && letter >= U' ' ? own : latexText(own);
        safe += written.size() > 2 && written.startsWith(u'$')
                    ? QStringLiteral("\\ensuremath{%1}").arg(written.mid(1).chopped(1))
                    : written;
    }
    return safe;
}

} // namespace

StyledText::StyledText(const QString& plain) {
    if (!plain.isEmpty())
        runs_.push_back({plain.toStdString()});
}

StyledText StyledText::typed(const QString& label, LabelStyle style) {
    StyledText styled;
    const std::string bytes = label.toStdString();
    if (!bytes.empty())
        styled.runs_ = runsOf(bytes, style);
    if (style == LabelStyle::latex && isSoundLatex(bytes))
        styled.ownLatex_ = withCommandsForSigns(label);
    return styled;
}

QString StyledText::latex() const {
    if (!ownLatex_.isEmpty())
        return ownLatex_;
    QString all;
    for (const TextRun& run : runs_) {
        const QString plain = latexText(text(run.text));
        const QString words = run.isItalic ? QStringLiteral("\\textit{%1}").arg(plain) : plain;
        all += run.level == TextRun::Level::base        ? words
               : run.level == TextRun::Level::subscript ? QStringLiteral("\\textsubscript{%1}").arg(words)
                                                        : QStringLiteral("\\textsuperscript{%1}").arg(words);
    }
    return all;
}

double StyledText::width(const QFont& font) const {
    double sum = 0;
    for (const TextRun& run : runs_)
        sum += widthOfRun(run, font);
    return sum;
}

StyledText StyledText::elided(const QFont& font, double room, Qt::TextElideMode mode) const {
    if (width(font) <= room)
        return *this;
    StyledText shorter = *this;
    shorter.runs_.clear();
    const QString ellipsis(u'…');
    for (TextRun run : runs_) {
        const QFontMetricsF metrics(fontOfRun(run, font));
        const double own = widthOfRun(run, font);
        const bool isLast = own + metrics.horizontalAdvance(ellipsis) > room;
        if (isLast)
            run.text = (runs_.size() == 1 ? metrics.elidedText(text(run.text), mode, room)
                                          : metrics.elidedText(text(run.text) + ellipsis, Qt::ElideRight, room))
                           .toStdString();
        shorter.runs_.push_back(std::move(run));
        if (isLast)
            break;
        room -= own;
    }
    return shorter;
}

StyledText StyledText::followedBy(const QString& plain) const {
    StyledText longer = *this;
    if (runs_.empty() || runs_.back().level != TextRun::Level::base || runs_.back().isItalic)
        longer.runs_.emplace_back();
    longer.runs_.back().text += plain.toStdString();
    if (!ownLatex_.isEmpty())
        longer.ownLatex_ = u'{' + ownLatex_ + u'}' + latexText(plain);
    return longer;
}

void StyledText::paint(QPainter& painter, const QRectF& box, Qt::AlignmentFlag side) const {
    const QFont font = painter.font();
    const QFontMetricsF metrics(font);
    const bool isCentred = side == Qt::AlignHCenter;
    QPointF at(isCentred ? box.center().x() : box.left(),
               box.center().y() + (metrics.ascent() - metrics.descent()) / 2);
    if (writeLatexOn(painter, at, isCentred, [this] { return latex(); }))
        return;
    at.rx() -= isCentred ? width(font) / 2 : 0;
    for (const TextRun& run : runs_) {
        const double drop = run.level == TextRun::Level::base        ? 0
                            : run.level == TextRun::Level::subscript ? 0.25
                                                                     : -0.48;
        painter.setFont(fontOfRun(run, font));
        painter.drawText(at + QPointF(0, drop * metrics.capHeight()), text(run.text));
        at.rx() += widthOfRun(run, font);
    }
    painter.setFont(font);
}

} // namespace paretoscope
