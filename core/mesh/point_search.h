#pragma once

#include "core/mesh/mesh.h"

#include <optional>

// Each search is one sweep over the mesh, a few nanoseconds for each cell. For the handful of probes and lines of a
// case that is quicker than building a tree.

namespace zonda {

struct CellId {
    Index block = 0;
    Index cell = 0;
};

/// The cells whose bounding box holds the point.
std::vector<CellId> cellsNear(const Mesh& mesh, const Vec3& point);

/// The part of a segment that lies in a cell, as fractions of the segment's length.
struct Crossing {
    CellId id;
    double enter = 0;
    double leave = 0;
};

/// Where the segment runs along a side, each cell that shares the side has a crossing.
std::vector<Crossing> cellsAlong(const Mesh& mesh, const Vec3& from, const Vec3& to);

/// The point of a triangle that is nearest to the given one. With b equal to c it is a segment.
Vec3 nearestOnTriangle(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& point);

struct FacetPoint {
    Index facet = 0;
    Vec3 position;
    double distance = 0;
    double facetSize = 0; ///< its longest edge

    /// Whether the gap is one that flat facets may leave on a curved face.
    bool touches() const { return distance <= 0.15 * facetSize; }
};

/// The nearest point on any of the facets, or nothing if there are none.
std::optional<FacetPoint> nearestFacetPoint(const Mesh& mesh, std::span<const Index> facets, const Vec3& point);

/// The indices of all facets.
std::vector<Index> allFacets(const Mesh& mesh);

} // namespace zonda
