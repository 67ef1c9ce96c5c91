#include "core/io/mathprog/tables.h"

#include "core/io/mathprog/remarks.h"
#include "core/io/networks/number_settler.h"
#include "core/io/networks/summary_rows.h"
#include "core/model/failure.h"

namespace paretoscope::mathprog {
namespace {

/// The field that MathProg fills with the record's number.
constexpr std::string_view recordField = "RECNO";

bool isOneName(Tokens tokens) {
    return tokens.size() == 1 && tokens[0].kind == Token::Kind::name;
}

/// GLPK also takes single quotes round a field.
bool hasSingleQuotes(std::string_view cell) {
    return cell.size() > 1 && cell.starts_with('\'') && cell.ends_with('\'');
}

std::string withoutSingleQuotes(std::string_view cell) {
    return hasSingleQuotes(cell) ? Token{.text = cell}.unquoted() : std::string(cell);
}

/// By its exact heading, or else in any letter case and without a unit. -1 if there is none.
int columnOf(const std::vector<std::string>& headings, const std::string& field) {
    auto found = std::ranges::find(headings, field);
    if (found == headings.end())
        found = std::ranges::find_if(
            headings, [&](const std::string& heading) { return sameName(splitHeading(heading).name, field); });
    return found == headings.end() ? -1 : static_cast<int>(found - headings.begin());
}

/// The first row that has all the fields, under any delimiter. Rows above it are titles or comments.
Header headerWith(const TextFile& file, const std::vector<std::string>& fields) {
    constexpr int mostRowsAbove = 30;
    Header best;
    std::vector<std::string> lacking = fields;
    for (const char delimiter : {',', ';', '\t', '|'}) {
        failureOf([&] {
            RowReader rows(file, delimiter);
            for (int row = 0; row <= mostRowsAbove && !lacking.empty() && rows.next(); ++row) {
                Header header{delimiter, rows.line()};
                for (const std::string_view cell : rows.cells())
                    header.headings.push_back(withoutSingleQuotes(cell));
                std::vector<std::string> absent = fields;
                std::erase_if(absent, [&](const std::string& field) { return columnOf(header.headings, field) >= 0; });
                if (!header.headings[0].starts_with('#') && (absent.size() < lacking.size() || best.line == 0)) {
                    lacking = absent;
                    best = header;
                }
            }
        });
    }
    if (!lacking.empty())
        fail(Code::badInput, {file.name, best.line},
             Core::tr("the model reads the column “%1”, but the table’s headings are: %2"), excerpt(lacking[0]),
             listOf(best.headings));
    for (const std::string& field : fields) {
        const bool isExact = std::ranges::count(best.headings, field) > 0;
        std::vector<std::string> alike = best.headings;
        std::erase_if(alike, [&](const std::string& heading) {
            return isExact ? heading != field : !sameName(splitHeading(heading).name, field);
        });
        if (alike.size() > 1)
            fail(Code::badInput, {file.name, best.line},
                 Core::tr("the model reads the column “%1”, which could be any of: %2"), excerpt(field), listOf(alike));
    }
    return best;
}

/// The fields that a statement reads, record by record, each spelt as a symbol of a data section.
class Records {
public:
    Records(const TableInput& input, const TextFile& file, const Outline& outline, DecimalMark decimalMark) {
        std::vector<std::string> fields = input.keys;
        std::vector<bool> isNumeric(fields.size());
        for (const auto& [parameter, field] : input.values) {
            fields.push_back(field);
            isNumeric.push_back(std::ranges::count(outline.at(parameter).attributes, "symbolic", &Token::text) == 0);
        }
        std::vector<std::string> inFile = fields;
        std::erase(inFile, recordField);
        const Header header = headerWith(file, inFile);
        std::vector<int> columns;
        columns.reserve(fields.size());
        for (const std::string& field : fields)
            columns.push_back(columnOf(header.headings, field));
        const Reading reading({decimalMark});
        NumberSettler settler(header, reading);
        const bool quotesMeanText = !isAllQuoted(file, header);
        for (RowReader rows(file, header.delimiter); rows.next();) {
            if (rows.line() <= header.line)
                continue;
            if (rows.cells().size() > header.headings.size())
                fail(Code::badInput, rows.place(), Core::tr("this row has %1 cells but there are %2 headings"),
                     rows.cells().size(), header.headings.size());
            lines.push_back(rows.line());
            if (namesSummary(rows.cell(columns[0])))
                summaryLine = rows.line();
            for (std::size_t field = 0; field < fields.size(); ++field) {
                const int column = columns[field];
                if (rows.cell(column).empty() && column >= 0 && field < input.keys.size())
                    fail(Code::badInput, rows.place(), Core::tr("the %1 is empty"), excerpt(fields[field]));
                symbols.push_back(column < 0                  ? std::to_string(lines.size())
                                  : rows.cell(column).empty() ? std::string()
                                  : isNumeric[field]
                                      ? number(rows, column, fields[field], settler)
                                      : symbol(rows.cell(column), quotesMeanText && rows.wasQuoted(column)));
            }
        }
        settler.settle(file, [&](int, int item, Decimal value, int) { symbols[item] = value.toString(); });
    }

