#include "core/io/networks/table_header.h"

#include "core/io/common/durations.h"
#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"

#include <array>
#include <filesystem>
#include <functional>

namespace paretoscope {
namespace {

/// A heading reduced to what tells its role: "From Node (id)" and "from_node" are both fromnode.
std::string roleOf(std::string_view heading) {
    std::string role = folded(splitHeading(heading).name);
    std::erase_if(role, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '#'; });
    return role;
}

Header plainHeader(const RowReader& rows, char delimiter) {
    Header header{delimiter, rows.line(), {rows.cells().begin(), rows.cells().end()}};
    for (const std::string& heading : header.headings)
        header.roles.push_back(roleOf(heading));
    return header;
}

std::optional<Header> asHeader(const RowReader& rows, char delimiter) {
    Header header = plainHeader(rows, delimiter);
    constexpr std::array ends{std::pair{"from", "to"},
                              std::pair{"source", "target"},
                              std::pair{"tail", "head"},
                              std::pair{"origin", "destination"},
                              std::pair{"source", "destination"},
                              std::pair{"fromnode", "tonode"},
                              std::pair{"fromnodeid", "tonodeid"},
                              std::pair{"initnode", "termnode"},
                              std::pair{"src", "dst"}};
    for (const auto& [tail, head] : ends) {
        header.tail = header.find({tail});
        header.head = header.find({head});
        if (header.tail >= 0 && header.head >= 0)
            return header;
    }
    // OSMnx's edges. Without their key, u and v are likelier to be two nodes.
    header.tail = header.find({"u"});
    header.head = header.find({"v"});
    if (header.tail >= 0 && header.head >= 0 && header.find({"key"}) >= 0)
        return header;
    header.tail = header.head = -1;
    header.node = header.find({"node", "nodeid", "id", "name", "osmid"});
    const bool describesNodes =
        header.find({"supply", "demand", "x", "xcoord", "lat", "latitude", "label", "capacity", "throughput"}) >= 0 ||
        (header.node >= 0 && header.roles[header.node] == "node" && std::ranges::any_of(header.headings, namesCost));
    return header.node >= 0 && (describesNodes || header.roles == std::vector<std::string>{"node"})
               ? std::optional(header)
               : std::nullopt;
}

/// Of two rows of headings, the upper one may only group the columns, and leave some without a name.
Header lowerOfTwo(Header upper, RowReader rows) {
    std::optional<Header> lower = rows.next() ? asHeader(rows, upper.delimiter) : std::nullopt;
    if (!lower || lower->tail != upper.tail || lower->head != upper.head || lower->node != upper.node ||
        lower->headings.size() < upper.headings.size())
        return upper;
    const auto unnamed = [](const Header& header) { return std::ranges::count(header.headings, ""); };
    return lower->headings.size() > upper.headings.size() || unnamed(*lower) < unnamed(upper) ? *lower : upper;
}

std::string_view delimitersOf(const TextFile& file) {
    const std::size_t quote = file.text.starts_with('"') ? 1 : 0;
    return file.text.size() > quote + 4 && sameName(file.text.substr(quote, 4), "sep=")
               ? std::string_view(file.text).substr(quote + 4, 1)
               : "\t;,| ";
}

/// Until `visit` returns true.
void forFirstRows(const TextFile& file, char delimiter, const std::function<bool(const RowReader&)>& visit) {
    constexpr int mostTitleRows = 50;
    try {
        RowReader rows(file, delimiter);
        for (int row = 0; row < mostTitleRows && rows.next() && !visit(rows);)
            ++row;
    } catch (const Error&) {
        // Quotes that do not pair up only show that this is not the delimiter.
    }
}

/// A table of arcs with a column of row numbers has an empty corner too, so that alone does not do: it must be square,
/// or have supplies.
bool looksLikeMatrix(const TextFile& file, const Header& header) {
    std::size_t count = 0;
    bool numeric = true;
    RowReader rows(file, header.delimiter);
    while (rows.next()) {
        if (sameName(rows.cell(0), "demand") && header.roles.back() == "supply")
            return true;
        if (!numeric && header.roles.back() != "supply")
            break;
        count += rows.line() > header.line ? 1 : 0;
        for (int cell = 1; rows.line() > header.line && cell < std::ssize(rows.cells()); ++cell)
            numeric = numeric && (parseCellNumber(rows.cell(cell)) || meansEmpty(rows.cell(cell)) ||
                                  signOfInfinity(rows.cell(cell)) != 0 || parseClock(rows.cell(cell)));
    }
    return numeric && count > 0 &&
           (header.roles.back() == "supply" || (header.headings[0].empty() && count + 1 == header.headings.size()));
}

/// Takes columns such as "Plant" and "Customer" for the ends of arcs, since goods go down the chain.
bool linksStages(Header& header) {
    std::vector<int> stages{header.find({"plant", "factory", "supplier"}),
                            header.find({"depot", "warehouse", "dc", "hub"}),
                            header.find({"customer", "store", "market"})};
    std::erase(stages, -1);
    // A list of depots may well name who runs each.
    if (stages.size() != 2 || header.find({"lat", "latitude", "supply"}) >= 0 ||
        (stages[0] > stages[1] && header.find({"capacity", "throughput"}) >= 0))
        return false;
    std::tie(header.tail, header.head) = std::pair(stages[0], stages[1]);
    return true;
}

/// Finds the ends of a table that is known to have them by any word in its headings, and else by their position.
void findEndsByWords(Header& header) {
    const auto columnWith = [&](std::initializer_list<std::string_view> words) {
        const auto has = [&](const std::string& heading) { return hasWord(heading, words); };
        return std::ranges::count_if(header.headings, has) == 1
                   ? static_cast<int>(std::ranges::find_if(header.headings, has) - header.headings.begin())
                   : -1;
    };
    header.tail = columnWith({"from", "origin", "source", "start", "von"});
    header.head = columnWith({"to", "destination", "target", "end", "nach"});
    header.isByPosition = std::min(header.tail, header.head) < 0 || header.tail == header.head;
    if (header.isByPosition)
        std::tie(header.tail, header.head) = std::pair(0, 1);
}

/// A table that lists plants, depots or customers under that word, or the lanes between two of those. A matrix may have
/// such a word in its corner too.
bool listsSites(const TextFile& file, Header& header) {
    if (linksStages(header))
        return true;
    const int node = header.find({"site", "location", "plant", "factory", "supplier", "depot", "warehouse", "dc", "hub",
                                  "facility", "customer", "store", "market", "town", "city"});
    const auto isKnown = [](const std::string& heading) { return namesAmount(heading) || namesCost(heading); };
    const auto known = std::ranges::count_if(header.headings, isKnown);
    if (node < 0 || (header.find({"lat", "latitude"}) < 0 &&
                     (known == 0 || (known + 2 < std::ssize(header.headings) && looksLikeMatrix(file, header)))))
        return false;
    for (RowReader rows(file, header.delimiter); rows.next();)
        if (rows.line() > header.line && sameName(rows.cell(0), "demand"))
            return false;
    header.node = node;
    return true;
}

void giveRole(Header& header, int column, const std::string& role) {
    for (const auto& [name, member] :
         {std::pair{"from", &Header::tail}, {"to", &Header::head}, {"node", &Header::node}})
        header.*member = role == name ? column : header.*member == column ? -1 : header.*member;
    if (role != "attribute" && role != "nothing")
        std::ranges::replace(header.roles, role, std::string("attribute"));
    header.roles[column] = role;
    if (const std::string unit = splitHeading(header.headings[column]).unit; role == "capacity" || role == "lower")
        header.headings[column] = unit.empty() ? role : role + " (" + unit + ")";
}

void assignColumns(const TextFile& file, const TableLayout& layout, Header& header) {
    header.isData = !layout.hasHeadings;
    for (std::size_t column = 0; header.isData && column < header.headings.size(); ++column)
        header.roles[column] = header.headings[column] = "column" + std::to_string(column + 1);
    const std::vector<std::string> headings = header.headings;
    for (const auto& [role, named] : layout.columns) {
        int column = 0;
        while (column < std::ssize(headings) &&
               !isOneOf(named, {headings[column], splitHeading(headings[column]).name}))
            ++column;
        for (int numbered = 0; column == std::ssize(headings) && numbered < column; ++numbered)
            column = named == std::to_string(numbered + 1) ? numbered : column;
        if (column == std::ssize(headings))
            fail(Code::needsColumns, {file.name, header.line}, Core::tr("there is no column “%1”; the columns are %2"),
                 excerpt(named), listOf(headings));
        if (role == "from" || role == "to")
            (role == "from" ? header.tail : header.head) = column;
        else
            header.headings[column] = role;
    }
    if (header.tail < 0 || header.head < 0 || header.tail == header.head)
        fail(Code::needsColumns, {file.name, header.line}, Core::tr("from and to must be two different columns"));
}

} // namespace

