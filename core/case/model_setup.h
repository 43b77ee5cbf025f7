#pragma once

#include "core/base/error.h"

#include <string>
#include <vector>

namespace zonda {

/// An `on` list, with its place for the message about a name that matches nothing.
struct FaceNames {
    std::vector<std::string> names;
    Place place;
};

/// All that decides the mesh: geometry, shapes, groups, sizes and periodic pairs.
struct ModelSetup {
    int dimension = 3;
    bool axisymmetric = false;
};

} // namespace zonda
