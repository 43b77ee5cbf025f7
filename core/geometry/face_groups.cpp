#include "core/geometry/face_groups.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <algorithm>

namespace zonda {
namespace {

/// A condition such as "x == 2.5" must hold on a face that the CAD system put at 2.5000000000000004.
class TolerantCondition {
public:
    TolerantCondition(const GroupSetup& group, double modelSize)
        : _formula(group.where, {"x", "y", "z"}, group.parameters, group.place),
          _stepsPerMetre(std::pow(10.0, 9 - std::floor(std::log10(modelSize)))) {}

    bool operator()(Vec3 point) const {
        Vec3 rounded;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            rounded[axis] = std::round(point[axis] * _stepsPerMetre) / _stepsPerMetre;
            point[axis] = rounded[axis] == 0 ? 0 : point[axis];
        }
        return std::abs(_formula(point)) > 0 || std::abs(_formula(rounded)) > 0;
    }

private:
    Expression _formula;
    double _stepsPerMetre;
};

void nameByCondition(GeometryPreview& geometry, const GroupSetup& group,
                     const std::function<std::vector<Vec3>(Index)>& pointsInside) {
    const TolerantCondition condition(group, norm(geometry.max - geometry.min));
    bool found = false;
    for (Index face = 0; face < std::ssize(geometry.faces); ++face) {
        if (std::ranges::all_of(geometry.faces[face].points, std::cref(condition)) &&
            std::ranges::all_of(pointsInside(face), std::cref(condition))) {
            geometry.patches[face].names.push_back(group.name);
            found = true;
        }
    }
    if (!found)
        geometry.problems.push_back(
            {group.place, Text::tr("No face satisfies \"{0}\" everywhere.").with(group.where),
             Text::tr("Widen the condition, so that it takes in a whole face. It is in metres, and the geometry runs "
                      "from {0} to {1}.")
                 .with(pointText(geometry.min, geometry.dimension), pointText(geometry.max, geometry.dimension))});
}

void nameByPicks(GeometryPreview& geometry, const GroupSetup& group) {
    if (group.picks.empty())
        geometry.problems.push_back(
            {group.place, Text::tr("The group has no faces."), Text::tr("Pick some faces, or remove the group.")});
    for (const FaceFingerprint& pick : group.picks) {
        bool found = false;
        for (std::size_t face = 0; face < geometry.faces.size(); ++face) {
            if (!pick.matches(geometry.faces[face].fingerprint, geometry.dimension))
                continue;
            found = true;
            if (geometry.patches[face].names.back() != group.name)
                geometry.patches[face].names.push_back(group.name);
        }
        if (!found)
            geometry.problems.push_back({group.place,
                                         Text::tr("The face that was picked at {0} is no longer in the geometry.")
                                             .with(pointText(pick.center, geometry.dimension)),
                                         Text::tr("Pick the faces of this group again.")});
    }
}

Vec3 centroidOf(const GeometryPreview& geometry, const std::vector<Index>& faces) {
    Vec3 moment;
    double area = 0;
    for (const Index face : faces) {
        moment += geometry.faces[face].fingerprint.area * geometry.faces[face].fingerprint.center;
        area += geometry.faces[face].fingerprint.area;
    }
    return moment / area;
}

/// The sides of the face's bounding box, which tell it from a turned copy.
Vec3 extentOf(const PreviewFace& face) {
    Vec3 extent;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const auto [least, most] = std::ranges::minmax(face.points, {}, [&](const Vec3& point) { return point[axis]; });
        extent[axis] = most[axis] - least[axis];
    }
    return extent;
}

PeriodicFaces pairFaces(const GeometryPreview& geometry, const FaceNames& on) {
    std::vector<Index> first = findPatches(geometry.patches, {{on.names[0]}, on.place});
    std::vector<Index> second = findPatches(geometry.patches, {{on.names[1]}, on.place});
    Vec3 shift = centroidOf(geometry, second) - centroidOf(geometry, first);
    // With every shift forward, an edge that two pairs share is never a copy of its own copy.
    if (dot(shift, {1, 0.7548, 0.5698}) < 0) {
        first.swap(second);
        shift = -1 * shift;
    }
    PeriodicFaces pair{first, {}, shift};
    for (const Index original : first) {
        const PreviewFace& face = geometry.faces[original];
        const FaceFingerprint moved{face.fingerprint.center + shift, face.fingerprint.area};
        const auto image = std::ranges::find_if(second, [&](Index other) {
            return other != original && moved.matches(geometry.faces[other].fingerprint, geometry.dimension) &&
                   norm(extentOf(face) - extentOf(geometry.faces[other])) < 0.02 * norm(extentOf(face));
        });
        if (image == second.end() || first.size() != second.size())
            throw Error(
                Failure::BadInput, on.place,
                Text::tr("\"{1}\" is not a translated copy of \"{0}\".").with(on.names[0], on.names[1]),
                Text::tr("A periodic boundary needs two parallel sides of the same shape, split into the same faces."));
        pair.images.push_back(*image);
    }
    return pair;
}

} // namespace

void nameGroups(GeometryPreview& geometry, const std::vector<GroupSetup>& groups,
                const std::function<std::vector<Vec3>(Index face)>& pointsInside) {
    for (const GroupSetup& group : groups) {
        if (group.where.empty())
            nameByPicks(geometry, group);
        else
            nameByCondition(geometry, group, pointsInside);
    }
}

std::vector<Vec3> middlesOfPieces(const PreviewFace& face, int dimension) {
    std::vector<Vec3> middles;
    for (std::size_t first = 0; first < face.corners.size(); first += dimension) {
        const Vec3& origin = face.points[face.corners[first]];
        Vec3& middle = middles.emplace_back(origin);
        for (int i = 1; i < dimension; ++i)
            middle += (face.points[face.corners[first + i]] - origin) / dimension;
    }
    return middles;
}

std::vector<PeriodicFaces> pairPeriodicFaces(const GeometryPreview& geometry, const ModelSetup& model) {
    std::vector<PeriodicFaces> pairs;
    for (const FaceNames& on : model.periodic) {
        const Vec3 shift = pairs.emplace_back(pairFaces(geometry, on)).shift;
        if (model.axisymmetric && std::abs(shift[1]) > 1e-9 * norm(shift))
            throw Error(Failure::BadInput, on.place, Text::tr("An axisymmetric case can be periodic only along x."),
                        Text::tr("Name two sides that lie at the same radius."));
    }
    return pairs;
}

} // namespace zonda
