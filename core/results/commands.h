#pragma once

// What the command line and the installed library both do with a problem, beside solving it.

#include "core/decide/outages.h"
#include "core/io/results/result_reader.h"
#include "core/question/project.h"
#include "core/verify/verify.h"

namespace paretoscope {

/// In the format `table`, `csv` or `tidy`. The table has the prices and the variation that the request asks for.
void writeResultText(std::ostream& out, std::string_view format, const Problem& problem, const Result& result,
                     const Request& request);

/// Of a question with one objective.
Program dualOfQuestion(const Problem& problem, const Question& question);

/// Fails on a misspelt name in what was `given`, which should show now and not when the project is opened.
void checkNames(const Problem& problem, const Question& given);

/// Like `saveProject`, but a program that came from another format is given the text that a project needs.
std::vector<Message> convertProject(const std::string& path, Project project);

/// The saved request, with what the result says of the part of the frontier that it claims to be.
Request requestToVerify(const ResultFile& result, Request saved);

/// Assesses each item, and ranks them for the whole frontier or for the point with this index.
std::vector<Outage> rankedOutages(const OutageStudy& study, std::optional<int> point, const std::stop_token& stop);

} // namespace paretoscope
