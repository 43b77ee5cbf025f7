#pragma once

#include "core/meshing/layers/sheet.h"

namespace zonda {

/// What remains of the sides once the layers have taken their strips.
struct TrimmedSides {
    std::vector<Piece> pieces;   ///< on a rim, a site stands for the top of its column
    std::vector<Index> causes;   ///< for each site, the column that has changed the pieces there, or -1
    std::vector<Index> blockers; ///< columns that leave no room for a sound piece
};

/// Takes the points out of the strips, and walks the rims to the `tops` of their columns (one for each site) while
/// turning the edges in their way. The other points stay where they are, so no face is bent.
TrimmedSides trimSides(const Sheet& sheet, const std::vector<Vec3>& tops);

} // namespace zonda