Header likeliestHeader(const TextFile& file) {
    for (const char delimiter : delimitersOf(file)) {
        std::vector<Header> seen;
        forFirstRows(file, delimiter, [&](const RowReader& rows) {
            seen.push_back(plainHeader(rows, delimiter));
            return false;
        });
        const auto widthOf = [](const Header& row) { return row.headings.size(); };
        // A title has one cell, and rows that end in empty cells are narrower than the headings.
        if (2 * std::ranges::count(seen, 1U, widthOf) < std::ssize(seen))
            return *std::ranges::max_element(seen, {}, widthOf);
    }
    return {};
}

std::optional<Header> findHeader(const TextFile& file, const TableLayout& layout) {
    std::optional<Header> found;
    for (const char delimiter : delimitersOf(file))
        if (!found && layout.columns.empty())
            forFirstRows(file, delimiter, [&](const RowReader& rows) {
                if ((found = asHeader(rows, delimiter)))
                    found = lowerOfTwo(*found, rows);
                return found.has_value();
            });
    if (found)
        return found;
    Header header = likeliestHeader(file);
    if (header.headings.empty())
        return std::nullopt;
    if (layout.columns.empty() && !layout.isMatrix && listsSites(file, header))
        return header;
    if (layout.columns.empty()) {
        header.isMatrix = layout.isMatrix || looksLikeMatrix(file, header);
        return header.isMatrix ? std::optional(header) : std::nullopt;
    }
    // A table of nodes may come with the table that needs the layout.
    if (found = findHeader(file, {}); found && found->node >= 0)
        return found;
    assignColumns(file, layout, header);
    return header;
}

