#include "core/io/common/reading.h"
#include "core/io/programs/lp.h"
#include "core/io/projects/project_file.h"
#include "core/io/text/json.h"
#include "core/model/failure.h"
#include "core/model/limits.h"
#include "core/model/matching.h"
#include "core/question/declarations.h"
#include "core/question/network_objective.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Type = JsonValue::Type;

/// Version 1 knew no markup, so what would now be taken for some was meant as it stands.
void keepLabelsPlain(Notebook& notebook) {
    FigureSettings& figure = notebook.figure;
    if (hasMarkup(figure.title) || hasMarkup(figure.xLabel) || hasMarkup(figure.yLabel) ||
        std::ranges::any_of(notebook.bookmarks, hasMarkup, &Bookmark::name) ||
        std::ranges::any_of(notebook.baselines, hasMarkup, &Baseline::name))
        figure.labelStyle = LabelStyle::plain;
}

class ProjectReader {
public:
    ProjectReader(const TextFile& file, Reading& reading) : file_(file), reading_(reading) {}

    Project read() {
        const JsonValue root = parseJson(file_);
        if (root.type != Type::object || text(root, "format") != "paretoscope-project")
            complain(root, Core::tr("this is not a Paretoscope project"));
        // Before anything else, since whatever else is strange in a newer file follows from this.
        const JsonValue& version = required(root, "version");
        if (number(version).toDouble() > projectFileVersion)
            fail(Code::unsupported, {file_.name},
                 Core::tr("this project was saved by a newer Paretoscope, in format version %1; this one reads up to "
                          "version %2, so update it"),
                 excerpt(version.text), projectFileVersion);
        allow(root, {"format", "version", "title", "description", "question", "notebook", "source",
                     root.find("network") ? "network" : "program"});
        Project project{{}, {}, text(root, "title"), text(root, "description")};
        if (const JsonValue* question = root.find("question"))
            project.request = readRequest(*question);
        if (const JsonValue* notebook = root.find("notebook"))
            project.notebook = readNotebook(*notebook);
        if (number(version).toDouble() < 2)
            keepLabelsPlain(project.notebook);
        if (const JsonValue* source = root.find("source"))
            project.source = readSource(*source);
        if (const JsonValue* network = root.find("network"))
            project.problem = readNetwork(*network);
        else
            project.problem = readProgram(required(root, "program"));
        return project;
    }

    Request readRequest(const JsonValue& json) const {
        const auto members = savedMembers();
        std::vector<std::string_view> keys(members.size());
        std::ranges::transform(members, keys.begin(),
                               [](const auto& member) -> std::string_view { return member.first; });
        allow(json, keys);
        Request request;
        for (const auto& [key, fields] : members) {
            if (fields.front()->object.empty()) {
                readFields(json, fields, request);
            } else if (const JsonValue* inner = json.find(key)) {
                keys.resize(fields.size());
                std::ranges::transform(fields, keys.begin(), &FieldSpec::key);
                allow(*inner, keys);
                readFields(*inner, fields, request);
            }
        }
        return request;
    }

private:
    template <class... Arguments>
    [[noreturn]] void complain(const JsonValue& value, Phrase phrase, const Arguments&... arguments) const {
        fail(Code::badInput, {file_.name, value.line}, phrase, arguments...);
    }

    const JsonValue& ofType(const JsonValue& value, Type type) const {
        constexpr const char* examples[] = {"null", "true", "12.5", "\"text\"", "[…]", "{…}"};
        if (value.type != type)
            complain(value,
                     value.key.empty() ? Core::tr("expected something like %2 here")
                                       : Core::tr("“%1” should be something like %2"),
                     excerpt(value.key), examples[static_cast<int>(type)]);
        return value;
    }

    /// An unknown or repeated member would be lost on saving.
    void allow(const JsonValue& object, const std::vector<std::string_view>& keys) const {
        for (const JsonValue& member : ofType(object, Type::object).children) {
            if (std::ranges::count(keys, member.key) == 0)
                complain(member, Core::tr("“%1” does not belong here; the fields are %2"), excerpt(member.key),
                         listOf({keys.begin(), keys.end()}));
            if (object.find(member.key) != &member)
                complain(member, Core::tr("“%1” is given twice"), excerpt(member.key));
        }
    }

