#pragma once

#include "core/model/label_markup.h"
#include "core/model/position.h"

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

/// A solution that the user has named. It is kept as it was, whatever becomes of the problem.
struct Bookmark {
    std::string name{};
    std::vector<std::string> objectives{}; ///< as a Question spells them
    std::vector<double> values{};
    /// Its non-zeros, by the names of variables or arcs; see `itemNames`.
    std::vector<std::pair<std::string, double>> solution{};
    std::vector<std::string> open{}; ///< the sites that pay a charge

    bool operator==(const Bookmark&) const = default;
};

/// A frontier to compare later ones with.
struct Baseline {
    std::string name{};
    std::vector<std::string> objectives{};
    std::vector<std::vector<double>> points{};
    bool isContinuous = false;
    bool isPartial = false;
    bool isHidden = false;
    /// Of a mixed-integer frontier: each point from which a segment leads to the next.
    std::vector<int> joined{};
    /// Of an approximate one: by what share of the ranges a solution may beat it.
    std::optional<double> gap{};
    /// Only part of the frontier was asked for, or is held here.
    bool isExcerpt = false;

    bool joinsNext(std::size_t point) const {
        return isContinuous ? point + 1 < points.size() : std::ranges::binary_search(joined, static_cast<int>(point));
    }

    bool operator==(const Baseline&) const = default;
};

/// What the user has done to the label of one point in figures. It finds its point by the values, so an edit of the
/// problem cannot hand it to another.
struct PointLabel {
    std::vector<std::string> objectives{};
    std::vector<double> values{};
    std::string mark{}; ///< the name of the bookmark or other mark, if it is not the frontier's own point
    std::string text{}; ///< in place of the usual one
    /// From the point to the label's middle, rightwards and upwards, in font sizes.
    std::optional<std::array<double, 2>> offset{};

    bool isOfSamePoint(const PointLabel& other) const;
    bool operator==(const PointLabel&) const = default;
};

/// How figures show a baseline, where that is not as the window does.
struct BaselineChoice {
    std::string baseline{};
    std::string name{};
    bool isHidden = false;

    bool operator==(const BaselineChoice&) const = default;
};

/// How figures are exported.
struct FigureSettings {
    enum class Unit { px, cm, in };
    static constexpr std::array<std::string_view, 3> unitNames{"px", "cm", "in"};

    double width = 1600;
    double height = 1120;
    Unit unit = Unit::px;
    double dpi = 192;
    double fontSize = 11.25; ///< in points
    std::string title{};
    /// Empty for the objectives' own.
    std::string xLabel{};
    std::string yLabel{};
    bool legend = true;
    bool pointLabels = false;
    bool logX = false;
    bool logY = false;
    bool grey = false;
    std::string font{}; ///< a family; empty for the program's own
    LabelStyle labelStyle = LabelStyle::formatted;
    bool pointValues = false;
    std::vector<PointLabel> ownLabels{};
    std::string frontierName{}; ///< of the problem's own frontier, in the legend
    std::vector<Baseline> addedFrontiers{};
    std::vector<BaselineChoice> baselineChoices{};

    /// Replaces what was kept for its point. One without text or offset is not kept.
    void setLabel(const PointLabel& label);
    /// What is kept for its point, or else itself.
    PointLabel labelFor(const PointLabel& point) const;
    void resetLabelPlaces();
    BaselineChoice choiceFor(const Baseline& baseline) const;
    void choose(const Baseline& baseline, const std::string& name, bool isHidden);

    double inchesPerUnit() const { return unit == Unit::px ? 1 / dpi : unit == Unit::cm ? 1 / 2.54 : 1; }
    /// These change the size, the resolution, the font and the colours only.
    void presetJournalColumn();
    void presetSlide();
    /// Fails unless a figure can be made to them.
    void check() const;

    bool operator==(const FigureSettings&) const = default;
};

/// What a student did in practice, from which it can be replayed and marked.
struct Attempt {
    std::string student{};
    int firstPage = 0;
    bool typesTableaus = false;
    /// Each is a word with its arguments, such as `choose 3` or `type 1 2 7/2`.
    std::vector<std::string> moves{};
    bool operator==(const Attempt&) const = default;
};

/// An image behind a network's drawing, such as a floor plan.
struct Underlay {
    static constexpr std::size_t mostBytes = std::size_t{32} << 20;

    std::string name{};
    std::shared_ptr<const std::string> base64 = std::make_shared<const std::string>(); ///< of its file
    /// As the nodes' positions count.
    Position topLeft{};
    Position bottomRight{};
    bool operator==(const Underlay& other) const {
        return name == other.name && topLeft == other.topLeft && bottomRight == other.bottomRight &&
               (base64 == other.base64 || *base64 == *other.base64);
    }
};

/// What a network's drawing shows.
struct DrawingSettings {
    /// `costs` are the columns that the objectives read.
    enum class ArcLabels { automatic, nothing, amounts, costs, column };
    static constexpr std::array<std::string_view, 5> arcLabelNames{"auto", "nothing", "amounts", "costs", "column"};

    ArcLabels arcLabels = ArcLabels::automatic;
    std::string labelColumn{};
    /// Whether a flow is drawn with the arcs that it does not use. Without a choice, only a small network is.
    std::optional<bool> showsUnusedArcs{};
    bool showsCoasts = true;
    std::optional<Underlay> picture{};
    bool operator==(const DrawingSettings&) const = default;
};

/// What a project keeps beside the problem and the question.
struct Notebook {
    std::vector<Bookmark> bookmarks{};
    std::vector<Baseline> baselines{};
    FigureSettings figure{};
    bool isExercise = false; ///< it opens in practice, with its answer hidden
    std::optional<Attempt> attempt{};
    DrawingSettings drawing{};

    bool operator==(const Notebook&) const = default;
};

} // namespace paretoscope
