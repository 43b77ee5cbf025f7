#include "core/physics/panel_3d/body_flow.h"

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/case/setup.h"
#include "core/physics/panel_3d/singularities.h"
#include "core/physics/panel_3d/surface_velocity.h"
#include "core/physics/panel_3d/wall_conditions.h"

namespace zonda {
namespace {

/// The sweeps after which the stagnation lines have found their places, and the march keeps its order.
constexpr int plannedSweeps = 3;
constexpr double relaxation = 0.5;

Onset onsetOf(const Setup& setup) {
    const FlowSetup flow = setup.flow.value_or(FlowSetup());
    const RotationSetup rotation = flow.rotation.value_or(RotationSetup());
    return {flow.velocity, rotation.speed.constant * rotation.axis, rotation.origin};
}

/// A rotor in still air blows the way that its trailing edges point.
double firstDrift(const PanelSurface& surface, const Onset& onset) {
    if (norm(onset.stream) > 0 || surface.trailingEdges().empty())
        return norm(onset.stream);
    double sum = 0, fastest = 0;
    for (const TrailingEdge& edge : surface.trailingEdges()) {
        sum += dot(edge.bisector, onset.axis());
        fastest = std::max(fastest, norm(onset.at(surface[edge.upper].centre)));
    }
    return std::copysign(0.06 * fastest, sum);
}

} // namespace

BodyFlow::BodyFlow(const Setup& setup, const Mesh& mesh, Progress& progress)
    : _progress(progress), _onset(onsetOf(setup)), _surface(mesh, _onset), _cuts(wingCuts(_surface, _onset)),
      _wake(_surface, _onset, firstDrift(_surface, _onset)),
      _basis(setup.boundaryLayer.value_or(BoundaryLayerSetup()).terms),
      _viscosity(setup.fluid.viscosity / setup.fluid.density),
      _outer(wallConditions(setup, mesh, _surface, _onset, _cuts)), _potential(_surface.size()), _jumps(_cuts.size()),
      _blowing(_surface.size()), _nextBlowing(_surface.size()), _panelVelocity(_surface.size()) {
    for (Index node = 0; node < _surface.nodes().size(); ++node)
        _speed = std::max({_speed, _outer.onset[node], length(_outer.wall[node])});
    _interacts = std::ranges::count(_outer.held, true) > 0;
    if (setup.boundaryLayer)
        _layer.emplace(_surface.nodes(), _basis, _viscosity,
                       SkewedTransition(_viscosity, setup.boundaryLayer->amplification, !_outer.pastTrip.empty()));
}

void BodyFlow::solvePanels() {
    _progress.throwIfCancelled();
    _system.value().solve(_blowing, _potential);
    _jumps = _system->jumps(_potential);
}

/// The helices leave at the speed through the rotor that momentum theory gives for its thrust, which is the mean of the
/// speeds within and outside the far wake. The theory fails once a turbine slows the wind by 40%.
void BodyFlow::settleWake() {
    constexpr int mostRounds = 20;
    const double wind = norm(_onset.stream),
                 disc = std::numbers::pi * (std::pow(_wake.outerRadius(), 2) - std::pow(_wake.innerRadius(), 2));
    double lastDrift = 0, lastLack = 0;
    for (int round = 0; round < mostRounds && _onset.turns() && !_cuts.empty(); ++round) {
        double thrust = 0;
        for (std::size_t c = 0; c < _cuts.size(); ++c)
            thrust += _jumps[c] * dot(cross(_onset.at(_cuts[c].tail), _cuts[c].edge), _onset.axis());
        const double drift = _wake.drift(), sense = drift < 0 ? -1 : 1;
        const double root = std::sqrt(std::max(wind * wind / 4 - sense * thrust / (2 * disc),
                                               wind > 0 ? 0.01 * wind * wind : 1e-4 * _speed * _speed));
        const double lack = sense * (wind / 2 + root) - drift;
        if (std::abs(lack) < 2e-3 * std::abs(drift))
            return;
        const double gain = round == 0 ? 0.7 : std::clamp((drift - lastDrift) / (lastLack - lack), 0.2, 1.0);
        lastDrift = drift;
        lastLack = lack;
        _wake = Wake(_surface, _onset, drift + gain * lack);
        _system.value().setWake(_wake);
        solvePanels();
    }
}

void BodyFlow::improve() {
    if (!_system)
        _system.emplace(_surface, _onset, _interacts, _progress).setWake(_wake);
    _blowing = _nextBlowing;
    solvePanels();
    if (_sweeps == 0 || _sweeps == plannedSweeps - 1)
        settleWake();
    _panelVelocity = panelVelocities(_surface, _onset, _potential);
    _outer.edge = nodeVelocities(_surface, _panelVelocity);
    if (_layer && _sweeps < plannedSweeps) {
        _outer.sharp = sharpStarts(_surface, _outer.edge);
        _layer->march(_outer, _progress);
    } else if (_layer) {
        _layer->marchAgain(_outer);
    }
    ++_sweeps;
    _residual = 0;
    if (_interacts)
        updateBlowing();
}

void BodyFlow::updateBlowing() {
    const SurfaceLayer& layer = _layer.value();
    std::vector<Tangent> defects(_outer.edge.size(), std::nan(""));
    std::vector<double> thicknesses(defects.size());
    for (Index node = 0; node < _surface.nodes().size(); ++node) {
        if (_outer.held[node] && layer.isSolved(node)) {
            defects[node] = volumeDefect(_basis, layer.station(node));
            thicknesses[node] = std::exp(layer.station(node).logScale);
        }
    }
    _nextBlowing = transpiration(_surface, defects, thicknesses);
    std::vector<float> weights;
    double squares = 0, area = 0, worst = 0;
    for (Index panel = 0; panel < _surface.size(); ++panel) {
        weights.push_back(static_cast<float>(std::sqrt(_surface[panel].area) / (_speed * _surface[0].radius)));
        const double square = _surface[panel].area * std::pow((_nextBlowing[panel] - _blowing[panel]) / _speed, 2);
        squares += square;
        area += _surface[panel].area;
        if (square > std::exchange(worst, std::max(worst, square)))
            _worstPlace = _surface[panel].centre;
        _nextBlowing[panel] = std::lerp(_blowing[panel], _nextBlowing[panel], relaxation);
    }
    _residual = std::sqrt(squares / area);
    if (_sweeps >= plannedSweeps)
        _anderson.mix(_blowing, _nextBlowing, weights);
    _idleSweeps = _residual < 0.9 * _bestResidual ? 0 : _idleSweeps + 1;
    _bestResidual = _idleSweeps == 0 ? _residual : _bestResidual;
}

/// Bernoulli's equation in the rotating frame.
double BodyFlow::pressure(const Vec3& point, const Vec3& velocity) const {
    return solved() ? (dot(_onset.at(point), _onset.at(point)) - dot(velocity, velocity)) / 2 : 0;
}

Vec3 BodyFlow::velocityAt(const Vec3& point) const {
    const auto potentialAt = [&](const Vec3& place) {
        double sum = 0;
        for (Index p = 0; p < _surface.size(); ++p) {
            const Panel& panel = _surface[p];
            const UnitPotentials influence =
                isFar(panel, point) ? farInfluence(panel, place) : nearInfluence(panel, place);
            sum += _potential[p] * influence.doublet -
                   (_blowing[p] - dot(_onset.at(panel.centre), panel.normal)) * influence.sink;
        }
        for (std::size_t strip = 0; strip < _jumps.size(); ++strip)
            sum += _jumps[strip] * _wake.potential(strip, place, point);
        return sum;
    };
    Vec3 velocity = _onset.at(point);
    const double step = 1e-3 * _surface[0].radius;
    for (int axis = 0; axis < 3 && solved(); ++axis) {
        Vec3 aside;
        aside[axis] = step;
        // Of the two one-sided slopes, one may span the jump across a wake.
        const double here = potentialAt(point), ahead = potentialAt(point + aside) - here,
                     behind = here - potentialAt(point - aside);
        velocity[axis] += (std::abs(ahead) < std::abs(behind) ? ahead : behind) / step;
    }
    return velocity;
}

void BodyFlow::save(Archive& archive) const {
    archive["panels.sweeps"] = {static_cast<double>(_sweeps)};
}

/// The sweeps take seconds, and doing them again gives the very same state.
void BodyFlow::restore(const Archive& archive) {
    while (_sweeps < archive.at("panels.sweeps").at(0) && _residual > 0)
        improve();
}

} // namespace zonda
