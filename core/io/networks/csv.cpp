// Tables of arcs or of nodes, as spreadsheets and scripts save them.

#include "core/io/common/durations.h"
#include "core/io/common/reading.h"
#include "core/io/common/table_cells.h"
#include "core/io/networks/node_data.h"
#include "core/io/networks/number_settler.h"
#include "core/io/networks/summary_rows.h"
#include "core/model/limits.h"
#include "core/question/arc_values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace paretoscope {
namespace {

class TableReader {
public:
    TableReader(const TextFile& file, Header header, Reading& reading)
        : file_(file), reading_(reading), network_(reading.beginNetworkFile(file)), header_(std::move(header)),
          rows_(file, header_.delimiter), numbers_(header_, reading) {
        // It stops on the row before the data.
        for (RowReader ahead = rows_; ahead.next() && ahead.line() < header_.line + (header_.isData ? 0 : 1);)
            rows_.next();
        units_ = findUnitsRow(header_, rows_);
        if (units_.line > 0) {
            rows_.next();
            reading_.note(rows_.place(), Core::tr("this row holds the units of the columns, and no data"));
        }
    }

    void read() {
        pointZero_.resize(header_.headings.size());
        for (const int column : {header_.tail, header_.head, header_.node})
            if (column >= 0)
                pointZero_[column] = allEndInPointZero(column);
        if (header_.node < 0 && std::min(header_.tail, header_.head) < 0)
            fail(Code::badInput, {file_.name, header_.line}, Core::tr("from and to must be two different columns"));
        header_.node < 0 ? readArcs() : readNodes();
        noteLikeNames();
        warnOfRoundedIds();
    }

private:
    /// A slip in a node's name makes another node, and so another answer.
    void noteLikeNames() {
        std::unordered_map<std::string, const Node*> byLetters;
        for (const Node& node : network_.nodes) {
            if (Decimal::parse(node.id))
                continue;
            std::string letters = folded(node.id);
            std::erase_if(letters, [](char c) { return c == ' '; });
            if (letters.ends_with('.'))
                letters.pop_back();
            // Single letters are often told apart by their case.
            if (const auto [other, isNew] = byLetters.emplace(letters, &node); !isNew && letters.size() > 2)
                return reading_.note({file_.name},
                                     Core::tr("“%1” and “%2” are two nodes; if they are one, spell them alike"),
                                     excerpt(other->second->id), excerpt(node.id));
        }
    }

    /// A spreadsheet saves a long id as 1.23457E+15, and so may make one node of many.
    void warnOfRoundedIds() {
        const auto isRounded = [](const Node& node) {
            return node.id.size() > 5 && node.id[node.id.size() - 3] == '+' && Decimal::parse(node.id);
        };
        if (const auto node = std::find_if(network_.nodes.begin() + earlierNodes_, network_.nodes.end(), isRounded);
            node != network_.nodes.end())
            reading_.notes.push_back(makeMessage(Code::warning, {file_.name},
                                                 Core::tr("“%1” looks like a long id that was rounded, which may have "
                                                          "made one node of several; save the ids as text"),
                                                 excerpt(node->id)));
    }

    /// A comment, or the headings again.
    bool isRemark(const RowReader& rows) const {
        return (rows.cells().size() == 1 && rows.cell(0).starts_with('#')) ||
               std::ranges::equal(rows.cells(), header_.headings);
    }

    bool isData(const RowReader& rows) const { return !isRemark(rows) && !isTotalsRow(file_, header_, rows); }

    bool nextRow() {
        while (rows_.next()) {
            if (reading_.options.stop.stop_requested())
                fail(Code::stopped, {file_.name}, Core::tr("reading was stopped"));
            if (isRemark(rows_))
                continue;
            if (isTotalsRow(file_, header_, rows_)) {
                if (!std::exchange(hasTotals_, true))
                    reading_.note(rows_.place(), Core::tr("rows of totals, such as this one, were passed over"));
                continue;
            }
            if (rows_.cells().size() > header_.headings.size())
                fail(Code::badInput, rows_.place(),
                     Core::tr(
                         "this row has %1 cells but there are %2 headings; put quotes round a cell that holds “%3”"),
                     rows_.cells().size(), header_.headings.size(), std::string(1, header_.delimiter));
            return true;
        }
        return false;
    }

