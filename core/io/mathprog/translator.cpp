#include "core/io/mathprog/translator.h"

#include "core/frontier/machine_memory.h"
#include "core/io/mathprog/confinement.h"

#include <glpk.h>

#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdio>
#include <cstring>

namespace paretoscope::mathprog {
namespace {

/// GLPK reads this name from `stdin`, without opening anything.
constexpr std::string_view inputName = "/dev/stdin";

/// Values as bytes, on their way from the translator's process.
struct Packer {
    std::string bytes;

    template <class Value>
    void put(Value value) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    }
    void putText(std::string_view text) {
        put(static_cast<int>(text.size()));
        bytes += text;
    }
};

struct Unpacker {
    std::string_view bytes;

    std::string_view take(std::size_t count) {
        const std::string_view taken = bytes.substr(0, count);
        bytes = bytes.substr(count);
        return taken;
    }
    template <class Value>
    Value get() {
        Value value{};
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }
    std::string getText() { return std::string(take(get<int>())); }
};

enum class Outcome : char { translated, refused, outOfMemory, aborted };

/// Lives in the translator's process, and frees nothing, since that ends with it.
class Translator {
public:
    explicit Translator(const Finish& finish) : finish_(finish) {}

    void run(std::span<const std::string> texts, int megabytes) {
        glp_term_out(GLP_ON);
        glp_term_hook([](void* self, const char* text) { return static_cast<Translator*>(self)->hear(text); }, this);
        glp_error_hook(
            [](void* self) {
                auto& own = *static_cast<Translator*>(self);
                own.end(own.lacksMemory_ ? Outcome::outOfMemory : Outcome::aborted);
            },
            this);
        glp_mem_limit(megabytes);
        glp_tran* translator = glp_mpl_alloc_wksp();
        for (const std::string& text : texts) {
            text_ = static_cast<int>(&text - texts.data());
            stdin = fmemopen(const_cast<char*>(text.data()), text.size(), "r");
            if (text_ == 0 ? glp_mpl_read_model(translator, inputName.data(), 0)
                           : glp_mpl_read_data(translator, inputName.data()))
                return end(Outcome::refused);
        }
        text_ = 0;
        if (glp_mpl_generate(translator, nullptr) != 0)
            return end(Outcome::refused);
        problem_ = glp_create_prob();
        glp_mpl_build_prob(translator, problem_);
        end(Outcome::translated);
    }

private:
    /// GLPK prints its own lines whole, and a model's output letter by letter.
    int hear(std::string_view text) {
        constexpr std::size_t longestPrinted = 1000;
        constexpr std::size_t mostRemarks = 50;
        constexpr std::string_view contextMark = "Context: ";
        if (text == "\n")
            printed_.clear();
        else if (text.size() == 1 && printed_.size() < longestPrinted)
            printed_ += text;
        lacksMemory_ = lacksMemory_ || (text.starts_with("glp_") && text.find("memory") != std::string_view::npos);
        text.remove_suffix(text.ends_with('\n') ? 1 : 0);
        if (text.starts_with(contextMark) && !remarks_.empty())
            remarks_.back().context = text.substr(contextMark.size());
        if (const std::size_t words = text.find(": "); text.starts_with(inputName) && words != std::string_view::npos) {
            remarks_.resize(std::min(remarks_.size(), mostRemarks));
            Remark& remark = remarks_.emplace_back(Remark{text_, 0, std::string(text.substr(words + 2))});
            std::from_chars(text.data() + std::min(words, inputName.size() + 1), text.data() + words, remark.line);
        }
        return 1;
    }

    void end(Outcome outcome) {
        Packer out;
        out.put(outcome);
        out.putText(printed_);
        out.put(static_cast<int>(remarks_.size()));
        for (const Remark& remark : remarks_) {
            out.put(remark.text);
            out.put(remark.line);
            out.putText(remark.words);
            out.putText(remark.context);
        }
        if (outcome == Outcome::translated)
            packProblem(out);
        finish_(out.bytes);
    }

    void packProblem(Packer& out) const {
        const int columns = glp_get_num_cols(problem_);
        out.put(columns);
        for (int column = 1; column <= columns; ++column) {
            out.putText(glp_get_col_name(problem_, column));
            out.put(glp_get_col_lb(problem_, column));
            out.put(glp_get_col_ub(problem_, column));
            out.put(glp_get_col_kind(problem_, column) != GLP_CV);
        }
        std::vector<int> indices(columns + 1);
        std::vector<double> values(columns + 1);
        out.put(glp_get_num_rows(problem_));
        for (int row = 1; row <= glp_get_num_rows(problem_); ++row) {
            out.putText(glp_get_row_name(problem_, row));
            out.put(glp_get_row_lb(problem_, row));
            out.put(glp_get_row_ub(problem_, row));
            const int length = glp_get_mat_row(problem_, row, indices.data(), values.data());
            out.put(length);
            for (int term = 1; term <= length; ++term) {
                out.put(indices[term] - 1);
                out.put(values[term]);
            }
        }
    }

    const Finish& finish_;
    int text_ = 0;
    std::vector<Remark> remarks_;
    std::string printed_;
    bool lacksMemory_ = false;
    glp_prob* problem_ = nullptr;
};

Program unpackProgram(Unpacker& in) {
    Program program;
    program.variables.resize(in.get<int>());
    for (Variable& variable : program.variables)
        variable = {in.getText(), in.get<double>(), in.get<double>(), in.get<bool>()};
    program.rows.resize(in.get<int>());
    for (Row& row : program.rows) {
        row = {in.getText(), {}, in.get<double>(), in.get<double>()};
        row.terms.resize(in.get<int>());
        for (Term& term : row.terms)
            term = {in.get<int>(), in.get<double>()};
    }
    return program;
}

} // namespace

Translation translate(std::span<const std::string> texts, const TranslationLimits& limits) {
    const std::size_t bytes =
        limits.bytes ? *limits.bytes : std::min(paretoscope::limits::translationBytes, defaultMemoryLimit());
    const int megabytes = static_cast<int>(std::clamp<std::size_t>(bytes / megabyte, 1, INT_MAX));
    const ConfinedRun run = runConfined([&](const Finish& finish) { Translator(finish).run(texts, megabytes); },
                                        limits.stop, limits.seconds);
    if (run.end == ConfinedRun::End::stopped)
        fail(Code::stopped, {}, Core::tr("reading was stopped"));
    if (run.end == ConfinedRun::End::timedOut)
        fail(Code::stopped, {}, Core::tr("the time limit was reached while the model was being translated"));
    Unpacker in{run.output};
    const Outcome outcome = run.end == ConfinedRun::End::crashed ? Outcome::aborted : in.get<Outcome>();
    if (outcome == Outcome::outOfMemory)
        fail(Code::memoryLimit, {},
             Core::tr("the model’s sets are too large: translating it takes more than the limit of %1 MB"), megabytes);
    if (outcome == Outcome::aborted)
        fail(Code::badInput, {},
             Core::tr("GLPK’s translator broke down on this model; look for a set or a parameter that is defined by "
                      "itself without end"));
    Translation translation{.lastPrinted = in.getText()};
    translation.warnings.resize(in.get<int>());
    for (Remark& remark : translation.warnings)
        remark = {in.get<int>(), in.get<int>(), in.getText(), in.getText()};
    if (outcome == Outcome::translated) {
        translation.program = unpackProgram(in);
    } else {
        translation.error = translation.warnings.empty() ? Remark{} : translation.warnings.back();
        translation.warnings.clear();
    }
    return translation;
}

} // namespace paretoscope::mathprog
