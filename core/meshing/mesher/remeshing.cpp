#include "core/meshing/mesher/remeshing.h"

#include "core/base/text.h"
#include "core/meshing/mesher/surface_guide.h"

#include <numbers>
#include <utility>

// The method of Botsch and Kobbelt, with a size that varies: split long edges, collapse short ones, flip toward better
// angles, and ease the points along the surface. A change is refused if it turns a triangle away from the given face.

namespace zonda {
namespace {

using Corners = std::array<Vec3, 3>;
using Stretch = SurfaceGuide::Stretch;

/// As shares of the size.
constexpr double longEdge = 4.0 / 3, shortEdge = 0.75;

Vec3 normalOf(const Corners& c) {
    return unitOrZero(cross(c[1] - c[0], c[2] - c[0]));
}

/// 1 if equilateral, 0 if flat.
double qualityOf(const Corners& c) {
    const Vec3 a = c[1] - c[0], b = c[2] - c[0];
    return 2 * std::numbers::sqrt3 * norm(cross(a, b)) / (dot(a, a) + dot(b, b) + dot(b - a, b - a));
}

class Remesher {
public:
    Remesher(const TriangleSurface& given, const SizeAt& sizeAt)
        : _surface(given), _points(_surface.points), _guide(_surface), _sizeAt(sizeAt), _alongCurve(_points.size()) {
        std::ranges::transform(_points, std::back_inserter(_sizes), sizeAt);
        for (const auto& [edge, stretch] : std::exchange(_guide.stretches, {}))
            link(edge.first, edge.second, stretch);
    }

    TriangleSurface remesh(Progress& progress) {
        constexpr int mostRounds = 40, lastRounds = 5;
        for (int round = 0, left = lastRounds; round < mostRounds && left > 0; ++round) {
            progress.report(Text::tr("Meshing the faces"), 1 - 1.0 * left / lastRounds);
            const int changes = splitLongEdges() + collapseShortEdges();
            flipEdges();
            easePoints();
            left -= changes < _surface.size() / 100 + 2 ? 1 : 0;
        }
        flipEdges();
        return _surface.compacted();
    }

private:
    struct Link {
        Index other = 0;
        Stretch stretch; ///< from this point to the other
    };

    void link(Index a, Index b, const Stretch& stretch) {
        _alongCurve[a].push_back({b, stretch});
        _alongCurve[b].push_back({a, {stretch.curve, stretch.to, stretch.from}});
    }
    void unlink(Index a, Index b) {
        std::erase_if(_alongCurve[a], [&](const Link& link) { return link.other == b; });
        std::erase_if(_alongCurve[b], [&](const Link& link) { return link.other == a; });
    }
    std::optional<Stretch> stretchOf(Index a, Index b) const {
        const auto found = std::ranges::find(_alongCurve[a], b, &Link::other);
        return found == _alongCurve[a].end() ? std::nullopt : std::optional(found->stretch);
    }
    bool isCorner(Index point) const { return point < std::ssize(_guide.corners) && _guide.corners[point]; }

    Corners cornersOf(Index t) const { return {_surface.corner(t, 0), _surface.corner(t, 1), _surface.corner(t, 2)}; }
    double relativeLength(Index a, Index b) const {
        return 2 * norm(_points[b] - _points[a]) / (_sizes[a] + _sizes[b]);
    }

    /// The cosine between a triangle and the given face beneath it.
    double agreement(const Corners& c, Index face, const Vec3& wasFacing) const {
        return dot(normalOf(c), _guide.footOn(face, (c[0] + c[1] + c[2]) / 3, wasFacing).normal);
    }

    /// Whether a triangle may take a new shape: it must not flatten, turn over, or cut across a bend of its face.
    bool mayBecome(Index triangle, const Corners& next) const {
        constexpr double sliver = 1e-4, unturned = 0.9995, faithful = 0.85;
        const Corners now = cornersOf(triangle);
        const double turn = dot(normalOf(now), normalOf(next));
        if (qualityOf(next) < std::min(sliver, qualityOf(now)) || turn < 0.2)
            return false;
        if (turn > unturned)
            return true;
        const Index face = _surface.triangles[triangle].label;
        const double after = agreement(next, face, normalOf(now));
        return after > faithful || after > agreement(now, face, normalOf(now));
    }

    bool mayMove(Index point, const Vec3& place) const {
        return std::ranges::all_of(_surface.trianglesAt(point),
                                   [&](Index t) { return mayBecome(t, _surface.cornersWith(t, point, place)); });
    }

