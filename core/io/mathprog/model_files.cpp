// Which of some files is the model, what belongs to it, and how it is written again.

#include "core/io/common/reading.h"
#include "core/io/common/writing.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/mathprog/tables.h"
#include "core/io/networks/table_header.h"
#include "core/model/failure.h"

#include <filesystem>

namespace paretoscope {
namespace {

using mathprog::Script;
using mathprog::Section;
using Role = ModelFile::Role;

std::filesystem::path withoutGz(const std::filesystem::path& name) {
    return folded(name.extension().string()) == ".gz" ? std::filesystem::path(name).replace_extension() : name;
}

std::string extensionOf(const std::string& name) {
    return folded(withoutGz(name).extension().string());
}

bool looksLikeData(std::string_view text) {
    constexpr std::size_t longestHead = 200'000;
    const Script script(text.substr(0, longestHead), Section::data);
    const mathprog::Tokens tokens = script.tokens();
    return (!tokens.empty() && script.dataKeyword == tokens.data() && tokens.size() > 1 &&
            (script.data.empty() || isOneOf(script.data[0][0].text, {"set", "param"}))) ||
           (!tokens.empty() && isOneOf(tokens[0].text, {"set", "param"}) &&
            std::ranges::count(tokens, ":=", &mathprog::Token::text) > 0);
}

Role roleOf(const TextFile& file) {
    const std::string extension = extensionOf(file.name);
    return isOneOf(extension, {".csv", ".tsv", ".dbf"})                 ? Role::table
           : extension == ".mod" || mathprog::looksLikeModel(file.text) ? Role::model
           : looksLikeData(file.text)                                   ? Role::data
           : extension == ".dat" && trimmed(file.text).empty()          ? Role::data
                                                                        : Role::table;
}

/// The file of the same name but for its extension, if there is one.
std::optional<ModelFile> fileBeside(const std::string& own, const char* extension, Role role, Reading& reading) {
    const std::filesystem::path path = withoutGz(own).replace_extension(extension);
    std::error_code failure;
    // A link might lead out of the folder.
    if (!reading.options.model.looksInFolder ||
        !std::filesystem::is_regular_file(std::filesystem::symlink_status(path, failure)))
        return std::nullopt;
    const TextFile file = decodeText(path, readBytes(path, reading.options.stop), reading.notes);
    if (roleOf(file) != role)
        return std::nullopt;
    reading.note({}, Core::tr("found beside it, and read with it: %1"), path.filename().string());
    return ModelFile{role, path.filename(), file.text, path};
}

void completeFromFolder(IndexedModel& model, Reading& reading) {
    std::vector<ModelFile>& files = model.files;
    if (files[0].role != Role::model) {
        const std::optional<ModelFile> own = fileBeside(files[0].path, ".mod", Role::model, reading);
        if (!own)
            fail(Code::badInput, {files[0].path},
                 Core::tr("these are data for a MathProg model; open them together with the model"));
        files.insert(files.begin(), *own);
    } else if (!model.hasDataFile() && !Script(files[0].text, Section::model).dataKeyword) {
        if (const std::optional<ModelFile> data = fileBeside(files[0].path, ".dat", Role::data, reading))
            files.insert(files.begin() + 1, *data);
    }
    if (!reading.options.model.looksInFolder)
        return;
    const std::filesystem::path folder = std::filesystem::path(files[0].path).parent_path();
    model.folder = folder.empty() ? "." : folder;
    // Tables of one name in two folders inside are two tables.
    for (ModelFile& file : files)
        if (const std::string inside = std::filesystem::proximate(file.path, model.folder);
            file.role == Role::table && !inside.starts_with(".."))
            file.name = inside;
}

/// Without the words that open and close it.
std::string statementsOf(const ModelFile& data) {
    const Script script(data.text, Section::data);
    std::string text = data.text.substr(0, script.endKeyword ? script.endKeyword->offset : std::string::npos);
    if (script.dataKeyword == script.tokens().data() && script.tokens().size() > 1)
        text.erase(script.dataKeyword->offset, script.tokens()[1].end() - script.dataKeyword->offset);
    return text + "\n";
}

} // namespace

bool isMathProgFile(const TextFile& bytes) {
    const std::string extension = extensionOf(bytes.name);
    std::vector<Message> notes;
    TextFile file;
    if (!isOneOf(extension, {".mod", ".dat"}) || failureOf([&] { file = decodeText(bytes.name, bytes.text, notes); }))
        return false;
    if (mathprog::looksLikeModel(file.text) || looksLikeData(file.text))
        return true;
    // Tables and linear programs have been saved under these names too.
    Reading trial({});
    return extension == ".mod" && !trimmed(file.text).empty() && !findHeader(file, {}) &&
           failureOf([&] { readLp(file, trial); }) && failureOf([&] { readMps(file, trial); });
}

void readModelFiles(std::vector<TextFile> files, Reading& reading) {
    IndexedModel model{.decimalMark = reading.options.decimalMark};
    for (TextFile& file : files) {
        file.text = mathprog::tableText(file.name, std::move(file.text), reading.notes);
        const Role role = roleOf(file);
        if (role == Role::model && std::ranges::count(model.files, role, &ModelFile::role) > 0)
            fail(Code::badInput, {file.name}, Core::tr("this is a second model; open one at a time"));
        model.files.push_back({role, withoutGz(file.name).filename(), std::move(file.text), file.name});
    }
    std::ranges::stable_sort(model.files, {}, &ModelFile::role);
    completeFromFolder(model, reading);
    const TextFile named{model.files[0].path, {}};
    Program program = programOfModel(std::move(model), reading.notes, reading.options.stop, reading.options.model);
    if (program.flaw && (!reading.options.model.keepsFlaw || program.flaw->code == Code::ambiguousNumber))
        throw Error(*program.flaw);
    reading.setProgram(named, std::move(program));
}

void readMathProg(const TextFile& file, Reading& reading) {
    readModelFiles({file}, reading);
}

/// The data go into the model's own file, since a .dat of that name may be the user's only copy of other data.
void writeMathProg(const Project& project, Writing& writing) {
    const IndexedModel& model = *std::get<Program>(project.problem).model;
    writing.text = model.files[0].text;
    if (model.hasDataFile()) {
        const Script script(model.files[0].text, Section::model);
        if (const mathprog::Token* last = script.dataKeyword ? script.dataKeyword : script.endKeyword)
            writing.text.erase(last->offset);
        writing.text += "\ndata;\n";
    }
    for (const ModelFile& file : model.files) {
        if (file.role == Role::data)
            writing.text += statementsOf(file);
        else if (file.role == Role::table)
            writing.tables.emplace_back(file.name, file.text);
    }
    writing.text += model.hasDataFile() ? "end;\n" : "";
}

} // namespace paretoscope
