#include "core/physics/incompressible/incompressible_flow.h"

#include "core/physics/incompressible/boundary_forces.h"
#include "core/physics/incompressible/fractional_step.h"

namespace zonda {
namespace {

class IncompressibleFlow final : public Physics {
public:
    IncompressibleFlow(const Setup& setup, const Mesh& mesh, Progress& progress)
        : _setup(setup), _space(mesh), _equations(_space, setup), _forces(_equations) {
        _state.solution = _equations.initialState();
        _equations.closedParts().checkBalance(_equations.facets(), _state.solution, 0);
        if (setup.time.steady())
            startSteady(progress);
        else
            _transient.emplace(_equations, setup.time, progress).start(_state, !setup.initial.pressure);
    }

    void iterate() override {
        if (!_steady)
            throw std::logic_error("a transient flow has no steady iteration");
        _state.imbalance = _steady->iterate(_state.solution, {}, _setup.time.tolerance, _state.continuation);
        _fieldsAreCurrent = false;
    }

    void advance(double time, double step) override {
        if (!_transient)
            throw std::logic_error("a steady flow has no time step");
        _transient->advance(_state, time, step);
        _fieldsAreCurrent = false;
    }

    double stepForCourant(double courant) const override {
        return _transient ? _transient->stepForCourant(_state, courant) : std::numeric_limits<double>::infinity();
    }

    std::vector<Residual> residuals() const override {
        return {{"momentum", _state.imbalance.momentum}, {"continuity", _state.imbalance.continuity}};
    }

    const std::vector<Field>& fields() override {
        if (!_fieldsAreCurrent)
            updateFields();
        _fieldsAreCurrent = true;
        return _fields;
    }

    void save(Archive& archive) const override { _state.save(archive); }

    void restore(const Archive& archive) override {
        _state.restore(archive);
        // The case may have changed since, and a state that had converged need no longer be a solution.
        if (_steady) {
            _equations.velocities().impose(_state.solution, 0);
            _state.imbalance = _steady->measure(_state.solution, {});
        }
        _fieldsAreCurrent = false;
    }

private:
    /// A potential flow carries the inflow through the domain, so that the first linearisation has a stream to follow.
    void startSteady(const Progress& progress) {
        std::vector<float> subscale;
        PressureProjection projection(_equations, progress);
        projection.start(_state.solution, subscale, 0.2);
        if (!_setup.initial.pressure &&
            (!_equations.bodyForce().empty() || _equations.tractions().drivingPressure() > 0))
            projection.balance(_state.solution, {});
        _state.continuation = CoupledSolver::cautiousStart();
        _state.imbalance = {1, 1};
        _steady.emplace(_equations, progress);
    }

    void updateFields() {
        const Mesh& mesh = _space.mesh();
        const std::vector<double> state = _state.synchronised();
        std::vector<double>& velocity = _fields[0].values;
        std::vector<double>& pressure = _fields[1].values;
        velocity.resize(3 * mesh.points.size());
        pressure.resize(mesh.points.size());
        parallelFor(mesh.points.size(), [&](Index point) {
            const Index node = _space.nodeOf(point);
            std::ranges::copy(vectorAt(state, node), velocity.begin() + 3 * point);
            pressure[point] = _equations.referencePressure() + _setup.fluid.density * scalarAt(state, node);
        });
        _equations.layOut(_state.time);
        _equations.setTime(_state.time, _state.time);
        _forces.evaluate(state, {0, _transient ? &_state.acceleration : nullptr}, _setup.fluid.density,
                         _fields[2].values);
    }

    const Setup& _setup;
    Space _space;
    FlowEquations _equations;
    BoundaryForces _forces;
    std::optional<CoupledSolver> _steady;
    std::optional<FractionalStep> _transient;
    FlowState _state;
    std::vector<Field> _fields{{"velocity", {"ux", "uy", "uz"}, "m/s"},
                               {"pressure", {"p"}, "Pa"},
                               {"force", {"fx", "fy", "fz"}, "N", Field::Location::FacetCorners}};
    bool _fieldsAreCurrent = false;
};

} // namespace

std::unique_ptr<Physics> makeIncompressibleFlow(const Setup& setup, const Mesh& mesh, Progress& progress) {
    return std::make_unique<IncompressibleFlow>(setup, mesh, progress);
}

} // namespace zonda
