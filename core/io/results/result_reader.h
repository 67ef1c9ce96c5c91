#pragma once

#include "core/io/results/results.h"
#include "core/io/text/json.h"

namespace paretoscope {

/// A result as `writeResultJson` writes it. Nothing in it is believed yet.
class ResultFile {
public:
    explicit ResultFile(const TextFile& file) : ResultFile(file.name, parseJson(file)) {}
    ResultFile(std::string name, JsonValue root);

    /// By its first lines.
    static bool recognises(std::string_view text);

    const std::string& name() const { return file_.name; }
    /// Nothing if it does not say.
    std::optional<Origin> origin() const;
    /// All that can be read without the problem. Its points number their solutions as `solutions` does.
    Frontier outline() const;
    std::vector<const JsonValue*> solutions() const;
    /// As a Question spells them.
    std::vector<std::string> objectives() const;
    /// Fails if the file is malformed, or names variables or arcs that the problem lacks.
    Frontier claims(const Problem& problem, const Question& question) const;

private:
    const JsonValue& member(const JsonValue& object, std::string_view key, JsonValue::Type type) const;
    double number(const JsonValue& value) const;
    std::vector<double> numbers(const JsonValue& list, std::size_t count) const;
    std::int64_t count(const JsonValue& object, std::string_view key, double most) const;
    PartCoverage readCoverage(const JsonValue& json) const;
    Stats readStats(const JsonValue& json) const;
    int arcNumbered(const JsonValue& at, std::string_view number, const Network& network) const;
    int readRoute(const JsonValue& solution, const Network& network, Frontier& frontier) const;

    TextFile file_;
    JsonValue root_;
};

} // namespace paretoscope
