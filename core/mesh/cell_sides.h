#pragma once

#include "core/mesh/mesh.h"

namespace zonda {

/// The sides of a cell as numbers of its corners, each running as a Facet does.
const std::vector<std::vector<int>>& cellSides(CellType type);

/// Takes facets of which only type, points (in any order) and patch are known. Finds the cell behind each, and turns
/// it outward. Returns false unless each is the side of exactly one cell.
bool attachFacets(Mesh& mesh);

} // namespace zonda
