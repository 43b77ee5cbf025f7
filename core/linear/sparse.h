#pragma once

#include "core/linear/entries.h"
#include "core/linear/lanes.h"
#include "core/linear/parallel.h"

#include <bit>
#include <memory>

namespace zonda {

/// Compressed rows with ascending columns.
struct Pattern {
    std::vector<Index> rowStart{0};
    std::vector<Index> columns;

    Index rows() const { return static_cast<Index>(rowStart.size()) - 1; }
    std::span<const Index> row(Index i) const {
        return {columns.data() + rowStart[i], columns.data() + rowStart[i + 1]};
    }

    /// The position of the row's first entry at or after the column.
    Index find(Index row, Index column) const {
        const Index* first = columns.data();
        return static_cast<Index>(std::lower_bound(first + rowStart[row], first + rowStart[row + 1], column) - first);
    }

    /// The threads that a pass over the rows uses.
    int parts() const { return partsFor(columns.size(), 8192); }
    Range part(int index) const { return partOf(rows(), index, parts()); }

    /// Calls `body(range)` in parallel for the blocks of rows that a smoother sweeps apart from each other. They
    /// depend on the size alone: more would serve more threads, and fewer would smooth better.
    template <class Body>
    void forEachSweep(const Body& body) const {
        const auto root = static_cast<unsigned>(std::sqrt(rows() / 768.0));
        const int sweeps = static_cast<int>(std::bit_floor(std::clamp(root, 1U, 128U)));
        forEachPart(sweeps, [&](int sweep) { vectorised([&](auto) { body(partOf(rows(), sweep, sweeps)); }); });
    }
};

/// Builds a pattern on all threads. `visit(row, add)` calls `add(column)` for each entry, in any order, with repeats.
template <class Visit>
Pattern buildPattern(Index rows, Index columnCount, const Visit& visit) {
    const int parts = partsFor(rows, 256);
    std::vector<std::vector<Index>> pieces(parts);
    Pattern pattern;
    pattern.rowStart.assign(rows + 1, 0);
    forEachPart(parts, [&](int part) {
        std::vector<Index> lastRow(columnCount, -1);
        std::vector<Index> piece;
        const Range range = partOf(rows, part, parts);
        for (Index row = range.begin; row < range.end; ++row) {
            const auto start = static_cast<std::ptrdiff_t>(piece.size());
            visit(row, [&](Index column) {
                if (lastRow[column] != row) {
                    lastRow[column] = row;
                    piece.push_back(column);
                }
            });
            std::sort(piece.begin() + start, piece.end());
            pattern.rowStart[row + 1] = static_cast<Index>(piece.size() - start);
        }
        pieces[part] = std::move(piece);
    });
    for (Index row = 0; row < rows; ++row)
        pattern.rowStart[row + 1] += pattern.rowStart[row];
    pattern.columns.resize(pattern.rowStart.back());
    forEachPart(parts, [&](int part) {
        std::ranges::copy(pieces[part], pattern.columns.begin() + pattern.rowStart[partOf(rows, part, parts).begin]);
    });
    return pattern;
}

/// Where each entry of the transposed pattern lies in the original.
struct Transposed {
    Pattern pattern;
    std::vector<Index> source;
};

Transposed transpose(const Pattern& pattern, Index columnCount);

/// The part of each row whose columns lie in the row's own sweep: [begin, diagonal) and (diagonal, end).
struct LocalRow {
    Index begin = 0;
    Index diagonal = 0;
    Index end = 0;
};

std::vector<LocalRow> localRows(const Pattern& pattern);

/// `Entry` is one of the kinds in entries.h.
template <class Entry>
struct SparseMatrix {
    using Scalar = typename Entry::Scalar;

    std::shared_ptr<const Pattern> pattern;
    std::vector<Entry> entries;

    SparseMatrix() = default;
    explicit SparseMatrix(std::shared_ptr<const Pattern> shared)
        : pattern(std::move(shared)), entries(pattern->columns.size()) {}

    Entry& at(Index row, Index column) { return entries[pattern->find(row, column)]; }
    const Entry& at(Index row, Index column) const { return entries[pattern->find(row, column)]; }

    /// The entries [begin, end) times the vector.
    typename Entry::Value product(Index begin, Index end, const Scalar* x) const {
        typename Entry::Value sum{};
        const Index* columns = pattern->columns.data();
        for (Index k = begin; k < end; ++k)
            sum += entries[k].times(Entry::load(x, columns[k]));
        return sum;
    }

    /// The same from the last entry to the first, so that a backward sweep needs its newest value last.
    typename Entry::Value productBackward(Index begin, Index end, const Scalar* x) const {
        typename Entry::Value sum{};
        const Index* columns = pattern->columns.data();
        for (Index k = end; k-- > begin;)
            sum += entries[k].times(Entry::load(x, columns[k]));
        return sum;
    }

    typename Entry::Value rowProduct(Index row, const Scalar* x) const {
        return product(pattern->rowStart[row], pattern->rowStart[row + 1], x);
    }

    template <class Body>
    void forEachRow(const Body& body) const {
        forEachPart(pattern->parts(), [&](int part) {
            vectorised([&, range = pattern->part(part)](auto) {
                for (Index row = range.begin; row < range.end; ++row)
                    body(row);
            });
        });
    }

    void multiply(std::span<const Scalar> x, std::span<Scalar> y) const {
        forEachRow([&](Index row) { Entry::store(y.data(), row, rowProduct(row, x.data())); });
        Communicator::updateShared(y, Entry::width);
    }

    /// r = b - A x
    void residual(std::span<const Scalar> b, std::span<const Scalar> x, std::span<Scalar> r) const {
        forEachRow(
            [&](Index row) { Entry::store(r.data(), row, Entry::load(b.data(), row) - rowProduct(row, x.data())); });
        Communicator::updateShared(r, Entry::width);
    }
};

} // namespace zonda
