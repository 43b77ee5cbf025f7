#include "core/geometry/cad/topology.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

namespace zonda {

void NamedShape::follow(const std::function<Shapes(const TopoDS_Shape&)>& imagesOf) {
    decltype(parts) followed;
    for (const auto& [name, part] : parts)
        for (const TopoDS_Shape& image : imagesOf(part))
            followed.emplace_back(name, image);
    parts = std::move(followed);
}

NamedShape NamedShape::transformed(const gp_Trsf& map) const {
    // The copy lists its parts in the same order.
    NamedShape copy{BRepBuilderAPI_Transform(shape, map, true).Shape(), parts};
    if (parts.empty())
        return copy;
    const TopAbs_ShapeEnum type = parts.front().second.ShapeType();
    const ShapeNumbering before(partsOf(shape, type)), after(partsOf(copy.shape, type));
    copy.follow(
        [&](const TopoDS_Shape& part) { return before.has(part) ? Shapes{after.shape(before.at(part))} : Shapes(); });
    return copy;
}

ShapeNumbering::ShapeNumbering(const Shapes& shapes) {
    for (const TopoDS_Shape& shape : shapes)
        _map.Add(shape);
}

Shapes partsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
    Shapes parts;
    for (TopExp_Explorer part(shape, type); part.More(); part.Next())
        parts.push_back(part.Current());
    return parts;
}

TopoDS_Shape compoundOf(const Shapes& shapes) {
    TopoDS_Compound compound;
    const BRep_Builder builder;
    builder.MakeCompound(compound);
    for (const TopoDS_Shape& shape : shapes)
        builder.Add(compound, shape);
    return compound;
}

Shapes freeEdgesOf(const TopoDS_Shape& shape) {
    ShapeNumbering edges;
    std::vector<int> uses;
    for (const TopoDS_Shape& face : partsOf(shape, TopAbs_FACE)) {
        for (const TopoDS_Shape& edge : partsOf(face, TopAbs_EDGE)) {
            if (BRep_Tool::Degenerated(TopoDS::Edge(edge)) || edge.Orientation() > TopAbs_REVERSED)
                continue;
            const std::size_t number = edges(edge);
            uses.resize(edges.size());
            ++uses[number];
        }
    }
    Shapes free;
    for (std::size_t edge = 0; edge < uses.size(); ++edge)
        if (uses[edge] % 2 == 1)
            free.push_back(edges.shape(edge));
    return free;
}

double sizeOf(const TopoDS_Shape& shape) {
    Bnd_Box bounds;
    BRepBndLib::Add(shape, bounds, false);
    return std::sqrt(bounds.SquareExtent());
}

Measure measureOf(const TopoDS_Shape& shape, int dimension) {
    GProp_GProps properties;
    if (dimension == 1)
        BRepGProp::LinearProperties(shape, properties);
    else if (dimension == 2)
        BRepGProp::SurfaceProperties(shape, properties);
    else
        BRepGProp::VolumeProperties(shape, properties);
    return {vecOf(properties.CentreOfMass().XYZ()), dimension == 3 ? properties.Mass() : std::abs(properties.Mass())};
}

double workingScale(double size) {
    return std::exp2(9 - std::ceil(std::log2(size)));
}

Marks marksOf(const TopoDS_Shape& shape, const gp_Trsf& toMetres) {
    Marks marks;
    for (const TopoDS_Shape& edge : partsOf(shape, TopAbs_EDGE)) {
        if (BRep_Tool::Degenerated(TopoDS::Edge(edge)))
            continue;
        const BRepAdaptor_Curve curve(TopoDS::Edge(edge));
        const int steps = curve.GetType() == GeomAbs_Line ? 1 : 24;
        const auto at = [&](int step) {
            const double parameter = std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * step / steps);
            return vecOf(curve.Value(parameter).Transformed(toMetres).XYZ());
        };
        for (int step = 0; step < steps; ++step)
            marks.push_back({at(step), at(step + 1)});
    }
    return marks;
}

gp_Trsf scalingBy(double factor) {
    gp_Trsf scaling;
    scaling.SetScale(gp::Origin(), factor);
    return scaling;
}

} // namespace zonda
