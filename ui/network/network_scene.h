#pragma once

#include "core/model/notebook.h"
#include "ui/document/answer.h"
#include "ui/document/step_overlay.h"
#include "ui/network/drawing.h"

#include <QImage>

namespace paretoscope {

/// What there is to see of a network. It holds shared snapshots only, so any thread can paint a copy.
struct NetworkScene {
    /// One of several that are shown side by side.
    struct Compared {
        QString name;
        std::vector<double> values; ///< by arc
        int bookmark = -1;          ///< its place among them, or -1 for the selection
    };

    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Drawing> drawing;
    bool undirected = false;
    /// Null unless it is the answer for this network.
    std::shared_ptr<const Answer> answer;
    /// By arc; empty if no solution is selected.
    std::vector<double> flows;
    /// By node, what leaves it in that solution; empty if that is not known.
    std::vector<double> outflows;
    /// On a street map, the steps of a single route.
    std::vector<Entry> route;
    /// For the legend: a route and its backup with their figures.
    QStringList pairNames;
    /// By arc, what the picked demands send along it and against it, and what they are called. Empty if none is picked.
    std::vector<std::array<double, 2>> demandFlows;
    QString demandName;
    std::vector<int> via;
    std::vector<int> avoided;
    /// The question's ends, or -1, and on a street map what they are called.
    int source = -1;
    int target = -1;
    std::array<QString, 2> endNames;
    /// The columns that the objectives read.
    std::vector<int> labelColumns;
    DrawingSettings settings;
    /// The picture of the settings, and where it lies on the page.
    QImage picture;
    QRectF pictureRegion;
    /// A step of the method, in place of the answer and the flows.
    std::shared_ptr<const StepOverlay> step;
    /// In place of the flows.
    std::vector<Compared> compared;
    /// The bookmark whose colour the flows take, or -1 for the selection.
    int shownBookmark = -1;
    /// A map keeps its scale and its credit even without.
    bool hasLegend = true;
    /// No labels and no legend, for a thumbnail.
    bool bare = false;
    /// What buttons and hints hide, which is no place for a label.
    std::vector<QRectF> covered;

    /// Takes the ends, the directions and the labels from the question.
    void follow(const Question& question);
    void follow(const DrawingSettings& chosen);
    /// Takes all that belongs to the selected solution of `answer`, if there is one.
    void select(const Selection* selection, const std::vector<int>& pickedDemands);
    /// The same for a solution that need no longer be on the frontier.
    void select(const Bookmark& bookmark, int rank);

    /// Of the network and the picture.
    QRectF bounds() const { return drawing->bounds | pictureRegion; }
    /// Of the arcs that efficient solutions use; all of it if there are none.
    QRectF boundsOfSolutions() const;
    bool hidesUnusedArcs() const;
    const Network& network() const { return std::get<Network>(*problem); }
};

} // namespace paretoscope
