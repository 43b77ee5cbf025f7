#pragma once

#include "core/case/model_setup.h"
#include "core/mesh/mesh.h"

namespace zonda {

/// A boundary face (an edge in 2D), cut into pieces for drawing.
struct PreviewFace {
    FaceFingerprint fingerprint;
    std::vector<Vec3> points;
    std::vector<Index> corners; ///< into `points`: three for each triangle, or in 2D two for each line
};

/// The geometry without a mesh, in metres. Face i is patch i of the Mesh built from the same ModelSetup.
struct GeometryPreview {
    int dimension = 3;
    Vec3 min, max;
    std::string unit;  ///< of the first imported file ("mm", "in", ...); empty if there is none
    double volume = 0; ///< area in 2D
    std::vector<PreviewFace> faces;
    std::vector<Named> patches; ///< the names of each face, groups included; a face of a file may have only one
    std::vector<Named> regions;
    std::vector<Problem> problems; ///< groups that match no face, and picks whose face is gone; meshing refuses these
};

} // namespace zonda
