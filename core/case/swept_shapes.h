#pragma once

#include "core/case/case.h"

// A 2D shape that is extruded or revolved belongs to a 3D case, though its outline is still given in x and y.

namespace zonda {

/// Whether a shape's table, such as "shape.2", has `extrude` or `revolve` and a type that takes them.
bool isSwept(const Case& source, std::string_view table);

/// How many entries a vector or a point has at a full key, in a case of that dimension.
int axisCount(const Case& source, std::string_view key, int dimension);

} // namespace zonda
