#include "core/io/text/text_file.h"

#include "core/model/limits.h"
#include "core/model/names.h"

#include <iconv.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <memory>
#include <system_error>

namespace paretoscope {
namespace {

using namespace std::string_view_literals;

[[noreturn]] void failToRead(const std::string& path) {
    fail(Code::fileAccess, {path}, Core::tr("cannot read the file: %1"), std::generic_category().message(errno));
}

[[noreturn]] void failTooLong(const std::string& path) {
    fail(Code::limit, {path}, Core::tr("the text is longer than the limit of 2 GiB"));
}

/// Reads to the end, keeping no more than `keep` bytes, and returns how many there were.
std::int64_t readAll(gzFile file, const std::string& path, std::string& bytes, std::int64_t keep,
                     const std::stop_token& stop) {
    std::vector<char> block(1 << 18);
    std::int64_t total = 0;
    for (int count = 0; (count = gzread(file, block.data(), block.size())) > 0;) {
        if (stop.stop_requested())
            fail(Code::stopped, {path}, Core::tr("reading was stopped"));
        if ((total += count) > limits::textBytes)
            failTooLong(path);
        if (total <= keep)
            bytes.append(block.data(), count);
    }
    int status = Z_OK;
    gzerror(file, &status);
    if (status == Z_ERRNO)
        failToRead(path);
    if (status != Z_OK)
        fail(Code::badInput, {path}, Core::tr("the gzip data is damaged or cut short; fetch or pack the file again"));
    return total;
}

/// Converts up to the first byte that is not valid in `encoding`, and says whether there was none.
bool convert(std::string_view bytes, const char* encoding, std::string& text) {
    text.clear();
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return false;
    std::array<char, 1 << 16> block{};
    char* in = const_cast<char*>(bytes.data());
    std::size_t inLeft = bytes.size();
    bool valid = true;
    while (valid && inLeft > 0) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        valid = iconv(converter, &in, &inLeft, &out, &outLeft) != static_cast<std::size_t>(-1) || errno == E2BIG;
        text.append(block.data(), out);
    }
    iconv_close(converter);
    return valid;
}

/// The encoding that the bytes declare or give away, with any mark taken off; null if they do neither.
const char* takeEncoding(std::string& bytes) {
    constexpr std::array marks{std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"}, std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                               std::pair{"\xFF\xFE"sv, "UTF-16LE"}, std::pair{"\xFE\xFF"sv, "UTF-16BE"},
                               std::pair{"\xEF\xBB\xBF"sv, "UTF-8"}};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            bytes.erase(0, mark.size());
            return encoding;
        }
    }
    // Digits and separators leave every other byte of UTF-16 zero.
    std::array<std::size_t, 2> zeros{};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 400);
    for (std::size_t at = 0; at < sample; ++at)
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > sample / 4 && std::min(zeros[0], zeros[1]) <= sample / 40)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return nullptr;
}

void unifyLineEnds(std::string& text) {
    if (text.find('\r') == std::string::npos)
        return;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        // \r\r\n is what a Windows program makes of \r\n in text mode.
        const std::string_view rest = std::string_view(text).substr(at);
        if (!rest.starts_with("\r\n") && !rest.starts_with("\r\r\n"))
            text[kept++] = text[at] == '\r' ? '\n' : text[at];
    }
    text.resize(kept);
}

int lineAtEndOf(std::string text) {
    unifyLineEnds(text);
    return static_cast<int>(std::ranges::count(text, '\n')) + 1;
}

} // namespace

std::string readBytes(const std::string& path, const std::stop_token& stop) {
    std::error_code notRegular;
    const std::uintmax_t size = std::filesystem::file_size(path, notRegular);
    if (!notRegular && size > limits::textBytes)
        failTooLong(path);
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rb"), gzclose);
    if (!file)
        failToRead(path);
    std::string bytes;
    bytes.reserve(notRegular ? 0 : size);
    // A small file that unpacks hugely is measured before any memory is spent on it.
    const std::int64_t trusted = notRegular ? limits::textBytes : std::max<std::int64_t>(size, 128 << 20);
    if (const std::int64_t total = readAll(file.get(), path, bytes, trusted, stop); total > trusted) {
        bytes.clear();
        bytes.reserve(total);
        gzrewind(file.get());
        readAll(file.get(), path, bytes, limits::textBytes, stop);
    }
    return bytes;
}

TextFile decodeText(std::string name, std::string bytes, std::vector<Message>& notes) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        fail(Code::unsupported, {name},
             Core::tr("this is an old or a locked workbook, or an archive; save it as .xlsx or CSV"));
    const char* declared = takeEncoding(bytes);
    std::string text;
    if (!declared && std::ranges::all_of(bytes, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
        text = std::move(bytes);
    } else if (!convert(bytes, declared ? declared : "UTF-8", text)) {
        const Place place{name, lineAtEndOf(text)};
        // Valid UTF-8 letters before the bad byte mean two encodings in one file, and no reading would be right.
        const bool mixed = std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
        if (declared || mixed || !convert(bytes, "WINDOWS-1252", text))
            fail(Code::badInput, place, Core::tr("the text is not valid %1 from here on; save the file as UTF-8"),
                 declared ? declared : "UTF-8");
        notes.push_back(makeMessage(
            Code::note, place,
            Core::tr("the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8")));
    }
    // Old tools end a file with Ctrl-Z or pad it with zeros, and joined files keep a second mark.
    text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
    while (text.starts_with("\uFEFF"))
        text.erase(0, "\uFEFF"sv.size());
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
        fail(Code::badInput, {name, lineAtEndOf(text.substr(0, zero))},
             Core::tr("this is not a text file: it holds a zero byte"));
    unifyLineEnds(text);
    return {std::move(name), composed(std::move(text))};
}

} // namespace paretoscope
