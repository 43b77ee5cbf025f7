#pragma once

#include "core/linear/sparse.h"

namespace zonda {

/// A direct solver for symmetric positive definite matrices. It serves solids, whose thin parts defeat multigrid.
class SparseCholesky {
public:
    /// Orders the unknowns. All matrices must then have this pattern.
    explicit SparseCholesky(const Pattern& pattern);
    ~SparseCholesky();

    /// What the factor will take.
    double bytes() const;

    /// False if the matrix is not positive definite; it cannot then be solved with.
    bool factorise(const SparseMatrix<ScalarEntry>& matrix);
    void solve(std::span<double> rightSideThenSolution) const;

private:
    struct Factors;
    std::unique_ptr<Factors> _factors;
};

} // namespace zonda
