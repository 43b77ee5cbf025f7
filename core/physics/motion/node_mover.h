#pragma once

#include "core/fem/constraints.h"
#include "core/linear/krylov.h"
#include "core/linear/multigrid.h"
#include "core/physics/common/boundary_facets.h"
#include "core/physics/motion/rigid_layers.h"

namespace zonda {

class Progress;

/// Places the inner nodes of a mesh whose walls have moved. Its equations are linear, and are those of the mesh at
/// rest, so that a wall that comes back brings the mesh back. Small cells are stiff (Tezduyar and others, 1992).
class NodeMover {
public:
    /// The space is at rest, and must outlive this. `driven` marks the nodes of the walls that move.
    NodeMover(const Space& space, const std::vector<BoundaryFacet>& facets, const std::vector<bool>& driven,
              MotionMethod method, const Progress& progress);

    /// The directions in which nodes are not its to place.
    const VectorConstraints& constraints() const { return _constraints; }

    /// `moves` counts from rest, with four numbers for each node. It has those of the driven nodes, and a guess.
    void solve(std::vector<double>& moves);

private:
    const Progress& _progress;
    VectorConstraints _sliding, _constraints;
    RigidLayers _layers;
    std::vector<bool> _driven;
    SparseMatrix<BlockEntry> _stiffness, _constrained;
    std::optional<BlockMultigrid> _multigrid;
    FlexibleGmres _gmres{30};
    std::vector<float> _rightSide, _change;
};

} // namespace zonda
