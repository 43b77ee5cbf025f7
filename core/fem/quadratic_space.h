#pragma once

#include "core/fem/stencil.h"
#include "core/linear/sparse.h"

#include <map>

// The products Nₐ N_b of a cell's linear shape functions span its quadratic ones, on every type of cell. Summed where
// they are equal, they are Bernstein's basis: a node for each corner, edge, four-cornered side and hexahedron. Only a
// corner's coefficient is a value of the field. The geometry stays linear.

namespace zonda {

constexpr int maxQuadraticNodes = 27;

struct QuadraticShape {
    std::array<double, maxQuadraticNodes> value{};
    std::array<Vec3, maxQuadraticNodes> derivative{}; ///< along the reference axes
};

/// The corners come first.
int quadraticNodeCount(CellType type);
QuadraticShape quadraticShape(CellType type, const ShapeValues& linear);

struct WeightedPoint {
    Vec3 reference;
    double weight = 0;
};

/// Exact for products of two quadratic functions.
std::vector<WeightedPoint> fineQuadrature(CellType type);

/// Exact for products of their gradients, on undistorted cells.
std::vector<WeightedPoint> gradientQuadrature(CellType type);

class QuadraticSpace {
public:
    /// The mesh must outlive this.
    explicit QuadraticSpace(const Mesh& mesh);

    const Mesh& mesh() const { return _mesh; }
    Index nodeCount() const { return static_cast<Index>(_positions.size()); }
    Index nodeOf(Index point) const { return _nodeOf[point]; }

    /// A field that is linear has its values here as its coefficients.
    const std::vector<Vec3>& positions() const { return _positions; }

    /// A row for each cell, block after block. Its nodes are in the order of the shape functions.
    const Pattern& cells() const { return _cells; }
    const std::shared_ptr<const Pattern>& pattern() const { return _pattern; }

    /// Of a cell or facet of the mesh.
    std::vector<Index> nodesOf(CellType type, std::span<const Index> corners) const;

    /// The nodes and weights that give a field's value at a place.
    std::vector<std::pair<Index, double>> weightsAt(const Stencil& stencil) const;

private:
    const Mesh& _mesh;
    std::map<std::array<Index, maxCorners>, Index> _nodeAmong; ///< by the points that it lies in the middle of
    std::vector<Index> _nodeOf;
    std::vector<Vec3> _positions;
    Pattern _cells;
    std::shared_ptr<const Pattern> _pattern;
};

} // namespace zonda
