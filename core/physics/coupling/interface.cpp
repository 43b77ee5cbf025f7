#include "core/physics/coupling/interface.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/mesh/solid_parts.h"
#include "core/physics/motion/node_law.h"
#include "core/physics/motion/rigid_body.h"
#include "core/physics/structure/structure.h"

namespace zonda {

Interface::Interface(const Setup& setup, const Mesh& mesh, const Commons& commons, Progress& progress)
    : _commons(commons), _fluid(fluidPart(mesh)), _pressuresBehind(mesh.patches.size()),
      _entryOf(_fluid.points.size(), -1) {
    std::vector<bool> moves(mesh.patches.size());
    if (setup.structure) {
        add(makeStructure(setup, mesh, progress), setup.structure->place);
        for (const Facet& facet : std::span(mesh.facets).subspan(_fluid.facets.size())) {
            moves[facet.patch] = true;
            _pressuresBehind[facet.patch] = setup.structure->ambientPressure;
        }
        if (_nodes.empty())
            throw Error(Failure::BadInput, setup.structure->place, Text::tr("No face of a solid touches the fluid."),
                        Text::tr("Let the solid's shape overlap or touch the fluid's."));
        if (std::ranges::any_of(_fluid.periodic, [&](const PeriodicPair& pair) {
                return _entryOf[pair.image] >= 0 || _entryOf[pair.original] >= 0;
            }))
            throw Error(Failure::BadInput, setup.structure->place,
                        Text::tr("An elastic solid cannot reach a periodic face."),
                        Text::tr("Use planes of symmetry there."));
    }
    for (const BodySetup& body : setup.bodies) {
        add(makeRigidBody(body, setup, _fluid), body.on.place);
        for (const Index patch : findPatches(mesh.patches, body.on))
            moves[patch] = true;
    }
    if (setup.motion && setup.motion->displacement)
        add(makeNodeLaw(*setup.motion->displacement, setup.time, _fluid), setup.motion->place);

    // Up to here the list has held points. Walls keep theirs through remeshing, but not their numbers.
    std::ranges::sort(_nodes, {}, [&](Index point) { return _fluid.points[point]; });
    for (Index entry = 0; entry < std::ssize(_nodes); ++entry) {
        _entryOf[_nodes[entry]] = entry;
        _nodes[entry] = commons.space.nodeOf(_nodes[entry]);
    }
    for (Index f = 0; f < std::ssize(_fluid.facets); ++f)
        for (int a = 0; a < cornerCount(_fluid.facets[f].type) && moves[_fluid.facets[f].patch]; ++a)
            _corners.emplace_back(4 * f + a, _entryOf[_fluid.facets[f].points[a]]);
}

void Interface::add(std::unique_ptr<Movable> part, const Place& place) {
    for (const Index point : part->wettedPoints()) {
        if (std::exchange(_entryOf[point], 0) >= 0)
            throw Error(
                Failure::BadInput, place,
                Text::tr("This body touches another body or an elastic solid at {0} m, and they would tear apart.")
                    .with(pointText(_fluid.points[point], _fluid.dimension)),
                Text::tr("Leave a gap between them, or make them one."));
        _nodes.push_back(point);
    }
    _parts.push_back(std::move(part));
}

std::vector<Vec3> Interface::shareOf(std::size_t part, const std::vector<Vec3>& all) const {
    std::vector<Vec3> own;
    for (const Index point : _parts[part]->wettedPoints())
        own.push_back(all[_entryOf[point]]);
    return own;
}

void Interface::put(std::size_t part, const std::vector<Vec3>& own, std::vector<Vec3>& all) const {
    for (std::size_t k = 0; k < own.size(); ++k)
        all[_entryOf[_parts[part]->wettedPoints()[k]]] = own[k];
}

std::vector<Vec3> Interface::forcesFrom(const std::vector<double>& onFacets) const {
    std::vector<Vec3> forces(_nodes.size());
    for (const auto& [corner, entry] : _corners)
        for (int i = 0; i < _fluid.dimension; ++i)
            forces[entry][i] += onFacets[3 * corner + i] - _pressuresBehind[_fluid.facets[corner / 4].patch] *
                                                               _commons.facets[corner / 4].areaVectors[corner % 4][i];
    return forces;
}

std::vector<Vec3> Interface::withLaws(std::vector<Vec3> displacements, double time, double step) {
    for (std::size_t part = 0; part < _parts.size(); ++part)
        if (!_parts[part]->obeysFluid())
            put(part, _parts[part]->respond(time, step, {}, 0), displacements);
    return displacements;
}

std::vector<Vec3> Interface::withResponses(std::vector<Vec3> displacements, double time, double step,
                                           const std::vector<Vec3>& forces, double accuracy) {
    for (std::size_t part = 0; part < _parts.size(); ++part)
        if (_parts[part]->obeysFluid())
            put(part, _parts[part]->respond(time, step, shareOf(part, forces), accuracy), displacements);
    return displacements;
}

void Interface::accept(double time, const std::vector<Vec3>& forces) {
    for (std::size_t part = 0; part < _parts.size(); ++part) {
        _parts[part]->accept();
        _parts[part]->notice(time, shareOf(part, forces));
    }
}

WallMotion Interface::motion() const {
    WallMotion all{std::vector<Vec3>(_nodes.size()), std::vector<Vec3>(_nodes.size())};
    for (std::size_t part = 0; part < _parts.size(); ++part) {
        const WallMotion own = _parts[part]->motion();
        put(part, own.displacements, all.displacements);
        put(part, own.velocities, all.velocities);
    }
    return all;
}

} // namespace zonda
