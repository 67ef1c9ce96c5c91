#include "core/steps/steps.h"

#include "core/steps/bases_run.h"
#include "core/steps/branch_run.h"

namespace paretoscope {

int Steps::count() const {
    std::size_t length = pivots.size();
    if (const auto* labelled = std::get_if<LabelRun>(&run))
        length = labelled->kept.size();
    else if (const auto* tree = std::get_if<TreeRun>(&run))
        length = tree->nodes.size();
    else if (const auto* bases = std::get_if<std::shared_ptr<const BasesRun>>(&run))
        length = (*bases)->visits.size();
    else if (const auto* probed = std::get_if<ProbeRun>(&run))
        length = probed->probes.size();
    else if (const auto* decomposed = std::get_if<BendersRun>(&run))
        length = decomposed->explorations.size();
    else if (const auto* branched = std::get_if<std::shared_ptr<const BranchRun>>(&run))
        length = (*branched)->nodes.size();
    return static_cast<int>(length);
}

} // namespace paretoscope
