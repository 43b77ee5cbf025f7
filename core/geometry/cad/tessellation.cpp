#include "core/geometry/cad/tessellation.h"

#include "core/geometry/face_groups.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <GProp_GProps.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace zonda {
namespace {

// In the model's scaled units, where it is 256 to 512 wide, and in radians.
constexpr double faceDeflection = 0.2, faceAngle = 0.3, edgeDeflection = 0.01, edgeAngle = 0.03;

Vec3 inMetres(const gp_Pnt& point, const CadModel& cad) {
    return Vec3(point.X(), point.Y(), cad.dimension == 3 ? point.Z() : 0) / cad.scale;
}

FaceFingerprint measure(const TopoDS_Shape& shape, int dimension, const CadModel& cad) {
    GProp_GProps properties;
    if (dimension == 1)
        BRepGProp::LinearProperties(shape, properties);
    else if (dimension == 2)
        BRepGProp::SurfaceProperties(shape, properties);
    else
        BRepGProp::VolumeProperties(shape, properties);
    return {inMetres(properties.CentreOfMass(), cad), std::abs(properties.Mass()) / std::pow(cad.scale, dimension)};
}

PreviewFace linesOf(const TopoDS_Edge& edge, const CadModel& cad) {
    const GCPnts_TangentialDeflection points(BRepAdaptor_Curve(edge), edgeAngle, edgeDeflection);
    PreviewFace face;
    for (Index i = 0; i < points.NbPoints(); ++i) {
        face.points.push_back(inMetres(points.Value(i + 1), cad));
        if (i > 0)
            face.corners.insert(face.corners.end(), {i - 1, i});
    }
    return face;
}

PreviewFace trianglesOf(const TopoDS_Face& shape, const CadModel& cad) {
    TopLoc_Location location;
    const Handle(Poly_Triangulation) triangles = BRep_Tool::Triangulation(shape, location);
    PreviewFace face;
    if (!triangles)
        return face;
    for (int i = 1; i <= triangles->NbNodes(); ++i)
        face.points.push_back(inMetres(triangles->Node(i).Transformed(location), cad));
    for (int i = 1; i <= triangles->NbTriangles(); ++i)
        for (int corner = 1; corner <= 3; ++corner)
            face.corners.push_back(triangles->Triangle(i).Value(corner) - 1);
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
            BRepMesh_IncrementalMesh(body.shape, faceDeflection, false, faceAngle).IsDone();
    std::vector<PreviewFace> faces;
    for (const TopoDS_Shape& shape : cad.faces) {
        PreviewFace face =
            cad.dimension == 2 ? linesOf(TopoDS::Edge(shape), cad) : trianglesOf(TopoDS::Face(shape), cad);
        if (shape.Orientation() == TopAbs_REVERSED)
            std::ranges::reverse(face.corners);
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
    GeometryPreview geometry{cad.dimension, faces[0].points[0], faces[0].points[0], cad.unit};
    geometry.faces.assign(faces.begin(), faces.begin() + cad.boundaryCount);
    geometry.patches.assign(cad.faceNames.begin(), cad.faceNames.begin() + cad.boundaryCount);
    geometry.interfaces.assign(faces.begin() + cad.boundaryCount, faces.end());
    geometry.interfaceNames.assign(cad.faceNames.begin() + cad.boundaryCount, cad.faceNames.end());
    geometry.regions = cad.regions;
    for (const CadModel::Body& body : cad.bodies)
        geometry.volume += measure(body.shape, cad.dimension, cad).area;
    for (const PreviewFace& face : geometry.faces) {
        for (const Vec3& point : face.points) {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                geometry.min[axis] = std::min(geometry.min[axis], point[axis]);
                geometry.max[axis] = std::max(geometry.max[axis], point[axis]);
            }
        }
    }
    if (cad.dimension == 3)
        widenToTrueBounds(geometry, cad);
    requireAboveAxis(model, geometry);
    nameGroups(geometry, model.groups, [&](Index face) { return pointsInside(cad.faces[face], cad); });
    return geometry;
}

} // namespace zonda
