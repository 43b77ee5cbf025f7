#include "core/linear/sparse.h"

namespace zonda {

Transposed transpose(const Pattern& pattern, Index columnCount) {
    Transposed result;
    std::vector<Index>& start = result.pattern.rowStart;
    start.assign(columnCount + 1, 0);
    for (const Index column : pattern.columns)
        ++start[column + 1];
    for (Index column = 0; column < columnCount; ++column)
        start[column + 1] += start[column];

    result.pattern.columns.resize(pattern.columns.size());
    result.source.resize(pattern.columns.size());
    std::vector<Index> next(start.begin(), start.end() - 1);
    for (Index row = 0; row < pattern.rows(); ++row) {
        for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k) {
            const Index position = next[pattern.columns[k]]++;
            result.pattern.columns[position] = row;
            result.source[position] = k;
        }
    }
    return result;
}

std::vector<LocalRow> localRows(const Pattern& pattern) {
    std::vector<LocalRow> rows(pattern.rows());
    pattern.forEachSweep([&](Range range) {
        for (Index row = range.begin; row < range.end; ++row)
            rows[row] = {pattern.find(row, range.begin), pattern.find(row, row), pattern.find(row, range.end)};
    });
    return rows;
}

} // namespace zonda
