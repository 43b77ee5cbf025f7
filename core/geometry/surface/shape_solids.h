#pragma once

#include "core/base/progress.h"
#include "core/geometry/geometry_preview.h"
#include "core/geometry/surface/mending.h"

namespace zonda {

/// Gives the faces of a shape that is no surface file, taken alone, as triangles.
using ShapeDrawer = std::function<GeometryPreview(const ShapeSetup&)>;

/// The shapes of a model as solids of triangles, in metres and in their places.
struct ShapeSolids {
    struct Label {
        std::size_t shape = 0;
        Named face;
    };

    std::vector<Solid> solids; ///< one for each shape; not to be used if there are problems
    TriangleSurface asGiven;   ///< all of them before any repair, for showing those problems
    std::vector<Label> labels;
    std::string unit;   ///< of the first file
    Index openings = 0; ///< of the last inner passage, or the last open surface
    std::vector<Problem> problems;
};

/// Reads and mends the surface files, and warns of each repair. Throws an Error for a file that cannot be read.
ShapeSolids solidsOfShapes(const ModelSetup& model, const ShapeDrawer& draw, Progress& progress);

} // namespace zonda
