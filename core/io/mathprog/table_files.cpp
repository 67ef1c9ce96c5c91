// Finding and opening the tables that a model names.

#include "core/io/mathprog/tables.h"
#include "core/io/text/text_file.h"
#include "core/io/text/workbook.h"
#include "core/model/names.h"

#include <filesystem>

namespace paretoscope::mathprog {
namespace {

namespace fs = std::filesystem;

/// dBASE III: a head of 32 bytes, as many for each field, and then records of one width behind a mark of deletion.
std::string dbaseAsCsv(const std::string& name, std::string_view bytes) {
    constexpr std::size_t block = 32;
    constexpr std::size_t typeAt = 11;
    constexpr std::size_t widthAt = 16;
    const auto byteAt = [&](std::size_t at) -> std::size_t { return static_cast<unsigned char>(bytes[at]); };
    const std::size_t headBytes = byteAt(8) + 256 * byteAt(9);
    const std::size_t recordBytes = byteAt(10) + 256 * byteAt(11);
    const std::size_t records = byteAt(4) + 256 * (byteAt(5) + 256 * (byteAt(6) + 256 * byteAt(7)));
    std::string text;
    std::vector<std::size_t> fields;
    std::size_t width = 1;
    for (std::size_t at = block; at + block <= std::min(headBytes, bytes.size()) && bytes[at] != '\r'; at += block) {
        const std::string_view heading = bytes.substr(at, typeAt);
        text.append(fields.empty() ? "" : ",").append(heading.substr(0, heading.find('\0')));
        fields.push_back(at);
        width += byteAt(at + widthAt);
    }
    if (fields.empty() || width != recordBytes || headBytes + records * recordBytes > bytes.size())
        fail(Code::badInput, {name}, Core::tr("this dBASE file is damaged or cut short"));
    for (std::size_t start = headBytes; start < headBytes + records * recordBytes; start += recordBytes) {
        std::size_t at = start + 1;
        for (std::size_t index = 0; index < fields.size() && bytes[start] != '*'; ++index) {
            const std::size_t length = byteAt(fields[index] + widthAt);
            const bool isText = bytes[fields[index] + typeAt] == 'C';
            text.append(index == 0 ? "\n" : ",").append(isText ? "\"" : "");
            for (const char c : trimmed(bytes.substr(at, length)))
                text.append(c == '"' ? 2 : 1, c);
            text.append(isText ? "\"" : "");
            at += length;
        }
    }
    return text + "\n";
}

bool isDbase(std::string_view bytes) {
    return bytes.size() > 32 && bytes[0] == '\3';
}

/// A model from Windows may spell a path with backslashes.
fs::path relativePath(std::string name) {
    std::ranges::replace(name, '\\', '/');
    return fs::path(name).lexically_normal();
}

/// No part leads upwards, or into a hidden folder.
bool staysInside(const fs::path& relative) {
    return !relative.empty() && relative.is_relative() &&
           std::ranges::none_of(relative, [](const fs::path& part) { return part.string().starts_with('.'); });
}

} // namespace

std::string tableText(const std::string& name, std::string bytes, std::vector<Message>& notes) {
    if (isZipped(bytes))
        fail(Code::unsupported, {name}, Core::tr("a model reads its tables from CSV files; save each sheet as one"));
    return decodeText(name, isDbase(bytes) ? dbaseAsCsv(name, bytes) : std::move(bytes), notes).text;
}

int findTable(IndexedModel& model, const std::string& name, const Place& place, std::vector<Message>& notes) {
    const auto indexOfTable = [&](const fs::path& wanted) {
        const auto found = std::ranges::find_if(model.files, [&](const ModelFile& file) {
            return file.role == ModelFile::Role::table && relativePath(file.name) == wanted;
        });
        return found == model.files.end() ? -1 : static_cast<int>(found - model.files.begin());
    };
    if (const int known = indexOfTable(relativePath(name)); known >= 0)
        return known;
    const fs::path spelt = relativePath(name);
    const fs::path relative = spelt.is_absolute() && !model.folder.empty()
                                  ? spelt.lexically_relative(fs::absolute(model.folder).lexically_normal())
                                  : spelt;
    std::error_code failure;
    const fs::path path = (model.folder / relative).lexically_normal();
    const bool isInside = staysInside(relative);
    if (isInside && !model.folder.empty() && fs::is_regular_file(path, failure)) {
        if (!staysInside(fs::canonical(path).lexically_relative(fs::canonical(model.folder))))
            fail(Code::fileAccess, place, Core::tr("the table “%1” is a link to a file outside the model’s folder"),
                 excerpt(name));
        model.files.push_back({ModelFile::Role::table, name, tableText(path, readBytes(path), notes), path});
        return static_cast<int>(model.files.size()) - 1;
    }
    // The user has named it, from wherever it lies.
    for (const fs::path& other : {relative, spelt.filename()})
        if (const int given = indexOfTable(other); given >= 0)
            return given;
    fail(Code::fileAccess, place,
         isInside ? Core::tr("the table “%1” is not there; put it in the model’s folder, or open it with the model")
                  : Core::tr("the table “%1” lies outside the model’s folder, or in a hidden one; move it, or open it "
                             "with the model"),
         excerpt(name));
}

} // namespace paretoscope::mathprog
