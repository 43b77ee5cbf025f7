#include "core/meshing/layers/layer_cells.h"

#include "core/mesh/mesh_quality.h"

namespace zonda {
namespace {

/// The corners of a quadrilateral, without those that are there twice.
std::vector<Index> distinct(std::vector<Index> ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    return ring;
}

/// The corners of a prism between two triangles that face up, less the edges that have no length.
std::vector<Index> solidBetween(std::array<Index, 3> low, std::array<Index, 3> high) {
    const auto grows = [&](int k) { return low[k] != high[k]; };
    if (grows(0) && grows(1) && grows(2))
        return {low[0], low[1], low[2], high[0], high[1], high[2]};
    while (!grows(0) || grows(2)) {
        std::rotate(low.begin(), low.begin() + 1, low.end());
        std::rotate(high.begin(), high.begin() + 1, high.end());
    }
    if (grows(1))
        return {low[0], high[0], high[1], low[1], low[2]};
    return {low[0], low[1], low[2], high[0]};
}

void addCellsOn(const Piece& piece, const Sheet& sheet, const LayerPoints& points, std::vector<CellBlock>& blocks) {
    const SurfaceMesh::Face& face = sheet.surface.faces[piece.face];
    const Index region = sheet.surface.regions[piece.reversed ? face.before : face.behind];
    const auto [a, b, c] = piece.sites;
    const auto at = [&](int level, Index site) { return points.at(site, level); };
    for (int k = 0; k < sheet.layersOn(piece); ++k) {
        const std::vector<Index> cell =
            sheet.dimension == 2
                ? distinct({at(k, a), at(k, b), at(k + 1, b), at(k + 1, a)})
                : solidBetween({at(k, a), at(k, c), at(k, b)}, {at(k + 1, a), at(k + 1, c), at(k + 1, b)});
        CellBlock& block = blocks.at(cell.size() - sheet.dimension - 1);
        block.corners.insert(block.corners.end(), cell.begin(), cell.end());
        block.regions.push_back(region);
    }
}

void addFacetsOn(const Rim& rim, const Sheet& sheet, const LayerPoints& points, std::vector<Facet>& facets) {
    constexpr std::array types{CellType::Line, CellType::Triangle, CellType::Quadrilateral};
    const auto [a, b] = rim.sites;
    for (int k = 0; k < std::max(sheet.columnAt(a).count, sheet.columnAt(b).count); ++k) {
        const std::vector<Index> ring =
            distinct({points.at(a, k), points.at(b, k), points.at(b, k + 1), points.at(a, k + 1)});
        facets.push_back({types.at(ring.size() - 2), {}, rim.face});
        std::ranges::copy(ring, facets.back().points.begin());
    }
}

std::vector<LayerCoverage> coverageOf(const Sheet& sheet, const LayerPlan& plan) {
    std::map<Index, LayerCoverage> patches;
    for (const Piece& piece : sheet.pieces) {
        const Index entry = plan.entryOfFace[piece.face];
        if (entry == LayerPlan::none)
            continue;
        const Index patch = piece.face < plan.boundaryCount ? piece.face : betweenRegions;
        LayerCoverage& coverage = patches.try_emplace(patch, LayerCoverage{patch}).first->second;
        const double area = norm(areaOf(sheet.feet(piece), sheet.dimension));
        bool full = true;
        double height = 0, asked = 0;
        for (int k = 0; k < sheet.dimension; ++k) {
            const Column& column = sheet.columnAt(piece.sites[k]);
            full = full && column.count >= plan.entries[entry].count;
            height += column.height;
            asked += column.asked;
        }
        coverage.area += area;
        coverage.covered += full ? area : 0;
        coverage.thinned += full && height < asked / 2 ? area : 0;
    }
    std::vector<LayerCoverage> list;
    list.reserve(patches.size());
    for (const auto& [patch, coverage] : patches)
        list.push_back(coverage);
    return list;
}

} // namespace

bool layersAreSound(const Sheet& sheet, const LayerPoints& points, const Piece& piece) {
    constexpr double leastArea = 0.08, leastCosine = 0.2;
    const auto areaAt = [&](int level) { return -1 * areaOf(points.corners(piece, level), sheet.dimension); };
    Vec3 low = areaAt(0);
    const double wallArea = norm(low);
    for (int layer = 0; layer < sheet.layersOn(piece); ++layer) {
        const Vec3 high = areaAt(layer + 1);
        for (int k = 0; k < sheet.dimension; ++k) {
            const Index site = piece.sites[k];
            const Column& column = sheet.columnAt(site);
            if (layer >= column.count)
                continue;
            const Vec3 step =
                unitOrZero(points.points[points.at(site, layer + 1)] - points.points[points.at(site, layer)]);
            // At a sharp edge the cells lean from the start, and are judged against that.
            const double atWall = std::max(dot(piece.normal, column.direction), 0.01);
            const double cosine = std::min(leastCosine, 0.4 * atWall);
            for (const Vec3& area : {low, high})
                if (norm(step) == 0 ||
                    !(dot(area, step) >= std::max(cosine * norm(area), leastArea * atWall * wallArea)))
                    return false;
        }
        low = high;
    }
    return true;
}

void addLayerCells(const Sheet& sheet, const LayerPoints& points, const LayerPlan& plan, LayeredSurface& result) {
    for (const Piece& piece : sheet.pieces)
        addCellsOn(piece, sheet, points, result.blocks);
    for (const Rim& rim : sheet.rims)
        if (rim.face < plan.boundaryCount)
            addFacetsOn(rim, sheet, points, result.facets);
    result.coverage = coverageOf(sheet, plan);
}

} // namespace zonda
