#include "core/physics/panel/panel_solution.h"

#include <algorithm>

namespace zonda {
namespace {

/// The length along a line of points to its nearest place, and the distance from there, positive on its left.
std::pair<double, double> nearestOnLine(const std::vector<Vec3>& line, const Vec3& point) {
    double along = 0, least = HUGE_VAL, side = 1, length = 0;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const Vec3 edge = line[i + 1] - line[i], offset = point - line[i];
        const double share = std::clamp(dot(offset, edge) / dot(edge, edge), 0.0, 1.0),
                     distance = norm(offset - share * edge);
        if (distance < least) {
            least = distance;
            along = length + share * norm(edge);
            side = cross(edge, offset)[2];
        }
        length += norm(edge);
    }
    return {along, std::copysign(least, side)};
}

} // namespace

std::pair<std::size_t, double> panelAt(const Outline& outline, double arc) {
    const std::size_t i =
        std::upper_bound(outline.arc.begin() + 1, outline.arc.end() - 1, arc) - outline.arc.begin() - 1;
    return {i, std::clamp((arc - outline.arc[i]) / (outline.arc[i + 1] - outline.arc[i]), 0.0, 1.0)};
}

std::pair<double, double> nearestOn(const Outline& outline, const Vec3& point) {
    const auto [arc, distance] = nearestOnLine(outline.nodes, point);
    return {arc, std::abs(distance)};
}

PanelSolution::PanelSolution(const PanelSystem& system, const Vec3& stream, const ProfileBasis& basis,
                             const std::optional<LayerOptions>& options)
    : _flow(system, stream, options && options->interaction), _basis(basis) {
    if (options) {
        _viscosity = options->viscosity;
        _layers = std::make_unique<Interaction>(_flow, basis, *options);
    }
    refresh();
}

void PanelSolution::improve() {
    if (!_layers || stuck())
        return;
    _layers->sweep();
    if (residual() < 0.9 * _bestResidual) {
        _bestResidual = residual();
        _bestDefect = _layers->defect();
        _idleSweeps = 0;
    } else if (++_idleSweeps == patience && !_bestDefect.empty()) {
        _layers->resumeFrom(_bestDefect);
        _layers->sweep();
    }
    _marched = true;
    refresh();
}

void PanelSolution::resumeFrom(const std::vector<double>& defect) {
    if (_layers && defect.size() == _layers->defect().size())
        _layers->resumeFrom(defect);
    improve();
}

void PanelSolution::refresh() {
    _speeds = _flow.speeds(defect());
    _surface.assign(_flow.system().nodeCount(), {});
    for (std::size_t node = 0; node < _surface.size(); ++node)
        _surface[node].speed = _speeds[node];
    for (const SideLayer& side : sides()) {
        for (std::size_t i = 0; i < side.onWall; ++i) {
            Surface& surface = _surface[side.sites[i]];
            surface.attached = i < side.stations.size() && side.stations[i].slope > 0;
            if (i < side.stations.size())
                surface.layer = stateOf(side.stations[i], _viscosity);
            surface.layer.shear *= side.sign;
        }
    }
}

Vec3 PanelSolution::worstPlace() const {
    const int site = _layers ? _layers->worstSite() : 0;
    for (std::size_t body = 0; body < _flow.wakes().size(); ++body) {
        const PotentialFlow::Wake& wake = _flow.wakes()[body];
        if (site < _flow.system().firstNode(body + 1))
            return _flow.system().bodies()[body].nodes[site - _flow.system().firstNode(body)];
        if (site >= wake.firstSite && site - wake.firstSite + 1 < std::ssize(wake.nodes))
            return wake.nodes[site - wake.firstSite + 1];
    }
    return {};
}

PanelSolution::Surface PanelSolution::atArc(std::size_t body, double arc) const {
    const auto [panel, share] = panelAt(_flow.system().bodies()[body], arc);
    const Surface &from = atNode(body, panel), &to = atNode(body, panel + 1), &nearer = share < 0.5 ? from : to;
    const bool known = from.layer.displacement > 0 && to.layer.displacement > 0;
    return {std::lerp(from.speed, to.speed, share), known ? between(from.layer, to.layer, share) : WallState(),
            nearer.attached};
}

std::vector<PanelSolution::Load> PanelSolution::loads(std::size_t body) const {
    const Outline& outline = _flow.system().bodies()[body];
    std::vector<Load> list;
    for (std::size_t i = 0; i < outline.nodes.size(); ++i) {
        const std::size_t next = (i + 1) % outline.nodes.size();
        const Surface &from = atNode(body, i), &to = atNode(body, next);
        const Vec3 edge = outline.nodes[next] - outline.nodes[i];
        const double pressure =
            next == 0
                ? pressureAt(from.speed)
                : (pressureAt(from.speed) + 4 * pressureAt((from.speed + to.speed) / 2) + pressureAt(to.speed)) / 6;
        list.push_back({outline.nodes[i] + edge / 2, outline.arc[i] + (next == 0 ? 0 : norm(edge) / 2),
                        pressure * Vec3(-edge[1], edge[0]),
                        next == 0 ? Vec3() : (from.layer.shear + to.layer.shear) / 2 * edge});
    }
    return list;
}

