#pragma once

#include "core/case/setup.h"
#include "core/case/table_reader.h"

namespace zonda {

ThermalCondition readThermalCondition(Reading& reading, const TableReader& table, const BoundarySetup& boundary);

/// Reads [heat] and the sources, once the flow, the time and the species are read.
void readHeatTables(Reading& reading, Setup& setup);

} // namespace zonda
