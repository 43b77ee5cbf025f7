#pragma once

#include "core/physics/panel_3d/panel_surface.h"

#include <numbers>

namespace zonda {

/// The potentials of a panel's unit doublet, ∫ n·r / 4πr³, and of its unit sink, ∫ 1 / 4πr.
struct UnitPotentials {
    double doublet = 0, sink = 0;
};

inline bool isFar(const Panel& panel, const Vec3& point) {
    constexpr double radii = 8;
    return dot(point - panel.centre, point - panel.centre) > radii * radii * panel.radius * panel.radius;
}

inline UnitPotentials farInfluence(const Panel& panel, const Vec3& point) {
    const Vec3 away = point - panel.centre;
    const double nearness = 1 / norm(away), sink = panel.area * nearness * (0.25 * std::numbers::inv_pi);
    return {sink * dot(away, panel.normal) * nearness * nearness, sink};
}

/// Not for a panel's own centre. A warped panel counts as the triangles from its centre to its edges.
double nearDoublet(const Panel& panel, const Vec3& point);

UnitPotentials nearInfluence(const Panel& panel, const Vec3& point);

/// Of a straight filament of unit circulation.
Vec3 filamentVelocity(const Vec3& from, const Vec3& to, const Vec3& point);

} // namespace zonda
