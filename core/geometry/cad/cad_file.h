#pragma once

#include "core/case/model_setup.h"
#include "core/geometry/cad/topology.h"

namespace zonda {

struct CadFile {
    NamedShape content; ///< as the file has it, with at least one face; a solid's name is given to each of its faces
    double metres = 1;  ///< the length of one unit of `content`
    std::string unit;   ///< what the file was drawn in; empty if it does not say, and `metres` is then 1
};

/// Reads a STEP, IGES or BREP file, whatever its extension. Throws an Error of kind BadInput.
CadFile readCadFile(const std::string& file, const Place& namedAt);

} // namespace zonda
