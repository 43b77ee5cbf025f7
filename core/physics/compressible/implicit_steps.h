#pragma once

#include "core/physics/compressible/gas_newton.h"

namespace zonda {

/// The state of a gas, with what a step of BDF2 needs of the one before.
struct GasHistory {
    GasField present, previous;
    double time = 0, lastStep = 0;
};

/// One step of an implicit scheme. Where that of second order has no solution with positive density and pressure, as
/// when a shock crosses many cells at once, the step is Euler's. If it throws, the state is the one before the call.
void stepImplicitly(GasEquations& equations, GasNewton& newton, const TimeSetup& setup, GasHistory& state, double step);

/// The step in which sound, carried by the gas, crosses the length of a cell. Thickness does not bind these schemes.
double implicitUnitStep(const GasEquations& equations, const GasField& state);

} // namespace zonda
