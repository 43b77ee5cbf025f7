#pragma once

#include "core/linear/sparse.h"

namespace zonda {

/// A multigrid smoother: forward before the coarse correction and backward after it, so that the cycle is symmetric.
/// Each block of rows takes the other blocks' values from before the sweep.
class GaussSeidel {
public:
    /// The matrix must outlive this, and keep its pattern from call to call.
    void factorise(const SparseMatrix<ScalarEntry>& matrix);

    /// Starts from x = 0.
    void smoothBefore(std::span<const double> b, std::span<double> x, std::span<double> residual) const;
    void smoothAfter(std::span<const double> b, std::span<double> x, std::span<double> scratch) const;

    /// What the two must move.
    double bytes() const { return bytesBefore() + bytesAfter(); }

private:
    /// A sweep reads the half of the matrix that it needs, and the other half with it.
    double bytesBefore() const { return 2 * _matrix->bytes(3) + 2.0 * sizeof(LocalRow) * _rows.size(); }
    double bytesAfter() const { return _matrix->bytes(7) + 1.0 * sizeof(LocalRow) * _rows.size(); }

    const SparseMatrix<ScalarEntry>* _matrix = nullptr;
    std::vector<LocalRow> _rows;
    std::vector<double> _inversePivots;
};

} // namespace zonda
