#pragma once

#include "core/physics/transport/scalar.h"

namespace zonda {

/// The energy equation of the fluid and the solids, as one system. A part whose steady temperature nothing fixes throws
/// an Error of kind BadInput. Fluid and solids each get these fields:
///
/// | Field              | Holds |
/// |--------------------|-------|
/// | "temperature"      | under a wall law, that of the fluid half a cell from the wall |
/// | "heat"             | at the corners of facets: the three rates of HeatRates::share |
/// | "wall_temperature", "heat_flux" | on the walls; the flux counts inward |
/// | "heat_transfer", "nusselt"      | the fluid only: of the conducted flux, against the reference temperature |
std::unique_ptr<Scalar> makeHeat(const HeatSetup& heat, const Medium& medium);

} // namespace zonda
