#pragma once

#include "ui/lessons/lesson.h"

namespace paretoscope {

/// A search tree, a node on each page.
class TreeLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TreeLesson)

public:
    TreeLesson(std::shared_ptr<const Answer> taught, const Request& asked);

    /// An unbounded problem's tree only looks for any solution, so its bounds would mislead.
    int pageCount() const override { return result.status == Status::unbounded ? 1 : steps.count() + 1; }
    Page page(int index) override;

private:
    using Node = TreeRun::Node;

    void layOut();
    /// "x3 = 1", "A→B open"
    QString fixing(const Node& node) const;
    QString limitsOf(const Node& node) const;
    QString verdict(int index) const;
    /// The best value found by then, where there is one objective.
    std::optional<double> incumbentAt(int index) const;
    /// Says how much better than a local nadir point a new one has to be; empty if any gain counts.
    QString spacingSentence() const;
    void showFixings(int index, Page& page) const;
    /// The upper bound set after the node, and its local nadir points.
    void showIncumbents(int index, Page& page) const;
    /// The same for a mixed program, where it is made of the integer plans' own frontiers.
    void showPlans(int index, Page& page) const;
    QString mixedVerdict(const Node& node) const;
    std::vector<QPointF> withOpenEnds(const std::vector<TreeRun::Values>& vertices) const;

    const TreeRun& run_;
    std::vector<QPointF> extent_;
    std::shared_ptr<const Diagram> diagram_;
};

} // namespace paretoscope
