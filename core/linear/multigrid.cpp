#include "core/linear/multigrid.h"

#include "core/linear/aggregation.h"

#include <numeric>

namespace zonda {
namespace {

using Weights = SparseMatrix<SingleEntry>;

Weights piecewiseConstant(const std::vector<Index>& aggregateOf) {
    Pattern pattern{std::vector<Index>(aggregateOf.size() + 1), aggregateOf};
    std::iota(pattern.rowStart.begin(), pattern.rowStart.end(), 0);
    Weights weights(std::make_shared<Pattern>(std::move(pattern)));
    std::ranges::fill(weights.entries, SingleEntry{1});
    return weights;
}

/// P = (I - ω D⁻¹ A) P₀, where A's weak entries have moved to its diagonal.
Weights smoothed(const SparseMatrix<ScalarEntry>& matrix, const std::vector<std::uint8_t>& strong,
                 const Aggregates& aggregates) {
    const Pattern& pattern = *matrix.pattern;
    Weights weights(std::make_shared<Pattern>(buildPattern(pattern.rows(), aggregates.count(), [&](Index i, auto add) {
        for (Index k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; ++k)
            if (strong[k])
                add(aggregates.of[pattern.columns[k]]);
    })));
    parallelFor(pattern.rows(), [&](Index i) {
        double diagonal = 0;
        double spread = 0;
        for (Index k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; ++k) {
            const double value = matrix.entries[k].value;
            if (strong[k] && pattern.columns[k] != i)
                spread += std::abs(value);
            else
                diagonal += value;
        }
        // Gershgorin's bound for the row overestimates the spectral radius, which the usual ω = 4 / 3ρ would use.
        const double omega = diagonal > 0 ? 1.6 / (diagonal + spread) : 0;
        weights.at(i, aggregates.of[i]).value += static_cast<float>(1 - omega * diagonal);
        for (Index k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; ++k)
            if (strong[k] && pattern.columns[k] != i)
                weights.at(i, aggregates.of[pattern.columns[k]]).value -=
                    static_cast<float>(omega * matrix.entries[k].value);
    });
    return weights;
}

Weights transposed(const Weights& weights, Index columnCount) {
    Transposed flipped = transpose(*weights.pattern, columnCount);
    Weights result(std::make_shared<Pattern>(std::move(flipped.pattern)));
    parallelFor(result.entries.size(), [&](Index k) { result.entries[k] = weights.entries[flipped.source[k]]; });
    return result;
}

/// Forms the rows of R A one at a time.
template <class Entry>
class RestrictedRows {
public:
    RestrictedRows(const Weights& restriction, const SparseMatrix<Entry>& matrix)
        : _restriction(restriction), _matrix(matrix), _slots(matrix.pattern->rows(), -1) {}

