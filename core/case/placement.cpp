#include "core/case/placement.h"

namespace zonda {

Placement Placement::scaling(double factor) {
    return {{Vec3(factor, 0, 0), Vec3(0, factor, 0), Vec3(0, 0, factor)}};
}

Placement Placement::mirroring(int axis) {
    Placement placement;
    placement.rows[axis][axis] = -1;
    return placement;
}

Placement Placement::turning(double angle, const Vec3& axis, const Vec3& origin) {
    const auto snapped = [](double value) { return std::abs(value) < 1e-15 ? 0 : value; };
    const double cosine = snapped(std::cos(angle)), sine = snapped(std::sin(angle));
    const Vec3 unit = axis / norm(axis);
    Placement turn;
    for (std::size_t i = 0; i < 3; ++i) { // Rodrigues' formula
        const Vec3 row = turn.rows[i];
        turn.rows[i] = cosine * (row - unit[i] * unit) + sine * cross(row, unit) + unit[i] * unit;
    }
    turn.shift = origin - turn(origin);
    return turn;
}

Placement Placement::moving(const Vec3& by) {
    return {.shift = by};
}

Placement Placement::then(const Placement& next) const {
    Placement both{.shift = next(shift)};
    for (std::size_t i = 0; i < 3; ++i)
        both.rows[i] = next.rows[i][0] * rows[0] + next.rows[i][1] * rows[1] + next.rows[i][2] * rows[2];
    return both;
}

} // namespace zonda
