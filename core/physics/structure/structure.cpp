#include "core/physics/structure/structure.h"

#include "core/base/text.h"
#include "core/mesh/solid_parts.h"
#include "core/physics/structure/solid_results.h"
#include "core/physics/structure/wetted_surface.h"

namespace zonda {
namespace {

/// Of the displacement, where no fluid asks for more.
constexpr double ownAccuracy = 1e-8;
constexpr double leastLoadStep = 1e-3;

template <class State, class Visit>
void forEachArray(State& state, const Visit& visit) {
    visit("structure.displacement", state.displacement);
    visit("structure.velocity", state.velocity);
    visit("structure.acceleration", state.acceleration);
    visit("structure.fluid_load", state.fluidLoad);
}

class Structure final : public Movable {
public:
    Structure(const Setup& setup, const Mesh& mesh, Progress& progress)
        : _setup(setup), _structure(setup.solids()), _mesh(solidPart(mesh)), _space(_mesh),
          _solver(_space, _structure, progress), _wetted(_space, fluidPart(mesh)),
          _results(setup, _space, _solver, progress) {
        forEachArray(_state, [&](const char*, auto& values) { values.resize(_mesh.dimension * _space.nodeCount()); });
        if (setup.time.steady())
            requireSupports();
        else
            startMoving();
    }

    /// One step of the load, as long as Newton's method bears.
    void iterate() override {
        while (!_onlyModes) {
            SolidState next = _state;
            next.share = std::min(1.0, _state.share + _loadStep);
            if (takeLoadStep(next, _loadStep,
                             next.share < 1 ? 1e-5 : std::min(ownAccuracy, 0.1 * _setup.time.tolerance))) {
                _trial = std::move(next);
                break;
            }
            if (_loadStep < leastLoadStep) {
                _obstacle = collapse(_state.share);
                return;
            }
            // The loads of a finished state have been changed, and the way to the new ones starts from rest.
            if (_state.share == 1) {
                fillZero(_state.displacement);
                _state.share = 0;
            }
        }
        accept();
        measureStatic();
    }

    void advance(double time, double step) override {
        respond(time, step, {}, 0);
        accept();
    }

    double stepForCourant(double /*courant*/) const override { return _longestStep; }

    const std::vector<Index>& wettedPoints() const override { return _wetted.points(); }

    std::vector<Vec3> respond(double time, double step, std::span<const Vec3> forces, double accuracy) override {
        if (step == 0)
            settle(forces);
        else
            stepUnder(time, step, forces, accuracy);
        return _wetted.atFluid(_trial.displacement);
    }

    void accept() override {
        if (!_trial.displacement.empty())
            _state = std::exchange(_trial, {});
        _resultsAreCurrent = false;
    }

    WallMotion motion() const override {
        return {_wetted.atFluid(_state.displacement), _wetted.atFluid(_state.velocity)};
    }

    std::vector<Residual> residuals() const override {
        return _setup.flow || !_setup.time.steady() ? std::vector<Residual>()
                                                    : std::vector<Residual>{{"structure", _residual}};
    }

    const std::vector<Field>& fields() override { return results().fields(); }
    std::vector<OwnValue> values() override { return results().values(); }
    bool measures(const MonitorSetup& monitor) const override { return _results.measures(monitor); }
    std::optional<Problem> obstacle() const override { return _obstacle; }

    void save(Archive& archive) const override {
        forEachArray(_state, [&](const char* name, const auto& values) { archive[name] = values; });
        archive["structure.times"] = {_state.time, _state.lastStep, _state.share, _loadStep};
        _solver.save(archive);
    }

    void restore(const Archive& archive) override {
        forEachArray(_state, [&](const char* name, auto& values) { values = archive.at(name); });
        const std::vector<double>& times = archive.at("structure.times");
        _state.time = times.at(0);
        _state.lastStep = times.at(1);
        _state.share = times.at(2);
        _loadStep = times.at(3) < leastLoadStep ? 1 : times.at(3);
        _solver.restore(archive);
        _trial = {};
        _resultsAreCurrent = false;
        if (_setup.time.steady() && !_setup.flow)
            measureStatic();
    }

private:
    void requireSupports() {
        const std::optional<Problem> loose = _solver.boundary().looseness();
        _onlyModes = loose && !_setup.flow && _structure.modes > 0 && _structure.loads.empty() &&
                     std::ranges::all_of(_structure.gravity, &Varying::isZero);
        if (loose && !_onlyModes)
            throw Error(Failure::BadInput, {*loose});
    }

