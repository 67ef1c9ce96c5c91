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
    default:
        return "";
    }
}

} // namespace

void printMessage(const Message& message) {
    std::cerr << (message.place.file.empty() ? "paretoscope: " : "") << english(message) << remedyFor(message.code)
              << '\n';
}

int reportFailure(const Message& failure) {
    printMessage(failure);
    return failure.code == Code::internal ? internalFailure : badUsage;
}

} // namespace paretoscope
