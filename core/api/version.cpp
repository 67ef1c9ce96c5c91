#include "include/paretoscope/paretoscope.h"

namespace paretoscope::api {

std::string version() {
    return PARETOSCOPE_VERSION;
}

} // namespace paretoscope::api
