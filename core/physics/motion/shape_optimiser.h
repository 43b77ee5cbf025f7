#pragma once

#include "core/fem/constraints.h"

namespace zonda {

/// Moves nodes, one after another, so that the triangles or tetrahedra round them come nearer to their shapes at rest.
/// The measure stays finite in an inverted cell, which it thus untangles (Escobar and others, 2003).
class ShapeOptimiser {
public:
    /// The space is at rest. The arguments must outlive this.
    ShapeOptimiser(const Space& space, const VectorConstraints& constraints);

    /// `moves` counts from rest, with four numbers for each node.
    void improve(std::vector<double>& moves) const;

private:
    struct Simplex {
        std::array<Index, 4> nodes{};
        std::array<Vec3, 4> gradients; ///< of its shape functions, at rest
    };

    double badness(const Simplex& simplex, const std::vector<double>& moves) const;
    void settle(Index node, std::vector<double>& moves) const;

    int _dimension;
    const VectorConstraints& _constraints;
    std::vector<Simplex> _simplices;
    Pattern _around;
    std::vector<double> _sizes; ///< the least height of the cells at each node
};

} // namespace zonda