    const JsonValue& required(const JsonValue& object, std::string_view key) const {
        if (!object.find(key))
            complain(object, Core::tr("“%1” is missing"), key);
        return *object.find(key);
    }

    std::string text(const JsonValue& object, std::string_view key) const {
        const JsonValue* value = object.find(key);
        return !value ? "" : value->type == Type::number ? value->text : ofType(*value, Type::string).text;
    }

    std::string name(const JsonValue& object, std::string_view key) const {
        std::string value = text(object, key);
        if (value.empty())
            complain(object, Core::tr("“%1” is missing"), key);
        return value;
    }

    bool flag(const JsonValue& object, std::string_view key) const {
        return object.find(key) && ofType(*object.find(key), Type::boolean).text == "true";
    }

    Decimal number(const JsonValue& value) const {
        const std::optional<Decimal> parsed = Decimal::parse(value.text);
        return parsed ? *parsed : *Decimal::parse(ofType(value, Type::number).text);
    }

    Decimal modest(const JsonValue& value) const {
        if (std::abs(number(value).toDouble()) >= limits::coefficient)
            fail(Code::limit, {file_.name, value.line}, Core::tr("the coefficient %1 reaches the limit of 1e20"),
                 excerpt(value.text));
        return number(value);
    }

    std::span<const JsonValue> items(const JsonValue& object, std::string_view key) const {
        return object.find(key) ? std::span(ofType(*object.find(key), Type::array).children)
                                : std::span<const JsonValue>();
    }

    /// The first if the field is absent.
    int choice(const JsonValue& object, std::string_view key, std::span<const std::string_view> names) const {
        const auto found = object.find(key) ? std::ranges::find(names, text(object, key)) : names.begin();
        if (found == names.end())
            complain(object, Core::tr("“%1” should be one of %2"), key, listOf({names.begin(), names.end()}));
        return static_cast<int>(found - names.begin());
    }

    std::vector<std::string> texts(const JsonValue& object, std::string_view key) const {
        std::vector<std::string> all;
        for (const JsonValue& item : items(object, key))
            all.push_back(ofType(item, Type::string).text);
        return all;
    }

    double finite(const JsonValue& value) const {
        const double read = number(value).toDouble();
        if (!std::isfinite(read))
            complain(value, Core::tr("the number %1 is too large"), excerpt(value.text));
        return read;
    }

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

    Position readPosition(const JsonValue& json) const {
        if (ofType(json, Type::array).children.size() != 2)
            complain(json, Core::tr("a point should be a longitude and then a latitude, as in [11.575, 48.137]"));
        return {modest(json.children[0]).toDouble(), modest(json.children[1]).toDouble()};
    }

    Polyline readPolyline(const JsonValue& json) const {
        Polyline line(ofType(json, Type::array).children.size());
        std::ranges::transform(json.children, line.begin(),
                               [this](const JsonValue& point) { return readPosition(point); });
        return line;
    }

    MapData readMap(const JsonValue& json) const {
        allow(json, {"openstreetmap", "travel", "towns", "coasts", "borders"});
        MapData map{.isFromOpenStreetMap = flag(json, "openstreetmap")};
        if (json.find("travel"))
            map.travel = static_cast<Travel>(choice(json, "travel", travelNames));
        for (const JsonValue& town : items(json, "towns")) {
            allow(town, {"name", "at", "rank"});
            map.towns.push_back({name(town, "name"), readPosition(required(town, "at")),
                                 static_cast<int>(std::clamp(finite(required(town, "rank")), 0.0, 9.0))});
        }
        for (const auto& [key, lines] : {std::pair{"coasts", &map.coasts}, {"borders", &map.borders}})
            for (const JsonValue& line : items(json, key))
                lines->push_back(readPolyline(line));
        return map;
    }

