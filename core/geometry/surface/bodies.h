#pragma once

#include "core/geometry/surface/combination.h"

namespace zonda {

/// Turns the regions of a skin's walls into bodies, each one connected volume with its cavities. Returns the region
/// of each body.
std::vector<Index> divideIntoBodies(Skin& skin);

/// The edges at which the walls of some region do not close.
Marks leaksOf(const Skin& skin);

} // namespace zonda
