#pragma once

#include "core/fem/point_basis.h"
#include "core/fem/space.h"

// Linear operators that depend on the mesh alone.

namespace zonda {

/// ∫ Nᵢ
std::vector<double> lumpedMass(const Space& space);

/// ∫ Nᵢ / r, the weight of the hoop terms. Empty unless the mesh is axisymmetric.
std::vector<double> hoopWeights(const Space& space);

/// ∫ ∇Nᵢ · ∇Nⱼ
SparseMatrix<ScalarEntry> laplacian(const Space& space, Rule rule = Rule::Gauss);

/// ∫ Nᵢ ∇φ, as four numbers for each node.
void weakGradient(const Space& space, std::span<const double> scalar, std::span<double> gradient);

} // namespace zonda