    int nodeIn(int column) {
        if (rows_.cell(column).empty())
            fail(Code::badInput, rows_.place(),
                 Core::tr("the cell under “%1” is empty; name a node there, or remove the row"),
                 excerpt(header_.headings[column]));
        const std::string_view id = rows_.cell(column);
        return reading_.node(pointZero_[column] ? id.substr(0, id.size() - 2) : id);
    }

    /// Data frames write a column of whole numbers as 1.0, 2.0 once it has had a gap.
    bool allEndInPointZero(int column) const {
        for (RowReader rows = rows_; rows.next();)
            if ((!rows.cell(column).ends_with(".0") || !Decimal::parse(rows.cell(column))) && isData(rows))
                return false;
        return true;
    }

    /// For each of the table's columns, the network's column; -1 for those that are no attributes.
    std::vector<int> makeColumns(Owner owner) {
        std::vector<int> columns(header_.headings.size(), -1);
        std::vector<int> attributes;
        durations_.resize(columns.size());
        NameIndex headings;
        NameIndex names;
        std::vector<int> uses(columns.size());
        for (const std::string& heading : header_.headings)
            ++uses[names.add(folded(splitHeading(heading).name))];
        for (int index = 0; index < std::ssize(columns); ++index) {
            const std::string& text = header_.headings[index];
            if (text.empty())
                continue;
            if (const int known = headings.size(); headings.add(folded(text)) < known)
                fail(Code::badInput, {file_.name, header_.line}, Core::tr("two columns are headed “%1”; rename one"),
                     excerpt(text));
            Heading heading = splitHeading(text);
            if (uses[names.find(folded(heading.name))] > 1)
                heading = {text, {}};
            if (heading.unit.empty() && units_.line > 0)
                heading.unit = units_.units[index];
            const std::string role = roleOfColumn(header_, index);
            if (role == "capacity" && owner == Owner::nodes && !sameName(heading.name, role))
                heading = {role, splitHeading(text).unit};
            if (role == "supply" || role == "demand")
                reading_.noteAmountUnit(heading.unit, {file_.name, header_.line});
            if (role == "attribute" || role == "capacity" || role == "lower") {
                durations_[index] = Durations(std::move(heading));
                attributes.push_back(index);
            }
        }
        if (mayHoldClocks(file_.text))
            for (RowReader rows = rows_; rows.next();)
                if (isData(rows))
                    for (const int index : attributes)
                        if (!rows.cell(index).empty())
                            durations_[index].see(rows.cell(index), rows.line(),
                                                  !reading_.inWorkbook || rows.wasQuoted(index));
        for (const int index : attributes) {
            const Heading heading = durations_[index].settle(file_.name, reading_);
            columns[index] = reading_.column(heading.name, heading.unit, owner);
        }
        currencies_.resize(columns.size());
        return columns;
    }

    /// The first column may only number the rows, as a data frame's does.
    void warnOfUnheaded(int index) {
        if (index > 0 && !hasUnheaded_ && index != header_.tail && index != header_.head &&
            parseCellNumber(rows_.cell(index))) {
            hasUnheaded_ = true;
            reading_.notes.push_back(makeMessage(
                Code::warning, rows_.place(),
                Core::tr("column %1 has numbers but no heading, so the answer takes no account of it"), index + 1));
        }
    }

    void setTimeOrText(Column& column, int arc, int index) const {
        if (const std::optional<Decimal> minutes = durations_[index].minutesIn(rows_.cell(index)))
            column.setNumber(arc, *minutes);
        else
            column.setText(arc, rows_.cell(index));
    }

