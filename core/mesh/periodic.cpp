#include "core/mesh/periodic.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace zonda {
namespace {

/// Distances along a direction that no grid is aligned with, so that few points have nearly the same.
double skewCoordinate(const Vec3& point) {
    return dot(point, {0.5377, 0.6911, 0.4829});
}

struct FacePoints {
    std::vector<std::pair<double, Index>> sorted; ///< by skewCoordinate
    double shortestEdge = std::numeric_limits<double>::infinity();
};

FacePoints pointsOn(const Mesh& mesh, const std::vector<Index>& patches) {
    FacePoints face;
    for (const Facet& facet : mesh.facets) {
        if (std::ranges::find(patches, facet.patch) == patches.end())
            continue;
        Index previous = facet.corners().back();
        for (const Index point : facet.corners()) {
            face.sorted.emplace_back(skewCoordinate(mesh.points[point]), point);
            face.shortestEdge = std::min(face.shortestEdge, norm(mesh.points[point] - mesh.points[previous]));
            previous = point;
        }
    }
    std::ranges::sort(face.sorted);
    face.sorted.erase(std::unique(face.sorted.begin(), face.sorted.end()), face.sorted.end());
    return face;
}

} // namespace

bool linkPeriodicPoints(Mesh& mesh, std::span<const PeriodicFaces> pairs) {
    std::vector<Index> standsFor(mesh.points.size());
    std::iota(standsFor.begin(), standsFor.end(), 0);
    const auto root = [&](Index point) {
        while (standsFor[point] != point)
            point = standsFor[point];
        return point;
    };
    for (const PeriodicFaces& pair : pairs) {
        const FacePoints originals = pointsOn(mesh, pair.originals), images = pointsOn(mesh, pair.images);
        if (originals.sorted.size() != images.sorted.size())
            return false;
        const double tolerance = originals.shortestEdge / 10;
        for (const auto& entry : images.sorted) {
            const Vec3 wanted = mesh.points[entry.second] - pair.shift;
            const double along = skewCoordinate(wanted);
            const auto first = std::ranges::lower_bound(originals.sorted, std::pair(along - tolerance, Index{0}));
            const auto last = std::ranges::lower_bound(originals.sorted, std::pair(along + tolerance, Index{0}));
            const auto match = std::find_if(
                first, last, [&](const auto& other) { return norm(mesh.points[other.second] - wanted) < tolerance; });
            if (match == last)
                return false;
            standsFor[root(entry.second)] = root(match->second);
        }
    }
    mesh.periodic.clear();
    for (Index point = 0; point < mesh.pointCount(); ++point)
        if (standsFor[point] != point)
            mesh.periodic.push_back({point, root(point)});
    return true;
}

} // namespace zonda
