#pragma once

#include <memory>
#include <span>
#include <vector>

namespace zonda {

/// The direct solver of a multigrid's coarsest level.
class DenseLu {
public:
    DenseLu();
    ~DenseLu();

    /// `columns` holds a square matrix with a non-zero diagonal, column after column.
    void factorise(std::span<const double> columns, int size);
    void solve(std::span<double> rightSideThenSolution) const;

private:
    struct Factors;
    std::unique_ptr<Factors> _factors;
};

} // namespace zonda
