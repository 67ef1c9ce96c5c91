#include "core/io/common/reading.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/programs/lp.h"
#include "core/io/projects/project_fields.h"
#include "core/io/projects/project_file.h"
#include "core/model/matching.h"
#include "core/question/declarations.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace paretoscope {
namespace {

/// Version 1 knew no markup, so what would now be taken for some was meant as it stands.
void keepLabelsPlain(Notebook& notebook) {
    FigureSettings& figure = notebook.figure;
    if (hasMarkup(figure.title) || hasMarkup(figure.xLabel) || hasMarkup(figure.yLabel) ||
        std::ranges::any_of(notebook.bookmarks, hasMarkup, &Bookmark::name) ||
        std::ranges::any_of(notebook.baselines, hasMarkup, &Baseline::name))
        figure.labelStyle = LabelStyle::plain;
}

class ProjectReader : ProjectFields {
public:
    ProjectReader(const TextFile& file, Reading& reading) : ProjectFields(file), reading_(reading) {}

    Project read() {
        const JsonValue root = parseJson(file_);
        if (root.type != Type::object || text(root, "format") != "paretoscope-project")
            complain(root, Core::tr("this is not a Paretoscope project"));
        // Before anything else, since whatever else is strange in a newer file follows from this.
        const JsonValue& version = required(root, "version");
        if (number(version).toDouble() > projectFileVersion)
            fail(Code::unsupported, {file_.name},
                 Core::tr("this project was saved by a newer Paretoscope, in format version %1; this one reads up to "
                          "version %2, so update it"),
                 excerpt(version.text), projectFileVersion);
        allow(root, {"format", "version", "title", "description", "question", "notebook", "source",
                     root.find("network") ? "network" : "program"});
        Project project{{}, {}, text(root, "title"), text(root, "description")};
        if (const JsonValue* question = root.find("question"))
            project.request = readRequest(*question);
        if (const JsonValue* notebook = root.find("notebook"))
            project.notebook = readProjectNotebook(file_, *notebook);
        if (number(version).toDouble() < 2)
            keepLabelsPlain(project.notebook);
        if (const JsonValue* source = root.find("source"))
            project.source = readSource(*source);
        if (const JsonValue* network = root.find("network"))
            project.problem = readProjectNetwork(file_, *network);
        else
            project.problem = readProgram(required(root, "program"));
        return project;
    }

    Request readRequest(const JsonValue& json) const {
        const auto members = savedMembers();
        std::vector<std::string_view> keys(members.size());
        std::ranges::transform(members, keys.begin(),
                               [](const auto& member) -> std::string_view { return member.first; });
        allow(json, keys);
        Request request;
        for (const auto& [key, fields] : members) {
            if (fields.front()->object.empty()) {
                readFields(json, fields, request);
            } else if (const JsonValue* inner = json.find(key)) {
                keys.resize(fields.size());
                std::ranges::transform(fields, keys.begin(), &FieldSpec::key);
                allow(*inner, keys);
                readFields(*inner, fields, request);
            }
        }
        return request;
    }

private:
    DecimalMark decimalMarkIn(const JsonValue& json) const {
        constexpr std::array<std::string_view, 3> marks{"detect", "point", "comma"};
        return static_cast<DecimalMark>(choice(json, "decimal", marks));
    }

    Source readSource(const JsonValue& json) const {
        const auto columnsIn = [this](const JsonValue& object) {
            std::map<std::string, std::string> columns;
            if (const JsonValue* pairs = object.find("columns"))
                for (const JsonValue& pair : ofType(*pairs, Type::object).children)
                    columns[pair.key] = ofType(pair, Type::string).text;
            return columns;
        };
        allow(json, {"files", "demands", "digest", "decimal", "no_headings", "matrix", "columns", "sheets", "one_way"});
        Source source{texts(json, "files"),
                      text(json, "demands"),
                      text(json, "digest"),
                      decimalMarkIn(json),
                      {columnsIn(json), !flag(json, "no_headings"), flag(json, "matrix")},
                      flag(json, "one_way")};
        for (const JsonValue& sheet : items(json, "sheets")) {
            allow(sheet, {"name", "holds", "columns"});
            source.layout.sheets[text(sheet, "name")] = {
                static_cast<SheetChoice::Role>(choice(sheet, "holds", SheetChoice::roleNames)), columnsIn(sheet)};
        }
        return source;
    }

    SavedValue valueOf(const JsonValue& object, const FieldSpec& field) const {
        const JsonValue& value = *object.find(field.key);
        switch (field.type) {
        case FieldSpec::Type::toggle:
            return flag(object, field.key);
        case FieldSpec::Type::text:
            return text(object, field.key);
        case FieldSpec::Type::texts:
            return texts(object, field.key);
        case FieldSpec::Type::number:
            return std::ranges::count(field.words, value.text) > 0 ? SavedValue(value.text) : number(value);
        case FieldSpec::Type::choice:
            return field.words[choice(object, field.key,
                                      std::vector<std::string_view>(field.words.begin(), field.words.end()))];
        case FieldSpec::Type::count:
            if (const double count = number(value).toDouble();
                count < 0 || count > field.most || count != std::floor(count))
                complain(object, Core::tr("“%1” should be a whole number from 0 to %2"), field.key, field.most);
            return number(value);
        }
        unreachable();
    }

    void readFields(const JsonValue& object, const std::vector<const FieldSpec*>& fields, Request& request) const {
        for (const FieldSpec* field : fields)
            if (object.find(field->key))
                field->set(request, valueOf(object, *field));
    }

    std::string linesIn(const JsonValue& json) const {
        const std::span<const JsonValue> lines = items(json, "text");
        std::string whole;
        for (const JsonValue& line : lines)
            whole += (&line == lines.data() ? "" : "\n") + ofType(line, Type::string).text;
        return whole;
    }

    Program readProgram(const JsonValue& json) const {
        const ReadOptions& options = reading_.options;
        if (!json.find("mathprog")) {
            allow(json, {"text"});
            return programOfText(linesIn(json), reading_.notes, options.stop);
        }
        allow(json, {"mathprog", "decimal"});
        IndexedModel model{.decimalMark =
                               options.decimalMark == DecimalMark::detect ? decimalMarkIn(json) : options.decimalMark};
        for (const JsonValue& file : items(json, "mathprog")) {
            allow(file, {"holds", "name", "digest", "text"});
            const auto role = static_cast<ModelFile::Role>(choice(file, "holds", ModelFile::roleNames));
            if ((role == ModelFile::Role::model) != model.files.empty())
                complain(file, Core::tr("the first file, and no other, should hold the model"));
            model.files.push_back({role, text(file, "name"), linesIn(file), {}, text(file, "digest")});
        }
        if (model.files.empty())
            complain(json, Core::tr("the first file, and no other, should hold the model"));
        if (options.model.looksInFolder)
            model.folder = std::filesystem::absolute(file_.name).parent_path();
        return programOfModel(std::move(model), reading_.notes, options.stop, options.model);
    }

    Reading& reading_;
};

} // namespace

Request readRequest(const TextFile& file, const JsonValue& json) {
    Reading nothingElse({});
    return ProjectReader(file, nothingElse).readRequest(json);
}

void readProject(const TextFile& file, Reading& reading) {
    reading.setProject(file, ProjectReader(file, reading).read());
}

} // namespace paretoscope
