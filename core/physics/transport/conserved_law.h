#pragma once

#include "core/physics/transport/conserved_flows.h"
#include "core/physics/transport/scalar_transport.h"

namespace zonda {

/// Nodes that follow the fluid's in the numbering, and only conduct: those of solids, and of walls under a wall law.
struct Annex {
    SparseMatrix<ScalarEntry> conduction; ///< among all nodes; its rows sum to zero
    std::vector<Index> entryOf;           ///< for each edge of the fluid, its place in that matrix
    std::vector<Vec3> positions;          ///< of all nodes, for multigrid to group them by
};

/// C (∂φ/∂t + a·∇φ) - ∇·(Γ ∇φ) = supply - leak φ, where the last two are totals for each node.
struct ConservedEquation {
    std::vector<double> capacity, diffusivity; ///< C and Γ at the fluid's nodes
    std::vector<double> entering;              ///< φ of the fluid that enters at each of them
    std::vector<double> supply, leak;
    std::vector<double> storage; ///< the capacity of the solids round each node; empty without any
    std::vector<double> given;   ///< φ where it is fixed, and NaN elsewhere
    std::vector<bool> driven; ///< the nodes on walls that pass a flux, where φ may well have an extreme; may be empty
    double throughput = 0;    ///< the sum of the sizes of the terms in supply and leak
    bool uniform = true;      ///< whether C and Γ are the same at all nodes
    const Annex* annex = nullptr;
    LinearMap<double> remote; ///< adds how a change of φ lowers the supply of distant nodes
};

/// ∂φ/∂t as an inertia times the distance from a start, for each node. Both are empty in a steady equation.
struct ScalarInertia {
    std::vector<double> inertia, start;
    bool pseudo = false; ///< whether it only steadies an iteration
};

/// The law of heat and species. The flux along an edge is central, plus as much diffusion as keeps it monotone; a
/// limiter takes that back wherever it makes no new extreme. So it is conservative and bounded, and linear where the
/// cells resolve the diffusion.
class ConservedLaw {
public:
    /// The arguments must outlive this.
    ConservedLaw(const Space& space, const ConservedFlows& flows);

    struct Options {
        bool sharp = false;   ///< Koren's limiter, of third order, in place of van Leer's smooth one
        bool bounded = false; ///< limits also the diffusion that runs uphill across an obtuse angle
    };

    ScalarTransport::Totals assemble(const ConservedEquation& equation, const ScalarInertia& inertia,
                                     const std::vector<double>& values, Options options, ScalarTransport& solver);

    /// What convection and diffusion take from a node of the fluid, with the gradients of the last assembly.
    double exchange(Index node, const ConservedEquation& equation, const std::vector<double>& values,
                    Options options) const;

    /// Finds the gradients, as an assembly does.
    void survey(const ConservedEquation& equation, const std::vector<double>& values);
    const Vec3& gradient(Index node) const { return _surroundings[node].gradient; }

private:
    /// Of a node. `below` and `above` are how far its neighbours' values reach beyond its own.
    struct Surroundings {
        Vec3 gradient;
        float below = 0, above = 0;
    };

    struct RowSums {
        double convection = 0, diffusion = 0, diagonal = 0, through = 0;
    };

    template <bool Sharp, bool Plain, class Couple>
    RowSums sumEdges(Index node, const ConservedEquation& equation, const double* values, bool bounded,
                     const Couple& couple) const;
    template <bool Sharp, bool Plain>
    NodeBalance row(Index node, const ConservedEquation& equation, const ScalarInertia& inertia, const double* values,
                    bool bounded, ScalarEntry* entries) const;

    const Space& _space;
    const ConservedFlows& _flows;
    std::vector<Index> _middles; ///< the place of each row's diagonal
    std::vector<Surroundings> _surroundings;
};

} // namespace zonda
