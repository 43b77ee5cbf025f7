#include "gui/setup/recipes.h"

#include "core/base/expression.h"
#include "core/base/text.h"
#include "core/case/materials.h"

#include <QString>

namespace zonda::gui {

std::string numberText(double value, int digits) {
    return QString::number(value, 'g', digits).toStdString();
}

double writeFluid(Case& source, const FlowAnswers& flow) {
    for (const FluidMaterial& material : fluidMaterials()) {
        if (material.name == flow.material) {
            source.set("fluid.material", material.name);
            return material.viscosity / material.density;
        }
    }
    const double density = positive(flow.density, Quantity::Density);
    const double viscosity = positive(flow.viscosity, Quantity::Viscosity);
    source.set("fluid.density", Value::typed(flow.density));
    source.set("fluid.viscosity", Value::typed(flow.viscosity));
    return viscosity / density;
}

Case titledAfter(const Part& part) {
    Case source;
    source.set("title", std::filesystem::path(part.file).stem().string());
    source.set("parameters", Value());
    return source;
}

void writeFile(Case& source, const std::string& table, const Part& part) {
    source.set(table + ".file", part.file);
    if (!part.unit.empty())
        source.set(table + ".unit", part.unit);
    if (part.passage)
        source.set(table + ".passage", true);
}

Value nameFaces(Case& source, const std::string& group, const GeometryPreview& volume, const FaceSet& faces) {
    const FaceNaming naming(Case(), {.preview = {.patches = volume.patches}});
    if (const std::vector<std::string> names = naming.namesCovering(faces); !names.empty())
        return Value::listOf(names);
    const std::string name = naming.names().contains(group) ? "picked_" + group : group;
    std::vector<FaceFingerprint> picks;
    for (const int face : faces)
        picks.push_back(volume.faces.at(face).fingerprint);
    source.set("group." + name + ".faces", picksValue(picks, volume.dimension));
    return Value::listOf({name});
}

double positive(const std::string& text, Quantity quantity) {
    if (text.empty())
        throw Error(Failure::BadInput, {}, Text::tr("Give the {0}.").with(quantityName(quantity)), "");
    const double value = Expression::withUnit(text, quantity, {})();
    if (!(value > 0 && std::isfinite(value)))
        throw Error(Failure::BadInput, {}, Text::tr("The {0} must be greater than 0.").with(quantityName(quantity)),
                    "");
    return value;
}

void write(Case& source, const std::string& table, const Value::Table& settings) {
    for (const Value::Member& setting : settings)
        source.set(table + '.' + setting.key, setting.value);
}

Case partCase(const Part& part) {
    Case source;
    writeFile(source, "geometry", part);
    return source;
}

} // namespace zonda::gui
