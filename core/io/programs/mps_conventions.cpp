#include "core/io/programs/mps_conventions.h"

#include "core/io/text/line_reader.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {

void MpsConventions::readComment(std::string_view line) {
    std::vector<std::string_view> words;
    splitAtBlanks(trimmed(line).substr(1), words);
    if (words.empty())
        return;
    // PuLP gives the sense only in a comment.
    maximisesByComment_ = maximisesByComment_ || sameName(words[0], "SENSE:Maximize");
    namesProblem_ = namesProblem_ || sameName(words[0], "Problem:");
    if (namesProblem_ && words.size() == 3 && sameName(words[0], "Format:") && isOneOf(words[1], {"Free", "Fixed"}) &&
        sameName(words[2], "MPS"))
        writer_ = Writer::glpk;
    if (words.size() > 1 && sameName(words[0], "<meta")) {
        if (folded(words[1]).starts_with("creator='lp_solve"))
            writer_ = Writer::lpSolve;
        wasMaximised_ = wasMaximised_ || sameName(words[1], "origsense='MAX'>");
    }
}

Sense MpsConventions::sense(std::optional<Sense> stated) const {
    return stated.value_or(maximisesByComment_ ? Sense::maximise : Sense::minimise);
}

double MpsConventions::constant(double rightHandSide, Sense sense) const {
    // lp_solve writes the constant of the objective that it minimises, even under OBJSENSE MAX.
    const bool keepsSign = writer_ == Writer::glpk || (writer_ == Writer::lpSolve && sense == Sense::minimise);
    return (keepsSign ? rightHandSide : -rightHandSide) + 0.0;
}

void MpsConventions::explain(const Program& program, std::optional<Sense> stated, const Place& place,
                             std::vector<Message>& notes) const {
    const auto say = [&](Code code, Phrase phrase, const auto&... arguments) {
        notes.push_back(makeMessage(code, place, phrase, arguments...));
    };
    if (writer_ == Writer::glpk && !stated)
        say(Code::note, Core::tr("GLPK does not write whether to minimise or maximise; the objective is minimised"));
    if (writer_ == Writer::lpSolve && wasMaximised_ && !stated)
        say(Code::warning, Core::tr("lp_solve wrote this maximum as a minimum, so the objective has the other sign"));
    const auto objective = std::ranges::find_if(program.objectives, &LinearObjective::constant);
    if (objective == program.objectives.end())
        return;
    if (writer_ == Writer::other)
        say(Code::note,
            Core::tr("the constant of %1 is read as %2, minus its right-hand side; GLPK and lp_solve would take the "
                     "other sign"),
            excerpt(objective->name), objective->constant);
    else
        say(Code::note, Core::tr("the constant of %1 is read as %2, since %3 wrote this file"),
            excerpt(objective->name), objective->constant, writer_ == Writer::glpk ? "GLPK" : "lp_solve");
}

} // namespace paretoscope
