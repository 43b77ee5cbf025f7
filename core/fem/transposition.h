#pragma once

#include "core/linear/lanes.h"

#include <array>
#include <cstring>

// Between memory, where a node's four numbers lie together, and registers, where each lane holds another cell's.

namespace zonda {

template <class Real>
using Quartet = std::array<Real, 4>;

using Double4 = Lanes<4>::Real;

template <class Real>
Real loadLanes(const double* from) {
    Real value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

template <class Real>
void storeLanes(const Real& values, double* to) {
    for (int lane = 0; lane < widthOf<Real>; ++lane)
        to[lane] = values[lane];
}

/// Transposes each 4 × 4 square of the four vectors.
template <class Real>
Quartet<Real> transposed(const Quartet<Real>& in) {
    const auto& [a, b, c, d] = in;
    if constexpr (widthOf<Real> == 4) {
        const Real evenAb = __builtin_shufflevector(a, b, 0, 4, 2, 6);
        const Real oddAb = __builtin_shufflevector(a, b, 1, 5, 3, 7);
        const Real evenCd = __builtin_shufflevector(c, d, 0, 4, 2, 6);
        const Real oddCd = __builtin_shufflevector(c, d, 1, 5, 3, 7);
        return {__builtin_shufflevector(evenAb, evenCd, 0, 1, 4, 5), __builtin_shufflevector(oddAb, oddCd, 0, 1, 4, 5),
                __builtin_shufflevector(evenAb, evenCd, 2, 3, 6, 7), __builtin_shufflevector(oddAb, oddCd, 2, 3, 6, 7)};
    } else {
        const Real evenAb = __builtin_shufflevector(a, b, 0, 8, 2, 10, 4, 12, 6, 14);
        const Real oddAb = __builtin_shufflevector(a, b, 1, 9, 3, 11, 5, 13, 7, 15);
        const Real evenCd = __builtin_shufflevector(c, d, 0, 8, 2, 10, 4, 12, 6, 14);
        const Real oddCd = __builtin_shufflevector(c, d, 1, 9, 3, 11, 5, 13, 7, 15);
        return {__builtin_shufflevector(evenAb, evenCd, 0, 1, 8, 9, 4, 5, 12, 13),
                __builtin_shufflevector(oddAb, oddCd, 0, 1, 8, 9, 4, 5, 12, 13),
                __builtin_shufflevector(evenAb, evenCd, 2, 3, 10, 11, 6, 7, 14, 15),
                __builtin_shufflevector(oddAb, oddCd, 2, 3, 10, 11, 6, 7, 14, 15)};
    }
}

/// `address(lane)` points at two numbers: all the first ones, and all the second.
template <class Real, class Address>
std::array<Real, 2> loadPairs(const Address& address) {
    const auto one = [&](int lane) { return loadLanes<Lanes<2>::Real>(address(lane)); };
    const auto two = [&](int lane) { return __builtin_shufflevector(one(lane), one(lane + 2), 0, 1, 2, 3); };
    if constexpr (widthOf<Real> == 2) {
        return {__builtin_shufflevector(one(0), one(1), 0, 2), __builtin_shufflevector(one(0), one(1), 1, 3)};
    } else if constexpr (widthOf<Real> == 4) {
        const Real even = two(0), odd = two(1);
        return {__builtin_shufflevector(even, odd, 0, 4, 2, 6), __builtin_shufflevector(even, odd, 1, 5, 3, 7)};
    } else {
        const Real even = __builtin_shufflevector(two(0), two(4), 0, 1, 2, 3, 4, 5, 6, 7);
        const Real odd = __builtin_shufflevector(two(1), two(5), 0, 1, 2, 3, 4, 5, 6, 7);
        return {__builtin_shufflevector(even, odd, 0, 8, 2, 10, 4, 12, 6, 14),
                __builtin_shufflevector(even, odd, 1, 9, 3, 11, 5, 13, 7, 15)};
    }
}

/// `address(lane)` points at one number.
template <class Real, class Address>
Real loadSingles(const Address& address) {
    return [&]<int... Lane>(std::integer_sequence<int, Lane...>) {
        return Real{*address(Lane)...};
    }
    (std::make_integer_sequence<int, widthOf<Real>>());
}

/// `address(lane)` points at `Count` numbers, of which two to four are wanted.
template <class Real, int Count, class Address>
Quartet<Real> loadTransposed(const Address& address) {
    const auto further = [&](int lane) { return address(lane) + 2; };
    const std::array<Real, 2> low = loadPairs<Real>(address);
    if constexpr (Count == 4) {
        const std::array<Real, 2> high = loadPairs<Real>(further);
        return {low[0], low[1], high[0], high[1]};
    } else {
        return {low[0], low[1], Count == 3 ? loadSingles<Real>(further) : Real{}, Real{}};
    }
}

/// The four numbers of each lane, together.
template <class Real>
std::array<Double4, widthOf<Real>> byLane(const Quartet<Real>& values) {
    std::array<Double4, widthOf<Real>> result;
    if constexpr (widthOf<Real> == 2) {
        for (int lane = 0; lane < 2; ++lane)
            result[lane] = Double4{values[0][lane], values[1][lane], values[2][lane], values[3][lane]};
    } else if constexpr (widthOf<Real> == 4) {
        result = transposed(values);
    } else {
        const Quartet<Real> pairs = transposed(values);
#pragma GCC unroll 4
        for (int lane = 0; lane < 4; ++lane) {
            result[lane] = __builtin_shufflevector(pairs[lane], pairs[lane], 0, 1, 2, 3);
            result[lane + 4] = __builtin_shufflevector(pairs[lane], pairs[lane], 4, 5, 6, 7);
        }
    }
    return result;
}

} // namespace zonda
