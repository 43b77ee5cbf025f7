#pragma once

#include "core/fem/assembly.h"
#include "core/physics/incompressible/cell_terms.h"

namespace zonda {

/// τ = (a·G a / s² + ν² G:G)^(-1/2) at the cell's centre. In one dimension its limits are s h / 2a and h² / 4ν.
template <class Batch>
typename Batch::Real intrinsicTime(const Batch& batch, const typename Batch::Quartets& advecting,
                                   const CellTerms& terms) {
    using Real = typename Batch::Real;
    typename Batch::Vector mean{};
    for (int i = 0; i < Batch::dimension; ++i) {
        for (int a = 0; a < Batch::corners; ++a)
            mean[i] += advecting[a][i];
        mean[i] *= 1.0 / Batch::corners;
    }
    const auto metric = batch.metric();
    const double convective = 1 / (terms.upwindShare * terms.upwindShare);
    const double diffusive = terms.viscosity * terms.viscosity;
    Real sum{};
    for (int i = 0; i < Batch::dimension; ++i)
        sum += convective * mean[i] * Batch::dot(metric[i], mean) + diffusive * Batch::dot(metric[i], metric[i]) +
               terms.slowestSpeed * terms.slowestSpeed * metric[i][i];
    return 1 / squareRoot(sum);
}

} // namespace zonda
