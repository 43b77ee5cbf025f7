#pragma once

#include "core/physics/common/movable.h"

namespace zonda {

/// The elastic solids of a mesh, alone or beside its fluid. Their fields are "displacement", "von_mises",
/// "normal_stress", "shear_stress", "velocity" in a transient run, and "mode_1", "mode_2", ...
std::unique_ptr<Movable> makeStructure(const Setup& setup, const Mesh& mesh, Progress& progress);

} // namespace zonda
