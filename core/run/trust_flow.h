#pragma once

#include "core/run/trust.h"

namespace zonda {

/// Mass balance, backflow, blockage and the Reynolds number. Nothing for a run without a velocity.
std::vector<TrustCheck> judgeFlow(const Evidence& run);

} // namespace zonda
