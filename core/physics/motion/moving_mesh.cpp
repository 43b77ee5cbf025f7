#include "core/physics/motion/moving_mesh.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/fem/node_transfer.h"
#include "core/fem/sampling.h"
#include "core/fem/time_scheme.h"

namespace zonda {
namespace {

/// Under this quality the mesh is made anew. A cell that was well shaped then has an angle of 160°.
constexpr double wornQuality = 0.22;

template <class State, class Visit>
void forEachArray(State& state, const Visit& visit) {
    visit("motion.displacement", state.path.end);
    visit("motion.previous", state.path.start);
    visit("motion.velocity", state.path.velocity);
    visit("motion.wall_velocity", state.wallVelocity);
    visit("motion.plain", state.plain);
    visit("motion.plain_before", state.plainBefore);
}

} // namespace

MovingMesh::MovingMesh(Commons& commons, const Setup& setup, std::vector<Index> nodes, const Archive& saved,
                       const Progress& progress)
    : _commons(commons), _setup(setup), _motion(setup.motion.value_or(MotionSetup())), _nodes(std::move(nodes)),
      _rest(saved.contains("motion.rest") ? saved.at("motion.rest") : std::vector<double>(commons.space.vectorSize())) {
    const Space& space = commons.space;
    forEachArray(_state, [&](const char*, std::vector<double>& values) { values.resize(space.vectorSize()); });
    _state.path.previous = _state.path.start = _state.path.end = _rest;
    rewind();
    _health.emplace(space.mesh());

    std::vector<double> heights(space.nodeCount(), HUGE_VAL);
    for (const Facet& facet : space.mesh().facets)
        for (const double height = heightBehind(space.mesh(), facet); const Index point : facet.corners())
            heights[space.nodeOf(point)] = std::min(heights[space.nodeOf(point)], height);
    std::vector<bool> driven(space.nodeCount());
    for (const Index node : _nodes) {
        driven[node] = true;
        _heights.push_back(heights[node]);
    }
    if (_motion.displacement)
        return;
    const NodeMover& mover = _mover.emplace(space, commons.facets, driven, _motion.method, progress);
    if (_motion.method == MotionMethod::Optimized)
        _optimiser.emplace(space, mover.constraints());
}

void MovingMesh::placeInnerNodes(double step, std::span<const Vec3> walls, std::vector<double>& end) {
    if (_plain.empty()) {
        const double ahead = step > 0 && _state.path.step > 0 ? step / _state.path.step : 0;
        _plain = _state.plain;
        parallelFor(_plain.size(), [&](Index i) { _plain[i] += ahead * (_plain[i] - _state.plainBefore[i]); });
    }
    for (std::size_t k = 0; k < _nodes.size(); ++k)
        setVector(_plain, _nodes[k], walls[k] - vectorAt(_rest, _nodes[k]));
    if (_mover)
        _mover->solve(_plain);
    end = _plain;
    if (_optimiser) {
        // The search goes on from what it had gained, which fades once it is no longer needed.
        constexpr double kept = 0.98;
        parallelFor(end.size(), [&](Index i) { end[i] += kept * (_state.path.end[i] - _rest[i] - _state.plain[i]); });
        _optimiser->improve(end);
    }
    parallelFor(end.size(), [&](Index i) { end[i] += _rest[i]; });
}

void MovingMesh::move(double step, std::span<const Vec3> walls) {
    MeshPath path{_state.path.start, _state.path.end, {}, std::vector<double>(_rest.size()), step, _state.path.step};
    placeInnerNodes(step, walls, path.end);
    if (step > 0) {
        const TimeStage stage = implicitStage(_setup.time.scheme, step, path.lastStep);
        parallelFor(_rest.size(), [&](Index i) {
            path.velocity[i] = stage.onStage * stage.fraction * (path.end[i] - path.start[i]) +
                               stage.onPrevious * (path.previous[i] - path.start[i]);
        });
    }
    _commons.setPath(std::move(path));
    requireSound();
}

void MovingMesh::requireSound() {
    const Mesh& mesh = _commons.space.mesh();
    const std::optional<Vec3> fold = findFold(mesh);
    _folded = false;
    if (!fold)
        return;
    // The cells between two walls give out just before those meet, so the move is taken twice as far.
    Mesh before = mesh, beyond = mesh;
    for (Index point = 0; point < mesh.pointCount(); ++point) {
        before.points[point] =
            _commons.initialPoints()[point] + vectorAt(_state.path.end, _commons.space.nodeOf(point));
        beyond.points[point] += mesh.points[point] - before.points[point];
    }
    if (const std::optional<Vec3> contact = findContact(before, beyond))
        throw Error(Failure::NotSolved,
                    {{_motion.place,
                      Text::tr("Walls touch near {0} m.").with(pointText(*contact, mesh.dimension)),
                      Text::tr("Contact is not modelled. End the run before it, or leave the walls more room."),
                      false,
                      {{*contact, *contact}}}});
    _folded = true;
    throw Error(Failure::NotSolved,
                {{_motion.place,
                  Text::tr("The moving mesh has folded near {0} m.").with(pointText(*fold, mesh.dimension)),
                  _motion.displacement ? Text::tr("Give a law under which no node overtakes its neighbour.")
                  : !_motion.remesh
                      ? Text::tr("Switch motion.remesh on.")
                      : Text::tr("Shorten the step, or choose motion.method = \"optimized\". Walls may be about to "
                                 "touch there, or their layers to meet."),
                  false,
                  {{*fold, *fold}}}});
}

double MovingMesh::lag(std::span<const Vec3> walls) const {
    return globalMax(_nodes.size(),
                     [&](Index k) { return norm(walls[k] - vectorAt(_commons.path().end, _nodes[k])) / _heights[k]; });
}

void MovingMesh::setWallVelocities(std::span<const Vec3> velocities) {
    std::vector<double> atNodes(_rest.size());
    for (std::size_t k = 0; k < _nodes.size(); ++k)
        setVector(atNodes, _nodes[k], velocities[k]);
    if (_motion.displacement) {
        // Nodes that slide along a wall do not take it along, and one with a velocity of its own keeps that.
        VectorConstraints normals(_commons.space.nodeCount());
        for (const BoundaryFacet& facet : _commons.facets)
            for (int a = 0; a < facet.count && (facet.role == FacetRole::RestingWall || facet.role == FacetRole::Slip);
                 ++a)
                normals.add(facet.nodes[a], facet.normal);
        const double roundOff = 1e-9 * globalMax(velocities.size(), [&](Index k) { return norm(velocities[k]); });
        parallelFor(_commons.space.nodeCount(), [&](Index node) {
            const Vec3 across = vectorAt(atNodes, node) - normals.freePart(node, vectorAt(atNodes, node));
            setVector(atNodes, node, norm(across) > roundOff ? across : Vec3());
        });
    }
    _commons.setWallVelocities(std::move(atNodes));
}

void MovingMesh::accept() {
    if (!_plain.empty()) {
        _state.path = _commons.path();
        _state.plainBefore = std::exchange(_state.plain, std::exchange(_plain, {}));
        _state.quality = _health ? _health->quality(_commons.space.mesh()) : 1;
    }
    _state.wallVelocity = _commons.wallVelocities();
}

void MovingMesh::rewind() {
    _plain.clear();
    _commons.setPath(_state.path);
    _commons.setWallVelocities(_state.wallVelocity);
}

bool MovingMesh::mayRenew() const {
    return _motion.remesh && _health && _health->hasSimplices();
}

bool MovingMesh::wantsNewMesh() const {
    return mayRenew() && (_state.quality < wornQuality || (_folded && _state.path.end != _rest));
}

const Field& MovingMesh::displacement() {
    spreadToPoints(_commons.space, _field.values, [&](Index node) { return vectorAt(_state.path.end, node); });
    return _field;
}

void MovingMesh::save(Archive& archive) const {
    forEachArray(_state, [&](const char* name, const std::vector<double>& values) { archive[name] = values; });
    archive["motion.rest"] = _rest;
    archive["motion.numbers"] = {_state.path.step, _state.quality, _state.renewals};
}

void MovingMesh::restore(const Archive& archive) {
    forEachArray(_state, [&](const char* name, std::vector<double>& values) { values = archive.at(name); });
    const std::vector<double>& numbers = archive.at("motion.numbers");
    _state.path.previous = _state.path.start;
    _state.path.step = numbers.at(0);
    _state.quality = numbers.at(1);
    _state.renewals = numbers.at(2);
    rewind();
}

void MovingMesh::carryOver(Archive& archive, const NodeTransfer& transfer) {
    transfer.apply(archive, {"motion.displacement", "motion.previous", "motion.velocity", "motion.wall_velocity"});
    const std::vector<double>& rest = archive["motion.rest"] = archive.at("motion.displacement");
    archive["motion.plain"].assign(rest.size(), 0);
    std::vector<double>& before = archive["motion.plain_before"] = archive.at("motion.previous");
    parallelFor(rest.size(), [&](Index i) { before[i] -= rest[i]; });
    std::vector<double>& numbers = archive.at("motion.numbers");
    numbers = {numbers.at(0), 1, numbers.at(2) + 1};
}

} // namespace zonda
