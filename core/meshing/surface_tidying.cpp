#include "core/meshing/surface_tidying.h"

#include <algorithm>
#include <numbers>
#include <optional>

namespace zonda {
namespace {

using Corners = std::array<Index, 3>;
using Indices = std::vector<Index>;

/// Edges below these shares of the size are collapsed: where that keeps every outline, and where it bends one.
constexpr double shortEdge = 0.3, tinyEdge = 0.15;

bool has(const Corners& corners, Index point) {
    return std::ranges::find(corners, point) != corners.end();
}

Indices sortedOnce(Indices indices) {
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return indices;
}

class Tidier {
public:
    Tidier(SurfaceMesh& surface, const std::vector<Leeway>& leeways, const SizeAt& sizeAt)
        : _surface(surface), _points(surface.points), _leeways(leeways), _around(_points.size()),
          _sizes(_points.size()), _counts(surface.faces.size()) {
        for (Index face = 0; face < std::ssize(surface.faces); ++face) {
            const Indices& corners = surface.faces[face].corners;
            for (std::size_t i = 0; i < corners.size(); i += 3)
                add({corners[i], corners[i + 1], corners[i + 2]}, face);
        }
        for (std::size_t point = 0; point < _points.size(); ++point)
            _sizes[point] = _around[point].empty() ? 0 : sizeAt(_points[point]);
    }

    void tidy() {
        constexpr int mostRounds = 6;
        for (int round = 0; round < mostRounds && collapseShortEdges() + flipBluntCorners() > 0; ++round) {
        }
        for (SurfaceMesh::Face& face : _surface.faces)
            face.corners.clear();
        for (const Triangle& triangle : _triangles)
            if (triangle.alive)
                std::ranges::copy(triangle.corners, std::back_inserter(_surface.faces[triangle.face].corners));
    }

private:
    struct Triangle {
        Corners corners{};
        Index face = 0;
        Vec3 normal; ///< as it first was, so that small turns do not add up
        bool alive = true;
    };

    Vec3 normalOf(const Corners& c) const {
        return unitOrZero(cross(_points[c[1]] - _points[c[0]], _points[c[2]] - _points[c[0]]));
    }

    /// 1 if equilateral, 0 if flat.
    double qualityOf(const Corners& c) const {
        const Vec3 a = _points[c[1]] - _points[c[0]], b = _points[c[2]] - _points[c[0]];
        return 2 * std::numbers::sqrt3 * norm(cross(a, b)) / (dot(a, a) + dot(b, b) + dot(b - a, b - a));
    }

    void add(const Corners& corners, Index face, const std::optional<Vec3>& normal = {}) {
        for (const Index point : corners)
            _around[point].push_back(static_cast<Index>(_triangles.size()));
        _triangles.push_back({corners, face, normal.value_or(normalOf(corners))});
        ++_counts[face];
    }

    void remove(Index t) {
        _triangles[t].alive = false;
        --_counts[_triangles[t].face];
        for (const Index point : _triangles[t].corners)
            std::erase(_around[point], t);
    }

    Indices trianglesAt(Index a, Index b) const {
        Indices found;
        std::ranges::copy_if(_around[a], std::back_inserter(found),
                             [&](Index t) { return has(_triangles[t].corners, b); });
        return found;
    }

    Indices facesOf(const Indices& triangles) const {
        Indices faces(triangles.size());
        std::ranges::transform(triangles, faces.begin(), [&](Index t) { return _triangles[t].face; });
        return sortedOnce(faces);
    }

    Indices cornersOf(const Indices& triangles) const {
        Indices points;
        for (const Index t : triangles)
            std::ranges::copy(_triangles[t].corners, std::back_inserter(points));
        return sortedOnce(points);
    }

    /// Whether the faces at `from` allow it to slide into `to`.
    bool facesAllow(Index from, Index to, const Indices& dying) const {
        const Indices along = facesOf(dying);
        const bool tiny = norm(_points[to] - _points[from]) < tinyEdge * _sizes[from];
        const Indices faces = facesOf(_around[from]);
        return std::ranges::all_of(faces, [&](Index face) {
            const auto lost = std::ranges::count(dying, face, [&](Index t) { return _triangles[t].face; });
            if (_leeways[face] == Leeway::None || (lost == _counts[face] && _leeways[face] != Leeway::Vanish))
                return false;
            return std::ranges::binary_search(along, face) || (tiny && _leeways[face] != Leeway::Exact);
        });
    }

