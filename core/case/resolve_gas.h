#pragma once

#include "core/case/setup.h"
#include "core/case/table_reader.h"

namespace zonda {

/// From [fluid], which must be that of a compressible flow.
IdealGas readIdealGas(const TableReader& fluid);

/// Fills in the gas of a compressible flow, and the fluid as that gas is at its reference state. The flow, the
/// boundaries and the time must have been read.
void readGasTables(Reading& reading, Setup& setup);

} // namespace zonda
