#include "core/geometry/surface/welding.h"

#include "core/base/joined_sets.h"

#include <numbers>

namespace zonda {
namespace {

/// Two copies of a triangle that face each other are the wall between two solids, and both go. But if most triangles
/// come so, the file has merely drawn each side of its skin.
void dropRepeatedTriangles(TriangleSurface& surface) {
    std::vector<std::pair<std::array<Index, 3>, Index>> keyed;
    for (Index t = 0; t < surface.size(); ++t) {
        std::array<Index, 3> key = surface.triangles[t].corners;
        std::ranges::sort(key);
        if (key[0] != key[1] && key[1] != key[2])
            keyed.emplace_back(key, t);
    }
    std::ranges::sort(keyed);
    std::vector<Index> kept, walls;
    for (std::size_t first = 0, last = 0; first < keyed.size(); first = last) {
        const Index triangle = keyed[first].second;
        bool faced = false;
        for (++last; last < keyed.size() && keyed[last].first == keyed[first].first; ++last)
            faced = faced || dot(surface.areaVector(triangle), surface.areaVector(keyed[last].second)) < 0;
        (faced ? walls : kept).push_back(triangle);
    }
    if (walls.size() > kept.size())
        kept.insert(kept.end(), walls.begin(), walls.end());
    std::ranges::sort(kept);
    surface = surface.part(kept);
}

void mergePoints(TriangleSurface& surface, JoinedSets& same) {
    for (TriangleSurface::Triangle& triangle : surface.triangles)
        for (Index& point : triangle.corners)
            point = same.find(point);
    dropRepeatedTriangles(surface);
}

/// From the triangle of one side, through the solid behind it, to that of another side on the same edge.
double angleWithin(const TriangleSurface& surface, Index side, Index other) {
    const Vec3& origin = surface.points[surface.from(side)];
    const Vec3 normal = surface.normal(side / 3),
               along = cross(normal, unitOrZero(surface.points[surface.to(side)] - origin));
    const Vec3 reach = surface.corner(other / 3, (other + 2) % 3) - origin;
    const double angle = std::atan2(-dot(reach, normal), dot(reach, along));
    return angle > 1e-4 ? angle : angle + 2 * std::numbers::pi;
}

} // namespace

void weldEqualPoints(TriangleSurface& surface) {
    std::vector<Index> order(surface.points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](Index a, Index b) { return surface.points[a] < surface.points[b]; });
    JoinedSets same(order.size());
    for (std::size_t i = 1; i < order.size(); ++i)
        if (surface.points[order[i]] == surface.points[order[i - 1]])
            same.join(order[i], order[i - 1]);
    mergePoints(surface, same);
}

double weldOpenEdges(TriangleSurface& surface, double tolerance) {
    const double rounding = roundingTolerance(surface);
    std::vector<double> shortestEdge(surface.points.size(), HUGE_VAL);
    surface.forEachEdge([&](std::span<const Index> sides) {
        const Index a = surface.from(sides[0]), b = surface.to(sides[0]);
        if (sides.size() % 2 == 1)
            for (const Index end : {a, b})
                shortestEdge[end] = std::min(shortestEdge[end], norm(surface.points[a] - surface.points[b]));
    });
    // Along a direction that no grid is aligned with, few points are close.
    std::vector<std::pair<double, Index>> open;
    for (Index point = 0; point < std::ssize(surface.points); ++point)
        if (shortestEdge[point] < HUGE_VAL)
            open.emplace_back(dot(surface.points[point], {0.5377, 0.6911, 0.4829}), point);
    std::ranges::sort(open);
    JoinedSets same(surface.points.size());
    double widest = 0;
    for (std::size_t i = 0; i < open.size(); ++i) {
        const Index a = open[i].second;
        const double reach = std::min(tolerance, std::max(rounding, shortestEdge[a] / 4));
        for (std::size_t j = i + 1; j < open.size() && open[j].first - open[i].first <= reach; ++j) {
            const Index b = open[j].second;
            const double gap = norm(surface.points[a] - surface.points[b]);
            if (gap <= reach && gap <= std::max(rounding, shortestEdge[b] / 4)) {
                same.join(a, b);
                widest = std::max(widest, gap);
            }
        }
    }
    if (widest > 0)
        mergePoints(surface, same);
    return widest;
}

double roundingTolerance(const TriangleSurface& surface) {
    const Bounds bounds = surface.bounds();
    return 1e-6 * bounds.diagonal() + 2e-7 * std::max(norm(bounds.min), norm(bounds.max));
}

void orientAlike(TriangleSurface& surface) {
    const std::vector<Index> opposite = surface.oppositeSides();
    std::vector<int> signs(surface.triangles.size());
    for (Index seed = 0; seed < surface.size(); ++seed) {
        if (signs[seed] != 0)
            continue;
        signs[seed] = 1;
        std::vector<Index> reached{seed};
        double vote = 0;
        for (std::size_t i = 0; i < reached.size(); ++i) {
            const Index triangle = reached[i];
            vote += signs[triangle] * norm(surface.areaVector(triangle));
            for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side) {
                if (const Index other = opposite[side]; other >= 0 && signs[other / 3] == 0) {
                    signs[other / 3] = surface.from(side) == surface.to(other) ? signs[triangle] : -signs[triangle];
                    reached.push_back(other / 3);
                }
            }
        }
        for (const Index triangle : reached)
            signs[triangle] *= vote < 0 ? -1 : 1;
    }
    for (Index t = 0; t < surface.size(); ++t)
        if (signs[t] < 0)
            std::swap(surface.triangles[t].corners[1], surface.triangles[t].corners[2]);
}

std::vector<Index> pairSides(const TriangleSurface& surface) {
    std::vector<Index> partners(3 * surface.triangles.size(), -1);
    surface.forEachEdge([&](std::span<const Index> sides) {
        for (const Index side : sides) {
            Index nearest = -1;
            for (const Index other : sides)
                if (partners[side] < 0 && partners[other] < 0 && surface.from(side) == surface.to(other) &&
                    (nearest < 0 || angleWithin(surface, side, other) < angleWithin(surface, side, nearest)))
                    nearest = other;
            if (nearest >= 0) {
                partners[side] = nearest;
                partners[nearest] = side;
            }
        }
    });
    return partners;
}

std::vector<TriangleSurface> piecesOf(const TriangleSurface& surface) {
    // A corner has the number of the side that leaves it.
    const std::vector<Index> partners = pairSides(surface);
    JoinedSets triangles(surface.triangles.size()), corners(partners.size());
    for (Index side = 0; side < std::ssize(partners); ++side) {
        if (const Index other = partners[side]; other >= 0) {
            triangles.join(side / 3, other / 3);
            corners.join(side, other / 3 * 3 + (other + 1) % 3);
        }
    }
    TriangleSurface parted{{}, surface.triangles};
    for (const std::vector<Index>& fan : corners.sets()) {
        for (const Index corner : fan)
            parted.triangles[corner / 3].corners[corner % 3] = static_cast<Index>(parted.points.size());
        parted.points.push_back(surface.points[surface.from(fan.front())]);
    }
    std::vector<TriangleSurface> pieces;
    for (const std::vector<Index>& members : triangles.sets())
        pieces.push_back(parted.part(members));
    return pieces;
}

} // namespace zonda
