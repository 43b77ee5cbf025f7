#pragma once

#include "gui/views/layer.h"
#include "gui/views/shown_parts.h"

namespace zonda::gui {

/// Draws results, for one worker thread: the layers on the main part, and the solids amid them. It keeps what VTK has
/// made of a mesh for as long as that stays in place.
class Easel {
    Q_DECLARE_TR_FUNCTIONS(Easel)

public:
    Picture draw(const ShownParts& parts, const DisplayOptions& options);

private:
    Picture drawSolidsAlone(const ShownParts& parts, const DisplayOptions& options);

    std::shared_ptr<MeshData> _data;
};

} // namespace zonda::gui
