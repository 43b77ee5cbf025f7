#pragma once

#include "core/run/observer.h"

#include <optional>

namespace zonda::gui {

struct DisplayOptions;

/// The fluid of a snapshot, or its solids.
struct ShownPart {
    std::shared_ptr<const Snapshot> state; ///< on the mesh as it has truly moved
    std::shared_ptr<const Mesh> drawn;     ///< the same cells, moved as far as is shown
};

struct ShownParts {
    std::optional<ShownPart> fluid, solids; ///< at least one is there
    std::shared_ptr<const Snapshot> whole;  ///< whose mesh is at rest
    double scale = 1;                       ///< of the displacements, or the amplitude of a mode in metres
    int mode = 0;                           ///< the natural mode that the solids show, counted from 1

    /// What the chosen field and the layers are drawn on.
    const ShownPart& main() const { return fluid ? *fluid : solids.value(); }
};

/// Parts the snapshot and moves its meshes. One that has neither solids nor motion is not copied.
ShownParts partsOf(const std::shared_ptr<const Snapshot>& snapshot, const DisplayOptions& options);

} // namespace zonda::gui
