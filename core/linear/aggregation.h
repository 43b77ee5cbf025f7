#pragma once

#include "core/linear/sparse.h"

namespace zonda {

/// The distance in space between the nodes of a matrix entry stands for the strength of their coupling. Unlike the
/// entries of a finite-element matrix, it tells the short side of a stretched cell from the long one without fail.
struct Aggregates {
    std::vector<Index> of; ///< for each node
    std::vector<Vec3> centres;

    Index count() const { return static_cast<Index>(centres.size()); }
};

/// Pairs each node with a near neighbour, then pairs the pairs, and so on: about 2^passes nodes in each aggregate.
Aggregates aggregate(const Pattern& pattern, std::span<const Vec3> positions, int passes);

/// The entries of each row that are strong enough to interpolate along.
std::vector<bool> strongEntries(const Pattern& pattern, std::span<const Vec3> positions);

} // namespace zonda
