#pragma once

#include "gui/setup/recipes.h"

namespace zonda::gui {

struct Cost {
    double cells = 0, bytes = 0;
    double seconds = 0; ///< to mesh and solve on one core
};

/// Of a steady run, unless the draft has steps.
Cost estimateCost(const Draft& draft, const CellEstimate& estimate);

} // namespace zonda::gui
