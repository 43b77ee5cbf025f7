#include "core/meshing/polishing.h"

#include "core/mesh/mesh_quality.h"

#include <algorithm>
#include <map>

namespace zonda {
namespace {

constexpr double sliverAngle = 165;

struct Cell {
    CellType type;
    Index region;
    std::span<const Index> corners;
};

bool isSimplex(const Cell& cell) {
    return cell.type == CellType::Triangle || cell.type == CellType::Tetrahedron;
}

void forEachCell(const Mesh& mesh, const auto& visit) {
    for (const CellBlock& block : mesh.blocks)
        for (Index c = 0; c < block.size(); ++c)
            visit(Cell{block.type, block.regions[c], block.cell(c)});
}

double angleOf(const Mesh& mesh, const Cell& cell) {
    return cellQuality(mesh, cell.type, cell.corners, QualityMeasure::WidestAngle);
}

/// The cells round each corner of a sliver that may move.
std::map<Index, std::vector<Cell>> movableCorners(const Mesh& mesh) {
    std::vector<char> wanted(mesh.points.size());
    forEachCell(mesh, [&](const Cell& cell) {
        if (isSimplex(cell) && angleOf(mesh, cell) > sliverAngle)
            for (const Index point : cell.corners)
                wanted[point] = 1;
    });
    for (const Facet& facet : mesh.facets)
        for (const Index point : facet.corners())
            wanted[point] = 0;
    std::map<Index, std::vector<Cell>> around;
    forEachCell(mesh, [&](const Cell& cell) {
        for (const Index point : cell.corners)
            if (wanted[point] != 0)
                around[point].push_back(cell);
    });
    std::erase_if(around, [](const auto& entry) {
        const std::vector<Cell>& cells = entry.second;
        return std::ranges::count(cells, cells.front().region, &Cell::region) < std::ssize(cells);
    });
    return around;
}

/// A compass search for the place that makes the widest angle least, within a part of the shortest edge.
void settle(Mesh& mesh, Index point, const std::vector<Cell>& cells) {
    Vec3& place = mesh.points[point];
    const Vec3 start = place;
    double reach = HUGE_VAL;
    std::vector<double> distortions;
    for (const Cell& cell : cells) {
        distortions.push_back(std::max(0.9, cellQuality(mesh, cell.type, cell.corners, QualityMeasure::Distortion)));
        for (const Index other : cell.corners)
            reach = other == point ? reach : std::min(reach, 0.4 * norm(mesh.points[other] - start));
    }
    // The sum of 1 / (180° - angle)^2 is ruled by the worst cell, but still sees the second worst.
    const auto badness = [&] {
        double sum = 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (cellQuality(mesh, cells[i].type, cells[i].corners, QualityMeasure::Distortion) > distortions[i])
                return HUGE_VAL;
            sum += 1 / std::pow(180.001 - angleOf(mesh, cells[i]), 2);
        }
        return sum;
    };
    double least = badness();
    for (const double share : {0.5, 0.5, 0.25, 0.12}) {
        for (int move = 0; move < 2 * mesh.dimension; ++move) {
            const Vec3 before = place;
            place[move / 2] += (move % 2 == 0 ? share : -share) * reach;
            if (const double now = norm(place - start) <= reach ? badness() : HUGE_VAL; now < least)
                least = now;
            else
                place = before;
        }
    }
}

} // namespace

void polishSlivers(Mesh& mesh) {
    for (const auto& [point, cells] : movableCorners(mesh))
        if (std::ranges::any_of(cells,
                                [&](const Cell& cell) { return isSimplex(cell) && angleOf(mesh, cell) > sliverAngle; }))
            settle(mesh, point, cells);
}

} // namespace zonda
