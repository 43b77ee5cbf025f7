#pragma once

#include "core/case/setup.h"

namespace zonda {

/// An implicit step as one stage: at the time `fraction` of the way through the step, the derivative of the stage's
/// value y is `onStage` y + `onPresent` yⁿ + `onPrevious` yⁿ⁻¹. Then yⁿ⁺¹ = yⁿ + (y - yⁿ) / `fraction`.
struct TimeStage {
    double fraction = 1;
    double onStage = 0;
    double onPresent = 0;
    double onPrevious = 0;
};

/// `lastStep` is 0 at the start, where every scheme takes an Euler step: BDF2 has no history, and Crank-Nicolson would
/// never damp the jolt of a sudden start.
constexpr TimeStage implicitStage(TimeScheme scheme, double step, double lastStep) {
    if (scheme == TimeScheme::Euler || lastStep == 0)
        return {1, 1 / step, -1 / step, 0};
    if (scheme == TimeScheme::CrankNicolson)
        return {0.5, 2 / step, -2 / step, 0};
    const double ratio = step / lastStep;
    return {1, (1 + 2 * ratio) / ((1 + ratio) * step), -(1 + ratio) / step, ratio * ratio / ((1 + ratio) * step)};
}

} // namespace zonda
