#include "core/case/settings_rows.h"

namespace zonda::rows {
namespace {

Section meshSection() {
    return {
        "mesh",
        Section::Kind::Single,
        Text::tr("Mesh"),
        Text::tr("Triangles or tetrahedra of a given size, or a graded grid in one rectangle or box."),
        {length("size", Text::tr("Cell size"),
                Text::tr("The target length of an edge. When absent, it follows the model's size and curvature."))
             .when(without("divisions")),
         Row("scale", Type::Number, Text::tr("Scale"),
             Text::tr("Multiplies all sizes and first heights of layers, and divides the divisions."))
             .within(positive)
             .byDefault(1),
         Row("divisions", Type::Integers, Text::tr("Divisions"),
             Text::tr("Cells along each axis, when the geometry is one rectangle or box."))
             .within({1}),
         Row("grading", Type::Vector, Text::tr("Grading"),
             Text::tr("The middle cell over the end cell, along each axis."))
             .within({1e-6, 1e6})
             .byDefault(triple(1, 1, 1))
             .when(with("divisions")),
         Row("cells", Type::Choice, Text::tr("Cells"),
             Text::tr(
                 "The cells of the grid: triangles or tetrahedra (simplex), or quadrilaterals or hexahedra (tensor)."))
             .among({{"simplex", Text::tr("Triangles or tetrahedra")},
                     {"tensor", Text::tr("Quadrilaterals or hexahedra")}})
             .byDefault("simplex")
             .when(with("divisions"))}};
}

Section refinementSection() {
    return {"mesh.refine",
            Section::Kind::List,
            Text::tr("Refinements"),
            Text::tr("Smaller cells on faces, at a point or in a box."),
            {length("size", Text::tr("Cell size"), Text::tr("The target length of an edge there.")).required(),
             Row("growth", Type::Number, Text::tr("Growth"), Text::tr("The size gained per unit of distance."))
                 .within(positive)
                 .byDefault(0.2),
             Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The faces to refine.")),
             position("at", Text::tr("Point"), Text::tr("The point to refine.")),
             position("min", Text::tr("Lower corner"), Text::tr("The lower corner of the box to refine."))
                 .required(with("max")),
             position("max", Text::tr("Upper corner"), Text::tr("The upper corner of the box to refine."))
                 .required(with("min"))},
            {{{"on", "at", "min"}, true}}};
}

Section layerSection() {
    return {
        "mesh.layers",
        Section::Kind::List,
        Text::tr("Layers"),
        Text::tr("Thin prisms (quadrilaterals in 2D) on walls, which resolve the boundary layer."),
        {Row("on", Type::Faces, Text::tr("Faces"), Text::tr("The walls that the layers stand on.")).required(),
         length("first", Text::tr("First height"),
                Text::tr("The height of the layer at the wall. Without this or y_plus, the last layer is a third "
                         "as high as the wall's cells are wide.")),
         Row("y_plus", Type::Number, Text::tr("Target y+"),
             Text::tr("The first height in wall units, estimated from the friction on a flat plate."))
             .within(positive),
         Row("speed", Type::Number, Text::tr("Speed"),
             Text::tr("The speed past the walls, for y_plus. When absent, the greatest that a boundary gives."))
             .of(Quantity::Velocity)
             .within(positive)
             .when(with("y_plus")),
         length("length", Text::tr("Length"),
                Text::tr("The length of the walls along the flow, for y_plus. When absent, their extent."))
             .when(with("y_plus")),
         Row("count", Type::Integer, Text::tr("Count"), Text::tr("The number of layers."))
             .within({1, 200})
             .byDefault(5),
         Row("growth", Type::Number, Text::tr("Growth"), Text::tr("The height of a layer over that of the one below."))
             .within({1, 3})
             .byDefault(1.2)},
        {{{"first", "y_plus"}, false}}};
}

} // namespace

std::vector<Section> meshSections() {
    return {meshSection(), refinementSection(), layerSection()};
}

} // namespace zonda::rows
