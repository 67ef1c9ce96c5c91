#pragma once

#include "core/question/course.h"

namespace paretoscope {

/// What the user last chose in any project. It fills in what a project leaves open, and has no basis.
Course rememberedCourse();
/// Keeps the choices that are not automatic.
void rememberCourse(const Course& choices);

} // namespace paretoscope
