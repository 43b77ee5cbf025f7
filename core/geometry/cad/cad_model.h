#pragma once

#include "core/base/progress.h"
#include "core/case/model_setup.h"
#include "core/geometry/geometry_preview.h"

#include <TopoDS_Shape.hxx>

namespace zonda {

/// The shapes of a case, combined. In 2D a "body" is a face of OpenCASCADE and a "face" is an edge.
struct CadModel {
    struct Body {
        TopoDS_Shape shape;
        Index region = 0;
    };

    int dimension = 3;

    /// Lengths here are metres times this. OpenCASCADE's tolerance is absolute, so every model is made some hundreds
    /// of units wide; a power of two keeps the coordinates exact.
    double scale = 1;

    double smallestShape = 512; ///< its width, in those lengths
    std::string unit;           ///< of the first imported file
    std::vector<Body> bodies;
    std::vector<Named> regions;
    std::vector<TopoDS_Shape> faces; ///< those of the boundary, then those between regions
    std::vector<Named> faceNames;
    std::vector<bool> imported;    ///< whether each face comes from a file
    Index boundaryCount = 0;       ///< wetted faces count as boundary
    std::vector<Side> sides;       ///< as in GeometryPreview
    int openings = 0;              ///< of the inner passage, if the model is one imported part that has one
    std::vector<Problem> problems; ///< faults of imported parts; with any, the bodies are the shapes, uncombined
};

/// Throws an Error of kind BadInput or Meshing.
CadModel buildCadModel(const ModelSetup& model, Progress& progress);

} // namespace zonda
