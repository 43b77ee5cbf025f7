#include "core/geometry/cad/wrapped_faces.h"
#include "core/base/joined_sets.h"

#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <Geom_Surface.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>
#include <optional>

namespace zonda {
namespace {

/// An edge in the parameter plane of its face.
struct Trace {
    TopoDS_Edge edge;
    Handle(Geom2d_Curve) curve;
    double first = 0, last = 0;

    double uAt(bool end) const {
        return curve->Value(end == (edge.Orientation() == TopAbs_FORWARD) ? last : first).X();
    }
};

std::vector<Trace> tracesOf(const TopoDS_Shape& shape) {
    const TopoDS_Face face = TopoDS::Face(shape.Oriented(TopAbs_FORWARD));
    std::vector<Trace> traces;
    for (const TopoDS_Shape& edge : partsOf(face, TopAbs_EDGE)) {
        Trace trace{TopoDS::Edge(edge)};
        trace.curve = BRep_Tool::CurveOnSurface(trace.edge, face, trace.first, trace.last);
        if (trace.curve && edge.Orientation() <= TopAbs_REVERSED)
            traces.push_back(trace);
    }
    return traces;
}

/// How often the edges run round the surface. For a sound face it is 0.
long turnsOf(const std::vector<Trace>& traces, double period) {
    double sum = 0;
    for (const Trace& trace : traces)
        sum += trace.uAt(true) - trace.uAt(false);
    return std::lround(sum / period);
}

Handle(Geom_Surface) surfaceOf(const TopoDS_Shape& face) {
    return BRep_Tool::Surface(TopoDS::Face(face));
}

/// Whether two faces meet, and lie on copies of one surface.
bool continues(const TopoDS_Shape& one, const TopoDS_Shape& other) {
    const ShapeNumbering edges(partsOf(one, TopAbs_EDGE));
    return std::ranges::any_of(tracesOf(other), [&](const Trace& trace) {
        const auto agreeAt = [&](double parameter) {
            const gp_Pnt2d uv = trace.curve->Value(parameter);
            return surfaceOf(one)->Value(uv.X(), uv.Y()).IsEqual(surfaceOf(other)->Value(uv.X(), uv.Y()), 1e-6);
        };
        return edges.has(trace.edge) && agreeAt(trace.first) && agreeAt(trace.last);
    });
}

/// The edges that only one of the faces has, in their order, if they make one loop.
std::optional<std::vector<Trace>> outlineOf(const Shapes& faces) {
    std::vector<Trace> left, loop;
    for (const TopoDS_Shape& face : faces)
        for (const Trace& trace : tracesOf(face))
            if (std::erase_if(left, [&](const Trace& other) { return other.edge.IsSame(trace.edge); }) == 0)
                left.push_back(trace);
    while (!left.empty()) {
        const auto next = std::ranges::find_if(left, [&](const Trace& trace) {
            return loop.empty() ||
                   TopExp::FirstVertex(trace.edge, true).IsSame(TopExp::LastVertex(loop.back().edge, true));
        });
        if (next == left.end())
            return std::nullopt;
        loop.push_back(*next);
        left.erase(next);
    }
    return loop;
}

/// On a surface of its own, so that the edges keep their traces on any neighbour that shares the old one.
TopoDS_Shape faceOnModel(std::vector<Trace> loop, const TopoDS_Face& model) {
    TopLoc_Location location;
    const auto surface = Handle(Geom_Surface)::DownCast(BRep_Tool::Surface(model, location)->Copy());
    const BRep_Builder builder;
    TopoDS_Face face;
    TopoDS_Wire wire;
    builder.MakeFace(face, surface, location, BRep_Tool::Tolerance(model));
    builder.MakeWire(wire);
    double u = loop.front().uAt(false);
    for (Trace& trace : loop) {
        const double shift = surface->UPeriod() * std::round((u - trace.uAt(false)) / surface->UPeriod());
        trace.curve = Handle(Geom2d_Curve)::DownCast(trace.curve->Translated(gp_Vec2d(shift, 0)));
        u = trace.uAt(true);
        builder.UpdateEdge(trace.edge, trace.curve, face, BRep_Tool::Tolerance(trace.edge));
        builder.Range(trace.edge, face, trace.first, trace.last);
        builder.Add(wire, trace.edge);
    }
    builder.Add(face, wire);
    return face.Oriented(model.Orientation());
}

} // namespace

void rejoinWrappedFaces(NamedShape& part) {
    Shapes wrapped;
    for (const TopoDS_Shape& face : partsOf(part.shape, TopAbs_FACE))
        if (const auto surface = surfaceOf(face);
            surface && surface->IsUPeriodic() && turnsOf(tracesOf(face), surface->UPeriod()) != 0)
            wrapped.push_back(face);
    if (wrapped.empty())
        return;
    JoinedSets strips(wrapped.size());
    for (Index i = 0; i < std::ssize(wrapped); ++i)
        for (Index j = 0; j < i; ++j)
            if (continues(wrapped[i], wrapped[j]))
                strips.join(i, j);
    BRepTools_ReShape changes;
    for (const std::vector<Index>& strip : strips.sets()) {
        Shapes faces;
        for (const Index face : strip)
            faces.push_back(wrapped[face]);
        const std::optional<std::vector<Trace>> loop = outlineOf(faces);
        if (!loop || loop->empty() || turnsOf(*loop, surfaceOf(faces.front())->UPeriod()) != 0)
            continue;
        changes.Replace(faces.front(), faceOnModel(*loop, TopoDS::Face(faces.front())));
        for (std::size_t i = 1; i < faces.size(); ++i)
            changes.Remove(faces[i]);
    }
    part.shape = changes.Apply(part.shape);
    part.follow([&](const TopoDS_Shape& face) { return partsOf(changes.Apply(face), TopAbs_FACE); });
}

} // namespace zonda
