#include "core/io/mathprog/outline.h"

#include "core/model/names.h"

namespace paretoscope::mathprog {

Outline outlineOf(const Script& script) {
    using Role = Declared::Kind;
    Outline outline;
    for (const Tokens statement : script.model) {
        const std::string_view first = statement[0].text;
        if (isOneOf(first, {"table", "solve", "check", "display", "printf"}))
            continue;
        Declared declared{first == "set"        ? Role::set
                          : first == "param"    ? Role::parameter
                          : first == "var"      ? Role::variable
                          : first == "minimize" ? Role::minimised
                          : first == "maximize" ? Role::maximised
                                                : Role::constraint,
                          statement};
        const bool hasTwoKeywords =
            isOneOf(first, {"subject", "subj"}) && statement.size() > 1 && statement[1].is("to");
        std::size_t at = hasTwoKeywords ? 2 : declared.kind != Role::constraint || first == "s.t." ? 1 : 0;
        if (at >= statement.size() || statement[at].kind != Token::Kind::name)
            continue;
        const std::string_view name = statement[at++].text;
        if (at < statement.size() && statement[at].kind == Token::Kind::string)
            ++at;
        if (at < statement.size() && statement[at].is("{")) {
            const std::size_t close = closingBracket(statement, at);
            declared.domain = statement.subspan(at + 1, close - at - 1);
            at = std::min(close + 1, statement.size());
        }
        declared.attributes = statement.subspan(at);
        outline.emplace(name, declared);
    }
    return outline;
}

std::vector<Subscript> subscriptsOf(const Declared& declared) {
    std::vector<Subscript> subscripts;
    for (const Tokens block : splitAtCommas(declared.domain.first(findOutsideBrackets(declared.domain, ":")))) {
        const std::size_t in = findOutsideBrackets(block, "in");
        const Tokens set = in < block.size() ? block.subspan(in + 1) : block;
        const bool isNamed = !set.empty() && set[0].kind == Token::Kind::name &&
                             (set.size() == 1 || (set[1].is("[") && closingBracket(set, 1) + 1 == set.size()));
        if (in < block.size() && in > 2) {
            for (const Tokens dummy : splitAtCommas(block.subspan(1, in - 2)))
                subscripts.push_back({std::string(dummy.size() == 1 ? dummy[0].text : "")});
        } else {
            subscripts.push_back({std::string(in == 1 && block.size() > 1 ? block[0].text : ""),
                                  std::string(isNamed ? set[0].text : "")});
        }
    }
    return subscripts;
}

} // namespace paretoscope::mathprog
