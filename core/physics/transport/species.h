#pragma once

#include "core/physics/physics.h"

namespace zonda {

class Commons;

/// The substances that the flow carries. Each is a field under its own name.
std::unique_ptr<Physics> makeSpecies(const Setup& setup, std::shared_ptr<Commons> commons, Progress& progress);

} // namespace zonda
