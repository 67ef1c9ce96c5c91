#pragma once

#include "core/io/text/text_file.h"
#include "core/question/project.h"

namespace paretoscope {

/// Reads the LP language of the editor and of projects. An error's place marks the word.
Program parseLp(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop = {});

/// The same for a file, whose meaning no project has fixed yet. "x <= 4 (wood)" has a remark, not a factor, and a range
/// may go on over lines. The program's text is changed to say so plainly.
Program importTypedLp(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop = {});

/// The program's text with each word in its place, but the notation of slides spelt as the parser saw it.
std::string textAsParsed(const Program& program);

/// Reads work in progress: a text that cannot be read gives a program with a flaw.
Program programOfText(std::string text, std::vector<Message>& notes, const std::stop_token& stop = {});

/// Gives a program from another format a text, and makes it what that text says. The question follows any renaming.
/// Returns the new place of each variable, or nothing if the problem stays as it is.
std::vector<int> giveText(Project& project, std::vector<Message>& notes);

bool isSpellableInLp(const std::string& name);

/// Text in the editor's language that reads back as the same program. Names that the language cannot spell are changed.
std::string writeLp(const Program& program);

} // namespace paretoscope
