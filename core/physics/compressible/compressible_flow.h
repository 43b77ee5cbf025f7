#pragma once

#include "core/physics/common/commons.h"
#include "core/physics/common/coupled_flow.h"

namespace zonda {

/// The flow of an ideal gas. The arguments must outlive it.
std::unique_ptr<CoupledFlow> makeCompressibleFlow(const Setup& setup, const GasSetup& gas,
                                                  std::shared_ptr<Commons> commons, Progress& progress);

} // namespace zonda
