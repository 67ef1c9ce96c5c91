#pragma once

#include "core/io/common/table_cells.h"

#include <algorithm>

namespace paretoscope {

struct Header {
    char delimiter = ',';
    int line = 0;
    std::vector<std::string> headings{};
    std::vector<std::string> roles{};
    int tail = -1;
    int head = -1;
    int node = -1;
    bool isMatrix = false;
    bool isData = false; ///< its line is the first row of data, and the headings are made up

    /// The column with the first of these roles that is there.
    int find(std::initializer_list<std::string_view> wanted) const {
        for (const std::string_view role : wanted)
            if (const auto found = std::ranges::find(roles, role); found != roles.end())
                return static_cast<int>(found - roles.begin());
        return -1;
    }
};

/// The first row that names the ends, under any delimiter; rows above it are titles. Failing that, what the layout
/// says. Nothing if that is not enough.
std::optional<Header> findHeader(const TextFile& file, const TableLayout& layout);
/// The first of the widest rows, under the first delimiter that splits most rows. It has no headings if none does.
Header likeliestHeader(const TextFile& file);

} // namespace paretoscope