    Vec3 normalAt(Index point) const {
        Vec3 sum;
        for (const Index triangle : _surface.trianglesAt(point))
            sum += _surface.areaVector(triangle);
        return unitOrZero(sum);
    }

    Vec3 ontoFace(Index point, const Vec3& place) const {
        return _guide.footOn(_surface.triangles[_surface.trianglesAt(point).front()].label, place, normalAt(point))
            .point;
    }

    /// The edges whose length over the size passes a test, the longest first.
    std::vector<std::tuple<double, Index, Index>> edgesWhere(const auto& test) const {
        std::vector<std::tuple<double, Index, Index>> edges;
        for (const auto& [a, b] : _surface.edges())
            if (const double length = relativeLength(a, b); test(length))
                edges.emplace_back(length, a, b);
        std::ranges::sort(edges, std::greater());
        return edges;
    }

    void split(Index a, Index b) {
        const Index middle = _surface.split(a, b, (_points[a] + _points[b]) / 2);
        _alongCurve.emplace_back();
        Vec3 place;
        if (const std::optional<Stretch> stretch = stretchOf(a, b)) {
            const double arc = (stretch->from + stretch->to) / 2;
            unlink(a, b);
            link(a, middle, {stretch->curve, stretch->from, arc});
            link(middle, b, {stretch->curve, arc, stretch->to});
            place = _guide.pointOn(stretch->curve, arc);
        } else {
            place = ontoFace(middle, _points[middle]);
        }
        if (mayMove(middle, place))
            _points[middle] = place;
        _sizes.push_back(_sizeAt(_points[middle]));
    }

    /// Each is halved once only: to go on within the long thin triangles of a CAD export would make far too many.
    int splitLongEdges() {
        const auto edges = edgesWhere([](double length) { return length > longEdge; });
        for (const auto& [length, a, b] : edges)
            split(a, b);
        return static_cast<int>(edges.size());
    }

    /// The worst triangle that is left if `from` merges into `to`, or 0 if it may not.
    double qualityAfterCollapse(Index from, Index to) const {
        if (isCorner(from) || (!_alongCurve[from].empty() && !stretchOf(from, to)))
            return 0;
        double before = 1, after = 1;
        for (const Index t : _surface.trianglesAt(from)) {
            before = std::min(before, qualityOf(cornersOf(t)));
            if (!_surface.has(t, to))
                after = std::min(after, qualityOf(_surface.cornersWith(t, from, _points[to])));
        }
        if (after < std::min(0.3, 0.5 * before) || !_surface.mayCollapse(from, to))
            return 0;
        for (const Index other : _surface.neighbours(from)) {
            // Two curves must not be pressed into one, and a new long edge would only be split again.
            if (stretchOf(from, other) && stretchOf(to, other))
                return 0;
            if (relativeLength(to, other) > std::max(1.1 * longEdge, 1.05 * relativeLength(from, other)))
                return 0;
        }
        const auto allows = [&](Index t) {
            return _surface.has(t, to) || mayBecome(t, _surface.cornersWith(t, from, _points[to]));
        };
        return std::ranges::all_of(_surface.trianglesAt(from), allows) ? after : 0;
    }

    void collapse(Index from, Index to) {
        if (const std::optional<Stretch> lost = stretchOf(from, to)) {
            unlink(from, to);
            const Link beyond = _alongCurve[from].front();
            unlink(from, beyond.other);
            link(to, beyond.other, {lost->curve, lost->to, beyond.stretch.to});
        }
        _surface.collapse(from, to);
    }

    int collapseShortEdges() {
        auto edges = edgesWhere([](double length) { return length < shortEdge; });
        std::ranges::reverse(edges);
        int count = 0;
        for (const auto& [length, a, b] : edges) {
            if (_surface.trianglesOn(a, b).empty())
                continue;
            const double intoB = qualityAfterCollapse(a, b), intoA = qualityAfterCollapse(b, a);
            if (intoA == 0 && intoB == 0)
                continue;
            intoB > intoA ? collapse(a, b) : collapse(b, a);
            ++count;
        }
        return count;
    }

