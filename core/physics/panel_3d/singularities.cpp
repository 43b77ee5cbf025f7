#include "core/physics/panel_3d/singularities.h"

namespace zonda {
namespace {

constexpr double overSphere = 0.25 * std::numbers::inv_pi;

/// Van Oosterom and Strackee (1983). The vectors lead from the corners to the point.
double solidAngle(const Vec3& a, const Vec3& b, const Vec3& c) {
    const double la = norm(a), lb = norm(b), lc = norm(c);
    return 2 * std::atan2(dot(cross(b - a, c - a), a), la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb);
}

} // namespace

double nearDoublet(const Panel& panel, const Vec3& point) {
    if (panel.count == 3)
        return overSphere * solidAngle(point - panel.corners[0], point - panel.corners[1], point - panel.corners[2]);
    double sum = 0;
    for (int k = 0; k < panel.count; ++k)
        sum += solidAngle(point - panel.centre, point - panel.corners[k], point - panel.corners[panel.next(k)]);
    return overSphere * sum;
}

/// Hess and Smith's sum over the edges.
UnitPotentials nearInfluence(const Panel& panel, const Vec3& point) {
    const double doublet = point == panel.centre ? 0 : nearDoublet(panel, point);
    double sum = 0;
    for (int k = 0; k < panel.count; ++k) {
        const Vec3 edge = panel.edge(k), away = point - panel.corners[k];
        const double length = norm(edge), detour = norm(away) + norm(away - edge) - length;
        if (detour > 0)
            sum += dot(cross(edge, away), panel.normal) / length * std::log1p(2 * length / detour);
    }
    return {doublet, overSphere * sum - dot(point - panel.centre, panel.normal) * doublet};
}

Vec3 filamentVelocity(const Vec3& from, const Vec3& to, const Vec3& point) {
    const Vec3 a = point - from, b = point - to, normal = cross(to - from, a);
    const double square = dot(normal, normal);
    return square > 1e-24 * dot(a, a) * dot(b, b)
               ? overSphere * dot(to - from, unitOrZero(a) - unitOrZero(b)) / square * normal
               : Vec3();
}

} // namespace zonda
