#pragma once

#include "core/mesh/mesh.h"

namespace zonda {

/// The sum over the cells: an area in plane 2D, and the volume of the whole ring in an axisymmetric mesh.
double meshVolume(const Mesh& mesh);

/// The number of cells whose Jacobian is not positive at every corner.
Index invertedCellCount(const Mesh& mesh);

} // namespace zonda
