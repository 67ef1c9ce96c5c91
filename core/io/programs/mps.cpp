// MPS in free and in fixed columns. Every N row is an objective, which makes it the MOP format too.

#include "core/io/common/reading.h"
#include "core/io/programs/mps_conventions.h"
#include "core/io/programs/objective_ranks.h"
#include "core/io/text/line_reader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

enum class Section { none, name, objectiveName, sense, rows, columns, rightHandSides, ranges, bounds, end };

class MpsReader {
public:
    MpsReader(const TextFile& file, const std::stop_token& stop, bool fixedColumns)
        : lines_(file, stop), fields_(lines_.fields()), fixedColumns_(fixedColumns) {}

    Program read(std::vector<Message>& notes) {
        while (section_ != Section::end && lines_.next()) {
            if (isComment()) {
                conventions_.readComment(lines_.line());
                continue;
            }
            dropTrailingComment();
            if (!readSectionName())
                readData();
        }
        if (section_ != Section::end)
            lines_.fail(Core::tr("the file ends without its last line, “%1”; is it cut short?"), "ENDATA");
        // Some files keep their quadratic part after the end.
        while (lines_.next())
            refuseUnsupported(fields_[0]);
        finish();
        ranks_.noteIfUnused(notes_);
        conventions_.explain(program_, sense_, {lines_.place().file}, notes_);
        notes.insert(notes.end(), notes_.begin(), notes_.end());
        return std::move(program_);
    }

private:
    struct RowInfo {
        char type = 'N';
        int index = 0; ///< among the objectives or the rows
        double rightHandSide = 0;
        std::optional<double> range{};
        bool reversed = false;
    };

    bool isIndented() const { return fields_[0].data() != lines_.line().data(); }

    /// A column's name may start with a star, but not at the margin.
    bool isComment() const {
        return fields_[0].starts_with('*') &&
               !(isIndented() && section_ == Section::columns && fields_[0].size() > 1 && fields_.size() > 2 &&
                 rowNames_.find(fields_[1]) >= 0 && Decimal::parse(fields_[2]));
    }

    bool startsComment(std::string_view field) const {
        return field == "$" || (field.starts_with('$') && rowNames_.find(field) < 0 && columnNames_.find(field) < 0);
    }

    void dropTrailingComment() {
        if (fields_.size() > 2)
            fields_.erase(std::find_if(fields_.begin() + 2, fields_.end(),
                                       [this](std::string_view field) { return startsComment(field); }),
                          fields_.end());
    }

    void refuseUnsupported(std::string_view section) const {
        if (isOneOf(section, {"sos", "sets", "quadobj", "qmatrix", "qsection", "qcmatrix", "csection", "indicators",
                              "gencons", "pwlobj", "pwlnam", "scenarios"}))
            fail(Code::unsupported, lines_.place(),
                 Core::tr("the section %1 is not supported; the program must be linear"), excerpt(section));
    }

    bool readSectionName() {
        const std::string name =
            isIndented() && fields_.size() > 1 && section_ >= Section::rows ? "" : folded(fields_[0]);
        if (!name.empty() && (fields_.size() <= 2 || name == "csection"))
            refuseUnsupported(fields_[0]);
        constexpr std::array sections{
            std::pair{"name", Section::name},       std::pair{"objname", Section::objectiveName},
            std::pair{"objsen", Section::sense},    std::pair{"objsense", Section::sense},
            std::pair{"objsens", Section::sense},   std::pair{"rows", Section::rows},
            std::pair{"lazycons", Section::rows},   std::pair{"usercuts", Section::rows},
            std::pair{"columns", Section::columns}, std::pair{"rhs", Section::rightHandSides},
            std::pair{"ranges", Section::ranges},   std::pair{"bounds", Section::bounds},
            std::pair{"endata", Section::end}};
        const auto found = std::ranges::find_if(sections, [&](const auto& section) { return name == section.first; });
        // In free MPS a line of data may start at the margin, and with the word RHS.
        if (found == sections.end() || (fields_.size() > 2 && !(name == "name" && section_ == Section::none)))
            return false;
        section_ = found->second;
        setName_.reset();
        if (section_ == Section::sense && fields_.size() == 2)
            readSense(fields_[1]);
        if (section_ == Section::objectiveName)
            notes_.push_back(makeMessage(
                Code::note, lines_.place(),
                Core::tr("OBJNAME is passed over: every N row is an objective, until the question picks some")));
        return true;
    }

