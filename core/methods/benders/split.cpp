#include "core/methods/benders/split.h"

#include "core/model/names.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace paretoscope {
namespace {

/// By what their names have before the first digit or bracket, or up to the first underscore.
std::map<std::string, std::vector<int>> familiesIn(const Program& program) {
    std::map<std::string, std::vector<int>> families;
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        const std::string& name = program.variables[variable].name;
        const std::size_t end = name.find_first_of("0123456789[(_");
        families[name.substr(0, end < name.size() && name[end] == '_' ? end + 1 : end)].push_back(variable);
    }
    return families;
}

} // namespace

Split::Split(const Program& program, const std::vector<bool>& isMaster)
    : blockOfVariable(program.variables.size(), master) {
    boost::disjoint_sets_with_storage<> joined(program.variables.size());
    for (const Row& row : program.rows) {
        int first = master;
        for (const Term& term : row.terms) {
            if (!isMaster[term.variable]) {
                first = first == master ? term.variable : first;
                joined.union_set(first, term.variable);
            }
        }
        blockOfRow.push_back(first);
    }
    std::map<std::size_t, int> numbers;
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        if (isMaster[variable])
            masterVariables.push_back(variable);
        else
            blockOfVariable[variable] = numbers.try_emplace(joined.find_set(variable), numbers.size()).first->second;
    }
    blockCount = static_cast<int>(numbers.size());
    for (int& block : blockOfRow)
        block = block == master ? master : blockOfVariable[block];
}

std::vector<std::string> patternsFor(const Program& program, const std::vector<bool>& chosen) {
    std::vector<std::string> patterns;
    for (const auto& [stem, members] : familiesIn(program)) {
        bool whole = members.size() > 1 && std::ranges::all_of(members, [&](int member) { return chosen[member]; });
        for (int other = 0; whole && other < program.variableCount(); ++other)
            whole = chosen[other] || !program.variables[other].name.starts_with(stem);
        if (whole)
            patterns.push_back(stem + "*");
        for (const int member : members)
            if (!whole && chosen[member])
                patterns.push_back(program.variables[member].name);
    }
    return patterns;
}

std::vector<bool> suggestedMaster(const Program& program) {
    const std::size_t count = program.variables.size();
    const auto only = [count](std::span<const int> variables) {
        std::vector<bool> chosen(count);
        for (const int variable : variables)
            chosen[variable] = true;
        return chosen;
    };
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> integers;
    std::ranges::copy_if(order, std::back_inserter(integers),
                         [&](int variable) { return program.variables[variable].integer; });
    if (!integers.empty() && integers.size() < count)
        return only(integers);

    std::vector<std::vector<bool>> candidates;
    constexpr std::size_t mostFamilies = 20;
    if (const auto families = familiesIn(program); families.size() > 1 && families.size() <= mostFamilies) {
        for (const auto& [stem, members] : families) {
            if (isOneOf(stem, {"y", "y_"}))
                return only(members); // the letter that the literature uses
            if (2 * members.size() <= count)
                candidates.push_back(only(members));
        }
    }
    std::vector<int> entries(count);
    for (const Row& row : program.rows)
        for (const Term& term : row.terms)
            ++entries[term.variable];
    std::ranges::stable_sort(order, std::greater(), [&](int variable) { return entries[variable]; });
    candidates.push_back(only(std::span(order).first((count + 3) / 4)));
    return *std::ranges::max_element(
        candidates, {}, [&](const std::vector<bool>& chosen) { return Split(program, chosen).blockCount; });
}

} // namespace paretoscope
