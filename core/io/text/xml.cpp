#include "core/io/text/xml.h"

#include "core/model/limits.h"

#include <algorithm>

namespace paretoscope {
namespace {

struct DepthCheck : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override {
        deepest = node;
        return depth() < limits::nesting;
    }
    pugi::xml_node deepest;
};

} // namespace

XmlFile::XmlFile(const TextFile& file) : file_(file) {
    const pugi::xml_parse_result result = document_.load_buffer(
        file.text.data(), file.text.size(),
        pugi::parse_default | pugi::parse_embed_pcdata | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory)
        throw std::bad_alloc();
    DepthCheck check;
    if (!document_.traverse(check))
        fail(Code::limit, {file.name, lineOf(check.deepest)}, Core::tr("the nesting is deeper than the limit of %1"),
             limits::nesting);
    if (!result)
        fail(Code::badInput, {file.name, lineAt(result.offset)}, Core::tr("the XML is broken or cut short: %1"),
             std::string_view(result.description()));
}

int XmlFile::lineAt(std::ptrdiff_t offset) {
    offset = std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(file_.text));
    const auto between = std::count(file_.text.begin() + std::min(offset, counted_),
                                    file_.text.begin() + std::max(offset, counted_), '\n');
    line_ += static_cast<int>(offset > counted_ ? between : -between);
    counted_ = offset;
    return line_;
}

std::string_view localName(const char* name) {
    const std::string_view whole = name;
    return whole.substr(whole.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node child) { return localName(child.name()) == name; });
}

} // namespace paretoscope
