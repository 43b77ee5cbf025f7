#include "core/physics/panel/interaction.h"

#include "core/base/spline.h"
#include "core/physics/boundary_layer/march.h"

#include <algorithm>
#include <utility>

namespace zonda {
namespace {

/// Near the stagnation point a station takes the edge velocity that placed that point.
constexpr std::size_t directStations = 3;

/// -d ln U / d ln(U δ*) over a short distance, from the integrals of momentum and energy. It is taken three
/// times too large and never as 0, so that a step with it falls short rather than overshoots.
double compliance(const Station& station) {
    const double shape = std::max(station.shapeFactor(), 1.02);
    const double slope = std::max(0.0, std::lerp(0.032 * (4 - shape), 0.095 * (3 - shape), station.intermittency));
    return 3 * slope / (slope * (shape + 1) + (shape - 1) / shape) + 0.08;
}

void findSeparation(SideLayer& side) {
    for (std::size_t i = 1; i < side.onWall; ++i) {
        const Station &before = side.stations[i - 1], &here = side.stations[i];
        if (before.slope > 0 && here.slope <= 0) {
            const double x = before.x + (here.x - before.x) * before.slope / (before.slope - here.slope);
            side.separation = side.separation.value_or(x);
            side.separatedLength = side.length - x;
        } else if (here.slope > 0) {
            side.separatedLength = 0;
        }
    }
    // So thin a layer is a bubble that closes just behind the edge.
    if (side.stations[side.onWall - 1].displacement < 0.015 * side.length)
        side.separatedLength = 0;
}

} // namespace

Interaction::Interaction(const PotentialFlow& flow, const ProfileBasis& basis, const LayerOptions& options)
    : _flow(flow), _basis(basis), _options(options), _solver(basis, options.viscosity, 1e-7),
      _sides(2 * flow.wakes().size()), _defect(2 * flow.siteCount() - flow.system().nodeCount()),
      _memory(_defect.size()) {}

void Interaction::resumeFrom(const std::vector<double>& defect) {
    _defect = defect;
    _guessing = std::ranges::all_of(defect, [](double value) { return value == 0; });
    _start.clear();
    _corrects = false;
}

void Interaction::sweep() {
    const std::vector<double> swept = _defect;
    if (_start.empty())
        _anderson.forget();
    if (_corrects)
        correctLongWaves();
    if (!_start.empty()) {
        std::vector<float> weights(_defect.size());
        for (std::size_t slot = 0; slot < weights.size(); ++slot)
            weights[slot] = static_cast<float>(
                1 / std::sqrt(_options.viscosity * (std::abs(swept[slot]) + 100 * _options.viscosity)));
        _anderson.mix(_start, _defect, weights);
    }
    constexpr double mostChange = 0.3;
    double excess = 1;
    for (std::size_t slot = 0; slot < swept.size(); ++slot)
        excess = std::max(excess, std::abs(_defect[slot] - swept[slot]) /
                                      (mostChange * std::abs(swept[slot]) + 30 * _options.viscosity));
    for (std::size_t slot = 0; slot < swept.size(); ++slot)
        _defect[slot] = swept[slot] + (_defect[slot] - swept[slot]) / excess;
    _start = _defect;
    _failures = 0;
    const std::vector<double> speeds = _flow.speeds(_defect);
    for (std::size_t body = 0; body < _flow.wakes().size(); ++body) {
        laySides(body, speeds);
        if (!_flow.wakes()[body].nodes.empty()) {
            marchCoupled(body, speeds);
            continue;
        }
        marchAlone(2 * body, speeds);
        marchAlone(2 * body + 1, speeds);
    }
    _corrects = _failures == 0 && _flow.siteCount() > _flow.system().nodeCount();
    measure();
    if (std::exchange(_guessing, false) || _failures > 0)
        _start.clear();
}

/// A sweep mends short waves, but hardly long ones or the circulation. Those follow from one Newton step in which the
/// layers answer locally.
void Interaction::correctLongWaves() {
    struct Place {
        int site = 0;
        std::size_t slot = 0;
        double sign = 1, answer = 0;
    };
    const std::vector<double> speeds = _flow.speeds(_defect);
    std::vector<Place> places;
    std::vector<double> change;
    for (const SideLayer& side : _sides) {
        for (std::size_t i = 0; i < side.sites.size() && side.sites.size() > side.onWall; ++i) {
            const Station& station = side.stations[i];
            places.push_back({side.sites[i], slotOf(side, side.sites[i]), i < side.onWall ? side.sign : 1.0,
                              compliance(station) / station.displacement});
            change.push_back(i == 0 ? 0 : station.speed - places.back().sign * speeds[side.sites[i]]);
        }
    }
    std::vector<double> matrix;
    matrix.reserve(places.size() * places.size());
    for (const Place& cause : places)
        for (const Place& effect : places)
            matrix.push_back(cause.sign * effect.sign * _flow.influence(effect.site, cause.site) +
                             (&cause == &effect ? cause.answer : 0));
    DenseLu factors;
    factors.factorise(matrix, static_cast<int>(places.size()));
    factors.solve(change);
    for (std::size_t k = 0; k < places.size(); ++k) {
        _defect[places[k].site] += places[k].sign * change[k];
        if (std::cmp_not_equal(places[k].slot, places[k].site))
            _defect[places[k].slot] += change[k];
    }
}

/// The stagnation point is the one farthest upstream at which the flow divides.
void Interaction::laySides(std::size_t body, const std::vector<double>& speeds) {
    const Outline& outline = _flow.system().bodies()[body];
    const int first = _flow.system().firstNode(body), count = static_cast<int>(outline.nodes.size());
    const auto rank = [&](int i) {
        return std::pair(speeds[first + i] < 0 && speeds[first + i + 1] >= 0, -dot(outline.nodes[i], _flow.stream()));
    };
    int before = 1;
    for (int i = 2; i + 2 < count; ++i)
        before = rank(i) > rank(before) ? i : before;
    // The stations change when the point passes a node, so it must pass clearly, or it would go to and fro for ever.
    constexpr double margin = 0.02;
    const auto shareOf = [&](int i) { return speeds[first + i] / (speeds[first + i] - speeds[first + i + 1]); };
    if (const std::vector<int>& old = _sides[2 * body].sites;
        !old.empty() && std::abs(old.front() - first - before) == 1 &&
        std::abs(shareOf(old.front() - first) - 0.5) < 0.5 + margin)
        before = old.front() - first;
    const double share = std::clamp(shareOf(before), 1e-3, 1 - 1e-3);
    const double start = std::lerp(outline.arc[before], outline.arc[before + 1], share);
    for (const int sign : {-1, 1}) {
        SideLayer& side = _sides[2 * body + (sign + 1) / 2] = {
            .sign = sign, .start = start, .length = sign < 0 ? start : outline.arc.back() - start};
        for (int i = sign < 0 ? before : before + 1; i >= 0 && i < count; i += sign)
            side.sites.push_back(first + i);
        side.onWall = side.sites.size();
        const PotentialFlow::Wake& wake = _flow.wakes()[body];
        for (int i = 0; i + 1 < std::ssize(wake.nodes); ++i)
            side.sites.push_back(wake.firstSite + i);
        side.stations.reserve(side.sites.size());
    }
}

double Interaction::arcOf(std::size_t side, std::size_t station) const {
    const SideLayer& layer = _sides[side];
    const std::size_t body = side / 2;
    if (station < layer.onWall)
        return std::abs(_flow.system().bodies()[body].arc[layer.sites[station] - _flow.system().firstNode(body)] -
                        layer.start);
    const std::vector<Vec3>& wake = _flow.wakes()[body].nodes;
    return arcOf(side, station - 1) + norm(wake[station - layer.onWall + 1] - wake[station - layer.onWall]);
}

/// A wake is turbulent if the layer may be.
Transition Interaction::transitionOf(std::size_t side) const {
    const SideLayer& layer = _sides[side];
    const Outline& outline = _flow.system().bodies()[side / 2];
    const double wanted = _options.trips[side % 2];
    const auto shareAt = [&](std::size_t i) {
        return outline.shareOfChord(outline.nodes[layer.sites[i] - _flow.system().firstNode(side / 2)]);
    };
    double trip = std::isfinite(wanted) || std::isfinite(_options.amplification) ? layer.length : HUGE_VAL;
    for (std::size_t i = layer.onWall - 1; i > 0 && shareAt(i) >= wanted && shareAt(i) > shareAt(i - 1); --i)
        trip = std::lerp(arcOf(side, i), arcOf(side, i - 1),
                         std::min(1.0, (shareAt(i) - wanted) / (shareAt(i) - shareAt(i - 1))));
    return {_options.viscosity, _options.amplification, trip};
}

void Interaction::marchAlone(std::size_t side, const std::vector<double>& speeds) {
    SideLayer& layer = _sides[side];
    Course course;
    std::vector<double> knots{0}, values{0};
    for (std::size_t i = 0; i < layer.onWall; ++i) {
        course.stops.push_back(arcOf(side, i));
        // A node that nearly is the stagnation point says nothing of the slope there.
        if (i > 0 || course.stops[0] > 0.2 * arcOf(side, 1)) {
            knots.push_back(course.stops.back());
            values.push_back(layer.sign * speeds[layer.sites[i]]);
        }
    }
    course.speed = [spline = Spline(knots, values), first = knots[1], least = 1e-3 * std::abs(values[1])](double x) {
        return std::max(spline(x), least * std::min(1.0, x / first));
    };
    March result = march(_basis, _options.viscosity, course, transitionOf(side));
    layer.stations = std::move(result.stations);
    layer.last = result.last;
    layer.transition = result.transition;
    layer.separation = result.separation;
    layer.separatedLength = layer.length - result.separation.value_or(layer.length);
}

void Interaction::marchCoupled(std::size_t body, const std::vector<double>& speeds) {
    std::array transitions{transitionOf(2 * body), transitionOf(2 * body + 1)};
    for (std::size_t half = 0; half < 2; ++half)
        while (_sides[2 * body + half].stations.size() < _sides[2 * body + half].onWall)
            takeStation(2 * body + half, transitions[half], speeds);
    while (_sides[2 * body].stations.size() < _sides[2 * body].sites.size())
        for (std::size_t half = 0; half < 2; ++half)
            takeStation(2 * body + half, transitions[half], speeds);
    for (std::size_t half = 0; half < 2; ++half) {
        SideLayer& side = _sides[2 * body + half];
        side.last = side.stations.back();
        side.transition = transitions[half].onset();
        findSeparation(side);
    }
}

std::size_t Interaction::slotOf(const SideLayer& side, int site) const {
    const int nodes = _flow.system().nodeCount();
    return site >= nodes && side.sign > 0 ? site + _flow.siteCount() - nodes : site;
}

void Interaction::takeStation(std::size_t side, Transition& transition, const std::vector<double>& speeds) {
    SideLayer& layer = _sides[side];
    const std::size_t i = layer.stations.size();
    const int site = layer.sites[i];
    const bool inWake = i >= layer.onWall;
    const double sign = inWake ? 1 : layer.sign, x = arcOf(side, i);
    const std::size_t slot = slotOf(layer, site), lowerSlot = site + _flow.siteCount() - _flow.system().nodeCount();
    const double old = !inWake             ? sign * _defect[site]
                       : slot == lowerSlot ? _defect[slot]
                                           : _defect[site] - _defect[lowerSlot];
    Memory& memory = _memory[slot];
    Station station = memory.station;
    const double least = 1e-12 * norm(_flow.stream());

    if (i == 0) {
        station = {.x = x};
        memory.factors.valid = false;
        _failures += _solver.start(station,
                                   std::max(least, x * sign * (speeds[site] - speeds[site - layer.sign]) /
                                                       (x + arcOf(side ^ 1U, 0))),
                                   1, 0, memory.factors)
                         ? 0
                         : 1;
    } else {
        const Station& before = layer.stations.back();
        if (i == layer.onWall && transition.possible())
            transition.force(before, 2 * (x - before.x));
        const double step = x - before.x, intermittency = transition.advance(before, x, 1.5 * step);
        const double stiffness = std::max(_flow.influence(site, site), 0.7 / step);
        // The first sweep knows nothing of what lies downstream, and takes the defect there to stay as it is.
        const EdgeLaw edge =
            i < directStations ? EdgeLaw{std::max(least, sign * speeds[site])}
            : _guessing ? EdgeLaw{sign * speeds[site] - stiffness * before.speed * before.displacement, stiffness}
                        : EdgeLaw{sign * _flow.speedAt(site, _defect) - stiffness * old, stiffness};
        const std::array<const Station*, 2> known{&before, i > 1 ? &layer.stations[i - 2] : nullptr};
        const auto solveFrom = [&](const Station& guess, std::size_t order) {
            station = guess;
            station.x = x;
            station.intermittency = intermittency;
            station.intoWake = inWake ? x - layer.length : 0;
            return _solver.advance(station, std::span(known).first(order), edge, memory.factors);
        };
        const std::size_t order = i < directStations || i == layer.onWall || i == layer.onWall + 1 ? 1 : 2;
        const bool remembered = !memory.station.profile.empty() && i >= directStations;
        // A sweep that has failed several times is lost, and further tries would only take long.
        constexpr int mostFailures = 5;
        if (_failures >= mostFailures ||
            (!(remembered && solveFrom(memory.station, order)) && !solveFrom(before, order) && !solveFrom(before, 1))) {
            station = before;
            station.x = x;
            station.intoWake = inWake ? x - layer.length : 0;
            station.kappa *= before.x / x;
            ++_failures;
        }
    }
    const double defect = station.speed * station.displacement;
    _defect[site] += sign * (defect - old);
    if (inWake && slot == lowerSlot)
        _defect[slot] = defect;
    memory.station = station;
    layer.stations.push_back(std::move(station));
}

void Interaction::measure() {
    const std::vector<double> speeds = _flow.speeds(_defect);
    _residual = 0;
    for (const SideLayer& side : _sides) {
        for (std::size_t i = 0; i < side.stations.size(); ++i) {
            const double misfit =
                std::abs((i < side.onWall ? side.sign : 1) * speeds[side.sites[i]] - side.stations[i].speed) /
                norm(_flow.stream());
            if (!(misfit <= _residual) && i > 0 && side.sites.size() > side.onWall) {
                _residual = misfit;
                _worstSite = side.sites[i];
            }
        }
    }
    if (_failures > 0)
        _residual = std::max(_residual, 0.1);
}

} // namespace zonda
