#pragma once

#include "core/case/model_setup.h"
#include "core/geometry/cad/topology.h"

namespace zonda {

/// Any shape but a file, extruded or revolved but not yet placed, with its lengths multiplied by `scale`.
NamedShape makePrimitive(const ShapeSetup& shape, double scale);

/// Roughly its greatest width, in metres, before it is placed.
double primitiveSize(const ShapeSetup& shape);

} // namespace zonda
