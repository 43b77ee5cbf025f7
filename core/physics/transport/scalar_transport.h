#pragma once

#include "core/fem/edge_operators.h"
#include "core/linear/incomplete_lu.h"
#include "core/linear/krylov.h"
#include "core/physics/common/commons.h"
#include "core/physics/transport/conserved_flows.h"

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
    bool bounded = false;         ///< whether convection must make no new extremes; φ may then have any size
};

/// An implicit Euler step in time, or in a pseudo-time that differs from node to node.
struct TransportStep {
    double length = HUGE_VAL;
    const std::vector<double>* start = nullptr;   ///< φ at the start of a step in time
    const std::vector<double>* inertia = nullptr; ///< for each node, in place of its volume over the length
    double courant = HUGE_VAL;
    double relaxation = 1;
};

struct TransportImbalance {
    double relative = 0; ///< against the size of the terms
    Index worstNode = 0;
};

/// The one solver of scalar transport. It works edge by edge: convection is upwinded, to second order where the
/// values are smooth, and diffusion takes the trapezoidal rule, so that values stay positive however thin the cells.
class ScalarTransport {
public:
    /// The arguments must outlive this.
    ScalarTransport(const Commons& commons, const EdgeOperators& edges, const Progress& progress);

    /// `flow` has four numbers for each node. Fluid at rest takes the pseudo-time steps of `slowSpeed`.
    void setFlow(const std::vector<double>& flow, double slowSpeed);

    /// The same with flow rates under which φ is conserved.
    void setFlow(const ConservedFlows& flows, double slowSpeed);

    /// One linearised solve. Returns the imbalance before it, which is not finite if the values are unchanged
    /// because the equation has broken down.
    TransportImbalance improve(const TransportEquation& equation, const TransportStep& step,
                               std::vector<double>& values);

private:
    void assembleRow(Index node, const TransportEquation& equation, const TransportStep& step,
                     const std::vector<double>& values);
    double riseFrom(Index from, Index to, const TransportEquation& equation, const std::vector<double>& values) const;
    void keepTotal();

    const Commons& _commons;
    const EdgeOperators& _edges;
    const Progress& _progress;
    SparseMatrix<ScalarEntry> _inflows; ///< for each edge, the flow rate from its column's node to its row's
    std::vector<double> _fromOutside;   ///< the flow rate through the boundary into each node
    std::vector<double> _inverseReach;  ///< over each node's longest edge
    std::vector<Vec3> _gradients;
    std::vector<std::array<double, 2>> _ranges; ///< the least and the greatest value round each node
    Buffer<Index> _opposite;                    ///< for each edge, the one that runs the other way
    double _slowSpeed = 0;
    SparseMatrix<SingleEntry> _matrix;
    IncompleteLu<SingleEntry> _factors;
    FlexibleGmres _gmres;
    std::vector<float> _rightSide, _change;
    std::vector<double> _unbalanced, _atWork, _rowScales;
};

} // namespace zonda
