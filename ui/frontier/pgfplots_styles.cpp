#include "ui/frontier/pgfplots_styles.h"

#include "ui/paint/tikz.h"

namespace paretoscope {

QString PgfStyles::length(double pixels) const {
    return QString::number(pixels * pixel_, 'f', 2) + QStringLiteral("bp");
}

QString PgfStyles::area(const QColor& fill) {
    return QStringLiteral("draw=none, fill=%1, fill opacity=%2").arg(tikzColour(fill)).arg(fill.alphaF(), 0, 'f', 2);
}

QString PgfStyles::line(const QPen& pen) const {
    return QStringLiteral("color=%1, line width=%2, line join=round")
               .arg(tikzColour(pen.color()), length(pen.widthF())) +
           tikzDashes(pen, pixel_);
}

QString PgfStyles::circle(double radius, const QColor& outline, const QColor& fill) const {
    return QStringLiteral("only marks, mark=*, mark size=%1, %2, mark options={fill=%3}")
        .arg(length(radius), line(QPen(outline, 1.5)), tikzColour(fill));
}

QString PgfStyles::point(Marker marker, double radius) const {
    if (marker != Marker::unproven)
        return circle(radius, colours_.efficient, marker == Marker::filled ? colours_.efficient : colours_.paper);
    return QStringLiteral("only marks, mark=triangle*, mark size=%1, %2, mark options={fill=white}")
        .arg(length(1.25 * radius), line(QPen(colours_.faintInk, 1.3)));
}

QString PgfStyles::mark(const ChartLayer& layer) {
    using Shape = ChartLayer::Shape;
    const QString pen = line(QPen(penOf(layer, colours_).color(), 1.5));
    const QPolygonF outline = outlineOf(layer);
    if (outline.empty())
        return QStringLiteral("only marks, mark=%1, mark size=%2, %3")
            .arg(QLatin1String(layer.shape == Shape::dots    ? "*"
                               : layer.shape == Shape::rings ? "o"
                                                             : "x"),
                 length(layer.shape == Shape::dots    ? dotRadiusOf(layer)
                        : layer.shape == Shape::rings ? markerRadius + 3.5
                                                      : 5),
                 pen);
    const QString name = layer.series ? QStringLiteral("frontier%1").arg(*layer.series)
                                      : QLatin1String(layer.shape == Shape::star ? "best" : "outage");
    const QString start = QStringLiteral("\\pgfdeclareplotmark{%1}{").arg(name);
    if (!declarations_.contains(start)) {
        declarations_ += start;
        for (qsizetype corner = 0; corner < outline.size(); ++corner)
            declarations_ +=
                QStringLiteral("%\n  \\pgfpath") + QStringLiteral("%1to{\\pgfqpoint{%2}{%3}}")
                                                       .arg(QLatin1String(corner == 0 ? "move" : "line"),
                                                            length(outline[corner].x()), length(-outline[corner].y()));
        declarations_ +=
            QStringLiteral("\\pgfpathclose\\pgfusepathq%1stroke}\n").arg(QLatin1String(isFilled(layer) ? "fill" : ""));
    }
    return QStringLiteral("only marks, mark=%1, %2").arg(name, pen);
}

QString PgfStyles::swatch(const LegendRow& row, double width) {
    QString commands = QStringLiteral("\\path (%1,0bp) (%2,0bp);").arg(length(-width / 2), length(width / 2 - 1));
    const auto addMark = [&](const QString& style) {
        commands += QStringLiteral("\n  \\draw[%1, sharp corners] plot coordinates {(0bp,0bp)};").arg(style);
    };
    const auto addStroke = [&](const QPen& pen, double from, double to) {
        commands += QStringLiteral("\n  \\draw[%1] (%2,0bp) -- (%3,0bp);").arg(line(pen), length(from), length(to));
    };
    if (const auto* marker = std::get_if<Marker>(&row.swatch)) {
        addMark(point(*marker, markerRadius));
    } else if (const auto* shading = std::get_if<LegendRow::Area>(&row.swatch)) {
        commands += QStringLiteral("\n  \\path[%1, sharp corners] (-%2,-%3) rectangle (%2,%3);")
                        .arg(area(shading->fill), length(7), length(6));
    } else if (const auto* dot = std::get_if<LegendRow::Dot>(&row.swatch)) {
        addMark(circle(markerRadius, dot->colour, dot->colour));
    } else if (const auto* stroke = std::get_if<LegendRow::Stroke>(&row.swatch)) {
        addStroke(QPen(stroke->left, 2.25), -8, 0);
        addStroke(QPen(stroke->right, 2.25), 0, 8);
    } else if (const auto* layer = std::get_if<ChartLayer>(&row.swatch)) {
        const double reach = layer->series ? seriesSwatchReach : 8;
        if (layer->isLine())
            addStroke(penOf(*layer, colours_), -reach, reach);
        if (!layer->isLine() || layer->series)
            addMark(mark(*layer));
    }
    return commands;
}

} // namespace paretoscope
