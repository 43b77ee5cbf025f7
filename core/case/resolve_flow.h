#pragma once

#include "core/case/setup.h"
#include "core/case/table_reader.h"

namespace zonda {

/// Fills in the flow, its zones and its boundaries. The model and the fluid must have been read.
void readFlowTables(Reading& reading, Setup& setup);

void warnOfTimeInSteadyRun(Reading& reading, const TableReader& table);

/// Of unit length, or zero if the key is absent.
Vec3 readDirection(Reading& reading, const TableReader& table, const char* key);

/// Warns if the case has the key, which has no effect without another.
void warnWithout(Reading& reading, const std::string& key, const char* needed);

} // namespace zonda