std::optional<Header> chosenHeader(const TextFile& file, const SheetChoice& choice) {
    using Role = SheetChoice::Role;
    std::optional<Header> found = choice.role == Role::nothing ? std::nullopt : findHeader(file, {});
    if (choice.role == Role::automatic || choice.role == Role::nothing)
        return found;
    Header header = found.value_or(likeliestHeader(file));
    if (header.headings.size() < (choice.role == Role::nodes ? 1 : 2))
        return std::nullopt;
    header.isDemands = choice.role == Role::demands;
    header.isArcs = choice.role == Role::arcs || choice.role == Role::costs;
    Header byWords = header;
    findEndsByWords(byWords);
    const bool isList = header.tail >= 0 || !byWords.isByPosition || !choice.columns.empty() ||
                        (header.headings.size() == 3 && !header.headings[0].empty());
    header.isMatrix = choice.role == Role::costs || (header.isDemands && !isList);
    header.node = choice.role == Role::nodes ? std::max(header.node, 0) : -1;
    if (header.isMatrix || choice.role == Role::nodes) {
        header.tail = header.head = -1;
    } else if (header.tail < 0) {
        findEndsByWords(header);
        header.isData = header.isDemands && parseCellNumber(header.headings.back());
        header.isByPosition = header.isByPosition && choice.columns.empty();
    }
    const std::vector<std::string> headings = header.headings;
    for (int column = 0; column < std::ssize(headings) && !header.isMatrix; ++column)
        if (const auto chosen = choice.columns.find(headings[column]); chosen != choice.columns.end())
            giveRole(header, column, chosen->second);
    return header;
}

