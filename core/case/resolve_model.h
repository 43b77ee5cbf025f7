#pragma once

#include "core/case/table_reader.h"

namespace zonda {

/// The format, the geometry and the mesh, without the periodic pairs. `top` is the reader of the top of the file.
ModelSetup readModel(Reading& reading, const TableReader& top);

} // namespace zonda
