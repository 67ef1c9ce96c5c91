#include "core/io/projects/project_file.h"
#include "core/io/text/json.h"
#include "core/model/indexed_model.h"
#include "core/model/streets.h"
#include "core/question/declarations.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// The members of a JSON object, leaving out those that have their default.
class Members {
public:
    Members& raw(const std::string& key, const std::string& json) {
        members_.push_back(jsonString(key) + ": " + json);
        return *this;
    }
    Members& text(const std::string& key, const std::string& value) {
        return value.empty() ? *this : raw(key, jsonString(value));
    }
    Members& texts(const std::string& key, const std::vector<std::string>& values) {
        return values.empty() ? *this : raw(key, jsonStrings(values));
    }
    Members& flag(const std::string& key, bool value) { return value ? raw(key, "true") : *this; }

    std::string onOneLine() const { return fmt::format("{{{}}}", fmt::join(members_, ", ")); }
    std::string onLines(const std::string& indent) const {
        return fmt::format("{{\n{0}  {1}\n{0}}}", indent, fmt::join(members_, ",\n  " + indent));
    }

private:
    std::vector<std::string> members_;
};

std::string list(const std::vector<std::string>& items) {
    return items.empty() ? "[]" : fmt::format("[\n      {}\n    ]", fmt::join(items, ",\n      "));
}

/// JSON parsers refuse numbers beyond a double's range, so those go as strings.
std::string number(Decimal value) {
    return std::isfinite(value.toDouble()) ? value.toString() : jsonString(value.toString());
}

/// What a formula gives is computed again on opening.
std::string writeValues(const std::vector<Column>& columns, int item) {
    Members values;
    for (const Column& column : columns) {
        if (!column.formula.empty())
            continue;
        if (const std::optional<Decimal> value = column.number(item))
            values.raw(column.name, number(*value));
        else
            values.text(column.name, std::string(column.text(item)));
    }
    return values.onOneLine();
}

std::string writeAttributes(const std::vector<Column>& columns) {
    std::vector<std::string> attributes(columns.size());
    std::ranges::transform(columns, attributes.begin(), [](const Column& column) {
        return Members()
            .text("name", column.name)
            .text("unit", column.unit)
            .text("formula", column.formula)
            .text("heading", column.heading)
            .onOneLine();
    });
    return list(attributes);
}

std::string writeNode(const Network& network, int index) {
    const Node& node = network.nodes[index];
    Members members;
    members.text("id", node.id).text("label", node.label);
    if (node.position)
        members.raw("x", toArgument(node.position->x)).raw("y", toArgument(node.position->y));
    if (node.supply != Decimal{})
        members.raw("supply", number(node.supply));
    members.flag("zone", !node.passable).flag("off", !node.enabled);
    if (const std::string values = writeValues(network.nodeColumns, index); values != "{}")
        members.raw("values", values);
    return members.onOneLine();
}

std::string writePosition(Position position) {
    return fmt::format("[{}, {}]", position.x, position.y);
}

std::string writePolyline(std::span<const Position> line) {
    std::vector<std::string> points(line.size());
    std::ranges::transform(line, points.begin(), writePosition);
    return fmt::format("[{}]", fmt::join(points, ", "));
}

std::string writeArc(const Network& network, int index) {
    const Arc& arc = network.arcs[index];
    Members members;
    members.text("from", network.nodes[arc.tail].id)
        .text("to", network.nodes[arc.head].id)
        .flag("two_way", arc.twoWay)
        .flag("off", !arc.enabled)
        .raw("values", writeValues(network.columns, index));
    if (hasShape(network, index)) {
        const Polyline course = courseOf(network, index);
        members.raw("bends", writePolyline(std::span(course).subspan(1, course.size() - 2)));
    }
    return members.onOneLine();
}

