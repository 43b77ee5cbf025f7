#include "core/geometry/surface/creases.h"

#include "core/base/joined_sets.h"
#include "core/geometry/imported_file.h"

namespace zonda {

std::vector<double> facetWidths(const TriangleSurface& surface) {
    constexpr double flatCosine = 0.99996; // half a degree
    const std::vector<Index> opposite = surface.oppositeSides();
    JoinedSets facets(surface.triangles.size());
    for (Index side = 0; side < std::ssize(opposite); ++side)
        if (opposite[side] > side && dot(surface.normal(side / 3), surface.normal(opposite[side] / 3)) > flatCosine)
            facets.join(side / 3, opposite[side] / 3);
    std::vector<double> areas(surface.triangles.size()), perimeters(areas.size()), widths(areas.size());
    for (Index side = 0; side < std::ssize(opposite); ++side) {
        const Index facet = facets.find(side / 3);
        areas[facet] += norm(surface.areaVector(side / 3)) / 3;
        if (opposite[side] < 0 || facets.find(opposite[side] / 3) != facet)
            perimeters[facet] += norm(surface.points[surface.to(side)] - surface.points[surface.from(side)]);
    }
    for (Index t = 0; t < surface.size(); ++t)
        widths[t] = 2 * areas[facets.find(t)] / perimeters[facets.find(t)];
    return widths;
}

std::vector<std::vector<Index>> facesOf(const TriangleSurface& surface) {
    const std::vector<Index> opposite = surface.oppositeSides();
    const std::vector<double> widths = facetWidths(surface);
    std::vector<Bounds> bounds;
    for (Index side = 0; side < std::ssize(opposite); ++side) {
        const std::size_t label = surface.triangles[side / 3].label;
        bounds.resize(std::max(bounds.size(), label + 1));
        bounds[label].add(surface.points[surface.from(side)]);
    }
    // Between wide planes, as at the slanted rear of a car, 20 degrees make a crease.
    constexpr double shallowCosine = 0.94, wide = 0.1;
    JoinedSets faces(surface.triangles.size());
    for (Index side = 0; side < std::ssize(opposite); ++side) {
        const Index one = side / 3, other = opposite[side] / 3, label = surface.triangles[one].label;
        if (opposite[side] < side || surface.triangles[other].label != label)
            continue;
        const bool planes = std::min(widths[one], widths[other]) > wide * bounds[label].diagonal();
        if (dot(surface.normal(one), surface.normal(other)) > (planes ? shallowCosine : sharpCosine))
            faces.join(one, other);
    }
    return faces.sets();
}

} // namespace zonda
