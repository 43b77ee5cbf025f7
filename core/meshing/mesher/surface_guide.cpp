#include "core/meshing/mesher/surface_guide.h"

#include "core/geometry/imported_file.h"
#include "core/mesh/point_search.h"

#include <set>
#include <utility>

namespace zonda {
namespace {

/// A crease that parts no faces is kept only if it is a clear one, such as a trailing edge. Milder ones are most often
/// the facets of a coarse file.
constexpr double creaseCosine = 0.5;

std::set<Index> facesOn(const EditableSurface& surface, Index a, Index b) {
    std::set<Index> faces;
    for (const Index triangle : surface.trianglesOn(a, b))
        faces.insert(surface.triangles[triangle].label);
    return faces;
}

bool liesOnCurve(const EditableSurface& surface, Index a, Index b) {
    const std::vector<Index> both = surface.trianglesOn(a, b);
    return both.size() != 2 || surface.triangles[both[0]].label != surface.triangles[both[1]].label ||
           dot(surface.normal(both[0]), surface.normal(both[1])) < creaseCosine;
}

} // namespace

SurfaceGuide::SurfaceGuide(const EditableSurface& surface) : _points(surface.points) {
    for (Index t = 0; t < surface.size(); ++t) {
        const auto& [points, label] = surface.triangles[t];
        _faces.resize(std::max<std::size_t>(_faces.size(), label + 1));
        _faces[label].corners.insert(_faces[label].corners.end(), points.begin(), points.end());
        _faces[label].normals.push_back(surface.normal(t));
    }
    for (const Face& face : _faces)
        _trees.emplace_back(boundsOfPieces(_points, face.corners, 3));
    findCurves(surface);
}

void SurfaceGuide::findCurves(const EditableSurface& surface) {
    std::vector<std::vector<Index>> along(_points.size());
    for (const auto& [a, b] : surface.edges()) {
        if (liesOnCurve(surface, a, b)) {
            along[a].push_back(b);
            along[b].push_back(a);
        }
    }
    const auto heading = [&](Index from, Index to) { return unitOrZero(_points[to] - _points[from]); };
    for (Index point = 0; point < surface.pointCount(); ++point) {
        const std::vector<Index>& next = along[point];
        const bool passes = next.size() == 2 && dot(heading(next[0], point), heading(point, next[1])) > sharpCosine &&
                            facesOn(surface, point, next[0]) == facesOn(surface, point, next[1]);
        corners.push_back(!next.empty() && !passes ? 1 : 0);
    }
    const auto follow = [&](Index from, Index to) {
        if (stretches.contains({from, to}) || stretches.contains({to, from}))
            return;
        corners[from] = 1; // a closed curve gets one
        Curve curve{{_points[from]}, {0}};
        while (true) {
            const double arc = curve.arcs.back() + norm(_points[to] - _points[from]);
            stretches[{from, to}] = {static_cast<Index>(_curves.size()), curve.arcs.back(), arc};
            curve.points.push_back(_points[to]);
            curve.arcs.push_back(arc);
            if (corners[to])
                break;
            from = std::exchange(to, along[to][along[to][0] == from ? 1 : 0]);
        }
        _curves.push_back(std::move(curve));
    };
    for (const bool closed : {false, true})
        for (Index point = 0; point < surface.pointCount(); ++point)
            for (const Index next : along[point])
                if (closed || corners[point])
                    follow(point, next);
}

SurfaceGuide::Foot SurfaceGuide::footOn(Index face, const Vec3& point, const Vec3& normal) const {
    const Face& given = _faces[face];
    Foot foot{point, -1 * normal};
    double least = HUGE_VAL;
    _trees[face].least(point, 1, least, [&](Index t) {
        if (dot(given.normals[t], normal) < 0)
            return least;
        const Index* at = &given.corners[3 * t];
        const Vec3 on = nearestOnTriangle(_points[at[0]], _points[at[1]], _points[at[2]], point);
        if (norm(on - point) < least) {
            least = norm(on - point);
            foot = {on, given.normals[t]};
        }
        return least;
    });
    return foot;
}

Vec3 SurfaceGuide::pointOn(Index curve, double arc) const {
    const auto& [points, arcs] = _curves[curve];
    const auto next = std::upper_bound(arcs.begin() + 1, arcs.end() - 1, arc) - arcs.begin();
    const double length = arcs[next] - arcs[next - 1];
    return points[next - 1] + (length > 0 ? (arc - arcs[next - 1]) / length : 0) * (points[next] - points[next - 1]);
}

} // namespace zonda
