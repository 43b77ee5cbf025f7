#include "core/geometry/cad/face_triangles.h"

#include "core/geometry/cad/topology.h"

#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace zonda {

void triangulate(const TopoDS_Shape& shape, double deflection, double angle) {
    const BRepMesh_IncrementalMesh mesher(shape, deflection, false, angle);
}

PreviewFace trianglesOf(const TopoDS_Shape& face, double scale) {
    TopLoc_Location location;
    const Handle(Poly_Triangulation) triangles = BRep_Tool::Triangulation(TopoDS::Face(face), location);
    PreviewFace drawn;
    if (!triangles)
        return drawn;
    for (int i = 1; i <= triangles->NbNodes(); ++i)
        drawn.points.push_back(vecOf(triangles->Node(i).Transformed(location).XYZ()) / scale);
    for (int i = 1; i <= triangles->NbTriangles(); ++i)
        for (int corner = 1; corner <= 3; ++corner)
            drawn.corners.push_back(triangles->Triangle(i).Value(corner) - 1);
    if (face.Orientation() == TopAbs_REVERSED)
        std::ranges::reverse(drawn.corners);
    return drawn;
}

double volumeBehind(const PreviewFace& face, const Vec3& apex) {
    double volume = 0;
    const auto corner = [&](std::size_t i) { return face.points[face.corners[i]] - apex; };
    for (std::size_t i = 0; i < face.corners.size(); i += 3)
        volume += dot(cross(corner(i), corner(i + 1)), corner(i + 2)) / 6;
    return volume;
}

} // namespace zonda
