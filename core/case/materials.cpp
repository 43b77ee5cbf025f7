#include "core/case/materials.h"

#include <map>

namespace zonda {

const std::vector<FluidMaterial>& fluidMaterials() {
    static const std::vector<FluidMaterial> materials{
        {"air", Text::tr("Air"), 1.204, 1.82e-5},          {"water", Text::tr("Water"), 998.2, 1.002e-3},
        {"seawater", Text::tr("Seawater"), 1025, 1.08e-3}, {"ethanol", Text::tr("Ethanol"), 789, 1.2e-3},
        {"glycerol", Text::tr("Glycerol"), 1261, 1.41},    {"olive-oil", Text::tr("Olive oil"), 911, 0.084},
        {"mercury", Text::tr("Mercury"), 13546, 1.55e-3},
    };
    return materials;
}

const std::vector<SolidMaterial>& solidMaterials() {
    static const std::vector<SolidMaterial> materials{
        {"steel", Text::tr("Structural steel"), 7850, 210e9, 0.3},
        {"stainless-steel", Text::tr("Stainless steel"), 8000, 193e9, 0.29},
        {"aluminium", Text::tr("Aluminium"), 2700, 69e9, 0.33},
        {"copper", Text::tr("Copper"), 8940, 117e9, 0.34},
        {"titanium", Text::tr("Titanium alloy"), 4430, 114e9, 0.34},
        {"glass", Text::tr("Glass"), 2500, 70e9, 0.22},
        {"acrylic", Text::tr("Acrylic"), 1190, 3.2e9, 0.37},
    };
    return materials;
}

std::optional<double> materialProperty(std::string_view section, std::string_view material, std::string_view key) {
    std::map<std::string_view, double> properties;
    for (const FluidMaterial& fluid : fluidMaterials())
        if (section == "fluid" && fluid.name == material)
            properties = {{"density", fluid.density}, {"viscosity", fluid.viscosity}};
    for (const SolidMaterial& solid : solidMaterials())
        if (section == "solid" && solid.name == material)
            properties = {{"density", solid.density}, {"young", solid.young}, {"poisson", solid.poisson}};
    return properties.contains(key) ? std::optional(properties[key]) : std::nullopt;
}

} // namespace zonda
