#include "core/fem/constraints.h"

namespace zonda {
namespace {

constexpr std::array<Vec3, 3> axes{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};

BlockEntry projector(const VectorConstraints::Node& node) {
    BlockEntry block;
    for (int j = 0; j < 3; ++j) {
        const Vec3 column = node.freePart(axes[j]);
        for (int i = 0; i < 3; ++i)
            block.column[j][i] = static_cast<float>(column[i]);
    }
    block.column[3][3] = 1;
    return block;
}

} // namespace

void VectorConstraints::add(Index node, const Vec3& direction) {
    if (_indexOf[node] < 0) {
        _indexOf[node] = static_cast<Index>(_nodes.size());
        _nodes.push_back({node});
    }
    Node& entry = _nodes[_indexOf[node]];
    const Vec3 fresh = entry.freePart(direction);
    if (norm(fresh) > 0.1 * norm(direction))
        entry.directions[entry.count++] = fresh / norm(fresh);
}

void VectorConstraints::addAll(Index node) {
    for (const Vec3& axis : axes)
        add(node, axis);
}

void VectorConstraints::apply(SparseMatrix<BlockEntry>& matrix) const {
    // A small diagonal keeps the matrix regular without acting as friction in a multigrid's coarse sums.
    constexpr float fixedShare = 0.01F;
    std::vector<BlockEntry> projectors(_nodes.size());
    parallelFor(_nodes.size(), [&](Index k) { projectors[k] = projector(_nodes[k]); });
    const Pattern& pattern = *matrix.pattern;
    matrix.forEachRow([&](Index row) {
        for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k) {
            const Index left = _indexOf[row];
            const Index right = _indexOf[pattern.columns[k]];
            if (left < 0 && right < 0)
                continue;
            BlockEntry& entry = matrix.entries[k];
            const float size = fixedShare * std::abs(entry.column[0][0]);
            if (left >= 0)
                entry = projectors[left].times(entry);
            if (right >= 0)
                entry = entry.times(projectors[right]);
            if (pattern.columns[k] == row) {
                for (int j = 0; j < 3; ++j) {
                    entry.column[j] -= size * projectors[left].column[j];
                    entry.column[j][j] += size;
                }
            }
        }
    });
}

void VectorConstraints::apply(SparseMatrix<SharedEntry>& matrix) const {
    const Pattern& pattern = *matrix.pattern;
    // Columns may stay, since they only ever multiply zeros.
    parallelFor(_nodes.size(), [&](Index index) {
        const Index row = _nodes[index].node;
        if (_nodes[index].count == 3)
            for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
                matrix.entries[k].value = pattern.columns[k] == row ? 1 : 0;
    });
}

} // namespace zonda
