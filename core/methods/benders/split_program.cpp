#include "core/methods/benders/split_program.h"

#include "core/methods/benders/block_decomposition.h"
#include "core/methods/benders/joint_decomposition.h"

namespace paretoscope {

void SplitProgram::use(const std::function<void(Decomposition&)>& method) {
    if (!joint_ && split_.blockCount > 1 && weightedCuts_ && !run_.wantsSteps()) {
        try {
            if (!blocks_)
                blocks_ = std::make_unique<BlockDecomposition>(task_, split_, options_, run_);
            return method(*blocks_);
        } catch (const BendersBlock::Unbounded&) {
            blocks_.reset();
        } catch (const NumericalTrouble&) {
            blocks_.reset();
        }
    }
    if (!joint_)
        joint_ = std::make_unique<JointDecomposition>(task_, split_, options_, weightedCuts_, run_);
    method(*joint_);
}

} // namespace paretoscope
