#pragma once

#include "core/base/progress.h"

namespace zonda {

/// Lengths are in metres, or in the file's own numbers if it has no unit.
struct CadFacts {
    std::string unit; ///< empty if the file states none
    Vec3 min, max;
    double volume = 0; ///< summed over the solids, once loose faces are sewn; overlaps count twice
    double area = 0;
    int solids = 0; ///< as in the file
    int faces = 0;
    bool watertight = false; ///< whether all faces close, once they are sewn
    std::vector<std::string> names;
};

/// Describes a STEP, IGES or BREP file. Throws an Error of kind BadInput.
CadFacts inspectCadFile(const std::string& file, Progress& progress);

} // namespace zonda
