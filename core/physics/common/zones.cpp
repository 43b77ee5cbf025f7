#include "core/physics/common/zones.h"

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/fem/sampling.h"

namespace zonda {
namespace {

/// A flow across a surface, against the one that would cross if all of the surface faced its motion.
struct FlowAcross {
    double across = 0;
    double most = 0;

    void add(const Vec3& velocity, const Vec3& frame, const Vec3& areaVector) {
        across += std::abs(dot(velocity, areaVector));
        most += norm(frame) * norm(areaVector);
    }
    void sumOverRanks() {
        across = Communicator::sum(across);
        most = Communicator::sum(most);
    }
    /// More than the facets of a round surface let through.
    bool leaks() const { return across > 0.03 * most && most > 0; }
};

} // namespace

Zones::Zones(const Space& space, const Setup& setup)
    : _space(space), _setups(space.mesh().regions.size(), nullptr), _zones(_setups.size()) {
    for (const ZoneSetup& zone : setup.zones) {
        for (const Index region : findRegions(space.mesh().regions, zone.region, zone.place)) {
            if (const ZoneSetup* other = std::exchange(_setups[region], &zone))
                throw Error(Failure::BadInput, zone.place,
                            Text::tr("This zone overlaps that of {0}.").with(other->place.key),
                            Text::tr("Give each zone a region of its own."));
            if (const std::optional<PorousSetup>& porous = zone.porous)
                _zones[region] = {.viscousRate = porous->darcy * setup.fluid.viscosity / setup.fluid.density,
                                  .inertialRate = porous->forchheimer / 2,
                                  .direction = porous->direction,
                                  .extraAcross = norm(porous->direction) > 0 ? Zone::acrossPores - 1 : 0};
        }
        _turn = _turn || zone.rotation;
        _resist = _resist || zone.porous;
    }
    followMesh();
    setTime(0);
}

void Zones::followMesh() {
    _members.clear();
    if (_turn || _resist)
        findMembers();
}

void Zones::findMembers() {
    const Mesh& mesh = _space.mesh();
    std::map<std::pair<Index, Index>, double> volumes;
    for (const CellBlock& block : mesh.blocks) {
        for (Index cell = 0; cell < block.size(); ++cell) {
            if (!_setups[block.regions[cell]])
                continue;
            const std::span<const Index> corners = block.cell(cell);
            const IntegrationPoints points = integrationPoints(mesh, block.type, corners);
            for (std::size_t a = 0; a < corners.size(); ++a)
                for (double& volume = volumes[{_space.nodeOf(corners[a]), block.regions[cell]}];
                     const CellPoint& point : points)
                    volume += point.weight * point.shape[a];
        }
    }
    for (const auto& [key, volume] : volumes)
        _members.push_back({key.first, key.second, volume});
}

void Zones::setTime(double time) {
    for (std::size_t region = 0; region < _zones.size(); ++region) {
        if (const ZoneSetup* setup = _setups[region]; setup && setup->rotation) {
            _zones[region].origin = setup->rotation->origin;
            _zones[region].spin = setup->rotation->speed({}, time) * setup->rotation->axis;
        }
    }
}

void Zones::warnOfMisfits(const std::vector<BoundaryFacet>& facets, Progress& progress) const {
    if (!_turn)
        return;
    const Mesh& mesh = _space.mesh();
    std::map<std::pair<const ZoneSetup*, Index>, FlowAcross> walls;
    // Over a zone's cells, ∫ ∇N of a node is its share of the zone's surface. Less the facets, that leaves the border.
    std::map<const ZoneSetup*, std::vector<Vec3>> borders;
    for (const CellBlock& block : mesh.blocks) {
        for (Index cell = 0; cell < block.size(); ++cell) {
            const ZoneSetup* zone = _setups[block.regions[cell]];
            if (!zone || !zone->rotation)
                continue;
            std::vector<Vec3>& border = borders.try_emplace(zone, mesh.points.size()).first->second;
            for (const CellPoint& point : integrationPoints(mesh, block.type, block.cell(cell)))
                for (int a = 0; a < cornerCount(block.type); ++a)
                    border[block.cell(cell)[a]] += point.weight * point.gradient[a];
        }
    }
    for (std::size_t f = 0; f < facets.size(); ++f) {
        const Facet& source = mesh.facets[f];
        const Index region = mesh.blocks[source.block].regions[source.cell];
        const BoundaryFacet& facet = facets[f];
        if (!borders.contains(_setups[region]) || !isWall(facet.role))
            continue;
        const Vec3 frame = _zones[region].frameVelocity(facet.centre);
        const Vec3 own = facet.setup ? givenVelocity(*facet.setup, facet.centre, 0) : Vec3();
        for (int a = 0; a < facet.count; ++a) {
            borders[_setups[region]][source.points[a]] -= facet.areaVectors[a];
            walls[{_setups[region], source.patch}].add(own - frame, frame, facet.own ? facet.areaVectors[a] : Vec3());
        }
    }
    for (auto& [wall, crossing] : walls)
        crossing.sumOverRanks();
    for (const auto& [zone, border] : borders) {
        const Zone& frame = _zones[std::ranges::find(_setups, zone) - _setups.begin()];
        FlowAcross crossing;
        for (Index point = 0; point < mesh.pointCount(); ++point)
            crossing.add(frame.frameVelocity(mesh.points[point]), frame.frameVelocity(mesh.points[point]),
                         mesh.owns(point) ? border[point] : Vec3());
        crossing.sumOverRanks();
        if (crossing.leaks() && crossing.across > 1e-6 * norm(frame.spin) * _space.totalVolume())
            progress.warn(
                {zone->place, Text::tr("This rotating zone is not round about its axis, so its results will be wrong."),
                 Text::tr(
                     "Make it a cylinder, disk or sphere about the axis, and check the rotation's origin and axis."),
                 true});
        const auto wall = std::ranges::find_if(walls, [turning = zone](const auto& entry) {
            return entry.first.first == turning && entry.second.leaks();
        });
        if (wall != walls.end())
            progress.warn({zone->place,
                           Text::tr("The wall \"{0}\" lies in this rotating zone, but neither turns with it nor is "
                                    "round about its axis.")
                               .with(joined(mesh.patches[wall->first.second].names)),
                           Text::tr("Give its boundary the zone's rotation, or keep it out of the zone."), true});
    }
}

} // namespace zonda
