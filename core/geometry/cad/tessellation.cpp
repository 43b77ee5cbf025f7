#include "core/geometry/cad/tessellation.h"

#include "core/geometry/cad/face_triangles.h"
#include "core/geometry/cad/topology.h"
#include "core/geometry/face_groups.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace zonda {
namespace {

constexpr double faceAngle = 0.3, edgeAngle = 0.03; // radians

/// How far the drawn faces may stray. A small body in a large tunnel is drawn about as finely as it is alone.
double deflectionOf(const CadModel& cad) {
    return std::clamp(cad.smallestShape / 1000, 0.01, 0.2);
}

Vec3 inMetres(const gp_Pnt& point, const CadModel& cad) {
    return Vec3(point.X(), point.Y(), cad.dimension == 3 ? point.Z() : 0) / cad.scale;
}

FaceFingerprint measure(const TopoDS_Shape& shape, int dimension, const CadModel& cad) {
    const auto [center, amount] = measureOf(shape, dimension);
    return {inMetres(pointAt(center), cad), std::abs(amount) / std::pow(cad.scale, dimension)};
}

PreviewFace linesOf(const TopoDS_Edge& edge, const CadModel& cad) {
    const GCPnts_TangentialDeflection points(BRepAdaptor_Curve(edge), edgeAngle, deflectionOf(cad) / 20);
    PreviewFace face;
    for (Index i = 0; i < points.NbPoints(); ++i) {
        face.points.push_back(inMetres(points.Value(i + 1), cad));
        if (i > 0)
            face.corners.insert(face.corners.end(), {i - 1, i});
    }
    if (edge.Orientation() == TopAbs_REVERSED)
        std::ranges::reverse(face.corners);
    return face;
}

std::vector<Vec3> pointsInside(const TopoDS_Shape& shape, const CadModel& cad) {
    std::vector<Vec3> points;
    if (cad.dimension == 2) {
        constexpr int steps = 400;
        const BRepAdaptor_Curve curve(TopoDS::Edge(shape));
        for (int i = 1; i < steps; ++i)
            points.push_back(
                inMetres(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * i / steps)), cad));
        return points;
    }
    constexpr int steps = 32;
    const BRepAdaptor_Surface surface(TopoDS::Face(shape));
    const BRepTopAdaptor_FClass2d outline(TopoDS::Face(shape), 1e-7);
    for (int i = 1; i < steps; ++i) {
        for (int j = 1; j < steps; ++j) {
            const double u = std::lerp(surface.FirstUParameter(), surface.LastUParameter(), 1.0 * i / steps);
            const double v = std::lerp(surface.FirstVParameter(), surface.LastVParameter(), 1.0 * j / steps);
            if (outline.Perform({u, v}) == TopAbs_IN)
                points.push_back(inMetres(surface.Value(u, v), cad));
        }
    }
    return points;
}

std::vector<PreviewFace> tessellate(const CadModel& cad) {
    if (cad.dimension == 3)
        for (const CadModel::Body& body : cad.bodies)
            triangulate(body.shape, deflectionOf(cad), faceAngle);
    std::vector<PreviewFace> faces;
    for (const TopoDS_Shape& shape : cad.faces) {
        PreviewFace face = cad.dimension == 2 ? linesOf(TopoDS::Edge(shape), cad) : trianglesOf(shape, cad.scale);
        face.fingerprint = measure(shape, cad.dimension - 1, cad);
        // A face that could not be drawn still needs a place.
        if (face.points.empty())
            face.points.push_back(face.fingerprint.center);
        faces.push_back(std::move(face));
    }
    for (const CadModel::Body& body : cad.bodies)
        BRepTools::Clean(body.shape);
    return faces;
}

/// Drawn points fall short of the extremes of curved faces, so that a pipe of 10 mm would be said to measure 9.988.
void widenToTrueBounds(GeometryPreview& geometry, const CadModel& cad) {
    Bnd_Box box;
    for (const CadModel::Body& body : cad.bodies)
        BRepBndLib::AddOptimal(body.shape, box, false, false);
    const double size = norm(geometry.max - geometry.min);
    const auto adopt = [size](double& drawn, double exact) {
        if (const double gap = std::abs(exact - drawn); gap > 1e-7 * size && gap < 0.02 * size)
            drawn = exact;
    };
    for (int axis = 0; axis < 3; ++axis) {
        adopt(geometry.min[axis], box.CornerMin().Coord(axis + 1) / cad.scale);
        adopt(geometry.max[axis], box.CornerMax().Coord(axis + 1) / cad.scale);
    }
}

} // namespace

GeometryPreview previewOf(const CadModel& cad, const ModelSetup& model) {
    const std::vector<PreviewFace> faces = tessellate(cad);
    GeometryPreview geometry{.dimension = cad.dimension, .unit = cad.unit};
    geometry.faces.assign(faces.begin(), faces.begin() + cad.boundaryCount);
    geometry.patches.assign(cad.faceNames.begin(), cad.faceNames.begin() + cad.boundaryCount);
    geometry.interfaces.assign(faces.begin() + cad.boundaryCount, faces.end());
    geometry.interfaceNames.assign(cad.faceNames.begin() + cad.boundaryCount, cad.faceNames.end());
    geometry.sides = cad.sides;
    geometry.regions = cad.regions;
    geometry.problems = cad.problems;
    geometry.openings = cad.openings;
    for (const CadModel::Body& body : cad.bodies)
        geometry.volume += measure(body.shape, cad.dimension, cad).area;
    fitBounds(geometry);
    if (cad.dimension == 3)
        widenToTrueBounds(geometry, cad);
    requireAboveAxis(model, geometry);
    nameGroups(geometry, model.groups, [&](Index face) { return pointsInside(cad.faces[face], cad); });
    return geometry;
}

} // namespace zonda
