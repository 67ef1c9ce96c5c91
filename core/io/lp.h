#pragma once

#include "core/io/text_file.h"
#include "core/model/question.h"

namespace paretoscope {

/// Reads the LP language: CPLEX's and Gurobi's files, and what people type. An error's place marks the word.
Program parseLp(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop = {});

/// The same for work in progress: a text that cannot be read gives a program with a flaw.
Program programOfText(std::string text, std::vector<Message>& notes, const std::stop_token& stop = {});

/// Gives a program from another format a text, and makes it what that text says. The question follows any renaming.
/// Returns the new place of each variable, or nothing if the problem stays as it is.
std::vector<int> giveText(Project& project, std::vector<Message>& notes);

bool isSpellableInLp(const std::string& name);

/// LP text that reads back as the same program. Names that the language cannot spell are changed.
std::string writeLp(const Program& program);

} // namespace paretoscope
