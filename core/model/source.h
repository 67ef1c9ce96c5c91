#pragma once

// Where a problem was read from, and what its tables were taken for.

#include "core/model/map_data.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

enum class DecimalMark { detect, point, comma };

/// What one sheet of a workbook is taken for.
struct SheetChoice {
    enum class Role { automatic, arcs, nodes, demands, costs, nothing };
    static constexpr std::array<std::string_view, 6> roleNames{"auto", "arcs", "nodes", "demands", "costs", "nothing"};

    static std::optional<Role> roleNamed(std::string_view name) {
        const auto* found = std::ranges::find(roleNames, name);
        return found == roleNames.end() ? std::nullopt : std::optional(static_cast<Role>(found - roleNames.begin()));
    }

    Role role = Role::automatic;
    /// By heading: `from`, `to`, `node`, `label`, `supply`, `demand`, `amount`, `capacity`, `lower`, `lat`, `lon`,
    /// `attribute` or `nothing`.
    std::map<std::string, std::string> columns{};

    bool operator==(const SheetChoice&) const = default;
};

/// For a table whose headings do not tell what it holds.
struct TableLayout {
    /// `from`, `to`, `lower` and `capacity`: each by its heading, or by its number from 1.
    std::map<std::string, std::string> columns{};
    bool hasHeadings = true;
    /// The first row and the first column name nodes, and the other cells are the costs between them.
    bool isMatrix = false;
    std::map<std::string, SheetChoice> sheets{}; ///< by their names

    bool operator==(const TableLayout&) const = default;
};

/// For OpenStreetMap extracts and GeoJSON.
struct MapOptions {
    /// Without one, a project's own, or else by car.
    std::optional<Travel> travel{};
    /// Lines that say nothing of their direction run only from their first point to their last.
    bool linesAreOneWay = false;
    /// The ids of points along OpenStreetMap ways that are to be nodes though they are no junctions.
    std::vector<std::string> keptNodes{};
};

/// What it takes to read a project's data again.
struct Source {
    /// In a project's file, they count from its folder.
    std::vector<std::string> files{};
    std::string demands{}; ///< the one among them that was named as that
    std::string digest{};  ///< of their contents when they were read
    DecimalMark decimalMark = DecimalMark::detect;
    TableLayout layout{};
    bool linesAreOneWay = false;
    bool operator==(const Source&) const = default;
};

} // namespace paretoscope
