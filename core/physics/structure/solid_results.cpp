#include "core/physics/structure/solid_results.h"

#include "core/base/progress.h"
#include "core/base/text.h"

#include <numbers>

namespace zonda {
namespace {

constexpr std::array stressNames{"sxx", "syy", "szz", "sxy", "syz", "sxz"};

enum FieldNumber { Displacement, VonMises, NormalStress, ShearStress, Velocity };

} // namespace

SolidResults::SolidResults(const Setup& setup, const QuadraticSpace& space, SolidSolver& solver, Progress& progress)
    : _setup(setup), _structure(setup.solids()), _space(space), _solver(solver),
      _dimension(space.mesh().dimension), _fields{
                                              {"displacement", {"dx", "dy", "dz"}, "m"},
                                              {"von_mises", {"stress"}, "Pa"},
                                              {"normal_stress", {stressNames.begin(), stressNames.begin() + 3}, "Pa"},
                                              {"shear_stress", {stressNames.begin() + 3, stressNames.end()}, "Pa"}} {
    if (!setup.time.steady())
        _fields.push_back({"velocity", {"ux", "uy", "uz"}, "m/s"});
    if (_structure.modes > 0)
        findModes(progress);
    for (Field& field : _fields)
        field.inSolids = true;
    for (const MonitorSetup& monitor : setup.monitors) {
        const auto stencil = monitor.type == MonitorType::Probe ? stencilAt(space.mesh(), monitor.at) : std::nullopt;
        // One that lies a little off the solid's surface is in the fluid, if there is any.
        if (stencil && (!setup.flow ||
                        norm(stencil->position - monitor.at) < 0.02 * norm(space.mesh().points[stencil->points[0]] -
                                                                           space.mesh().points[stencil->points[1]])))
            _probes.emplace_back(monitor.name, *stencil);
    }
}

Vec3 SolidResults::vectorOf(const std::vector<double>& unknowns, Index node) const {
    Vec3 vector;
    std::copy_n(&unknowns[_dimension * node], _dimension, vector.begin());
    return vector;
}

std::vector<double> SolidResults::atPoints(const std::vector<double>& unknowns) const {
    std::vector<double> values(3 * _space.mesh().points.size());
    for (Index point = 0; point < _space.mesh().pointCount(); ++point)
        std::ranges::copy(vectorOf(unknowns, _space.nodeOf(point)), &values[3 * point]);
    return values;
}

void SolidResults::findModes(Progress& progress) {
    progress.report(Text::tr("Finding the natural modes"), -1);
    const std::vector<Eigenpair> modes = _solver.modes(_structure.modes);
    if (std::ssize(modes) < _structure.modes)
        throw Error(Failure::BadInput, _structure.place,
                    Text::tr("{0} natural modes could not be found on this mesh.").with(_structure.modes),
                    Text::tr("Ask for fewer, or use smaller cells in the solids."));
    for (const Eigenpair& mode : modes) {
        _frequencies.push_back(std::sqrt(std::max(0.0, mode.value)) / (2 * std::numbers::pi));
        const std::string name = modeFieldName(static_cast<int>(_frequencies.size()));
        std::vector<double> shape = atPoints(mode.vector);
        const double largest = std::ranges::max(shape, {}, [](double x) { return std::abs(x); });
        for (double& component : shape)
            component = largest == 0 ? 0 : component / largest;
        _fields.push_back({name, {name + "_x", name + "_y", name + "_z"}, "", Field::Location::Points, shape});
    }
}

bool SolidResults::measures(const MonitorSetup& monitor) const {
    return std::ranges::count(_probes, monitor.name, &std::pair<std::string, Stencil>::first) > 0;
}

void SolidResults::addVector(const std::string& prefix, const std::string& unit, const Vec3& vector, int count) {
    for (int axis = 0; axis < count; ++axis)
        _values.push_back({prefix + "xyz"[axis], unit, vector[axis]});
}

void SolidResults::addProbes(const SolidState& state, const std::vector<SolidCells::Stress>& stresses) {
    for (const auto& [name, stencil] : _probes) {
        Vec3 displacement, velocity;
        for (const auto& [node, weight] : _space.weightsAt(stencil)) {
            displacement += weight * vectorOf(state.displacement, node);
            velocity += weight * vectorOf(state.velocity, node);
        }
        addVector(name + ".d", "m", displacement, _dimension);
        if (_setup.flow || !_setup.time.steady())
            addVector(name + ".u", "m/s", velocity, _dimension);
        SolidCells::Stress stress{};
        for (std::size_t c = 0; c < stress.size(); ++c)
            stress[c] = stencil([&](Index point) { return stresses[point][c]; });
        _values.push_back({name + ".stress", "Pa", vonMises(stress)});
        for (int c = 0; c < (_dimension == 2 ? 4 : 6); ++c)
            _values.push_back({name + "." + stressNames[c], "Pa", stress[c]});
    }
}

void SolidResults::update(const SolidState& state) {
    const std::vector<SolidCells::Stress> stresses = _solver.cells().stresses(state.displacement);
    _fields[Displacement].values = atPoints(state.displacement);
    if (!_setup.time.steady())
        _fields[Velocity].values = atPoints(state.velocity);
    for (const FieldNumber field : {VonMises, NormalStress, ShearStress})
        _fields[field].values.clear();
    double farthest = 0;
    for (Index point = 0; point < std::ssize(stresses); ++point) {
        _fields[VonMises].values.push_back(vonMises(stresses[point]));
        for (int c = 0; c < 6; ++c)
            _fields[c < 3 ? NormalStress : ShearStress].values.push_back(stresses[point][c]);
        farthest = std::max(farthest, norm(vectorOf(state.displacement, _space.nodeOf(point))));
    }

    const bool axisymmetric = _space.mesh().axisymmetric;
    const std::string depth = _dimension == 2 && !axisymmetric ? "/m" : "";
    _values.clear();
    addProbes(state, stresses);
    for (std::size_t k = 0; k < _frequencies.size(); ++k)
        _values.push_back({"modes.f" + std::to_string(k + 1), "Hz", _frequencies[k]});
    _values.push_back({"structure.max_displacement", "m", Communicator::max(farthest)});
    _values.push_back({"structure.max_stress", "Pa", largestSize(_fields[VonMises].values)});
    _values.push_back({"structure.strain_energy", "J" + depth, _solver.cells().strainEnergy(state.displacement)});
    if (!_setup.time.steady())
        _values.push_back({"structure.kinetic_energy", "J" + depth, _solver.kineticEnergy(state)});
    else if (!_setup.flow)
        _values.push_back({"structure.load", "", state.share});
    std::vector<double> unbalanced = _solver.unbalanced(state);
    unbalanced.resize(state.displacement.size(), std::nan(""));
    const std::vector<Vec3> reactions = _solver.boundary().reactions(unbalanced);
    for (std::size_t k = 0; k < reactions.size(); ++k)
        addVector("support." + _structure.supports[k].name + ".f", "N" + depth, reactions[k],
                  axisymmetric ? 1 : _dimension);
}

} // namespace zonda
