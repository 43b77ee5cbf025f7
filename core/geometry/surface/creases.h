#pragma once

#include "core/geometry/surface/triangle_surface.h"

namespace zonda {

/// For each triangle, the width of the flat facet that it is part of: twice its area over its perimeter. It tells a
/// shallow edge between two planes from one step of a curved face.
std::vector<double> facetWidths(const TriangleSurface& surface);

/// The triangles of each face: those with one label that join without a crease.
std::vector<std::vector<Index>> facesOf(const TriangleSurface& surface);

} // namespace zonda
