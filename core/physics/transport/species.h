#pragma once

#include "core/physics/transport/scalar.h"

namespace zonda {

/// A substance that the flow carries, as a field under its own name. Species that do not weigh may share a `solver`;
/// it is otherwise null.
std::unique_ptr<Scalar> makeSpecies(const SpeciesSetup& species, const Medium& medium,
                                    std::shared_ptr<ScalarTransport> solver);

} // namespace zonda
