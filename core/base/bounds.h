#pragma once

#include "core/base/vec3.h"

#include <algorithm>
#include <span>

namespace zonda {

/// A box along the axes, empty until a point is added.
struct Bounds {
    Vec3 min{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Vec3 max{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

    static Bounds of(std::span<const Vec3> points) {
        Bounds box;
        for (const Vec3& point : points)
            box.add(point);
        return box;
    }

    void add(const Vec3& point) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            min[axis] = std::min(min[axis], point[axis]);
            max[axis] = std::max(max[axis], point[axis]);
        }
    }
    double diagonal() const { return norm(max - min); }
    bool meets(const Bounds& other) const {
        return min[0] <= other.max[0] && other.min[0] <= max[0] && min[1] <= other.max[1] && other.min[1] <= max[1] &&
               min[2] <= other.max[2] && other.min[2] <= max[2];
    }
    double distanceTo(const Vec3& point) const {
        const auto gap = [&](int axis) { return std::max({min[axis] - point[axis], point[axis] - max[axis], 0.0}); };
        return norm({gap(0), gap(1), gap(2)});
    }
    bool meetsRay(const Vec3& from, const Vec3& direction, double length) const;
};

} // namespace zonda
