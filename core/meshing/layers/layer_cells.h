#pragma once

#include "core/meshing/layers/layer_points.h"
#include "core/meshing/layers/layers.h"

namespace zonda {

/// Whether the cells on a piece of a wall or skirt are upright, and far from flat.
bool layersAreSound(const Sheet& sheet, const LayerPoints& points, const Piece& piece);

/// Adds the cells of the layers, their facets on the sides, and their coverage.
void addLayerCells(const Sheet& sheet, const LayerPoints& points, const LayerPlan& plan, LayeredSurface& result);

} // namespace zonda
