#pragma once

#include "core/base/bounds.h"
#include "core/base/error.h"
#include "core/base/vec3.h"

#include <functional>
#include <span>
#include <vector>

namespace zonda {

/// Triangles that share their points. Once it is mended, their corners run anticlockwise seen from outside.
struct TriangleSurface {
    struct Triangle {
        std::array<Index, 3> corners{};
        Index label = 0;
    };

    /// Side i of triangle t, from its corner i to the next, has the number 3 t + i.
    Index from(Index side) const { return triangles[side / 3].corners[side % 3]; }
    Index to(Index side) const { return triangles[side / 3].corners[(side + 1) % 3]; }

    Index size() const { return static_cast<Index>(triangles.size()); }
    const Vec3& corner(Index triangle, int i) const { return points[triangles[triangle].corners[i]]; }
    Vec3 centre(Index triangle) const { return (corner(triangle, 0) + corner(triangle, 1) + corner(triangle, 2)) / 3; }

    /// The normal, as long as the triangle is large; and of length 1, or 0 if it has no area.
    Vec3 areaVector(Index triangle) const;
    Vec3 normal(Index triangle) const;

    double area() const;

    /// Negative if it is inside out.
    double volume() const;

    /// Of its triangles.
    Bounds bounds() const;

    /// Whether a closed surface has the point within it, whichever way it is turned.
    bool encloses(const Vec3& point) const;

    /// Calls `visit` for each edge, with the sides that lie on it.
    void forEachEdge(const std::function<void(std::span<const Index> sides)>& visit) const;

    /// For each side, the other on its edge; or -1 unless there is just one.
    std::vector<Index> oppositeSides() const;

    /// Some of its triangles, with only the points that they use.
    TriangleSurface part(std::span<const Index> chosen) const;

    void append(const TriangleSurface& other);
    void reverse();

    std::vector<Vec3> points;
    std::vector<Triangle> triangles;
};

} // namespace zonda
