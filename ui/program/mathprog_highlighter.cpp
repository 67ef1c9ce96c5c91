#include "ui/program/mathprog_highlighter.h"

#include "core/io/mathprog/tokens.h"
#include "core/model/names.h"
#include "ui/common/colours.h"
#include "ui/program/lp_highlighter.h"

#include <QApplication>
#include <QPalette>

namespace paretoscope {

void MathProgHighlighter::highlightBlock(const QString& line) {
    using mathprog::Section;
    using Kind = mathprog::Token::Kind;
    constexpr int inComment = 1;
    constexpr int inData = 2;
    if (role_ == ModelFile::Role::table)
        return;
    const Colours colours = Colours::of(QApplication::palette());
    const int before = std::max(previousBlockState(), 0);
    Section section = role_ == ModelFile::Role::data || (before & inData) != 0 ? Section::data : Section::model;
    const std::string opening = (before & inComment) != 0 ? "/* " : "";
    const std::string source = opening + line.toStdString();
    const bool startsInData = section == Section::data;
    int position = -static_cast<int>(opening.size());
    int counted = 0;
    bool endsInComment = false;
    bool isDeclared = false;
    for (const mathprog::Token& token : mathprog::tokenise(source, section)) {
        const int start = position + utf16Length(std::string_view(source).substr(counted, token.offset - counted));
        position = start + utf16Length(token.text);
        counted = token.end();
        endsInComment = token.kind == Kind::stray && token.text.starts_with("/*");
        QTextCharFormat format;
        if (token.kind == Kind::comment || endsInComment) {
            format.setForeground(colours.faintInk);
            format.setFontItalic(true);
        } else if (startsInData ? isOneOf(token.text, {"data", "set", "param", "default", "end"})
                                : mathprog::isKeyword(token.text)) {
            format.setForeground(colours.efficient);
            format.setFontWeight(QFont::Bold);
        } else if (token.kind == Kind::number || token.kind == Kind::string) {
            format.setForeground(colours.number);
        } else if (isDeclared && token.kind == Kind::name) {
            format.setFontWeight(QFont::Bold);
        }
        isDeclared = isOneOf(token.text, {"set", "param", "var", "minimize", "maximize", "s.t.", "to"});
        setFormat(std::max(start, 0), position - std::max(start, 0), format);
    }
    setCurrentBlockState((endsInComment ? inComment : 0) | (section == Section::data ? inData : 0));
}

} // namespace paretoscope
