#pragma once

#include "core/physics/common/zones.h"

namespace zonda {

/// The flow rates fᵢⱼ ≥ 0 that make ∫ Nᵢ a·∇φ ≈ Σ fᵢⱼ (φᵢ - φⱼ), where a is the velocity relative to each cell's frame.
/// They are those of the N scheme (Roe, 1987), which spreads nothing across a stream that follows the cells' edges.
void assembleUpwindFlows(const Space& space, const Zones& zones, const std::vector<double>& flow,
                         SparseMatrix<ScalarEntry>& rates);

} // namespace zonda
