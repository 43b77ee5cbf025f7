#pragma once

#include "core/base/progress.h"
#include "core/case/model_setup.h"
#include "core/geometry/cad/topology.h"

namespace zonda {

/// What a shape of type "file" stands for: the file's solids, repaired and united, or their inner passage.
struct CadPart {
    NamedShape content; ///< of the working scale, and not yet placed
    gp_Trsf toMetres;   ///< places it too
    std::string unit;
    int openings = 0;              ///< of its inner passage, if that was taken, or that were closed
    std::vector<Problem> problems; ///< with any, `content` is fit only to be drawn
};

/// Throws an Error of kind BadInput if there is nothing to draw.
CadPart loadCadPart(const ShapeSetup& source, Progress& progress);

/// Those of the passage that `passage = true` gives, or would give; 0 if there is none.
int countOpenings(const CadPart& part);

gp_Trsf mapOf(const Placement& placement);

} // namespace zonda
