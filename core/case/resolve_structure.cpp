#include "core/case/resolve_structure.h"

#include "core/base/names.h"
#include "core/case/materials.h"
#include "core/case/resolve_body.h"
#include "core/case/resolve_flow.h"

namespace zonda {
namespace {

SolidSetup readSolid(Reading& reading, const TableReader& table) {
    const SolidMaterial& material = solidMaterials()[table.choice<std::size_t>("material")];
    for (const char* key : {"density", "young", "poisson"})
        if (table.sound() && !table.has("material") && !table.has(key))
            reading.fail(table.keyOf(key), Text::tr("This key is missing."),
                         Text::tr("An elastic solid needs a material, or its density, young and poisson."));
    return {table.place("region"), table.text("region"), table.number("density").value_or(material.density),
            table.number("young").value_or(material.young), table.number("poisson").value_or(material.poisson)};
}

SupportSetup readSupport(Reading& reading, const TableReader& table) {
    warnOfTimeInSteadyRun(reading, table);
    SupportSetup support{table.name(), table.faces("on")};
    support.displacement = table.varyingVector("displacement").value_or(VaryingVector());
    for (int axis = 0; axis < 3 && table.has("fixed"); ++axis) {
        support.fixed[axis] = contains(table.texts("fixed"), std::string(1, "xyz"[axis]));
        if (!support.fixed[axis] && !support.displacement[axis].isZero())
            reading.warn(table.keyOf("displacement"),
                         Text::tr("The support does not hold {0}, so it cannot move it.").with("xyz"[axis]),
                         Text::tr("Add that axis to fixed, or make its displacement 0."));
    }
    return support;
}

StructureSetup readStructure(Reading& reading, const Setup& setup) {
    const TableReader table(reading, "structure");
    warnOfTimeInSteadyRun(reading, table);
    StructureSetup structure{.place = table.place(),
                             .gravity = table.varyingVector("gravity").value_or(VaryingVector()),
                             .modes = static_cast<int>(table.number("modes").value_or(0)),
                             .beta = std::array{1.0 / 4, 1.0 / 6, 1.0 / 12,
                                                table.number("beta").value_or(0.25)}[table.choice<int>("scheme")],
                             .gamma = table.number("gamma").value_or(0.5),
                             .massDamping = table.number("mass_damping").value_or(0),
                             .stiffnessDamping = table.number("stiffness_damping").value_or(0),
                             .ambientPressure = table.number("ambient_pressure").value_or(0)};
    if (setup.flow && !setup.gas)
        structure.buoyancy = -setup.fluid.density * setup.flow->gravity;
    for (const char* key : {"scheme", "mass_damping", "stiffness_damping"})
        if (!reading.source.has("time.end"))
            warnWithout(reading, table.keyOf(key), "time.end");
    for (const TableReader& solid : TableReader::each(reading, "solid"))
        structure.solids.push_back(readSolid(reading, solid));
    for (const TableReader& support : TableReader::each(reading, "support"))
        structure.supports.push_back(readSupport(reading, support));
    for (const TableReader& load : TableReader::each(reading, "load")) {
        warnOfTimeInSteadyRun(reading, load);
        structure.loads.push_back({load.faces("on"), load.varyingVector("traction"), load.varying("pressure")});
    }
    if (structure.solids.empty() && !contains(reading.misspelt, "solid"))
        reading.fail("structure", Text::tr("The structure has no solid."),
                     Text::tr("Add [solid.NAME] with its region and its material."));
    const bool loaded = setup.flow || table.has("gravity") || !structure.loads.empty();
    if (structure.supports.empty() && !reading.source.has("time.end") && (loaded || structure.modes == 0) &&
        !contains(reading.misspelt, "support"))
        reading.fail("structure", Text::tr("The solid has no support, so it has no static state."),
                     Text::tr("Add [support.NAME] on the faces that are held, or make the run transient."));
    return structure;
}

void warnOfIdleSolidTables(Reading& reading) {
    for (const TableReader& table : TableReader::each(reading, "solid"))
        for (const char* key : {"material", "density", "young", "poisson"})
            if (table.has(key) && !reading.source.has("heat"))
                reading.warn(table.keyOf(key),
                             Text::tr("Only the flow is solved, so the solid is rigid whatever its material."),
                             Text::tr("Remove the key, or add [structure]."));
    for (const TableReader& table : TableReader::each(reading, "solid"))
        for (const char* key : {"young", "poisson"})
            if (reading.source.has("heat"))
                warnWithout(reading, table.keyOf(key), "[structure]");
    for (const char* section : {"support", "load"})
        for (const TableReader& table : TableReader::each(reading, section))
            warnWithout(reading, table.keyOf(""), "[structure]");
}

void checkStructureAlone(Reading& reading, const Setup& setup) {
    const Case& source = reading.source;
    for (const char* key : {"fluid", "boundary", "zone", "species", "body", "spring", "motion", "coupling",
                            "statistics", "initial.pressure", "time.scheme"})
        if (!source.has("heat") || !contains({"boundary", "time.scheme"}, key))
            warnWithout(reading, key, "[flow]");
    if (setup.time.steady())
        warnWithout(reading, "initial.velocity", "time.end");
    else if (!source.has("time.step"))
        reading.fail("time.end", Text::tr("Without a flow, nothing chooses the time step."),
                     Text::tr("Give time.step: about a fiftieth of the shortest period that matters."));
    if (!setup.model.allSolid() && reading.problems().empty())
        reading.fail("structure", Text::tr("A part of the geometry is no solid, and the case has no flow to fill it."),
                     Text::tr("Give each region a [solid.NAME], or add [fluid] and [flow]."));
}

CouplingSetup readCoupling(Reading& reading, const Setup& setup) {
    constexpr double steadyTolerance = 1e-4;
    const TableReader table(reading, "coupling");
    CouplingSetup coupling{table.place(), table.choice<int>("mode") == 1 && !setup.time.steady(),
                           static_cast<int>(table.number("predictor").value_or(0))};
    coupling.tolerance = table.number("tolerance").value_or(setup.time.steady() ? steadyTolerance : coupling.tolerance);
    coupling.maxIterations = static_cast<int>(table.number("max_iterations").value_or(1));
    for (const char* key : {"mode", "predictor", "max_iterations"})
        if (setup.time.steady())
            warnWithout(reading, table.keyOf(key), "time.end");
    return coupling;
}

void readMotion(Reading& reading, Setup& setup) {
    const TableReader table(reading, "motion");
    warnOfTimeInSteadyRun(reading, table);
    const bool wallsMove = setup.structure || !setup.bodies.empty();
    if (wallsMove || table.has("displacement"))
        setup.motion = {table.place(), table.choice<MotionMethod>("method"), table.varyingVector("displacement"),
                        table.flag("remesh")};
    else if (table.sound())
        warnWithout(reading, "motion", "[body.NAME], [structure], motion.displacement");
    if (wallsMove && table.has("displacement"))
        reading.fail("motion.displacement", Text::tr("The mesh cannot obey this law and follow a body or solid too."),
                     Text::tr("Remove one of the two."));
    if (setup.motion && !setup.gas && setup.time.scheme == TimeScheme::Rk4)
        reading.fail("time.scheme", Text::tr("The explicit scheme cannot run on a moving mesh."),
                     Text::tr("Choose bdf2, euler or crank-nicolson."));
    if (setup.structure || std::ranges::any_of(setup.bodies, &BodySetup::isFree))
        setup.coupling = readCoupling(reading, setup);
    else
        warnWithout(reading, "coupling", "[structure], body.NAME.free");
}

} // namespace

bool isStructureAlone(const Case& source) {
    return source.has("structure") && !source.has("flow");
}

void placeSolids(Reading& reading, ModelSetup& model, bool strict) {
    const bool filled = reading.source.has("structure") || reading.source.has("heat");
    const bool alone = filled && !reading.source.has("flow");
    std::vector<std::string> regions;
    for (const ShapeSetup& shape : model.shapes)
        if (shape.operation == ShapeOperation::Region || (alone && shape.operation == ShapeOperation::Add))
            regions.push_back(shape.name);
    std::vector<ShapeSetup*> added;
    for (const std::string& table : tablesOf(*findSection("solid"), reading.source)) {
        const Value* region = reading.source.get(table + ".region");
        if (!region || !region->text())
            continue;
        const auto complain = [&](std::string cause, std::string remedy) {
            (reading.*(strict ? &Reading::fail : &Reading::warn))(table + ".region", std::move(cause),
                                                                  std::move(remedy));
        };
        if (!contains(regions, *region->text())) {
            complain(Text::tr("No region is named \"{0}\".").with(*region->text()),
                     regions.empty() ? Text::tr("Add a shape of that name with operation = \"region\".").str()
                                     : suggestName(*region->text(), regions));
            continue;
        }
        ShapeSetup& shape = *std::ranges::find(model.shapes, *region->text(), &ShapeSetup::name);
        if (shape.filling == Filling::Solid)
            complain(Text::tr("Another solid fills this region."), Text::tr("Give each solid a region of its own."));
        shape.filling = filled ? Filling::Solid : Filling::Vacant;
        if (shape.operation == ShapeOperation::Add)
            added.push_back(&shape);
    }
    // Added shapes are one region, which takes one material. Those that have their own must stay apart.
    for (std::size_t i = 1; i < added.size(); ++i)
        added[i]->operation = ShapeOperation::Region;
    for (ShapeSetup& shape : model.shapes)
        if (shape.operation == ShapeOperation::Add && !added.empty())
            shape.filling = Filling::Solid;
}

void readStructureTables(Reading& reading, Setup& setup) {
    if (reading.source.has("structure"))
        setup.structure = readStructure(reading, setup);
    else
        warnOfIdleSolidTables(reading);
    if (isStructureAlone(reading.source))
        return checkStructureAlone(reading, setup);
    if (isAtRest(reading.source))
        return;
    setup.bodies = readBodies(reading, setup);
    readMotion(reading, setup);
}

} // namespace zonda
