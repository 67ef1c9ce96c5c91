#include "core/io/mathprog/mathprog.h"

#include "core/engines/simplex/linear_task.h"
#include "core/io/mathprog/parameters.h"
#include "core/io/mathprog/preparation.h"
#include "core/io/mathprog/remarks.h"
#include "core/io/mathprog/tables.h"
#include "core/model/failure.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/question/digest.h"

#include <cmath>
#include <set>

namespace paretoscope::mathprog {
namespace {

std::string_view familyOf(std::string_view name) {
    return name.substr(0, name.find('['));
}

/// GLPK puts quotes round München, though data need none here.
std::string withoutNeedlessQuotes(const std::string& name) {
    if (std::ranges::none_of(name, [](unsigned char c) { return c > 127; }))
        return name;
    std::string plain;
    Section section = Section::data;
    for (const Token& token : tokenise(name, section)) {
        const std::string inner = token.kind == Token::Kind::string ? token.unquoted() : std::string();
        const std::vector<Token> words = tokenise(inner, section);
        plain += words.size() == 1 && words[0].kind == Token::Kind::name && words[0].is(inner) ? inner : token.text;
    }
    return plain;
}

/// GLPK computes in floating point, so that 3 * 0.1 is not quite 0.3. Solvers do better on the decimal that is meant.
double meant(double computed) {
    return std::abs(computed) >= limits::coefficient ? std::copysign(infinity, computed)
           : computed == std::rint(computed)         ? computed + 0.0
                                                     : tidied(computed, std::abs(computed));
}

class ModelTranslation {
public:
    ModelTranslation(IndexedModel& model, std::vector<Message>& notes, TranslationLimits limits)
        : model_(model), notes_(notes), limits_(std::move(limits)), source_(model.files[0]),
          script_(source_.text, Section::model), outline_(outlineOf(script_)) {}

    Program run() {
        refuseStrays(script_, source_);
        add({}, 0);
        for (int file = 1; file < std::ssize(model_.files); ++file)
            if (model_.files[file].role == ModelFile::Role::data)
                add(preparedData(model_.files[file]), file);
        for (const Tokens statement : tableInputsOf(script_))
            addTable({statement, source_});
        texts_[0] = preparedModel(model_, script_);
        Translation translation = translate(texts_, limits_);
        if (translation.error)
            refuse(*translation.error);
        noteWhatIsLeftOut(translation);
        return finished(std::move(translation.program));
    }

private:
    struct TextOrigin {
        int file = 0;
        Tokens table{}; ///< the statement that reads it
    };

    void add(std::string text, int file, Tokens table = {}) {
        texts_.push_back(std::move(text));
        origins_.push_back({file, table});
    }

    [[noreturn]] void refuse(Remark error) const {
        const TextOrigin& origin = origins_[error.text];
        // A table's first line here says what it is for, and the number of its subscripts is the statement's choice.
        const bool blamesStatement =
            !origin.table.empty() && (error.line <= 1 || error.words.find(" must have ") != std::string::npos);
        if (blamesStatement)
            error = {0, origin.table[0].line, error.words};
        throw Error(messageOf(error, model_.files[blamesStatement ? 0 : origin.file]));
    }

    std::string evaluated(Tokens expression) {
        if (expression.size() == 1 && expression[0].kind == Token::Kind::string)
            return expression[0].unquoted();
        texts_[0] = preparedModel(model_, script_, expression);
        const Translation probe = translate(texts_, limits_);
        if (probe.error && (probe.error->words != "check failed" || probe.lastPrinted.empty()))
            refuse(*probe.error);
        return probe.lastPrinted;
    }

    void addTable(const TableInput& input) {
        for (const TableInput::Value& value : input.values)
            if (!outline_.contains(value.parameter))
                throw Error(messageOf({0, input.statement[0].line, value.parameter + " not defined"}, source_));
        const int file = findTable(model_, evaluated(input.fileName), placeOf(input.fileName[0], source_), notes_);
        for (std::string& section : dataOf(input, model_.files[file], outline_, model_.decimalMark, notes_))
            add(std::move(section), file, input.statement);
        tablesRead_.insert(file);
    }

    void noteWhatIsLeftOut(const Translation& translation) {
        if (const Tokens writer = firstWriterOf(script_); !writer.empty())
            notes_.push_back(makeMessage(Code::note, {source_.place(), writer[0].line},
                                         Core::tr("statements that write files are not carried out")));
        if (script_.dataKeyword && model_.hasDataFile())
            notes_.push_back(makeMessage(Code::warning, {source_.place(), script_.dataKeyword->line},
                                         Core::tr("the data file stands in the place of this data section")));
        for (int file = 1; file < std::ssize(model_.files); ++file)
            if (model_.files[file].role == ModelFile::Role::table && !tablesRead_.contains(file))
                notes_.push_back(makeMessage(Code::warning, {model_.files[file].place()},
                                             Core::tr("no statement of the model reads this table")));
        for (const Remark& warning : translation.warnings)
            if (warning.words.ends_with("text ignored"))
                notes_.push_back(makeMessage(Code::warning,
                                             {model_.files[origins_[warning.text].file].place(), warning.line},
                                             Core::tr("what follows “end;” is not read")));
        std::set<std::string_view> used;
        for (const Variable& variable : translation.program.variables)
            used.insert(familyOf(variable.name));
        for (const auto& [name, declared] : outline_)
            if (declared.kind == Declared::Kind::variable && !used.contains(name))
                notes_.push_back(
                    makeMessage(Code::note, {source_.place(), declared.statement[0].line},
                                Core::tr("the variable %1 is in no constraint or objective, and is left out"), name));
    }

