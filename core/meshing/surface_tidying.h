#pragma once

#include "core/meshing/surface_mesh.h"

#include <functional>

namespace zonda {

/// What tidying may do to a face.
enum class Leeway {
    None,  ///< its triangles stay as they are
    Exact, ///< its points stay on it
    Bend,  ///< its outline may move by the length of a tiny edge
    Vanish ///< likewise, and if it is tiny itself it may lose all its triangles
};

/// Removes the slivers that tiny edges and faces leave in a 3D surface: collapses edges far shorter than `sizeAt` asks,
/// and flips those opposite very blunt corners. Thin plates keep both their sides.
void tidySurface(SurfaceMesh& surface, const std::vector<Leeway>& leeways, const SizeAt& sizeAt);

} // namespace zonda
