#include "core/base/text.h"
#include "core/fem/time_scheme.h"
#include "core/physics/coupling/coupled_system.h"

namespace zonda {
namespace {

/// For each predictor, the added mass over the structure's own up to which weak coupling is stable: the roots of its
/// characteristic equation, under BDF2 and average acceleration.
constexpr std::array weakLimits{0.85, 0.32, 0.21};

class TransientCoupling final : public CoupledSystem {
public:
    explicit TransientCoupling(const Parts& parts)
        : CoupledSystem(parts, {0.1, 80}), _wallsBefore(_walls), _motion(_interface.motion()),
          _velocitiesBefore(_motion.velocities), _meanVelocities(_motion.velocities), _forces(_walls.size()) {
        if (_coupling.weak && parts.saved.empty())
            requireHeavyStructure();
    }

    void iterate() override { throw std::logic_error("a transient flow has no steady iteration"); }

    void advance(double time, double step) override {
        _flow->remember();
        const QuasiNewton known = _accelerator;
        try {
            commit(time, step, _setup.coupling && !_coupling.weak ? converge(time, step) : passOnce(time, step));
        } catch (const Error&) {
            _accelerator = known;
            _mesh.rewind();
            _flow->rewind();
            throw;
        }
    }

    double stepForCourant(double courant) const override {
        double step = _flow->stepForCourant(courant);
        for (const auto& part : _interface.parts())
            step = std::min(step, part->stepForCourant(courant));
        return step;
    }

    std::vector<OwnValue> values() override {
        std::vector<OwnValue> all = CoupledSystem::values();
        const std::string unit = _setup.model.dimension == 2 && !_setup.model.axisymmetric ? "J/m" : "J";
        if (_setup.coupling)
            all.insert(all.end(), {{"coupling.work_fluid", unit, _fluidWork},
                                   {"coupling.work_solid", unit, _solidWork},
                                   {"coupling.work_error", unit, _fluidWork - _solidWork}});
        return all;
    }

    void save(Archive& archive) const override {
        CoupledSystem::save(archive);
        archive["coupling.walls_before"] = flattened(_wallsBefore);
        archive["coupling.velocities_before"] = flattened(_velocitiesBefore);
        archive["coupling.velocities"] = flattened(_motion.velocities);
        archive["coupling.mean_velocities"] = flattened(_meanVelocities);
        archive["coupling.forces"] = flattened(_forces);
        archive["coupling.history"] = {_lastStep, _fluidWork, _solidWork};
    }

    void restore(const Archive& archive) override {
        CoupledSystem::restore(archive);
        _motion = _interface.motion();
        _wallsBefore = vectorsOf(archive.at("coupling.walls_before"));
        _velocitiesBefore = vectorsOf(archive.at("coupling.velocities_before"));
        _motion.velocities = vectorsOf(archive.at("coupling.velocities"));
        _meanVelocities = vectorsOf(archive.at("coupling.mean_velocities"));
        _forces = vectorsOf(archive.at("coupling.forces"));
        const std::vector<double>& history = archive.at("coupling.history");
        _lastStep = history.at(0);
        _fluidWork = history.at(1);
        _solidWork = history.at(2);
    }

private:
    /// What the fluid was given, and what came of it.
    struct Exchange {
        std::vector<Vec3> walls, forces, response;
        double iterations = 1;
        double mismatch = 0;
    };

    /// z + α₀ Δt ż + α₁ Δt (ż - ż_old)
    std::vector<Vec3> predict(double time, double step) {
        const double first = _coupling.predictor > 0 ? 1 : 0;
        const double second = _coupling.predictor > 1 && _lastStep > 0 ? 0.5 * step / _lastStep : 0;
        return _interface.withLaws(plus(plus(_motion.displacements, (first + second) * step, _motion.velocities),
                                        -second * step, _velocitiesBefore),
                                   time, step);
    }

    /// Backward differences of the displacements, as the flow's scheme takes them.
    std::vector<Vec3> wallVelocities(double step, const std::vector<Vec3>& walls) const {
        const std::vector<Vec3> move = plus(walls, -1, _walls), zero(walls.size());
        const bool euler = _setup.time.scheme == TimeScheme::Euler;
        if (_lastStep == 0 && !euler)
            return plus(plus(zero, 2 / step, move), -1, _motion.velocities);
        const TimeStage stage = implicitStage(euler ? TimeScheme::Euler : TimeScheme::Bdf2, step, _lastStep);
        return plus(plus(zero, stage.onStage, move), stage.onPrevious, plus(_wallsBefore, -1, _walls));
    }

