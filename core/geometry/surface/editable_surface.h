#pragma once

#include "core/geometry/surface/triangle_surface.h"

namespace zonda {

/// A surface whose edges can be split, collapsed and flipped. Points and triangles keep their numbers meanwhile, so
/// some triangles are gone. An edge may have more than two, as where regions meet.
class EditableSurface : public TriangleSurface {
public:
    explicit EditableSurface(TriangleSurface surface);

    Index pointCount() const { return static_cast<Index>(points.size()); }
    bool isGone(Index triangle) const { return triangles[triangle].corners[0] < 0; }
    bool has(Index triangle, Index point) const;

    const std::vector<Index>& trianglesAt(Index point) const { return _around[point]; }
    std::vector<Index> trianglesOn(Index a, Index b) const;
    std::vector<Index> neighbours(Index point) const;

    /// Each once, as it is now.
    std::vector<std::array<Index, 2>> edges() const;

    /// The corner that is neither `a` nor `b`.
    Index apex(Index triangle, Index a, Index b) const;

    /// The corners of a triangle if one were at another place.
    std::array<Vec3, 3> cornersWith(Index triangle, Index point, const Vec3& place) const;

    /// Returns the new point. The new triangles come last, in the order of trianglesOn.
    Index split(Index a, Index b, const Vec3& place);

    /// Whether merging `from` into `to` would neither pinch the surface nor fold two triangles onto each other.
    bool mayCollapse(Index from, Index to) const;
    void collapse(Index from, Index to);

    /// Whether the edge has two triangles that face alike, and no edge joins their apexes yet.
    bool mayFlip(Index a, Index b) const;
    void flip(Index a, Index b);

    /// Without what is gone.
    TriangleSurface compacted() const;

private:
    void replaceCorner(Index triangle, Index old, Index point);

    std::vector<std::vector<Index>> _around;
};

/// Removes the triangles that are thinner than `tolerance`, where it can. The surface moves by about that much.
void removeSlivers(TriangleSurface& surface, double tolerance);

} // namespace zonda
