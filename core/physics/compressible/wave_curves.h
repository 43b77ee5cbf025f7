#pragma once

#include "core/physics/compressible/gas_state.h"

// The states that a boundary can take: those that one shock or rarefaction joins to the gas inside. See Toro, Riemann
// Solvers and Numerical Methods for Fluid Dynamics, chapter 4. Normals point outward, and `sweep` is the boundary's own
// speed along them.

namespace zonda {

/// Where the gas is brought to the speed `across` along the normal, as on a wall.
double stoppingPressure(const Gas& gas, const Primitive& inner, const Vec3& normal, double across);

/// At an opening to gas at rest. What leaves meets its pressure, unless it leaves faster than sound; what enters comes
/// from its state without loss, at Mach 1 at the most.
Primitive openingState(const Gas& gas, const Primitive& inner, const GasConditions& outside, const Vec3& normal,
                       double sweep);

} // namespace zonda
