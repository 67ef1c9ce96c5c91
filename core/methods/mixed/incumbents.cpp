#include "core/methods/mixed/incumbents.h"

#include "core/model/tolerances.h"
#include "core/question/digest.h"
#include "core/steps/steps.h"

namespace paretoscope {

void Incumbents::offer(std::span<const double> values, ChainFinder& finder) {
    const std::vector<double> plan = model_.rounded(values);
    Digest digest;
    for (const int index : model_.integers)
        digest.add(plan[index]);
    std::unique_lock lock(mutex_);
    if (tried_.contains(digest.value()))
        return;
    lock.unlock();
    const std::shared_ptr<const Chain> chain = finder.chainOf(plan);
    lock.lock();
    // Only now, since a thread that passes over a plan relies on its being in the envelope.
    tried_.insert(digest.value());
    if (!chain || !envelope_.add(chain, diagonal()))
        return;
    ++version_;
    if (record_ && record_->nodes.size() < TreeRun::limit)
        log(chain);
}

void Incumbents::log(const std::shared_ptr<const Chain>& chain) {
    const auto node = static_cast<int>(record_->nodes.size());
    std::erase_if(logged_, [&](const auto& entry) {
        const bool isBeaten = !envelope_.holds(entry.first.get());
        if (isBeaten)
            record_->incumbents[entry.second].beatenAt = node;
        return isBeaten;
    });
    logged_.emplace_back(chain, record_->incumbents.size());
    TreeRun::Incumbent& entry = record_->incumbents.emplace_back(TreeRun::Incumbent{.foundAt = node});
    for (const Z& vertex : chain->vertices)
        entry.chain.push_back({model_.inUserUnits(0, vertex[0]), model_.inUserUnits(1, vertex[1])});
    entry.values = entry.chain.front();
}

Envelope Incumbents::envelope() const {
    const std::scoped_lock lock(mutex_);
    return envelope_;
}

Curve Incumbents::target(Z slack, double factor) const {
    std::unique_lock lock(mutex_);
    Curve lowered = envelope_.curve();
    lock.unlock();
    const Z ranges = searchedAlong_.ranges();
    for (Z& corner : lowered) {
        // Beside a penalty's range, a step can be finer than places on the diagonal can tell apart.
        const double blur =
            factor > 1 ? tolerance::planSliver * (std::abs(corner[0]) / ranges[0] + std::abs(corner[1]) / ranges[1])
                       : 0;
        for (std::size_t k = 0; k < corner.size(); ++k)
            corner[k] -= factor * std::max(slack[k], model_.stepAt(k, corner[k])) + blur * ranges[k];
    }
    return lowered;
}

} // namespace paretoscope
