#include "gui/setup/gas_recipes.h"

#include "core/base/expression.h"
#include "core/base/text.h"
#include "core/case/gas_setup.h"
#include "gui/setup/flow_recipes.h"

#include <numbers>

namespace zonda::gui {
namespace {

/// On the length of a body or the width of an inlet.
constexpr double turbulentBody = 5e5, turbulentPassage = 4000;

IdealGas writeGas(Case& source, const GasAnswers& answers) {
    IdealGas gas{.viscosity = sutherlandViscosity, .sutherland = sutherlandTemperature};
    source.set("flow.model", "compressible");
    if (answers.air) {
        source.set("fluid.material", "air");
    } else {
        gas = {positive(answers.gasConstant, Quantity::SpecificHeat),
               answers.gamma.empty() ? 0 : Expression::withUnit(answers.gamma, Quantity::None, {})()};
        if (!(gas.gamma > 1 && gas.gamma <= 3))
            throw Error(Failure::BadInput, {}, Text::tr("Give a ratio of specific heats above 1, and at most 3."), "");
        write(source, "fluid",
              {{"gas_constant", Value::typed(answers.gasConstant)}, {"gamma", Value::typed(answers.gamma)}});
    }
    if (!answers.friction) {
        source.set("fluid.viscosity", 0);
    } else if (!answers.air) {
        gas.viscosity = positive(answers.viscosity, Quantity::Viscosity);
        source.set("fluid.viscosity", Value::typed(answers.viscosity));
    }
    return gas;
}

/// Keeps the geometry, the mesh and the boundaries' faces of a draft whose flow was left unanswered.
GasDraft emptied(const Draft& draft, bool friction) {
    GasDraft result{draft};
    result.fault.reset();
    // Shocks and sharp edges converge at first order only.
    const double scale = draft.source.has("mesh.scale") ? draft.source.get("mesh.scale")->number().value_or(1) : 0;
    if (scale > 0)
        result.source.set("mesh.scale", std::round(20 * scale / 1.5) / 20);
    if (!friction)
        result.source.remove("mesh.layers");
    return result;
}

/// Layers from a y+ of 1 to about the thickness of a turbulent layer on that length.
void resolveWalls(GasDraft& draft, double length, double onset) {
    constexpr double growth = 1.4;
    draft.reynolds = draft.speed * length / draft.viscosity;
    if (draft.reynolds > onset) {
        draft.turbulence.model = Turbulence::SpalartAllmaras;
        draft.source.set("flow.turbulence", "spalart-allmaras");
    }
    const double thickness = 0.01 * std::pow(draft.reynolds, 0.9) / 5; // in wall units
    draft.turbulence.layers =
        std::clamp(static_cast<int>(std::log(1 + thickness * (growth - 1)) / std::log(growth)), 5, 30);
    if (draft.source.has("mesh.layers"))
        write(draft.source, "mesh.layers.1",
              {{"y_plus", 1},
               {"length", Value::typed(fmt::format("{:.3g}", length))},
               {"count", draft.turbulence.layers},
               {"growth", growth}});
}

void writeStream(GasDraft& draft, const TunnelAnswers& tunnel, const GasAnswers& answers, const StreamAnswers& stream,
                 double length) {
    Case& source = draft.source;
    const IdealGas gas = writeGas(source, answers);
    const double pressure = positive(answers.pressure, Quantity::Pressure);
    const double temperature = positive(answers.temperature, Quantity::Temperature);
    draft.mach = stream.mach.empty() ? 0 : Expression::withUnit(stream.mach, Quantity::None, {})();
    if (!(draft.mach > 0 && draft.mach < 100))
        throw Error(Failure::BadInput, {}, Text::tr("Give a Mach number above 0, and under 100."), "");
    const double angle = stream.angle.empty() ? 0 : Expression::withUnit(stream.angle, Quantity::Angle, {})();
    draft.speed = draft.mach * gas.soundSpeed(temperature);
    draft.totalTemperature = temperature * (1 + (gas.gamma - 1) / 2 * draft.mach * draft.mach);
    draft.viscosity = gas.viscosityAt(temperature) * gas.gasConstant * temperature / pressure;
    write(source, "parameters",
          {{"M", Value::typed(stream.mach)},
           {"alpha", Value::typed(fmt::format("{:.10g}", angle * 180 / std::numbers::pi))},
           {"T0", Value::typed(answers.temperature)},
           {"U", fmt::format("M*sqrt({}*{}*T0)", gas.gamma, gas.gasConstant)}});
    Value::List velocity(3, Value(0));
    velocity[tunnel.upAxis] = "U*sin(alpha*pi/180)";
    velocity[tunnel.axis] = tunnel.backwards ? "-U*cos(alpha*pi/180)" : "U*cos(alpha*pi/180)";
    write(source, "boundary.stream",
          {{"velocity", velocity}, {"pressure", Value::typed(answers.pressure)}, {"temperature", "T0"}});
    write(source, "monitor.drag", {{"wind", velocity}, {"pressure", Value::typed(answers.pressure)}});
    if (answers.friction)
        resolveWalls(draft, length, turbulentBody);
}

void writeChamber(GasDraft& draft, const GasAnswers& answers, const std::string& outside) {
    Case& source = draft.source;
    const IdealGas gas = writeGas(source, answers);
    const double pressure = positive(answers.pressure, Quantity::Pressure);
    draft.totalTemperature = positive(answers.temperature, Quantity::Temperature);
    const double ratio = pressure / positive(outside, Quantity::Pressure);
    if (ratio <= 1)
        throw Error(Failure::BadInput, {}, Text::tr("The chamber's pressure must be above that outside."), "");
    draft.mach = std::sqrt(2 / (gas.gamma - 1) * (std::pow(ratio, (gas.gamma - 1) / gas.gamma) - 1));
    draft.choked = draft.mach >= 1;
    draft.speed = std::min(1.0, draft.mach) * gas.soundSpeed(draft.totalTemperature);
    draft.viscosity = gas.viscosityAt(draft.totalTemperature) * gas.gasConstant * draft.totalTemperature / pressure;
    for (const std::string& name : source.entries("boundary")) {
        if (name.starts_with("outlet"))
            source.set("boundary." + name + ".pressure", Value::typed(outside));
        else
            write(source, "boundary." + name,
                  {{"total_pressure", Value::typed(answers.pressure)},
                   {"total_temperature", Value::typed(answers.temperature)}});
    }
    if (answers.friction)
        resolveWalls(draft, draft.length, turbulentPassage);
}

} // namespace

GasDraft bodyInFlight(const Part& part, const GeometryPreview& body, const TunnelAnswers& tunnel, const GasAnswers& gas,
                      const StreamAnswers& stream, Fineness fineness) {
    GasDraft draft = emptied(externalFlow(part, body, tunnel, {}, fineness), gas.friction);
    std::vector<std::string> outside;
    for (const std::string table : {"boundary.inlet", "boundary.outlet", "boundary.sides"}) {
        std::ranges::copy(draft.source.get(table + ".on")->texts(), std::back_inserter(outside));
        draft.source.remove(table);
    }
    draft.source.remove("initial");
    write(draft.source, "boundary.stream", {{"on", Value::listOf(outside)}, {"type", "far_field"}});
    try {
        writeStream(draft, tunnel, gas, stream, body.max[tunnel.axis] - body.min[tunnel.axis]);
    } catch (const Error& error) {
        draft.fault = error.problems().front();
    }
    return draft;
}

GasDraft nozzleFlow(const Part& part, const GeometryPreview& volume, const Openings& openings, const GasAnswers& gas,
                    const std::string& outside, Fineness fineness) {
    GasDraft draft = emptied(internalFlow(part, volume, openings, {}, fineness), gas.friction);
    for (const std::string& name : draft.source.entries("boundary"))
        draft.source.remove("boundary." + name + ".flow_rate");
    draft.source.remove("monitor.loss");
    draft.source.remove("parameters");
    try {
        writeChamber(draft, gas, outside);
    } catch (const Error& error) {
        draft.fault = error.problems().front();
    }
    return draft;
}

} // namespace zonda::gui
