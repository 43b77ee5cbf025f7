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

/// What a face bounds.
enum class Side : std::uint8_t { Fluid, Solid, Wetted };

/// The geometry without a mesh, in metres. Face i is patch i of the Mesh built from the same ModelSetup.
struct GeometryPreview {
    int dimension = 3;
    Vec3 min, max;
    std::string unit;  ///< of the first imported file ("mm", "in", ...); empty if there is none
    double volume = 0; ///< area in 2D
    std::vector<PreviewFace> faces;
    std::vector<Named> patches; ///< the names of each face, groups included; a face of a file may have only one
    std::vector<Named> regions;
    std::vector<PreviewFace> interfaces; ///< the faces between regions, which only a refinement can name
    std::vector<Named> interfaceNames;
    std::vector<Problem> problems; ///< groups that match no face, and picks whose face is gone; meshing refuses these
    int openings = 0;              ///< of the inner passage, if the model is one CAD part that has one
    Index readyCells = 0;          ///< of a ready mesh, on which sizes have no effect
    std::vector<Side> sides;       ///< of each face, if the model has both fluid and solids; otherwise empty
};

/// The face that these triangles (lines in 2D) make, with only the points that they use.
PreviewFace previewFaceOf(const std::vector<Vec3>& points, const std::vector<Index>& corners, int dimension);

/// Sets `min` and `max` from the points of the faces.
void fitBounds(GeometryPreview& geometry);

/// Throws an Error if an axisymmetric geometry reaches below its axis.
void requireAboveAxis(const ModelSetup& model, const GeometryPreview& geometry);

/// The preview of one rectangle or box, with its faces in the order of boxMesh.
GeometryPreview previewBox(const ModelSetup& model);

/// For the trip from the mesher's process; not a stored format.
std::string previewToBytes(const GeometryPreview& geometry);
GeometryPreview previewFromBytes(std::string_view bytes);

} // namespace zonda
