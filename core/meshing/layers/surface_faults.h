#pragma once

#include "core/geometry/geometry_preview.h"
#include "core/meshing/surface_mesh.h"

namespace zonda {

/// Two triangles (lines in 2D) that pass through each other.
struct SurfaceCrossing {
    std::array<Index, 2> faces{};
    std::array<Index, 2> pieces{}; ///< counted through all the faces in turn
    Vec3 where;
};

/// With `suspects`, a flag for each piece, only those are tested, though against all.
std::vector<SurfaceCrossing> findCrossings(const SurfaceMesh& surface, const std::vector<char>& suspects = {});

/// The corners of the pieces round a body, all turned outward.
std::vector<Index> boundaryOf(const SurfaceMesh& surface, Index body);

/// The volume (area in 2D) within such a boundary.
double volumeWithin(const std::vector<Vec3>& points, const std::vector<Index>& boundary, int dimension);

/// A name of a face of the preview, or of an interface, that tells it from most others.
std::string nameOfFace(const GeometryPreview& geometry, Index face);

/// Throws an Error of kind Meshing, which marks the fault, for an empty face, a hole, a crossing or an empty body.
void requireSoundSurface(const SurfaceMesh& surface, const GeometryPreview& geometry, const Place& place);

} // namespace zonda
