#include "core/case/resolve_mesh.h"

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
    return mesh;
}

} // namespace zonda
