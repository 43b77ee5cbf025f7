#pragma once

#include "core/case/setup.h"
#include "core/case/table_reader.h"

namespace zonda {

/// Whether the case solves its solids and no fluid.
bool isStructureAlone(const Case& source);

/// Marks the shapes that solids fill. A region that has yet to be named is only a warning unless `strict`, so that the
/// geometry can still be shown.
void placeSolids(Reading& reading, ModelSetup& model, bool strict);

/// Solids, supports, loads, bodies, motion and coupling. The flow and the time must have been read.
void readStructureTables(Reading& reading, Setup& setup);

} // namespace zonda
