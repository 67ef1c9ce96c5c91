#include "core/io/networks/graph_builder.h"
#include "core/io/text/line_reader.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"

#include <pugixml.hpp>

#include <algorithm>
#include <functional>

namespace paretoscope {
namespace {

/// Spells the named letters of Latin-1 by their numbers, which is all that XML knows.
void numberLetters(std::string& text) {
    std::vector<std::string_view> names;
    splitAtBlanks(
        "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH "
        "Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
        "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
        "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml",
        names);
    std::string spelt;
    for (std::size_t at = 0; at < text.size(); ++at) {
        spelt += text[at];
        if (text[at] != '&')
            continue;
        const std::string_view ahead = std::string_view(text).substr(at + 1, 7);
        if (const auto name = std::ranges::find(names, ahead.substr(0, ahead.find(';'))); name != names.end()) {
            spelt += '#' + std::to_string(0xC0 + (name - names.begin()));
            at += name->size();
        }
    }
    text = spelt;
}

/// GML's strings hold HTML's entities, such as &amp; and &#252;.
std::string withoutEntities(std::string_view text) {
    if (text.find('&') == std::string_view::npos)
        return std::string(text);
    std::string element = "<a>";
    for (const char c : text)
        element += c == '<' ? std::string("&lt;") : std::string(1, c);
    numberLetters(element);
    pugi::xml_document document;
    return document.load_string((element + "</a>").c_str()) ? document.first_child().text().get() : std::string(text);
}

class GmlReader {
public:
    GmlReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), rest_(file.text), builder_(file, reading) {}

    void read() {
        int graphs = 0;
        readList(0, [&](std::string_view key, const Token& value) {
            if (!value.opens() || !sameName(key, "graph"))
                return skip(value, 1);
            if (++graphs == 2)
                reading_.note({file_.name, line_}, Core::tr("only the first graph of the file was read"));
            graphs == 1 ? readGraph() : skip(value, 1);
        });
        if (graphs == 0)
            fail(Code::badInput, {file_.name, 1},
                 Core::tr("this is not GML: it needs a “graph [” with nodes and edges in it"));
        builder_.finish(directed_);
    }

private:
    struct Token {
        std::string_view text;
        bool quoted = false;

        bool opens() const { return !quoted && text == "["; }
        bool ends() const { return !quoted && (text.empty() || text == "]"); }
    };

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        line_ += static_cast<int>(std::ranges::count(taken, '\n'));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    Token next() {
        while (take(rest_.find_first_not_of(" \t\n\f\v")), rest_.starts_with('#'))
            take(rest_.find('\n'));
        if (!rest_.starts_with('"'))
            return {take(std::max<std::size_t>(rest_.find_first_of(" \t\n\f\v[]\""), 1))};
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            fail(Code::badInput, {file_.name, line_}, Core::tr("this text has no closing quote"));
        return {take(close + 1).substr(1, close - 1), true};
    }

    void readList(int depth, const std::function<void(std::string_view key, const Token& value)>& visit) {
        const Place opened{file_.name, line_};
        if (depth > limits::nesting)
            fail(Code::limit, opened, Core::tr("the nesting is deeper than the limit of %1"), limits::nesting);
        Token key = next();
        for (; !key.ends(); key = next()) {
            const Token value = key.quoted || key.opens() ? Token() : next();
            if (value.ends())
                fail(Code::badInput, {file_.name, line_}, Core::tr("expected a name and its value, but found “%1”"),
                     excerpt(key.text));
            visit(key.text, value);
        }
        if (key.text.empty() != (depth == 0))
            fail(Code::badInput, depth == 0 ? Place{file_.name, line_} : opened,
                 depth == 0 ? Core::tr("this ] closes nothing")
                            : Core::tr("this [ is never closed; is the file cut short?"));
    }

    void skip(const Token& value, int depth) {
        if (value.opens())
            readList(depth, [=, this](std::string_view, const Token& inner) { skip(inner, depth + 1); });
    }

    bool directionIn(const Token& value) const {
        const std::optional<bool> flag = flagIn(value.text);
        if (!flag)
            fail(Code::badInput, {file_.name, line_}, Core::tr("“directed” should be 1 or 0, not “%1”"),
                 excerpt(value.text));
        return *flag;
    }

    void readGraph() {
        readList(1, [this](std::string_view key, const Token& value) {
            if (value.opens() && isOneOf(key, {"node", "edge"}))
                return readItem(sameName(key, "node"));
            directed_ = sameName(key, "directed") ? directionIn(value) : directed_;
            builder_.addAttribute(key, value.text);
            skip(value, 2);
        });
    }

    void readItem(bool isNode) {
        const int line = line_;
        GraphBuilder::Attributes attributes;
        std::array<std::string, 2> ends;
        std::optional<bool> directed;
        const auto readPlace = [&](std::string_view key, const Token& value) {
            if (isNode && (key == "x" || key == "y"))
                attributes.emplace_back(key == "x" ? "x" : "-y", value.text);
            skip(value, 4);
        };
        readList(2, [&](std::string_view key, const Token& value) {
            if (value.opens())
                key == "graphics" ? readList(3, readPlace) : skip(value, 3);
            else if (isNode ? key == "id" : key == "source" || key == "target")
                ends[key == "target" ? 1 : 0] = withoutEntities(value.text);
            else if (!isNode && key == "directed")
                directed = meansNotANumber(value.text) || value.text.empty() ? std::nullopt
                                                                             : std::optional(directionIn(value));
            else if (!attributes.empty() && attributes.back().first == key) // a list is no number
                attributes.back().second += "; " + withoutEntities(value.text);
            else
                attributes.emplace_back(key, withoutEntities(value.text));
        });
        isNode ? builder_.addNode(ends[0], attributes, line)
               : builder_.addEdge(ends[0], ends[1], directed, attributes, line);
    }

    const TextFile& file_;
    Reading& reading_;
    std::string_view rest_;
    GraphBuilder builder_;
    int line_ = 1;
    bool directed_ = false;
};

} // namespace

void readGml(const TextFile& file, Reading& reading) {
    GmlReader(file, reading).read();
}

} // namespace paretoscope
