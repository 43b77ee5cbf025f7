#include "core/geometry/geometry_preview.h"

#include "core/base/bounds.h"
#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/geometry/face_measures.h"
#include "core/mesh/box_mesh.h"
#include "core/mesh/mesh_bytes.h"

#include <algorithm>
#include <unordered_map>

namespace zonda {

static void members(auto& io, PreviewFace& face) {
    io(face.fingerprint, face.points, face.corners);
}
static void members(auto& io, GeometryPreview& g) {
    io(g.dimension, g.min, g.max, g.unit, g.volume, g.faces, g.patches, g.regions, g.interfaces, g.interfaceNames,
       g.problems, g.openings, g.readyCells, g.sides);
}

namespace {

/// Points in rows from one corner of a box's face to the opposite one.
std::vector<Vec3> gridOnFace(const ShapeSetup& box, int dimension, int face, int steps) {
    const int normal = face / 2;
    const int along = (normal + 1) % dimension, across = (normal + 2) % dimension;
    std::vector<Vec3> points;
    for (int j = 0; j <= (dimension == 3 ? steps : 0); ++j) {
        for (int i = 0; i <= steps; ++i) {
            Vec3& point = points.emplace_back();
            point[across] = std::lerp(box.min[across], box.max[across], static_cast<double>(j) / steps);
            point[along] = std::lerp(box.min[along], box.max[along], static_cast<double>(i) / steps);
            point[normal] = face % 2 == 0 ? box.min[normal] : box.max[normal];
        }
    }
    return points;
}

} // namespace

PreviewFace previewFaceOf(const std::vector<Vec3>& points, const std::vector<Index>& corners, int dimension) {
    PreviewFace face;
    std::unordered_map<Index, Index> numbers;
    for (const Index corner : corners) {
        const auto [entry, added] = numbers.try_emplace(corner, static_cast<Index>(numbers.size()));
        if (added)
            face.points.push_back(points[corner]);
        face.corners.push_back(entry->second);
    }
    // Measured from a point of the face, a plane such as x = 2.5 keeps its centroid exactly in it.
    const Vec3 origin = face.points.front();
    Vec3 moment;
    for (std::size_t first = 0; first < corners.size(); first += dimension) {
        const double area = norm(areaVector(face, first, dimension));
        face.fingerprint.area += area;
        for (int i = 0; i < dimension; ++i)
            moment += area / dimension * (points[corners[first + i]] - origin);
    }
    face.fingerprint.center = face.fingerprint.area > 0 ? origin + moment / face.fingerprint.area : origin;
    return face;
}

void fitBounds(GeometryPreview& geometry) {
    Bounds bounds;
    for (const PreviewFace& face : geometry.faces)
        for (const Vec3& point : face.points)
            bounds.add(point);
    geometry.min = bounds.min;
    geometry.max = bounds.max;
}

void requireAboveAxis(const ModelSetup& model, const GeometryPreview& geometry) {
    if (model.axisymmetric && geometry.min[1] < -1e-9 * norm(geometry.max - geometry.min))
        throw Error(Failure::BadInput, model.shapes.front().place,
                    Text::tr("The geometry reaches y = {0:.6g} m, but in an axisymmetric case y is the radius.")
                        .with(geometry.min[1]),
                    Text::tr("Draw only the half above the x axis."));
}

GeometryPreview previewBox(const ModelSetup& model) {
    const ShapeSetup& box = model.shapes.front();
    const int dimension = model.dimension;
    const Vec3 extent = box.max - box.min;
    GeometryPreview geometry{dimension, box.min, box.max, "", extent[0] * extent[1] * (dimension == 3 ? extent[2] : 1)};
    geometry.patches = boxPatches(box.name, dimension);
    geometry.regions = {{{box.name}}};
    for (int index = 0; index < 2 * dimension; ++index) {
        PreviewFace& face = geometry.faces.emplace_back();
        face.points = gridOnFace(box, dimension, index, 1);
        face.fingerprint = {(face.points.front() + face.points.back()) / 2, geometry.volume / extent[index / 2]};
        face.corners = dimension == 2 ? std::vector<Index>{0, 1} : std::vector<Index>{0, 1, 3, 0, 3, 2};
        if (dimension == 2 ? index == 0 || index == 3 : index % 2 == 0)
            std::ranges::reverse(face.corners);
    }
    requireAboveAxis(model, geometry);
    nameGroups(geometry, model.groups,
               [&](Index face) { return gridOnFace(box, dimension, face, dimension == 2 ? 400 : 32); });
    return geometry;
}

std::string previewToBytes(const GeometryPreview& geometry) {
    return toBytes(geometry);
}

GeometryPreview previewFromBytes(std::string_view bytes) {
    return fromBytes<GeometryPreview>(bytes);
}

} // namespace zonda
