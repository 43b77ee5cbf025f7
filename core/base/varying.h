#pragma once

#include "core/base/error.h"
#include "core/base/vec3.h"

#include <functional>

namespace zonda {

/// A value in SI that may vary in space and time: a constant, an expression or a table.
/// Evaluate it outside OpenMP regions: it is not re-entrant, and throws an Error where it is not finite.
struct Varying {
    std::function<double(const Vec3& position, double time)> function; ///< empty for a constant
    double constant = 0;
    bool variesInSpace = false;
    bool variesInTime = false;

    double operator()(const Vec3& position, double time) const {
        return function ? function(position, time) : constant;
    }
    bool isZero() const { return !function && constant == 0; }
};

struct VaryingVector : std::array<Varying, 3> {
    Vec3 operator()(const Vec3& position, double time) const {
        return {at(0)(position, time), at(1)(position, time), at(2)(position, time)};
    }
    bool variesInSpace() const { return at(0).variesInSpace || at(1).variesInSpace || at(2).variesInSpace; }
    bool variesInTime() const { return at(0).variesInTime || at(1).variesInTime || at(2).variesInTime; }
};

} // namespace zonda
