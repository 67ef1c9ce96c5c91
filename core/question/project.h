#pragma once

#include "core/model/notebook.h"
#include "core/model/problem.h"
#include "core/model/source.h"
#include "core/question/request.h"

namespace paretoscope {

/// Everything that a saved file holds.
struct Project {
    Problem problem{};
    Request request{};
    std::string title{};
    std::string description{};
    Notebook notebook{};
    Source source{};
};

} // namespace paretoscope
