#include "core/io/networks/table_header.h"

#include "core/io/common/durations.h"
#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"

#include <array>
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
                              std::pair{"initnode", "termnode"}};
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
    const bool describesNodes = header.find({"supply", "demand", "x", "xcoord", "lat", "latitude", "label"}) >= 0;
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

} // namespace paretoscope
