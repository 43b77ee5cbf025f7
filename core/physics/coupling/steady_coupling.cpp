#include "core/physics/coupling/coupled_system.h"

namespace zonda {
namespace {

/// The flow iterates on a mesh that stands still. Whenever its forces are good enough to tell, the structure answers
/// them, and the mesh moves.
class SteadyCoupling final : public CoupledSystem {
public:
    explicit SteadyCoupling(const Parts& parts) : CoupledSystem(parts, {0.5, 6}) { _mismatch = 1; }

    void iterate() override {
        _moved = !_target.empty();
        if (_moved)
            approachTarget();
        _flow->iterate();
        double flowResidual = 0;
        for (const Residual& residual : _flow->residuals())
            flowResidual = std::max(flowResidual, residual.value);
        const double gap = _mismatch * _coupling.tolerance / _setup.time.tolerance;
        if (_setup.coupling && flowResidual > std::max(_setup.time.tolerance, std::min(3e-3, 0.02 * gap)))
            return;

        const std::vector<Vec3> forces = _interface.forcesFrom(_flow->wallForces());
        const std::vector<Vec3> response = _interface.withResponses(_interface.withLaws(_walls, 0, 0), 0, 0, forces, 0);
        _interface.accept(0, forces);
        // A body that symmetry keeps in place has only noise to converge on.
        const double scale = std::max(sizeOf(response), 1e-4 * _mesh.thinnestCell());
        const double share = sizeOf(plus(response, -1, _walls)) / scale;
        // It meets the run's tolerance when the gap meets the coupling's.
        _mismatch = std::min(1.0, share) * _setup.time.tolerance / _coupling.tolerance;
        if (share < _coupling.tolerance)
            return;
        ++_iterations;
        _accelerator.learn(_walls, response);
        _target = _setup.coupling ? _accelerator.next() : response;
    }

    void advance(double /*time*/, double /*step*/) override {
        throw std::logic_error("a steady flow has no time step");
    }
    bool movedMesh() const override { return _moved; }
    void giveUnknowns(Unknowns& all) const override { _flow->giveUnknowns(all); }
    void takeUnknowns(std::span<const double>& values) override { _flow->takeUnknowns(values); }
    void setBoldness(double boldness) override { _flow->setBoldness(boldness); }

    void save(Archive& archive) const override {
        CoupledSystem::save(archive);
        archive["coupling.target"] = flattened(_target);
    }

    /// The case may have changed, so the structure must answer once more.
    void restore(const Archive& archive) override {
        CoupledSystem::restore(archive);
        _target = vectorsOf(archive.at("coupling.target"));
        _mismatch = std::max(_mismatch, _setup.time.tolerance);
    }

private:
    /// Goes as far as leaves the cells sound, and leaves the rest for later, or for a new mesh.
    void approachTarget() {
        constexpr double leastShare = 0.01;
        for (double share = 1;; share /= 2) {
            const std::vector<Vec3> walls = plus(_walls, share, plus(_target, -1, _walls));
            try {
                _mesh.move(0, walls);
            } catch (const Error& error) {
                _mesh.rewind();
                if (error.failure() != Failure::NotSolved || share < leastShare)
                    throw;
                continue;
            }
            _mesh.accept();
            _walls = walls;
            return _target.clear();
        }
    }

    std::vector<Vec3> _target; ///< where the walls are to go; empty if they stay
    bool _moved = false;
};

} // namespace

std::unique_ptr<Physics> makeSteadyCoupling(const CoupledSystem::Parts& parts) {
    return std::make_unique<SteadyCoupling>(parts);
}

} // namespace zonda
