#include "core/run/flow_survey.h"

#include "core/fem/sampling.h"
#include "core/linear/communicator.h"
#include "core/mesh/patch_conditions.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <set>

namespace zonda {
namespace {

int mainAxis(const Vec3& vector) {
    return static_cast<int>(std::ranges::max_element(vector, {}, [](double x) { return std::abs(x); }) -
                            vector.begin());
}

} // namespace

FlowSurvey::FlowSurvey(const Evidence& evidence, const Field& velocity) : run(evidence) {
    const Mesh& mesh = run.mesh;
    for (const BoundarySetup* condition : conditionsOfPatches(mesh.patches, run.setup.boundaries))
        faces.push_back({condition});
    for (const Facet& facet : mesh.facets)
        addFacet(facet, velocity);
    sumOverRanks();
    topSpeed = topSpeedOf(mesh, velocity);
    double openArea = 0;
    for (const Face& face : faces) {
        openArea += face.lets() ? face.area : 0;
        inflow += face.is(BoundaryType::Periodic) ? 0 : face.inflow;
        outflow += face.is(BoundaryType::Periodic) ? 0 : face.outflow;
    }
    const double roundOff =
        run.setup.gas ? 1e-9 * run.setup.gas->gas.soundSpeed(run.setup.gas->reference.temperature) : 0;
    flowsThrough = openArea > 0 && topSpeed > roundOff && inflow + outflow > 1e-4 * topSpeed * openArea;
    if (!flowsThrough || inflow == 0)
        return;
    findStream(velocity);
    for (const MonitorSetup& monitor : run.setup.monitors)
        if (monitor.type == MonitorType::Force && norm(stream) > 0)
            considerBody(monitor);
}

std::optional<std::pair<double, double>> FlowSurvey::duct() const {
    const Face& entry = *std::ranges::max_element(faces, {}, [](const Face& f) { return f.lets() ? f.inflow : 0; });
    std::set<std::pair<Index, Index>> entryEdges;
    forEachEdge(entry, [&](Index a, Index b) { entryEdges.emplace(a, b); });
    double perimeter = 0;
    for (const Face& face : faces)
        if (face.is(BoundaryType::Wall))
            forEachEdge(face, [&](Index a, Index b) {
                const Vec3 &from = run.mesh.points[a], &to = run.mesh.points[b];
                if (entryEdges.contains({b, a}) && run.mesh.owns(a))
                    perimeter += run.mesh.axisymmetric     ? 2 * std::numbers::pi * from[1]
                                 : run.mesh.dimension == 2 ? 1
                                                           : norm(to - from);
            });
    perimeter = Communicator::sum(perimeter);
    if (!flowsThrough || perimeter == 0)
        return std::nullopt;
    return std::pair{4 * entry.area / perimeter, entry.inflow / entry.area};
}

bool FlowSurvey::supersonic() const {
    return run.setup.gas && norm(stream) > run.setup.gas->gas.soundSpeed(run.setup.gas->reference.temperature);
}

double FlowSurvey::wallLength() const {
    Bounds box;
    for (const Facet& facet : run.mesh.facets)
        if (faces[facet.patch].is(BoundaryType::Wall) && faces[facet.patch].area > 0)
            box.add(run.mesh.points[facet.points[0]]);
    box = Communicator::around(box);
    return std::max(0.0, (box.max - box.min)[mainAxis(stream)]);
}

double FlowSurvey::reynolds(double length, double speed) const {
    return run.setup.fluid.density * speed * length / run.setup.fluid.viscosity;
}

void FlowSurvey::sumOverRanks() {
    std::vector<double> sums;
    for (const Face& face : faces)
        sums.insert(sums.end(), {face.area, face.inflow, face.outflow});
    Communicator::sum(sums);
    for (std::size_t f = 0; f < faces.size(); ++f)
        std::tie(faces[f].area, faces[f].inflow, faces[f].outflow) =
            std::tie(sums[3 * f], sums[3 * f + 1], sums[3 * f + 2]);
    _domain = Communicator::around(_domain);
}

void FlowSurvey::addFacet(const Facet& facet, const Field& velocity) {
    Face& face = faces[facet.patch];
    face.facets.push_back(static_cast<Index>(_outward.size()));
    Vec3 outward;
    double flux = 0;
    if (!run.mesh.owns(facet.corners())) {
        _outward.push_back(outward);
        _flux.push_back(flux);
        return;
    }
    for (const CellPoint& point : integrationPoints(run.mesh, facet.type, facet.corners())) {
        face.area += point.weight;
        outward += point.weight * point.normal;
        for (int k = 0; k < cornerCount(facet.type); ++k)
            flux += point.weight * point.shape[k] * dot(vectorAt(velocity, facet.points[k]), point.normal);
    }
    // A gas gives its mass flows, which count as volumes at its reference density.
    if (const std::size_t mass = findField(run.fields, "outflow"); mass < run.fields.size()) {
        const auto first = run.fields[mass]->values.begin() + 4 * std::ssize(_outward);
        flux = std::accumulate(first, first + 4, 0.0) / run.setup.fluid.density;
    }
    (flux < 0 ? face.inflow : face.outflow) += std::abs(flux);
    _outward.push_back(outward);
    _flux.push_back(flux);
    _domain.add(run.mesh.points[facet.points[0]]);
}

void FlowSurvey::forEachEdge(const Face& face, const std::function<void(Index, Index)>& visit) const {
    for (const Index f : face.facets)
        for (const auto corners = run.mesh.facets[f].corners(); const Index& corner : corners)
            visit(corner, run.mesh.dimension == 2 ? corner : &corner == &corners.back() ? corners[0] : (&corner)[1]);
}

void FlowSurvey::findStream(const Field& velocity) {
    const auto given = [](const Face& f) { return f.is(BoundaryType::Inlet) || f.is(BoundaryType::FarField); };
    const bool anyGiven = std::ranges::any_of(faces, given);
    double area = 0;
    for (const Face& face : faces)
        for (const Index f : face.facets) {
            const auto corners = run.mesh.facets[f].corners();
            const double size = norm(_outward[f]);
            if (!(anyGiven ? given(face) : face.lets()) || _flux[f] >= 0)
                continue;
            area += size;
            for (const Index point : corners)
                stream += size / static_cast<double>(corners.size()) * vectorAt(velocity, point);
        }
    Communicator::sum(stream);
    if (area = Communicator::sum(area); area > 0)
        stream = stream / area;
    if (run.mesh.axisymmetric)
        stream = {stream[0], 0, 0};
}

void FlowSurvey::considerBody(const MonitorSetup& monitor) {
    const Mesh& mesh = run.mesh;
    const std::vector<Index> patches = findPatches(mesh.patches, monitor.on);
    const Vec3 along = stream / norm(stream);
    double frontal = 0, section = 0;
    Bounds box;
    std::set<Index> points;
    for (std::size_t f = 0; f < mesh.facets.size(); ++f) {
        const Facet& facet = mesh.facets[f];
        if (!faces[facet.patch].is(BoundaryType::Wall) || !std::ranges::binary_search(patches, facet.patch)) {
            section += std::max(0.0, -dot(_outward[f], along));
            continue;
        }
        frontal += std::max(0.0, dot(_outward[f], along));
        for (const Index point : facet.corners()) {
            box.add(mesh.points[point]);
            points.insert(point);
        }
    }
    frontal = Communicator::sum(frontal);
    section = Communicator::sum(section);
    box = Communicator::around(box);
    // The walls of the channel itself reach its ends.
    const int axis = mainAxis(along);
    const double margin = 1e-6 * (_domain.max[axis] - _domain.min[axis]);
    if (frontal <= 1e-6 * section || box.min[axis] < _domain.min[axis] + margin ||
        box.max[axis] > _domain.max[axis] - margin || (body && body->blockage >= frontal / section))
        return;

    Vec3 extent = box.max - box.min;
    for (std::size_t f = 0; f < mesh.facets.size(); ++f) // a body that is cut by a symmetry plane is half of one
        if (const int k = mainAxis(_outward[f]); mesh.owns(mesh.facets[f].corners()) &&
                                                 faces[mesh.facets[f].patch].is(BoundaryType::Slip) &&
                                                 points.contains(mesh.facets[f].points[0]))
            extent[k] = 2 * (box.max[k] - box.min[k]);
    Communicator::max(extent);
    if (mesh.dimension == 2)
        extent[2] = HUGE_VAL;
    if (mesh.axisymmetric)
        extent[1] = extent[2] = 2 * box.max[1];
    const auto [width, span] = std::minmax(extent[(axis + 1) % 3], extent[(axis + 2) % 3]);
    body = {monitor.name, frontal / section, width, span > 4 * width};
}

} // namespace zonda
