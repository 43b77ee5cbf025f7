#pragma once

#include "core/geometry/geometry_preview.h"

#include <TopoDS_Shape.hxx>

namespace zonda {

/// Gives the faces of a shape triangles that stray from them by at most this distance and angle (in radians).
void triangulate(const TopoDS_Shape& shape, double deflection, double angle);

/// Those of one face, anticlockwise seen from outside, with their coordinates divided by `scale`. No fingerprint.
PreviewFace trianglesOf(const TopoDS_Shape& face, double scale = 1);

/// The volume of the cones from a point to the triangles. Over a closed surface it is the volume inside.
double volumeBehind(const PreviewFace& face, const Vec3& apex);

} // namespace zonda
