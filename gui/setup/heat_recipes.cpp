#include "gui/setup/heat_recipes.h"

#include "core/base/expression.h"
#include "core/base/text.h"
#include "core/case/materials.h"
#include "gui/document/strings.h"
#include "gui/setup/flow_recipes.h"

#include <QString>

#include <algorithm>

namespace zonda::gui {
namespace {

/// Of the speed of free rise.
constexpr double draught = 0.05;

Value pointValue(const Vec3& point) {
    return Value::List{rounded(point[0], 6), rounded(point[1], 6), rounded(point[2], 6)};
}

FluidMaterial fluidOf(const FlowAnswers& flow, const ThermalAnswers& thermal, bool expands) {
    if (const auto listed = std::ranges::find(fluidMaterials(), flow.material, &FluidMaterial::name);
        listed != fluidMaterials().end())
        return *listed;
    return {.density = positive(flow.density, Quantity::Density),
            .viscosity = positive(flow.viscosity, Quantity::Viscosity),
            .conductivity = positive(thermal.conductivity, Quantity::Conductivity),
            .specificHeat = positive(thermal.specificHeat, Quantity::SpecificHeat),
            .expansion = expands ? positive(thermal.expansion, Quantity::Expansion) : 0};
}

/// For each kelvin, on a height.
double rayleighPerKelvin(const FluidMaterial& fluid, double height) {
    return earthGravity * fluid.expansion * std::pow(height, 3) * fluid.density * fluid.density * fluid.specificHeat /
           (fluid.viscosity * fluid.conductivity);
}

/// How much warmer or colder than the fluid the part is, or will be if Nu = Ra^¼ / 2.
double excessOf(const HeatAnswers& heat, const GeometryPreview& body, const FluidMaterial& fluid, double height) {
    if (!heat.byPower)
        return std::abs(positive(heat.load, Quantity::Temperature) - positive(heat.ambient, Quantity::Temperature));
    double area = 0;
    for (const PreviewFace& face : body.faces)
        area += face.fingerprint.area;
    return std::pow(2 * positive(heat.load, Quantity::Power) * height /
                        (area * fluid.conductivity * std::pow(rayleighPerKelvin(fluid, height), 0.25)),
                    0.8);
}

void writeHeat(Case& source, const HeatAnswers& heat) {
    const Value onBody = Value::listOf({"body"});
    source.set("heat", Value());
    source.set("boundary.inlet.temperature", Value::typed(heat.ambient));
    if (heat.byPower) {
        source.set("shape.2.operation", "region");
        write(source, "solid.body", {{"region", "body"}, {"material", heat.material}});
        write(source, "source.body", {{"region", "body"}, {"heat", Value::typed(heat.load)}});
    } else {
        source.set("boundary.body.temperature", Value::typed(heat.load));
    }
    if (!heat.emissivity.empty()) {
        source.set("heat.radiation", true);
        source.set("boundary.body.emissivity", Value::typed(heat.emissivity));
        source.set("boundary.outlet.ambient", Value::typed(heat.ambient));
    }
    write(source, "monitor.part", {{"type", "surface"}, {"on", onBody}});
}

} // namespace

void requireSound(const HeatAnswers& heat) {
    const double load = positive(heat.load, heat.byPower ? Quantity::Power : Quantity::Temperature);
    if (load == positive(heat.ambient, Quantity::Temperature) && !heat.byPower)
        throw Error(Failure::BadInput, {}, Text::tr("The part has the temperature of the fluid, so no heat passes."),
                    "");
    if (const double emissivity =
            heat.emissivity.empty() ? 0 : Expression::withUnit(heat.emissivity, Quantity::None, {})();
        !(emissivity >= 0 && emissivity <= 1))
        throw Error(Failure::BadInput, {}, Text::tr("An emissivity lies between 0 and 1."), "");
}

HeatDraft cooledPart(const Part& part, const GeometryPreview& body, TunnelAnswers tunnel, const HeatAnswers& heat,
                     FlowAnswers flow, const ThermalAnswers& fluid, Fineness fineness) {
    requireSound(heat);
    const double height = body.max[tunnel.upAxis] - body.min[tunnel.upAxis];
    double rayleigh = 0;
    std::optional<Problem> fault;
    try {
        const FluidMaterial material = fluidOf(flow, fluid, heat.still);
        if (heat.still) {
            const double excess = excessOf(heat, body, material, height);
            rayleigh = excess * rayleighPerKelvin(material, height);
            flow.speed =
                Value(rounded(draught * std::sqrt(earthGravity * material.expansion * excess * height), 2)).display();
        }
    } catch (const Error& error) {
        fault = error.problems().front();
    }
    if (heat.still) {
        tunnel.axis = tunnel.upAxis;
        tunnel.backwards =
            !heat.byPower && positive(heat.load, Quantity::Temperature) < positive(heat.ambient, Quantity::Temperature);
    }
    HeatDraft draft{externalFlow(part, body, tunnel, flow, fineness), rayleigh};
    draft.fault = fault ? fault : draft.fault;
    writeHeat(draft.source, heat);
    if (flow.material.empty() && !fault) {
        write(
            draft.source, "fluid",
            {{"conductivity", Value::typed(fluid.conductivity)}, {"specific_heat", Value::typed(fluid.specificHeat)}});
        if (heat.still)
            draft.source.set("fluid.expansion", Value::typed(fluid.expansion));
    }
    if (heat.still) {
        Value::List down(3, Value(0));
        down[tunnel.upAxis] = -earthGravity;
        draft.source.set("flow.gravity", down);
        draft.source.remove("monitor.drag");
    }
    return draft;
}

Vec3 usualRelease(const GeometryPreview& body, int upAxis) {
    Vec3 point = (body.min + body.max) / 2;
    point[upAxis] = std::lerp(body.min[upAxis], body.max[upAxis], 1.05);
    return point;
}

void release(Draft& draft, const GeometryPreview& body, const TunnelAnswers& tunnel, const ReleaseAnswers& answers) {
    if (answers.rate.empty())
        throw Error(Failure::BadInput, {}, Text::tr("Give the amount that is released."), "");
    positive(answers.rate, Quantity::None);
    Case& source = draft.source;
    Vec3 point = usualRelease(body, tunnel.upAxis);
    for (int axis = 0; axis < 3; ++axis)
        if (!answers.at[axis].empty())
            point[axis] = Expression::withUnit(answers.at[axis], Quantity::Length, {})();
    // That of a light gas in air, or of a salt in water.
    source.set("species.pollutant.diffusivity", draft.viscosity > 1e-5 && draft.viscosity < 2e-5 ? 2e-5 : 1e-9);
    if (!answers.halfLife.empty())
        source.set("species.pollutant.decay", rounded(std::log(2) / positive(answers.halfLife, Quantity::Time), 5));
    write(source, "source.release",
          {{"at", pointValue(point)}, {"species", Value::Table{{"pollutant", Value::typed(answers.rate)}}}});

    const double size = std::sqrt(draft.area);
    write(source, source.append("mesh.refine"), {{"at", pointValue(point)}, {"size", rounded(size / 30, 2)}});
    Vec3 from = point;
    from[tunnel.upAxis] = std::lerp(body.min[tunnel.upAxis], body.max[tunnel.upAxis], 0.05);
    from[tunnel.axis] = tunnel.backwards ? body.min[tunnel.axis] : body.max[tunnel.axis];
    Vec3 to = from;
    to[tunnel.axis] += (tunnel.backwards ? -9 : 9) * size;
    write(source, "monitor.downwind", {{"type", "line"}, {"from", pointValue(from)}, {"to", pointValue(to)}});
    write(source, "monitor.walls", {{"type", "surface"}, {"on", Value::listOf({"body"})}});
}

} // namespace zonda::gui
