#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace zonda {

/// Numbers nodes, cells and matrix entries.
using Index = std::int32_t;

/// A point or a vector. In 2D, z is zero.
struct Vec3 : std::array<double, 3> {
    constexpr Vec3() : std::array<double, 3>{} {}
    constexpr Vec3(double x, double y, double z = 0) : std::array<double, 3>{x, y, z} {}
};

inline Vec3 operator+(const Vec3& a, const Vec3& b) {
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
inline Vec3 operator-(const Vec3& a, const Vec3& b) {
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}
inline Vec3 operator*(double s, const Vec3& a) {
    return {s * a[0], s * a[1], s * a[2]};
}
inline Vec3 operator/(const Vec3& a, double s) {
    return {a[0] / s, a[1] / s, a[2] / s};
}
inline Vec3& operator+=(Vec3& a, const Vec3& b) {
    return a = a + b;
}
inline Vec3& operator-=(Vec3& a, const Vec3& b) {
    return a = a - b;
}
inline double dot(const Vec3& a, const Vec3& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
inline Vec3 cross(const Vec3& a, const Vec3& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double norm(const Vec3& a) {
    return std::sqrt(dot(a, a));
}
inline Vec3 unitOrZero(const Vec3& a) {
    const double length = norm(a);
    return length > 0 ? a / length : a;
}

} // namespace zonda
