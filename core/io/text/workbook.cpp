#include "core/io/text/workbook.h"

#include "core/io/text/cell_formats.h"
#include "core/model/decimal.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <zip.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <utility>

namespace paretoscope {
namespace {

constexpr std::size_t mostRows = 1'048'576;
constexpr std::size_t mostColumns = 16'384;

/// Both count from 1, and are 0 where the name lacks them.
struct Address {
    std::size_t row = 0;
    std::size_t column = 0;
};

Address addressOf(std::string_view name) {
    Address address;
    for (const char c : name) {
        if (c >= 'A' && c <= 'Z')
            address.column = std::min(26 * address.column + (c - 'A' + 1), mostColumns);
        else if (c >= '0' && c <= '9')
            address.row = std::min(10 * address.row + (c - '0'), mostRows);
    }
    return address;
}

/// Gives each merged cell's value to all the rows that it spans. Only a number also goes to all its columns, since
/// text across columns is a title or names a group.
class MergedCells {
public:
    explicit MergedCells(pugi::xml_node ranges) {
        for (const pugi::xml_node range : ranges.children()) {
            const std::string_view name = range.attribute("ref").value();
            const Address first = addressOf(name.substr(0, name.find(':')));
            if (first.column > 0)
                waiting_.emplace(first.row, Range{first.column, addressOf(name.substr(name.find(':') + 1))});
        }
    }

    /// For the rows that hold anything, in their order. Returns how many bytes it wrote.
    std::size_t fill(std::size_t row, std::vector<std::string>& cells) {
        std::erase_if(open_, [row](const Range& range) { return range.last.row < row; });
        for (auto [next, end] = waiting_.equal_range(row); next != end; ++next) {
            Range range = next->second;
            if (range.column > cells.size() || cells[range.column - 1].empty())
                continue;
            range.text = cells[range.column - 1];
            if (range.text.starts_with('"') || std::ranges::count(cells, "") + 1 == std::ssize(cells))
                range.last.column = range.column;
            open_.push_back(std::move(range));
        }
        std::size_t written = 0;
        for (const Range& range : open_) {
            cells.resize(std::max(cells.size(), range.last.column));
            for (std::size_t column = range.column; column <= range.last.column && written <= limits::textBytes;
                 ++column)
                written += (cells[column - 1] = range.text).size();
        }
        return written;
    }

private:
    struct Range {
        std::size_t column;
        Address last;
        std::string text{};
    };

    std::multimap<std::size_t, Range> waiting_;
    std::vector<Range> open_;
};

/// A script cannot compute formulas. It leaves their values out, or writes 0 and asks for all to be computed on
/// opening.
class FormulaCheck {
public:
    explicit FormulaCheck(bool awaitsComputing) : awaitsComputing_(awaitsComputing) {}

    /// Whether the cell is a formula that may lack its value.
    bool doubts(pugi::xml_node cell, Address address) {
        if (!childNamed(cell, "f"))
            return false;
        const pugi::xml_node stored = childNamed(cell, "v");
        const std::string_view value = stored.text().get();
        const std::string_view type = cell.attribute("t").value();
        const bool isAbsent = value.empty() && (type != "str" || !stored) && !childNamed(cell, "is");
        if (!isAbsent && !(awaitsComputing_ && stored && (value.empty() || (value == "0" && type != "b")))) {
            computedColumns_.insert(address.column);
            return false;
        }
        doubts_.push_back({{static_cast<int>(address.row), cell.attribute("r").value()}, address.column, isAbsent});
        return isAbsent || value == "0";
    }

    /// A 0 may be true where the script has given the rest of the column its values.
    void report(Worksheet& sheet) const {
        bool warned = false;
        for (const Doubt& doubt : doubts_) {
            if (doubt.isAbsent || !computedColumns_.contains(doubt.column))
                sheet.uncomputed.push_back(doubt.formula);
            else if (!std::exchange(warned, true))
                sheet.notes.push_back(makeMessage(Code::warning, {sheet.table.name, doubt.formula.line},
                                                  Core::tr("the formula in %1 may never have been computed; open the "
                                                           "workbook in a spreadsheet and save it"),
                                                  excerpt(doubt.formula.cell)));
        }
    }

private:
    struct Doubt {
        Worksheet::Formula formula;
        std::size_t column;
        bool isAbsent;
    };

