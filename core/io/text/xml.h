#pragma once

#include "core/io/text/text_file.h"

#include <pugixml.hpp>

namespace paretoscope {

/// An XML document that knows its lines. Entities of its own are not expanded, and nothing outside it is read.
class XmlFile {
public:
    /// Fails if it is broken, or nested beyond the limit.
    explicit XmlFile(const TextFile& file);

    pugi::xml_node root() const { return document_.document_element(); }
    /// Quick as long as elements are asked about in their order.
    int lineOf(pugi::xml_node element) { return lineAt(element.offset_debug()); }

private:
    int lineAt(std::ptrdiff_t offset);

    const TextFile& file_;
    pugi::xml_document document_;
    std::ptrdiff_t counted_ = 0;
    int line_ = 1;
};

/// Without any prefix of a namespace.
std::string_view localName(const char* name);
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);

} // namespace paretoscope
