#pragma once

#include "core/decide/limits.h"
#include "core/model/notebook.h"
#include "ui/document/exploration.h"

namespace paretoscope {

/// What the user has laid over the frontier in order to choose. Views show it, and any of them may change it.
struct Marks {
    Limits limits{};
    bool showsExtremes = false;
    bool showsRelaxation = false;
    /// The next click on a chart is a target, and picks the nearest point.
    bool aims = false;
    std::vector<double> target{};
    /// Arcs or variables, and the points whose solutions use any of them.
    std::vector<int> watched{};
    std::vector<int> users{};
    QString usersLabel{};
    /// Solutions that the drawing shows side by side, in place of the selection.
    std::vector<Bookmark> compared{};
    /// The demands whose paths the drawing shows.
    std::vector<int> demands{};
    /// The frontier without some arc or node, which the chart shows as it does a baseline.
    std::shared_ptr<const Baseline> outage{};
    std::shared_ptr<const Notebook> notebook = std::make_shared<const Notebook>();
};

/// Keeps the marks in step with the answer.
class Choosing : public QObject {
    Q_OBJECT

public:
    explicit Choosing(Exploration& exploration);

    const Marks& marks() const { return marks_; }
    void change(const std::function<void(Marks&)>& edit);
    void setLimit(int objective, std::optional<double> limit);
    /// For the mouse: as round a number as is within `blur` of it. A limit that rules out nothing is taken away.
    void dragLimit(int objective, double value, double blur);
    void watch(std::vector<int> items);
    /// Selects the place nearest to the target. An objective that it leaves open is NaN.
    void aimAt(const std::vector<double>& target);

signals:
    void changed();

private:
    void followAnswer();
    void findUsers();
    bool isSelectionWithinLimits() const;
    void keepWithinLimits();

    Exploration& exploration_;
    Marks marks_;
    std::vector<Objective> objectives_; ///< that the limits and the target are for
    std::size_t itemCount_ = 0;
    bool holdsToLimits_ = false; ///< the place that the user chose last is within them
};

} // namespace paretoscope