    void splitFixedColumns() {
        constexpr std::array<std::pair<std::size_t, std::size_t>, 6> columns{
            {{1, 2}, {4, 8}, {14, 8}, {24, 12}, {39, 8}, {49, 12}}};
        const std::string_view line = lines_.line();
        fields_.clear();
        const auto part = [line](std::size_t start, std::size_t width) {
            return trimmed(line.substr(std::min(start, line.size()), width));
        };
        std::size_t end = 0;
        bool fits = true;
        for (const auto& [start, width] : columns) {
            fits = fits && part(end, start - end).empty();
            const std::string_view field = part(start, width);
            if ((start == 14 || start == 39) && startsComment(field) && fits)
                return;
            // A blank name means the column of the line before.
            if (start == 4 && field.empty() && section_ == Section::columns && !program_.variables.empty())
                fields_.emplace_back(program_.variables.back().name);
            else if (!field.empty())
                fields_.push_back(field);
            end = start + width;
        }
        if (!fits || !part(end, 1).empty())
            lines_.fail(Core::tr("this line does not keep to the fixed columns of MPS, which names with blanks need"));
    }

    void readData() {
        if (fixedColumns_ && section_ >= Section::rows)
            splitFixedColumns();
        if (section_ == Section::sense && !fields_.empty())
            readSense(fields_[0]);
        else if (section_ == Section::rows)
            readRow();
        else if (section_ == Section::columns)
            readColumn();
        else if (section_ == Section::rightHandSides || section_ == Section::ranges)
            readRowValues();
        else if (section_ == Section::bounds)
            readBound();
        else if (section_ == Section::none || fields_.size() > 1 || isOneOf(fields_[0], {"max", "maximize"}))
            lines_.fail(Core::tr("expected “%1” but found “%2”"), section_ == Section::none ? "NAME" : "OBJSENSE|ROWS",
                        excerpt(trimmed(lines_.line())));
    }

    void readSense(std::string_view word) {
        if (!isOneOf(word, {"max", "maximize", "maximise", "min", "minimize", "minimise"}))
            lines_.fail(Core::tr("expected “%1” but found “%2”"), "MIN|MAX", excerpt(word));
        sense_ = sameName(word.substr(0, 3), "max") ? Sense::maximise : Sense::minimise;
    }

    void readRow() {
        // Gurobi and CPLEX follow an objective's name with its priority, weight and two tolerances.
        const bool weighted = fields_.size() == 6 && sameName(fields_[0], "N");
        if (!weighted && (fields_.size() != 2 || !isOneOf(fields_[0], {"N", "L", "G", "E"})))
            lines_.fail(Core::tr("expected “%1” but found “%2”"), "N|L|G|E ROW", excerpt(trimmed(lines_.line())));
        if (rowNames_.add(fields_[1]) < std::ssize(rows_))
            lines_.fail(Core::tr("the row %1 is declared twice"), excerpt(fields_[1]));
        RowInfo row{static_cast<char>(fields_[0][0] & ~0x20)};
        ObjectiveRank rank;
        if (weighted) {
            rank = {lines_.bound(fields_[2]), lines_.coefficient(fields_[3]), lines_.bound(fields_[4]),
                    lines_.bound(fields_[5])};
            row.reversed = rank.weight < 0;
            rank = ranks_.add(rank, lines_.place());
        }
        row.index = row.type == 'N' ? static_cast<int>(program_.objectives.size()) : program_.rowCount();
        if (row.type == 'N')
            program_.objectives.push_back({.name = std::string(fields_[1]), .rank = rank});
        else
            program_.rows.push_back({std::string(fields_[1])});
        rows_.push_back(row);
    }

    RowInfo& rowNamed(std::string_view name) {
        const int index = rowNames_.find(name);
        if (index < 0)
            lines_.fail(Core::tr("the row %1 is not declared under ROWS"), excerpt(name));
        return rows_[index];
    }

