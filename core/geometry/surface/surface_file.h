#pragma once

#include "core/base/progress.h"
#include "core/formats/mesh_file.h"
#include "core/geometry/file_facts.h"
#include "core/geometry/surface/triangle_surface.h"

namespace zonda {

/// The triangles and halved quadrilaterals of a file, with its labels.
TriangleSurface trianglesOf(const MeshFile& file);

/// For a file whose kind is Surface. The volume is that of its pieces united, and is absent unless they are sound.
FileFacts factsOfSurface(MeshFile file);

} // namespace zonda
