#pragma once

#include "core/fem/quadratic_space.h"

namespace zonda {

/// Passes displacements from the quadratic solids to the fluid's linear walls, and forces back by the transpose, so
/// that both sides do the same work. The weights are those of dual mortar elements (Wohlmuth, 2000): a rigid motion
/// and a uniform pressure both pass exactly.
class WettedSurface {
public:
    WettedSurface(const QuadraticSpace& solids, const Mesh& fluid);

    /// Of the fluid's mesh.
    const std::vector<Index>& points() const { return _points; }

    std::vector<Vec3> atFluid(std::span<const double> ofSolids) const;
    void setLoads(std::span<const Vec3> forces, std::span<double> loads) const;

private:
    int _dimension;
    std::vector<Index> _points;
    std::vector<std::vector<std::pair<Index, double>>> _weights; ///< for each point
};

} // namespace zonda
