#include "ui/paint/figure_font.h"

#include "core/model/message.h"
#include "ui/common/wording.h"

#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetricsF>
#include <QPainterPath>

namespace paretoscope {
namespace {

/// Qt tells two copies of a font apart by their makers, as in "Nimbus Sans [urw]".
QStringList withoutMakers(QStringList families) {
    for (QString& family : families)
        family = family.section(QStringLiteral(" ["), 0, 0);
    families.removeDuplicates();
    return families;
}

bool isKindOfFont(const QString& name) {
    return QStringList{QStringLiteral("serif"), QStringLiteral("sans-serif"), QStringLiteral("monospace")}.contains(
        name, Qt::CaseInsensitive);
}

} // namespace

QStringList figureFontFamilies() {
    return withoutMakers(QFontDatabase::families(QFontDatabase::Latin));
}

void checkFigureFont(const FigureSettings& settings) {
    const QString wanted = text(settings.font);
    if (wanted.isEmpty() || isKindOfFont(wanted) ||
        withoutMakers(QFontDatabase::families()).contains(wanted, Qt::CaseInsensitive))
        return;
    const QString nearest = figureFontFamilies()
                                .filter(wanted, Qt::CaseInsensitive)
                                .value(0, withoutMakers({QFontInfo(QFont(wanted)).family()})[0]);
    fail(Code::badQuestion, {}, Core::tr("the font “%1” is not installed; install it, or choose another, such as “%2”"),
         excerpt(settings.font), nearest.toStdString());
}

QFont figureFont(const FigureSettings& settings) {
    QFont font;
    if (!settings.font.empty())
        font.setFamilies({text(settings.font)});
    font.setPixelSize(figureFontPixels);
    // Hinted widths hold at one scale only.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QString latexFamily(const FigureSettings& settings) {
    if (settings.font.empty())
        return {};
    const QFont font = figureFont(settings);
    if (const QFontMetricsF metrics(font); metrics.horizontalAdvance(u'i') == metrics.horizontalAdvance(u'M'))
        return QStringLiteral("\\ttfamily");
    // Fonts do not reliably say whether they have serifs, but without them an H has just twelve corners.
    QPainterPath letter;
    letter.addText(0, 0, font, QStringLiteral("H"));
    constexpr int mostCornersWithoutSerifs = 20;
    return letter.elementCount() > mostCornersWithoutSerifs ? QStringLiteral("\\rmfamily")
                                                            : QStringLiteral("\\sffamily");
}

} // namespace paretoscope
