#pragma once

#include "core/io/results/results.h"
#include "core/io/text/json_fields.h"

namespace paretoscope {

/// A result as `writeResultJson` writes it. Nothing in it is believed yet.
class ResultFile {
public:
    explicit ResultFile(const TextFile& file) : ResultFile(file.name, parseJson(file)) {}
    ResultFile(std::string name, JsonValue root);

    /// By its first lines.
    static bool recognises(std::string_view text);

    const std::string& name() const { return file_.fileName(); }
    /// Nothing if it does not say.
    std::optional<Origin> origin() const;
    /// All that can be read without the problem. Its points number their solutions as `solutions` does.
    Result outline() const;
    std::vector<const JsonValue*> solutions() const;
    /// As a Question spells them.
    std::vector<std::string> objectives() const;
    /// Fails if the file is malformed, or names variables or arcs that the problem lacks.
    Result claims(const Problem& problem, const Question& question) const;

private:
    void checkOpenSites(const Problem& problem, const Result& read) const;
    std::vector<double> numbers(const JsonValue& list, std::size_t count) const;
    Kind readKind() const;
    Gap readGap(const Frontier& frontier) const;
    void readSegments(Frontier& frontier) const;
    /// A solution that lists only some of its variables is of no use.
    bool hasSolutionsIn(const JsonValue& point) const;
    PartCoverage readCoverage(const JsonValue& json) const;
    Stats readStats(const JsonValue& json) const;

    JsonFields file_;
    JsonValue root_;
};

} // namespace paretoscope
