#include "app/reporting.h"

#include <iostream>

namespace paretoscope {
namespace {

const char* remedyFor(Code code) {
    switch (code) {
    case Code::ambiguousNumber:
        return "; say which with --decimal point or --decimal comma";
    case Code::missingValue:
        return "; leave such arcs out with --missing skip, or give them a value with --missing NUMBER";
    case Code::needsColumns:
        return "; name the columns with --columns from=A,to=B, or say --matrix";
    case Code::integerVariables:
        return "; --relax solves it with fractions allowed";
    case Code::needsEnds:
        return " (--from NODE --to NODE)";
    case Code::needsObjectives:
        return " (--objectives X,Y)";
    case Code::surplus:
        return "; --spare lets supplies go unused";
    case Code::noSources:
        return "; --spare takes them for that";
    case Code::maybeOneWay:
        return "; --one-way reads them so";
    case Code::memoryLimit:
        return " (--memory-limit SIZE sets another limit)";
    default:
        return "";
    }
}

} // namespace

void printMessage(const Message& message) {
    const std::string label = isWarning(message.code) ? "warning: " : "";
    std::cerr << (message.place.file.empty() ? "paretoscope: " : "") << render(message, label + message.phrase.text)
              << remedyFor(message.code) << '\n';
}

void finishWriting() {
    if (!std::cout.flush())
        fail(Code::internal, {}, Core::tr("cannot write the result; is the disk full?"));
}

int reportFailure(const Message& failure) {
    printMessage(failure);
    return failure.code == Code::internal ? internalFailure : failure.code == Code::stopped ? stoppedEarly : badUsage;
}

} // namespace paretoscope
