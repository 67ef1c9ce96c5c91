#include "ui/common/wording.h"

#include "core/decide/comparison.h"
#include "core/frontier/gap.h"
#include "core/io/common/table_cells.h"
#include "ui/common/kind_look.h"
#include "ui/common/percentage.h"
#include "ui/common/price_wording.h"

#include <QFileInfo>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

constexpr double tiniestPlain = 1e-5;
constexpr double largestPlain = 1e15;

QString withMinusSign(QString number) {
    return number.replace(u'-', u'−');
}

QString withDecimalMark(std::string_view number) {
    return text(number).replace(u'.', QLocale().decimalPoint());
}

QString filledIn(const QString& pattern, const Message& message) {
    std::vector<std::string> arguments = message.arguments;
    for (std::size_t index = 0; index < arguments.size(); ++index)
        if ((message.reals >> index & 1U) != 0)
            arguments[index] = withDecimalMark(arguments[index]).toStdString();
    return text(render({message.code, message.phrase, arguments, {}}, pattern.toStdString()));
}

int magnitudeOf(double positive) {
    return static_cast<int>(std::floor(std::log10(positive)));
}

int decimalsFor(const Frontier& frontier, int objective) {
    double largest = 0;
    double gap = infinity;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        const double value = frontier.points[point].values[objective];
        largest = std::max(largest, std::abs(value));
        // An open end only ties with its neighbour, and so do two segments where they cross.
        if (point > 0 && std::abs(value - frontier.points[point - 1].values[objective]) >
                             (frontier.segments.empty() || frontier.isContinuous ? 0 : 1e-6 * std::abs(value)))
            gap = std::min(gap, std::abs(value - frontier.points[point - 1].values[objective]));
    }
    if (largest == 0)
        return 0;
    if (largest < tiniestPlain || largest >= largestPlain)
        return -1;
    const int magnitude = magnitudeOf(largest);
    const int wanted = std::max(4 - magnitude, gap == infinity ? 7 - magnitude : 1 - magnitudeOf(gap));
    const int most = std::max(0, std::min(wanted, 10 - magnitude));
    for (int decimals = 0; decimals < most; ++decimals) {
        const double scale = std::pow(10.0, decimals);
        const auto isExact = [&](const Point& point) {
            return std::abs(std::remainder(point.values[objective] * scale, 1)) <= 1e-12 * largest * scale;
        };
        if (std::ranges::all_of(frontier.points, isExact))
            return decimals;
    }
    return most;
}

} // namespace

