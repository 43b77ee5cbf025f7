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

/// `address(lane)` points at four numbers.
template <class Real, class Address>
Quartet<Real> loadTransposed(const Address& address) {
    Quartet<Real> result;
    if constexpr (widthOf<Real> == 2) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; ++i)
            result[i] = Real{address(0)[i], address(1)[i]};
        return result;
    } else {
#pragma GCC unroll 4
        for (int lane = 0; lane < 4; ++lane) {
            if constexpr (widthOf<Real> == 4)
                result[lane] = loadLanes<Real>(address(lane));
            else
                result[lane] = __builtin_shufflevector(loadLanes<Double4>(address(lane)),
                                                       loadLanes<Double4>(address(lane + 4)), 0, 1, 2, 3, 4, 5, 6, 7);
        }
        return transposed(result);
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
