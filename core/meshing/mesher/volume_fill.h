#pragma once

#include "core/base/progress.h"
#include "core/meshing/size_field.h"
#include "core/meshing/surface_mesh.h"

namespace zonda {

/// The one way from a surface to a finished mesh: grows the layers, has Gmsh fill the rest, and checks the result.
/// Cells take the size of the surface beside them, and grow from there up to what `sizes` asks.
///
/// It starts Gmsh if need be, works in models of its own, and leaves the caller's model and options, but not its size
/// callback. Throws an Error of kind Meshing that marks the hole or crossing, or of kind BadInput if finer faces cannot
/// help.
Mesh fillSurface(const SurfaceMesh& surface, const ModelSetup& model, const GeometryPreview& geometry,
                 const SizeField& sizes, Progress& progress);

} // namespace zonda