int amountColumnOf(const Header& header) {
    if (const int named = header.find({"amount", "demand", "volume", "trips", "traffic", "quantity", "qty"});
        named >= 0 || !header.isDemands)
        return named;
    const int named = header.find({"flow", "value", "size", "bandwidth", "rate"});
    return named >= 0 ? named : header.headings.size() == 3 ? 3 - header.tail - header.head : -1;
}

bool mayBeDemands(const TextFile& file, const Header& header) {
    if (header.isDemands || header.isArcs || header.node >= 0)
        return header.isDemands;
    const std::size_t sheet = file.name.ends_with(']') ? file.name.rfind('[') : std::string::npos;
    const std::string name =
        sheet != std::string::npos ? file.name.substr(sheet) : std::filesystem::path(file.name).filename().string();
    const auto saysSo = [](const std::string& text) {
        return hasWord(text, {"demand", "demands", "trips", "od", "traffic", "orders"});
    };
    if (header.isMatrix) {
        // Costs from nodes to the same nodes would make arcs of their own, between copies of them.
        RowReader rows(file, header.delimiter);
        while (rows.next() && rows.line() <= header.line) {
        }
        return saysSo(name) || saysSo(header.headings[0]) ||
               std::count(header.headings.begin() + 1, header.headings.end(), rows.cell(0)) > 0;
    }
    const int amount = amountColumnOf(header);
    for (int column = 0; column < std::ssize(header.headings); ++column)
        if (const std::string& heading = header.headings[column];
            column != amount &&
            (namesCost(heading) || namesAmount(heading) || hasWord(heading, {"length", "distance", "km"})))
            return false;
    return amount >= 0 || (saysSo(name) && header.headings.size() == 3);
}

NodeRoles::NodeRoles(const Header& header)
    : label(header.find({"label", "name"})), supply(header.find({"supply"})), demand(header.find({"demand"})),
      zone(header.find({"zone"})),
      hasDegrees(header.find({"lat", "latitude"}) >= 0 && header.find({"lon", "lng", "long", "longitude"}) >= 0),
      x(hasDegrees ? header.find({"lon", "lng", "long", "longitude"}) : header.find({"x", "xcoord"})),
      y(hasDegrees ? header.find({"lat", "latitude"}) : header.find({"y", "ycoord"})) {}

std::string roleOfColumn(const Header& header, int column) {
    const std::string& role = header.roles[column];
    if (column == header.tail || column == header.head || column == header.node)
        return column == header.tail ? "from" : column == header.head ? "to" : "node";
    if (header.isDemands)
        return column == amountColumnOf(header) ? "amount" : "nothing";
    if (role == "nothing" || header.headings[column].empty())
        return "nothing";
    if (header.node < 0)
        return role == "capacity" || role == "lower" ? role : "attribute";
    const NodeRoles own(header);
    for (const auto& [name, index] : {std::pair{"label", own.label},
                                      {"supply", own.supply},
                                      {"demand", own.demand},
                                      {"zone", own.zone},
                                      {own.hasDegrees ? "lon" : "x", own.x},
                                      {own.hasDegrees ? "lat" : "y", own.y},
                                      {"capacity", header.find({"capacity", "throughput"})}})
        if (index == column)
            return name;
    return "attribute";
}

} // namespace paretoscope