    void startMoving() {
        _state.share = 1;
        _solver.boundary().impose(0, 1, _state.displacement);
        const int dimension = _mesh.dimension;
        for (Index i = 0; i < std::ssize(_state.velocity) && !_setup.flow; ++i)
            if (const auto& velocity = _setup.initial.velocity; velocity && !_solver.boundary().isHeld(i))
                _state.velocity[i] = (*velocity)[i % dimension](_space.positions()[i / dimension], 0);
        if (2 * _structure.beta >= _structure.gamma)
            return;
        // The estimate of the frequency is a little low.
        _longestStep = 0.97 / (_solver.highestFrequency() * std::sqrt(_structure.gamma / 2 - _structure.beta));
        if (_setup.time.step > _longestStep)
            throw Error(
                Failure::BadInput, _structure.place,
                Text::tr("This scheme is stable on this mesh only at steps under {0:.3g} s.").with(_longestStep),
                Text::tr("Shorten time.step, or choose structure.scheme = \"average-acceleration\"."));
    }

    void stepUnder(double time, double step, std::span<const Vec3> forces, double accuracy) {
        const auto attempt = [&](SolidState next) {
            next.time = time + step;
            next.lastStep = step;
            _wetted.setLoads(forces, next.fluidLoad);
            const double scale = largestSize(next.displacement);
            if (_solver.solve(next, &_state, std::max(accuracy, _setup.flow ? 0 : ownAccuracy * scale)) > 0)
                _trial = std::move(next);
            return !_trial.displacement.empty();
        };
        // From the last response to this step, or else from where the velocity leads, or else from the start.
        if (SolidState last = std::exchange(_trial, {}); last.time == time + step && attempt(std::move(last)))
            return;
        SolidState ahead = _state;
        parallelFor(ahead.velocity.size(), [&](Index i) { ahead.displacement[i] += step * ahead.velocity[i]; });
        if (!attempt(std::move(ahead)) && !attempt(_state))
            throw Error(Failure::NotSolved, _structure.place,
                        Text::tr("The solids could not be solved in the step from t = {0:g} s.").with(time),
                        Text::tr("Shorten the step. If a solid is crushed, check its stiffness and its loads."));
    }

    /// Adapts `loadStep` to how it went. `accuracy` is relative.
    bool takeLoadStep(SolidState& next, double& loadStep, double accuracy) {
        constexpr int easy = 8;
        const double scale = std::max(largestSize(next.displacement), 1e-3 * _solver.nextChange(next));
        const int iterations = std::isfinite(scale) ? _solver.solve(next, nullptr, accuracy * scale) : 0;
        const bool holds = iterations > 0 && _solver.isStable(next);
        loadStep = !holds ? loadStep / 4 : std::min(1.0, iterations <= easy ? 2 * loadStep : loadStep);
        return holds;
    }

    /// Goes from the present loads to the new ones in as many steps as it takes. It may stop short of forces that it
    /// cannot bear, since the fluid's often fall once it has given way.
    void settle(std::span<const Vec3> forces) {
        std::vector<double> target(_state.fluidLoad.size());
        _wetted.setLoads(forces, target);
        SolidState reached = _state;
        for (double done = 0, loadStep = 1; done < 1;) {
            const double share = std::min(1.0, done + loadStep);
            SolidState next = reached;
            next.share = std::lerp(_state.share, 1.0, share);
            parallelFor(target.size(),
                        [&](Index i) { next.fluidLoad[i] = std::lerp(_state.fluidLoad[i], target[i], share); });
            if (takeLoadStep(next, loadStep, ownAccuracy)) {
                reached = std::move(next);
                done = share;
            } else if (loadStep < leastLoadStep) {
                if (done > 0.02)
                    break;
                const double whole = largestSize(target);
                throw Error(Failure::NotSolved,
                            {collapse(whole > 0 ? std::min(reached.share, largestSize(reached.fluidLoad) / whole)
                                                : reached.share)});
            }
        }
        _trial = std::move(reached);
    }

    Problem collapse(double share) const {
        return {_structure.place,
                Text::tr("The solids have no stable state past {0:.1f}% of the load: they buckle, snap through or are "
                         "crushed.")
                    .with(100 * share),
                Text::tr("Lower the load or stiffen the solids, or follow what happens in a transient run.")};
    }

    void measureStatic() {
        const double change = _onlyModes ? 0 : _state.share < 1 ? HUGE_VAL : _solver.nextChange(_state);
        _residual = change == 0 ? 0 : std::min(1.0, change / largestSize(_state.displacement));
    }

    const SolidResults& results() {
        if (!std::exchange(_resultsAreCurrent, true))
            _results.update(_state);
        return _results;
    }

    const Setup& _setup;
    const StructureSetup& _structure;
    Mesh _mesh;
    QuadraticSpace _space;
    SolidSolver _solver;
    WettedSurface _wetted;
    SolidResults _results;
    SolidState _state, _trial;
    double _loadStep = 1;
    double _longestStep = HUGE_VAL;
    double _residual = 1;
    bool _onlyModes = false; ///< nothing holds the solids, and nothing loads them
    bool _resultsAreCurrent = false;
    std::optional<Problem> _obstacle;
};

} // namespace

std::unique_ptr<Movable> makeStructure(const Setup& setup, const Mesh& mesh, Progress& progress) {
    return std::make_unique<Structure>(setup, mesh, progress);
}

} // namespace zonda
