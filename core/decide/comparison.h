#pragma once

#include "core/frontier/result.h"
#include "core/model/notebook.h"

namespace paretoscope {

/// As a Question spells them.
std::vector<std::string> spellingsOf(const std::vector<Objective>& objectives);
/// Distinct names for the variables, or for the arcs, that outlast edits elsewhere. Arcs from A to B are told apart
/// by their tags, as in "A→B (rail)", or else as "A→B #2".
std::vector<std::string> itemNames(const Problem& problem, bool withTags = true);
/// Gives the names of today to a bookmark that was made while its arcs had no tags.
void renameItems(const Problem& problem, Bookmark& bookmark);

/// `solution` is by variable or arc.
Bookmark bookmarkOf(const Problem& problem, const Result& result, const Location& location,
                    std::span<const double> solution);
/// By variable or arc. What the problem no longer has is left out.
std::vector<double> solutionOf(const Problem& problem, Bookmark bookmark);

Baseline baselineOf(const Result& result);

/// With their values in the order of these objectives. Nothing if they have others.
std::optional<Baseline> reordered(Baseline baseline, const std::vector<Objective>& objectives);
std::optional<std::vector<double>> valuesOf(const Bookmark& bookmark, const std::vector<Objective>& objectives);

/// How a frontier differs from a baseline of the same objectives.
struct Change {
    Change(const Baseline& before, const Result& now);

    int lost = 0;   ///< points of the baseline that nothing now matches or beats
    int gained = 0; ///< the other way round
    /// Each objective's best value.
    std::vector<double> bestBefore;
    std::vector<double> bestNow;
    /// With three or more continuous objectives only the vertices are compared, not their blends.
    bool byVerticesAlone = false;
};

/// Whether nothing is as good as the bookmark any more, as far as the result can tell.
bool isOutOfReach(const Bookmark& bookmark, const Result& now);

/// Whether two results give the same frontier, to six digits.
bool agree(const Result& a, const Result& b);

} // namespace paretoscope
