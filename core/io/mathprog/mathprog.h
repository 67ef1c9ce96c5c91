#pragma once

#include "core/io/common/read_options.h"
#include "core/model/indexed_model.h"

namespace paretoscope {

/// Translates the model. The program holds it, with the tables that it turned out to need. A mistake or a limit gives a
/// program with a flaw, but a stop and the time limit throw Error.
Program programOfModel(IndexedModel model, std::vector<Message>& notes, const std::stop_token& stop = {},
                       const ModelOptions& options = {});

/// A program that has only its model so far.
Program untranslated(IndexedModel model, Message flaw);

/// The present model with each file that has changed since it was read. Edits to the others stay.
IndexedModel revisedModel(IndexedModel present, const IndexedModel& read);

/// Whether its name leaves it open to be a model or a data section, and its contents say that it is.
bool isMathProgFile(const TextFile& bytes);
/// A model with its data files and tables, in any order. Each `text` holds bytes in any encoding.
void readModelFiles(std::vector<TextFile> files, Reading& reading);
void readMathProg(const TextFile& file, Reading& reading);

} // namespace paretoscope
