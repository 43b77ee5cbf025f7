#pragma once

#include "core/meshing/layers/sheet.h"

namespace zonda {

/// Gives the columns of the walls their layers, and those of the skirts fewer and fewer.
void askHeights(Sheet& sheet, const LayerPlan& plan, double thickness);

/// Lowers the columns so that a third of each gap stays free, and those on a curve so that they end before it does.
void fitIntoGaps(Sheet& sheet);

/// Lowers the columns that lean towards each other, so that their tops stay apart.
void keepTopsApart(Sheet& sheet);

/// Lowers the neighbours of low columns, so that the top of the layers is nowhere steep.
void limitSlopes(Sheet& sheet);

} // namespace zonda
