#pragma once

// GLPK opens no table here. We read each, as forgivingly as any other, and hand its contents over as a data section.

#include "core/io/mathprog/outline.h"
#include "core/model/indexed_model.h"

namespace paretoscope::mathprog {

/// `table NAME IN DRIVER FILE : SET <- [KEY, …], PARAMETER ~ FIELD, …`
struct TableInput {
    /// Fails unless the statement has this form, and its driver is one for files.
    TableInput(Tokens whole, const ModelFile& model);

    struct Value {
        std::string parameter;
        std::string field;
    };

    Tokens statement;
    Tokens fileName; ///< an expression
    std::string set;
    std::vector<std::string> keys;
    std::vector<Value> values;
};

/// The name's place among the model's files. A table that is not there yet is read from the model's folder, and added.
/// Fails at `place` for any file outside that folder.
int findTable(IndexedModel& model, const std::string& name, const Place& place, std::vector<Message>& notes);

/// A data section for the set, and one for each parameter. Each record stays on its line, and the first line has the
/// name that they are for. The outline must have the parameters.
std::vector<std::string> dataOf(const TableInput& input, const ModelFile& table, const Outline& outline,
                                DecimalMark decimalMark, std::vector<Message>& notes);

/// The text of a table, however it was saved. A dBASE file becomes comma-separated text.
std::string tableText(const std::string& name, std::string bytes, std::vector<Message>& notes);

} // namespace paretoscope::mathprog
