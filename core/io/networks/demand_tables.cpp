// Demands as a list of origins, destinations and amounts, or as a matrix.

#include "core/io/common/reading.h"
#include "core/io/networks/number_settler.h"
#include "core/io/networks/summary_rows.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"

namespace paretoscope {
namespace {

class DemandTableReader {
public:
    DemandTableReader(const TextFile& file, Header header, Reading& reading)
        : file_(file), header_(std::move(header)), reading_(reading), rows_(file, header_.delimiter),
          numbers_(header_, reading) {
        header_.isDemands = true;
    }

    void read() {
        const int amount = header_.isMatrix ? 0 : amountColumnOf(header_);
        if (amount < 0 || (!header_.isMatrix && std::min(header_.tail, header_.head) < 0))
            fail(Code::badInput, {file_.name, header_.line},
                 Core::tr("a table of demands needs the columns origin, destination and amount"));
        reading_.noteAmountUnit(splitHeading(header_.headings[amount]).unit, {file_.name, header_.line});
        if (!header_.isMatrix && !header_.isData &&
            (header_.isByPosition || !isOneOf(header_.roles[amount], {"amount", "demand", "trips"})))
            reading_.notes.push_back(
                makeMessage(header_.isByPosition ? Code::warning : Code::note, {file_.name, header_.line},
                            Core::tr("“%1” was taken for the origin, “%2” for the destination and “%3” for the amount"),
                            excerpt(header_.headings[header_.tail]), excerpt(header_.headings[header_.head]),
                            excerpt(header_.headings[amount])));
        int unitsLine = 0;
        while (rows_.next()) {
            if (reading_.options.stop.stop_requested())
                fail(Code::stopped, {file_.name}, Core::tr("reading was stopped"));
            if (rows_.line() == header_.line && !header_.isMatrix)
                unitsLine = findUnitsRow(header_, rows_).line;
            if (rows_.line() >= header_.line + (header_.isData ? 0 : 1) && rows_.line() != unitsLine && isData())
                readRow(amount);
        }
        numbers_.settle(file_, [this](int, int item, Decimal value, int) { found_[item].amount = value; });
        for (const Found& demand : found_)
            reading_.addDemand(demand.origin, demand.destination, demand.amount, {file_.name, demand.line});
        warnOfOtherNumbers();
    }

private:
    struct Found {
        std::string origin;
        std::string destination;
        Decimal amount;
        int line = 0;
    };

    static bool namesSum(std::string_view cell) { return isOneOf(cell, {"total", "totals", "sum"}); }

    bool isData() {
        if ((rows_.cells().size() == 1 && rows_.cell(0).starts_with('#')) ||
            (!header_.isData && std::ranges::equal(rows_.cells(), header_.headings)))
            return false;
        if (header_.isMatrix ? namesSum(rows_.cell(0)) : isTotalsRow(file_, header_, rows_)) {
            reading_.note(rows_.place(), Core::tr("rows of totals, such as this one, were passed over"));
            return false;
        }
        if (rows_.cells().size() > header_.headings.size())
            fail(Code::badInput, rows_.place(), Core::tr("this row has %1 cells but there are %2 headings"),
                 rows_.cells().size(), header_.headings.size());
        return true;
    }

    void readRow(int amount) {
        for (int column = 0; column < std::ssize(rows_.cells()); ++column) {
            if (header_.isMatrix && column > 0 && !meansEmpty(rows_.cell(column)) &&
                !namesSum(header_.headings[column]))
                add(rows_.cell(0), header_.headings[column], column);
            else if (!header_.isMatrix && roleOfColumn(header_, column) == "nothing" &&
                     header_.roles[column] != "nothing" && !header_.headings[column].empty() &&
                     !onlyIdentifiesOrDraws(header_.headings[column]) && parseCellNumber(rows_.cell(column)))
                others_.insert(header_.headings[column]);
        }
        if (!header_.isMatrix)
            add(rows_.cell(header_.tail), rows_.cell(header_.head), amount);
    }

    void add(std::string_view origin, std::string_view destination, int column) {
        if (origin.empty() || destination.empty())
            fail(Code::badInput, rows_.place(), Core::tr("this demand needs both an origin and a destination"));
        const std::optional<CellNumber> number = parseCellNumber(rows_.cell(column));
        if (!number)
            fail(Code::badInput, rows_.place(), Core::tr("the amount from %1 to %2 is “%3”, which is not a number"),
                 excerpt(origin), excerpt(destination), excerpt(rows_.cell(column)));
        numbers_.accept(*number, column, static_cast<int>(found_.size()), rows_);
        found_.push_back({std::string(origin), std::string(destination), number->value, rows_.line()});
    }

    void warnOfOtherNumbers() const {
        if (!others_.empty())
            reading_.notes.push_back(makeMessage(Code::warning, {file_.name, header_.line},
                                                 Core::tr("the answer takes no account of the demands’ %1"),
                                                 listOf({others_.begin(), others_.end()})));
    }

    const TextFile& file_;
    Header header_;
    Reading& reading_;
    RowReader rows_;
    NumberSettler numbers_;
    std::vector<Found> found_;
    std::set<std::string> others_;
};

} // namespace

void readDemandTable(const TextFile& file, const Header& header, Reading& reading) {
    DemandTableReader(file, header, reading).read();
}

} // namespace paretoscope
