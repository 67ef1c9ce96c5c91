#include "core/io/common/shape_column.h"
#include "core/io/formats.h"
#include "core/io/mathprog/tables.h"
#include "core/io/text/atomic_write.h"
#include "core/kinds/as_program.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>
#include <filesystem>

namespace paretoscope {

namespace {

/// Whether the question has an objective that the program does not declare.
bool hasOwnObjectives(const Project& project) {
    return std::ranges::any_of(project.request.question.objectives, [&](const std::string& spelling) {
        const std::optional<Objective> objective = findObjective(project.problem, spelling);
        return objective && objective->index < 0;
    });
}

/// A table is someone's source of data, perhaps for other models too, so one that is there already stays.
void writeTableOfModel(const std::string& modelPath, const std::string& name, const std::string& text,
                       Writing& writing) {
    const std::filesystem::path path =
        std::filesystem::path(modelPath).parent_path() / std::filesystem::path(name).filename();
    std::vector<Message> notes;
    std::error_code failure;
    // A project may give a table any name.
    if (!isOneOf(folded(path.extension().string()), {".csv", ".tsv"}) || name != path.filename()) {
        writing.warn(Core::tr("the table %1 is not written; copy it to the model’s folder"), excerpt(name));
    } else if (!std::filesystem::exists(std::filesystem::symlink_status(path, failure))) {
        writeAtomically(path, text);
        writing.warn(Core::tr("the table %1 was written beside it"), excerpt(name));
    } else if (mathprog::tableText(path, readBytes(path), notes) != text) {
        writing.warn(Core::tr("%1 beside it differs from the model’s table, and was left as it is"), excerpt(name));
    }
}

} // namespace

Writing writeAs(const std::string& name, const Project& project) {
    using Holds = Format::Holds;
    const Format* format = formatOfName(name);
    const auto* network = std::get_if<Network>(&project.problem);
    Writing writing{std::filesystem::path(folded(name)).extension().string()};
    const auto* program = std::get_if<Program>(&project.problem);
    const bool isIndexed = program && program->model;
    const auto fits = [&](const Format& known) {
        return known.write && (network || known.holds != Holds::networks) &&
               (isIndexed || known.holds != Holds::models);
    };
    if (!format || !fits(*format) || isOneOf(writing.extension, {".gz", ".co", ".dat"})) {
        std::vector<std::string> writable;
        for (const Format& known : formats())
            if (fits(known))
                writable.push_back("." + std::string(known.extensions.substr(0, known.extensions.find(' '))));
        fail(Code::badQuestion, {name},
             Core::tr("this problem cannot be written in that format; choose a name that ends in %1"),
             listOf(writable));
    }
    if (program && program->flaw && format->holds == Holds::programs)
        throw Error(*program->flaw);
    writing.loses({{isIndexed && format->holds == Holds::programs,
                    Core::tr("the model is written out term by term; only a .mod or a .pscope keeps its sets")}});
    if (network && format->holds == Holds::programs) {
        writing.warn(
            Core::tr("the question was written as a linear program; the network itself cannot be read back from it"));
        format->write({questionAsProgram(project.problem, project.request.question)}, writing);
    } else if (network && network->map && format->holds == Holds::networks) {
        Project withShapes = project;
        if (format->write != writeDimacs)
            addShapeColumn(std::get<Network>(withShapes.problem));
        format->write(withShapes, writing);
        writing.loses({{!network->map->towns.empty() || !network->map->coasts.empty() || !network->map->borders.empty(),
                        Core::tr("the map’s towns, coasts and borders are left out")},
                       {!creditOf(*network).empty(),
                        Core::tr("the data are © OpenStreetMap contributors; say so wherever you pass the file on")}});
    } else {
        format->write(project, writing);
    }
    const Question& asked = project.request.question;
    const bool losesEnds = format->holds == Holds::networks &&
                           (!asked.from.empty() || asked.undirected || asked.spare || !asked.avoid.empty());
    const bool asksForLess =
        !asked.limits.empty() || asked.gap || asked.points > 0 || asked.lexicographic || asked.bestOnly;
    if (format->holds != Holds::projects)
        writing.loses({{losesEnds || asksForLess || (!network && hasOwnObjectives(project)),
                        Core::tr("the question is left out; only a .pscope project keeps it")}});
    const auto isFormula = [](const Column& column) { return !column.formula.empty(); };
    if (network && format->holds == Holds::networks)
        writing.loses(
            {{!network->demands.empty() && writing.demandsText.empty(),
              Core::tr("the demands are left out; a .csv or a .pscope keeps them")},
             {std::ranges::any_of(network->columns, isFormula) || std::ranges::any_of(network->nodeColumns, isFormula),
              Core::tr("formulas are written as their values")}});
    if (format->holds != Holds::projects)
        writing.loses(
            {{!project.notebook.bookmarks.empty() || !project.notebook.baselines.empty(),
              Core::tr("bookmarks and baselines are left out; only a .pscope project keeps them")},
             {project.notebook.drawing.picture.has_value(), Core::tr("the picture behind the drawing is left out")}});
    return writing;
}

std::vector<Message> saveProject(const std::string& path, const Project& project) {
    Writing writing = writeAs(path, project);
    writeAtomically(path, writing.text);
    const auto writeBeside = [&](const char* ending, const std::string& text, Phrase whereItIs) {
        if (text.empty())
            return;
        const std::string other = path.substr(0, path.size() - writing.extension.size()) + ending + writing.extension;
        writeAtomically(other, text);
        writing.warn(whereItIs, excerpt(std::filesystem::path(other).filename().string()));
    };
    writeBeside("-nodes", writing.nodesText, Core::tr("the nodes are in %1; open the two files together"));
    writeBeside("-demands", writing.demandsText, Core::tr("the demands are in %1; open it together with the network"));
    if (std::error_code failure;
        writing.extension == ".mod" && !mathprog::Script(writing.text, mathprog::Section::model).dataKeyword &&
        std::filesystem::exists(std::filesystem::path(path).replace_extension(".dat"), failure))
        writing.warn(Core::tr("a .dat file of the same name lies beside it, and will be read with it"));
    for (const auto& [name, text] : writing.tables)
        writeTableOfModel(path, name, text, writing);
    return writing.warnings;
}

} // namespace paretoscope
