#include "core/case/resolve_mesh.h"

#include "core/case/materials.h"
#include "core/case/resolve_gas.h"
#include "core/case/swept_shapes.h"

namespace zonda {
namespace {

GridSetup readGrid(const TableReader& table, int dimension, double scale) {
    GridSetup grid;
    grid.tensor = table.text("cells") == "tensor";
    for (int axis = 0; axis < dimension; ++axis) {
        grid.divisions[axis] =
            static_cast<int>(std::clamp(std::round(table.vector("divisions")[axis] / scale), 1.0, 1e9));
        grid.grading[axis] = table.vector("grading")[axis];
    }
    return grid;
}

RefinementSetup readRefinement(Reading& reading, const TableReader& table, double scale) {
    using Target = RefinementSetup::Target;
    checkCorners(reading, table, true);
    return {table.place("size"),
            table.has("on")   ? Target::Faces
            : table.has("at") ? Target::Point
                              : Target::Box,
            scale * table.number("size").value_or(0),
            scale * table.number("growth").value_or(0),
            table.faces("on"),
            table.vector("at"),
            table.vector("min"),
            table.vector("max")};
}

/// The fastest constant velocity of a boundary; else a flow rate; else the speed of a monitor's coefficients.
void findSpeed(Reading& reading, WallUnits& units) {
    for (const TableReader& boundary : TableReader::each(reading, "boundary")) {
        const auto velocity = boundary.varyingVector("velocity");
        if (velocity && !velocity->variesInSpace() && !velocity->variesInTime() &&
            norm(boundary.vector("velocity")) > units.speed) {
            units.speed = norm(boundary.vector("velocity"));
            units.speedPlace = boundary.place("velocity");
        }
        const double flowRate = boundary.variesInTime("flow_rate") ? 0 : boundary.number("flow_rate").value_or(0);
        if (units.speed == 0 && std::abs(flowRate) > units.flowRate) {
            units.flowRate = std::abs(flowRate);
            units.inlet = boundary.faces("on");
            units.speedPlace = boundary.place("flow_rate");
        }
    }
    for (const TableReader& monitor : TableReader::each(reading, "monitor")) {
        if (units.speed == 0 && units.flowRate == 0 && monitor.has("speed")) {
            units.speed = monitor.number("speed").value_or(0);
            units.speedPlace = monitor.place("speed");
        }
    }
}

/// The gas of the first boundary that tells its state, at that temperature and so a little on the fine side.
void findGasUnits(Reading& reading, const IdealGas& gas, WallUnits& units) {
    for (const TableReader& boundary : TableReader::each(reading, "boundary")) {
        const bool chamber = boundary.has("total_pressure");
        const double pressure = boundary.number(chamber ? "total_pressure" : "pressure").value_or(0);
        const double temperature = boundary.number(chamber ? "total_temperature" : "temperature").value_or(0);
        if (units.viscosity > 0 || pressure <= 0 || temperature <= 0)
            continue;
        units.viscosity = gas.viscosityAt(temperature) * gas.gasConstant * temperature / pressure;
        if (chamber && units.speed == 0)
            units.speed = gas.soundSpeed(temperature);
    }
}

WallUnits readWallUnits(const Case& source, const TableReader& table) {
    // The physics has a reading of its own here, so that its faults do not keep the geometry from being shown.
    Reading physics(source);
    WallUnits units{.yPlus = table.number("y_plus").value_or(0),
                    .length = table.number("length").value_or(0),
                    .speed = table.number("speed").value_or(0),
                    .speedPlace = table.place("speed")};
    if (const TableReader fluid(physics, "fluid"); isGas(source)) {
        findGasUnits(physics, readIdealGas(fluid), units);
    } else if (source.has("fluid") && fluid.sound()) {
        const FluidMaterial& material = fluidMaterials()[fluid.choice<std::size_t>("material")];
        units.viscosity =
            fluid.number("viscosity").value_or(material.viscosity) / fluid.number("density").value_or(material.density);
    }
    if (units.speed == 0)
        findSpeed(physics, units);
    return units;
}

LayerSetup readLayers(const Reading& reading, const TableReader& table, double scale) {
    LayerSetup layers{.place = table.place(table.has("y_plus")  ? "y_plus"
                                           : table.has("first") ? "first"
                                                                : "on"),
                      .on = table.faces("on"),
                      .count = static_cast<int>(table.number("count").value_or(1)),
                      .growth = table.number("growth").value_or(1)};
    if (const auto first = table.number("first"))
        layers.first = scale * *first;
    if (table.has("y_plus"))
        layers.units = readWallUnits(reading.source, table);
    return layers;
}

} // namespace

void checkCorners(Reading& reading, const TableReader& table, bool mayBeFlat) {
    const Vec3 extent = table.vector("max") - table.vector("min");
    for (int axis = 0; axis < axisCount(reading.source, table.keyOf("max"), reading.dimension) && table.has("min") &&
                       table.has("max");
         ++axis)
        if (extent[axis] < 0 || (extent[axis] == 0 && !mayBeFlat))
            reading.fail(table.keyOf("max"), Text::tr("max is not greater than min along {0}.").with("xyz"[axis]),
                         Text::tr("Give min the least coordinates, and max the greatest."));
}

MeshSetup readMesh(Reading& reading, const std::vector<ShapeSetup>& shapes) {
    const TableReader table(reading, "mesh");
    MeshSetup mesh{table.place(table.has("divisions") ? "divisions" : "size"), table.number("size"),
                   table.number("scale").value_or(1)};
    if (mesh.size)
        *mesh.size *= mesh.scale;
    if (table.has("divisions")) {
        mesh.grid = readGrid(table, reading.dimension, mesh.scale);
        if (shapes.size() > 1 ||
            (shapes.size() == 1 && shapes[0].type != ShapeType::Rectangle && shapes[0].type != ShapeType::Box))
            reading.fail("mesh.divisions", Text::tr("Divisions need a geometry of one rectangle or one box."),
                         Text::tr("Give mesh.size in their place."));
    }
    for (const TableReader& refinement : TableReader::each(reading, "mesh.refine")) {
        if (mesh.grid) {
            reading.warn(refinement.keyOf(""), Text::tr("A refinement has no effect together with mesh.divisions."),
                         Text::tr("Use mesh.grading, or give mesh.size in place of the divisions."));
            continue;
        }
        mesh.refinements.push_back(readRefinement(reading, refinement, mesh.scale));
        if (mesh.size && mesh.refinements.back().size > *mesh.size)
            reading.warn(refinement.keyOf("size"), Text::tr("This size is larger than mesh.size, so it has no effect."),
                         Text::tr("Make it smaller, or remove the refinement."));
    }
    for (const TableReader& layers : TableReader::each(reading, "mesh.layers")) {
        if (mesh.grid)
            reading.warn(layers.keyOf(""), Text::tr("Layers have no effect together with mesh.divisions."),
                         Text::tr("Use mesh.grading, or give mesh.size in place of the divisions."));
        else
            mesh.layers.push_back(readLayers(reading, layers, mesh.scale));
    }
    return mesh;
}

} // namespace zonda