    void readColumn() {
        if (fields_.size() == 4 && fields_[2] == "'MARKER'")
            fields_.erase(fields_.begin()); // the type of an ordered set
        if (fields_.size() == 3 && isOneOf(fields_[1], {"'MARKER'", "MARKER"}) && rowNames_.find(fields_[1]) < 0) {
            if (!isOneOf(fields_[2], {"'INTORG'", "'INTEND'", "INTORG", "INTEND"}))
                fail(Code::unsupported, lines_.place(), Core::tr("the marker %1 is not supported"),
                     excerpt(fields_[2]));
            amongIntegers_ = isOneOf(fields_[2], {"'INTORG'", "INTORG"});
            return;
        }
        lines_.expectFields(fields_.size() == 4 ? 5 : 3, 5, "COLUMN ROW VALUE [ROW VALUE]");
        const int column = columnNames_.add(fields_[0]);
        if (column == program_.variableCount())
            program_.variables.push_back({std::string(fields_[0]), 0, infinity, amongIntegers_});
        for (std::size_t at = 1; at < fields_.size(); at += 2) {
            const RowInfo& row = rowNamed(fields_[at]);
            std::vector<Term>& terms =
                row.type == 'N' ? program_.objectives[row.index].terms : program_.rows[row.index].terms;
            if (!terms.empty() && terms.back().variable == column)
                lines_.fail(Core::tr("%1 has a second coefficient in the row %2"), excerpt(fields_[0]),
                            excerpt(fields_[at]));
            terms.push_back({column, lines_.coefficient(fields_[at + 1])});
        }
    }

    /// A file may hold alternative sets of right-hand sides, ranges or bounds. The first counts.
    bool isFirstSet(std::string_view name) {
        if (!setName_)
            setName_ = name;
        if (name != *setName_ && name != std::exchange(lastIgnoredSet_, name))
            notes_.push_back(makeMessage(Code::note, lines_.place(),
                                         Core::tr("the set “%1” is ignored; only the first, “%2”, counts"),
                                         excerpt(name), excerpt(*setName_)));
        return name == *setName_;
    }

    void readRowValues() {
        lines_.expectFields(2, 5, "[SET] ROW VALUE [ROW VALUE]");
        const std::size_t first = fields_.size() % 2;
        const bool counts = first == 0 || isFirstSet(fields_[0]);
        for (std::size_t at = first; at < fields_.size(); at += 2) {
            RowInfo& row = rowNamed(fields_[at]);
            const double value = row.type == 'N' ? lines_.coefficient(fields_[at + 1]) : lines_.bound(fields_[at + 1]);
            if (counts && section_ == Section::ranges)
                row.range = value;
            else if (counts && row.rightHandSide != 0 && row.rightHandSide != value)
                lines_.fail(Core::tr("the row %1 has a second right-hand side"), excerpt(fields_[at]));
            else if (counts)
                row.rightHandSide = value;
        }
    }

    void readBound() {
        lines_.expectFields(2, 4, "TYPE [SET] COLUMN [VALUE]");
        const std::string type = folded(fields_[0]);
        if (type == "sc" || type == "si")
            fail(Code::unsupported, lines_.place(), Core::tr("semi-continuous variables are not supported"));
        const bool hasValue = isOneOf(type, {"up", "lo", "fx", "li", "ui"});
        if (!hasValue && !isOneOf(type, {"fr", "mi", "pl", "bv"}))
            lines_.fail(Core::tr("expected “%1” but found “%2”"), "UP|LO|FX|FR|MI|PL|BV|LI|UI", excerpt(fields_[0]));
        lines_.expectFields(hasValue ? 3 : 2, 4, "TYPE [SET] COLUMN VALUE");
        const bool hasSet =
            fields_.size() == 4 ||
            (!hasValue && fields_.size() == 3 && (columnNames_.find(fields_[2]) >= 0 || !Decimal::parse(fields_[2])));
        const std::string_view name = fields_[hasSet ? 2 : 1];
        if (conventions_.omitsEmptyColumns() && columnNames_.add(name) == program_.variableCount())
            program_.variables.push_back({std::string(name)});
        const int column = columnNames_.find(name);
        if (column < 0)
            lines_.fail(Core::tr("the column %1 does not appear under COLUMNS"), excerpt(name));
        const double value = hasValue ? lines_.bound(fields_.back()) : 0;
        if (!hasSet || isFirstSet(fields_[1]))
            applyBound(type, column, value);
    }