std::string writeMap(const MapData& map) {
    Members members;
    members.flag("openstreetmap", map.isFromOpenStreetMap)
        .text("travel", std::string(map.travel ? travelNames[static_cast<int>(*map.travel)] : ""));
    std::vector<std::string> items(map.towns.size());
    std::ranges::transform(map.towns, items.begin(), [](const Town& town) {
        return Members()
            .text("name", town.name)
            .raw("at", writePosition(town.position))
            .raw("rank", std::to_string(town.rank))
            .onOneLine();
    });
    members.raw("towns", list(items));
    for (const auto& [key, lines] : {std::pair{"coasts", &map.coasts}, {"borders", &map.borders}}) {
        items.resize(lines->size());
        std::ranges::transform(*lines, items.begin(), writePolyline);
        members.raw(key, list(items));
    }
    return members.onLines("    ");
}

std::string writeDrawing(const DrawingSettings& drawing) {
    Members members;
    members.text("arc_labels", std::string(DrawingSettings::arcLabelNames[static_cast<int>(drawing.arcLabels)]))
        .text("label_column", drawing.labelColumn)
        .flag("no_coasts", !drawing.showsCoasts);
    if (drawing.showsUnusedArcs)
        members.raw("unused_arcs", *drawing.showsUnusedArcs ? "true" : "false");
    if (const std::optional<Underlay>& picture = drawing.picture)
        members.raw("picture", Members()
                                   .text("name", picture->name)
                                   .raw("top_left", writePosition(picture->topLeft))
                                   .raw("bottom_right", writePosition(picture->bottomRight))
                                   .text("base64", *picture->base64)
                                   .onOneLine());
    return members.onOneLine();
}

std::string writeNetwork(const Network& network) {
    std::vector<std::string> nodes(network.nodes.size());
    std::vector<std::string> arcs(network.arcs.size());
    std::vector<std::string> demands(network.demands.size());
    for (int node = 0; node < network.nodeCount(); ++node)
        nodes[node] = writeNode(network, node);
    for (int arc = 0; arc < network.arcCount(); ++arc)
        arcs[arc] = writeArc(network, arc);
    std::ranges::transform(network.demands, demands.begin(), [&](const Demand& demand) {
        return Members()
            .text("from", network.nodes[demand.origin].id)
            .text("to", network.nodes[demand.destination].id)
            .raw("amount", number(demand.amount))
            .onOneLine();
    });
    Members members;
    members.flag("geographic", network.geographic)
        .flag("laid_out", network.isLaidOut)
        .text("amount_unit", network.amountUnit)
        .raw("attributes", writeAttributes(network.columns));
    if (!network.nodeColumns.empty())
        members.raw("node_attributes", writeAttributes(network.nodeColumns));
    members.raw("nodes", list(nodes)).raw("arcs", list(arcs));
    if (!demands.empty())
        members.raw("demands", list(demands));
    if (network.map)
        members.raw("map", writeMap(*network.map));
    return members.onLines("  ");
}

std::string writeSource(const Source& source) {
    const auto pairsOf = [](const std::map<std::string, std::string>& texts) {
        Members pairs;
        for (const auto& [key, value] : texts)
            pairs.raw(key, jsonString(value));
        return pairs.onOneLine();
    };
    Members members;
    members.raw("files", jsonStrings(source.files))
        .text("demands", source.demands)
        .text("digest", source.digest)
        .text("decimal", source.decimalMark == DecimalMark::detect  ? ""
                         : source.decimalMark == DecimalMark::point ? "point"
                                                                    : "comma")
        .flag("no_headings", !source.layout.hasHeadings)
        .flag("matrix", source.layout.isMatrix)
        .flag("one_way", source.linesAreOneWay);
    if (!source.layout.columns.empty())
        members.raw("columns", pairsOf(source.layout.columns));
    std::vector<std::string> sheets;
    for (const auto& [name, choice] : source.layout.sheets)
        sheets.push_back(Members()
                             .text("name", name)
                             .text("holds", std::string(SheetChoice::roleNames[static_cast<int>(choice.role)]))
                             .raw("columns", pairsOf(choice.columns))
                             .onOneLine());
    if (!sheets.empty())
        members.raw("sheets", list(sheets));
    return members.onLines("  ");
}

