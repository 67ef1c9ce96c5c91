#include "core/io/common/durations.h"
#include "core/io/common/reading.h"
#include "core/io/networks/number_settler.h"
#include "core/io/networks/summary_rows.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"
#include "core/question/arc_values.h"

#include <cmath>
#include <filesystem>
#include <map>
#include <numeric>
#include <set>

namespace paretoscope {
namespace {

/// Costs from each row's node to each column's, for transport and assignment. A further matrix adds an attribute to the
/// same arcs.
class MatrixReader {
public:
    MatrixReader(const TextFile& file, const Header& header, Reading& reading)
        : file_(file), header_(header), reading_(reading), network_(reading.beginNetworkFile(file)),
          isFirst_(network_.arcs.empty()), numbers_(header, reading),
          width_(static_cast<int>(header.headings.size()) - (header.roles.back() == "supply" ? 1 : 0)) {}

    void read() {
        makeColumn();
        for (int arc = 0; arc < network_.arcCount(); ++arc)
            arcs_[{network_.arcs[arc].tail, network_.arcs[arc].head}] = arc;
        RowReader rows(file_, header_.delimiter);
        for (RowReader ahead = rows; ahead.next() && !clashes_;)
            clashes_ = ahead.line() > header_.line &&
                       std::count(header_.headings.begin() + 1, header_.headings.end(), ahead.cell(0)) > 0;
        for (int cell = 1; cell < width_; ++cell)
            heads_.push_back(nodeNamed("to ", header_.headings[cell], header_.line));
        if (isOneOf(header_.headings[width_ - 1], {"total", "totals", "sum"}))
            reading_.notes.push_back(makeMessage(
                Code::warning, {file_.name, header_.line},
                Core::tr(
                    "“%1” was read as a node; remove a column of sums, or call it “supply” if it holds the supplies"),
                excerpt(header_.headings[width_ - 1])));
        while (rows.next())
            if (rows.line() > header_.line)
                readRow(rows);
        numbers_.settle(file_, [this](int, int item, Decimal value, int) { store(item, value); });
        if (isFirst_ && !hasAmounts_)
            assignOneEach();
        absorbSurplus();
        if (isFirst_)
            placeInTwoColumns();
    }

private:
    /// It is named by the corner's cell, or else by the sheet or the file.
    void makeColumn() {
        const std::size_t sheet = file_.name.rfind('[');
        const bool cornerNamesEnds = header_.headings[0].find_first_of("/\\") != std::string::npos;
        Heading heading = splitHeading(cornerNamesEnds ? "" : header_.headings[0]);
        if (heading.name.empty() || network_.findColumn(heading.name) >= 0)
            heading = splitHeading(file_.name.ends_with(']') && sheet != std::string::npos
                                       ? file_.name.substr(sheet + 1, file_.name.size() - sheet - 2)
                                       : std::filesystem::path(file_.name).stem().stem().string());
        if (network_.findColumn(heading.name) >= 0)
            fail(Code::badInput, {file_.name, header_.line},
                 Core::tr("two matrices are called “%1”; put another name into the corner of one"),
                 excerpt(heading.name));
        durations_ = Durations(heading);
        if (mayHoldClocks(file_.text))
            for (RowReader rows(file_, header_.delimiter); rows.next();)
                if (rows.line() > header_.line && !sameName(rows.cell(0), "demand"))
                    for (int cell = 1; cell < width_ && cell < std::ssize(rows.cells()); ++cell)
                        durations_.see(rows.cell(cell), rows.line(), !reading_.inWorkbook || rows.wasQuoted(cell));
        heading = durations_.settle(file_.name, reading_);
        column_ = reading_.column(heading.name, heading.unit);
    }

    int nodeNamed(const std::string& side, std::string_view name, int line) {
        const int known = network_.nodeCount();
        const int node = name.empty() ? -1 : reading_.node((clashes_ ? side : "") + std::string(name));
        if (node < 0 || !seen_.insert(node).second)
            fail(Code::badInput, {file_.name, line},
                 Core::tr("each row and column of a matrix needs a name of its own"));
        if (!isFirst_ && node == known)
            fail(Code::badInput, {file_.name, line},
                 Core::tr("“%1” is not in the matrix before; both need the same rows and columns"), excerpt(name));
        return node;
    }

