#include "core/base/names.h"
#include "core/base/text.h"
#include "core/fem/sampling.h"
#include "core/fem/stencil.h"
#include "core/linear/messages.h"
#include "core/mesh/patch_conditions.h"
#include "core/mesh/point_search.h"
#include "core/run/heat_transfer.h"
#include "core/run/monitor.h"

#include <algorithm>
#include <set>

namespace zonda {
namespace {

/// Facets meet at an edge, not on a smooth wall, if the cosine between their normals is less than this.
constexpr double smoothCosine = 0.7;

std::vector<Index> wallFacets(const Setup& setup, const Mesh& mesh) {
    const std::vector<const BoundarySetup*> conditions = conditionsOfPatches(mesh.patches, setup.boundaries);
    std::vector<Index> facets = allFacets(mesh);
    std::erase_if(facets, [&](Index f) {
        const Facet& facet = mesh.facets[f];
        const bool onAxis =
            mesh.axisymmetric && mesh.points[facet.points[0]][1] == 0 && mesh.points[facet.points[1]][1] == 0;
        const BoundaryType type = conditions[facet.patch] ? conditions[facet.patch]->type : BoundaryType::Wall;
        // The walls of a gas often slip.
        return onAxis || (type != BoundaryType::Wall && (type != BoundaryType::Slip || !setup.gas));
    });
    return facets;
}

Vec3 tangentialPart(const Vec3& vector, const Vec3& normal) {
    return vector - dot(vector, normal) * normal;
}

/// The directions of `shear` and `shear_span`: toward +x (+y on a wall that faces x), and across it toward +z (+y).
std::array<Vec3, 2> shearDirections(const Vec3& normal) {
    constexpr double negligible = 1e-6;
    Vec3 along = tangentialPart({1, 0, 0}, normal);
    if (norm(along) < negligible)
        along = tangentialPart({0, 1, 0}, normal);
    along = along / norm(along);
    const Vec3 across = cross(along, normal);
    const double lead = std::abs(across[2]) > negligible ? across[2] : across[1];
    return {along, (lead < 0 ? -1 : 1) * across};
}

/// The facets of smooth wall that meet at a point of the mesh.
std::vector<Index> facetsAt(const Mesh& mesh, std::span<const Index> walls, Index point, const Vec3& facing) {
    std::vector<Index> facets;
    std::ranges::copy_if(walls, std::back_inserter(facets), [&](Index f) {
        const Facet& facet = mesh.facets[f];
        return std::ranges::count(facet.corners(), point) > 0 && dot(normalOf(mesh, facet), facing) >= smoothCosine;
    });
    return facets;
}

/// The piece of smooth wall that belongs to one point of the mesh.
struct WallNode {
    std::vector<Index> forces; ///< entries of the fields "force" and "heat"
    double area = 0;
    Vec3 normal;       ///< weighted as the force is, so that a uniform pressure leaves no shear
    double weight = 0; ///< of its force in the monitor's shear
};

WallNode wallNode(const Mesh& mesh, std::span<const Index> walls, Index point, const Vec3& facing) {
    WallNode node;
    for (const Index f : facetsAt(mesh, walls, point, facing)) {
        const Facet& facet = mesh.facets[f];
        const auto corners = facet.corners();
        const Index k = std::ranges::find(corners, point) - corners.begin();
        node.forces.push_back(4 * f + k);
        for (const CellPoint& sample : integrationPoints(mesh, facet.type, corners)) {
            node.area += sample.shape[k] * sample.weight;
            node.normal += sample.shape[k] * sample.weight * sample.normal;
        }
    }
    node.normal = node.normal / norm(node.normal);
    return node;
}

/// The nodes whose forces give the shear at a corner of a facet. Under tetrahedra one node's reaction scatters by a few
/// per cent however fine the mesh, and its neighbours make up for it, so there they are taken too.
std::vector<WallNode> nodesFor(const Mesh& mesh, std::span<const Index> walls, const Facet& facet, Index corner) {
    const Vec3 facing = normalOf(mesh, facet);
    std::set<Index> points{corner};
    if (mesh.blocks[facet.block].type == CellType::Tetrahedron)
        for (const Index f : facetsAt(mesh, walls, corner, facing))
            std::ranges::copy(mesh.facets[f].corners(), std::inserter(points, points.end()));
    std::vector<WallNode> nodes;
    nodes.reserve(points.size());
    for (const Index point : points)
        nodes.push_back(wallNode(mesh, walls, point, facing));
    return nodes;
}

/// The nearest place on any rank's walls, on those ranks that have its facet. The first facet wins a tie.
std::optional<FacetPoint> nearestOfAll(const MonitorContext& context, std::span<const Index> walls) {
    const Mesh& mesh = context.mesh;
    const std::optional<FacetPoint> nearest = nearestFacetPoint(mesh, walls, context.monitor.at);
    if (!nearest)
        throw Error(Failure::BadInput, context.monitor.place, Text::tr("The case has no wall for this monitor."),
                    Text::tr("Use a monitor of type \"probe\", or make one of the faces a wall."));
    if (!mesh.part)
        return nearest;
    const std::vector<Index>& numbers = mesh.part->facets;
    const bool least = nearest->distance == Communicator::min(nearest->distance);
    const double number = Communicator::min(least ? numbers[nearest->facet] : HUGE_VAL);
    const auto found = std::ranges::lower_bound(numbers, number);
    if (found == numbers.end() || *found != number)
        return std::nullopt;
    return nearestFacetPoint(mesh, std::array{static_cast<Index>(found - numbers.begin())}, context.monitor.at);
}

class WallMonitor final : public Monitor {
public:
    explicit WallMonitor(const MonitorContext& context)
        : Monitor(context.monitor.name),
          _hasFlow(!context.setup.heat || findField(context.fields, "force") < context.fields.size()),
          _hasSpan(context.mesh.dimension == 3), _transfer(HeatTransfer::of(context)) {
        require(Detail::Walls);
        const Mesh& mesh = context.mesh;
        const std::vector<Index> walls = wallFacets(context.setup, mesh);
        const std::optional<FacetPoint> nearest = nearestOfAll(context, walls);
        Vec3 normal;
        double height = 0;
        if (nearest) {
            normal = takeCorners(mesh, walls, *nearest);
            height = heightBehind(mesh, mesh.facets[nearest->facet]);
        }
        Communicator::sum(normal);
        _directions = shearDirections(normal / norm(normal));

        if (_hasFlow)
            addFlow(context, Communicator::max(height));
        if (!context.setup.heat)
            return;
        _heat = context.field("heat");
        _temperature = {"T", "K", context.field("wall_temperature")};
        addLabel("T", "K");
        addLabel("heat_flux", "W/m^2");
        if (_transfer) {
            addLabel("heat_transfer", "W/m^2 K");
            addLabel("nusselt", "");
        }
    }

