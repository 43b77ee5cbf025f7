#pragma once

#include "gui/document/face_naming.h"

namespace zonda::gui {

struct Arrow {
    Vec3 from, to;
};

/// Arrows that leave the faces of an inlet or a far field where fluid enters: along its velocity, as long as that is
/// large, or else square to the face.
std::vector<Arrow> inflowArrows(const Case& source, const std::string& boundary, const GeometryPreview& geometry,
                                const FaceSet& faces);

} // namespace zonda::gui
