#include "core/io/common/reading.h"

#include "core/model/limits.h"

#include <algorithm>

namespace paretoscope {
namespace {

[[noreturn]] void failToCombine(const TextFile& file) {
    fail(Code::badInput, {file.name},
         Core::tr("a linear program or a project cannot be combined with other files; open it alone"));
}

} // namespace

Network& Reading::beginNetworkFile(const TextFile& file) {
    if (whole_)
        failToCombine(file);
    network_.files.push_back(file.name);
    return network_;
}

int Reading::node(std::string_view id) {
    const int index = nodeIds_.add(id);
    if (index == limits::nodes)
        fail(Code::limit, {network_.files.back()}, Core::tr("more nodes than the limit of %1"), limits::nodes);
    if (index == network_.nodeCount())
        network_.nodes.push_back({std::string(id)});
    return index;
}

int Reading::addArc(int tail, int head, int line) {
    if (network_.arcCount() == limits::arcsOrNonZeros)
        fail(Code::limit, {network_.files.back(), line}, Core::tr("more arcs than the limit of %1"),
             limits::arcsOrNonZeros);
    network_.arcs.push_back({tail, head, false, static_cast<int>(network_.files.size()) - 1, line});
    return network_.arcCount() - 1;
}

int Reading::column(const std::string& name, const std::string& unit) {
    if (const int known = network_.findColumn(name); known >= 0) {
        const std::string& knownUnit = network_.columns[known].unit;
        if (!unit.empty() && !knownUnit.empty() && unit != knownUnit)
            fail(Code::badInput, {network_.files.back()}, Core::tr("%1 is in %2 here but in %3 in an earlier file"),
                 excerpt(name), excerpt(unit), excerpt(knownUnit));
        return known;
    }
    if (std::ssize(network_.columns) == limits::attributes)
        fail(Code::limit, {network_.files.back()}, Core::tr("more attributes than the limit of %1"),
             limits::attributes);
    network_.columns.emplace_back(name, unit);
    return static_cast<int>(network_.columns.size()) - 1;
}

void Reading::setProgram(const TextFile& file, Program program) {
    if (whole_ || !network_.files.empty())
        failToCombine(file);
    if (program.objectives.size() > limits::objectives)
        fail(Code::limit, {file.name}, Core::tr("more objectives than the limit of %1"), limits::objectives);
    std::int64_t nonZeros = 0;
    for (const Row& row : program.rows)
        nonZeros += std::ssize(row.terms);
    if (nonZeros > limits::arcsOrNonZeros)
        fail(Code::limit, {file.name}, Core::tr("more non-zeros than the limit of %1"), limits::arcsOrNonZeros);
    if (program.objectives.empty())
        fail(Code::badInput, {file.name}, Core::tr("the program has no objective"));
    whole_ = LoadedProblem{{std::move(program)}};
}

void Reading::setProject(const TextFile& file, Project project) {
    if (whole_ || !network_.files.empty())
        failToCombine(file);
    whole_ = LoadedProblem{std::move(project), {}, true};
}

LoadedProblem Reading::finish() {
    if (whole_) {
        if (const auto* network = std::get_if<Network>(&whole_->problem))
            warnOfUnusedFlags(*network, notes);
        whole_->notes = std::move(notes);
        return std::move(*whole_);
    }
    if (network_.arcs.empty())
        fail(Code::badInput, {network_.files.empty() ? "" : network_.files.back()},
             Core::tr("there are no arcs; open a file of nodes together with its file of arcs"));
    if (network_.files.size() > 1) {
        // Often the sign of a name that two files spell differently.
        std::vector<bool> touched(network_.nodes.size());
        for (const Arc& arc : network_.arcs)
            touched[arc.tail] = touched[arc.head] = true;
        std::vector<std::string> loose;
        for (int index = 0; index < network_.nodeCount(); ++index)
            if (!touched[index])
                loose.push_back(network_.nodes[index].name());
        if (!loose.empty())
            note({}, Core::tr("no arc touches these nodes: %1"), listOf(loose, 6));
    }
    unusedNodeData.report(network_, notes);
    warnOfUnusedFlags(network_, notes);
    return {{std::move(network_)}, std::move(notes)};
}

} // namespace paretoscope
