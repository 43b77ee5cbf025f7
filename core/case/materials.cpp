#include "core/case/materials.h"

#include <map>

namespace zonda {

const std::vector<FluidMaterial>& fluidMaterials() {
    static const std::vector<FluidMaterial> materials{
        {"air", Text::tr("Air"), 1.204, 1.82e-5, 0.0259, 1006, 3.42e-3},
        {"water", Text::tr("Water"), 998.2, 1.002e-3, 0.598, 4184, 2.07e-4},
        {"seawater", Text::tr("Seawater"), 1025, 1.08e-3, 0.6, 4000, 2.57e-4},
        {"ethanol", Text::tr("Ethanol"), 789, 1.2e-3, 0.166, 2400, 1.09e-3},
        {"glycerol", Text::tr("Glycerol"), 1261, 1.41, 0.285, 2390, 4.9e-4},
        {"olive-oil", Text::tr("Olive oil"), 911, 0.084, 0.17, 1970, 7.2e-4},
        {"mercury", Text::tr("Mercury"), 13546, 1.55e-3, 8.4, 139.5, 1.81e-4},
    };
    return materials;
}

const std::vector<SolidMaterial>& solidMaterials() {
    static const std::vector<SolidMaterial> materials{
        {"steel", Text::tr("Structural steel"), 7850, 210e9, 0.3, 50, 470},
        {"stainless-steel", Text::tr("Stainless steel"), 8000, 193e9, 0.29, 16, 500},
        {"aluminium", Text::tr("Aluminium"), 2700, 69e9, 0.33, 167, 896},
        {"copper", Text::tr("Copper"), 8940, 117e9, 0.34, 390, 385},
        {"titanium", Text::tr("Titanium alloy"), 4430, 114e9, 0.34, 6.7, 526},
        {"glass", Text::tr("Glass"), 2500, 70e9, 0.22, 1, 800},
        {"acrylic", Text::tr("Acrylic"), 1190, 3.2e9, 0.37, 0.19, 1470},
    };
    return materials;
}

std::optional<double> materialProperty(std::string_view section, std::string_view material, std::string_view key) {
    std::map<std::string_view, double> properties;
    for (const FluidMaterial& fluid : fluidMaterials())
        if (section == "fluid" && fluid.name == material)
            properties = {{"density", fluid.density},
                          {"viscosity", fluid.viscosity},
                          {"conductivity", fluid.conductivity},
                          {"specific_heat", fluid.specificHeat},
                          {"expansion", fluid.expansion}};
    for (const SolidMaterial& solid : solidMaterials())
        if (section == "solid" && solid.name == material)
            properties = {{"density", solid.density},
                          {"young", solid.young},
                          {"poisson", solid.poisson},
                          {"conductivity", solid.conductivity},
                          {"specific_heat", solid.specificHeat}};
    return properties.contains(key) ? std::optional(properties[key]) : std::nullopt;
}

std::optional<double> machBeyondIncompressible(double density, double speed) {
    constexpr double densestGas = 20, soundInAir = 343, mostMach = 0.3;
    return density < densestGas && speed > mostMach * soundInAir ? std::optional(speed / soundInAir) : std::nullopt;
}

} // namespace zonda
