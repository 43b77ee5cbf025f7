#pragma once

#include "core/base/text.h"

#include <optional>
#include <string>
#include <vector>

namespace zonda {

/// A fluid of the library, at 20 °C and one atmosphere, in SI.
struct FluidMaterial {
    std::string name;
    Text label;
    double density = 0;
    double viscosity = 0; ///< dynamic
    double conductivity = 0, specificHeat = 0, expansion = 0;
};

/// A solid of the library, at room temperature, in SI.
struct SolidMaterial {
    std::string name;
    Text label;
    double density = 0;
    double young = 0;
    double poisson = 0;
    double conductivity = 0, specificHeat = 0;
};

const std::vector<FluidMaterial>& fluidMaterials();
const std::vector<SolidMaterial>& solidMaterials();

/// What the library gives for a key of the table "fluid" or "solid", such as "density".
std::optional<double> materialProperty(std::string_view section, std::string_view material, std::string_view key);

/// The Mach number that the speed would have in air, if the fluid is light enough to be a gas and its density would
/// vary by over 5%.
std::optional<double> machBeyondIncompressible(double density, double speed);

} // namespace zonda
