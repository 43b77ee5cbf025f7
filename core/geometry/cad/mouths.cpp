#include "core/geometry/cad/mouths.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <map>
#include <numbers>

namespace zonda {
namespace {

using std::numbers::pi;

/// Directions within this many radians of a face count as lying in it.
constexpr double grazing = 0.02;

/// An edge with its two faces, seen in the section through its middle.
struct Rim {
    struct Side {
        TopoDS_Shape face;
        Vec3 normal; ///< out of the material
        Vec3 inward; ///< from the edge into the face
    };

    TopoDS_Edge edge;         ///< forward
    std::vector<Vec3> points; ///< from its first vertex to its last
    std::array<std::size_t, 2> ends{};
    Vec3 tangent;
    std::vector<Side> sides;

    /// From the first face, through empty space.
    double angleTo(const Vec3& direction) const {
        const double angle = std::atan2(dot(direction, sides[0].normal), dot(direction, sides[0].inward));
        return angle < 0 ? angle + 2 * pi : angle;
    }
    bool isEmptyToward(const Vec3& direction) const {
        return angleTo(direction) > grazing && angleTo(direction) < angleTo(sides[1].inward) - grazing;
    }
};

struct Plane {
    Vec3 origin, normal;
};

/// Rims in a row round a flat outline, anticlockwise about the plane's normal.
struct Loop {
    struct Step {
        std::size_t rim = 0;
        bool reversed = false;
    };

    std::vector<Step> steps;
    std::vector<Vec3> outline;
    double area = 0;
};

Rim::Side sideOf(const TopoDS_Face& face, const TopoDS_Edge& edge, const Vec3& tangent) {
    const BRepAdaptor_Curve2d trace(edge, face);
    const gp_Pnt2d middle = trace.Value((trace.FirstParameter() + trace.LastParameter()) / 2);
    gp_Pnt point;
    gp_Vec alongU, alongV;
    BRepAdaptor_Surface(face, false).D1(middle.X(), middle.Y(), point, alongU, alongV);
    const auto sign = [](const TopoDS_Shape& shape) { return shape.Orientation() == TopAbs_REVERSED ? -1.0 : 1.0; };
    const Vec3 normal = sign(face) * unitOrZero(vecOf(alongU.Crossed(alongV).XYZ()));
    return {face, normal, sign(edge) * cross(normal, tangent)};
}

std::vector<Rim> rimsOf(const TopoDS_Shape& solids) {
    constexpr int steps = 16;
    ShapeNumbering edges, vertices;
    std::vector<Rim> rims;
    for (const TopoDS_Shape& face : partsOf(solids, TopAbs_FACE)) {
        for (const TopoDS_Shape& shape : partsOf(face, TopAbs_EDGE)) {
            const TopoDS_Edge& edge = TopoDS::Edge(shape);
            if (BRep_Tool::Degenerated(edge))
                continue;
            if (edges(edge) == rims.size()) {
                Rim& rim = rims.emplace_back(Rim{TopoDS::Edge(edge.Oriented(TopAbs_FORWARD))});
                const BRepAdaptor_Curve curve(rim.edge);
                const double first = curve.FirstParameter(), last = curve.LastParameter();
                for (int i = 0; i <= steps; ++i)
                    rim.points.push_back(vecOf(curve.Value(std::lerp(first, last, 1.0 * i / steps)).XYZ()));
                rim.ends = {vertices(TopExp::FirstVertex(rim.edge)), vertices(TopExp::LastVertex(rim.edge))};
                rim.tangent = unitOrZero(vecOf(curve.DN((first + last) / 2, 1).XYZ()));
            }
            Rim& rim = rims[edges.at(edge)];
            rim.sides.push_back(sideOf(TopoDS::Face(face), edge, rim.tangent));
        }
    }
    std::erase_if(rims,
                  [](const Rim& rim) { return rim.sides.size() != 2 || rim.sides[0].face.IsSame(rim.sides[1].face); });
    return rims;
}

/// Twice the area of a closed outline, along its normal.
Vec3 windingOf(const std::vector<Vec3>& outline) {
    Vec3 sum;
    for (std::size_t i = 2; i < outline.size(); ++i)
        sum += cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
    return sum;
}

bool surrounds(const Loop& loop, const Vec3& point, const Vec3& normal) {
    double angle = 0;
    for (std::size_t i = 0; i < loop.outline.size(); ++i) {
        const Vec3 from = loop.outline[i] - point, to = loop.outline[(i + 1) % loop.outline.size()] - point;
        angle += std::atan2(dot(cross(from, to), normal), dot(from, to));
    }
    return std::abs(angle) > pi;
}

class MouthFinder {
public:
    explicit MouthFinder(const TopoDS_Shape& solids)
        : _solids(solids), _rims(rimsOf(solids)), _tolerance(2e-6 * sizeOf(solids)) {}