std::string numbers(std::span<const double> values) {
    return fmt::format("[{}]", fmt::join(values, ", "));
}

std::string writeBaselines(const std::vector<Baseline>& all) {
    std::vector<std::string> baselines;
    for (const Baseline& baseline : all) {
        std::vector<std::string> points(baseline.points.size());
        std::ranges::transform(baseline.points, points.begin(), numbers);
        Members members;
        members.text("name", baseline.name)
            .raw("objectives", jsonStrings(baseline.objectives))
            .flag("continuous", baseline.isContinuous)
            .flag("partial", baseline.isPartial)
            .flag("excerpt", baseline.isExcerpt)
            .flag("hidden", baseline.isHidden)
            .raw("points", fmt::format("[{}]", fmt::join(points, ", ")));
        if (!baseline.joined.empty())
            members.raw("joined", fmt::format("[{}]", fmt::join(baseline.joined, ", ")));
        if (baseline.gap)
            members.raw("gap", toArgument(*baseline.gap));
        baselines.push_back(members.onOneLine());
    }
    return list(baselines);
}

std::string writePointLabel(const PointLabel& label) {
    Members members;
    members.raw("objectives", jsonStrings(label.objectives))
        .raw("values", numbers(label.values))
        .text("mark", label.mark)
        .text("text", label.text);
    if (label.offset)
        members.raw("offset", numbers(*label.offset));
    return members.onOneLine();
}

std::string writeFigure(const FigureSettings& figure) {
    Members members;
    members.raw("width", toArgument(figure.width))
        .raw("height", toArgument(figure.height))
        .text("unit", std::string(FigureSettings::unitNames[static_cast<int>(figure.unit)]))
        .raw("dpi", toArgument(figure.dpi))
        .raw("font_size", toArgument(figure.fontSize))
        .text("title", figure.title)
        .text("x_label", figure.xLabel)
        .text("y_label", figure.yLabel)
        .flag("no_legend", !figure.legend)
        .flag("point_labels", figure.pointLabels)
        .flag("log_x", figure.logX)
        .flag("log_y", figure.logY)
        .flag("grey", figure.grey)
        .text("font", figure.font)
        .flag("point_values", figure.pointValues)
        .text("frontier_name", figure.frontierName);
    if (figure.labelStyle != LabelStyle::formatted)
        members.text("label_style", std::string(labelStyleNames[static_cast<int>(figure.labelStyle)]));
    std::vector<std::string> labels(figure.ownLabels.size());
    std::ranges::transform(figure.ownLabels, labels.begin(), writePointLabel);
    if (!labels.empty())
        members.raw("labels", list(labels));
    if (!figure.addedFrontiers.empty())
        members.raw("frontiers", writeBaselines(figure.addedFrontiers));
    std::vector<std::string> choices(figure.baselineChoices.size());
    std::ranges::transform(figure.baselineChoices, choices.begin(), [](const BaselineChoice& choice) {
        return Members()
            .text("baseline", choice.baseline)
            .text("name", choice.name)
            .flag("hidden", choice.isHidden)
            .onOneLine();
    });
    if (!choices.empty())
        members.raw("baselines", list(choices));
    return members.onOneLine();
}

