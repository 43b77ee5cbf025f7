#pragma once

#include "core/base/vec3.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

// A piece of a surface is a triangle, or in 2D a line, which is held as a triangle with its last corner twice.

namespace zonda {

using PieceCorners = std::array<Vec3, 3>;

/// The outward normal, as long as the piece is large.
inline Vec3 areaOf(const PieceCorners& p, int dimension) {
    return dimension == 2 ? cross(p[1] - p[0], {0, 0, 1}) : cross(p[1] - p[0], p[2] - p[0]) / 2;
}

inline PieceCorners cornersAt(const std::vector<Vec3>& points, const Index* corners, int dimension) {
    return {points[corners[0]], points[corners[1]], points[corners[dimension - 1]]};
}

/// How far along a segment it passes through a piece, from 0 to 1. One that lies in the piece's plane does not.
inline std::optional<double> passage(const Vec3& from, const Vec3& to, const PieceCorners& p, int dimension) {
    constexpr double tolerance = 1e-9;
    const Vec3 area = areaOf(p, dimension);
    const double before = dot(from - p[0], area), after = dot(to - p[0], area);
    if (before * after > 0 || std::abs(before - after) <= 1e-7 * norm(area) * norm(to - from))
        return std::nullopt;
    const double along = before / (before - after), slack = tolerance * dot(area, area);
    const Vec3 at = from + along * (to - from);
    if (dimension == 2)
        return dot(at - p[0], at - p[1]) <= slack ? std::optional(along) : std::nullopt;
    for (std::size_t i = 0; i < 3; ++i)
        if (dot(cross(p[i] - at, p[(i + 1) % 3] - at), area) < -slack)
            return std::nullopt;
    return along;
}

} // namespace zonda