    void readRow(const RowReader& rows) {
        if (rows.cells().size() > header_.headings.size())
            fail(Code::badInput, rows.place(), Core::tr("this row has %1 cells but there are %2 headings"),
                 rows.cells().size(), header_.headings.size());
        if (tails_.empty() && rows.cell(0).empty() &&
            std::ranges::none_of(rows.cells(), [](std::string_view cell) { return parseCellNumber(cell).has_value(); }))
            return reading_.note(rows.place(), Core::tr("this row holds the units of the columns, and no data"));
        // Below the demands, it cannot be them by another name.
        if ((hasDemands_ && isOneOf(rows.cell(0), {"total", "totals", "sum"})) || isTotalsRow(file_, header_, rows))
            return reading_.note(rows.place(), Core::tr("rows of totals, such as this one, were passed over"));
        if (isOneOf(rows.cell(0), {"total", "totals", "sum"}))
            fail(Code::badInput, rows.place(),
                 Core::tr("“%1” looks like a row of sums; remove it, or call it “demand” if it holds the demands"),
                 excerpt(rows.cell(0)));
        const bool isDemand = sameName(rows.cell(0), "demand");
        hasDemands_ = hasDemands_ || isDemand;
        const int tail = isDemand ? -1 : tails_.emplace_back(nodeNamed("from ", rows.cell(0), rows.line()));
        for (int cell = 1; cell < std::ssize(rows.cells()); ++cell) {
            if (meansEmpty(rows.cell(cell)) || (isDemand && cell == width_))
                continue;
            std::optional<CellNumber> number = parseCellNumber(rows.cell(cell));
            if (!number && !isDemand && cell < width_) {
                if (signOfInfinity(rows.cell(cell)) != 0) {
                    network_.columns[column_].setText(arcBetween(tail, heads_[cell - 1], rows.line()), rows.cell(cell));
                    continue;
                }
                if (const std::optional<Decimal> minutes = durations_.minutesIn(rows.cell(cell)))
                    number = CellNumber{*minutes};
            }
            if (!number || !(std::abs(number->value.toDouble()) < limits::coefficient / 1000))
                fail(Code::badInput, rows.place(),
                     Core::tr("“%1” is not a number within the limit; leave a cell empty where there is no arc"),
                     excerpt(rows.cell(cell)));
            hasAmounts_ = hasAmounts_ || isDemand || cell == width_;
            const int item = isDemand         ? -1 - heads_[cell - 1]
                             : cell == width_ ? -1 - tail
                                              : arcBetween(tail, heads_[cell - 1], rows.line());
            if (numbers_.accept(*number, cell, item, rows))
                store(item, number->value);
        }
    }

    int arcBetween(int tail, int head, int line) {
        const auto known = arcs_.find({tail, head});
        return known != arcs_.end() ? known->second : reading_.addArc(tail, head, line);
    }

    /// An item is an arc, or if negative a node.
    void store(int item, Decimal value) {
        if (item >= 0)
            return network_.columns[column_].setNumber(item, value);
        Node& node = network_.nodes[-1 - item];
        const Decimal supply = std::ranges::count(heads_, -1 - item) > 0 ? -value : value;
        if (!isFirst_ && node.supply.toDouble() != supply.toDouble())
            fail(Code::badInput, {file_.name},
                 Core::tr(
                     "the amount of %1 differs from the matrix before, which is the one to give supplies and demands"),
                 excerpt(node.id));
        node.supply = supply;
    }

    void assignOneEach() {
        for (const int tail : tails_)
            network_.nodes[tail].supply = {1, 0};
        for (const int head : heads_)
            network_.nodes[head].supply = {-1, 0};
    }

    void placeInTwoColumns() {
        const auto height = static_cast<double>(std::max(tails_.size(), heads_.size()));
        for (const std::vector<int>* side : {&tails_, &heads_})
            for (std::size_t rank = 0; rank < side->size(); ++rank)
                network_.nodes[(*side)[rank]].position =
                    Position{side == &tails_ ? 0 : 140 * height,
                             -100 * height * (static_cast<double>(rank) + 0.5) / static_cast<double>(side->size())};
    }

    /// As in the textbooks: what is not needed goes to a dummy, at no cost.
    void absorbSurplus() {
        std::vector<Decimal> supplies(network_.nodes.size());
        std::ranges::transform(network_.nodes, supplies.begin(), &Node::supply);
        const ScaledIntegers scaled = scaleWithNote(supplies, "supply", reading_.notes);
        const Int128 surplus = std::accumulate(scaled.values.begin(), scaled.values.end(), Int128{0});
        const std::string dummy = "(not needed)";
        const bool isNoise =
            surplus < scaled.largest / noiseIsOnePartIn && std::ranges::any_of(supplies, hasFloatNoise);
        if (isFirst_ && surplus > 0 && !isNoise) {
            const int node = heads_.emplace_back(reading_.node(dummy));
            network_.nodes[node].supply = -Decimal::fromDouble(scaledToDouble(surplus, scaled.exponent));
            for (const int tail : tails_)
                reading_.addArc(tail, node, header_.line);
            reading_.note({file_.name},
                          Core::tr("the supplies exceed the demands, so the rest goes to a node “%1” at no cost"),
                          dummy);
        }
        for (int arc = 0; arc < network_.arcCount(); ++arc)
            if (network_.nodes[network_.arcs[arc].head].id == dummy)
                network_.columns[column_].setNumber(arc, {});
    }

    const TextFile& file_;
    const Header& header_;
    Reading& reading_;
    Network& network_;
    const bool isFirst_;
    NumberSettler numbers_;
    const int width_; ///< without the column of supplies
    Durations durations_;
    int column_ = 0;
    bool clashes_ = false; ///< a row and a column share a name, as 1, 2, 3 do
    bool hasAmounts_ = false;
    bool hasDemands_ = false;
    std::vector<int> tails_;
    std::vector<int> heads_;
    std::set<int> seen_;
    std::map<std::pair<int, int>, int> arcs_;
};

} // namespace

void readMatrix(const TextFile& file, const Header& header, Reading& reading) {
    MatrixReader(file, header, reading).read();
}

} // namespace paretoscope