    /// Of the last arc.
    void readBends(const JsonValue& json, Network& network, MapData& map) const {
        Arc& arc = network.arcs.back();
        const std::optional<Position>& tail = network.nodes[arc.tail].position;
        const std::optional<Position>& head = network.nodes[arc.head].position;
        if (!tail || !head)
            return complain(json, Core::tr("an arc with bends needs a position at both its ends"));
        arc.shape = static_cast<int>(map.shapes.size());
        Polyline& shape = map.shapes.emplace_back(readPolyline(json));
        shape.insert(shape.begin(), *tail);
        shape.push_back(*head);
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

    Source readSource(const JsonValue& json) const {
        const auto columnsIn = [this](const JsonValue& object) {
            std::map<std::string, std::string> columns;
            if (const JsonValue* pairs = object.find("columns"))
                for (const JsonValue& pair : ofType(*pairs, Type::object).children)
                    columns[pair.key] = ofType(pair, Type::string).text;
            return columns;
        };
        allow(json, {"files", "demands", "digest", "decimal", "no_headings", "matrix", "columns", "sheets", "one_way"});
        constexpr std::array<std::string_view, 3> marks{"detect", "point", "comma"};
        Source source{texts(json, "files"),
                      text(json, "demands"),
                      text(json, "digest"),
                      static_cast<DecimalMark>(choice(json, "decimal", marks)),
                      {columnsIn(json), !flag(json, "no_headings"), flag(json, "matrix")},
                      flag(json, "one_way")};
        for (const JsonValue& sheet : items(json, "sheets")) {
            allow(sheet, {"name", "holds", "columns"});
            source.layout.sheets[text(sheet, "name")] = {
                static_cast<SheetChoice::Role>(choice(sheet, "holds", SheetChoice::roleNames)), columnsIn(sheet)};
        }
        return source;
    }

    SavedValue valueOf(const JsonValue& object, const FieldSpec& field) const {
        const JsonValue& value = *object.find(field.key);
        switch (field.type) {
        case FieldSpec::Type::toggle:
            return flag(object, field.key);
        case FieldSpec::Type::text:
            return text(object, field.key);
        case FieldSpec::Type::texts:
            return texts(object, field.key);
        case FieldSpec::Type::number:
            return std::ranges::count(field.words, value.text) > 0 ? SavedValue(value.text) : number(value);
        case FieldSpec::Type::choice:
            return field.words[choice(object, field.key,
                                      std::vector<std::string_view>(field.words.begin(), field.words.end()))];
        case FieldSpec::Type::count:
            if (const double count = number(value).toDouble();
                count < 0 || count > field.most || count != std::floor(count))
                complain(object, Core::tr("“%1” should be a whole number from 0 to %2"), field.key, field.most);
            return number(value);
        }
        unreachable();
    }

    void readFields(const JsonValue& object, const std::vector<const FieldSpec*>& fields, Request& request) const {
        for (const FieldSpec* field : fields)
            if (object.find(field->key))
                field->set(request, valueOf(object, *field));
    }

    Node readNode(const JsonValue& json) const {
        allow(json, {"id", "label", "x", "y", "supply", "zone", "off", "values"});
        Node node{name(json, "id"), text(json, "label"), {}, {}, !flag(json, "zone"), !flag(json, "off")};
        if (json.find("x") || json.find("y"))
            node.position = Position{modest(required(json, "x")).toDouble(), modest(required(json, "y")).toDouble()};
        if (const JsonValue* supply = json.find("supply"))
            node.supply = modest(*supply);
        return node;
    }

    int endOf(const JsonValue& json, std::string_view key) const {
        const int node = nodeIds_.find(name(json, key));
        if (node < 0)
            complain(json, Core::tr("“%1” is not the id of any node"), excerpt(name(json, key)));
        return node;
    }

    NameIndex readAttributes(const JsonValue& json, std::string_view key, std::vector<Column>& columns) const {
        NameIndex names;
        for (const JsonValue& attribute : items(json, key)) {
            allow(attribute, {"name", "unit", "formula", "heading"});
            if (names.add(folded(name(attribute, "name"))) < std::ssize(columns))
                complain(attribute, Core::tr("“%1” is given twice"), excerpt(name(attribute, "name")));
            columns.emplace_back(name(attribute, "name"), text(attribute, "unit")).formula = text(attribute, "formula");
            columns.back().heading = text(attribute, "heading");
        }
        return names;
    }

    void readValues(const JsonValue& json, const NameIndex& names, std::vector<Column>& columns, int item) const {
        if (!json.find("values"))
            return;
        for (const JsonValue& value : ofType(*json.find("values"), Type::object).children) {
            const int column = names.find(folded(value.key));
            if (column < 0)
                complain(value, Core::tr("“%1” is not listed under attributes"), excerpt(value.key));
            if (value.type != Type::null)
                columns[column].set(item, value.type == Type::string ? value.text : ofType(value, Type::number).text);
        }
    }

    Network readNetwork(const JsonValue& json) {
        allow(json, {"geographic", "amount_unit", "attributes", "node_attributes", "nodes", "arcs", "demands",
                     "laid_out", "map"});
        Network network;
        network.geographic = flag(json, "geographic");
        network.amountUnit = text(json, "amount_unit");
        network.files = {file_.name};
        network.isLaidOut = flag(json, "laid_out");
        MapData map = json.find("map") ? readMap(*json.find("map")) : MapData();
        const NameIndex ofArcs = readAttributes(json, "attributes", network.columns);
        const NameIndex ofNodes = readAttributes(json, "node_attributes", network.nodeColumns);
        for (const JsonValue& node : items(json, "nodes")) {
            network.nodes.push_back(readNode(node));
            network.nodeLines.emplace_back(0, node.line);
            if (nodeIds_.add(network.nodes.back().id) < network.nodeCount() - 1)
                complain(node, Core::tr("“%1” is given twice"), excerpt(network.nodes.back().id));
            readValues(node, ofNodes, network.nodeColumns, network.nodeCount() - 1);
        }
        for (const JsonValue& arc : items(json, "arcs")) {
            allow(arc, {"from", "to", "two_way", "off", "values", "bends"});
            network.arcs.push_back(
                {endOf(arc, "from"), endOf(arc, "to"), flag(arc, "two_way"), 0, arc.line, !flag(arc, "off")});
            readValues(arc, ofArcs, network.columns, network.arcCount() - 1);
            if (const JsonValue* bends = arc.find("bends"))
                readBends(*bends, network, map);
        }
        if (json.find("map") || !map.shapes.empty())
            network.map = std::make_shared<const MapData>(std::move(map));
        for (const JsonValue& demand : items(json, "demands")) {
            allow(demand, {"from", "to", "amount"});
            const Decimal amount = modest(required(demand, "amount"));
            if (amount.mantissa < 0)
                complain(demand, Core::tr("the amount is %1; it must be from 0 up to the limit of 1e20"),
                         amount.toString());
            network.demands.push_back({endOf(demand, "from"), endOf(demand, "to"), amount});
        }
        if (std::optional<Message> fault = failureOf([&] { deriveData(network); })) {
            fault->place = {file_.name, json.line};
            throw Error(*fault);
        }
        return network;
    }

    Program readProgram(const JsonValue& json) const {
        allow(json, {"text"});
        const std::span<const JsonValue> lines = items(json, "text");
        std::string whole;
        for (const JsonValue& line : lines)
            whole += (&line == lines.data() ? "" : "\n") + ofType(line, Type::string).text;
        return programOfText(std::move(whole), reading_.notes, reading_.options.stop);
    }

    const TextFile& file_;
    Reading& reading_;
    NameIndex nodeIds_;
};

} // namespace

Request readRequest(const TextFile& file, const JsonValue& json) {
    Reading nothingElse({});
    return ProjectReader(file, nothingElse).readRequest(json);
}

void readProject(const TextFile& file, Reading& reading) {
    reading.setProject(file, ProjectReader(file, reading).read());
}

} // namespace paretoscope