    std::vector<int> lines;
    int summaryLine = 0;              ///< of the last record whose name says that it is a total
    std::vector<std::string> symbols; ///< the keys and then the values of each record; empty for an empty cell

private:
    /// Some programs quote every cell, numbers too.
    static bool isAllQuoted(const TextFile& file, const Header& header) {
        for (RowReader rows(file, header.delimiter); rows.next();)
            for (int column = 0; rows.line() >= header.line && column < std::ssize(rows.cells()); ++column)
                if (!rows.cell(column).empty() && !rows.wasQuoted(column))
                    return false;
        return true;
    }

    static std::string symbol(std::string_view cell, bool isText) {
        const std::optional<Decimal> value = isText ? std::nullopt : Decimal::parse(cell);
        return value ? value->toString() : inQuotes(withoutSingleQuotes(cell));
    }

    std::string number(const RowReader& rows, int column, const std::string& field, NumberSettler& settler) {
        const std::optional<CellNumber> read = parseCellNumber(rows.cell(column));
        if (!read)
            fail(Code::badInput, rows.place(), Core::tr("the %1 is “%2”, which is not a number"), excerpt(field),
                 excerpt(rows.cell(column)));
        std::string& currency = currencies_[column];
        if (!read->currency.empty() && !currency.empty() && currency != read->currency)
            fail(Code::badInput, rows.place(), Core::tr("the %1 is in %2 here, but in %3 above"), excerpt(field),
                 read->currency, currency);
        currency = read->currency.empty() ? currency : read->currency;
        settler.accept(*read, column, static_cast<int>(symbols.size()), rows);
        return read->value.toString();
    }

    std::map<int, std::string> currencies_; ///< by column
};

} // namespace

TableInput::TableInput(Tokens whole, const ModelFile& model) : statement(whole) {
    const auto expect = [&](bool holds) {
        if (!holds)
            fail(Code::badInput, placeOf(statement[0], model),
                 Core::tr("a table is read like this: table plants IN \"CSV\" \"plants.csv\": PLANTS <- [plant], "
                          "capacity ~ tonnes;"));
    };
    const std::size_t driver = findOutsideBrackets(statement, "IN") + 1;
    const std::size_t colon = findOutsideBrackets(statement, ":");
    expect(driver + 1 < colon && colon + 1 < statement.size() && statement[driver].kind == Token::Kind::string);
    if (!isOneOf(statement[driver].unquoted(), {"CSV", "xBASE"}))
        fail(Code::unsupported, placeOf(statement[driver], model),
             Core::tr("tables are read only from CSV and xBASE files, never from a database; export this one as CSV"));
    fileName = statement.first(colon).subspan(driver + (statement[driver + 1].is(",") ? 2 : 1));
    Tokens rest = statement.subspan(colon + 1);
    if (rest.size() > 2 && rest[1].is("<-")) {
        set = rest[0].text;
        rest = rest.subspan(2);
    }
    const std::vector<Tokens> parts = splitAtCommas(rest);
    expect(!fileName.empty() && parts[0].size() > 2 && parts[0].front().is("[") && parts[0].back().is("]"));
    for (const Tokens key : splitAtCommas(parts[0].subspan(1, parts[0].size() - 2))) {
        expect(isOneName(key));
        keys.emplace_back(key[0].text);
    }
    for (const Tokens value : std::span(parts).subspan(1)) {
        expect(isOneName(value) || (value.size() == 3 && value[1].is("~") && isOneName(value.last(1))));
        values.push_back({std::string(value.front().text), std::string(value.back().text)});
    }
}

std::vector<std::string> dataOf(const TableInput& input, const ModelFile& table, const Outline& outline,
                                DecimalMark decimalMark, std::vector<Message>& notes) {
    const Records records(input, {table.place(), table.text}, outline, decimalMark);
    // A model may well mean it, so it stays.
    if (records.summaryLine > 0)
        notes.push_back(makeMessage(Code::warning, {table.place(), records.summaryLine},
                                    Core::tr("this row looks like a total, but the model reads it like any other")));
    const std::size_t width = input.keys.size() + input.values.size();
    const auto section = [&](const std::string& head, std::optional<std::size_t> value) {
        std::string text = head + " :=";
        int line = 1;
        for (std::size_t record = 0; record < records.lines.size(); ++record) {
            const auto symbols = std::span(records.symbols).subspan(record * width, width);
            if (value && symbols[*value].empty())
                continue;
            text.append(records.lines[record] - line, '\n');
            line = records.lines[record];
            for (std::size_t key = 0; key < input.keys.size(); ++key)
                text += (key > 0 ? "," : value ? "[" : "(") + symbols[key];
            // With the comma, GLPK has not yet moved on to the next line when it finds a fault.
            text += value ? "] " + symbols[*value] + "," : "),";
        }
        return text + ";\nend;\n";
    };
    std::vector<std::string> sections;
    if (!input.set.empty())
        sections.push_back(section("set " + input.set, std::nullopt));
    for (std::size_t value = 0; value < input.values.size(); ++value)
        sections.push_back(section("param " + input.values[value].parameter, input.keys.size() + value));
    return sections;
}

} // namespace paretoscope::mathprog