    template <class Visit>
    void visit(Index row, const Visit& visitor) {
        const Pattern& members = *_restriction.pattern;
        const Pattern& pattern = *_matrix.pattern;
        for (Index m = members.rowStart[row]; m < members.rowStart[row + 1]; ++m) {
            const Index i = members.columns[m];
            for (Index k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; ++k) {
                Index& slot = _slots[pattern.columns[k]];
                if (slot < 0) {
                    slot = static_cast<Index>(_columns.size());
                    _columns.push_back(pattern.columns[k]);
                    _sums.emplace_back();
                }
                _sums[slot].add(_restriction.entries[m].value, _matrix.entries[k]);
            }
        }
        for (std::size_t slot = 0; slot < _columns.size(); ++slot) {
            visitor(_columns[slot], _sums[slot]);
            _slots[_columns[slot]] = -1;
        }
        _columns.clear();
        _sums.clear();
    }

private:
    const Weights& _restriction;
    const SparseMatrix<Entry>& _matrix;
    std::vector<Index> _slots;
    std::vector<Index> _columns;
    std::vector<Entry> _sums;
};

Pattern productPattern(const Pattern& left, const Pattern& right, Index columnCount) {
    return buildPattern(left.rows(), columnCount, [&](Index row, const auto& add) {
        for (const Index middle : left.row(row))
            for (const Index column : right.row(middle))
                add(column);
    });
}

/// R A P for some rows, where P is piecewise constant.
void sumBlocks(const Pattern& members, const SparseMatrix<BlockEntry>& matrix, std::span<const Index> aggregateOf,
               Range rows, SparseMatrix<BlockEntry>& coarse) {
    const Pattern &fine = *matrix.pattern, &pattern = *coarse.pattern;
    Buffer<Index> positions(pattern.rows());
    vectorised([&](auto) {
        for (Index row = rows.begin; row < rows.end; ++row) {
            for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k) {
                positions[pattern.columns[k]] = k;
                coarse.entries[k] = {};
            }
            for (const Index i : members.row(row))
                for (Index k = fine.rowStart[i]; k < fine.rowStart[i + 1]; ++k)
                    coarse.entries[positions[aggregateOf[fine.columns[k]]]].add(1, matrix.entries[k]);
        }
    });
}

/// coarse = R A P, on the pattern that `coarse` has.
template <class Entry>
void galerkinProduct(const Weights& restriction, const SparseMatrix<Entry>& matrix, const Weights& prolongation,
                     SparseMatrix<Entry>& coarse) {
    const Pattern& pattern = *coarse.pattern;
    const Pattern& targets = *prolongation.pattern;
    const int parts = matrix.pattern->parts();
    forEachPart(parts, [&](int part) {
        if constexpr (std::is_same_v<Entry, BlockEntry>)
            return sumBlocks(*restriction.pattern, matrix, targets.columns, restriction.pattern->share(part, parts),
                             coarse);
        RestrictedRows<Entry> rows(restriction, matrix);
        std::vector<Index> positions(pattern.rows());
        const Range range = restriction.pattern->share(part, parts);
        for (Index row = range.begin; row < range.end; ++row) {
            for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k) {
                positions[pattern.columns[k]] = k;
                coarse.entries[k] = {};
            }
            rows.visit(row, [&](Index j, const Entry& entry) {
                for (Index k = targets.rowStart[j]; k < targets.rowStart[j + 1]; ++k)
                    coarse.entries[positions[targets.columns[k]]].add(prolongation.entries[k].value, entry);
            });
        }
    });
}

/// y = W x, added to y if `accumulate`.
template <class Entry>
void transfer(const Weights& weights, std::span<const typename Entry::Scalar> x, std::span<typename Entry::Scalar> y,
              bool accumulate) {
    const Timed timed(Activity::Product, weights.bytes(0) + x.size_bytes() + y.size_bytes());
    const Pattern& pattern = *weights.pattern;
    weights.forEachRow([&](Index row) {
        auto sum = accumulate ? Entry::load(y.data(), row) : typename Entry::Value{};
        for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
            sum += static_cast<typename Entry::Scalar>(weights.entries[k].value) *
                   Entry::load(x.data(), pattern.columns[k]);
        Entry::store(y.data(), row, sum);
    });
    Communicator::updateShared(y, Entry::width);
}

} // namespace