    std::vector<Mouth> find() {
        for (const Plane& plane : planes())
            findIn(plane);
        findInCurvedFaces();
        return std::move(_mouths);
    }

private:
    bool liesIn(const Rim& rim, const Plane& plane) const {
        return std::ranges::all_of(rim.points, [&](const Vec3& point) {
            return std::abs(dot(point - plane.origin, plane.normal)) < _tolerance;
        });
    }

    /// Those of the flat curved edges, and of straight edges that meet.
    std::vector<Plane> planes() const {
        std::vector<Plane> planes;
        const auto add = [&](const Rim& rim, const Vec3& normal) {
            const Plane plane{rim.points[0], unitOrZero(normal)};
            const auto isSame = [&](const Plane& known) {
                return norm(cross(known.normal, plane.normal)) < 1e-4 && liesIn(rim, known);
            };
            if (liesIn(rim, plane) && std::ranges::none_of(planes, isSame))
                planes.push_back(plane);
        };
        std::map<std::size_t, std::vector<Vec3>> straightAt;
        for (const Rim& rim : _rims) {
            if (const Vec3 winding = windingOf(rim.points);
                norm(winding) > 10 * _tolerance * norm(rim.points[rim.points.size() / 2] - rim.points[0])) {
                add(rim, winding);
                continue;
            }
            for (const std::size_t end : rim.ends) {
                for (const Vec3& other : straightAt[end])
                    if (norm(cross(other, rim.tangent)) > grazing)
                        add(rim, cross(other, rim.tangent));
                straightAt[end].push_back(rim.tangent);
            }
        }
        return planes;
    }

    /// The closed rows of the rims that lie in the plane and have empty space beside them there.
    std::vector<Loop> loopsIn(const Plane& plane) const {
        std::map<std::size_t, std::vector<std::size_t>> rimsAt;
        std::vector<std::size_t> candidates;
        for (std::size_t r = 0; r < _rims.size(); ++r) {
            const Rim& rim = _rims[r];
            const Vec3 across = cross(plane.normal, rim.tangent);
            if (_taken.has(rim.edge) || !liesIn(rim, plane) ||
                !(rim.isEmptyToward(across) || rim.isEmptyToward(-1 * across)))
                continue;
            candidates.push_back(r);
            for (const std::size_t end : rim.ends)
                rimsAt[end].push_back(r);
        }
        std::vector<Loop> loops;
        std::vector<bool> walked(_rims.size());
        for (const std::size_t start : candidates) {
            Loop loop;
            std::size_t vertex = _rims[start].ends[0], r = start;
            while (!walked[r] && rimsAt[vertex].size() == 2) {
                walked[r] = true;
                loop.steps.push_back({r, _rims[r].ends[0] != vertex});
                vertex = _rims[r].ends[loop.steps.back().reversed ? 0 : 1];
                r = rimsAt[vertex].front() == r ? rimsAt[vertex].back() : rimsAt[vertex].front();
            }
            if (!loop.steps.empty() && vertex == _rims[start].ends[0])
                loops.push_back(anticlockwise(loop, plane));
        }
        return loops;
    }

    Loop anticlockwise(Loop loop, const Plane& plane) const {
        for (const auto& [rim, reversed] : loop.steps) {
            const std::vector<Vec3>& points = _rims[rim].points;
            if (reversed)
                loop.outline.insert(loop.outline.end(), points.rbegin(), points.rend() - 1);
            else
                loop.outline.insert(loop.outline.end(), points.begin(), points.end() - 1);
        }
        const double winding = dot(windingOf(loop.outline), plane.normal);
        loop.area = std::abs(winding) / 2;
        if (winding < 0)
            turnRound(loop);
        return loop;
    }

    static void turnRound(Loop& loop) {
        std::ranges::reverse(loop.steps);
        for (Loop::Step& step : loop.steps)
            step.reversed = !step.reversed;
    }

    Vec3 leftOf(const Loop::Step& step, const Plane& plane) const {
        return (step.reversed ? -1 : 1) * cross(plane.normal, _rims[step.rim].tangent);
    }

    bool isEmptyOnLeft(const Loop& loop, const Plane& plane) const {
        return std::ranges::all_of(
            loop.steps, [&](const Loop::Step& step) { return _rims[step.rim].isEmptyToward(leftOf(step, plane)); });
    }

