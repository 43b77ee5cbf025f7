#include "core/mesh/point_search.h"

#include "core/mesh/cell_sides.h"

#include <algorithm>
#include <numeric>

namespace zonda {
namespace {

/// The cells that may meet a box with the given axes. A cell misses it if all its corners lie beyond one side.
std::vector<CellId> cellsAtBox(const Mesh& mesh, const Vec3& origin, const std::array<Vec3, 3>& axes, const Vec3& low,
                               const Vec3& high) {
    std::vector<std::uint8_t> beyond(mesh.points.size());
    for (Index p = 0; p < mesh.pointCount(); ++p)
        for (int axis = 0; axis < 3; ++axis) {
            const double along = dot(mesh.points[p] - origin, axes[axis]);
            beyond[p] |= ((along < low[axis] ? 1 : 0) | (along > high[axis] ? 2 : 0)) << (2 * axis);
        }

    std::vector<CellId> cells;
    for (Index b = 0; b < std::ssize(mesh.blocks); ++b)
        for (Index c = 0; c < mesh.blocks[b].size(); ++c) {
            unsigned shared = ~0U;
            for (const Index corner : mesh.blocks[b].cell(c))
                shared &= beyond[corner];
            if (shared == 0)
                cells.push_back({b, c});
        }
    return cells;
}

/// Clips the segment by the plane of each side. A warped side has the same mean plane for both its cells.
Crossing clip(const Mesh& mesh, CellId id, const Vec3& from, const Vec3& to, double tolerance) {
    const CellBlock& block = mesh.blocks[id.block];
    const auto corners = block.cell(id.cell);
    Crossing crossing{id, 0, 1};
    for (const std::vector<int>& side : cellSides(block.type)) {
        const auto corner = [&](std::size_t k) { return mesh.points[corners[side[k % side.size()]]]; };
        const Vec3 outward = mesh.dimension == 2 ? cross(corner(1) - corner(0), {0, 0, 1})
                                                 : cross(corner(2) - corner(0), corner(3) - corner(1));
        const Vec3 middle = (corner(0) + corner(1) + corner(2) + corner(3)) / 4;
        const double start = dot(from - middle, outward) / norm(outward);
        const double end = dot(to - middle, outward) / norm(outward);
        if (start <= tolerance && end <= tolerance)
            continue;
        if (start >= 0 && end >= 0)
            return {id, 0, 0};
        if (start > end)
            crossing.enter = std::max(crossing.enter, start / (start - end));
        else
            crossing.leave = std::min(crossing.leave, start / (start - end));
    }
    return crossing;
}

Vec3 nearestOnEdge(const Vec3& a, const Vec3& b, const Vec3& point) {
    const double square = dot(b - a, b - a);
    return square > 0 ? a + std::clamp(dot(point - a, b - a) / square, 0.0, 1.0) * (b - a) : a;
}

} // namespace

Vec3 nearestOnTriangle(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& point) {
    if (b == c)
        return nearestOnEdge(a, b, point);
    const Vec3 normal = cross(b - a, c - a);
    const auto leftOf = [&](const Vec3& p, const Vec3& q) { return dot(cross(q - p, point - p), normal) > 0; };
    if (leftOf(a, b) && leftOf(b, c) && leftOf(c, a))
        return point - dot(point - a, normal) / dot(normal, normal) * normal;
    const std::array onEdges{nearestOnEdge(a, b, point), nearestOnEdge(b, c, point), nearestOnEdge(c, a, point)};
    return std::ranges::min(onEdges, {}, [&](const Vec3& onEdge) { return dot(onEdge - point, onEdge - point); });
}

std::vector<CellId> cellsNear(const Mesh& mesh, const Vec3& point) {
    return cellsAtBox(mesh, point, {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}, {}, {});
}

std::vector<Crossing> cellsAlong(const Mesh& mesh, const Vec3& from, const Vec3& to) {
    const double length = norm(to - from);
    if (length == 0)
        return {};
    const Vec3 along = (to - from) / length;
    const Vec3 aside = cross(along, std::abs(along[2]) < 0.9 ? Vec3{0, 0, 1} : Vec3{1, 0, 0});
    const Vec3 across = aside / norm(aside);
    const double tolerance = 1e-11 * (length + norm(from));

    std::vector<Crossing> crossings;
    for (const CellId id : cellsAtBox(mesh, from, {along, across, cross(along, across)}, {0, -tolerance, -tolerance},
                                      {length, tolerance, tolerance})) {
        const Crossing crossing = clip(mesh, id, from, to, tolerance);
        if ((crossing.leave - crossing.enter) * length > tolerance)
            crossings.push_back(crossing);
    }
    return crossings;
}

std::optional<FacetPoint> nearestFacetPoint(const Mesh& mesh, std::span<const Index> facets, const Vec3& point) {
    std::optional<FacetPoint> nearest;
    for (const Index f : facets) {
        const auto corners = mesh.facets[f].corners();
        const auto corner = [&](std::size_t k) { return mesh.points[corners[k % corners.size()]]; };
        double size = 0;
        for (std::size_t k = 0; k < corners.size(); ++k)
            size = std::max(size, norm(corner(k + 1) - corner(k)));

        const auto consider = [&](const Vec3& position) {
            const double distance = norm(position - point);
            if (!nearest || distance < nearest->distance)
                nearest = FacetPoint{f, position, distance, size};
        };
        consider(nearestOnTriangle(corner(0), corner(1), corner(corners.size() == 2 ? 1 : 2), point));
        if (corners.size() == 4)
            consider(nearestOnTriangle(corner(0), corner(2), corner(3), point));
    }
    return nearest;
}

std::vector<Index> allFacets(const Mesh& mesh) {
    std::vector<Index> facets(mesh.facets.size());
    std::iota(facets.begin(), facets.end(), 0);
    return facets;
}

} // namespace zonda
