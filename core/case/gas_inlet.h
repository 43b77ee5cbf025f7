#pragma once

#include "core/case/setup.h"

// What the keys of an opening say of a gas. Faults throw an Error of kind BadInput.

namespace zonda {

/// A stream counts as sonic from here on, so that Mach 1 may be typed with a few digits.
constexpr double sonicMach = 0.995;

/// Where a boundary's values are taken.
struct BoundarySpot {
    Vec3 position;
    double time = 0;
    Vec3 normal{-1, 0, 0}; ///< outward
    double area = 1;       ///< of the whole boundary
};

/// For an absolute pressure, a temperature or a density. `table` is the place of the table that has the key.
double positiveValue(const Varying& value, Place table, const char* key, const BoundarySpot& spot);

/// The state of a far field or an inlet; or, at rest, that from which a stagnation inlet or an outlet draws. A subsonic
/// inlet with a velocity has no pressure. `temperature` stands in for one that is not given.
GasConditions outsideState(const IdealGas& gas, const BoundarySetup& boundary, const BoundarySpot& spot,
                           double temperature);

/// An inlet needs a static pressure if it is supersonic, and must have none otherwise.
void requireSuitableInlet(const BoundarySetup& inlet, double fastestMach);

} // namespace zonda
