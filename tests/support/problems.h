#pragma once

#include "core/frontier/result.h"
#include "core/io/formats.h"
#include "core/model/dice.h"

#include <QString>

#include <functional>

namespace paretoscope::testing {

using Points = std::vector<std::vector<double>>;

Problem problemIn(const std::string& name, const std::string& contents);
Network networkIn(const std::string& name, const std::string& contents);
Program programIn(const std::string& name, const std::string& contents);
Question routes(const std::string& from, const std::string& to, std::vector<std::string> objectives = {});

void writeFile(const QString& path, const std::string& contents);
QByteArray readFile(const QString& path);

/// The message that `work` fails with; empty if it does not.
QString complaintOf(const std::function<void()>& work);
QString complaintAbout(const std::string& name, const std::string& contents);

template <class Part>
QString quotedIfWithout(const QString& text, const Part& part) {
    return text.contains(part) ? QString() : '"' + text + '"';
}

Points pointsOf(const Frontier& frontier);
inline Points pointsOf(const Result& result) {
    return pointsOf(result.frontier);
}
/// To ten digits, for comparing and for reading in a failure.
QString describe(const Points& points);
/// Empty if the two agree within the relative tolerance.
QString difference(const Points& found, const Points& expected, double tolerance = 1e-9);
/// The same for the status, the rays and the points. Any point stands for a frontier that is a whole line.
QString difference(const Result& found, const Result& expected, double tolerance);

/// For two minimised objectives, best first objective first.
Points nonDominated(Points points);
Points lowerHull(Points points);

/// A CSV table of a square grid, with the nodes 1 to side², and random `cost` and `time`.
std::string gridTable(int side, unsigned seed);
/// A grid on which the routes from 1 to side² take many seconds to find: cost and time pull against each other.
std::string endlessTable(int side = 150);

} // namespace paretoscope::testing

/// Fails with the text of `problem` unless that is empty.
#define VERIFY_NONE(problem, context)                                                                                  \
    do {                                                                                                               \
        const QString found_ = (problem);                                                                              \
        QVERIFY2(found_.isEmpty(), qPrintable(QString("%1: %2").arg(context).arg(found_)));                            \
    } while (false)

#define VERIFY_CONTAINS(text, part) VERIFY_NONE(paretoscope::testing::quotedIfWithout(text, part), "not found in")