    Exchange exchange(double time, double step, std::vector<Vec3> walls, bool moveMesh, double accuracy) {
        if (moveMesh)
            _mesh.move(step, walls);
        _mesh.setWallVelocities(wallVelocities(step, walls));
        _flow->advance(time, step);
        std::vector<Vec3> forces = _interface.forcesFrom(_flow->wallForces());
        std::vector<Vec3> response = _interface.withResponses(walls, time, step, forces, accuracy);
        return {std::move(walls), std::move(forces), std::move(response)};
    }

    /// What a gap between the two sides is measured against: the part of the step's motion that its acceleration
    /// adds, since that is what the fluid's force answers. The rest keeps a motion that dies out from chasing noise.
    double scaleOf(const std::vector<Vec3>& walls, double step) const {
        const std::vector<Vec3> move = plus(walls, -1, _walls);
        const std::vector<Vec3> coasting = _lastStep > 0 ? plus(move, step / _lastStep, plus(_wallsBefore, -1, _walls))
                                                         : plus(move, -step, _motion.velocities);
        return std::max({sizeOf(coasting), 0.01 * sizeOf(move), 3e-4 * sizeOf(walls), 1e-9 * _mesh.thinnestCell()});
    }

    Exchange passOnce(double time, double step) {
        std::vector<Vec3> walls = predict(time, step);
        const double accuracy = 1e-4 * scaleOf(walls, step);
        Exchange result = exchange(time, step, std::move(walls), true, accuracy);
        result.mismatch = sizeOf(plus(result.response, -1, result.walls)) / scaleOf(result.response, step);
        return result;
    }

    Exchange converge(double time, double step) {
        _accelerator.beginStep();
        std::vector<Vec3> walls = predict(time, step), lastGood;
        double mismatch = 0;
        for (int iteration = 1, retreats = 0; iteration <= _coupling.maxIterations; ++iteration) {
            if (iteration > 1)
                _flow->rewind();
            Exchange result;
            try {
                // The walls' velocity follows each iterate. The mesh does so only if it would lag by much of a cell.
                const bool moveMesh = iteration == 1 || retreats > 0 || _mesh.lag(walls) > 10 * _coupling.tolerance;
                result = exchange(time, step, walls, moveMesh, 0.1 * _coupling.tolerance * scaleOf(walls, step));
            } catch (const Error& error) {
                if (error.failure() != Failure::NotSolved || lastGood.empty() || ++retreats > 4)
                    throw;
                walls = plus(lastGood, 0.1, plus(walls, -1, lastGood));
                continue;
            }
            result.iterations = iteration;
            mismatch = result.mismatch = sizeOf(plus(result.response, -1, walls)) / scaleOf(walls, step);
            _accelerator.learn(walls, result.response);
            if (mismatch <= _coupling.tolerance)
                return result;
            lastGood = std::exchange(walls, _accelerator.next());
        }
        throw Error(
            Failure::NotSolved, _coupling.place,
            Text::tr("The fluid and the structure do not agree after {0} iterations of the step from t = {1:g} "
                     "s: their gap is {2:.2g}, and the tolerance is {3:.2g}.")
                .with(_coupling.maxIterations, time, mismatch, _coupling.tolerance),
            Text::tr("Raise coupling.max_iterations or coupling.tolerance, or change the step, and resume the run."));
    }

    /// Newmark's own velocities ring in stiff modes, which a predictor would amplify, so these are backward
    /// differences.
    void followMotion(double step) {
        const WallMotion before = std::exchange(_motion, _interface.motion());
        std::vector<Vec3> mean =
            plus(std::vector<Vec3>(_walls.size()), 1 / step, plus(_motion.displacements, -1, before.displacements));
        _motion.velocities = plus(mean, step / (step + _lastStep), plus(mean, -1, _meanVelocities));
        _meanVelocities = std::move(mean);
        _velocitiesBefore = before.velocities;
    }

    void commit(double time, double step, Exchange result) {
        const std::vector<Vec3> sum = plus(result.forces, 1, _lastStep > 0 ? _forces : result.forces);
        _fluidWork += dot(sum, plus(result.walls, -1, _walls)) / 2;
        _solidWork += dot(sum, plus(result.response, -1, _motion.displacements)) / 2;
        _mesh.accept();
        _interface.accept(time + step, result.forces);
        followMotion(step);
        _wallsBefore = std::exchange(_walls, std::move(result.walls));
        _forces = std::move(result.forces);
        _lastStep = step;
        _iterations = result.iterations;
        _mismatch = result.mismatch;
    }

