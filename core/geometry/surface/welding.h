#pragma once

#include "core/geometry/surface/triangle_surface.h"

// From loose triangles to pieces that hang together.

namespace zonda {

/// Makes one of the points that are equal. Triangles that are left with two corners go, and so do repeated ones.
void weldEqualPoints(TriangleSurface& surface);

/// The same for the points of open edges that lie within `tolerance`, if that is well below the length of those edges.
/// Returns the widest gap that it closed.
double weldOpenEdges(TriangleSurface& surface, double tolerance);

/// How far apart the rounding of a file may have put two copies of a point.
double roundingTolerance(const TriangleSurface& surface);

/// Turns triangles to agree with their neighbours, the way that most of them run.
void orientAlike(TriangleSurface& surface);

/// For each side, the one that runs against it round the same solid, or -1. An edge may belong to several solids.
std::vector<Index> pairSides(const TriangleSurface& surface);

/// The parts that hang together by such pairs. A point where they merely touch is given to each.
std::vector<TriangleSurface> piecesOf(const TriangleSurface& surface);

} // namespace zonda
