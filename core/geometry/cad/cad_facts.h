#pragma once

#include "core/base/progress.h"
#include "core/geometry/file_facts.h"

namespace zonda {

/// Describes a STEP, IGES or BREP file. Solids and faces are counted as in the file. The volume is summed over the
/// solids once loose faces are sewn, so overlaps count twice. Throws an Error of kind BadInput.
FileFacts factsOfCadFile(const std::string& file, Progress& progress);

} // namespace zonda
