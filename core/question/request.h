#pragma once

#include "core/question/question.h"
#include "core/question/settings.h"

namespace paretoscope {

/// A question with its settings, which are saved, overridden and undone together.
struct Request {
    Question question{};
    Settings settings{};

    bool operator==(const Request&) const = default;
};

} // namespace paretoscope
