#include "core/frontier/probe_log.h"

#include <algorithm>

namespace paretoscope {

void addRays(const std::vector<std::vector<double>>& rays, Run& run) {
    for (const std::vector<double>& ray : rays) {
        if (ray.size() > 2)
            run.addRay(ray);
        else if (ray[0] < 0)
            run.setRayBefore(ray[0], ray[1]);
        else
            run.setRayAfter(ray[0], ray[1]);
    }
}

void recordProbe(Steps* steps, ProbeRun::Probe probe, const Frontier& frontier) {
    if (!steps)
        return;
    auto& record = std::get<ProbeRun>(steps->run);
    steps->truncated = record.probes.size() >= ProbeRun::limit;
    if (steps->truncated)
        return;
    probe.asked.resize(frontier.objectives.size());
    probe.found.resize(probe.found.empty() ? 0 : probe.asked.size());
    for (std::size_t k = 0; k < probe.asked.size(); ++k) {
        const int sign = signOf(frontier.objectives[k].sense);
        probe.asked[k] *= record.byWeights ? 1 : sign;
        if (!probe.found.empty())
            probe.found[k] = sign * probe.found[k] + 0.0;
    }
    steps->arrivedAt = steps->count();
    record.probes.push_back(std::move(probe));
}

} // namespace paretoscope
