#include "core/meshing/mesher/refill.h"

#include "core/base/joined_sets.h"
#include "core/base/text.h"
#include "core/mesh/cell_sides.h"
#include "core/mesh/ordering.h"
#include "core/meshing/mesher/gmsh_fill.h"
#include "core/meshing/mesher/graded_sizes.h"
#include "core/meshing/polishing.h"

#include <map>
#include <utility>

namespace zonda {
namespace {

struct CellSide {
    std::array<Index, 3> key{}; ///< its points, sorted
    Index region = 0;
    Index cell = 0;
    std::array<Index, 3> points{};
};

/// The outward sides round each connected piece of a region, under the number of one of its cells.
std::map<Index, std::vector<Index>> outlinesOf(const CellBlock& simplices, int dimension) {
    std::vector<CellSide> sides;
    for (Index cell = 0; cell < simplices.size(); ++cell) {
        for (const std::vector<int>& corners : cellSides(simplices.type)) {
            CellSide side{.region = simplices.regions[cell], .cell = cell};
            for (int k = 0; k < dimension; ++k)
                side.key[k] = side.points[k] = simplices.cell(cell)[corners[k]];
            std::ranges::sort(side.key);
            sides.push_back(side);
        }
    }
    std::ranges::sort(sides, {}, [](const CellSide& side) { return std::tie(side.key, side.region, side.cell); });
    JoinedSets pieces(simplices.regions.size());
    std::vector<CellSide> outer;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        if (i + 1 < sides.size() && sides[i].key == sides[i + 1].key && sides[i].region == sides[i + 1].region) {
            pieces.join(sides[i].cell, sides[i + 1].cell);
            ++i;
        } else {
            outer.push_back(sides[i]);
        }
    }
    std::map<Index, std::vector<Index>> outlines;
    for (const CellSide& side : outer)
        std::copy_n(side.points.begin(), dimension, std::back_inserter(outlines[pieces.find(side.cell)]));
    return outlines;
}

void renumberKeepingPairs(Mesh& mesh) {
    const std::vector<Vec3> before = mesh.points;
    renumberForLocality(mesh);
    std::map<Vec3, Index> numbers;
    for (const Facet& facet : mesh.facets)
        for (const Index point : facet.corners())
            numbers[mesh.points[point]] = point;
    for (PeriodicPair& pair : mesh.periodic)
        pair = {numbers.at(before[pair.image]), numbers.at(before[pair.original])};
}

} // namespace

Mesh refill(const Mesh& mesh, const ModelSetup& model, const SizeAt& asked) {
    Mesh fresh = mesh;
    try {
        for (CellBlock& block : fresh.blocks) {
            if (cornerCount(block.type) != mesh.dimension + 1)
                continue;
            const CellBlock old = std::exchange(block, {block.type});
            for (const auto& [cell, outline] : outlinesOf(old, mesh.dimension)) {
                const SizeAt sizeAt = gradedFrom(mesh.dimension, mesh.points, outline, asked, model.mesh.scale);
                std::ranges::copy(fillWithGmsh(mesh.dimension, fresh.points, outline, sizeAt),
                                  std::back_inserter(block.corners));
                block.regions.resize(block.corners.size() / (mesh.dimension + 1), old.regions[cell]);
            }
        }
        renumberKeepingPairs(fresh);
        polishSlivers(fresh);
        if (!attachFacets(fresh))
            throw FillFailure{Text::tr("some cells are flat, overlap or miss the boundary")};
    } catch (const FillFailure& failure) {
        throw Error(Failure::Meshing, model.mesh.place,
                    Text::tr("The moved fluid could not be meshed anew ({0}).").with(failure.reason),
                    Text::tr("Use smaller cells on the walls that come near each other."));
    }
    return fresh;
}

} // namespace zonda