    bool awaitsComputing_;
    std::vector<Doubt> doubts_;
    std::set<std::size_t> computedColumns_;
};

class Workbook {
public:
    Workbook(const std::string& name, std::string_view bytes, std::stop_token stop)
        : name_(name), stop_(std::move(stop)) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!archive_) {
            zip_source_free(source);
            failDamaged();
        }
        if (!has("xl/workbook.xml"))
            fail(Code::unsupported, {name},
                 Core::tr("this archive is not an .xlsx workbook; unpack it, or save the sheets as .xlsx or CSV"));
    }

    std::vector<Worksheet> sheets() {
        const TextFile book = part("xl/workbook.xml");
        const XmlFile bookXml(book);
        awaitsComputing_ = childNamed(bookXml.root(), "calcPr").attribute("fullCalcOnLoad").as_bool();
        std::map<std::string, std::string> paths;
        const TextFile relations = part("xl/_rels/workbook.xml.rels");
        const XmlFile relationsXml(relations);
        for (const pugi::xml_node relation : relationsXml.root().children()) {
            const std::string target = relation.attribute("Target").value();
            const std::string& path = paths[relation.attribute("Id").value()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
            const std::string_view type = relation.attribute("Type").value();
            if (type.ends_with("/sharedStrings") && strings_.empty()) {
                readStrings(part(path));
            } else if (type.ends_with("/styles") && has(path)) {
                const TextFile styles = part(path);
                formats_ = CellFormats(XmlFile(styles).root(),
                                       childNamed(bookXml.root(), "workbookPr").attribute("date1904").as_bool());
            }
        }
        std::vector<Worksheet> found;
        for (const pugi::xml_node sheet : childNamed(bookXml.root(), "sheets").children()) {
            const char* id =
                sheet.find_attribute([](pugi::xml_attribute attribute) { return localName(attribute.name()) == "id"; })
                    .value();
            const bool isHidden = std::string_view(sheet.attribute("state").as_string("visible")) != "visible";
            if (!paths.contains(id) || (isHidden && !has(paths[id])))
                continue;
            Worksheet read = sheetOf(name_ + "[" + excerpt(sheet.attribute("name").value()) + "]", part(paths[id]));
            read.isHidden = isHidden;
            if (read.table.text.find_first_not_of("\t\n") != std::string::npos)
                found.push_back(std::move(read));
        }
        return found;
    }

private:
    [[noreturn]] void failDamaged() const {
        fail(Code::badInput, {name_}, Core::tr("the workbook is damaged or cut short; save it again"));
    }
    bool has(const std::string& path) const { return zip_name_locate(archive_.get(), path.c_str(), 0) >= 0; }

    void spend(std::uint64_t bytes) {
        if (bytes > limits::textBytes || (spent_ += bytes) > limits::textBytes)
            fail(Code::limit, {name_}, Core::tr("the text is longer than the limit of 2 GiB"));
        if (stop_.stop_requested())
            fail(Code::stopped, {name_}, Core::tr("reading was stopped"));
    }

    /// The size that the archive claims can refuse it, but sizes nothing.
    TextFile part(const std::string& path) {
        zip_stat_t claim;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive_.get(), path.c_str(), 0),
                                                                     zip_fclose);
        if (!file || zip_stat(archive_.get(), path.c_str(), 0, &claim) != 0)
            failDamaged();
        spend(claim.size);
        TextFile text{name_, {}};
        std::vector<char> block(1 << 16);
        for (zip_int64_t count = 0; (count = zip_fread(file.get(), block.data(), block.size())) != 0; spend(0)) {
            if (count < 0 || text.text.size() + count > claim.size)
                failDamaged();
            text.text.append(block.data(), count);
        }
        return text;
    }

    /// Of a plain string or of its formatted runs, without their phonetic guides.
    static std::string textOf(pugi::xml_node string) {
        std::string text;
        for (const pugi::xml_node piece : string.children())
            if (const std::string_view kind = localName(piece.name()); kind == "t" || kind == "r")
                text += (kind == "t" ? piece : childNamed(piece, "t")).text().get();
        return text;
    }

    void readStrings(const TextFile& file) {
        const XmlFile xml(file);
        for (const pugi::xml_node string : xml.root().children())
            strings_.push_back(textOf(string));
    }

    std::string cellOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const pugi::xml_text value = childNamed(cell, "v").text();
        if (type == "n" && Decimal::parse(value.get()))
            return formats_.spelling(value.get(), cell.attribute("s").as_ullong());
        if (type == "s" && value.as_ullong() >= strings_.size())
            failDamaged();
        std::string quoted;
        for (const char c : unescapedCellText(type == "s"           ? strings_[value.as_ullong()]
                                              : type == "inlineStr" ? textOf(childNamed(cell, "is"))
                                                                    : value.get()))
            quoted.append(c == '"' ? 2 : 1, c);
        return quoted.empty() ? quoted : '"' + quoted + '"';
    }

    /// Without the empty cells at the end.
    std::vector<std::string> cellsOf(pugi::xml_node row, std::size_t line, FormulaCheck& formulas, Place& firstInDays) {
        std::vector<std::string> cells;
        std::size_t column = 0;
        for (const pugi::xml_node cell : row.children()) {
            column = std::max(column + 1, addressOf(cell.attribute("r").value()).column);
            if (firstInDays.line == 0 && std::string_view(cell.attribute("t").as_string("n")) == "n" &&
                formats_.mayBeDays(childNamed(cell, "v").text().get(), cell.attribute("s").as_ullong()))
                firstInDays.line = static_cast<int>(line);
            if (std::string text = formulas.doubts(cell, {line, column}) ? "0" : cellOf(cell); !text.empty()) {
                spend(text.size());
                cells.resize(column);
                cells.back() = std::move(text);
            }
        }
        return cells;
    }

    Worksheet sheetOf(const std::string& name, const TextFile& file) {
        const XmlFile xml(file);
        MergedCells merged(childNamed(xml.root(), "mergeCells"));
        FormulaCheck formulas(awaitsComputing_);
        Worksheet sheet;
        Place firstInDays{name};
        std::string table;
        std::size_t line = 1;
        for (const pugi::xml_node row : childNamed(xml.root(), "sheetData").children()) {
            const std::size_t before = table.size();
            for (const std::size_t own = std::min<std::size_t>(row.attribute("r").as_ullong(), mostRows); line < own;
                 ++line)
                table += '\n';
            // A row with nothing of its own only makes the one above taller.
            if (std::vector<std::string> cells = cellsOf(row, line, formulas, firstInDays); !cells.empty()) {
                spend(merged.fill(line, cells));
                for (const std::string& cell : cells)
                    table.append(&cell == cells.data() ? 0 : 1, '\t') += cell;
                if (sheet.notes.empty() && row.attribute("hidden").as_bool())
                    sheet.notes.push_back(
                        makeMessage(Code::note, {name, static_cast<int>(line)},
                                    Core::tr("hidden rows, such as this one, were read like the others")));
            }
            table += '\n';
            ++line;
            spend(table.size() - before);
        }
        std::vector<Message> unused;
        sheet.table = decodeText(name, std::move(table), unused);
        formulas.report(sheet);
        if (firstInDays.line > 0)
            sheet.notes.push_back(
                makeMessage(Code::warning, firstInDays,
                            Core::tr("a number in this row looks like a duration in days, and was read as it is; give "
                                     "it the format of a time to count minutes")));
        return sheet;
    }

    const std::string& name_;
    std::stop_token stop_;
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
    std::vector<std::string> strings_;
    CellFormats formats_;
    bool awaitsComputing_ = false;
    std::uint64_t spent_ = 0;
};

} // namespace

bool isZipped(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

std::vector<Worksheet> sheetsOf(const std::string& name, std::string_view bytes, const std::stop_token& stop) {
    return Workbook(name, bytes, stop).sheets();
}

} // namespace paretoscope