    Declared declarationOf(const std::string& name) const {
        const auto found = outline_.find(familyOf(name));
        return found == outline_.end() ? Declared{.statement = script_.tokens().first(1)} : found->second;
    }

    /// GLPK cuts a name at 255 bytes, which may make two the same.
    static void nameApart(std::string& name, NameIndex& taken) {
        name = withoutNeedlessQuotes(name);
        if (const int count = taken.size(); taken.add(name) < count)
            name += std::to_string(count + 1);
    }

    Program finished(Program program) const {
        if (program.variables.empty())
            fail(Code::badInput, {source_.place()},
                 Core::tr("the model has no variable in any constraint or objective, so there is nothing to solve"));
        NameIndex variableNames;
        NameIndex rowNames;
        for (Variable& variable : program.variables) {
            variable = {std::move(variable.name), meant(variable.lower), meant(variable.upper), variable.integer};
            variable.span = spanOf(declarationOf(variable.name).statement);
            nameApart(variable.name, variableNames);
        }
        for (Row& row : std::exchange(program.rows, {})) {
            nameApart(row.name, rowNames);
            addRow(std::move(row), program);
        }
        if (program.objectives.empty()) {
            program.objectives.push_back({"nothing"});
            notes_.push_back(makeMessage(Code::note, {source_.place()},
                                         Core::tr("the model has no objective, so any solution will do")));
        }
        return program;
    }

    void addRow(Row row, Program& program) const {
        const Declared declared = declarationOf(row.name);
        const auto refuseRow = [&](Code code, Phrase phrase) {
            fail(code, {source_.place(), declared.statement[0].line}, phrase, excerpt(row.name), limits::objectives);
        };
        for (Term& term : row.terms)
            if (std::isinf(term.coefficient = meant(term.coefficient)))
                refuseRow(Code::limit, Core::tr("a coefficient of %1 reaches the limit of 1e20"));
        mergeTerms(row.terms);
        row.lower = meant(row.lower);
        row.upper = meant(row.upper);
        row.span = spanOf(declared.statement);
        if (!declared.isObjective())
            return program.rows.push_back(std::move(row));
        if (row.upper < infinity || std::isinf(row.lower))
            refuseRow(Code::badInput, Core::tr("the objective %1 must be a sum, without a relation"));
        if (program.objectives.size() == limits::objectives)
            refuseRow(Code::limit, Core::tr("with %1 there are more objectives than the limit of %2"));
        program.objectives.push_back({std::move(row.name),
                                      declared.kind == Declared::Kind::maximised ? Sense::maximise : Sense::minimise,
                                      std::move(row.terms), 0.0 - row.lower, row.span});
    }

    IndexedModel& model_;
    std::vector<Message>& notes_;
    const TranslationLimits limits_;
    const ModelFile source_; ///< a copy, since the model gains files
    const Script script_;
    const Outline outline_;
    std::vector<std::string> texts_;
    std::vector<TextOrigin> origins_;
    std::set<int> tablesRead_;
};

} // namespace
} // namespace paretoscope::mathprog

namespace paretoscope {

Program untranslated(IndexedModel model, Message flaw) {
    return {{}, {}, {}, {}, std::move(flaw), 0, std::make_shared<const IndexedModel>(std::move(model))};
}

IndexedModel revisedModel(IndexedModel present, const IndexedModel& read) {
    present.folder = read.folder;
    for (const ModelFile& file : read.files) {
        const auto own = std::ranges::find_if(present.files, [&](const ModelFile& other) {
            return other.role == file.role && (file.role == ModelFile::Role::model || other.name == file.name);
        });
        if (own == present.files.end())
            present.files.push_back(file);
        else if (own->digest != file.digest)
            *own = file;
    }
    return present;
}

Program programOfModel(IndexedModel model, std::vector<Message>& notes, const std::stop_token& stop,
                       const ModelOptions& options) {
    const auto noteDigests = [&] {
        for (ModelFile& file : model.files) {
            Digest digest;
            if (file.digest.empty() && !file.path.empty()) {
                digest.add(file.text);
                file.digest = std::to_string(digest.value());
            }
        }
    };
    noteDigests();
    for (const auto& [name, value] : options.parameters)
        mathprog::setScalar(model, name, value);
    Program program;
    std::optional<Message> flaw = failureOf([&] {
        program = mathprog::ModelTranslation(model, notes, {stop, options.timeLimit, options.memoryLimit}).run();
    });
    noteDigests(); // of the tables that it has found
    if (flaw && flaw->place.file.empty())
        flaw->place.file = model.files[0].place();
    if (flaw && flaw->code == Code::stopped)
        throw Error(*flaw);
    if (flaw)
        return untranslated(std::move(model), *flaw);
    program.model = std::make_shared<const IndexedModel>(std::move(model));
    return program;
}

} // namespace paretoscope
