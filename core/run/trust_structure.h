#pragma once

#include "core/run/trust.h"

namespace zonda {

std::optional<TrustCheck> checkStrain(const Evidence& run);
std::optional<TrustCheck> checkCoupling(const Evidence& run);

} // namespace zonda