Vec3 PanelSolution::missingDrag(std::size_t body) const {
    if (sides().empty()) {
        const Outline& outline = _flow.system().bodies()[body];
        const Vec3 leaving = outline.hasEdge ? -atNode(body, 0).speed * outline.bisector() : Vec3();
        return cross(leaving, outline.nodes.front() - outline.nodes.back())[2] * (_flow.stream() - leaving);
    }
    const double speed = norm(_flow.stream());
    double drag = 0;
    for (const SideLayer& side : sides().subspan(2 * body, 2))
        if (side.last.momentum > 0)
            drag += speed * speed * side.last.momentum *
                    std::pow(side.last.speed / speed, (std::min(side.last.shapeFactor(), 2.5) + 5) / 2);
    for (const Load& load : loads(body))
        drag -= dot(load.pressure + load.friction, _flow.stream()) / speed;
    return drag / speed * _flow.stream();
}

double PanelSolution::profileAt(const SideLayer& side, double x, double height) const {
    const auto after = std::ranges::lower_bound(side.stations, x, {}, &Station::x);
    if (after == side.stations.end() && (side.stations.size() <= side.onWall && x > side.last.x * (1 + 1e-6)))
        return 1;
    const Station &to = after == side.stations.end() ? side.stations.back() : *after,
                  &from = &to == side.stations.data() ? to : (&to)[-1];
    const double share = &from == &to ? 0 : std::min(1.0, (x - from.x) / (to.x - from.x));
    const double eta = height / std::lerp(from.displacement, to.displacement, share);
    return eta > 40 ? 1 : std::lerp(_basis.velocity(from.profile, eta), _basis.velocity(to.profile, eta), share);
}

Vec3 PanelSolution::velocityAt(const Vec3& point, std::size_t body, double arc, double height, double& pressure) const {
    const Outline& outline = _flow.system().bodies()[body];
    const auto [panel, share] = panelAt(outline, arc);
    const Vec3 edge = outline.nodes[panel + 1] - outline.nodes[panel];
    // Within a fraction of a panel's length the corners between panels show, so the wall's own speed takes over.
    const double outer = std::clamp(4 * height / norm(edge) - 0.4, 0.0, 1.0);
    Vec3 velocity = (1 - outer) * atArc(body, arc).speed * unitOrZero(edge);
    if (outer > 0)
        velocity += outer * _flow.velocityAt(point, _speeds,
                                             _layers ? std::span(_layers->defect()) : std::span<const double>());
    pressure = pressureAt(norm(velocity));
    if (sides().empty())
        return velocity;
    const bool behindEdge = outline.hasEdge && dot(point - outline.tail(), outline.bisector()) > 0 &&
                            (arc == 0 || panel + 2 == outline.nodes.size());
    const SideLayer& side = sides()[2 * body + (arc < sides()[2 * body].start ? 0 : 1)];
    double factor = behindEdge || side.stations.empty() ? 1 : profileAt(side, std::abs(arc - side.start), height);
    for (std::size_t b = 0; b < _flow.wakes().size(); ++b) {
        if (const auto [along, across] = nearestOnLine(_flow.wakes()[b].nodes, point);
            along > 0 && (b != body || behindEdge)) {
            const SideLayer& half = sides()[2 * b + (across > 0 ? 0 : 1)];
            factor *= profileAt(half, half.length + along, std::abs(across));
        }
    }
    return factor * velocity;
}

std::optional<double> PanelSolution::separation() const {
    std::optional<double> first;
    for (const SideLayer& side : sides())
        if (side.separation && *side.separation < first.value_or(HUGE_VAL))
            first = side.separation;
    return first;
}

double PanelSolution::separatedShare() const {
    double share = 0;
    for (const SideLayer& side : sides())
        share = std::max(share, side.separatedLength / side.length);
    return share;
}

std::size_t PanelSolution::largestBody() const {
    const std::vector<Outline>& bodies = _flow.system().bodies();
    return std::ranges::max_element(bodies, {}, &Outline::chord) - bodies.begin();
}

double PanelSolution::transitionOn(std::size_t half) const {
    if (sides().empty())
        return 1;
    const Outline& outline = _flow.system().bodies()[largestBody()];
    const SideLayer& side = sides()[2 * largestBody() + half];
    const auto [panel, share] = panelAt(outline, side.start + side.sign * side.transition.value_or(side.length));
    return std::min(1.0, std::lerp(outline.shareOfChord(outline.nodes[panel]),
                                   outline.shareOfChord(outline.nodes[panel + 1]), share));
}

} // namespace zonda
