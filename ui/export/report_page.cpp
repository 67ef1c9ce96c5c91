#include "ui/export/report_page.h"

#include "ui/export/figure_formats.h"
#include "ui/network/network_figure.h"
#include "ui/paint/sheet_text.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPainter>
#include <QRegularExpression>

#include <set>

namespace paretoscope {
namespace {

/// Qt writes a group for each change of its painter, most of them empty.
QString inlineSvg(const Figure& figure) {
    static const QRegularExpression emptyGroups(QStringLiteral("<g [^>]*>\\s*</g>\\s*|<title>[^<]*</title>"));
    const QString svg = QString::fromUtf8(figureAsSvg(figure));
    return svg.mid(svg.indexOf(u"<svg")).remove(emptyGroups);
}

QString elementOf(const char* tag, const QString& words, const char* attributes = "") {
    return QStringLiteral("<%1%2>%3</%1>\n").arg(QLatin1String(tag), QLatin1String(attributes), words.toHtmlEscaped());
}

QString bundledText(const char* name) {
    QFile file(QStringLiteral(":/report/") + QLatin1String(name));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

ReportPage::ReportPage(const Report& report)
    : report_(report), decision_(report.decision_),
      planner_(*decision_.answer->problem, decision_.question, decision_.answer->result) {}

std::vector<Location> ReportPage::stops(std::size_t most) const {
    const std::size_t count = decision_.answer->frontier().points.size();
    const std::size_t shown = std::min(count, most);
    std::set<int> points{decision_.location.point};
    for (std::size_t rank = 0; rank < shown; ++rank)
        points.insert(static_cast<int>(rank * (count - 1) / std::max<std::size_t>(shown - 1, 1)));
    std::vector<Location> places;
    for (const int point : points) {
        const Location& chosen = decision_.location;
        if (point != chosen.point || chosen.isBlend() || chosen.alternative == Location::best)
            places.push_back({point});
        if (point == chosen.point)
            places.push_back(chosen);
    }
    return places;
}

QString ReportPage::layerOfMap(const Location& place, bool isBackground) const {
    const auto make = [&](const FigureSettings& settings, QSize size) {
        return Figure{size, [&, size, colours = Colours::forPrint(settings.grey)](QPainter& painter) {
                          const QRectF frame({}, size);
                          const Camera camera =
                              cameraForFigure(report_.sceneAt(decision_.location), frame, painter.font());
                          const NetworkScene scene = report_.sceneAt(place);
                          const NetworkPainter network(scene, camera, frame, colours);
                          if (isBackground)
                              network.paintBackground(painter);
                          else
                              network.paintForeground(painter);
                      }};
    };
    return inlineSvg(styledFigure({{}, make}, report_.mapSettings_));
}

QJsonArray ReportPage::piecesOf(const QString& markup, QStringView ending) {
    QJsonArray numbers;
    for (qsizetype start = 0, end = 0; start < markup.size(); start = end) {
        end = markup.indexOf(ending, start);
        end = end < 0 ? markup.size() : end + ending.size();
        const QString piece = markup.mid(start, end - start);
        if (!numbers_.contains(piece)) {
            numbers_.insert(piece, static_cast<int>(pieces_.size()));
            pieces_.append(piece);
            bytes_ += piece.size();
        }
        numbers.append(numbers_[piece]);
    }
    bytes_ += 5 * numbers.size();
    return numbers;
}

QJsonObject ReportPage::describe(const Location& place) {
    const Answer& answer = *decision_.answer;
    QJsonObject stop{{QStringLiteral("name"),
                      tr("%1: %2").arg(decision_.nameOf(place), answer.wording.values(answer.result, place))},
                     {QStringLiteral("trade"), place == decision_.location ? tr("This is the chosen solution.")
                                                                           : decision_.tradeAgainstChoice(place)},
                     {QStringLiteral("table"), piecesOf(sheetAsHtml(report_.planAt(planner_, place)), u"</tr>")}};
    if (!place.isBlend() && place.alternative != Location::best)
        stop[u"point"] = place.point;
    if (report_.scene_.problem)
        stop[u"map"] = piecesOf(layerOfMap(place, false), u"</g>");
    if (!report_.chart_)
        return stop;
    const auto anchorOf = [&](int point) -> std::optional<QPointF> {
        for (const PlacedLabel& label : report_.chart_->labels.all)
            if (label.own.mark.empty() && label.own.values == answer.frontier().points[point].values)
                return label.anchor;
        return std::nullopt;
    };
    const std::optional<QPointF> near = anchorOf(place.point);
    if (const std::optional<QPointF> far = anchorOf(answer.frontier().farEndOf(place));
        near && far && place.blend.empty()) {
        const QPointF at = *near + (*far - *near) * place.along;
        stop[u"at"] = QJsonArray{std::round(10 * at.x()) / 10, std::round(10 * at.y()) / 10};
    }
    return stop;
}

/// As many as keep the page small enough to mail.
QJsonArray ReportPage::describeStops() {
    constexpr qsizetype mostBytes = 12'000'000;
    constexpr std::size_t fewest = 12;
    for (std::size_t most = 500;; most /= 3) {
        numbers_.clear();
        pieces_ = {};
        bytes_ = 0;
        QJsonArray all;
        const std::vector<Location> places = stops(most);
        for (const Location& place : places)
            if (bytes_ <= mostBytes || most < fewest)
                all.append(describe(place));
        if (all.size() == std::ssize(places))
            return all;
    }
}

QString ReportPage::sectionOf(const Report::Section& section) const {
    QString html = elementOf("h2", section.heading);
    for (const QString& sentence : section.sentences)
        html += elementOf("p", sentence);
    if (section.figure)
        html += QStringLiteral("<figure>%1</figure>\n").arg(inlineSvg(*section.figure));
    for (const Sheet& sheet : section.sheets)
        html += sheetAsHtml(sheet);
    return html;
}

QString ReportPage::html() {
    constexpr std::size_t mostPoints = 1000;
    const Location& chosen = decision_.location;
    const int pointCount = decision_.answer->frontier().pointCount();
    QString html = QStringLiteral("<!DOCTYPE html>\n<html lang=\"%1\">\n<head>\n<meta charset=\"utf-8\">\n"
                                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                       .arg(tr("en", "the code of this language")) +
                   elementOf("title", decision_.title) +
                   QStringLiteral("<style>\n%1</style>\n</head>\n<body>\n").arg(bundledText("report.css")) +
                   elementOf("h1", decision_.title) + elementOf("p", decision_.headline(chosen), " class=\"headline\"");
    for (const QString& sentence : report_.opening())
        html += elementOf("p", sentence);

    const QJsonArray all = report_.hasPlans() && pointCount > 1 ? describeStops() : QJsonArray();
    html += QStringLiteral("<div class=\"explorer\">\n<div class=\"choice\">\n");
    if (report_.chart_)
        html += QStringLiteral("<figure id=\"chart\">%1</figure>\n").arg(inlineSvg(*report_.chart_));
    if (!all.empty()) {
        const QString hint =
            all.size() < pointCount
                ? tr("Click the chart or move the slider to see another solution. This page holds %L1 of the %L2.")
                      .arg(all.size())
                      .arg(pointCount)
                : tr("Click the chart or move the slider to see another solution.");
        html +=
            QStringLiteral("<div id=\"controls\" hidden>\n<div class=\"row\"><input id=\"slider\" type=\"range\" "
                           "aria-label=\"%1\">%2</div>\n%3"
                           "<div aria-live=\"polite\"><p id=\"name\"></p><p id=\"trade\"></p></div>\n</div>\n")
                .arg(tr("Solution").toHtmlEscaped(), elementOf("button", tr("Back to the chosen one"), " id=\"back\""),
                     elementOf("p", hint, " class=\"hint\""));
    }
    html += QStringLiteral("</div>\n<div class=\"solution\">\n");
    if (report_.hasPlans() && report_.scene_.problem)
        html += QStringLiteral("<figure class=\"layers\">%1<div id=\"map\">%2</div></figure>\n")
                    .arg(layerOfMap(chosen, true), layerOfMap(chosen, false));
    if (report_.hasPlans())
        html += QStringLiteral("<div id=\"plan\">%1</div>\n").arg(sheetAsHtml(report_.planAt(planner_, chosen)));
    html += QStringLiteral("</div>\n</div>\n");

    for (const Report::Section& section : report_.bookmarkSections(planner_))
        html += sectionOf(section);
    if (pointCount > 1)
        html += elementOf("h2", Report::tr("All efficient solutions")) +
                QStringLiteral("<div id=\"points\">%1</div>\n").arg(sheetAsHtml(report_.pointsSheet(mostPoints)));
    html += sectionOf(report_.methodSection());
    if (!all.empty()) {
        const auto isChosen = [](const QJsonValue& stop) {
            return stop[u"trade"] == tr("This is the chosen solution.");
        };
        const QJsonObject data{
            {QStringLiteral("stops"), all},
            {QStringLiteral("pieces"), pieces_},
            {QStringLiteral("chosen"), std::find_if(all.begin(), all.end(), isChosen) - all.begin()}};
        // No name can then end the script.
        html += QStringLiteral("<script id=\"data\" type=\"application/json\">%1</script>\n<script>\n%2</script>\n")
                    .arg(QString::fromUtf8(QJsonDocument(data).toJson(QJsonDocument::Compact))
                             .replace(u'<', QStringLiteral("\\u003c")),
                         bundledText("report.js"));
    }
    return html + QStringLiteral("</body>\n</html>\n");
}

} // namespace paretoscope
