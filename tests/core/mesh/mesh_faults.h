#pragma once

#include "core/mesh/cell_sides.h"
#include "core/mesh/mesh_measures.h"

#include <algorithm>
#include <map>
#include <set>

namespace zonda::test {

/// The facet's outward normal, as long as the facet is large.
inline Vec3 areaVector(const Mesh& mesh, const Facet& facet) {
    const auto at = [&](std::size_t i) { return mesh.points[facet.corners()[i % facet.corners().size()]]; };
    return facet.type == CellType::Line ? cross(at(1) - at(0), {0, 0, 1}) : cross(at(2) - at(0), at(3) - at(1)) / 2;
}

inline Vec3 meanOf(const Mesh& mesh, std::span<const Index> corners) {
    Vec3 sum;
    for (const Index point : corners)
        sum += mesh.points[point];
    return sum / static_cast<double>(corners.size());
}

/// Whether each side belongs to two cells or to a cell and a facet.
inline bool conforms(const Mesh& mesh) {
    std::map<std::set<Index>, int> uses;
    for (const CellBlock& block : mesh.blocks) {
        for (Index c = 0; c < block.size(); ++c) {
            for (const std::vector<int>& side : cellSides(block.type)) {
                std::set<Index> points;
                for (const int corner : side)
                    points.insert(block.cell(c)[corner]);
                ++uses[points];
            }
        }
    }
    for (const Facet& facet : mesh.facets)
        ++uses[{facet.corners().begin(), facet.corners().end()}];
    return std::ranges::all_of(uses, [](const auto& use) { return use.second == 2; });
}

/// The first promise of mesh.h that the mesh breaks, or nothing.
inline std::string faultOf(const Mesh& mesh) {
    if (invertedCellCount(mesh) > 0)
        return "inverted cells";
    if (!conforms(mesh))
        return "sides that do not match";
    std::set<Index> used, images;
    for (const CellBlock& block : mesh.blocks) {
        used.insert(block.corners.begin(), block.corners.end());
        for (Index c = 1; c < block.size(); ++c)
            if (std::ranges::min(block.cell(c)) < std::ranges::min(block.cell(c - 1)))
                return "unsorted cells";
    }
    if (used.size() != mesh.points.size())
        return "points of no cell";
    for (const Facet& facet : mesh.facets) {
        const auto cell = mesh.blocks[facet.block].cell(facet.cell);
        if (!std::ranges::all_of(facet.corners(), [&](Index point) { return std::ranges::count(cell, point) == 1; }))
            return "a facet of another cell";
        if (dot(areaVector(mesh, facet), meanOf(mesh, facet.corners()) - meanOf(mesh, cell)) <= 0)
            return "an inward facet";
    }
    for (const PeriodicPair& pair : mesh.periodic)
        images.insert(pair.image);
    if (std::ranges::any_of(mesh.periodic, [&](const PeriodicPair& pair) { return images.contains(pair.original); }))
        return "an original that is an image";
    return "";
}

/// The facets that meet no other once periodic points are joined: none, if the mesh is periodic all round.
inline std::size_t unpairedFacets(const Mesh& mesh) {
    std::map<Index, Index> originals;
    for (const PeriodicPair& pair : mesh.periodic)
        originals[pair.image] = pair.original;
    std::map<std::set<Index>, int> uses;
    for (const Facet& facet : mesh.facets) {
        std::set<Index> points;
        for (const Index point : facet.corners())
            points.insert(originals.contains(point) ? originals[point] : point);
        ++uses[points];
    }
    return std::ranges::count_if(uses, [](const auto& use) { return use.second % 2 == 1; });
}

} // namespace zonda::test
