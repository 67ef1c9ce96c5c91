#pragma once

#include <dlfcn.h>
#include <interfaces/highs_c_api.h>

namespace paretoscope {

/// The functions of HiGHS's C interface that we call, found in its library at run time.
class HighsLibrary {
    template <class Function>
    Function find(const char* name) {
        void* found = handle_ ? dlsym(handle_, name) : nullptr;
        isWhole = isWhole && found;
        return reinterpret_cast<Function>(found);
    }

    // Never closed, since HiGHS keeps state for each thread until that ends.
    void* handle_ = dlopen(PARETOSCOPE_HIGHS_FILE, RTLD_LAZY | RTLD_LOCAL);

public:
    bool isWhole = true;

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name of a member.
#define PARETOSCOPE_FROM_HIGHS(name) decltype(&Highs_##name) name = find<decltype(&Highs_##name)>("Highs_" #name)
    PARETOSCOPE_FROM_HIGHS(versionMinor);
    PARETOSCOPE_FROM_HIGHS(create);
    PARETOSCOPE_FROM_HIGHS(destroy);
    PARETOSCOPE_FROM_HIGHS(passMip);
    PARETOSCOPE_FROM_HIGHS(run);
    PARETOSCOPE_FROM_HIGHS(clearSolver);
    PARETOSCOPE_FROM_HIGHS(setBoolOptionValue);
    PARETOSCOPE_FROM_HIGHS(setIntOptionValue);
    PARETOSCOPE_FROM_HIGHS(setDoubleOptionValue);
    PARETOSCOPE_FROM_HIGHS(changeColBounds);
    PARETOSCOPE_FROM_HIGHS(changeRowBounds);
    PARETOSCOPE_FROM_HIGHS(changeColsCostByRange);
    PARETOSCOPE_FROM_HIGHS(setCallback);
    PARETOSCOPE_FROM_HIGHS(startCallback);
    PARETOSCOPE_FROM_HIGHS(getSolution);
    PARETOSCOPE_FROM_HIGHS(setBasis);
    PARETOSCOPE_FROM_HIGHS(getBasis);
    PARETOSCOPE_FROM_HIGHS(getModelStatus);
    PARETOSCOPE_FROM_HIGHS(getObjectiveValue);
    PARETOSCOPE_FROM_HIGHS(getIntInfoValue);
    PARETOSCOPE_FROM_HIGHS(getDoubleInfoValue);
#undef PARETOSCOPE_FROM_HIGHS
};

} // namespace paretoscope
