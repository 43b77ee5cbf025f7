#pragma once

#include "core/physics/transport/scalar.h"

namespace zonda {

/// Adds to each node the power that friction turns into heat round it: 2 μ S:S, and the work of the wall law.
void addDissipation(const Medium& medium, std::vector<double>& powers);

} // namespace zonda
