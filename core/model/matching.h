#pragma once

#include <stdexcept>

namespace paretoscope {

/// For after a `switch` with a case for each value. It has no `default`, so that a new value does not compile.
[[noreturn]] inline void unreachable() {
    throw std::logic_error("a value that no case handles");
}

} // namespace paretoscope
