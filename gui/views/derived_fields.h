#pragma once

#include "core/run/observer.h"

#include <set>
#include <span>

namespace zonda::gui {

/// Null if the snapshot lacks it.
const Field* fieldNamed(const Snapshot& snapshot, std::string_view name);

// Each of these has a value for each point of the mesh.

/// Empty if there is no flow.
std::vector<Vec3> velocityOf(const Snapshot& snapshot);

/// In 3D its length. In 2D its component out of the plane, which is positive anticlockwise.
std::vector<double> vorticityOf(const Snapshot& snapshot);

/// Hunt's criterion, (|rotation|² - |strain|²) / 2, which is positive in vortices.
std::vector<double> qCriterionOf(const Snapshot& snapshot);

/// The stress of the fluid along the walls, from the field "force". It is not a number off the walls.
std::vector<Vec3> wallShearOf(const Snapshot& snapshot, const std::set<int>& walls);

} // namespace zonda::gui
