#include "core/io/workbook.h"

#include "core/io/xml.h"
#include "core/model/decimal.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

namespace paretoscope {
namespace {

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

    std::vector<TextFile> sheets() {
        std::map<std::string, std::string> paths;
        const TextFile relations = part("xl/_rels/workbook.xml.rels");
        const XmlFile relationsXml(relations);
        for (const pugi::xml_node relation : relationsXml.root().children()) {
            const std::string target = relation.attribute("Target").value();
            const std::string& path = paths[relation.attribute("Id").value()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
            if (std::string_view(relation.attribute("Type").value()).ends_with("/sharedStrings") && strings_.empty())
                readStrings(part(path));
        }
        const TextFile book = part("xl/workbook.xml");
        const XmlFile bookXml(book);
        std::vector<TextFile> found;
        for (const pugi::xml_node sheet : childNamed(bookXml.root(), "sheets").children()) {
            const char* id =
                sheet.find_attribute([](pugi::xml_attribute attribute) { return localName(attribute.name()) == "id"; })
                    .value();
            if (std::string_view(sheet.attribute("state").as_string("visible")) != "visible" || !paths.contains(id))
                continue;
            std::vector<Message> notes;
            TextFile table = decodeText(name_ + "[" + excerpt(sheet.attribute("name").value()) + "]",
                                        tableOf(part(paths[id])), notes);
            if (table.text.find_first_not_of("\t\n") != std::string::npos)
                found.push_back(std::move(table));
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
        if (type == "n" && Decimal::parse(value.get())) {
            // A spreadsheet shows fifteen digits, and what lies beyond them was never typed.
            std::string number = fmt::format("{:.15g}", Decimal::parse(value.get())->toDouble());
            // With three decimals it could pass for thousands.
            return number.size() > 4 && number[number.size() - 4] == '.' && number.find('e') == std::string::npos
                       ? number + "0"
                       : number;
        }
        if (*value.get() == '\0' && type == "n" && childNamed(cell, "f"))
            fail(Code::badInput, {name_},
                 Core::tr("the formula in %1 has no value yet; open the workbook in a spreadsheet and save it"),
                 excerpt(cell.attribute("r").value()));
        if (type == "s" && value.as_ullong() >= strings_.size())
            failDamaged();
        std::string quoted;
        for (const char c : type == "s"           ? strings_[value.as_ullong()]
                            : type == "inlineStr" ? textOf(childNamed(cell, "is"))
                                                  : value.get())
            quoted += c == '"' ? std::string("\"\"") : std::string(1, c == '\n' || c == '\r' ? ' ' : c);
        return quoted.empty() ? quoted : '"' + quoted + '"';
    }

    std::string tableOf(const TextFile& file) {
        constexpr std::size_t mostRows = 1'048'576;
        constexpr std::size_t mostColumns = 16'384;
        const XmlFile xml(file);
        std::string table;
        std::size_t line = 1;
        for (const pugi::xml_node row : childNamed(xml.root(), "sheetData").children()) {
            const std::size_t before = table.size();
            for (const std::size_t own = std::min<std::size_t>(row.attribute("r").as_ullong(), mostRows); line < own;
                 ++line)
                table += '\n';
            std::size_t tabs = 0;
            std::size_t column = 0;
            for (const pugi::xml_node cell : row.children()) {
                std::size_t named = 0;
                for (const char* letter = cell.attribute("r").value();
                     *letter >= 'A' && *letter <= 'Z' && named <= mostColumns; ++letter)
                    named = 26 * named + (*letter - 'A' + 1);
                column = std::max(column + 1, std::min(named, mostColumns));
                if (const std::string text = cellOf(cell); !text.empty()) {
                    spend(text.size());
                    table += std::string(column - 1 - std::exchange(tabs, column - 1), '\t') + text;
                }
            }
            table += '\n';
            ++line;
            spend(table.size() - before);
        }
        return table;
    }

    const std::string& name_;
    std::stop_token stop_;
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
    std::vector<std::string> strings_;
    std::uint64_t spent_ = 0;
};

} // namespace

bool isZipped(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

std::vector<TextFile> sheetsOf(const std::string& name, std::string_view bytes, const std::stop_token& stop) {
    return Workbook(name, bytes, stop).sheets();
}

} // namespace paretoscope
