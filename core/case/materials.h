#pragma once

#include "core/base/text.h"

#include <string>
#include <vector>

namespace zonda {

/// A fluid of the library, at 20 °C and one atmosphere, in SI.
struct FluidMaterial {
    std::string name;
    Text label;
    double density = 0;
    double viscosity = 0; ///< dynamic
};

const std::vector<FluidMaterial>& fluidMaterials();

} // namespace zonda