    /// Where a small force that varies from point to point would take the walls, beyond their response.
    std::vector<Vec3> nudge(const Exchange& base, double step) {
        std::vector<Vec3> forces(_walls.size());
        for (std::size_t k = 0; k < forces.size(); ++k)
            for (int i = 0; i < _setup.model.dimension; ++i)
                forces[k][i] = sizeOf(base.forces) * std::sin(static_cast<double>(k * k + i)) + std::cos(i + 1.0);
        return plus(_interface.withResponses(base.walls, 0, step, plus(base.forces, 1e-6, forces), 0), -1,
                    base.response);
    }

    /// The power method on trial steps: a push of the walls comes back as the added mass over the structure's own.
    double addedMassRatio(const Exchange& base, std::vector<Vec3> push, double step) {
        const double size = 1e-3 * _mesh.thinnestCell();
        double ratio = 0;
        for (int round = 0; round < 8 && sizeOf(push) > 0; ++round) {
            _flow->rewind();
            const std::vector<Vec3> walls = plus(base.walls, size / sizeOf(push), push);
            push = plus(exchange(0, step, walls, false, 1e-4 * size).response, -1, base.response);
            ratio = sizeOf(push) / size;
        }
        return ratio;
    }

    /// The fastest waves in an elastic solid move little mass, and the lag of the fluid's force may feed them whatever
    /// that ratio. So trial steps follow a push, and look for a gap between the sides that swings fast and grows.
    bool feedsFastMotion(const std::vector<Vec3>& push, double step) {
        constexpr int window = 5, windows = 20;
        const double size = 1e-3 * _mesh.thinnestCell();
        std::array<std::vector<Vec3>, 2> gaps{std::vector<Vec3>(push.size()), std::vector<Vec3>(push.size())};
        std::array<double, windows> widest{}, swing{};
        for (int n = 0; n < window * windows && sizeOf(push) > 0 && n * step < _setup.time.end; ++n) {
            _flow->remember();
            const std::vector<Vec3> walls = plus(predict(n * step, step), n == 0 ? size / sizeOf(push) : 0, push);
            try {
                commit(n * step, step, exchange(n * step, step, walls, true, 1e-4 * size));
            } catch (const Error& error) {
                if (error.failure() == Failure::Stopped)
                    throw;
                return false; // the run itself will meet that, and say why
            }
            std::vector<Vec3> gap = plus(_motion.displacements, -1, _walls);
            const int w = n / window;
            widest[w] = std::max(widest[w], sizeOf(gap));
            swing[w] = std::max(swing[w], sizeOf(plus(plus(gap, -2, gaps[0]), 1, gaps[1])));
            // The first window holds the push itself.
            if (w > 1 && swing[w] > widest[w] / 2 && swing[w] > 10 * *std::min_element(&swing[1], &swing[w]) &&
                swing[w] > swing[0])
                return true;
            gaps[1] = std::exchange(gaps[0], std::move(gap));
        }
        return false;
    }

    void requireHeavyStructure() {
        const double step = _setup.time.step.value_or(std::min(stepForCourant(1), 1e-3 * _setup.time.end.value_or(1)));
        Archive start;
        save(start);
        _flow->remember();
        const Exchange base = exchange(0, step, predict(0, step), true, 1e-7 * _mesh.thinnestCell());
        const std::vector<Vec3> push = nudge(base, step);
        if (const double ratio = addedMassRatio(base, push, step), limit = weakLimits.at(_coupling.predictor);
            ratio > limit)
            throw Error(
                Failure::BadInput, _coupling.place,
                Text::tr("Weak coupling would fail here: the fluid adds {0:.2g} times the structure's own mass, "
                         "and with this predictor it is stable up to {1:.2g}.")
                    .with(ratio, limit),
                Text::tr("Choose coupling.mode = \"strong\"."));
        restore(start);
        if (_setup.structure && feedsFastMotion(push, step))
            throw Error(Failure::BadInput, _coupling.place,
                        Text::tr("Weak coupling would fail here: in trial steps it fed the solid's fastest waves."),
                        Text::tr("Choose coupling.mode = \"strong\", or damp them with structure.stiffness_damping."));
        restore(start);
    }

    std::vector<Vec3> _wallsBefore;
    WallMotion _motion; ///< as the structure has it
    std::vector<Vec3> _velocitiesBefore, _meanVelocities, _forces;
    double _lastStep = 0;
    double _fluidWork = 0, _solidWork = 0;
};

} // namespace

std::unique_ptr<Physics> makeTransientCoupling(const CoupledSystem::Parts& parts) {
    return std::make_unique<TransientCoupling>(parts);
}

} // namespace zonda
