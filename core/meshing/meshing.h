#pragma once

#include "core/base/progress.h"
#include "core/case/setup.h"
#include "core/geometry/file_facts.h"
#include "core/geometry/geometry_preview.h"
#include "core/mesh/mesh.h"
#include <functional>

// Gmsh works in a child process, the program zonda-mesher. These calls wait for it, may come from any thread, and
// throw an Error of kind BadInput, Meshing or (soon after a cancellation) Stopped.

namespace zonda {

/// The same mesh on every call, numbered for locality. `check` sees the geometry first, and may throw to refuse it.
Mesh buildMesh(const ModelSetup& model, Progress& progress,
               const std::function<void(const GeometryPreview&)>& check = {});

/// A fluid's mesh that has moved, with new triangles or tetrahedra between its walls and layers.
Mesh refillMesh(const Mesh& moved, const ModelSetup& model, Progress& progress);

GeometryPreview previewGeometry(const ModelSetup& model, Progress& progress);

/// Describes a file of any format that is read. Faults of its geometry, such as holes, are facts and not errors.
FileFacts inspectFile(const std::filesystem::path& file, Progress& progress);

struct CellEstimate {
    double cells = 0; ///< without those of layers
    double layerCells = 0;
};

/// What meshing or a run would refuse: the preview's own problems, names that match nothing, periodic faces that
/// differ, and sizes that ask for too many cells. If there is none, it fills `estimate`. It may take a second.
std::vector<Problem> checkGeometry(const Setup& setup, const GeometryPreview& geometry,
                                   CellEstimate* estimate = nullptr);

} // namespace zonda