std::string writeNotebook(const Notebook& notebook) {
    std::vector<std::string> bookmarks;
    for (const Bookmark& bookmark : notebook.bookmarks) {
        Members solution;
        for (const auto& [item, value] : bookmark.solution)
            solution.raw(item, fmt::format("{}", value));
        bookmarks.push_back(Members()
                                .text("name", bookmark.name)
                                .raw("objectives", jsonStrings(bookmark.objectives))
                                .raw("values", numbers(bookmark.values))
                                .texts("open", bookmark.open)
                                .raw("solution", solution.onOneLine())
                                .onOneLine());
    }
    Members members;
    members.raw("bookmarks", list(bookmarks))
        .raw("baselines", writeBaselines(notebook.baselines))
        .raw("figure", writeFigure(notebook.figure))
        .flag("exercise", notebook.isExercise);
    if (notebook.drawing != DrawingSettings{})
        members.raw("drawing", writeDrawing(notebook.drawing));
    if (const std::optional<Attempt>& attempt = notebook.attempt)
        members.raw("attempt", Members()
                                   .text("student", attempt->student)
                                   .raw("first_page", std::to_string(attempt->firstPage))
                                   .flag("types_tableaus", attempt->typesTableaus)
                                   .raw("moves", jsonStrings(attempt->moves))
                                   .onOneLine());
    return members.onLines("  ");
}

std::string writeLines(const std::string& text, const std::string& indent) {
    std::vector<std::string> lines;
    for (std::size_t start = 0, end = 0; start <= text.size(); start = end + 1) {
        end = std::min(text.find('\n', start), text.size());
        lines.push_back(jsonString(text.substr(start, end - start)));
    }
    return fmt::format("[\n{0}  {1}\n{0}]", indent, fmt::join(lines, ",\n  " + indent));
}

std::string writeProgram(const Program& program) {
    if (!program.model)
        return Members().raw("text", writeLines(program.text, "    ")).onLines("  ");
    std::vector<std::string> files;
    for (const ModelFile& file : program.model->files)
        files.push_back(Members()
                            .text("holds", std::string(ModelFile::roleNames[static_cast<int>(file.role)]))
                            .text("name", file.name)
                            .text("digest", file.digest)
                            .raw("text", writeLines(file.text, "        "))
                            .onLines("      "));
    const DecimalMark mark = program.model->decimalMark;
    return Members()
        .raw("mathprog", list(files))
        .text("decimal", mark == DecimalMark::detect  ? ""
                         : mark == DecimalMark::point ? "point"
                                                      : "comma")
        .onLines("  ");
}

void addField(Members& members, const FieldSpec& field, const Request& request) {
    const std::optional<SavedValue> value = field.get(request);
    if (!value || (field.hasDefault(request) && !field.isWrittenAtDefault))
        return;
    if (const auto* toggle = std::get_if<bool>(&*value))
        members.raw(field.key, *toggle ? "true" : "false");
    else if (const auto* decimal = std::get_if<Decimal>(&*value))
        members.raw(field.key, number(*decimal));
    else if (const auto* text = std::get_if<std::string>(&*value))
        members.text(field.key, *text);
    else
        members.raw(field.key, jsonStrings(std::get<std::vector<std::string>>(*value)));
}

} // namespace

std::string writeRequest(const Request& request, const std::string& indent) {
    Members members;
    for (const auto& [key, inner] : savedMembers()) {
        if (inner.front()->object.empty()) {
            addField(members, *inner.front(), request);
        } else if (!std::ranges::all_of(inner, [&](const FieldSpec* field) { return field->hasDefault(request); })) {
            Members object;
            for (const FieldSpec* field : inner)
                addField(object, *field, request);
            members.raw(key, object.onOneLine());
        }
    }
    return indent.empty() ? members.onOneLine() : members.onLines(indent);
}

std::string writeProject(const Project& project) {
    Members members;
    members.text("format", "paretoscope-project").raw("version", std::to_string(projectFileVersion));
    members.text("title", project.title)
        .text("description", project.description)
        .raw("question", writeRequest(project.request, "  "));
    if (const auto* network = std::get_if<Network>(&project.problem))
        members.raw("network", writeNetwork(*network));
    else
        members.raw("program", writeProgram(std::get<Program>(project.problem)));
    if (project.notebook != Notebook{})
        members.raw("notebook", writeNotebook(project.notebook));
    if (!project.source.files.empty())
        members.raw("source", writeSource(project.source));
    return members.onLines("") + "\n";
}

} // namespace paretoscope
