#include "core/case/materials.h"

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

} // namespace zonda
