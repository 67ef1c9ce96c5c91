// Bensolve's format for vector linear programs, with the ordinary ordering cone.

#include "core/io/common/reading.h"
#include "core/io/text/line_reader.h"
#include "core/model/limits.h"

#include <tuple>

namespace paretoscope {
namespace {

class VlpReader {
public:
    VlpReader(const TextFile& file, const Reading& reading)
        : file_(file), lines_(file, reading.options.stop), fields_(lines_.fields()) {}

    Program read() {
        bool headerRead = false;
        while (lines_.next()) {
            const std::string kind = folded(fields_[0]);
            if (kind.starts_with('c'))
                continue;
            if (!headerRead)
                readHeader();
            else if (kind == "e")
                return finish();
            else if (kind == "a" || kind == "o")
                readCoefficient(kind == "o");
            else if (kind == "i" || kind == "j")
                readBounds(kind == "i");
            else if (kind != "k" || fields_.size() != 4 || fields_[2] != "0") // k I 0 V only steers Bensolve's dual
                lines_.fail(Core::tr("“%1” does not belong in a VLP file, whose lines start with c, a, o, i, j or e"),
                            excerpt(trimmed(lines_.line())));
            headerRead = true;
        }
        lines_.fail(Core::tr("the file ends without its last line, “%1”; is it cut short?"), "e");
    }

private:
    void readHeader() {
        constexpr std::string_view form = "p vlp min|max ROWS COLUMNS NONZEROS OBJECTIVES OBJECTIVE_NONZEROS";
        if (fields_.size() > 8 && isOneOf(fields_[8], {"cone", "dualcone"}))
            fail(Code::unsupported, lines_.place(),
                 Core::tr("ordering cones (“%1”) are not supported, only the ordinary one"), fields_[8]);
        const bool wellFormed = fields_.size() == 8 && sameName(fields_[0], "p") && sameName(fields_[1], "vlp") &&
                                isOneOf(fields_[2], {"min", "max"});
        if (!wellFormed)
            lines_.fail(Core::tr("expected “%1” but found “%2”"), form, excerpt(trimmed(lines_.line())));
        rows_ = Numbering(lines_.count(fields_[3], limits::nodes), file_, [this](int number) {
            program_.rows.push_back({"r" + std::to_string(number)});
            return program_.rowCount() - 1;
        });
        columns_ = Numbering(lines_.count(fields_[4], limits::nodes), file_, [this](int number) {
            program_.variables.push_back({"x" + std::to_string(number), 0, 0});
            return program_.variableCount() - 1;
        });
        lines_.count(fields_[5], limits::arcsOrNonZeros);
        const Sense sense = sameName(fields_[2], "max") ? Sense::maximise : Sense::minimise;
        for (std::int64_t k = 1, count = lines_.count(fields_[6], limits::objectives); k <= count; ++k)
            program_.objectives.push_back({"z" + std::to_string(k), sense});
    }

    void readCoefficient(bool ofObjective) {
        lines_.expectFields(4, 4, ofObjective ? "o OBJECTIVE COLUMN VALUE" : "a ROW COLUMN VALUE");
        const Term term{columns_.indexOf(lines_, fields_[2]), lines_.coefficient(fields_[3])};
        if (ofObjective) {
            program_.objectives[lines_.ordinal(fields_[1], std::ssize(program_.objectives)) - 1].terms.push_back(term);
        } else {
            const int row = rows_.indexOf(lines_, fields_[1]);
            program_.rows[row].terms.push_back(term);
        }
    }

    void readBounds(bool ofRow) {
        const std::string type = fields_.size() > 2 ? folded(fields_[2]) : "";
        const std::size_t size = type == "f" ? 3 : type == "d" ? 5 : isOneOf(type, {"l", "u", "s"}) ? 4 : 0;
        lines_.expectFields(size, size, "i|j INDEX f | l LOWER | u UPPER | d LOWER UPPER | s VALUE");
        const int index = (ofRow ? rows_ : columns_).indexOf(lines_, fields_[1]);
        double& lower = ofRow ? program_.rows[index].lower : program_.variables[index].lower;
        double& upper = ofRow ? program_.rows[index].upper : program_.variables[index].upper;
        lower = type == "f" || type == "u" ? -infinity : lines_.bound(fields_[3]);
        upper = type == "f" || type == "l" ? infinity : lines_.bound(fields_.back());
    }

    Program finish() {
        for (Row& row : program_.rows)
            mergeTerms(row.terms);
        for (LinearObjective& objective : program_.objectives)
            mergeTerms(objective.terms);
        return std::move(program_);
    }

    const TextFile& file_;
    LineReader lines_;
    std::vector<std::string_view>& fields_;
    Program program_;
    Numbering rows_;
    Numbering columns_;
};

} // namespace

void readVlp(const TextFile& file, Reading& reading) {
    reading.setProgram(file, VlpReader(file, reading).read());
}

} // namespace paretoscope
