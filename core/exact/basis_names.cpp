#include "core/exact/basis_names.h"

#include "core/model/message.h"
#include "core/model/names.h"

#include <algorithm>
#include <set>

namespace paretoscope {
namespace {

int variableCalled(const ExactBasis& basis, std::string name) {
    if (const std::size_t arrow = name.find("->"); arrow != std::string::npos)
        name.replace(arrow, 2, "→");
    for (const Course::Slacks slacks : {Course::Slacks::named, Course::Slacks::numbered, Course::Slacks::continued}) {
        const std::vector<std::string> known = courseNames(basis, slacks);
        if (const auto found = std::ranges::find(known, name); found != known.end())
            return static_cast<int>(found - known.begin());
    }
    fail(Code::badQuestion, {}, Core::tr("the first basis names %1, but there are only %2"), excerpt(name),
         listOf(courseNames(basis, Course::Slacks::numbered)));
}

} // namespace

std::vector<std::string> courseNames(const ExactBasis& basis, Course::Slacks slacks) {
    std::vector<std::string> names;
    names.reserve(basis.variables.size());
    std::set<std::string> taken;
    for (const ExactVariable& variable : basis.variables) {
        std::string name = variable.name;
        if (variable.isArtificial() || (variable.isSlack() && slacks == Course::Slacks::numbered))
            name = (variable.isSlack() ? "s" : "a") + std::to_string(variable.row + 1);
        else if (variable.isSlack() && slacks == Course::Slacks::continued)
            name = "x" + std::to_string(names.size() + 1);
        while (!taken.insert(name).second)
            name += "′";
        names.push_back(std::move(name));
    }
    return names;
}

void adoptBasis(ExactBasis& basis, const std::vector<std::string>& names) {
    std::set<int> wanted;
    for (const std::string& name : names)
        wanted.insert(variableCalled(basis, std::string(trimmed(name))));
    if (std::ssize(wanted) > basis.rowCount())
        fail(Code::badQuestion, {}, Core::tr("the first basis names %1 variables, but there are only %2 rows"),
             wanted.size(), basis.rowCount());
    for (const int variable : wanted) {
        if (basis.state().statuses[variable] == BasisStatus::basic)
            continue;
        const std::vector<Rational> column = basis.column(variable);
        // An equation's slack can only be 0, so it is the first to give way.
        const auto readiness = [&](int row) {
            const int basic = basis.state().basics[row];
            return column[row] == 0 || wanted.contains(basic)                     ? 0
                   : basis.variables[basic].statusAt(false) == BasisStatus::fixed ? 2
                                                                                  : 1;
        };
        int row = -1;
        for (int other = 0; other < basis.rowCount(); ++other)
            if (readiness(other) > (row < 0 ? 0 : readiness(row)))
                row = other;
        if (row < 0)
            fail(Code::badQuestion, {}, Core::tr("%1 is no basis: the column of %2 is a combination of the others"),
                 listOf(names), excerpt(basis.variables[variable].name));
        basis.load(basis.exchanged(basis.state(), variable, basis.state().basics[row], false));
    }
}

} // namespace paretoscope
