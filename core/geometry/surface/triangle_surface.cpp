#include "core/geometry/surface/triangle_surface.h"

#include <algorithm>
#include <numbers>
#include <unordered_map>

namespace zonda {

Vec3 TriangleSurface::areaVector(Index triangle) const {
    return cross(corner(triangle, 1) - corner(triangle, 0), corner(triangle, 2) - corner(triangle, 0)) / 2;
}

Vec3 TriangleSurface::normal(Index triangle) const {
    return unitOrZero(areaVector(triangle));
}

double TriangleSurface::area() const {
    double sum = 0;
    for (Index t = 0; t < size(); ++t)
        sum += norm(areaVector(t));
    return sum;
}

double TriangleSurface::volume() const {
    double sum = 0;
    for (Index t = 0; t < size(); ++t)
        sum += dot(areaVector(t), corner(t, 0) - corner(0, 0));
    return sum / 3;
}

Bounds TriangleSurface::bounds() const {
    Bounds box;
    for (const Triangle& triangle : triangles)
        for (const Index point : triangle.corners)
            box.add(points[point]);
    return box;
}

// The solid angles of the triangles, by the formula of Van Oosterom and Strackee, add up to 4 pi or to nothing.
bool TriangleSurface::encloses(const Vec3& point) const {
    double angle = 0;
    for (Index t = 0; t < size(); ++t) {
        const Vec3 a = unitOrZero(corner(t, 0) - point), b = unitOrZero(corner(t, 1) - point),
                   c = unitOrZero(corner(t, 2) - point);
        angle += 2 * std::atan2(dot(cross(a, b), c), 1 + dot(a, b) + dot(b, c) + dot(c, a));
    }
    return std::abs(angle) > 2 * std::numbers::pi;
}

void TriangleSurface::forEachEdge(const std::function<void(std::span<const Index> sides)>& visit) const {
    std::vector<std::pair<std::uint64_t, Index>> keyed;
    keyed.reserve(3 * triangles.size());
    for (Index side = 0; side < 3 * size(); ++side) {
        const auto [low, high] = std::minmax({from(side), to(side)});
        keyed.emplace_back(static_cast<std::uint64_t>(low) << 32 | static_cast<std::uint64_t>(high), side);
    }
    std::ranges::sort(keyed);
    std::vector<Index> sides;
    for (std::size_t i = 0; i < keyed.size(); ++i) {
        sides.push_back(keyed[i].second);
        if (i + 1 == keyed.size() || keyed[i + 1].first != keyed[i].first) {
            visit(sides);
            sides.clear();
        }
    }
}

std::vector<Index> TriangleSurface::oppositeSides() const {
    std::vector<Index> opposite(3 * triangles.size(), -1);
    forEachEdge([&](std::span<const Index> sides) {
        if (sides.size() == 2) {
            opposite[sides[0]] = sides[1];
            opposite[sides[1]] = sides[0];
        }
    });
    return opposite;
}

TriangleSurface TriangleSurface::part(std::span<const Index> chosen) const {
    TriangleSurface result;
    std::unordered_map<Index, Index> numbers;
    for (const Index t : chosen) {
        for (Index& point : result.triangles.emplace_back(triangles[t]).corners) {
            const auto [entry, added] = numbers.try_emplace(point, static_cast<Index>(numbers.size()));
            if (added)
                result.points.push_back(points[point]);
            point = entry->second;
        }
    }
    return result;
}

void TriangleSurface::append(const TriangleSurface& other) {
    for (const Triangle& triangle : other.triangles)
        for (Index& point : triangles.emplace_back(triangle).corners)
            point += static_cast<Index>(points.size());
    points.insert(points.end(), other.points.begin(), other.points.end());
}

void TriangleSurface::reverse() {
    for (Triangle& triangle : triangles)
        std::swap(triangle.corners[1], triangle.corners[2]);
}

} // namespace zonda
