#pragma once

#include "core/meshing/layers/sheet.h"

namespace zonda {

/// Stands each column as square to its walls as it can be, then leans neighbours together where, at their present
/// heights, their tops would crowd or gape. Stops the columns from whose foot no direction leads into the body.
void aimColumns(Sheet& sheet);

} // namespace zonda
