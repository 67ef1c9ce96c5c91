#include "core/model/failure.h"

#include "core/model/interruptions.h"

namespace paretoscope {

Message currentFailure() {
    try {
        throw;
    } catch (const Error& error) {
        return error.message();
    } catch (const Stopped& stopped) {
        if (stopped.cause == Stopped::Cause::memoryLimit)
            return makeMessage(Code::memoryLimit, {}, Core::tr("the memory limit was reached"));
        return makeMessage(Code::stopped, {},
                           stopped.cause == Stopped::Cause::timeLimit ? Core::tr("the time limit was reached")
                                                                      : Core::tr("stopped on request"));
    } catch (const NumericalTrouble&) {
        return makeMessage(Code::internal, {},
                           Core::tr("rounding errors stopped the search; bring the coefficients closer in size"));
    } catch (const std::bad_alloc&) {
        return makeMessage(Code::internal, {}, Core::tr("there is not enough memory for this"));
    } catch (const std::exception& error) {
        return makeMessage(Code::internal, {}, Core::tr("internal failure: %1"), std::string_view(error.what()));
    }
}

} // namespace paretoscope
