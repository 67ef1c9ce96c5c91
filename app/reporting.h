#pragma once

#include "core/model/message.h"

namespace paretoscope {

enum ExitStatus { answered = 0, internalFailure = 1, wrongResult = 1, badUsage = 2, stoppedEarly = 3 };

/// Writes the message to standard error, with the flag that would settle it.
void printMessage(const Message& message);
/// Fails if any of the standard output could not be written.
void finishWriting();
/// Prints it, and returns the exit status that goes with it.
int reportFailure(const Message& failure);

} // namespace paretoscope
