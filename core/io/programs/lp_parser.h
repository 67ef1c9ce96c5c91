#pragma once

#include "core/io/programs/lp_slides.h"

#include <stop_token>

namespace paretoscope {

/// Reads the editor's language without the notation of slides, and raises its doubts.
Program parsePlainLp(const std::string& fileName, const PlainText& plain, std::vector<Message>& notes,
                     const std::stop_token& stop);

} // namespace paretoscope
