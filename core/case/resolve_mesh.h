#pragma once

#include "core/case/table_reader.h"

namespace zonda {

/// Requires that `max` lies beyond `min`, if the table has both.
void checkCorners(Reading& reading, const TableReader& table, bool mayBeFlat);

MeshSetup readMesh(Reading& reading, const std::vector<ShapeSetup>& shapes);

} // namespace zonda
