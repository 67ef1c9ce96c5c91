#pragma once

#include "tests/support/problems.h"
#include "ui/lessons/lesson.h"

// Lessons without a window, and their figures read back as a student would read them.
namespace paretoscope::testing {

inline const std::string twoObjectives = "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6";
// Both are from Hillier and Lieberman, "Introduction to Operations Research".
inline const std::string wyndor = "max z = 3x1 + 5x2\nst\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18";
inline const std::string radiation =
    "min Z = 0.4x1 + 0.5x2\nst\n0.3x1 + 0.1x2 <= 2.7\n0.5x1 + 0.5x2 = 6\n0.6x1 + 0.4x2 >= 6";
// From Winston, "Operations Research: Applications and Algorithms".
inline const std::string tablesAndChairs = "max z = 8x1 + 5x2\nst\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 integer";

/// As the window would teach it. Null if the run has no steps.
std::unique_ptr<Lesson> lessonOn(const Problem& problem, const Request& request);
std::unique_ptr<Lesson> lessonOn(const Problem& problem, const Course& course = {});
std::unique_ptr<Lesson> lessonOnText(const std::string& program, const Course& course = {});

/// Its tables in Markdown, and its sentences.
QString textOf(const Page& page);
QString textOf(Lesson& lesson);

Rational numberIn(QString cell);
/// "(3, −1/2)", or a single number.
std::vector<Rational> numbersIn(QString cell);
/// By name, the factors of a sum such as "−3/2 M + 4". The constant has the empty name.
std::map<QString, Rational> termsIn(QString sum);

} // namespace paretoscope::testing
