#pragma once

#include "core/geometry/cad/topology.h"

namespace zonda {

/// OpenCASCADE may take a strip that winds once round a cylinder, such as the crest of a thread, for a face that lacks
/// its seam. It then cuts it into faces whose outlines do not close, and which nothing can mesh. This joins them again.
void rejoinWrappedFaces(NamedShape& part);

} // namespace zonda
