#pragma once

#include "core/model/source.h"

#include <algorithm>

namespace paretoscope {

struct ModelFile {
    enum class Role { model, data, table };
    static constexpr std::array<std::string_view, 3> roleNames{"model", "data", "table"};

    Role role = Role::model;
    /// Of a table, as the model spells it. Empty for a model that was typed and has no file.
    std::string name{};
    std::string text{};
    /// Where it was read from, for messages. Never saved.
    std::string path{};
    /// Of the text as it was read from its file, which tells later whether that file has changed.
    std::string digest{};

    const std::string& place() const { return path.empty() ? name : path; }
    bool operator==(const ModelFile& other) const {
        return role == other.role && name == other.name && text == other.text;
    }
};

/// A model in GNU MathProg, with all the data that it needs.
struct IndexedModel {
    /// The model comes first.
    std::vector<ModelFile> files{};
    /// For tables in which 1,200 is ambiguous.
    DecimalMark decimalMark = DecimalMark::detect;
    /// Where a table that is not among the files may be looked for; empty for nowhere. Never saved.
    std::string folder{};

    /// It then stands in the place of the model's own data section.
    bool hasDataFile() const { return std::ranges::count(files, ModelFile::Role::data, &ModelFile::role) > 0; }
};

} // namespace paretoscope
