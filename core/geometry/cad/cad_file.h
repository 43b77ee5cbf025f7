#pragma once

#include "core/base/progress.h"
#include "core/case/model_setup.h"

#include <TopoDS_Shape.hxx>

namespace zonda {

struct CadFile {
    TopoDS_Shape shape; ///< holds at least one solid
    double metres = 1;  ///< the length of one unit of `shape`
    std::string unit;   ///< what the file was drawn in
};

/// Reads a STEP, IGES or BREP file, whatever its extension. Throws an Error of kind BadInput.
CadFile readCadFile(const ShapeSetup& source, Progress& progress);

} // namespace zonda
