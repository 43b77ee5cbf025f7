#pragma once

#include "core/linear/krylov.h"

namespace zonda {

struct Eigenpair {
    double value = 0;
    std::vector<double> vector;
};

/// The lowest solutions of K x = λ M x, ascending; fewer than asked if they do not converge. `shiftedInverse` applies
/// (K - `shift` M)⁻¹, and the shift lies below them all.
std::vector<Eigenpair> lowestEigenpairs(const LinearMap<double>& shiftedInverse, const LinearMap<double>& mass,
                                        double shift, int size, int count);

} // namespace zonda
