#pragma once

#include "core/linear/incomplete_lu.h"
#include "core/linear/krylov.h"
#include "core/physics/incompressible/flow_equations.h"

namespace zonda {

/// The first part of a fractional step: the momentum equation under a known pressure.
class MomentumPredictor {
public:
    MomentumPredictor(FlowEquations& equations, const Progress& progress);

    /// Improves the velocity in `state`, which starts as an extrapolation with the boundary values put in. Above
    /// `safeCourantRate`, one linearisation about an extrapolation is not stable, and it is repeated. `carrier` keeps
    /// its pressure and gets the advecting velocity. Returns false if the equations could not be solved.
    bool solveImplicit(const Inertia& inertia, double safeCourantRate, double tolerance, std::vector<double>& state,
                       std::vector<double>& carrier);

    /// The classical Runge-Kutta step, with the lumped mass.
    void stepExplicit(double time, double step, double pressureTime, std::vector<double>& state,
                      std::vector<double>& carrier);

    /// The largest Courant number per unit time in the last residual.
    double courantRate() const;

private:
    /// ∂u/∂t in the free directions, with the lumped mass.
    const std::vector<double>& explicitRate(const std::vector<double>& state, std::vector<double>& carrier);
    void evaluate(const Inertia& inertia, const std::vector<double>& state, std::vector<double>& carrier);
    void linearise(const Inertia& inertia, const std::vector<double>& carrier);
    void multiply(std::span<const float> x, std::span<float> y) const;

    FlowEquations& _equations;
    const Progress& _progress;
    SparseMatrix<SharedEntry> _matrix;
    IncompleteLu<SharedEntry> _factors;
    FlexibleGmres _gmres;
    std::vector<NodalDrag> _drags;
    std::vector<float> _rowScales, _rightSide, _change;
    std::vector<double> _residual, _start, _sum;
};

} // namespace zonda
