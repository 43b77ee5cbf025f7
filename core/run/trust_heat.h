#pragma once

#include "core/run/trust.h"

namespace zonda {

/// The balances of energy and of each species, and whether the model suits the temperatures.
std::vector<TrustCheck> judgeScalars(const Evidence& run);

/// The lowest and the highest of the last state; zeros without heat.
std::array<double, 2> temperatureRange(const Evidence& run);

} // namespace zonda
