#pragma once

#include "core/fem/point_basis.h"
#include "core/fem/space.h"

// Linear operators that depend on the mesh alone.

namespace zonda {

/// ∫ Nᵢ, over all cells unless some are given.
std::vector<double> lumpedMass(const Space& space, const CellSchedule* cells = nullptr);

/// ∫ Nᵢ / r, the weight of the hoop terms. Empty unless the mesh is axisymmetric.
std::vector<double> hoopWeights(const Space& space);

/// ∫ ∇Nᵢ · ∇Nⱼ, likewise.
SparseMatrix<ScalarEntry> laplacian(const Space& space, Rule rule = Rule::Gauss, const CellSchedule* cells = nullptr);

/// ∫ Nᵢ ∇φ, as four numbers for each node.
void weakGradient(const Space& space, std::span<const double> scalar, std::span<double> gradient);

} // namespace zonda
