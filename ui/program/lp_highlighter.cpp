#include "ui/program/lp_highlighter.h"

#include "core/io/programs/lp_slides.h"
#include "core/io/text/lp_tokens.h"
#include "ui/common/colours.h"

#include <QApplication>
#include <QPalette>

namespace paretoscope {

int utf16Length(std::string_view utf8) {
    int length = 0;
    for (const char letter : utf8) {
        const auto byte = static_cast<unsigned char>(letter);
        length += byte >= 0xf0 ? 2 : (byte & 0xc0) != 0x80 ? 1 : 0;
    }
    return length;
}

void LpHighlighter::highlightBlock(const QString& line) {
    constexpr int insideComment = 1;
    const Colours colours = Colours::of(QApplication::palette());
    const std::string opening = previousBlockState() == insideComment ? "/* " : "";
    const std::string source = opening + line.toStdString();
    const std::string plain = withPlainSymbols(source);
    const std::vector<LpToken> tokens = tokeniseLp(plain, true);
    const int headingLength = lpHeadingAt(tokens.data()).length;
    std::size_t counted = 0;
    int position = -static_cast<int>(opening.size());
    setCurrentBlockState(-1);
    for (int index = 0; index + 1 < std::ssize(tokens); ++index) {
        const LpToken& token = tokens[index];
        const std::size_t offset = token.text.data() - plain.data();
        const int start = position + utf16Length(std::string_view(source).substr(counted, offset - counted));
        position = start + utf16Length(std::string_view(source).substr(offset, token.text.size()));
        counted = offset + token.text.size();
        QTextCharFormat format;
        if (token.kind == LpToken::Kind::comment || token.text.starts_with("/*")) {
            format.setForeground(colours.faintInk);
            format.setFontItalic(true);
            if (token.text.starts_with("/*") && token.text.find("*/", 2) == std::string_view::npos) {
                setCurrentBlockState(insideComment);
                return setFormat(std::max(start, 0), static_cast<int>(line.size()), format);
            }
        } else if (index < headingLength || token.isRelation()) {
            format.setForeground(colours.efficient);
            format.setFontWeight(QFont::Bold);
        } else if (token.kind == LpToken::Kind::name && tokens[index + 1].kind == LpToken::Kind::colon) {
            format.setFontWeight(QFont::Bold);
        } else if (token.kind == LpToken::Kind::number) {
            format.setForeground(colours.number);
        } else {
            continue;
        }
        setFormat(std::max(start, 0), position - std::max(start, 0), format);
    }
}

} // namespace paretoscope
