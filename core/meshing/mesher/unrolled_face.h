#pragma once

#include "core/meshing/mesher/cad_surface.h"

namespace zonda {

struct EdgeNode {
    double parameter = 0;
    Index point = 0;
};

/// From an edge's first vertex to its last.
using EdgeNodes = std::vector<EdgeNode>;

/// Meshes a face as the flat polygon that the nodes of its edges make in its parameter plane. Seams and poles, on which
/// Gmsh's own meshing of a face often fails, are plain sides there. The face's lengths are metres times `scale`.
///
/// Adds the inner nodes to `points`, and returns the corners of the triangles, turned either way; none if it fails.
std::vector<Index> meshUnrolledFace(const TopoDS_Shape& face,
                                    const std::function<EdgeNodes(const TopoDS_Shape& edge)>& nodesOf, double scale,
                                    const SizeAt& sizeAt, std::vector<Vec3>& points);

} // namespace zonda
