#pragma once

#include "core/fem/reference_cell.h"

// One cell or facet at a time, for set-up and monitors. The solvers' loops are in assembly.h.

namespace zonda {

/// A point of a cell or facet.
struct CellPoint {
    Vec3 position;
    double weight = 0; ///< its share of the volume or area: per metre of depth in 2D, of the ring if axisymmetric
    Vec3 normal;       ///< outward and of unit length; on facets only
    std::array<double, maxCorners> shape{};
    std::array<Vec3, maxCorners> gradient{}; ///< of the shape functions; along the surface on facets
};

struct IntegrationPoints {
    std::array<CellPoint, maxCorners> points;
    int count = 0;

    const CellPoint* begin() const { return points.data(); }
    const CellPoint* end() const { return points.data() + count; }
};

/// The point at reference coordinates; its weight is that of a unit of reference volume.
CellPoint pointAt(const Mesh& mesh, CellType type, std::span<const Index> corners, const Vec3& reference);

/// The points of `quadrature(type)`, for a cell or a facet.
IntegrationPoints integrationPoints(const Mesh& mesh, CellType type, std::span<const Index> corners);

/// Outward and of unit length, at the facet's centre.
Vec3 normalOf(const Mesh& mesh, const Facet& facet);

/// How far the other corners of the cell behind a facet lie from it, on average.
double heightBehind(const Mesh& mesh, const Facet& facet);

} // namespace zonda
