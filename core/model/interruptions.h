#pragma once

// What ends a method early. `solve` turns either into a partial result.

namespace paretoscope {

/// Thrown through a method by Run::checkpoint.
struct Stopped {
    enum class Cause { request, timeLimit, memoryLimit };

    Cause cause = Cause::request;
};

/// Thrown where rounding errors keep a method from making progress.
struct NumericalTrouble {};

} // namespace paretoscope
