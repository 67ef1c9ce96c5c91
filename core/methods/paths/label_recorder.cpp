#include "core/methods/paths/label_recorder.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

LabelRecorder::LabelRecorder(const RouteGraph& graph, Run& run)
    : graph_(graph), objectives_(run.frontier().objectives), steps_(run.beginSteps()),
      run_(steps_.run.emplace<LabelRun>()), lastKept_(graph.nodeCount, -1) {}

int LabelRecorder::find(Name name) const {
    int index = name.madeAt < 0 ? 0 : firstMade_[name.madeAt];
    while (name.madeAt >= 0 &&
           (run_.labels[index].node != name.node || run_.labels[index].arc != graph_.usable.arcs[name.slot] ||
            run_.labels[index].settledAt >= 0))
        ++index;
    return index;
}

void LabelRecorder::made(Name name, const std::vector<double>& outlook) {
    if (steps_.truncated)
        return;
    const bool first = name.madeAt < 0;
    LabelRun::Label label{name.node, first ? -1 : run_.kept[name.madeAt], first ? -1 : graph_.usable.arcs[name.slot],
                          name.madeAt};
    label.values = label.outlook = std::vector<double>(objectives_.size());
    for (std::size_t k = 0; k < objectives_.size(); ++k) {
        const double before = first ? 0 : run_.labels[label.parent].values[k];
        const double onArc = first ? 0 : graph_.usable.values[k][name.slot].toDouble();
        const Measure measure = objectives_[k].measure;
        label.values[k] = measure == Measure::product      ? (first ? 1 : before * onArc)
                          : measure == Measure::bottleneck ? (first ? infinity : std::min(before, onArc))
                          : measure == Measure::worst      ? (first ? -infinity : std::max(before, onArc))
                                                           : before + onArc;
        label.outlook[k] = measure == Measure::product ? std::nan("") : signOf(objectives_[k].sense) * outlook[k] + 0.0;
    }
    run_.labels.push_back(std::move(label));
}

void LabelRecorder::dominated(Name name, int by, bool waited) {
    if (steps_.truncated)
        return;
    const int index = find(name);
    run_.labels[index].settledAt = waited ? steps_.count() : name.madeAt;
    run_.labels[index].dominatedBy = run_.kept[by];
    if (waited)
        run_.dropped.push_back(index);
}

void LabelRecorder::kept(Name name) {
    steps_.truncated = run_.labels.size() >= Steps::limit;
    if (steps_.truncated)
        return;
    const int index = find(name);
    lastKept_[name.node] = steps_.arrivedAt = run_.labels[index].settledAt = steps_.count();
    run_.kept.push_back(index);
    firstMade_.push_back(static_cast<int>(run_.labels.size()));
}

} // namespace paretoscope
