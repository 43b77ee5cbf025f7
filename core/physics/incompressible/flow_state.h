#pragma once

#include "core/base/archive.h"
#include "core/physics/incompressible/coupled_solver.h"
#include "core/physics/incompressible/momentum_predictor.h"

namespace zonda {

/// All that the next step or iteration depends on.
struct FlowState {
    std::vector<double> solution; ///< velocity, and pressure over density above the equations' reference
    Imbalance imbalance;
    Continuation continuation;
    std::vector<double> eddyViscosity; ///< at the nodes, as the last step of a turbulent flow took them

    // The rest is for transient runs.
    std::vector<double> previous;     ///< the solution one step earlier
    std::vector<double> acceleration; ///< ∂u/∂t, and the last pressure impulse
    std::vector<float> subscale;
    std::shared_ptr<const MatrixBasis> matrixBasis; ///< null unless the next step may use the last one's matrix
    double time = 0;
    double lastStep = 0;
    double pressureTime = 0; ///< midpoint schemes find the pressure half a step behind the velocity
    double previousPressureTime = 0;
    double courantRate = 0; ///< the largest Courant number per unit time
    double coupledFrom = 0; ///< steps this long are solved coupled; 0 if none has needed it
    double drivenSpeed = 0; ///< the fastest that the conditions have asked for so far

    /// At the velocity's time.
    double pressureAt(Index node) const {
        const double last = scalarAt(solution, node);
        return pressureTime < time ? last + (time - pressureTime) / (pressureTime - previousPressureTime) *
                                                (last - scalarAt(previous, node))
                                   : last;
    }

    /// The velocity and that pressure: the solution itself, or a copy in `room`.
    const std::vector<double>& synchronised(std::vector<double>& room) const;

    void save(Archive& archive) const;
    /// The arrays must have the sizes that they have now.
    void restore(const Archive& archive);
};

} // namespace zonda
