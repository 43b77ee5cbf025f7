#pragma once

#include "core/case/setup.h"
#include "core/case/table_reader.h"

namespace zonda {

/// The rigid bodies with their springs. The time must have been read.
std::vector<BodySetup> readBodies(Reading& reading, const Setup& setup);

} // namespace zonda
