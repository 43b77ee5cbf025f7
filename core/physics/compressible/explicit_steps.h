#pragma once

#include "core/physics/compressible/gas_equations.h"

namespace zonda {

class Progress;

/// Runge-Kutta methods that are convex sums of Euler's steps: Shu and Osher's of third order, and Ketcheson's of fourth
/// order in ten stages. Where one of those steps would lose most of a node's density or pressure, it is taken again
/// with Rusanov's flux round that node.
class ExplicitSteps {
public:
    /// The arguments must outlive this.
    ExplicitSteps(GasEquations& equations, const TimeSetup& time, Progress& progress);

    /// The step of Courant number 1.
    double stableStep(const GasField& state);

    /// In as many parts as stability needs. If it throws, the state is the one before the call.
    void advance(GasField& state, double time, double step);

private:
    /// A state, and the share of the whole step at which it stands.
    struct Stage {
        GasField values;
        double fraction = 0;
    };

    double stableStep();
    bool takePart(double share);
    bool push(Stage& stage, double share);
    void blend(Stage& stage, double weight, const Stage& other) const;

    GasEquations& _equations;
    TimeSetup _setup;
    Progress& _progress;
    double _time = 0, _step = 0;
    Stage _start, _stage, _kept;
    GasField _residual, _pushed;
    bool _evaluated = false; ///< `_residual` is that of the stage to be pushed
    std::vector<double> _rates;
    Index _worstNode = 0;
    bool _hasTold = false;
};

} // namespace zonda
