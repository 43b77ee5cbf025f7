#include "core/case/resolve_gas.h"

#include "core/base/names.h"
#include "core/case/gas_inlet.h"
#include <utility>

namespace zonda {
namespace {

void refuseWhatAGasLacks(Reading& reading, const Setup& setup) {
    const auto refuse = [&](const std::string& key, const Text& remedy) {
        if (reading.source.has(key))
            reading.fail(key, Text::tr("A compressible flow cannot have this."), remedy);
    };
    const Text remove = Text::tr("Remove it, or choose flow.model = \"incompressible\".");
    refuse("heat", Text::tr("Remove it: the gas has a temperature of its own, and its walls take thermal conditions "
                            "without this table."));
    for (const char* key : {"species", "source", "zone"})
        refuse(key, remove);
    const Text resolveWalls = Text::tr("Remove it, and give the walls layers that begin at a y+ of about 1.");
    const FlowSetup flow = setup.flow.value_or(FlowSetup());
    if (setup.turbulent() && flow.turbulence != Turbulence::SpalartAllmaras)
        refuse("flow.turbulence", Text::tr("Choose \"spalart-allmaras\"."));
    if (flow.wallLaw)
        refuse("flow.wall_law", resolveWalls);
    for (const BoundarySetup& boundary : setup.boundaries) {
        const std::string table = "boundary." + boundary.name;
        if (boundary.type == BoundaryType::Traction)
            refuse(table + ".type", Text::tr("Use an outlet with a pressure."));
        else if (!std::ranges::all_of(boundary.traction, &Varying::isZero))
            refuse(table + ".traction", remove);
        if (boundary.wallLaw && !flow.wallLaw)
            refuse(table + (boundary.roughness > 0 ? ".roughness" : ".wall_law"), resolveWalls);
    }
    if (setup.model.axisymmetric && flow.gravity[1] != 0)
        reading.fail("flow.gravity", Text::tr("In an axisymmetric case gravity must lie along the axis."),
                     Text::tr("Give it along x, as in [-9.81, 0]."));
}

void warnOfIdleKeys(Reading& reading, const BoundarySetup& boundary, bool viscous) {
    const auto warn = [&](const char* key, const Text& cause) {
        if (const std::string full = "boundary." + boundary.name + '.' + key; reading.source.has(full))
            reading.warn(full, cause, Text::tr("Remove it."));
    };
    const Text inviscid = Text::tr("An inviscid gas feels neither the sliding nor the heat of a wall.");
    for (const char* key : {"velocity", "rotation", "temperature", "heat_flux", "convection", "ambient"})
        if (!viscous && !boundary.isOpening())
            warn(key, inviscid);
    if (viscous && boundary.type == BoundaryType::Slip)
        warn("temperature", Text::tr("A gas takes the temperature only of a wall that it sticks to."));
    for (const char* key : {"heat_flux", "convection", "ambient"})
        if (boundary.isOpening() && boundary.type != BoundaryType::Inlet && !boundary.thermal.temperature)
            warn(key, Text::tr("A gas exchanges heat only with its walls."));
}

/// Returns whether it has the keys that it needs.
bool checkOpening(Reading& reading, const BoundarySetup& boundary) {
    const std::string table = "boundary." + boundary.name;
    const auto has = [&](const char* key) { return reading.source.has(table + '.' + key); };
    const std::size_t known = reading.problems().size();
    const auto require = [&](const char* key, const Text& remedy) {
        if (!has(key))
            reading.fail(table + '.' + key, Text::tr("This key is missing."), remedy);
    };
    if (boundary.type != BoundaryType::Inlet)
        require("pressure", Text::tr("A compressible flow needs the absolute pressure outside, such as \"1 atm\"."));
    if (has("temperature") && boundary.totalTemperature)
        reading.fail(table + ".temperature",
                     Text::tr("These keys exclude each other: {0}.").with("temperature, total_temperature"),
                     Text::tr("Keep one of them."));
    else if (boundary.totalPressure)
        require("total_temperature", Text::tr("A total pressure needs the temperature of the gas at rest beside it."));
    else if (boundary.type != BoundaryType::Outlet && !has("total_temperature"))
        require("temperature", Text::tr("A compressible flow needs the temperature of the gas that enters."));
    if (has("pressure") && boundary.type == BoundaryType::Inlet && boundary.pressure.isZero())
        reading.attempt([&] { positiveValue(boundary.pressure, boundary.place, "pressure", {}); });
    return reading.problems().size() == known;
}

/// What it gives at the start. Formulas count as they are at the origin, and only the mesh can show their faults.
std::optional<GasConditions> usualState(Reading& reading, const IdealGas& gas, BoundarySetup boundary) {
    const bool metered = std::exchange(boundary.flowRate, std::nullopt).has_value();
    std::optional<GasConditions> state;
    try {
        state = outsideState(gas, boundary, {}, 1);
        if (boundary.type == BoundaryType::Inlet && !metered)
            requireSuitableInlet(boundary, norm(state->velocity) / gas.soundSpeed(state->temperature));
    } catch (const Error& error) {
        if (const Problem& problem = error.problems().front(); !boundary.any(&Varying::variesInSpace))
            reading.fail(problem.place.key, problem.cause, problem.remedy);
    }
    if (state && boundary.type == BoundaryType::Outlet && !boundary.thermal.temperature)
        state->temperature = 0;
    return state;
}

/// Each value that is still 0 is taken from `more`.
void complete(GasConditions& state, const GasConditions& more) {
    state.pressure = state.pressure > 0 ? state.pressure : more.pressure;
    state.temperature = state.temperature > 0 ? state.temperature : more.temperature;
}

double atOrigin(const std::optional<Varying>& value) {
    try {
        return value ? std::max(0.0, (*value)({}, 0)) : 0;
    } catch (const Error&) { // the origin need not lie in the domain
        return 0;
    }
}

/// Returns the state at the origin, with 0 for what the table leaves open.
GasConditions readStart(Reading& reading, GasSetup& setup) {
    const TableReader table(reading, "initial");
    setup.initialPlace = table.place();
    setup.pressure = table.varying("pressure");
    setup.temperature = table.varying("temperature");
    setup.density = table.varying("density");
    for (const char* key : {"pressure", "temperature", "density"})
        if (const std::optional<Varying> value = table.varying(key); value && !value->function)
            reading.attempt([&] { positiveValue(*value, table.place(), key, {}); });
    if (setup.pressure && setup.temperature && setup.density)
        reading.fail("initial.density", Text::tr("Any two of pressure, temperature and density fix the third."),
                     Text::tr("Remove one of them."));
    GasConditions start{atOrigin(setup.pressure), atOrigin(setup.temperature)};
    if (const double product = atOrigin(setup.density) * setup.gas.gasConstant; product > 0)
        complete(start, {product * start.temperature, start.pressure / product});
    return start;
}

void findStates(Reading& reading, const Setup& setup, GasSetup& gas) {
    const GasConditions given = readStart(reading, gas);
    GasConditions far, inlet, outlet;
    for (const BoundarySetup& boundary : setup.boundaries) {
        warnOfIdleKeys(reading, boundary, gas.gas.viscosity > 0);
        if (!boundary.isOpening() || boundary.type == BoundaryType::Traction || !checkOpening(reading, boundary))
            continue;
        GasConditions& kept = boundary.type == BoundaryType::FarField ? far
                              : boundary.type == BoundaryType::Inlet  ? inlet
                                                                      : outlet;
        const std::optional<GasConditions> state = usualState(reading, gas.gas, boundary);
        if (state && kept.pressure + kept.temperature == 0)
            kept = *state;
        if (&kept == &far && !setup.initial.velocity && boundary.velocity)
            gas.velocity = *boundary.velocity;
    }
    gas.reference = far.pressure > 0 ? far : inlet;
    // A supersonic inlet sweeps all else away, so a steady run starts with its stream.
    const bool swept = far.pressure == 0 && setup.time.steady() && inlet.pressure > 0 && norm(inlet.velocity) > 0;
    GasConditions start = far.pressure > 0 ? far : swept ? inlet : outlet;
    for (GasConditions* state : {&gas.reference, &start})
        for (const GasConditions& more : {outlet, inlet, given})
            complete(*state, more);
    if (setup.initial.velocity)
        gas.velocity = *setup.initial.velocity;
    else if (swept && !gas.pressure)
        gas.streamsFromInlet = true;

    const int count = (gas.pressure ? 1 : 0) + (gas.temperature ? 1 : 0) + (gas.density ? 1 : 0);
    if (count < 2 && !gas.pressure && start.pressure > 0)
        gas.pressure = Varying{.constant = start.pressure};
    if (!gas.temperature && !(gas.pressure && gas.density) && start.temperature > 0)
        gas.temperature = Varying{.constant = start.temperature};
    if ((gas.pressure ? 1 : 0) + (gas.temperature ? 1 : 0) + (gas.density ? 1 : 0) < 2 &&
        std::ranges::all_of(reading.problems(), &Problem::warning))
        reading.fail("initial", Text::tr("Nothing tells the state of the gas at the start."),
                     Text::tr("Give [initial] two of pressure, temperature and density."));
    complete(gas.reference, {101325, 288.15});
    gas.ambientTemperature = given.temperature > 0 ? given.temperature : gas.reference.temperature;
}

} // namespace

IdealGas readIdealGas(const TableReader& fluid) {
    IdealGas gas;
    gas.gasConstant = fluid.number("gas_constant").value_or(gas.gasConstant);
    gas.gamma = fluid.number("gamma").value_or(gas.gamma);
    gas.prandtl = fluid.number("prandtl").value_or(gas.prandtl);
    if (fluid.has("viscosity") && fluid.texts("viscosity").empty()) {
        gas.viscosity = fluid.number("viscosity").value_or(0);
        return gas;
    }
    gas.viscosity = fluid.number("sutherland.viscosity").value_or(sutherlandViscosity);
    gas.sutherland = fluid.number("sutherland.temperature").value_or(sutherlandTemperature);
    return gas;
}

void readGasTables(Reading& reading, Setup& setup) {
    if (!isGas(reading.source)) {
        if (setup.time.scheme == TimeScheme::SspRk3)
            reading.fail("time.scheme", Text::tr("This applies only to a compressible flow."),
                         Text::tr("Remove it, or choose flow.model = \"compressible\"."));
        return;
    }
    const TableReader fluid(reading, "fluid");
    GasSetup gas{readIdealGas(fluid)};
    if (fluid.has("material") && fluid.text("material") != "air")
        reading.fail("fluid.material", Text::tr("A compressible flow needs a gas."),
                     Text::tr("Choose \"air\", or give gas_constant, gamma and viscosity in place of the material."));
    if (!gas.gas.sutherland && reading.source.has("fluid.sutherland"))
        reading.warn("fluid.sutherland", Text::tr("This key has no effect together with {0}.").with("fluid.viscosity"),
                     Text::tr("Remove it, or set {0} to one of: {1}.").with("fluid.viscosity", "sutherland"));
    refuseWhatAGasLacks(reading, setup);
    findStates(reading, setup, gas);
    if (setup.time.isExplicit() && setup.time.courant > 1)
        reading.warn("time.courant",
                     Text::tr("An explicit scheme is stable up to 1, so it will take each step in parts."),
                     Text::tr("Lower it, or choose time.scheme = \"bdf2\"."));
    setup.fluid = {gas.reference.pressure / (gas.gas.gasConstant * gas.reference.temperature),
                   gas.gas.viscosityAt(gas.reference.temperature)};
    setup.gas = std::move(gas);
}

} // namespace zonda
