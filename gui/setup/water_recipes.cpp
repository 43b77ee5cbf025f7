#include "gui/setup/water_recipes.h"

#include "core/base/text.h"

#include <algorithm>
#include <numbers>

namespace zonda::gui {
namespace {

using Kind = WaterAnswers::Kind;

std::string coordinate(int axis) {
    return {static_cast<char>('x' + axis)};
}

Value::List along(int axis, const Value& size, int dimension) {
    Value::List vector(dimension, Value(0));
    vector[axis] = size;
    return vector;
}

/// Over the lowest point.
std::string fromLowest(const GeometryPreview& volume, int axis, const std::string& parameter) {
    const double lowest = volume.min[axis];
    return std::abs(lowest) < 1e-9 * norm(volume.max - volume.min) ? parameter
                                                                   : numberText(lowest, 9) + " + " + parameter;
}

double measured(Case& source, const char* parameter, const std::string& typed, double most, const Text& tooLarge) {
    const double length = positive(typed, Quantity::Length);
    if (length >= most)
        throw Error(Failure::BadInput, {}, tooLarge.with(most), "");
    source.set(std::string("parameters.") + parameter, Value::typed(typed));
    return length;
}

/// Whether the vertical through a point meets any face.
bool liesOverFloor(const GeometryPreview& volume, const Vec3& point, int upAxis) {
    const int first = (upAxis + 1) % 3, second = (upAxis + 2) % 3;
    const auto side = [&](const Vec3& from, const Vec3& to) {
        return (to[first] - from[first]) * (point[second] - from[second]) -
               (to[second] - from[second]) * (point[first] - from[first]);
    };
    for (const PreviewFace& face : volume.faces) {
        for (std::size_t k = 0; volume.dimension == 3 && k < face.corners.size(); k += 3) {
            const Vec3 &a = face.points[face.corners[k]], &b = face.points[face.corners[k + 1]],
                       &c = face.points[face.corners[k + 2]];
            if (const auto [least, most] = std::minmax({side(a, b), side(b, c), side(c, a)});
                least * most >= 0 && least + most != 0)
                return true;
        }
    }
    return volume.dimension == 2;
}

void writeGauges(Case& source, const GeometryPreview& volume, const WaterAnswers& water) {
    for (const auto& [name, share] : {std::pair{"near", 0.1}, {"middle", 0.5}, {"far", 0.9}}) {
        Vec3 point = (volume.min + volume.max) / 2;
        point[water.alongAxis] = std::lerp(volume.min[water.alongAxis], volume.max[water.alongAxis], share);
        Value::List at;
        for (int axis = 0; axis < volume.dimension; ++axis)
            at.push_back(Value::typed(numberText(point[axis], 6)));
        if (liesOverFloor(volume, point, water.upAxis))
            write(source, std::string("monitor.") + name, {{"type", "gauge"}, {"at", at}});
    }
}

void writeShaking(WaterDraft& draft, const GeometryPreview& volume, const WaterAnswers& water) {
    const std::string frequency = water.frequency.empty() ? numberText(draft.naturalFrequency, 3) : water.frequency;
    draft.duration = 5 / positive(frequency, Quantity::Rate);
    draft.speed = std::sqrt(earthGravity * draft.depth) / 2;
    if (water.stroke.empty())
        throw Error(Failure::BadInput, {}, Text::tr("Give the amplitude of the shaking."), "");
    positive(water.stroke, Quantity::Length);
    write(draft.source, "parameters", {{"stroke", Value::typed(water.stroke)}, {"f", Value::typed(frequency)}});
    draft.source.set("flow.acceleration", along(water.alongAxis, "stroke*(2*pi*f)^2*sin(2*pi*f*t)", volume.dimension));
}

void writeRelease(WaterDraft& draft, const GeometryPreview& volume, const WaterAnswers& water) {
    const int axis = water.alongAxis;
    if (water.column.empty())
        throw Error(Failure::BadInput, {}, Text::tr("Give the length of the column."), "");
    measured(draft.source, "column", water.column, volume.max[axis] - volume.min[axis],
             Text::tr("The column must be shorter than the tank, which is {0:.4g} m long."));
    draft.speed = 2 * std::sqrt(earthGravity * draft.depth);
    draft.duration = 3 * (volume.max[axis] - volume.min[axis]) / draft.speed;
    draft.source.set("free_surface.level", "max(" + draft.source.get("free_surface.level")->display() + ", " +
                                               coordinate(axis) + " - (" + fromLowest(volume, axis, "column") + "))");
}

double heightOf(const GeometryPreview& volume, const FaceSet& faces, int upAxis, bool highest) {
    double height = highest ? -HUGE_VAL : HUGE_VAL;
    for (const int face : faces)
        for (const Vec3& point : volume.faces.at(face).points)
            height = highest ? std::max(height, point[upAxis]) : std::min(height, point[upAxis]);
    return height;
}

/// The part of the faces under a level, as if each were as wide at all heights.
double wettedArea(const GeometryPreview& volume, const FaceSet& faces, int upAxis, double level) {
    double area = 0;
    for (const int face : faces) {
        const double low = heightOf(volume, {face}, upAxis, false), high = heightOf(volume, {face}, upAxis, true);
        area += volume.faces.at(face).fingerprint.area * (level >= high  ? 1
                                                          : level <= low ? 0
                                                                         : (level - low) / (high - low));
    }
    return area;
}

void writeChannelFlow(WaterDraft& draft, const GeometryPreview& volume, const WaterAnswers& water,
                      const std::string& rate) {
    Case& source = draft.source;
    const int up = water.upAxis;
    const double level = volume.min[up] + draft.depth;
    const std::string levelText = fromLowest(volume, up, "depth");
    for (const auto& [name, faces] : {std::pair{"inlet", water.openings.inlets}, {"outlet", water.openings.outlets}}) {
        if (faces.empty())
            continue;
        const Value on = nameFaces(source, name, volume, faces);
        write(source, std::string("boundary.") + name, {{"on", on}, {"type", name}});
        write(source, std::string("monitor.") + name, {{"type", "surface"}, {"on", on}});
        // An inlet above the water, as at the top of a chute, runs full.
        if (faces == water.openings.outlets || wettedArea(volume, faces, up, level) > 0)
            source.set(std::string("boundary.") + name + ".water_level", levelText);
    }
    if (water.openings.inlets.empty() || water.openings.outlets.empty())
        return;
    source.set("boundary.inlet.flow_rate", "Q");
    const double flow = positive(rate, volume.dimension == 2 ? Quantity::PlaneFlowRate : Quantity::FlowRate);
    source.set("parameters.Q", Value::typed(rate));
    const double wet = wettedArea(volume, water.openings.inlets, up, level);
    const double drop = std::max(0.0, heightOf(volume, water.openings.inlets, up, false) - level);
    draft.speed = flow / (wet > 0 ? wet : wettedArea(volume, water.openings.inlets, up, HUGE_VAL));
    draft.speed = std::sqrt(draft.speed * draft.speed + 2 * earthGravity * drop);
    if (const double area = wettedArea(volume, water.openings.outlets, up, level); area > 0)
        draft.froude =
            flow / area / std::sqrt(earthGravity * (level - heightOf(volume, water.openings.outlets, up, false)));
    draft.duration = 2 * volume.volume * draft.depth / (volume.max[up] - volume.min[up]) / flow;
    draft.reynolds = draft.speed * draft.depth / draft.viscosity;
    constexpr double laminarChannel = 600;
    if (draft.reynolds > laminarChannel || water.entrains) {
        draft.turbulence = {.model = Turbulence::KOmegaSst, .wallLaw = true};
        write(source, "flow", {{"turbulence", "k-omega-sst"}, {"wall_law", true}});
        // That of a developed channel: ν_t is about 0.07 times the friction velocity and the depth.
        source.set("boundary.inlet.viscosity_ratio",
                   Value::typed(numberText(std::max(10.0, 0.003 * draft.reynolds), 2)));
    }
    if (water.entrains)
        source.set("bubbles.entrainment", 0.5);
}

void writeWalls(WaterDraft& draft, const GeometryPreview& volume, const WaterAnswers& water) {
    const bool channel = water.kind == Kind::Channel;
    FaceSet walls;
    for (int face = 0; face < std::ssize(volume.faces); ++face)
        if (!water.air.contains(face) &&
            !(channel && (water.openings.inlets.contains(face) || water.openings.outlets.contains(face))))
            walls.insert(face);
    if (!water.air.empty())
        write(draft.source, "boundary.air",
              {{"on", nameFaces(draft.source, "air", volume, water.air)}, {"type", "outlet"}});
    if (walls.empty())
        return;
    const Value on = nameFaces(draft.source, "walls", volume, walls);
    // In a tank a boundary layer grows only for the time that a wave takes to pass.
    const double layer = std::sqrt(draft.viscosity / draft.naturalFrequency);
    write(draft.source, "boundary.walls",
          {{"on", on}, {"type", !channel && layer < draft.cellSize / 2 ? "slip" : "wall"}});
    write(draft.source, "monitor.walls", {{"type", "force"}, {"on", on}});
}

} // namespace

FaceSet facesAtEnd(const GeometryPreview& volume, int axis, bool upper) {
    const double end = upper ? volume.max[axis] : volume.min[axis], slack = 1e-6 * norm(volume.max - volume.min);
    FaceSet faces;
    for (int face = 0; face < std::ssize(volume.faces); ++face)
        if (std::ranges::all_of(volume.faces[face].points,
                                [&](const Vec3& at) { return std::abs(at[axis] - end) < slack; }))
            faces.insert(face);
    return faces;
}

WaterDraft tankOrChannel(const Part& part, const GeometryPreview& volume, const WaterAnswers& water,
                         const FlowAnswers& flow, Fineness fineness) {
    const int up = water.upAxis, dimension = volume.dimension;
    if (water.alongAxis == up || std::max(up, water.alongAxis) >= dimension)
        throw Error(Failure::BadInput, {}, Text::tr("The water must move along a level axis. Choose another."), "");
    if (water.depth.empty())
        throw Error(Failure::BadInput, {}, Text::tr("Give the depth of the water."), "");
    WaterDraft draft{{titledAfter(part)}};
    Case& source = draft.source;
    writeFile(source, "geometry", part);
    const Vec3 extent = volume.max - volume.min;
    draft.depth = measured(source, "depth", water.depth, extent[up],
                           Text::tr("The water must be less deep than the space is high, {0:.4g} m."));
    const double wavenumber = std::numbers::pi / extent[water.alongAxis];
    draft.naturalFrequency =
        std::sqrt(earthGravity * wavenumber * std::tanh(wavenumber * draft.depth)) / (2 * std::numbers::pi);

    // So many cubes, or squares, of the cells' size fill the space.
    constexpr std::array<std::array<double, 3>, 2> counts{{{4e3, 12e3, 40e3}, {12e3, 50e3, 200e3}}};
    draft.cellSize =
        std::pow(volume.volume / counts.at(dimension - 2).at(static_cast<std::size_t>(fineness)), 1.0 / dimension);
    if (volume.readyCells == 0)
        source.set("mesh.size", Value::typed(numberText(draft.cellSize, 2)));
    source.set("flow.gravity", along(up, -earthGravity, dimension));
    source.set("free_surface.level", coordinate(up) + " - (" + fromLowest(volume, up, "depth") + ')');
    if (water.kind == Kind::Shaken)
        writeShaking(draft, volume, water);
    if (water.kind == Kind::Released)
        writeRelease(draft, volume, water);
    try {
        draft.viscosity = writeFluid(source, flow);
        if (water.kind == Kind::Channel)
            writeChannelFlow(draft, volume, water, flow.speed);
        if (!water.duration.empty())
            draft.duration = positive(water.duration, Quantity::Time);
    } catch (const Error& error) {
        draft.fault = error.problems().front();
    }
    // Water's, wherever the ripples that it makes are not lost in the cells.
    if (constexpr double capillaryLength = 2.7e-3; flow.material.ends_with("water") && draft.cellSize < capillaryLength)
        source.set("free_surface.surface_tension", 0.073);
    writeWalls(draft, volume, water);
    writeGauges(source, volume, water);
    if (draft.duration > 0) {
        source.set("time.end", Value::typed(water.duration.empty() ? numberText(draft.duration, 2) : water.duration));
        source.set("output.every", Value::typed(numberText(draft.duration / 50, 1)));
        const double ripples =
            source.has("free_surface.surface_tension") ? 7 * std::sqrt(7.3e-5 / std::pow(draft.cellSize, 3)) : 0;
        draft.steps = draft.duration * std::max({3 * draft.speed / draft.cellSize,
                                                 3 * std::sqrt(earthGravity / draft.cellSize), ripples});
    }
    return draft;
}

} // namespace zonda::gui
