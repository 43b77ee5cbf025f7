#pragma once

#include "core/case/model_setup.h"

#include <TopoDS_Shape.hxx>

namespace zonda {

/// A solid (a face in 2D, with its normal along +z), and those of its faces (edges) that have a name of their own.
struct Primitive {
    TopoDS_Shape shape;
    std::vector<std::pair<std::string, TopoDS_Shape>> parts; ///< "xmin", "side", "1", ...
};

/// Any shape but a file, with its lengths multiplied by `scale`.
Primitive makePrimitive(const ShapeSetup& shape, double scale);

/// Roughly its greatest width, in metres.
double primitiveSize(const ShapeSetup& shape);

} // namespace zonda