    void readAttributes(Owner owner, const std::vector<int>& columns, int item) {
        for (int index = 0; index < std::ssize(rows_.cells()); ++index) {
            if (columns[index] < 0 && header_.headings[index].empty())
                warnOfUnheaded(index);
            if (columns[index] < 0 || rows_.cell(index).empty())
                continue;
            Column& column = network_.columnsOf(owner)[columns[index]];
            const std::optional<CellNumber> number = parseCellNumber(rows_.cell(index));
            if (number && currencies_[index].empty() && !number->currency.empty()) {
                currencies_[index] = number->currency;
                column.unit = column.unit.empty() ? number->currency : column.unit;
            }
            // Only a node can have had a row before.
            if (const std::optional<Decimal> earlier = column.number(item);
                earlier && (!number || number->value.toDouble() != earlier->toDouble()))
                fail(Code::badInput, rows_.place(),
                     Core::tr("%1 already has the %2 %3; if these are two sites, give them two names"),
                     excerpt(network_.nodes[item].name()), excerpt(column.name), earlier->toString());
            // An amount in a second currency cannot be added to the others.
            if (!number || (!number->currency.empty() && number->currency != currencies_[index]))
                setTimeOrText(column, item, index);
            else if (numbers_.accept(*number, index, item, rows_))
                column.setNumber(item, number->value);
        }
    }

    void readArcs() {
        const std::vector<int> columns = makeColumns(Owner::arcs);
        const int direction = header_.find({"type"});
        while (nextRow()) {
            const int tail = nodeIn(header_.tail);
            const int arc = reading_.addArc(tail, nodeIn(header_.head), rows_.line());
            network_.arcs[arc].twoWay = isOneOf(rows_.cell(direction), {"undirected", "mutual"});
            readAttributes(Owner::arcs, columns, arc);
        }
        numbers_.settle(file_, [&](int index, int arc, Decimal value, int) {
            network_.columns[columns[index]].setNumber(arc, value);
        });
    }

    void readNodes() {
        const NodeRoles roles(header_);
        const int label = roles.label;
        const int supply = roles.supply;
        const int demand = roles.demand;
        const int x = roles.x;
        const int y = roles.y;
        const bool degrees = roles.hasDegrees;
        network_.geographic = network_.geographic || degrees;
        const std::vector<int> columns = makeColumns(Owner::nodes);
        ZoneMarks zones;
        struct Amounts {
            Decimal supply;
            Decimal demand;
            int line = 0;
        };
        std::vector<Amounts> amounts;
        const auto store = [&](int column, int index, Decimal value, int line) {
            if (columns[column] >= 0)
                return network_.nodeColumns[columns[column]].setNumber(index, value);
            Node& node = network_.nodes[index];
            const double limit = !degrees || column == supply || column == demand ? limits::coefficient
                                 : column == x                                    ? 360
                                                                                  : 90;
            if (std::abs(value.toDouble()) > limit)
                fail(Code::badInput, {file_.name, line}, Core::tr("the %1 of %2 is %3, beyond the limit of %4"),
                     excerpt(header_.headings[column]), excerpt(node.id), value.toString(), limit);
            if (column == x || column == y) {
                Position position = node.position.value_or(Position{});
                (column == x ? position.x : position.y) = value.toDouble();
                node.position = position;
            } else if (value.mantissa != 0) {
                amounts.resize(network_.nodes.size());
                Amounts& own = amounts[index];
                Decimal& amount = column == demand ? own.demand : own.supply;
                if (node.supply.mantissa != 0 || amount.mantissa != 0)
                    fail(Code::badInput, {file_.name, line}, Core::tr("node %1 already has the supply %2"),
                         excerpt(node.id),
                         (amount.mantissa == 0 ? node.supply
                          : column == demand   ? -amount
                                               : amount)
                             .toString());
                amount = value;
                own.line = line;
            }
        };
        while (nextRow()) {
            const int node = nodeIn(header_.node);
            if (label != header_.node && !rows_.cell(label).empty())
                network_.nodes[node].label = rows_.cell(label);
            zones.add(node, rows_.cell(roles.zone));
            network_.nodeLines.resize(network_.nodes.size());
            network_.nodeLines[node] = {static_cast<int>(network_.files.size()) - 1, rows_.line()};
            readAttributes(Owner::nodes, columns, node);
            for (int column = 0; column < std::ssize(columns); ++column)
                if (columns[column] >= 0)
                    reading_.unusedNodeData.add(file_.name, header_.line, header_.headings[column], rows_.cell(column));
            const bool placed = !meansEmpty(rows_.cell(x)) && !meansEmpty(rows_.cell(y));
            for (const int column : {supply, demand, placed ? x : -1, placed ? y : -1}) {
                if (meansEmpty(rows_.cell(column)))
                    continue;
                const std::optional<CellNumber> number = parseCellNumber(rows_.cell(column));
                if (!number)
                    fail(Code::badInput, rows_.place(), Core::tr("the %1 of %2 is “%3”, which is not a number"),
                         excerpt(header_.headings[column]), excerpt(network_.nodes[node].id),
                         excerpt(rows_.cell(column)));
                if (numbers_.accept(*number, column, node, rows_))
                    store(column, node, number->value, rows_.line());
            }
        }
        numbers_.settle(file_, store);
        for (std::size_t node = 0; node < amounts.size(); ++node)
            if (const Amounts& own = amounts[node]; own.line > 0)
                network_.nodes[node].supply =
                    netSupply(own.supply, own.demand, file_.name, own.line, network_.nodes[node].id);
        zones.apply(network_, reading_, file_.name, Code::warning);
        // OSMnx calls degrees x and y, as it does the metres of a projection, which are far larger.
        if (header_.roles[header_.node] == "osmid" && x >= 0 && y >= 0 && allInDegrees(network_))
            network_.geographic = true;
    }

