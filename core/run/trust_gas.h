#pragma once

#include "core/run/trust.h"

namespace zonda {

/// Whether the flow's model suits its Mach number, and an ideal gas its temperatures.
std::vector<TrustCheck> judgeGas(const Evidence& run);

} // namespace zonda