    /// The worst triangle that sliding `from` into `to` would make, or 0 if it would spoil the surface.
    double qualityAfterCollapse(Index from, Index to) const {
        const Indices dying = trianglesAt(from, to);
        if (dying.size() != 2 || !facesAllow(from, to, dying))
            return 0;
        Indices common;
        std::ranges::set_intersection(cornersOf(_around[from]), cornersOf(_around[to]), std::back_inserter(common));
        if (common.size() != 4) // more would pinch the surface
            return 0;
        double before = 1, after = 1;
        for (const Index t : _around[from]) {
            const Triangle& triangle = _triangles[t];
            const double quality = qualityOf(triangle.corners);
            before = std::min(before, quality);
            if (has(triangle.corners, to))
                continue;
            Corners moved = triangle.corners;
            std::ranges::replace(moved, from, to);
            const auto isOtherSide = [&](Index other) {
                return !has(_triangles[other].corners, from) && dot(_triangles[other].normal, triangle.normal) < -0.8 &&
                       facesOf(_around[from]) != facesOf(_around[to]);
            };
            // The normal of a sliver tells little of the face.
            if (dot(normalOf(moved), triangle.normal) < (quality < 0.1 ? 0.5 : 0.94) ||
                std::ranges::any_of(_around[to], isOtherSide))
                return 0;
            after = std::min(after, qualityOf(moved));
        }
        return after > 0.7 * before ? after : 0;
    }

    void collapse(Index from, Index to) {
        for (const Index t : Indices(_around[from])) {
            Triangle triangle = _triangles[t];
            remove(t);
            if (has(triangle.corners, to))
                continue;
            std::ranges::replace(triangle.corners, from, to);
            add(triangle.corners, triangle.face, triangle.normal);
        }
    }

    int collapseShortEdges() {
        std::vector<std::tuple<double, Index, Index>> edges;
        for (const Triangle& triangle : _triangles) {
            for (int corner = 0; corner < 3 && triangle.alive; ++corner) {
                const Index a = triangle.corners[corner], b = triangle.corners[(corner + 1) % 3];
                const double share = norm(_points[b] - _points[a]) / std::min(_sizes[a], _sizes[b]);
                if (share < shortEdge && qualityOf(triangle.corners) < 0.5)
                    edges.emplace_back(share, a, b);
            }
        }
        std::ranges::sort(edges);
        int count = 0;
        for (const auto& [share, a, b] : edges) {
            const double intoB = qualityAfterCollapse(a, b), intoA = qualityAfterCollapse(b, a);
            if (intoA == 0 && intoB == 0)
                continue;
            // The point that more faces meet at is the one to keep.
            const auto rank = [&](double quality, Index kept) {
                return std::pair(quality > 0 ? facesOf(_around[kept]).size() : 0, quality);
            };
            if (rank(intoB, b) > rank(intoA, a))
                collapse(a, b);
            else
                collapse(b, a);
            ++count;
        }
        return count;
    }

    /// Flips the side from a to b of the triangle a b c. Across an outline, the sliver goes over to the other face.
    bool flip(Index t, Index a, Index b, Index c) {
        const Indices pair = trianglesAt(a, b);
        if (pair.size() != 2)
            return false;
        const Index o = pair[0] == t ? pair[1] : pair[0];
        const Triangle own = _triangles[t], other = _triangles[o];
        const Index d = other.corners[0] + other.corners[1] + other.corners[2] - a - b;
        const Corners first{a, d, c}, second{d, b, c};
        const double height =
            norm(cross(_points[b] - _points[a], _points[c] - _points[a])) / norm(_points[b] - _points[a]);
        const bool allowed = own.face == other.face
                                 ? _leeways[own.face] != Leeway::None
                                 : std::min(_leeways[own.face], _leeways[other.face]) >= Leeway::Bend &&
                                       (_counts[own.face] > 1 || _leeways[own.face] == Leeway::Vanish) &&
                                       height < tinyEdge * _sizes[c] && dot(own.normal, other.normal) > -0.5;
        const auto isOtherSide = [&](Index near) { return dot(_triangles[near].normal, other.normal) < -0.8; };
        if (!allowed || c == d || !trianglesAt(c, d).empty() || std::ranges::any_of(_around[c], isOtherSide) ||
            std::min(dot(normalOf(first), other.normal), dot(normalOf(second), other.normal)) < 0.94 ||
            std::min(qualityOf(first), qualityOf(second)) < 1.2 * qualityOf(own.corners))
            return false;
        remove(t);
        remove(o);
        add(first, other.face, other.normal);
        add(second, other.face, other.normal);
        return true;
    }

    int flipBluntCorners() {
        constexpr double bluntCosine = -0.85;
        int count = 0;
        for (Index t = 0, end = static_cast<Index>(_triangles.size()); t < end; ++t) {
            for (int corner = 0; corner < 3 && _triangles[t].alive; ++corner) {
                const Corners corners = _triangles[t].corners;
                const Index c = corners[corner], a = corners[(corner + 1) % 3], b = corners[(corner + 2) % 3];
                const Vec3 toA = _points[a] - _points[c], toB = _points[b] - _points[c];
                if (dot(toA, toB) < bluntCosine * norm(toA) * norm(toB) && flip(t, a, b, c))
                    ++count;
            }
        }
        return count;
    }

    SurfaceMesh& _surface;
    const std::vector<Vec3>& _points;
    const std::vector<Leeway>& _leeways;
    std::vector<Triangle> _triangles;
    std::vector<Indices> _around; ///< the triangles at each point
    std::vector<double> _sizes;
    Indices _counts; ///< of each face's triangles
};

} // namespace

void tidySurface(SurfaceMesh& surface, const std::vector<Leeway>& leeways, const SizeAt& sizeAt) {
    Tidier(surface, leeways, sizeAt).tidy();
}

} // namespace zonda
