#pragma once

#include "core/linear/krylov.h"
#include "core/linear/multigrid.h"
#include "core/physics/incompressible/flow_equations.h"

namespace zonda {

/// How bold the next iteration is.
struct Continuation {
    double courant = 0; ///< of the local pseudo-time steps
    double newton = 0;  ///< 0 for Picard's linearisation, 1 for Newton's
};

/// Solves for velocity and pressure together by pseudo-transient continuation. GMRES works on differences of the true
/// residual, projections included, and a multigrid cycle on the compact Picard matrix preconditions it.
class CoupledSolver {
public:
    CoupledSolver(FlowEquations& equations, const Progress& progress);

    static Continuation cautiousStart();

    /// One iteration toward an imbalance of `tolerance`; the boundary velocities in `state` stay as they are. Returns
    /// the new imbalance. If it throws, its arguments are unchanged.
    Imbalance iterate(std::vector<double>& state, const Inertia& inertia, double tolerance, Continuation& continuation);

private:
    void prepare(const std::vector<double>& state, const Inertia& inertia, double courant);
    KrylovResult solveLinearised(const std::vector<double>& state, const Inertia& inertia, double newton,
                                 double reduction);
    double weightedNorm(const std::vector<double>& residual) const;

    FlowEquations& _equations;
    const Progress& _progress;
    SparseMatrix<BlockEntry> _matrix;
    std::optional<BlockMultigrid> _multigrid;
    FlexibleGmres _gmres;
    double _speed = 0;
    std::vector<double> _pseudoInertia; ///< mass over pseudo-time step, for each node
    std::vector<float> _weights;        ///< make the rows of both equations comparable
    std::vector<float> _rightSide, _change, _unweighted;
    std::vector<double> _residual, _trial, _carrier, _trialResidual;
};

} // namespace zonda
