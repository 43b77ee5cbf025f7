#pragma once

#include "core/mesh/mesh.h"

namespace zonda {

/// Moves the corners of nearly flat cells a little, where that opens them up. Gmsh leaves such slivers on top of the
/// layers, since it may not touch its boundary. Points of the faces stay.
void polishSlivers(Mesh& mesh);

} // namespace zonda
