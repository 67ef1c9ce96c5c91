#pragma once

#include "core/model/message.h"

#include <optional>

namespace paretoscope {

/// In a handler: the exception that is being handled, as a message.
Message currentFailure();

/// Runs `work`, and returns what went wrong in it, if anything did. No exception may leave a worker thread.
template <class Work>
std::optional<Message> failureOf(Work work) {
    try {
        work();
        return std::nullopt;
    } catch (...) {
        return currentFailure();
    }
}

} // namespace paretoscope
