#pragma once

#include "core/io/common/writing.h"

namespace paretoscope {

/// Only a project knows items that are switched off, and writing them as present would change the answer.
Network switchedOn(const Project& project, Writing& writing);

std::string headingOf(const Column& column);

bool isWhole(Decimal number);
/// A whole number as digits alone, which is all that a reader of integers takes.
std::string plainSpelling(Decimal number);

} // namespace paretoscope