    void measure(const FieldSet& fields, double /*time*/, std::vector<double>& values) override {
        if (_hasFlow)
            measureFlow(fields, values);
        if (!_heat)
            return;
        Vec3 leaving;
        for (const WallNode& node : _nodes)
            for (const Index entry : node.forces)
                leaving += node.weight * vectorAt(*fields[*_heat], entry);
        Communicator::sum(leaving);
        const double temperature = valueOf(_temperature, fields);
        values.insert(values.end(), {temperature, -leaving[0]});
        if (_transfer)
            std::ranges::copy((*_transfer)(leaving[2] - leaving[0], temperature), std::back_inserter(values));
    }

private:
    /// The own ones. Returns their share of the normal.
    Vec3 takeCorners(const Mesh& mesh, std::span<const Index> walls, const FacetPoint& place) {
        const Facet& facet = mesh.facets[place.facet];
        const Stencil stencil = stencilIn(mesh, facet.type, facet.corners(), place.position);
        Vec3 normal;
        for (std::size_t k = 0; k < facet.corners().size(); ++k) {
            if (!mesh.owns(facet.points[k]))
                continue;
            _corners.emplace_back(facet.points[k], stencil.weights[k]);
            std::vector<WallNode> nodes = nodesFor(mesh, walls, facet, facet.points[k]);
            double area = 0;
            for (const WallNode& node : nodes)
                area += node.area;
            for (WallNode& node : nodes) {
                node.weight = stencil.weights[k] / area;
                normal += node.weight * node.area * node.normal;
                _nodes.push_back(std::move(node));
            }
        }
        return normal;
    }

    double valueOf(const Component& component, const FieldSet& fields) const {
        double sum = 0;
        for (const auto& [point, weight] : _corners)
            sum += weight * component.at(fields, point);
        return Communicator::sum(sum);
    }

    void addFlow(const MonitorContext& context, double height) {
        _force = context.field(context.setup.gas ? "friction" : "force");
        _pressure = {"p", "Pa", context.field("pressure")};
        addLabel("shear", "Pa");
        if (_hasSpan)
            addLabel("shear_span", "Pa");
        addLabel(_pressure.name, _pressure.unit);
        if (const FluidSetup& fluid = context.setup.fluid; fluid.viscosity > 0 && !context.setup.gas) {
            _yPlusAtUnitShear = height * std::sqrt(fluid.density) / fluid.viscosity;
            addLabel("y_plus", "");
        }
        for (const Component& component : allComponents(context.fields)) {
            if (contains({"delta_star", "theta", "shape_factor"}, component.name) ||
                (context.setup.gas &&
                 contains({"T", "y_plus", "skin_friction", "heat_flux", "stanton"}, component.name))) {
                _interpolated.push_back(component);
                addLabel(component.name, component.unit);
            }
        }
    }

    void measureFlow(const FieldSet& fields, std::vector<double>& values) const {
        Vec3 shear;
        for (const WallNode& node : _nodes) {
            Vec3 force;
            for (const Index entry : node.forces)
                force += vectorAt(*fields[_force], entry);
            shear += node.weight * tangentialPart(force, node.normal);
        }
        Communicator::sum(shear);
        values.push_back(dot(shear, _directions[0]));
        if (_hasSpan)
            values.push_back(dot(shear, _directions[1]));
        values.push_back(valueOf(_pressure, fields));
        if (_yPlusAtUnitShear > 0)
            values.push_back(_yPlusAtUnitShear * std::sqrt(norm(shear)));
        for (const Component& component : _interpolated)
            values.push_back(valueOf(component, fields));
    }

    std::size_t _force = 0;
    std::optional<std::size_t> _heat;
    Component _pressure, _temperature;
    std::vector<Component> _interpolated;
    bool _hasFlow, _hasSpan;
    std::optional<HeatTransfer> _transfer;
    double _yPlusAtUnitShear = 0;
    std::vector<std::pair<Index, double>> _corners; ///< the own points of the nearest facet, with their weights
    std::vector<WallNode> _nodes;
    std::array<Vec3, 2> _directions;
};

} // namespace

std::unique_ptr<Monitor> makeWallMonitor(const MonitorContext& context) {
    return std::make_unique<WallMonitor>(context);
}

} // namespace zonda
