#pragma once

#include "core/case/setup.h"
#include "core/physics/common/movable.h"

namespace zonda {

/// Walls of the fluid's initial mesh that move as one. Its values are its displacement, its angles, and the fluid's
/// force and moment on it; and if a law turns it, the slopes of those against each angle.
std::unique_ptr<Movable> makeRigidBody(const BodySetup& body, const Setup& setup, const Mesh& fluid);

} // namespace zonda
