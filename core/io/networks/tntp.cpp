// The link (_net) and node (_node) files of the Transportation Networks for Research collection.

#include "core/io/common/reading.h"
#include "core/io/common/table_cells.h"
#include "core/io/text/line_reader.h"
#include "core/model/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace paretoscope {
namespace {

void dropTerminator(std::vector<std::string_view>& fields) {
    if (!fields.empty() && fields.back().ends_with(';'))
        fields.back().remove_suffix(1);
    if (!fields.empty() && fields.back().empty())
        fields.pop_back();
}

/// The names in a `~` line, after the two ends. Older files have names with blanks in them, between tabs.
std::vector<Heading> headingsIn(std::string_view line) {
    line = trimmed(line.substr(line.find('~') + 1));
    std::vector<std::string_view> names;
    if (line.find('\t') == std::string_view::npos)
        splitAtBlanks(line, names);
    else
        for (std::size_t start = 0, end = 0; start < line.size(); start = end + 1)
            if (end = std::min(line.find('\t', start), line.size()); !trimmed(line.substr(start, end - start)).empty())
                names.push_back(trimmed(line.substr(start, end - start)));
    dropTerminator(names);
    std::vector<Heading> headings;
    for (std::size_t i = 2; i < names.size(); ++i) {
        Heading heading = splitHeading(names[i]);
        heading.name = folded(heading.name);
        std::ranges::replace(heading.name, ' ', '_');
        headings.push_back(std::move(heading));
    }
    return headings;
}

/// Networks drawn from maps keep the map's ids, which may have any size.
std::uint64_t idIn(const LineReader& lines, std::string_view field) {
    std::uint64_t id = 0;
    if (const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), id);
        error == std::errc{} && end == field.data() + field.size())
        return id;
    constexpr double exactlyWhole = 9'007'199'254'740'992;
    const double value = Decimal::parse(field).value_or(Decimal{-1, 0}).toDouble();
    if (value < 0 || value > exactlyWhole || value != std::floor(value))
        lines.fail(Core::tr("“%1” should be a node’s number: a whole number from 0 up"), excerpt(field));
    return static_cast<std::uint64_t>(value);
}

/// Whether the links' ends are such ids, so that the header's count says nothing about which nodes there are.
bool hasOwnIds(const TextFile& file, const std::stop_token& stop) {
    for (LineReader lines(file, stop); lines.next();)
        for (std::size_t end = 0; end < 2 && lines.fields().size() > 2 && Decimal::parse(lines.fields()[0]); ++end)
            if (const std::uint64_t id = idIn(lines, lines.fields()[end]); id == 0 || id > limits::nodes)
                return true;
    return false;
}

class LinkReader {
public:
    LinkReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), network_(reading.beginNetworkFile(file)), lines_(file, reading.options.stop) {
    }

    void read() {
        while (lines_.next()) {
            const char first = lines_.fields()[0][0];
            if (first == '<' && linksRead_ == 0)
                readMetadata();
            else if (first == '~' && linksRead_ == 0)
                comments_.push_back(lines_.line());
            else if (first != '~')
                readLink();
        }
        if (declaredLinks_ && *declaredLinks_ != linksRead_)
            fail(Code::badInput, {file_.name, linkCountLine_},
                 Core::tr("the header declares %1 arcs but the file has %2; is it cut short?"), *declaredLinks_,
                 linksRead_);
    }

