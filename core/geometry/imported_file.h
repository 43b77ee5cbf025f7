#pragma once

#include "core/base/progress.h"
#include "core/case/model_setup.h"
#include "core/formats/mesh_file.h"

namespace zonda {

/// The cosine of 35 degrees. Facets whose normals differ by more meet at a sharp edge, and lie on different faces.
constexpr double sharpCosine = 0.819;

/// Gives a file that states no unit that of its shape. Throws an Error of kind BadInput if neither has one.
void settleUnit(std::string& unit, double& metres, const ShapeSetup& shape, Progress& progress);

/// Brings what a shape's mesh or surface file holds to metres and to its place, and passes on the file's warnings.
/// A mirror leaves its elements inside out.
void placeFile(MeshFile& file, const ShapeSetup& shape, Progress& progress);

/// Each name that the elements of one dimension have, once.
std::vector<std::string> namesOfElements(const MeshFile& file, int elementDimension);

} // namespace zonda
