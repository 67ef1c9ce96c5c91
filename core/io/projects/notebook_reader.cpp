#include "core/io/projects/project_fields.h"

namespace paretoscope {
namespace {

class NotebookReader : ProjectFields {
public:
    using ProjectFields::ProjectFields;

    Notebook readNotebook(const JsonValue& json) const {
        allow(json, {"bookmarks", "baselines", "figure", "exercise", "attempt", "drawing"});
        Notebook notebook;
        for (const JsonValue& item : items(json, "bookmarks")) {
            allow(item, {"name", "objectives", "values", "open", "solution"});
            Bookmark& bookmark =
                notebook.bookmarks.emplace_back(Bookmark{text(item, "name"), texts(item, "objectives")});
            bookmark.open = texts(item, "open");
            bookmark.values = readPoint(required(item, "values"), bookmark.objectives.size());
            for (const JsonValue& entry : ofType(required(item, "solution"), Type::object).children)
                bookmark.solution.emplace_back(entry.key, finite(entry));
        }
        for (const JsonValue& item : items(json, "baselines"))
            notebook.baselines.push_back(readBaseline(item));
        if (const JsonValue* figure = json.find("figure"))
            notebook.figure = readFigure(*figure);
        if (const JsonValue* drawing = json.find("drawing"))
            notebook.drawing = readDrawing(*drawing);
        notebook.isExercise = flag(json, "exercise");
        if (const JsonValue* attempt = json.find("attempt")) {
            allow(*attempt, {"student", "first_page", "types_tableaus", "moves"});
            constexpr double lastPage = 1e6;
            const JsonValue& page = required(*attempt, "first_page");
            const double first = finite(page);
            if (first < 0 || first > lastPage || first != std::floor(first))
                complain(page, Core::tr("an attempt’s first page is a whole number from 0"));
            notebook.attempt = {text(*attempt, "student"), static_cast<int>(first), flag(*attempt, "types_tableaus"),
                                texts(*attempt, "moves")};
        }
        return notebook;
    }

private:
    std::vector<double> readPoint(const JsonValue& json, std::size_t count) const {
        std::vector<double> values;
        for (const JsonValue& value : ofType(json, Type::array).children)
            values.push_back(finite(value));
        if (values.size() != count)
            complain(json, Core::tr("a point needs one value for each of its %1 objectives"), count);
        return values;
    }

    Baseline readBaseline(const JsonValue& json) const {
        allow(json, {"name", "objectives", "continuous", "partial", "excerpt", "hidden", "points", "joined", "gap"});
        Baseline baseline{text(json, "name"),       texts(json, "objectives"), {},
                          flag(json, "continuous"), flag(json, "partial"),     flag(json, "hidden")};
        baseline.isExcerpt = flag(json, "excerpt");
        for (const JsonValue& point : items(json, "points"))
            baseline.points.push_back(readPoint(point, baseline.objectives.size()));
        for (const JsonValue& index : items(json, "joined")) {
            const double point = finite(index);
            if (point != std::floor(point) || point < (baseline.joined.empty() ? 0 : baseline.joined.back() + 1) ||
                point + 1 >= static_cast<double>(baseline.points.size()))
                complain(
                    index,
                    Core::tr("segments join a point to the next, in two objectives and in the order of the points"));
            baseline.joined.push_back(static_cast<int>(point));
        }
        if (const JsonValue* gap = json.find("gap"))
            baseline.gap = finite(*gap);
        return baseline;
    }

    PointLabel readPointLabel(const JsonValue& json) const {
        allow(json, {"objectives", "values", "mark", "text", "offset"});
        PointLabel label{texts(json, "objectives"), {}, text(json, "mark"), text(json, "text")};
        label.values = readPoint(required(json, "values"), label.objectives.size());
        if (const JsonValue* offset = json.find("offset")) {
            const std::span<const JsonValue> pair = items(json, "offset");
            if (pair.size() != 2)
                complain(*offset, Core::tr("“%1” should be something like %2"), "offset", "[2, -1.5]");
            label.offset = {modest(pair[0]).toDouble(), modest(pair[1]).toDouble()};
        }
        return label;
    }

    FigureSettings readFigure(const JsonValue& json) const {
        allow(json, {"width",       "height",       "unit",         "dpi",           "font_size", "title",    "x_label",
                     "y_label",     "no_legend",    "point_labels", "log_x",         "log_y",     "grey",     "font",
                     "label_style", "point_values", "labels",       "frontier_name", "frontiers", "baselines"});
        FigureSettings figure{finite(required(json, "width")),
                              finite(required(json, "height")),
                              static_cast<FigureSettings::Unit>(choice(json, "unit", FigureSettings::unitNames)),
                              finite(required(json, "dpi")),
                              finite(required(json, "font_size")),
                              text(json, "title"),
                              text(json, "x_label"),
                              text(json, "y_label"),
                              !flag(json, "no_legend"),
                              flag(json, "point_labels"),
                              flag(json, "log_x"),
                              flag(json, "log_y"),
                              flag(json, "grey"),
                              text(json, "font"),
                              static_cast<LabelStyle>(choice(json, "label_style", labelStyleNames)),
                              flag(json, "point_values")};
        figure.frontierName = text(json, "frontier_name");
        for (const JsonValue& item : items(json, "labels"))
            figure.ownLabels.push_back(readPointLabel(item));
        for (const JsonValue& item : items(json, "frontiers"))
            figure.addedFrontiers.push_back(readBaseline(item));
        for (const JsonValue& item : items(json, "baselines")) {
            allow(item, {"baseline", "name", "hidden"});
            figure.baselineChoices.push_back({text(item, "baseline"), text(item, "name"), flag(item, "hidden")});
        }
        return figure;
    }

    DrawingSettings readDrawing(const JsonValue& json) const {
        allow(json, {"arc_labels", "label_column", "no_coasts", "unused_arcs", "picture"});
        DrawingSettings drawing{
            static_cast<DrawingSettings::ArcLabels>(choice(json, "arc_labels", DrawingSettings::arcLabelNames)),
            text(json, "label_column"),
            json.find("unused_arcs") ? std::optional(flag(json, "unused_arcs")) : std::nullopt,
            !flag(json, "no_coasts")};
        if (const JsonValue* picture = json.find("picture")) {
            allow(*picture, {"name", "top_left", "bottom_right", "base64"});
            drawing.picture = {text(*picture, "name"), std::make_shared<const std::string>(name(*picture, "base64")),
                               readPosition(required(*picture, "top_left")),
                               readPosition(required(*picture, "bottom_right"))};
        }
        return drawing;
    }
};

} // namespace

Notebook readProjectNotebook(const TextFile& file, const JsonValue& json) {
    return NotebookReader(file).readNotebook(json);
}

} // namespace paretoscope
