#pragma once

#include "core/physics/common/commons.h"

// Galerkin's weak divergence as fluxes along the cells' edges. A cell gives its corner a the vector Gₐ = ∫ ∇Nₐ, and its
// edges get the least areas n with Σ nₐᵦ = -Gₐ. On simplices those are Galerkin's own coefficients, and on other cells
// they are lumped as the trapezoidal rule would. The volumes that a moving mesh sweeps are shared out in the same way,
// and add up to the change of each node's lumped mass: the geometric conservation law.

namespace zonda {

struct alignas(64) Edge {
    Vec3 normal; ///< of unit length, from the lower node to the higher
    double area = 0;
    Vec3 offset;
    double sweep = 0; ///< the speed of the mesh along the normal
};

/// What an edge needs in thin layers. On a curved wall it is a chord, which dips through layers far thinner than its
/// sag, so each end's gradient is followed along a line that changes the distance from the wall as the edge does.
struct alignas(64) Stretch {
    Vec3 fromFirst;       ///< that line, of the edge's length and direction
    double stoutness = 1; ///< from 0 across a thin layer to 1 where the edge is about as long as its neighbours
    Vec3 fromSecond;
    double padding = 0; ///< loaded with it, as the fourth lane
};

/// An edge as one of its nodes sees it. On the diagonal of the pattern all is zero.
struct Link {
    std::array<float, 3> weight{}; ///< of the difference along it in the node's gradient, exact for linear fields
    Index edge = 0;
    std::array<float, 3> offset{};
    float sign = 0; ///< 1 if the edge's normal points away from the node
};

/// How the mesh's path enters a step. The rate of a volume is `sinceStart` times what it has gained since the step's
/// start, plus `sincePrevious` times the same since a step earlier.
struct PathWeights {
    double sinceStart = 0, sincePrevious = 0;
    double lag = 0; ///< the areas are those of this share of the step before its end
};

class EdgeGeometry {
public:
    /// Of a corner of a boundary facet.
    struct Corner {
        Vec3 areaVector;
        double sweptRate = 0;
    };

    /// The argument must outlive this.
    EdgeGeometry(const Commons& commons, bool viscous);

    /// The mesh must be at the end of its path. Returns whether anything has changed.
    bool follow(const PathWeights& weights);

    bool isCurrent() const { return _geometryNumber == _commons.geometryNumber(); }
    Index edgeCount() const { return static_cast<Index>(ends.size()); }
    /// Those of own nodes come first.
    Index ownEdgeCount() const {
        const auto isOwn = [&](const std::array<Index, 2>& edge) { return pattern->sharing.owns(edge[0]); };
        return static_cast<Index>(std::ranges::partition_point(ends, isOwn) - ends.begin());
    }

    /// A node's volume at this share of the step, and a step before its start.
    double volumeAt(Index node, double fraction) const {
        return _commons.space.volumes()[node] - (1 - fraction) * _gains[node][0];
    }
    double previousVolume(Index node) const { return _commons.space.volumes()[node] - _gains[node][1]; }

    std::shared_ptr<const Pattern> pattern; ///< of the nodes that an edge joins
    std::vector<Link> links;                ///< for each of its entries
    std::vector<std::array<Index, 2>> ends;
    std::vector<Edge> edges;
    std::vector<Stretch> stretches; ///< for each edge
    std::vector<Corner> corners;    ///< four for each facet
    std::vector<double> hoops;      ///< ∫ N / r; empty unless the mesh is axisymmetric

private:
    /// What the cells give a pair of nodes: an area, and the volumes swept since the start and since a step earlier.
    struct Share : FourWide {
        std::array<double, 5> numbers{};
    };

    void measure();
    void integrateCells(const std::array<std::vector<double>, 2>& moves);
    void integrateFacets(const std::array<std::vector<double>, 2>& moves);
    void findGradientWeights(Index node);
    void findStretches(Index node);

    const Commons& _commons;
    SparseMatrix<Share> _shares; ///< kept only if the mesh moves
    std::vector<std::array<double, 2>> _gains;
    std::vector<double> _heights; ///< above the walls, at the start; empty unless they have boundary layers
    std::vector<std::array<double, 2>> _edgeRanges; ///< likewise at the start
    PathWeights _weights;
    int _geometryNumber = 0;
};

} // namespace zonda
