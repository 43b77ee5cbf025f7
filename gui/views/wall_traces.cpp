#include "gui/views/wall_traces.h"

#include "core/fem/sampling.h"
#include "core/fem/stencil.h"
#include "core/mesh/point_search.h"
#include "core/physics/common/wall_law.h"
#include "core/run/field_set.h"
#include "gui/document/strings.h"
#include "gui/views/derived_fields.h"

namespace zonda::gui {
namespace {

/// A point of the mesh, given twice, or an edge that the plane cuts.
using Knot = std::pair<Index, Index>;

struct Link {
    Knot to;
    Index patch = 0;
};

/// Each facet gives a link, directed by the order of its corners.
std::map<Knot, Link> linksOf(const Mesh& mesh, const std::set<int>& walls, const AxisPlane& plane) {
    std::map<Knot, Link> links;
    for (const Facet& facet : mesh.facets) {
        if (!walls.contains(facet.patch))
            continue;
        const std::span<const Index> corners = facet.corners();
        std::array<Knot, 2> ends{Knot{corners[0], corners[0]}, Knot{corners[1], corners[1]}};
        int crossings = mesh.dimension == 2 ? 2 : 0;
        for (std::size_t k = 0; k < corners.size() && mesh.dimension == 3; ++k) {
            const Index a = corners[k], b = corners[(k + 1) % corners.size()];
            if (const bool above = mesh.points[a][plane.axis] > plane.position;
                above != (mesh.points[b][plane.axis] > plane.position)) {
                ends[above ? 0 : 1] = std::minmax(a, b);
                ++crossings;
            }
        }
        if (crossings == 2)
            links[ends[0]] = {ends[1], facet.patch};
    }
    return links;
}

/// From the start of an open line, or from the rearmost point of a closed one.
Knot nextStart(const std::map<Knot, Link>& links, const Mesh& mesh) {
    std::set<Knot> reached;
    for (const auto& [from, link] : links)
        reached.insert(link.to);
    return std::ranges::max_element(links, {},
                                    [&](const auto& entry) {
                                        return std::pair(!reached.contains(entry.first),
                                                         mesh.points[entry.first.first][0]);
                                    })
        ->first;
}

double shearAlong(const WallTrace& trace, std::size_t i) {
    const std::vector<WallSample>& samples = trace.samples;
    return dot(samples[i].shear,
               unitOrZero(samples[std::min(i + 1, samples.size() - 1)].place - samples[i > 0 ? i - 1 : 0].place));
}

/// The stretches of a trace on which a coordinate only rises or only falls, each ascending.
std::vector<std::vector<std::pair<double, std::size_t>>> runsOf(const WallTrace& trace, int axis) {
    std::vector<std::vector<std::pair<double, std::size_t>>> runs(1);
    double arc = 0;
    for (std::size_t i = 0; i < trace.samples.size(); ++i) {
        arc += i > 0 ? norm(trace.samples[i].place - trace.samples[i - 1].place) : 0;
        const double x = axis < 3 ? trace.samples[i].place[axis] : arc;
        if (const auto& run = runs.back();
            run.size() > 1 && (x - run.back().first) * (run.back().first - run.front().first) < 0)
            runs.push_back({run.back()});
        runs.back().emplace_back(x, i);
    }
    for (auto& run : runs) {
        if (run.back().first < run.front().first)
            std::reverse(run.begin(), run.end());
        // A blunt base would show as a jump to the other side's value.
        while (run.size() > 1 &&
               run.back().first - run[run.size() - 2].first <
                   0.3 * norm(trace.samples[run.back().second].place - trace.samples[run[run.size() - 2].second].place))
            run.pop_back();
    }
    return runs;
}

} // namespace

bool hasBoundaryLayer(const Snapshot& snapshot) {
    return fieldNamed(snapshot, "delta_star") != nullptr;
}

const std::set<int>& wallsOfInterest(const FlowFacts& flow) {
    return flow.bodies.empty() ? flow.walls : flow.bodies;
}

std::vector<WallTrace> wallTraces(const Snapshot& snapshot, const DisplayOptions& options) {
    const Mesh& mesh = *snapshot.mesh;
    const FlowFacts& flow = options.flow;
    const auto [chosen, share] = options.plane();
    const int axis = std::max(chosen, 0);
    const AxisPlane plane{axis, std::lerp(flow.box.from[axis], flow.box.to[axis], std::clamp(share, 1e-6, 1 - 1e-6))};
    const std::vector<Vec3> shear = wallShearOf(snapshot, flow.walls);
    const auto sampleAt = [&](const Knot& knot) {
        const Index a = knot.first, b = knot.second;
        const double t =
            a == b ? 0 : (plane.position - mesh.points[a][axis]) / (mesh.points[b][axis] - mesh.points[a][axis]);
        WallSample sample{(1 - t) * mesh.points[a] + t * mesh.points[b], (1 - t) * shear[a] + t * shear[b]};
        for (std::size_t k = 0;
             const char* name : {"delta_star", "theta", "shape_factor", "skin_friction", "pressure", "stanton"}) {
            const Field* field = fieldNamed(snapshot, name);
            sample.values.at(k++) = field ? std::lerp(field->values[a], field->values[b], t) : std::nan("");
        }
        return sample;
    };
    std::vector<WallTrace> traces;
    constexpr std::size_t mostTraces = 50;
    for (std::map<Knot, Link> links = linksOf(mesh, wallsOfInterest(flow), plane);
         !links.empty() && traces.size() < mostTraces;) {
        auto link = links.find(nextStart(links, mesh));
        const std::vector<std::string>& names = mesh.patches[link->second.patch].names;
        traces.push_back({names.empty() ? "" : names.front(), {sampleAt(link->first)}});
        while (link != links.end()) {
            const Knot next = link->second.to;
            links.erase(link);
            traces.back().samples.push_back(sampleAt(next));
            link = links.find(next);
        }
    }
    return traces;
}

/// The shear converges on separation, and diverges from reattachment and from a stagnation point, which its high
/// pressure tells apart. A trace's ends, such as a trailing edge, do not count.
std::vector<Marker> separationMarks(const std::vector<WallTrace>& traces) {
    constexpr std::size_t mostMarks = 8;
    std::vector<Marker> marks;
    for (const WallTrace& trace : traces) {
        const std::vector<WallSample>& samples = trace.samples;
        const auto pressureOf = [](const WallSample& sample) { return sample.values[WallCharts::Pressure]; };
        const auto [low, high] = std::ranges::minmax(samples, {}, pressureOf);
        for (std::size_t i = 1; i + 2 < samples.size() && marks.size() < mostMarks; ++i) {
            const double here = shearAlong(trace, i), next = shearAlong(trace, i + 1);
            const bool known = samples[i].values[0] > 0, nextKnown = samples[i + 1].values[0] > 0;
            const bool stagnant = pressureOf(samples[i]) > std::lerp(pressureOf(low), pressureOf(high), 0.9);
            const bool corner = dot(unitOrZero(samples[i].place - samples[i - 1].place),
                                    unitOrZero(samples[i + 2].place - samples[i + 1].place)) < 0.5;
            if ((here == 0 || next == 0) && known != nextKnown) // where a march ended
                marks.push_back({samples[known ? i : i + 1].place, WallCharts::tr("Separation")});
            else if (here * next < 0 && !corner && (here > 0 || !stagnant))
                marks.push_back({samples[i].place + here / (here - next) * (samples[i + 1].place - samples[i].place),
                                 here > 0 ? WallCharts::tr("Separation") : WallCharts::tr("Reattachment")});
        }
    }
    return marks;
}

QStringList WallCharts::quantities(bool ofGas) {
    const QStringList all{tr("Displacement thickness"), tr("Momentum thickness"), tr("Shape factor"),
                          tr("Skin friction"),          tr("Pressure"),           tr("Stanton number")};
    return all.first(ofGas ? all.size() : qsizetype{Stanton});
}

int WallCharts::longestAxis(const std::vector<WallTrace>& traces) {
    Bounds bounds;
    for (const WallTrace& trace : traces)
        for (const WallSample& sample : trace.samples)
            bounds.add(sample.place);
    const Vec3 extent = bounds.max - bounds.min;
    // The stream mostly runs along x.
    return 2 * extent[0] >= std::max(extent[1], extent[2]) ? 0 : extent[1] >= extent[2] ? 1 : 2;
}

Chart WallCharts::along(const std::vector<WallTrace>& traces, Quantity quantity, int axis) {
    constexpr std::size_t mostCurves = 6;
    constexpr std::array symbols{"δ* [m]", "θ [m]", "H", "cf", "p [Pa]", "St"};
    Chart chart{symbols.at(quantity), axis < 3 ? QChar('x' + axis) + QStringLiteral(" [m]") : tr("Arc length [m]")};
    for (const WallTrace& trace : traces) {
        auto runs = runsOf(trace, axis);
        std::erase_if(runs, [](const auto& run) { return run.size() < 4 || run.front().first == run.back().first; });
        const auto level = [&](std::size_t r) {
            return trace.samples[runs[r][runs[r].size() / 2].second].place[axis == 1 ? 0 : 1];
        };
        for (std::size_t r = 0; r < runs.size() && chart.curves.size() < mostCurves; ++r) {
            const QString wall = qt(trace.wall);
            Curve curve{runs.size() == 1 ? wall
                        : runs.size() == 2 && axis == 0
                            ? (level(r) > level(1 - r) ? tr("%1, upper") : tr("%1, lower")).arg(wall)
                            : wall + ' ' + QString::number(r + 1)};
            const bool forward = runs[r].back().second > runs[r].front().second;
            for (const auto& [x, i] : runs[r]) {
                const WallSample& sample = trace.samples[i];
                const double sign = quantity == Friction && (shearAlong(trace, i) < 0) == forward ? -1 : 1;
                curve.points.emplace_back(
                    x, quantity == Pressure || sample.values[0] > 0 ? sign * sample.values.at(quantity) : std::nan(""));
            }
            chart.curves.push_back(std::move(curve));
        }
    }
    return chart;
}

Chart WallCharts::profile(const Snapshot& snapshot, const FlowFacts& flow, const Vec3& place, bool inWallUnits) {
    const Mesh& mesh = *snapshot.mesh;
    Chart chart{inWallUnits ? "u+" : tr("Velocity [m/s]"), inWallUnits ? "log₁₀ y+" : tr("Height above the wall [m]")};
    std::vector<Index> facets = allFacets(mesh);
    std::erase_if(facets, [&](Index f) { return !flow.walls.contains(mesh.facets[f].patch); });
    const auto nearest = nearestFacetPoint(mesh, facets, place);
    if (!nearest || !hasBoundaryLayer(snapshot))
        return chart;
    const Facet& facet = mesh.facets[nearest->facet];
    const Index foot = std::ranges::min(facet.corners(), {},
                                        [&](Index corner) { return norm(mesh.points[corner] - nearest->position); });
    const double thickness = fieldNamed(snapshot, "delta_star")->values[foot];
    const Vec3 up = -1 * pointAt(mesh, facet.type, facet.corners(), referenceCentre(facet.type)).normal;
    const double reach = thickness * (fieldNamed(snapshot, "shape_factor")->values[foot] < 1.9 ? 12 : 5);
    const std::vector<Stencil> stencils =
        thickness > 0 ? stencilsAlong(mesh, nearest->position + 1e-6 * reach * up, nearest->position + reach * up)
                      : std::vector<Stencil>();
    if (stencils.empty())
        return chart;
    const auto velocityAt = [field = fieldNamed(snapshot, "velocity"), up](const Stencil& stencil) {
        Vec3 sum;
        for (std::size_t k = 0; k < stencil.points.size(); ++k)
            sum += stencil.weights[k] * vectorAt(*field, stencil.points[k]);
        return sum - dot(sum, up) * up;
    };
    const Vec3 along = unitOrZero(velocityAt(stencils.back()));
    const double friction = std::sqrt(norm(wallShearOf(snapshot, flow.walls)[foot]) / flow.density);
    Curve measured{tr("at x = %1 m").arg(nearest->position[0], 0, 'g', 3)}, law{tr("Logarithmic law")};
    for (const Stencil& stencil : stencils) {
        const double height = dot(stencil.position - nearest->position, up), speed = dot(velocityAt(stencil), along),
                     yPlus = height * friction / flow.viscosity;
        if (!inWallUnits) {
            measured.points.emplace_back(height, speed);
        } else if (yPlus >= 1) {
            measured.points.emplace_back(std::log10(yPlus), speed / friction);
            law.points.emplace_back(std::log10(yPlus), yPlus > 11 ? std::log(yPlus) / karman + 5.2 : yPlus);
        }
    }
    chart.curves = inWallUnits ? std::vector{measured, law} : std::vector{measured};
    return chart;
}

} // namespace zonda::gui
