#include "gui/setup/flow_recipes.h"

#include "core/base/expression.h"
#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/face_measures.h"

#include <algorithm>

namespace zonda::gui {
namespace {

/// Along a wall as long as the root of its area, by the automatic sizes.
constexpr double cellsAlongBody = 40;

constexpr std::array<const char*, 3> axisNames{"x", "y", "z"};

double byFineness(Fineness fineness, const std::array<double, 3>& values) {
    return values.at(static_cast<std::size_t>(fineness));
}

/// Writes lengths in the unit that the part was drawn in.
class Ruler {
public:
    explicit Ruler(const GeometryPreview& part)
        : _name(findUnit(part.unit, Quantity::Length) ? part.unit : "m"),
          _unit(findUnit(_name, Quantity::Length).value_or(Unit())) {}

    Value size(double metres) const { return numberText(_unit.fromSi(metres), 2) + ' ' + _name; }
    Value area(double squareMetres) const {
        return numberText(_unit.fromSi(_unit.fromSi(squareMetres)), 4) + ' ' + _name + "^2";
    }
    Value point(const Vec3& place) const {
        Value::List list;
        for (const double metres : place)
            list.emplace_back(numberText(_unit.fromSi(metres), 10) + ' ' + _name);
        return list;
    }

private:
    std::string _name;
    Unit _unit;
};

/// Outward to a round number, on a scale that suits a length.
void widenToRound(Vec3& min, Vec3& max, double length) {
    const double step = std::pow(10.0, std::floor(std::log10(length)) - 1);
    for (int axis = 0; axis < 3; ++axis) {
        min[axis] = step * std::floor(min[axis] / step + 1e-3);
        max[axis] = step * std::ceil(max[axis] / step - 1e-3);
    }
}

bool isFlowRate(const std::string& text) {
    try {
        Expression::withUnit(text, Quantity::Velocity, {});
        return false;
    } catch (const Error&) {
        for (std::size_t start = 0; start < text.size(); ++start)
            if (findUnit(text.substr(start), Quantity::FlowRate))
                return true;
        return false;
    }
}

/// The fluid, and the parameter U, or Q for a flow rate.
void writeFlow(Draft& draft, const FlowAnswers& flow, bool byFlowRate) {
    try {
        draft.viscosity = writeFluid(draft.source, flow);
        draft.speed = byFlowRate ? positive(flow.speed, Quantity::FlowRate) / draft.area
                                 : positive(flow.speed, Quantity::Velocity);
        draft.source.set(byFlowRate ? "parameters.Q" : "parameters.U", Value::typed(flow.speed));
        draft.reynolds = draft.speed * draft.length / draft.viscosity;
    } catch (const Error& error) {
        draft.fault = error.problems().front();
    }
    draft.source.set("flow", Value());
}

double meshScale(Fineness fineness) {
    return byFineness(fineness, {1.5, 1, 0.7});
}

/// `cellSize` is that which the mesher will give the walls at a scale of 1.
void writeModel(Draft& draft, FlowSketch::Kind kind, double length, double cellSize, Fineness fineness) {
    draft.blunt = kind == FlowSketch::Kind::BluntBody;
    if (draft.fault)
        return;
    draft.turbulence =
        chooseTurbulence({kind, draft.speed, draft.viscosity, draft.length, length, meshScale(fineness) * cellSize,
                          static_cast<int>(byFineness(fineness, {4, 6, 8}))});
    if (const Turbulence model = draft.turbulence.model; model != Turbulence::Laminar)
        write(draft.source, "flow",
              {{"turbulence", model == Turbulence::KOmegaSst ? "k-omega-sst" : "spalart-allmaras"},
               {"wall_law", draft.turbulence.wallLaw}});
}

/// The sizes themselves come from the geometry.
void writeMesh(Draft& draft, Fineness fineness, const Value& walls, const Ruler& ruler) {
    const TurbulenceChoice& choice = draft.turbulence;
    draft.source.set("mesh.scale", meshScale(fineness));
    const std::string layers = draft.source.append("mesh.layers");
    if (choice.model == Turbulence::Laminar)
        return write(draft.source, layers,
                     {{"on", walls}, {"count", static_cast<int>(byFineness(fineness, {3, 5, 7}))}});
    write(draft.source, layers,
          {{"on", walls},
           {"y_plus", Value::typed(numberText(choice.yPlus / meshScale(fineness), 2))},
           {"length", ruler.size(choice.plateLength)},
           {"count", choice.layers},
           {"growth", choice.growth}});
}

double surfaceArea(const GeometryPreview& geometry) {
    double area = 0;
    for (const PreviewFace& face : geometry.faces)
        area += face.fingerprint.area;
    return area;
}

double areaOf(const GeometryPreview& geometry, const FaceSet& faces) {
    double area = 0;
    for (const int face : faces)
        area += geometry.faces.at(face).fingerprint.area;
    return area;
}

double groundLevel(const GeometryPreview& body, const TunnelAnswers& tunnel) {
    const double lowest = body.min[tunnel.upAxis], height = body.max[tunnel.upAxis] - lowest;
    if (tunnel.ground == TunnelAnswers::Ground::Passing)
        return lowest - positive(tunnel.gap, Quantity::Length);
    for (const PreviewFace& face : body.faces)
        if (const double level = face.fingerprint.center[tunnel.upAxis]; level < lowest + 1e-6 * height)
            return level;
    return lowest + 0.01 * height; // a round underside would meet the ground in a wedge too sharp to mesh
}

Value direction(int axis, bool backwards) {
    Value::List vector(3, Value(0));
    vector[axis] = backwards ? -1 : 1;
    return vector;
}

std::string tunnelSide(int axis, bool upper) {
    return std::string("tunnel.") + axisNames.at(axis) + (upper ? "max" : "min");
}

void writeTunnelBoundaries(Case& source, const TunnelAnswers& tunnel) {
    const auto on = [](int axis, bool upper) { return Value::listOf({tunnelSide(axis, upper)}); };
    Value::List stream(3, Value(0));
    stream[tunnel.axis] = tunnel.backwards ? "-U" : "U";
    write(source, "boundary.inlet",
          {{"on", on(tunnel.axis, tunnel.backwards)}, {"type", "inlet"}, {"velocity", stream}});
    write(source, "boundary.outlet", {{"on", on(tunnel.axis, !tunnel.backwards)}, {"type", "outlet"}});
    std::vector<std::string> sides;
    for (const int axis : {(tunnel.axis + 1) % 3, (tunnel.axis + 2) % 3}) {
        if (tunnel.ground != TunnelAnswers::Ground::None && axis == tunnel.upAxis)
            write(source, "boundary.ground", {{"on", on(axis, false)}, {"type", "wall"}});
        else if (axis == tunnel.mirrorAxis)
            write(source, "boundary.symmetry", {{"on", on(axis, false)}, {"type", "slip"}});
        else
            sides.push_back(tunnelSide(axis, false));
        sides.push_back(tunnelSide(axis, true));
    }
    if (tunnel.ground == TunnelAnswers::Ground::Passing)
        source.set("boundary.ground.velocity", stream);
    write(source, "boundary.sides", {{"on", Value::listOf(sides)}, {"type", "slip"}});
    write(source, "boundary.body", {{"on", Value::listOf({"body"})}, {"type", "wall"}});
    source.set("initial.velocity", stream);
}

FaceSet facesCalled(const GeometryPreview& geometry, const std::vector<std::string>& words) {
    FaceSet faces;
    for (int face = 0; face < std::ssize(geometry.patches); ++face)
        for (const std::string& name : geometry.patches[face].names)
            for (const std::string& word : words)
                if ((lowerCase(name) + '$').find(word) != std::string::npos)
                    faces.insert(face);
    return faces;
}

} // namespace

Draft externalFlow(const Part& part, const GeometryPreview& body, const TunnelAnswers& tunnel, const FlowAnswers& flow,
                   Fineness fineness) {
    const Vec3 extent = body.max - body.min;
    Draft draft{titledAfter(part), frontalArea(body, tunnel.axis),
                std::min(extent[(tunnel.axis + 1) % 3], extent[(tunnel.axis + 2) % 3])};
    Case& source = draft.source;
    const Ruler ruler(body);
    const double width = std::sqrt(draft.area), reach = std::max(width, std::ranges::max(extent) / 2);
    const Vec3 middle = (body.min + body.max) / 2;
    const auto boxRound = [&](double margin, double behind) {
        Vec3 min = body.min - margin * Vec3(1, 1, 1), max = body.max + margin * Vec3(1, 1, 1);
        if (tunnel.backwards)
            min[tunnel.axis] = body.min[tunnel.axis] - behind;
        else
            max[tunnel.axis] = body.max[tunnel.axis] + behind;
        widenToRound(min, max, width);
        return std::pair(min, max);
    };

    // The body then blocks less than 1% of the tunnel, or 2% beside a ground.
    auto [min, max] = boxRound(5 * reach, 10 * reach);
    if (tunnel.ground != TunnelAnswers::Ground::None)
        min[tunnel.upAxis] = groundLevel(body, tunnel);
    if (const std::optional<int> axis = tunnel.mirrorAxis)
        min[*axis] = std::abs(middle[*axis]) < 1e-3 * extent[*axis] ? 0 : middle[*axis];
    write(source, source.append("shape"),
          {{"name", "tunnel"}, {"type", "box"}, {"min", ruler.point(min)}, {"max", ruler.point(max)}});
    const std::string shape = source.append("shape");
    write(source, shape, {{"name", "body"}, {"type", "file"}, {"operation", "cut"}});
    writeFile(source, shape, part);

    const Value onBody = Value::listOf({"body"});
    constexpr double cellsAlongWake = 13; // a third as many as on the body
    const auto [wakeMin, wakeMax] = boxRound(0.25 * width, 3 * reach);
    constexpr double wettedOfBlunt = 20; // over its frontal area: a car has 14, and an airliner 25
    const bool streamlined = surfaceArea(body) > wettedOfBlunt * draft.area && extent[tunnel.axis] > draft.length;
    writeFlow(draft, flow, false);
    writeModel(draft, streamlined ? FlowSketch::Kind::StreamlinedBody : FlowSketch::Kind::BluntBody,
               extent[tunnel.axis], std::sqrt(surfaceArea(body)) / cellsAlongBody, fineness);
    writeMesh(draft, fineness, onBody, ruler);
    write(source, source.append("mesh.refine"),
          {{"min", ruler.point(wakeMin)},
           {"max", ruler.point(wakeMax)},
           {"size", ruler.size(std::sqrt(surfaceArea(body)) / cellsAlongWake)}});

    writeTunnelBoundaries(source, tunnel);
    if (draft.turbulence.model == Turbulence::KOmegaSst)
        source.set("boundary.inlet.intensity", 0.01); // a wind tunnel, where the default suits a pipe
    if (draft.turbulence.model != Turbulence::Laminar && !draft.turbulence.wallLaw && source.has("boundary.ground"))
        source.set("boundary.ground.wall_law", true); // it has no layers
    write(source, "monitor.drag",
          {{"type", "force"},
           {"on", onBody},
           {"speed", "U"},
           {"area", ruler.area(draft.area / (tunnel.mirrorAxis ? 2 : 1))},
           {"wind", direction(tunnel.axis, tunnel.backwards)}});
    if (tunnel.upAxis != tunnel.axis)
        source.set("monitor.drag.up", direction(tunnel.upAxis, false));
    return draft;
}

Draft internalFlow(const Part& part, const GeometryPreview& volume, const Openings& openings, const FlowAnswers& flow,
                   Fineness fineness) {
    const FaceGraph graph(volume);
    Draft draft{titledAfter(part), areaOf(volume, openings.inlets)};
    // In 2D an opening is a slot, with a perimeter of 2 for each unit of depth.
    const double perimeter = volume.dimension == 2 ? 2.0 * static_cast<double>(graph.pieces(openings.inlets).size())
                                                   : graph.perimeter(openings.inlets);
    draft.length = perimeter > 0 ? 4 * draft.area / perimeter : 4 * volume.volume / surfaceArea(volume);
    Case& source = draft.source;
    const bool byFlowRate = isFlowRate(flow.speed);
    writeFile(source, "geometry", part);
    writeFlow(draft, flow, byFlowRate);
    writeModel(draft, FlowSketch::Kind::Passage, 0,
               std::min(draft.length / 6, std::sqrt(surfaceArea(volume)) / cellsAlongBody), fineness);

    FaceSet walls;
    for (int face = 0; face < std::ssize(volume.faces); ++face)
        if (!openings.inlets.contains(face) && !openings.outlets.contains(face))
            walls.insert(face);
    std::map<std::string, std::vector<std::string>> namesOfType;
    for (const std::string type : {"inlet", "outlet"}) {
        int number = 0;
        for (const FaceSet& faces : graph.pieces(type == "inlet" ? openings.inlets : openings.outlets)) {
            const std::string name = ++number == 1 ? type : type + std::to_string(number);
            const Value on = nameFaces(source, name, volume, faces);
            write(source, "boundary." + name, {{"on", on}, {"type", type}});
            write(source, "monitor." + name, {{"type", "surface"}, {"on", on}});
            std::ranges::copy(on.texts(), std::back_inserter(namesOfType[type]));
            const double area = areaOf(volume, faces);
            const std::string share = faces == openings.inlets ? "Q" : "Q*" + numberText(area / draft.area, 6);
            if (type == "inlet")
                source.set("boundary." + name + ".flow_rate", byFlowRate ? share : "U*" + numberText(area, 6));
        }
    }
    if (namesOfType.size() == 2)
        write(source, "monitor.loss",
              {{"type", "loss"},
               {"upstream", Value::listOf(namesOfType["inlet"])},
               {"downstream", Value::listOf(namesOfType["outlet"])}});
    if (volume.readyCells == 0 && !walls.empty())
        writeMesh(draft, fineness, nameFaces(source, "walls", volume, walls), Ruler(volume));
    return draft;
}

Openings evidentOpenings(const GeometryPreview& volume) {
    Openings openings{facesCalled(volume, {"inlet", "inflow"}), facesCalled(volume, {"outlet", "outflow"})};
    if (openings.inlets.empty() && openings.outlets.empty())
        return {facesCalled(volume, {"geometry.opening1$"}), facesCalled(volume, {"geometry.opening2$"})};
    std::erase_if(openings.outlets, [&](int face) { return openings.inlets.contains(face); });
    return openings;
}

bool isLopsided(const GeometryPreview& body, int axis) {
    double moment = 0;
    for (const PreviewFace& face : body.faces)
        moment += face.fingerprint.area * (face.fingerprint.center[axis] - (body.min[axis] + body.max[axis]) / 2);
    return std::abs(moment) > 0.001 * surfaceArea(body) * (body.max[axis] - body.min[axis]);
}

} // namespace zonda::gui
