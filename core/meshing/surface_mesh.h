#pragma once

#include "core/base/vec3.h"

#include <functional>
#include <vector>

namespace zonda {

/// The target length of an edge at a point, both in metres.
using SizeAt = std::function<double(const Vec3&)>;

/// The faces of a geometry, cut into the triangles (lines in 2D) that the cells will stand on. Faces share the points
/// of their common edges, and those round each body close.
struct SurfaceMesh {
    static constexpr Index noBody = -1;

    /// Its corners run anticlockwise seen from outside the body `behind`; a line has that body on its left.
    struct Face {
        std::vector<Index> corners; ///< into `points`: three for each triangle, or two for each line
        Index behind = 0;
        Index before = noBody; ///< the other body, if the face lies between two regions
    };

    int dimension = 3;
    std::vector<Vec3> points;   ///< in metres
    std::vector<Face> faces;    ///< as in the GeometryPreview: its faces, then its interfaces
    std::vector<Index> regions; ///< of each body, which is one connected volume
};

} // namespace zonda
