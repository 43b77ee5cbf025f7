#pragma once

#include "core/base/vec3.h"

namespace zonda {

/// Where a shape or an imported file is put: a map of points, in metres, that keeps angles.
struct Placement {
    std::array<Vec3, 3> rows{Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)};
    Vec3 shift;

    static Placement scaling(double factor);
    static Placement mirroring(int axis);

    /// Anticlockwise seen from the tip of the axis, in radians. Quarter turns about x, y and z are exact.
    static Placement turning(double angle, const Vec3& axis, const Vec3& origin);
    static Placement moving(const Vec3& by);

    /// This, followed by `next`.
    Placement then(const Placement& next) const;

    Vec3 operator()(const Vec3& point) const {
        return Vec3(dot(rows[0], point), dot(rows[1], point), dot(rows[2], point)) + shift;
    }

    /// What it multiplies lengths by.
    double scale() const { return norm(rows[0]); }

    /// Whether it turns faces and cells inside out, so that their corners must be reversed.
    bool mirrors() const { return dot(cross(rows[0], rows[1]), rows[2]) < 0; }

    bool isIdentity() const { return rows == Placement().rows && norm(shift) == 0; }
};

/// See core/base/bytes.h.
void members(auto& io, Placement& placement) {
    io(placement.rows[0], placement.rows[1], placement.rows[2], placement.shift);
}

} // namespace zonda
