#pragma once

#include "core/case/setup.h"
#include "core/physics/common/movable.h"

namespace zonda {

/// Moves every point of the fluid's initial mesh by a law. The arguments must outlive it.
std::unique_ptr<Movable> makeNodeLaw(const VaryingVector& law, const TimeSetup& time, const Mesh& fluid);

} // namespace zonda
