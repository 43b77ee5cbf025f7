#include "core/mesh/cell_sides.h"

#include <algorithm>

namespace zonda {
namespace {

using SideKey = std::array<Index, 4>;

SideKey keyOf(std::span<const Index> corners) {
    SideKey key{-1, -1, -1, -1};
    std::ranges::copy(corners, key.begin());
    std::ranges::sort(key);
    return key;
}

} // namespace

const std::vector<std::vector<int>>& cellSides(CellType type) {
    static const std::array<std::vector<std::vector<int>>, 7> sides{{
        {},
        {{0, 1}, {1, 2}, {2, 0}},
        {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
        {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}},
        {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
        {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
        {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
    }};
    return sides[static_cast<std::size_t>(type)];
}

bool attachFacets(Mesh& mesh) {
    std::vector<char> onBoundary(mesh.points.size());
    std::vector<std::pair<SideKey, std::size_t>> byKey;
    for (const Facet& facet : mesh.facets) {
        byKey.emplace_back(keyOf(facet.corners()), byKey.size());
        for (const Index point : facet.corners())
            onBoundary[point] = 1;
    }
    std::ranges::sort(byKey);

    std::vector<int> cellsBehind(mesh.facets.size());
    for (Index b = 0; b < std::ssize(mesh.blocks); ++b) {
        const CellBlock& block = mesh.blocks[b];
        const auto& sides = cellSides(block.type);
        for (Index c = 0; c < block.size(); ++c) {
            const auto cell = block.cell(c);
            for (const std::vector<int>& side : sides) {
                if (!std::ranges::all_of(side, [&](int corner) { return onBoundary[cell[corner]] != 0; }))
                    continue;
                std::array<Index, 4> points{};
                std::ranges::transform(side, points.begin(), [&](int corner) { return cell[corner]; });
                const SideKey key = keyOf({points.data(), side.size()});
                const auto match = std::ranges::lower_bound(byKey, std::pair(key, std::size_t{0}));
                if (match == byKey.end() || match->first != key)
                    continue;
                Facet& facet = mesh.facets[match->second];
                facet = {facet.type, points, facet.patch, b, c};
                ++cellsBehind[match->second];
            }
        }
    }
    return std::ranges::all_of(cellsBehind, [](int count) { return count == 1; });
}

} // namespace zonda