template <class Entry, class Smoother>
Multigrid<Entry, Smoother>::Multigrid(const SparseMatrix<Entry>& matrix, std::span<const Vec3> positions,
                                      const MultigridOptions& options)
    : _finest(matrix), _options(options) {
    const Timed timed(Activity::Coarsening);
    std::vector<Vec3> centres;
    for (const SparseMatrix<Entry>* fine = &matrix; fine->pattern->rows() > options.coarsestRows;) {
        const Pattern& pattern = *fine->pattern;
        Aggregates aggregates;
        Weights prolongation;
        if constexpr (std::is_same_v<Smoother, GaussSeidel>) {
            const std::vector<std::uint8_t> strong = strongEntries(pattern, positions);
            aggregates = aggregateNeighbourhoods(pattern, positions, strong);
            prolongation = smoothed(*fine, strong, aggregates);
        } else {
            aggregates = aggregatePairs(pattern, positions, options.pairingPasses);
            prolongation = piecewiseConstant(aggregates.of);
        }
        const Index count = aggregates.count();
        if (count == pattern.rows())
            break;

        Level& level = _levels.emplace_back();
        level.prolongation = std::move(prolongation);
        level.restriction = transposed(level.prolongation, count);
        level.coarse = SparseMatrix<Entry>(std::make_shared<Pattern>(productPattern(
            *level.restriction.pattern, productPattern(pattern, *level.prolongation.pattern, count), count)));
        galerkinProduct(level.restriction, *fine, level.prolongation, level.coarse);

        level.scratch.resize(Entry::width * pattern.rows());
        for (auto* vector : {&level.coarseB, &level.coarseX, &level.secondB, &level.secondX})
            vector->resize(Entry::width * count);
        centres = std::move(aggregates.centres);
        positions = centres;
        fine = &level.coarse;
    }
    factoriseAll();
}

template <class Entry, class Smoother>
void Multigrid<Entry, Smoother>::update() {
    const Timed timed(Activity::Coarsening);
    for (std::size_t index = 0; index < _levels.size(); ++index)
        galerkinProduct(_levels[index].restriction, matrixOf(index), _levels[index].prolongation,
                        _levels[index].coarse);
    factoriseAll();
}

template <class Entry, class Smoother>
void Multigrid<Entry, Smoother>::factoriseAll() {
    for (std::size_t index = 0; index < _levels.size(); ++index)
        _levels[index].smoother.factorise(matrixOf(index));

    const SparseMatrix<Entry>& matrix = matrixOf(_levels.size());
    const Pattern& pattern = *matrix.pattern;
    constexpr int width = Entry::width;
    const std::size_t size = width * pattern.rows();
    std::vector<double> dense(size * size, 0.0);
    for (Index row = 0; row < pattern.rows(); ++row)
        for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
            for (int j = 0; j < width; ++j)
                for (int i = 0; i < width; ++i)
                    dense[(width * pattern.columns[k] + j) * size + width * row + i] = matrix.entries[k].at(i, j);
    _coarsest.factorise(dense, static_cast<int>(size));
    _coarsestVector.resize(size);
}

template <class Entry, class Smoother>
void Multigrid<Entry, Smoother>::cycle(std::size_t index, std::span<const Scalar> b, std::span<Scalar> x) {
    if (index == _levels.size()) {
        std::ranges::copy(b, _coarsestVector.begin());
        _coarsest.solve(_coarsestVector);
        std::ranges::copy(_coarsestVector, x.begin());
        return;
    }
    Level& level = _levels[index];
    if (_options.smoothBefore)
        level.smoother.smoothBefore(b, x, level.scratch);
    transfer<Entry>(level.restriction, _options.smoothBefore ? std::span<const Scalar>(level.scratch) : b,
                    level.coarseB, false);
    cycle(index + 1, level.coarseB, level.coarseX);
    for (int visit = 1; visit < _options.coarseVisits && index + 1 < _levels.size(); ++visit) {
        level.coarse.residual(level.coarseB, level.coarseX, level.secondB);
        cycle(index + 1, level.secondB, level.secondX);
        parallelFor(level.coarseX.size(), [&](Index i) { level.coarseX[i] += level.secondX[i]; });
    }
    transfer<Entry>(level.prolongation, level.coarseX, x, _options.smoothBefore);
    level.smoother.smoothAfter(b, x, level.scratch);
}

template class Multigrid<ScalarEntry, GaussSeidel>;
template class Multigrid<ScalarEntry, IncompleteLu<ScalarEntry>>;
template class Multigrid<BlockEntry, IncompleteLu<BlockEntry>>;

} // namespace zonda
