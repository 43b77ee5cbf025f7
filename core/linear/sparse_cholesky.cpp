#include "core/linear/sparse_cholesky.h"

#include <cholmod.h>

namespace zonda {
namespace {

/// CHOLMOD asks for four threads whatever the machine has, which costs more than it gains.
class OneThread {
public:
    OneThread() { omp_set_max_active_levels(0); }
    ~OneThread() { omp_set_max_active_levels(_levels); }

private:
    int _levels = omp_get_max_active_levels();
};

} // namespace

struct SparseCholesky::Factors {
    cholmod_common common{};
    cholmod_sparse* lower = nullptr;
    cholmod_factor* factor = nullptr;
    cholmod_dense *solution = nullptr, *firstWork = nullptr, *secondWork = nullptr;
    std::vector<Index> sources; ///< where each entry of `lower` lies in the whole matrix

    void requireMemory() const {
        if (common.status < CHOLMOD_OK)
            throw std::bad_alloc();
    }
    ~Factors() {
        for (cholmod_dense** dense : {&solution, &firstWork, &secondWork})
            cholmod_l_free_dense(dense, &common);
        cholmod_l_free_factor(&factor, &common);
        cholmod_l_free_sparse(&lower, &common);
        cholmod_l_finish(&common);
    }
};

SparseCholesky::SparseCholesky(const Pattern& pattern) : _factors(std::make_unique<Factors>()) {
    Factors& f = *_factors;
    cholmod_l_start(&f.common);
    f.common.print = 0;
    f.common.final_ll = 1; // L D Lᵀ would let an indefinite matrix pass
    f.common.quick_return_if_not_posdef = 1;
    const std::size_t size = pattern.rows();
    f.lower =
        cholmod_l_allocate_sparse(size, size, (pattern.columns.size() + size) / 2, 1, 1, -1, CHOLMOD_REAL, &f.common);
    f.requireMemory();
    auto* starts = static_cast<SuiteSparse_long*>(f.lower->p);
    auto* rows = static_cast<SuiteSparse_long*>(f.lower->i);
    for (Index row = 0; row < pattern.rows(); ++row) {
        for (Index k = pattern.find(row, row); k < pattern.rowStart[row + 1]; ++k) {
            rows[f.sources.size()] = pattern.columns[k];
            f.sources.push_back(k);
        }
        starts[row + 1] = std::ssize(f.sources);
    }
    f.factor = cholmod_l_analyze(f.lower, &f.common);
    f.requireMemory();
}

SparseCholesky::~SparseCholesky() = default;

double SparseCholesky::bytes() const {
    return sizeof(double) * std::max(static_cast<double>(_factors->factor->xsize), 2 * _factors->common.lnz);
}

bool SparseCholesky::factorise(const SparseMatrix<ScalarEntry>& matrix) {
    Factors& f = *_factors;
    auto* values = static_cast<double*>(f.lower->x);
    parallelFor(f.sources.size(), [&](Index k) { values[k] = matrix.entries[f.sources[k]].value; });
    const OneThread alone;
    cholmod_l_factorize(f.lower, f.factor, &f.common);
    f.requireMemory();
    return f.common.status == CHOLMOD_OK;
}

void SparseCholesky::solve(std::span<double> values) const {
    Factors& f = *_factors;
    cholmod_dense rightSide{values.size(), 1,       values.size(), values.size(),
                            values.data(), nullptr, CHOLMOD_REAL,  CHOLMOD_DOUBLE};
    cholmod_l_solve2(CHOLMOD_A, f.factor, &rightSide, nullptr, &f.solution, nullptr, &f.firstWork, &f.secondWork,
                     &f.common);
    f.requireMemory();
    std::copy_n(static_cast<const double*>(f.solution->x), values.size(), values.begin());
}

} // namespace zonda
