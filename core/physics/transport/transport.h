#pragma once

#include "core/physics/physics.h"

namespace zonda {

class Commons;

/// Heat and species, which one flow carries. It is built before the flow, which finds its buoyancy and its viscosity in
/// the commons, and it advances after it.
std::unique_ptr<Physics> makeTransport(const Setup& setup, const Mesh& mesh, std::shared_ptr<Commons> commons,
                                       Progress& progress);

} // namespace zonda
