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
    bool isData = false;       ///< its line is the first row of data, and the headings are made up
    bool isDemands = false;    ///< it has been said to be; see also `mayBeDemands`
    bool isArcs = false;       ///< likewise
    bool isByPosition = false; ///< no heading tells the ends, so they are its first two columns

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
/// As the user has chosen, or else as `findHeader` has it. Nothing for a sheet that is to be passed over.
std::optional<Header> chosenHeader(const TextFile& file, const SheetChoice& choice);

/// Whether its name or its headings speak of demands. It is then taken for those, if other tables give the arcs.
bool mayBeDemands(const TextFile& file, const Header& header);
/// Of a table of demands; -1 unless one column clearly has the amounts.
int amountColumnOf(const Header& header);

/// The columns of a table of nodes that are no attributes; -1 for each that it lacks.
struct NodeRoles {
    explicit NodeRoles(const Header& header);

    int label, supply, demand, zone;
    bool hasDegrees;
    int x, y;
};

/// What a column is taken for, in the words of SheetChoice.
std::string roleOfColumn(const Header& header, int column);

/// The first of the widest rows, under the first delimiter that splits most rows. It has no headings if none does.
Header likeliestHeader(const TextFile& file);

} // namespace paretoscope