    void findIn(const Plane& plane) {
        std::vector<Loop> loops = loopsIn(plane);
        std::ranges::stable_sort(loops, std::greater(), &Loop::area);
        for (auto outer = loops.begin(); outer != loops.end(); ++outer) {
            if (!isEmptyOnLeft(*outer, plane))
                continue;
            // An island in the mouth, such as a shaft or the land inside a groove, makes a hole in the cap.
            std::vector<Loop> bounds{*outer};
            for (auto inner = outer + 1; inner != loops.end(); ++inner) {
                const auto holdsIt = [&](const Loop& loop) { return surrounds(loop, inner->outline[0], plane.normal); };
                if (holdsIt(*outer) && std::none_of(bounds.begin() + 1, bounds.end(), holdsIt))
                    turnRound(bounds.emplace_back(*inner));
            }
            if (std::ranges::all_of(bounds, [&](const Loop& loop) { return isEmptyOnLeft(loop, plane); }))
                addFlatMouth(bounds, plane);
        }
    }

    void addFlatMouth(const std::vector<Loop>& bounds, const Plane& plane) {
        const BRep_Builder builder;
        Mouth mouth;
        TopoDS_Face cap;
        builder.MakeFace(cap, new Geom_Plane(pointAt(plane.origin), gp_Dir(pointAt(plane.normal).XYZ())),
                         Precision::Confusion());
        for (const Loop& loop : bounds) {
            TopoDS_Wire wire;
            builder.MakeWire(wire);
            for (const Loop::Step& step : loop.steps) {
                const Rim& rim = _rims[step.rim];
                builder.Add(wire, rim.edge.Oriented(step.reversed ? TopAbs_REVERSED : TopAbs_FORWARD));
                // The first face is the one that the cap meets when it is turned back toward the angle 0.
                const double angle = rim.angleTo(leftOf(step, plane));
                const Vec3 toFirst = std::sin(angle) * rim.sides[0].inward - std::cos(angle) * rim.sides[0].normal;
                const bool firstInFront = dot(toFirst, plane.normal) > 0;
                add(mouth, rim, firstInFront);
            }
            wire.Closed(true);
            builder.Add(cap, wire);
        }
        mouth.cap = cap;
        _mouths.push_back(std::move(mouth));
    }

    void add(Mouth& mouth, const Rim& rim, bool firstInFront) {
        _taken(rim.edge);
        mouth.edges.push_back(rim.edge);
        mouth.front.push_back(rim.sides[firstInFront ? 0 : 1].face);
        mouth.back.push_back(rim.sides[firstInFront ? 1 : 0].face);
    }

    /// A hole drilled into a curved face is capped with the missing piece of that face.
    void findInCurvedFaces() {
        ShapeNumbering edges;
        for (const Rim& rim : _rims)
            edges(rim.edge);
        const auto isSharpRim = [&](const TopoDS_Shape& edge) {
            if (!edges.has(edge) || _taken.has(edge))
                return false;
            const Rim& rim = _rims[edges.at(edge)];
            return rim.angleTo(rim.sides[1].inward) > pi + grazing;
        };
        for (const TopoDS_Shape& face : partsOf(_solids, TopAbs_FACE)) {
            const Shapes wires = partsOf(face, TopAbs_WIRE);
            const TopoDS_Shape outer = wires.size() > 1 ? BRepTools::OuterWire(TopoDS::Face(face)) : TopoDS_Shape();
            for (const TopoDS_Shape& wire : wires) {
                if (outer.IsNull() || wire.IsSame(outer) ||
                    !std::ranges::all_of(partsOf(wire, TopAbs_EDGE), isSharpRim))
                    continue;
                Mouth mouth{face.EmptyCopied()};
                BRep_Builder().Add(mouth.cap, wire.Reversed());
                for (const TopoDS_Shape& edge : partsOf(wire, TopAbs_EDGE))
                    add(mouth, _rims[edges.at(edge)], _rims[edges.at(edge)].sides[0].face.IsSame(face));
                _mouths.push_back(std::move(mouth));
            }
        }
    }

    const TopoDS_Shape& _solids;
    std::vector<Rim> _rims;
    double _tolerance;
    ShapeNumbering _taken;
    std::vector<Mouth> _mouths;
};

} // namespace

std::vector<Mouth> findMouths(const TopoDS_Shape& solids) {
    return MouthFinder(solids).find();
}

} // namespace zonda
