#include "core/geometry/surface/editable_surface.h"

#include <algorithm>
#include <set>

namespace zonda {
namespace {

std::size_t labelsAt(const EditableSurface& surface, Index point) {
    std::set<Index> labels;
    for (const Index triangle : surface.trianglesAt(point))
        labels.insert(surface.triangles[triangle].label);
    return labels.size();
}

/// A sliver with a short side loses that side. Any other has a corner close to its longest side, which is flipped.
bool removeSliver(EditableSurface& surface, Index triangle, double tolerance) {
    std::array sides{3 * triangle, 3 * triangle + 1, 3 * triangle + 2};
    const auto length = [&](Index side) {
        return norm(surface.points[surface.to(side)] - surface.points[surface.from(side)]);
    };
    const auto [shortest, longest] = std::ranges::minmax(sides, {}, length);
    if (2 * norm(surface.areaVector(triangle)) > tolerance * length(longest))
        return false;
    if (length(shortest) < 3 * tolerance) {
        Index from = surface.from(shortest), to = surface.to(shortest);
        if (labelsAt(surface, from) > labelsAt(surface, to))
            std::swap(from, to);
        if (!surface.mayCollapse(from, to))
            return false;
        surface.collapse(from, to);
        return true;
    }
    const Index a = surface.from(longest), b = surface.to(longest);
    if (!surface.mayFlip(a, b))
        return false;
    const std::vector<Index> both = surface.trianglesOn(a, b);
    const Index other = both[0] == triangle ? both[1] : both[0];
    const Vec3 &corner = surface.points[surface.apex(triangle, a, b)], normal = surface.areaVector(other);
    for (const Index end : {a, b}) {
        const auto [p, q, r] = surface.cornersWith(other, end, corner);
        if (dot(cross(q - p, r - p), normal) < 0)
            return false;
    }
    surface.triangles[triangle].label = surface.triangles[other].label;
    surface.flip(a, b);
    return true;
}

} // namespace

EditableSurface::EditableSurface(TriangleSurface surface)
    : TriangleSurface(std::move(surface)), _around(points.size()) {
    for (Index t = 0; t < size(); ++t)
        for (const Index point : triangles[t].corners)
            _around[point].push_back(t);
}

bool EditableSurface::has(Index triangle, Index point) const {
    const std::array<Index, 3>& corners = triangles[triangle].corners;
    return corners[0] == point || corners[1] == point || corners[2] == point;
}

std::vector<Index> EditableSurface::trianglesOn(Index a, Index b) const {
    std::vector<Index> found;
    found.reserve(2);
    for (const Index triangle : _around[a])
        if (has(triangle, b))
            found.push_back(triangle);
    return found;
}

std::vector<Index> EditableSurface::neighbours(Index point) const {
    std::vector<Index> found;
    found.reserve(2 * _around[point].size());
    for (const Index triangle : _around[point])
        for (const Index corner : triangles[triangle].corners)
            if (corner != point)
                found.push_back(corner);
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

std::vector<std::array<Index, 2>> EditableSurface::edges() const {
    std::vector<std::array<Index, 2>> all;
    for (Index a = 0; a < pointCount(); ++a)
        for (const Index b : neighbours(a))
            if (a < b)
                all.push_back({a, b});
    return all;
}

Index EditableSurface::apex(Index triangle, Index a, Index b) const {
    const std::array<Index, 3>& corners = triangles[triangle].corners;
    return corners[0] ^ corners[1] ^ corners[2] ^ a ^ b;
}

std::array<Vec3, 3> EditableSurface::cornersWith(Index triangle, Index point, const Vec3& place) const {
    std::array<Vec3, 3> corners;
    for (int i = 0; i < 3; ++i)
        corners[i] = triangles[triangle].corners[i] == point ? place : corner(triangle, i);
    return corners;
}

void EditableSurface::replaceCorner(Index triangle, Index old, Index point) {
    std::ranges::replace(triangles[triangle].corners, old, point);
    std::erase(_around[old], triangle);
    _around[point].push_back(triangle);
}

Index EditableSurface::split(Index a, Index b, const Vec3& place) {
    const Index middle = pointCount();
    points.push_back(place);
    _around.emplace_back();
    for (const Index triangle : trianglesOn(a, b)) {
        Triangle half = triangles[triangle];
        std::ranges::replace(half.corners, a, middle);
        replaceCorner(triangle, b, middle);
        for (const Index point : half.corners)
            _around[point].push_back(size());
        triangles.push_back(half);
    }
    return middle;
}

bool EditableSurface::mayCollapse(Index from, Index to) const {
    const std::vector<Index> near = neighbours(from), lost = trianglesOn(from, to);
    std::vector<Index> common;
    std::ranges::set_intersection(near, neighbours(to), std::back_inserter(common));
    if (lost.empty() || common.size() != lost.size())
        return false;
    const auto spans = [&](Index point) {
        return std::ranges::any_of(_around[point], [&](Index t) { return has(t, common[0]) && has(t, common[1]); });
    };
    return common.size() != 2 || !spans(from) || !spans(to);
}

void EditableSurface::collapse(Index from, Index to) {
    for (const Index triangle : trianglesOn(from, to)) {
        for (const Index point : triangles[triangle].corners)
            std::erase(_around[point], triangle);
        triangles[triangle].corners[0] = -1;
    }
    while (!_around[from].empty())
        replaceCorner(_around[from].back(), from, to);
    _around[from].shrink_to_fit();
}

bool EditableSurface::mayFlip(Index a, Index b) const {
    const std::vector<Index> both = trianglesOn(a, b);
    if (both.size() != 2)
        return false;
    const auto runsForward = [&](Index triangle) {
        const std::array<Index, 3>& corners = triangles[triangle].corners;
        return corners[(std::ranges::find(corners, a) - corners.begin() + 1) % 3] == b;
    };
    return runsForward(both[0]) != runsForward(both[1]) &&
           trianglesOn(apex(both[0], a, b), apex(both[1], a, b)).empty();
}

void EditableSurface::flip(Index a, Index b) {
    const std::vector<Index> both = trianglesOn(a, b);
    const Index c = apex(both[0], a, b), d = apex(both[1], a, b);
    replaceCorner(both[0], b, d);
    replaceCorner(both[1], a, c);
}

TriangleSurface EditableSurface::compacted() const {
    std::vector<Index> left;
    for (Index t = 0; t < size(); ++t)
        if (!isGone(t))
            left.push_back(t);
    return part(left);
}

void removeSlivers(TriangleSurface& surface, double tolerance) {
    EditableSurface editable(std::move(surface));
    constexpr int mostPasses = 20; // two slivers may be flipped back and forth
    bool changed = true;
    for (int pass = 0; pass < mostPasses && changed; ++pass) {
        changed = false;
        for (Index t = 0; t < editable.size(); ++t)
            changed = (!editable.isGone(t) && removeSliver(editable, t, tolerance)) || changed;
    }
    surface = editable.compacted();
}

} // namespace zonda
