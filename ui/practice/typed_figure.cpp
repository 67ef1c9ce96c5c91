#include "ui/practice/typed_figure.h"

#include <QRegularExpression>

#include <cmath>

namespace paretoscope {

std::optional<bool> isFigure(QString typed, const std::array<double, 2>& figure) {
    static const QRegularExpression term(
        QStringLiteral(R"(([+-]?)(\d+(?:\.(\d*))?|\.(\d+))?(?:/(\d+))?(M)?(?:/(\d+))?)"));
    // "1 1/2" is not 11/2.
    if (typed.contains(QRegularExpression(QStringLiteral(R"(\d\s+\d)"))))
        return std::nullopt;
    typed = typed.toUpper()
                .replace(u'−', u'-')
                .replace(u',', u'.')
                .remove(QRegularExpression(QStringLiteral(R"([\s()*·])")));
    std::array<double, 2> read{};
    std::array<double, 2> rounding{};
    qsizetype at = 0;
    do {
        const QRegularExpressionMatch match =
            term.match(typed, at, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        const auto has = [&](int group) { return match.capturedLength(group) > 0; };
        const auto value = [&](int group) { return has(group) ? match.captured(group).toDouble() : 1.0; };
        if ((!has(2) && !has(6)) || (at > 0 && !has(1)) || value(5) * value(7) == 0)
            return std::nullopt;
        read[has(6) ? 1 : 0] += (match.captured(1) == u"-" ? -1 : 1) * value(2) / value(5) / value(7);
        if (const qsizetype decimals = match.capturedLength(3) + match.capturedLength(4); decimals >= 2)
            rounding[has(6) ? 1 : 0] = 0.5 * std::pow(10.0, -static_cast<double>(decimals));
        at = match.capturedEnd();
    } while (at < typed.size());
    const auto agrees = [&](std::size_t part) {
        return std::abs(read[part] - figure[part]) <= rounding[part] + 1e-12 * std::abs(figure[part]);
    };
    return agrees(0) && agrees(1);
}

} // namespace paretoscope
