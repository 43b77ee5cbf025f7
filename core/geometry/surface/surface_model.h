#pragma once

#include "core/geometry/surface/shape_solids.h"

namespace zonda {

/// The shapes of a case that has a surface file, combined as triangles.
struct SurfaceModel {
    /// If it has problems, it may show the shapes as they were given, and the rest is not to be used.
    GeometryPreview geometry;

    /// Labelled by face: the preview's faces, then its interfaces. A triangle looks away from the body behind it.
    TriangleSurface surface;

    std::vector<std::array<Index, 2>> bodies; ///< behind and before each face; -1 for none
    std::vector<Index> regions;               ///< of each body
};

/// Throws an Error of kind BadInput or Meshing if there is nothing to show.
SurfaceModel buildSurfaceModel(const ModelSetup& model, const ShapeDrawer& draw, Progress& progress);

} // namespace zonda
