#pragma once

#include "core/base/vec3.h"

#include <cstring>

// The kinds of matrix entry. Each acts on vectors of `width` Scalars for each node, a Value at a time.

namespace zonda {

using Float4 = float __attribute__((vector_size(16)));

/// For one unknown per node, in double precision.
struct ScalarEntry {
    using Scalar = double;
    using Value = double;
    static constexpr int width = 1;

    double value = 0;

    static Value load(const Scalar* x, Index node) { return x[node]; }
    static void store(Scalar* x, Index node, Value v) { x[node] = v; }
    Value times(Value v) const { return value * v; }
    ScalarEntry times(const ScalarEntry& other) const { return {value * other.value}; }
    void subtractProduct(const ScalarEntry& left, const ScalarEntry& right) { value -= left.value * right.value; }
    ScalarEntry inverse() const { return {1 / value}; }
    void add(double factor, const ScalarEntry& other) { value += factor * other.value; }
    double at(int /*row*/, int /*column*/) const { return value; }
};

/// The same in single precision.
struct SingleEntry {
    using Scalar = float;
    using Value = float;
    static constexpr int width = 1;

    float value = 0;

    static Value load(const Scalar* x, Index node) { return x[node]; }
    static void store(Scalar* x, Index node, Value v) { x[node] = v; }
    Value times(Value v) const { return value * v; }
    SingleEntry times(const SingleEntry& other) const { return {value * other.value}; }
    void subtractProduct(const SingleEntry& left, const SingleEntry& right) { value -= left.value * right.value; }
    SingleEntry inverse() const { return {1 / value}; }
};

struct FourWide {
    using Scalar = float;
    using Value = Float4;
    static constexpr int width = 4;

    static Value load(const Scalar* x, Index node) {
        Value v;
        std::memcpy(&v, x + std::ptrdiff_t{width} * node, sizeof v);
        return v;
    }
    static void store(Scalar* x, Index node, Value v) { std::memcpy(x + std::ptrdiff_t{width} * node, &v, sizeof v); }
};

/// One coefficient for all components of a node, in single precision.
struct SharedEntry : FourWide {
    float value = 0;

    Value times(Value v) const { return value * v; }
    SharedEntry times(const SharedEntry& other) const { return {{}, value * other.value}; }
    void subtractProduct(const SharedEntry& left, const SharedEntry& right) { value -= left.value * right.value; }
    SharedEntry inverse() const { return {{}, 1 / value}; }
};

/// Couples the four unknowns of two nodes, in single precision.
struct alignas(64) BlockEntry : FourWide {
    std::array<Float4, 4> column{};

    Value times(Value v) const { return (column[0] * v[0] + column[1] * v[1]) + (column[2] * v[2] + column[3] * v[3]); }
    BlockEntry times(const BlockEntry& other) const {
        return {{}, {times(other.column[0]), times(other.column[1]), times(other.column[2]), times(other.column[3])}};
    }
    void add(float factor, const BlockEntry& other) {
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j)
            column[j] += factor * other.column[j];
    }
    void subtractProduct(const BlockEntry& left, const BlockEntry& right) {
        // Read one by one, the factors are spread over the lanes as they are loaded.
        const auto* factors = reinterpret_cast<const float*>(right.column.data());
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j, factors += 4)
            column[j] = column[j] - left.column[0] * factors[0] - left.column[1] * factors[1] -
                        left.column[2] * factors[2] - left.column[3] * factors[3];
    }
    double at(int row, int j) const {
        return column[j][row];
    }
    BlockEntry inverse() const;
};

/// Gauss-Jordan without pivoting, which does not depend on the units of the unknowns. It suits saddle-point blocks
/// whose constraint comes last.
inline BlockEntry BlockEntry::inverse() const {
    std::array<Float4, 4> a = column;
    BlockEntry result{{}, {Float4{1, 0, 0, 0}, Float4{0, 1, 0, 0}, Float4{0, 0, 1, 0}, Float4{0, 0, 0, 1}}};
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) {
        const float scale = 1 / a[k][k];
        a[k] *= scale;
        result.column[k] *= scale;
#pragma GCC unroll 4
        for (int j = 0; j < 4; ++j) {
            const float factor = j == k ? 0 : a[j][k];
            a[j] -= factor * a[k];
            result.column[j] -= factor * result.column[k];
        }
    }
    return result;
}

using Float8 = float __attribute__((vector_size(32)));

/// Couples the five unknowns of two nodes, in single precision. Vectors leave three more numbers at zero.
struct alignas(32) WideBlockEntry {
    using Scalar = float;
    using Value = Float8;
    static constexpr int width = 8, size = 5;

    std::array<Float8, size> column{};

    static Value load(const Scalar* x, Index node) {
        Value v;
        std::memcpy(&v, x + std::ptrdiff_t{width} * node, sizeof v);
        return v;
    }
    static void store(Scalar* x, Index node, const Value& v) {
        std::memcpy(x + std::ptrdiff_t{width} * node, &v, sizeof v);
    }
    Value times(const Value& v) const {
        return (column[0] * v[0] + column[1] * v[1]) + (column[2] * v[2] + column[3] * v[3] + column[4] * v[4]);
    }
    WideBlockEntry times(const WideBlockEntry& other) const {
        WideBlockEntry product;
        for (int j = 0; j < size; ++j)
            product.column[j] = times(other.column[j]);
        return product;
    }
    void subtractProduct(const WideBlockEntry& left, const WideBlockEntry& right) {
        for (int j = 0; j < size; ++j)
            column[j] -= left.times(right.column[j]);
    }
    WideBlockEntry inverse() const;
};

/// Gauss-Jordan with pivoting, since the blocks of a supersonic flow are far from diagonal.
inline WideBlockEntry WideBlockEntry::inverse() const {
    std::array<Float8, size> a = column;
    WideBlockEntry result;
    for (int k = 0; k < size; ++k)
        result.column[k][k] = 1;
    for (int k = 0; k < size; ++k) {
        int pivot = k;
        for (int j = k + 1; j < size; ++j)
            pivot = std::abs(a[j][k]) > std::abs(a[pivot][k]) ? j : pivot;
        std::swap(a[k], a[pivot]);
        std::swap(result.column[k], result.column[pivot]);
        const float scale = 1 / a[k][k];
        a[k] *= scale;
        result.column[k] *= scale;
        for (int j = 0; j < size; ++j) {
            const float factor = j == k ? 0 : a[j][k];
            a[j] -= factor * a[k];
            result.column[j] -= factor * result.column[k];
        }
    }
    return result;
}

} // namespace zonda