private:
    void readMetadata() {
        const std::string_view line = trimmed(lines_.line());
        const std::string_view key = line.substr(0, line.find('>') + 1);
        const std::string_view value = trimmed(line.substr(key.size()));
        if (sameName(key, "<NUMBER OF NODES>")) {
            declaredNodes_ = lines_.count(value, limits::nodes);
        } else if (sameName(key, "<FIRST THRU NODE>")) {
            firstThroughNode_ = idIn(lines_, value);
        } else if (sameName(key, "<NUMBER OF LINKS>")) {
            declaredLinks_ = lines_.count(value, limits::arcsOrNonZeros);
            linkCountLine_ = lines_.lineNumber();
        }
    }

    int makeNode(std::uint64_t id) {
        const int index = reading_.node(std::to_string(id));
        network_.nodes[index].passable = id >= firstThroughNode_ || firstThroughNode_ == 1;
        return index;
    }

    int nodeIn(std::string_view field) {
        return hasOwnIds_ ? makeNode(idIn(lines_, field)) : nodes_.indexOf(lines_, field);
    }

    void beginLinks(std::size_t valueCount) {
        hasOwnIds_ = hasOwnIds(file_, reading_.options.stop);
        // Some files number their nodes with gaps, past the count they declare, so only the limit is enforced.
        nodes_ = Numbering(hasOwnIds_ ? 0 : declaredNodes_, file_, [this](int number) { return makeNode(number); });
        nodes_.allowUpTo(limits::nodes);
        std::vector<Heading> headings;
        for (const std::string_view comment : comments_)
            if (std::vector<Heading> found = headingsIn(comment); found.size() == valueCount)
                headings = std::move(found);
        for (const char* usual : {"capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"})
            if (headings.size() < valueCount)
                headings.push_back({usual, {}});
        while (headings.size() < valueCount)
            headings.push_back({"column" + std::to_string(headings.size() + 3), {}});
        for (const Heading& heading : headings)
            columns_.push_back(reading_.column(heading.name, heading.unit));
    }

    void readLink() {
        std::vector<std::string_view>& fields = lines_.fields();
        dropTerminator(fields);
        if (fields.empty())
            return;
        lines_.expectFields(3, SIZE_MAX, "INIT_NODE TERM_NODE CAPACITY LENGTH FREE_FLOW_TIME … ;");
        if (linksRead_++ == 0)
            beginLinks(fields.size() - 2);
        if (fields.size() != 2 + columns_.size())
            lines_.fail(Core::tr("this arc has %1 numbers after its ends but the first arc has %2"), fields.size() - 2,
                        columns_.size());
        const int tail = nodeIn(fields[0]);
        const int arc = reading_.addArc(tail, nodeIn(fields[1]), lines_.lineNumber());
        for (std::size_t k = 0; k < columns_.size(); ++k)
            network_.columns[columns_[k]].set(arc, fields[2 + k]);
    }

    const TextFile& file_;
    Reading& reading_;
    Network& network_;
    LineReader lines_;
    std::vector<std::string_view> comments_;
    std::int64_t declaredNodes_ = 0;
    std::uint64_t firstThroughNode_ = 1;
    bool hasOwnIds_ = false;
    std::optional<std::int64_t> declaredLinks_;
    int linkCountLine_ = 0;
    std::int64_t linksRead_ = 0;
    Numbering nodes_;
    std::vector<int> columns_;
};

/// The format does not say what X and Y are. They count as degrees if they span a region well away from (0, 0).
void readPositions(const TextFile& file, Reading& reading) {
    Network& network = reading.beginNetworkFile(file);
    std::optional<Position> first;
    bool degrees = true;
    for (LineReader lines(file, reading.options.stop); lines.next();) {
        std::vector<std::string_view>& fields = lines.fields();
        dropTerminator(fields);
        if (fields.empty() || fields[0].starts_with('~') || (!first && !Decimal::parse(fields[0])))
            continue;
        lines.expectFields(3, 3, "NODE X Y ;");
        const int node = reading.node(std::to_string(idIn(lines, fields[0])));
        const Position at{lines.coefficient(fields[1]), lines.coefficient(fields[2])};
        network.nodes[node].position = at;
        first = first.value_or(at);
        constexpr double regionDegrees = 10;
        degrees = degrees && std::abs(at.x) <= 180 && std::abs(at.y) <= 90 && std::hypot(at.x, at.y) > regionDegrees &&
                  std::hypot(at.x - first->x, at.y - first->y) < regionDegrees;
    }
    network.geographic = degrees && first;
}

} // namespace

void readTntp(const TextFile& file, Reading& reading) {
    for (LineReader head(file, {}); head.next() && !Decimal::parse(head.fields()[0]);)
        if (isOneOf(head.fields()[0], {"origin", "<TOTAL"}))
            return readTntpTrips(file, reading);
    LineReader lines(file, {});
    while (lines.next() && lines.fields()[0].starts_with('~')) {
    }
    dropTerminator(lines.fields());
    if (lines.fields().size() == 3 && !lines.fields()[0].starts_with('<'))
        readPositions(file, reading);
    else
        LinkReader(file, reading).read();
}

} // namespace paretoscope