QString asRichText(const QString& plain) {
    return QStringLiteral("<qt>%1</qt>").arg(plain.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

QString translated(Phrase phrase) {
    return QCoreApplication::translate("Core", phrase.text);
}

QString translatedWords(const Message& message) {
    return filledIn(translated(message.phrase), message);
}

QString translated(const Message& message) {
    QString pattern = translated(message.phrase);
    pattern[0] = pattern[0].toUpper();
    if (!pattern.endsWith(u'?'))
        pattern += u'.';
    QString sentence = filledIn(pattern, message);
    const QString file = QFileInfo(text(message.place.file)).fileName();
    const QString line = QString::number(message.place.line);
    if (message.place.line > 0)
        return file.isEmpty() ? FrontierWording::tr("Line %1: %2").arg(line, sentence)
                              : FrontierWording::tr("%1, line %2: %3").arg(file, line, sentence);
    return file.isEmpty() ? sentence : FrontierWording::tr("%1: %2").arg(file, sentence);
}

QString formatFixed(double value, int decimals) {
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return withMinusSign(QLocale().toString(roundsToZero ? 0.0 : value, 'f', decimals));
}

QString formatNumber(double value, int digits) {
    if (std::isinf(value))
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    const double size = std::abs(value);
    if (size >= std::pow(10.0, digits - 1) && size < largestPlain)
        return formatFixed(value, 0);
    return withMinusSign(QLocale().toString(value + 0.0, 'g', digits).toLower());
}

QString formatChange(double change) {
    return (change > 0 ? QStringLiteral("+") : QString()) + formatNumber(change, 5);
}

QString typedNumber(Decimal number) {
    return withDecimalMark(number.toString());
}

std::optional<Decimal> parseTypedNumber(const QString& typed) {
    const std::string cell = typed.trimmed().replace(u'−', u'-').toStdString();
    const std::optional<CellNumber> number = parseCellNumber(cell);
    return number ? std::optional(
                        number->valueWith(QLocale().decimalPoint() == u"," ? DecimalMark::comma : DecimalMark::point))
                  : std::nullopt;
}

FrontierWording::FrontierWording(const Frontier& frontier) {
    for (int objective = 0; objective < std::ssize(frontier.objectives); ++objective) {
        decimals_.push_back(decimalsFor(frontier, objective));
        percentages_.push_back(isProbability(frontier, objective));
    }
}

QString FrontierWording::goal(const Objective& objective) {
    return (objective.sense == Sense::maximise ? tr("max %1") : tr("min %1")).arg(text(objective.name));
}

QString FrontierWording::limit(const Objective& objective, double value) {
    return (objective.sense == Sense::maximise ? tr("%1 at least %2 %3") : tr("%1 at most %2 %3"))
        .arg(text(objective.name), number(objective, value, 10), text(objective.unit))
        .trimmed();
}

QString FrontierWording::heading(const Objective& objective) {
    return objective.unit.empty() ? text(objective.name)
                                  : tr("%1 (%2)").arg(text(objective.name), text(objective.unit));
}

QString FrontierWording::axisTitle(const Objective& objective) {
    return (objective.sense == Sense::maximise ? tr("%1, higher is better") : tr("%1, lower is better"))
        .arg(heading(objective));
}

QString FrontierWording::summary(const Result& result) {
    const Frontier& frontier = result.frontier;
    const QString count = QLocale().toString(frontier.pointCount());
    const bool one = frontier.pointCount() == 1;
    const KindWords words = KindWords::of(result.kind);
    QString found = frontier.isContinuous ? (one ? tr("1 corner point") : tr("%1 corner points").arg(count))
                    : !frontier.segments.empty()
                        ? (frontier.segments.size() == 1
                               ? tr("%1 points and 1 segment").arg(count)
                               : tr("%1 points and %L2 segments").arg(count).arg(frontier.segments.size()))
                    : result.status == Status::approximate ? (one ? tr("1 point") : tr("%1 points").arg(count))
                                                           : (one ? words.onePoint : words.manyPoints.arg(count));
    if (result.isLexicographic)
        found = tr("the best point in each objective in turn");
    if (result.isBestOnly)
        found = tr("only the best efficient solution");
    if (limitsAnything(result.limits))
        found = tr("%1 within the limits").arg(found);
    switch (result.status) {
    case Status::complete:
        if (frontier.objectiveCount() == 1 && one && !limitsAnything(result.limits))
            return tr("Optimal: %1").arg(FrontierWording(frontier).values(result, {}));
        return tr("Complete: %1").arg(found);
    case Status::approximate:
        return tr("Approximate, %1: %2").arg(within(result.gap->share), found);
    case Status::partial:
        if (result.gap)
            return tr("Incomplete, %1: %2 points so far").arg(within(result.gap->share), count);
        if (const auto proven = std::ranges::count(frontier.points, true, &Point::proven);
            proven < frontier.pointCount())
            return tr("Incomplete: %1 found so far, %L2 of them proven").arg(count).arg(proven);
        return tr("Incomplete: %1 so far").arg(found);
    case Status::infeasible:
        return tr("There is no solution");
    default:
        return frontier.objectiveCount() == 1 ? tr("Unbounded: there is no best solution")
                                              : tr("There is no best solution");
    }
}

QString FrontierWording::within(double gap) {
    constexpr double leastShown = 1e-5;
    return tr("within %1 %").arg(formatNumber(asPercentage(std::max(gap, leastShown))));
}

QString FrontierWording::work(const Stats& stats) {
    QStringList work;
    for (const auto& [words, count] : {std::pair{tr("labels kept: %L1"), stats.labels},
                                       {tr("pivots: %L1"), stats.pivots},
                                       {tr("nodes: %L1"), stats.nodes},
                                       {tr("Pareto branchings: %L1"), stats.paretoBranchings},
                                       {tr("multi-point cuts: %L1"), stats.multiPointCuts},
                                       {tr("optimality cuts: %L1"), stats.optimalityCuts},
                                       {tr("feasibility cuts: %L1"), stats.feasibilityCuts},
                                       {tr("single-objective solves: %L1"), stats.solverCalls}})
        if (count > 0)
            work << words.arg(count);
    return work.join(tr("; "));
}

QString FrontierWording::value(int objective, double number) const {
    if (isPercentage(objective))
        return formatPercentage(number, decimals_[objective] < 0 ? 8 : std::max(decimals_[objective] - 2, 0));
    return decimals_[objective] < 0 ? formatNumber(number, 10) : formatFixed(number, decimals_[objective]);
}

QString FrontierWording::named(const Frontier& frontier, int objective, const QString& number) {
    const Objective& named = frontier.objectives[objective];
    return tr("%1 %2 %3", "name, number, unit").arg(text(named.name), number, text(named.unit)).trimmed();
}

QString FrontierWording::nameOf(const Bookmark& bookmark, const Result& now) {
    return isOutOfReach(bookmark, now) ? tr("%1 (out of reach now)").arg(text(bookmark.name)) : text(bookmark.name);
}

QString FrontierWording::values(const Result& result, const Location& location) const {
    return values(result.frontier, valuesAt(result, location),
                  location.isBlend() || location.alternative == Location::best);
}

QString FrontierWording::values(const Frontier& frontier, const std::vector<double>& numbers, bool isBetween) const {
    QStringList parts;
    for (int k = 0; k < std::ssize(numbers); ++k) {
        // A blend of whole numbers is not whole, and stands in no column that it would need trailing zeros for.
        const bool standsAlone = isBetween && decimals_[k] >= 0 && !isPercentage(k);
        const double scale = std::pow(10.0, std::max(decimals_[k], 2));
        parts << named(frontier, k,
                       standsAlone ? formatNumber(std::round(numbers[k] * scale) / scale, 14) : value(k, numbers[k]));
    }
    return parts.join(tr(", "));
}

QString FrontierWording::number(const Objective& objective, double value, int digits) {
    return objective.measure == Measure::product ? tr("%1 %").arg(formatNumber(100 * value, digits))
                                                 : formatNumber(value, digits);
}

QStringList FrontierWording::nextStep(const Result& result, const Location& location) const {
    const Frontier& frontier = result.frontier;
    const Segment* segment = frontier.segmentFrom(location.point);
    int next = segment ? segment->to : location.point + 1;
    // From where one plan ends, the next step is along the plan that takes over.
    if (!segment && next < frontier.pointCount() && frontier.segmentFrom(next) && result.domain == Domain::mixed &&
        !frontier.points[location.point].isOpen)
        ++next;
    if (location.along == 0 && frontier.points[location.point].isOpen)
        return {tr("An open end: the point beside it is as good in one objective, and better in the other")};
    if (next >= frontier.pointCount() || frontier.objectiveCount() != 2 || frontier.hasGaps)
        return {};
    const std::vector<double> here = valuesAt(result, location);
    QStringList changes;
    for (int k = 0; k < std::ssize(here); ++k) {
        const double change = frontier.points[next].values[k] - here[k];
        changes << named(frontier, k,
                         (change > 0 ? QStringLiteral("+") : QString()) +
                             (location.along > 0 && !isPercentage(k) ? formatNumber(change, 4) : value(k, change)));
    }
    return {(frontier.isContinuous || segment ? tr("To the next corner: %1") : KindWords::of(result.kind).toNextPoint)
                .arg(changes.join(tr(", "))),
            tr("That is %1").arg(PriceWording(frontier).sentence(priceBetween(frontier, location.point, next)))};
}

} // namespace paretoscope
