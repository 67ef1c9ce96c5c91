#pragma once

// What the public types hide, and how the library's failures become public ones. Within `api`, a name that both sides
// use is the public one; the library's own is spelt `paretoscope::Name`.

#include "core/frontier/result.h"
#include "core/io/formats.h"
#include "core/model/failure.h"
#include "include/paretoscope/paretoscope.h"

namespace paretoscope::api::detail {

struct Input : LoadedProblem {};

struct Answer {
    std::shared_ptr<const Input> input;
    Request request;
    paretoscope::Result result;
};

std::vector<Message> published(const std::vector<paretoscope::Message>& messages);

/// The saved request with the question's changes. Throws Error for a value that no flag would take.
Request requestOf(const Question& question, const Request& saved);

/// Returns what `work` does, and throws whatever goes wrong in it as an Error.
template <class Work>
auto guarded(Work work) {
    std::optional<decltype(work())> value;
    if (const auto failure = failureOf([&] { value.emplace(work()); }))
        throw Error(english(*failure), failure->place.file, failure->place.line);
    return std::move(*value);
}

/// `load` returns a LoadedProblem.
template <class Load>
std::shared_ptr<const Input> inputOf(Load load) {
    return guarded([&] { return std::make_shared<const Input>(Input{load()}); });
}

} // namespace paretoscope::api::detail
