#pragma once

#include "core/io/text/text_file.h"
#include "core/model/decimal.h"

#include <functional>
#include <unordered_map>

namespace paretoscope {

/// Walks a text line by line, split at blanks, and puts the place on every complaint.
class LineReader {
public:
    LineReader(const TextFile& file, std::stop_token stop) : file_(file), rest_(file.text), stop_(std::move(stop)) {}

    /// Moves to the next line that is not blank.
    bool next();
    std::string_view line() const { return line_; }
    std::vector<std::string_view>& fields() { return fields_; }
    Place place() const { return {file_.name, number_}; }
    int lineNumber() const { return number_; }

    template <class... Arguments>
    [[noreturn]] void fail(Phrase phrase, const Arguments&... arguments) const {
        paretoscope::fail(Code::badInput, place(), phrase, arguments...);
    }

    /// Fails, showing `form`, unless the line has this many fields.
    void expectFields(std::size_t least, std::size_t most, std::string_view form) const;

    Decimal decimal(std::string_view field) const;
    /// A number below the limit on coefficients. Fortran's 1.D0 is understood.
    double coefficient(std::string_view field) const;
    /// A number, infinite from that limit on or where it says so.
    double bound(std::string_view field) const;
    /// A count that a header declares, refused above `limit`.
    std::int64_t count(std::string_view field, std::int64_t limit) const;
    /// A whole number from 1 to `largest`.
    int ordinal(std::string_view field, std::int64_t largest) const;

private:
    const TextFile& file_;
    std::string_view rest_;
    std::string_view line_;
    std::vector<std::string_view> fields_;
    int number_ = 0;
    std::stop_token stop_;
};

void splitAtBlanks(std::string_view text, std::vector<std::string_view>& fields);

/// Items that a file refers to as 1 to N. All are made at once if the file is long enough to be believed; otherwise
/// each is made when it is first mentioned, so that a header's claim never sizes an allocation.
class Numbering {
public:
    Numbering() = default;
    /// `make(number)` makes an item and returns its index.
    Numbering(std::int64_t declared, const TextFile& file, std::function<int(int)> make);

    void allowUpTo(std::int64_t largest) { declared_ = largest; }
    int indexOf(const LineReader& lines, std::string_view field);

private:
    std::int64_t declared_ = 0;
    std::function<int(int)> make_;
    std::vector<int> all_;
    std::unordered_map<int, int> mentioned_;
};

} // namespace paretoscope
