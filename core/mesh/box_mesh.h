#pragma once

#include "core/mesh/mesh.h"

namespace zonda {

struct BoxMeshSpec {
    int dimension = 3;
    Vec3 min{0, 0, 0};
    Vec3 max{1, 1, 1};
    std::array<int, 3> divisions{1, 1, 1};
    Vec3 grading{1, 1, 1}; ///< middle cell over end cell
    bool tensor = false;   ///< quadrilaterals or hexahedra, not triangles or tetrahedra
    std::array<bool, 3> periodic{};
    bool axisymmetric = false;
    std::string name = "box";
};

/// A graded rectangle or box. Its patches are NAME.xmin, NAME.xmax, NAME.ymin, ... in that order, and all answer to
/// NAME too. Points run lexicographically, slowest along the axis with the most divisions.
Mesh boxMesh(const BoxMeshSpec& spec);

/// The names of those patches.
std::vector<Named> boxPatches(const std::string& name, int dimension);

} // namespace zonda
