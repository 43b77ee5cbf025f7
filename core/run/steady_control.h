#pragma once

#include "core/base/error.h"
#include "core/linear/anderson.h"
#include "core/physics/physics.h"

#include <functional>
#include <optional>

namespace zonda {

/// Steers the iterations of a steady run. It combines them by Anderson's method where modules lag behind each other,
/// changes its ways when the residuals stall, and goes back to the best state with shorter steps when they fail.
class SteadyControl {
public:
    using Modules = std::vector<std::unique_ptr<Physics>>;

    /// `iterateAll` iterates each module once. A call that backs off leaves the best state so far, and returns a
    /// sentence that says so. Once shorter steps have failed too, the next call throws the reason.
    std::optional<std::string> iterate(const Modules& modules, const std::function<void()>& iterateAll, int dimension);

private:
    void mix(const Modules& modules);
    void follow(const Modules& modules, double residual);
    std::string backOff(const Modules& modules, const Error& reason);

    Anderson _anderson{10};
    Unknowns _start; ///< of the last iteration, if it counts for Anderson's method
    bool _mixes = true;
    Archive _best;
    double _bestResidual = HUGE_VAL;
    double _lastGain = HUGE_VAL; ///< the residual when it had last halved
    int _sinceGain = 0;
    int _stalls = 0;
    int _retreats = 0;
    std::optional<Error> _failure;
};

/// The largest of the modules' residuals, or the first that is not a number.
Residual worstResidual(const SteadyControl::Modules& modules, bool withWaiting = false);

} // namespace zonda
