#pragma once

#include "core/fem/edge_operators.h"
#include "core/physics/common/commons.h"
#include "core/physics/transport/scalar_transport.h"

namespace zonda {

/// ∂φ/∂t + a·∇φ - ∇·(Γ ∇φ) = source, with its coefficients at the nodes.
struct TransportEquation {
    explicit TransportEquation(Index nodes);

    std::vector<double> own, neighbour; ///< Γ from node i toward j is own[i] + neighbour[j]
    std::vector<double> source;
    std::vector<double> damping;  ///< how fast the source falls as φ grows; never negative
    std::vector<double> activity; ///< the sum of the sizes of the source's terms
    std::vector<double> weight;   ///< of the node in the imbalance
    std::vector<double> given;    ///< φ where it is fixed, and NaN elsewhere
    std::vector<double> entering; ///< φ of the fluid that enters at the node
    double small = 0;             ///< a value of φ that matters little
    bool positive = false;        ///< whether φ must stay above zero
};

/// An implicit Euler step in time, or in a pseudo-time that differs from node to node.
struct TransportStep {
    double length = HUGE_VAL;
    const std::vector<double>* start = nullptr; ///< φ at the start of a step in time
    double courant = HUGE_VAL;
    double relaxation = 1;
};

/// The law of turbulence's quantities, which span many decades. Convection is upwinded, to second order where the
/// values are smooth, and diffusion takes the trapezoidal rule, so that values stay positive however thin the cells.
class PositiveTransport {
public:
    /// The arguments must outlive this.
    PositiveTransport(const Commons& commons, const EdgeOperators& edges, const Progress& progress);

    /// `flow` has four numbers for each node. Fluid at rest takes the pseudo-time steps of `slowSpeed`.
    void setFlow(const std::vector<double>& flow, double slowSpeed);

    /// One linearised solve. Returns the imbalance before it, which is not finite if the values are unchanged
    /// because the equation has broken down.
    TransportImbalance improve(const TransportEquation& equation, const TransportStep& step,
                               std::vector<double>& values);

private:
    NodeBalance row(Index node, const TransportEquation& equation, const TransportStep& step,
                    const std::vector<double>& values, ScalarEntry* entries) const;
    double riseFrom(Index from, Index to, const TransportEquation& equation, const std::vector<double>& values) const;

    const Commons& _commons;
    const EdgeOperators& _edges;
    SparseMatrix<ScalarEntry> _inflows; ///< for each edge, the flow rate from its column's node to its row's
    std::vector<double> _fromOutside;   ///< the flow rate through the boundary into each node
    std::vector<double> _inverseReach;  ///< over each node's longest edge
    std::vector<Vec3> _gradients;
    Buffer<Index> _opposite; ///< for each edge, the one that runs the other way
    double _slowSpeed = 0;
    ScalarTransport _solver;
};

} // namespace zonda
