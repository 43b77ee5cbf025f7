#pragma once

#include "core/geometry/surface/triangle_surface.h"

#include <optional>

namespace zonda {

/// The empty space inside a part, closed by caps where it opens to the outside.
struct InnerPassage {
    TriangleSurface surface; ///< turned outward
    Index openings = 0;
};

/// The passage that holds the point; without one, the largest that has two openings or more and is no bolt hole.
/// An opening is a hole with a sharp rim in a face of the part. The caps are labelled from `firstCapLabel` on.
std::optional<InnerPassage> findInnerPassage(const TriangleSurface& part, const std::optional<Vec3>& inside,
                                             Index firstCapLabel);

} // namespace zonda
