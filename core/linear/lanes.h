#pragma once

#include <cmath>
#include <utility>

// Kernels are written once, on vectors of lanes, and compiled for each instruction set. The set is chosen at run time.

namespace zonda {

enum class InstructionSet { Baseline, Avx2, Avx512 };

InstructionSet widestInstructionSet();
InstructionSet instructionSet();

/// Narrows the set in use, to compare results. Not while a kernel runs.
void limitInstructionSet(InstructionSet limit);

template <int Width>
struct Lanes;

template <>
struct Lanes<2> {
    static constexpr int width = 2;
    using Real = double __attribute__((vector_size(16)));
};

template <>
struct Lanes<4> {
    static constexpr int width = 4;
    using Real = double __attribute__((vector_size(32)));
};

template <>
struct Lanes<8> {
    static constexpr int width = 8;
    using Real = double __attribute__((vector_size(64)));
};

template <class Real>
constexpr int widthOf = sizeof(Real) / sizeof(double);

template <class Real>
Real squareRoot(Real x) {
    for (int lane = 0; lane < widthOf<Real>; ++lane)
        x[lane] = std::sqrt(x[lane]);
    return x;
}

template <class Real>
Real magnitude(const Real& x) {
    return x < 0 ? -x : x;
}

/// Calls `body(0)` to `body(Count - 1)` in straight code, so that tables fold into constants and arrays into registers.
template <int Count, class Body>
void unrolled(const Body& body) {
#pragma GCC unroll 32
    for (int i = 0; i < Count; ++i)
        body(i);
}

// `flatten` inlines the whole kernel, so that all of it is compiled for the wrapper's target.
#if defined(__x86_64__)
template <class Kernel>
__attribute__((target("avx512f,avx512vl,avx512dq,avx2,fma"), flatten)) void runWithAvx512(const Kernel& kernel) {
    kernel(Lanes<8>{});
}

template <class Kernel>
__attribute__((target("avx2,fma"), flatten)) void runWithAvx2(const Kernel& kernel) {
    kernel(Lanes<4>{});
}
#endif

template <class Kernel>
__attribute__((flatten, noinline)) void runWithBaseline(const Kernel& kernel) {
    kernel(Lanes<2>{});
}

/// Calls `kernel(Lanes<N>{})`, compiled for the instruction set in use. Call it inside a parallel region, not round it.
template <class Kernel>
void vectorised(const Kernel& kernel) {
#if defined(__x86_64__)
    if (instructionSet() == InstructionSet::Avx512)
        return runWithAvx512(kernel);
    if (instructionSet() == InstructionSet::Avx2)
        return runWithAvx2(kernel);
#endif
    runWithBaseline(kernel);
}

} // namespace zonda
