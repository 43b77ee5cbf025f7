#pragma once

#include "core/fem/space.h"

namespace zonda {

/// For each pair of nodes that share a cell: ∫ Nᵢ ∇Nⱼ, and ∫ ∇Nᵢ · ∇Nⱼ by the trapezoidal rule. Both sum to zero
/// along a row, so they act on differences, which keeps single precision accurate.
struct EdgeEntry : FourWide {
    std::array<float, 3> slope{};
    float laplacian = 0;

    Vec3 gradient() const { return {slope[0], slope[1], slope[2]}; }
};

using EdgeOperators = SparseMatrix<EdgeEntry>;

EdgeOperators edgeOperators(const Space& space);

/// The same, but on a mesh of boxes all by the trapezoidal rule, which leaves a node six neighbours in place of 26.
EdgeOperators compactEdgeOperators(const Space& space);

/// The gradient at a node, projected with the lumped mass.
inline Vec3 nodalGradient(const Space& space, const EdgeOperators& edges, std::span<const double> values, Index node) {
    const Pattern& pattern = *edges.pattern;
    Vec3 sum;
    for (Index k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; ++k)
        sum += (values[pattern.columns[k]] - values[node]) * edges.entries[k].gradient();
    return sum / space.volumes()[node];
}

} // namespace zonda
