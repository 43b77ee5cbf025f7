#include "core/physics/motion/mesh_health.h"

#include "core/fem/sampling.h"
#include "core/fem/stencil.h"
#include "core/linear/parallel.h"
#include "core/mesh/box_tree.h"
#include "core/mesh/mesh_measures.h"
#include "core/mesh/mesh_quality.h"

namespace zonda {
namespace {

double gapOf(const Mesh& mesh, const CellBlock& block, Index cell) {
    return std::min(90.0, 180 - cellQuality(mesh, block.type, block.cell(cell), QualityMeasure::WidestAngle));
}

/// How far beyond a facet's plane a point lies.
double beyond(const Mesh& mesh, const Facet& facet, Index point) {
    const CellPoint centre = pointAt(mesh, facet.type, facet.corners(), referenceCentre(facet.type));
    return dot(mesh.points[point] - centre.position, centre.normal);
}

} // namespace

MeshHealth::MeshHealth(const Mesh& atRest) {
    for (const CellBlock& block : atRest.blocks)
        for (Index cell = 0; cell < block.size() && isSimplex(block.type); ++cell)
            _gaps.push_back(gapOf(atRest, block, cell));
}

double MeshHealth::quality(const Mesh& moved) const {
    double loss = 0;
    const double* gaps = _gaps.data();
    for (const CellBlock& block : moved.blocks) {
        if (!isSimplex(block.type))
            continue;
        loss = std::max(loss, globalMax(block.size(), [&](Index c) { return 1 - gapOf(moved, block, c) / gaps[c]; }));
        gaps += block.size();
    }
    return 1 - loss;
}

std::optional<Vec3> findFold(const Mesh& mesh) {
    for (const CellBlock& block : mesh.blocks) {
        const auto folded = [&](Index cell) {
            return jacobianRange(mesh, block.type, block.cell(cell))[0] > 0 ? 0.0 : 1.0;
        };
        if (const Index cell = placeOfLargest(block.size(), folded); folded(cell) > 0)
            return mesh.points[block.cell(cell)[0]];
    }
    return std::nullopt;
}

std::optional<Vec3> findContact(const Mesh& before, const Mesh& after) {
    std::vector<Bounds> sweeps(after.facets.size());
    for (std::size_t f = 0; f < sweeps.size(); ++f) {
        for (const Index point : after.facets[f].corners()) {
            sweeps[f].add(before.points[point]);
            sweeps[f].add(after.points[point]);
        }
    }
    const BoxTree tree(sweeps);
    std::optional<Vec3> contact;
    for (std::size_t f = 0; f < sweeps.size() && !contact; ++f) {
        const Facet& own = after.facets[f];
        tree.search([&](const Bounds& box) { return box.meets(sweeps[f]); },
                    [&](Index index) {
                        const Facet& other = after.facets[index];
                        if (std::ranges::find_first_of(own.corners(), other.corners()) != own.corners().end() ||
                            dot(normalOf(after, own), normalOf(after, other)) > -0.1)
                            return;
                        for (const Index point : own.corners())
                            if (beyond(before, other, point) < 0 && beyond(after, other, point) >= 0)
                                contact = stencilIn(after, other.type, other.corners(), after.points[point]).position;
                    });
    }
    return contact;
}

} // namespace zonda
