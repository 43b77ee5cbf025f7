#include "core/mesh/ordering.h"

#include <algorithm>
#include <numeric>

namespace zonda {
namespace {

/// For each point, the points that share a cell with it.
std::vector<std::vector<Index>> neighboursOf(const Mesh& mesh) {
    std::vector<std::vector<Index>> neighbours(mesh.points.size());
    for (const CellBlock& block : mesh.blocks)
        for (Index c = 0; c < block.size(); ++c)
            for (const Index a : block.cell(c))
                for (const Index b : block.cell(c))
                    if (a != b && std::ranges::find(neighbours[a], b) == neighbours[a].end())
                        neighbours[a].push_back(b);
    for (std::vector<Index>& list : neighbours)
        std::ranges::sort(list, {}, [&](Index point) { return std::pair(neighbours[point].size(), point); });
    return neighbours;
}

/// Breadth first from `start`, marking what it reaches.
std::vector<Index> sweep(const std::vector<std::vector<Index>>& neighbours, Index start, std::vector<int>& marks,
                         int mark) {
    std::vector<Index> order{start};
    marks[start] = mark;
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const Index next : neighbours[order[i]]) {
            if (marks[next] != mark) {
                marks[next] = mark;
                order.push_back(next);
            }
        }
    }
    return order;
}

std::vector<Index> reverseCuthillMcKee(const Mesh& mesh) {
    const auto neighbours = neighboursOf(mesh);
    std::vector<int> marks(mesh.points.size());
    std::vector<Index> order;
    for (Index seed = 0; seed < mesh.pointCount(); ++seed) {
        if (marks[seed] != 0 || neighbours[seed].empty())
            continue;
        // Each sweep ends far from where it began, so the third starts from an end of the domain.
        std::vector<Index> part{seed};
        for (int mark = 1; mark <= 3; ++mark)
            part = sweep(neighbours, part.back(), marks, mark);
        order.insert(order.end(), part.rbegin(), part.rend());
    }
    return order;
}

} // namespace

void renumberForLocality(Mesh& mesh) {
    std::vector<Index> numberOf(mesh.points.size(), 0);
    std::vector<Vec3> points;
    for (const Index old : reverseCuthillMcKee(mesh)) {
        numberOf[old] = static_cast<Index>(points.size());
        points.push_back(mesh.points[old]);
    }
    mesh.points = std::move(points);
    for (CellBlock& block : mesh.blocks)
        for (Index& corner : block.corners)
            corner = numberOf[corner];
    for (Facet& facet : mesh.facets)
        for (int i = 0; i < cornerCount(facet.type); ++i)
            facet.points[i] = numberOf[facet.points[i]];
    std::ranges::stable_sort(mesh.facets, {},
                             [](const Facet& f) { return std::pair(f.patch, std::ranges::min(f.corners())); });
    sortCells(mesh);
}

void sortCells(Mesh& mesh) {
    for (CellBlock& block : mesh.blocks) {
        // A counting sort: first[p] is the new place of the next cell whose lowest point is p.
        std::vector<Index> first(mesh.points.size() + 1);
        for (Index c = 0; c < block.size(); ++c)
            ++first[std::ranges::min(block.cell(c)) + 1];
        std::partial_sum(first.begin(), first.end(), first.begin());
        CellBlock sorted = block;
        for (Index c = 0; c < block.size(); ++c) {
            const std::ptrdiff_t place = first[std::ranges::min(block.cell(c))]++;
            std::ranges::copy(block.cell(c), sorted.corners.begin() + place * cornerCount(block.type));
            sorted.regions[place] = block.regions[c];
        }
        block = std::move(sorted);
    }
}

} // namespace zonda