    void applyBound(const std::string& type, int column, double value) {
        Variable& variable = program_.variables[column];
        lowerGiven_.resize(program_.variables.size());
        bounded_.resize(program_.variables.size());
        bounded_[column] = true;
        if (type == "up" || type == "ui" || type == "pl") {
            variable.upper = type == "pl" ? infinity : value;
            if (value < 0 && !lowerGiven_[column]) {
                variable.lower = -infinity;
                notes_.push_back(makeMessage(
                    Code::note, lines_.place(),
                    Core::tr("%1 has a negative upper bound and no lower one, so it may be any amount below"),
                    excerpt(variable.name)));
            }
        } else {
            lowerGiven_[column] = true;
            variable.lower = type == "fr" || type == "mi" ? -infinity : value;
            if (type == "fx" || type == "fr" || type == "bv")
                variable.upper = type == "fx" ? value : type == "bv" ? 1 : infinity;
        }
        variable.integer = variable.integer || isOneOf(type, {"bv", "li", "ui"});
    }

    /// As CPLEX, Gurobi, GLPK and HiGHS all read it.
    void makeUnboundedIntegersBinary() {
        bounded_.resize(program_.variables.size());
        int count = 0;
        for (int column = 0; column < program_.variableCount(); ++column) {
            if (program_.variables[column].integer && !bounded_[column]) {
                program_.variables[column].upper = 1;
                ++count;
            }
        }
        if (count > 0)
            notes_.push_back(makeMessage(
                Code::note, {lines_.place().file},
                Core::tr("integer columns without a line under BOUNDS are 0 or 1; a PL line lifts that (columns: %1)"),
                count));
    }

    void finish() {
        if (conventions_.unboundedIntegersAreBinary())
            makeUnboundedIntegersBinary();
        const Sense sense = conventions_.sense(sense_);
        for (const RowInfo& info : rows_) {
            if (info.type == 'N') {
                LinearObjective& objective = program_.objectives[info.index];
                objective.sense = (sense == Sense::maximise) != info.reversed ? Sense::maximise : Sense::minimise;
                objective.constant = conventions_.constant(info.rightHandSide, sense);
                mergeTerms(objective.terms);
                continue;
            }
            Row& row = program_.rows[info.index];
            mergeTerms(row.terms);
            const double width = std::abs(info.range.value_or(info.type == 'E' ? 0 : infinity));
            const bool reachesDown = info.type == 'L' || (info.type == 'E' && info.range.value_or(0) < 0);
            row.lower = row.upper = info.rightHandSide;
            if (reachesDown)
                row.lower = width == infinity ? -infinity : row.upper - width;
            else
                row.upper = width == infinity ? infinity : row.lower + width;
        }
    }

    LineReader lines_;
    std::vector<std::string_view>& fields_;
    bool fixedColumns_;
    Section section_ = Section::none;
    std::optional<Sense> sense_;
    MpsConventions conventions_;
    ObjectiveRanks ranks_;
    Program program_;
    NameIndex rowNames_;
    NameIndex columnNames_;
    std::vector<RowInfo> rows_;
    std::vector<bool> lowerGiven_;
    std::vector<bool> bounded_;
    bool amongIntegers_ = false;
    std::optional<std::string_view> setName_;
    std::string_view lastIgnoredSet_;
    std::vector<Message> notes_;
};

Program readEitherLayout(const TextFile& file, Reading& reading) {
    try {
        return MpsReader(file, reading.options.stop, false).read(reading.notes);
    } catch (const Error& asFree) {
        // Only names with blanks need the fixed columns. The reading that gets further knows better what is wrong.
        try {
            return MpsReader(file, reading.options.stop, true).read(reading.notes);
        } catch (const Error& asFixed) {
            throw Error((asFixed.message().place.line > asFree.message().place.line ? asFixed : asFree).message());
        }
    }
}

} // namespace

void readMps(const TextFile& file, Reading& reading) {
    reading.setProgram(file, readEitherLayout(file, reading));
}

} // namespace paretoscope