    const TextFile& file_;
    Reading& reading_;
    Network& network_;
    Header header_;
    RowReader rows_;
    NumberSettler numbers_;
    const int earlierNodes_ = network_.nodeCount();
    UnitsRow units_;
    std::vector<bool> pointZero_;
    std::vector<Durations> durations_;
    std::vector<std::string_view> currencies_;
    bool hasTotals_ = false;
    bool hasUnheaded_ = false;
};

/// A workbook's spelling of a carriage return, which data frames carry over into other files.
constexpr std::string_view escapedReturn = "_x000D_";

TextFile withoutEscapedReturns(const TextFile& file) {
    TextFile plain{file.name, {}};
    for (std::size_t start = 0, end = 0; start < file.text.size(); start = end + escapedReturn.size()) {
        end = std::min(file.text.find(escapedReturn, start), file.text.size());
        plain.text.append(file.text, start, end - start);
    }
    return plain;
}

void readArcsOrNodes(const TextFile& file, const Header& header, Reading& reading) {
    if (header.isMatrix)
        readMatrix(file, header, reading);
    else
        TableReader(file, header, reading).read();
}

void readPlainTable(const TextFile& file, Reading& reading) {
    const std::optional<Header> header = reading.takesDemands ? chosenHeader(file, {SheetChoice::Role::demands})
                                                              : findHeader(file, reading.options.layout);
    if (!header && reading.takesDemands)
        fail(Code::badInput, {file.name},
             Core::tr("a table of demands needs the columns origin, destination and amount"));
    if (!header)
        fail(Code::needsColumns, {file.name, std::max(likeliestHeader(file).line, 1)},
             Core::tr("found no row of headings; a table of arcs needs the columns from and to, a table of nodes the "
                      "column node"));
    readTableWith(file, *header, reading);
}

} // namespace

void readTableWith(const TextFile& file, const Header& header, Reading& reading) {
    if (header.isDemands)
        return readDemandTable(file, header, reading);
    if (!mayBeDemands(file, header))
        return readArcsOrNodes(file, header, reading);
    reading.undecided.emplace_back([file, header, &reading, inWorkbook = reading.inWorkbook](bool areDemands) {
        reading.inWorkbook = inWorkbook;
        const int amount = header.isMatrix ? -1 : amountColumnOf(header);
        if (!areDemands ||
            (amount >= 0 && reading.networkRead()->findColumn(splitHeading(header.headings[amount]).name) >= 0))
            return readArcsOrNodes(file, header, reading);
        reading.note({file.name}, Core::tr("this table was read as demands, which the arcs of the others carry"));
        readDemandTable(file, header, reading);
    });
}

void readTable(const TextFile& file, Reading& reading) {
    if (!reading.inWorkbook && file.text.find(escapedReturn) != std::string::npos)
        readPlainTable(withoutEscapedReturns(file), reading);
    else
        readPlainTable(file, reading);
}

} // namespace paretoscope
