// The formats of the DIMACS challenges: shortest paths (.gr), their coordinates (.co) and minimum-cost flows (.min).

#include "core/io/common/reading.h"
#include "core/io/text/line_reader.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

class DimacsReader {
public:
    DimacsReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), network_(reading.beginNetworkFile(file)), lines_(file, reading.options.stop),
          fields_(lines_.fields()), earlierArcs_(network_.arcCount()) {}

    void read() {
        while (lines_.next()) {
            const char kind = static_cast<char>(fields_[0][0] | 0x20);
            if (kind == 'c' || fields_[0][0] == '#') {
                // How we write a capacity without limit, for which the format has no spelling that all tools read.
                if (fields_.size() == 4 && fields_[1] == "unlimited" && fields_[2] == "capacity:")
                    unlimited_ = Decimal::parse(fields_[3]);
                continue;
            }
            if (fields_[0].size() > 1 || (kind != 'p') == (type_ == Type::unknown))
                failOnLine();
            if (kind == 'p')
                readHeader();
            else if (kind == 'a' && type_ != Type::coordinates)
                readArc();
            else if (kind == 'n' && type_ == Type::flow)
                readSupply();
            else if (kind == 'v' && type_ == Type::coordinates)
                readPosition();
            else
                failOnLine();
        }
        if (type_ == Type::unknown)
            fail(Code::badInput, {file_.name}, Core::tr("there is no problem line, such as “p sp NODES ARCS”"));
        if (arcsRead_ != declaredArcs_)
            fail(Code::badInput, header_, Core::tr("the header declares %1 arcs but the file has %2; is it cut short?"),
                 declaredArcs_, arcsRead_);
        if (type_ == Type::coordinates)
            recogniseDegrees();
    }

