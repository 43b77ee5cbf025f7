#include "core/physics/coupling/coupled_system.h"

#include "core/base/text.h"

namespace zonda {

CoupledSystem::CoupledSystem(const Parts& parts, QuasiNewton accelerator)
    : _setup(parts.setup), _coupling(_setup.coupling.value_or(CouplingSetup())), _commons(parts.commons),
      _interface(_setup, parts.mesh, *_commons, parts.progress),
      _mesh(*_commons, _setup, _interface.nodes(), parts.saved, parts.progress), _accelerator(std::move(accelerator)) {
    const WallMotion start = _interface.motion();
    _walls = start.displacements;
    // A run that goes on may have a mesh that was made far from the start.
    if (parts.saved.empty() && sizeOf(_walls) > 0) {
        try {
            _mesh.move(0, _walls);
        } catch (const Error& error) {
            if (error.failure() != Failure::NotSolved)
                throw;
            Problem problem = error.problems().front();
            problem.remedy = Text::tr("That is at the very start. Draw the geometry nearer to where it is at t = 0.");
            throw Error(Failure::BadInput, {problem});
        }
    }
    _mesh.setWallVelocities(start.velocities);
    _mesh.accept();
    _flow = parts.makeFlow();
}

double CoupledSystem::sizeOf(const std::vector<Vec3>& vectors) {
    return std::sqrt(dot(vectors, vectors) / Communicator::sum(static_cast<double>(vectors.size())));
}

std::vector<Residual> CoupledSystem::residuals() const {
    std::vector<Residual> list = _flow->residuals();
    if (_setup.coupling)
        list.push_back({"coupling", _mismatch, _commons->space.positions()[_interface.nodes().front()], true});
    return list;
}

std::vector<const Field*> CoupledSystem::allFields(Detail detail) {
    std::vector<const Field*> all = _flow->allFields(detail);
    all.push_back(&_mesh.displacement());
    for (const auto& part : _interface.parts())
        std::ranges::copy(part->allFields(detail), std::back_inserter(all));
    return all;
}

std::vector<OwnValue> CoupledSystem::values() {
    std::vector<OwnValue> all;
    for (const auto& part : _interface.parts())
        std::ranges::move(part->values(), std::back_inserter(all));
    all.push_back({"motion.quality", "", _mesh.quality()});
    all.push_back({"motion.remeshings", "", static_cast<double>(_mesh.renewals())});
    if (_setup.coupling)
        all.push_back({"coupling.iterations", "", _iterations});
    return all;
}

bool CoupledSystem::measures(const MonitorSetup& monitor) const {
    return std::ranges::any_of(_interface.parts(), [&](const auto& part) { return part->measures(monitor); });
}

void CoupledSystem::carryOver(Archive& archive, const NodeTransfer& transfer) const {
    MovingMesh::carryOver(archive, transfer);
    _flow->carryOver(archive, transfer);
}

void CoupledSystem::save(Archive& archive) const {
    for (const auto& part : _interface.parts())
        part->save(archive);
    _mesh.save(archive);
    _flow->save(archive);
    _accelerator.save(archive);
    archive["coupling.walls"] = flattened(_walls);
    archive["coupling.progress"] = {_iterations, _mismatch};
}

void CoupledSystem::restore(const Archive& archive) {
    if (archive.at("coupling.walls").size() != 3 * _walls.size())
        throw Error(Failure::BadInput, _coupling.place, Text::tr("Other walls move than when the run began."),
                    Text::tr("Run the case from the start."));
    for (const auto& part : _interface.parts())
        part->restore(archive);
    _mesh.restore(archive);
    _flow->restore(archive);
    _accelerator.restore(archive);
    _walls = vectorsOf(archive.at("coupling.walls"));
    _iterations = archive.at("coupling.progress").at(0);
    _mismatch = archive.at("coupling.progress").at(1);
}

} // namespace zonda