    bool flip(Index a, Index b) {
        if (stretchOf(a, b) || !_surface.mayFlip(a, b))
            return false;
        const std::vector<Index> both = _surface.trianglesOn(a, b);
        const Vec3 &c = _points[_surface.apex(both[0], a, b)], &d = _points[_surface.apex(both[1], a, b)];
        const auto angleAt = [&](const Vec3& apex) {
            const Vec3 toA = _points[a] - apex, toB = _points[b] - apex;
            return std::atan2(norm(cross(toA, toB)), dot(toA, toB));
        };
        if (angleAt(c) + angleAt(d) < std::numbers::pi + 1e-6) // Delaunay's rule
            return false;
        // The normal of a sliver tells little, so both new triangles are judged against the larger old one.
        const Index larger =
            norm(_surface.areaVector(both[0])) > norm(_surface.areaVector(both[1])) ? both[0] : both[1];
        if (!mayBecome(larger, _surface.cornersWith(both[0], b, d)) ||
            !mayBecome(larger, _surface.cornersWith(both[1], a, c)))
            return false;
        _surface.flip(a, b);
        return true;
    }

    void flipEdges() {
        std::vector<std::array<Index, 2>> waiting = _surface.edges();
        // On a curved surface, flips may go round in a circle.
        for (std::size_t left = 20 * waiting.size(); left > 0 && !waiting.empty(); --left) {
            const auto [a, b] = waiting.back();
            waiting.pop_back();
            const std::vector<Index> both = _surface.trianglesOn(a, b);
            if (both.size() != 2)
                continue;
            const Index c = _surface.apex(both[0], a, b), d = _surface.apex(both[1], a, b);
            if (flip(a, b))
                waiting.insert(waiting.end(), {{a, c}, {c, b}, {b, d}, {d, a}});
        }
    }

    bool move(Index point, const Vec3& place) {
        double before = 1, after = 1;
        for (const Index t : _surface.trianglesAt(point)) {
            before = std::min(before, qualityOf(cornersOf(t)));
            after = std::min(after, qualityOf(_surface.cornersWith(t, point, place)));
        }
        if (after < std::min(0.5, 0.9 * before) || !mayMove(point, place))
            return false;
        _points[point] = place;
        _sizes[point] = _sizeAt(place);
        return true;
    }

    void easeAlongCurve(Index point) {
        const Link one = _alongCurve[point][0], other = _alongCurve[point][1];
        const double share =
            (_sizes[one.other] + _sizes[point]) / (_sizes[one.other] + 2 * _sizes[point] + _sizes[other.other]);
        const double arc = std::lerp(one.stretch.to, other.stretch.to, share);
        if (!move(point, _guide.pointOn(one.stretch.curve, arc)))
            return;
        for (const Link& next : {one, other}) {
            unlink(point, next.other);
            link(point, next.other, {next.stretch.curve, arc, next.stretch.to});
        }
    }

    /// Toward the centre of its triangles, each weighed by how many of the asked size it could hold.
    void easeOnFace(Index point) {
        Vec3 moment;
        double weight = 0;
        for (const Index t : _surface.trianglesAt(point)) {
            const auto [a, b, c] = _surface.triangles[t].corners;
            const double share = norm(_surface.areaVector(t)) / std::pow(_sizes[a] + _sizes[b] + _sizes[c], 2);
            moment += share * (_surface.centre(t) - _points[point]);
            weight += share;
        }
        const Vec3 normal = normalAt(point);
        if (weight > 0)
            move(point, ontoFace(point, _points[point] + (moment - dot(moment, normal) * normal) / weight));
    }

    void easePoints() {
        for (Index point = 0; point < _surface.pointCount(); ++point)
            if (!isCorner(point) && !_surface.trianglesAt(point).empty())
                _alongCurve[point].empty() ? easeOnFace(point) : easeAlongCurve(point);
    }

    EditableSurface _surface;
    std::vector<Vec3>& _points;
    SurfaceGuide _guide;
    const SizeAt& _sizeAt;
    std::vector<double> _sizes;
    std::vector<std::vector<Link>> _alongCurve; ///< for each point; two unless it is a corner, or none
};

} // namespace

SurfaceMesh remeshSurface(const SurfaceModel& model, const SizeAt& sizeAt, Progress& progress) {
    TriangleSurface surface = Remesher(model.surface, sizeAt).remesh(progress);
    SurfaceMesh mesh{.points = std::move(surface.points), .regions = model.regions};
    for (const auto& [behind, before] : model.bodies)
        mesh.faces.push_back({{}, behind, before});
    for (const auto& [corners, face] : surface.triangles)
        std::ranges::copy(corners, std::back_inserter(mesh.faces[face].corners));
    return mesh;
}

} // namespace zonda