private:
    enum class Type { unknown, paths, flow, coordinates };

    [[noreturn]] void failOnLine() const {
        lines_.fail(type_ == Type::unknown ? Core::tr("expected a problem line such as “p sp NODES ARCS” before “%1”")
                                           : Core::tr("“%1” does not belong in this kind of DIMACS file"),
                    excerpt(trimmed(lines_.line())));
    }

    void readHeader() {
        header_ = lines_.place();
        const bool coordinates = fields_.size() == 5 && sameName(fields_[1], "aux") && sameName(fields_[3], "co");
        if (!coordinates) {
            lines_.expectFields(4, 4, "p sp|min NODES ARCS");
            if (!isOneOf(fields_[1], {"sp", "min"}))
                fail(Code::unsupported, header_,
                     Core::tr("DIMACS problems of the kind “%1” are not supported, only sp and min"),
                     excerpt(fields_[1]));
        }
        type_ = coordinates ? Type::coordinates : sameName(fields_[1], "sp") ? Type::paths : Type::flow;
        const std::int64_t nodeCount = lines_.count(fields_[coordinates ? 4 : 2], limits::nodes);
        declaredArcs_ = coordinates ? 0 : lines_.count(fields_[3], limits::arcsOrNonZeros);
        if (!coordinates && earlierArcs_ > 0 && declaredArcs_ != earlierArcs_)
            lines_.fail(Core::tr("this file has %1 arcs but the one before has %2; cost files must list the same arcs"),
                        declaredArcs_, earlierArcs_);
        nodes_ = Numbering(nodeCount, file_, [this](int number) { return reading_.node(std::to_string(number)); });
    }

    void makeColumns(std::size_t costCount) {
        if (type_ == Type::flow)
            columns_ = {reading_.column(std::string(Network::lowerColumn)),
                        reading_.column(std::string(Network::capacityColumn))};
        const auto earlier =
            std::ranges::count_if(network_.columns, [](const Column& column) { return !column.isBound(); });
        if (earlier + costCount > limits::objectives)
            fail(Code::limit, lines_.place(), Core::tr("more objectives than the limit of %1"), limits::objectives);
        for (std::size_t k = 1; k <= costCount; ++k)
            columns_.push_back(reading_.column("cost" + std::to_string(earlier + k)));
    }

    void readArc() {
        const std::size_t firstCost = type_ == Type::flow ? 5 : 3;
        lines_.expectFields(firstCost + 1, SIZE_MAX,
                            type_ == Type::flow ? "a TAIL HEAD LOWER CAPACITY COST…" : "a TAIL HEAD COST…");
        if (columns_.empty())
            makeColumns(fields_.size() - firstCost);
        if (fields_.size() != 3 + columns_.size())
            lines_.fail(Core::tr("this arc has %1 numbers after its ends but the first arc has %2"), fields_.size() - 3,
                        columns_.size());
        const int tail = nodes_.indexOf(lines_, fields_[1]);
        const int head = nodes_.indexOf(lines_, fields_[2]);
        const int arc = static_cast<int>(arcsRead_++);
        if (arc >= declaredArcs_)
            return;
        if (earlierArcs_ == 0)
            reading_.addArc(tail, head, lines_.lineNumber());
        else if (network_.arcs[arc].tail != tail || network_.arcs[arc].head != head)
            lines_.fail(
                Core::tr("arc %1 is %2 in the file before; cost files must list the same arcs in the same order"),
                arc + 1, excerpt(network_.arcName(arc)));
        for (std::size_t k = 0; k < columns_.size(); ++k) {
            Column& column = network_.columns[columns_[k]];
            const std::string_view field = fields_[3 + k];
            const std::optional<Decimal> plain = Decimal::parse(field);
            if (!plain && (signOfInfinity(field) != 0 || meansNotANumber(field))) {
                column.setText(arc, field);
                continue;
            }
            const Decimal value = plain ? *plain : lines_.decimal(field);
            const bool isBound = 3 + k < firstCost;
            if (isBound && earlierArcs_ > 0 && column.number(arc).value_or(value).toDouble() != value.toDouble())
                lines_.fail(Core::tr("the %1 of arc %2 differs from the file before"), column.name, arc + 1);
            // A negative capacity is some tools' way of saying "unlimited".
            if (!(isBound && k == 1 && (value.mantissa < 0 || value == unlimited_)))
                column.setNumber(arc, value);
        }
    }

    void readSupply() {
        lines_.expectFields(3, 3, "n NODE SUPPLY");
        const int index = nodes_.indexOf(lines_, fields_[1]);
        const Decimal supply = lines_.decimal(fields_[2]);
        Node& node = network_.nodes[index];
        if (node.supply.mantissa != 0 && (earlierArcs_ == 0 || node.supply.toDouble() != supply.toDouble()))
            lines_.fail(Core::tr("node %1 already has the supply %2"), node.id, node.supply.toString());
        lines_.coefficient(fields_[2]);
        node.supply = supply;
    }

    void readPosition() {
        lines_.expectFields(4, 4, "v NODE X Y");
        const int node = nodes_.indexOf(lines_, fields_[1]);
        network_.nodes[node].position = Position{lines_.coefficient(fields_[2]), lines_.coefficient(fields_[3])};
    }

    /// The challenge's road networks give millionths of a degree; its generated ones count up from the origin.
    void recogniseDegrees() {
        constexpr double million = 1e6;
        network_.geographic = std::ranges::all_of(network_.nodes, [&](const Node& node) {
            const Position at = node.position.value_or(Position{million, million});
            return std::abs(at.x) <= 180 * million && std::abs(at.y) <= 90 * million &&
                   std::hypot(at.x, at.y) >= million;
        });
        for (Node& node : network_.nodes)
            if (network_.geographic && node.position)
                node.position = Position{node.position->x / million, node.position->y / million};
    }

    const TextFile& file_;
    Reading& reading_;
    Network& network_;
    LineReader lines_;
    std::vector<std::string_view>& fields_;
    int earlierArcs_;
    Type type_ = Type::unknown;
    Place header_;
    Numbering nodes_;
    std::vector<int> columns_;
    std::optional<Decimal> unlimited_;
    std::int64_t declaredArcs_ = 0;
    std::int64_t arcsRead_ = 0;
};

} // namespace

void readDimacs(const TextFile& file, Reading& reading) {
    DimacsReader(file, reading).read();
}

} // namespace paretoscope
