#include "core/fem/operators.h"
#include "core/linear/gauss_seidel.h"
#include "core/linear/incomplete_lu.h"
#include "core/mesh/box_mesh.h"
#include "core/run/stopwatch.h"
#include "core/run/threads.h"

#include <nlohmann/json.hpp>

#include <functional>
#include <iostream>
#include <numeric>

// Prints as JSON the machine's limits, and the bytes per second of the sparse kernels on matrices far larger than its
// cache. Bytes count as in STREAM: each array once for each time that it must be read or written.

namespace zonda {
namespace {

/// The best of many runs, as in STREAM.
double secondsOf(const std::function<void()>& work) {
    double best = HUGE_VAL;
    for (const Stopwatch all; all.seconds() < 2;) {
        const Stopwatch watch;
        work();
        best = std::min(best, watch.seconds());
    }
    return best;
}

template <class Scalar>
Buffer<Scalar> ones(std::size_t size) {
    Buffer<Scalar> values(size);
    parallelFor(size, [&](Index i) { values[i] = 1; });
    return values;
}

double triadBandwidth() {
    constexpr std::size_t size = 20'000'000;
    Buffer<double> a = ones<double>(size), b = ones<double>(size), c = ones<double>(size);
    return 3 * sizeof(double) * size / secondsOf([&] {
               parallelFor(size, [x = a.data(), y = b.data(), z = c.data()](Index i) { x[i] = y[i] + 3 * z[i]; });
           });
}

/// Operations per second in double precision, from independent chains of multiplications and additions.
double peakArithmetic() {
    constexpr int chains = 12, rounds = 10'000'000;
    std::vector<double> sums(omp_get_max_threads(), 0.5);
    int width = 0;
    vectorised([&]<class LaneSet>(LaneSet) { width = LaneSet::width; });
    const double seconds = secondsOf([&] {
        forEachPart(static_cast<int>(sums.size()), [&](int part) {
            vectorised([&]<class LaneSet>(LaneSet) {
                using Real = typename LaneSet::Real;
                const Real factor = Real{} + 1 / (1 + sums[part]);
                std::array<Real, chains> values;
                unrolled<chains>([&](int k) { values[k] = factor * k; });
                for (int round = 0; round < rounds; ++round)
                    unrolled<chains>([&](int k) { values[k] = values[k] * factor + factor; });
                const Real total = std::accumulate(values.begin(), values.end(), Real{});
                unrolled<LaneSet::width>([&](int lane) { sums[part] += 1e-3 * total[lane]; });
            });
        });
    });
    return 2.0 * chains * rounds * width * sums.size() / seconds;
}

/// The Laplacian with a stronger diagonal, in another kind of entry.
template <class Entry>
SparseMatrix<Entry> regular(const SparseMatrix<ScalarEntry>& laplace) {
    SparseMatrix<Entry> matrix(laplace.pattern);
    parallelFor(matrix.entries.size(), [&](Index k) {
        const double value = laplace.entries[k].value * (laplace.entries[k].value > 0 ? 1.1 : 1);
        if constexpr (std::is_same_v<Entry, BlockEntry>)
            unrolled<4>([&](int j) { matrix.entries[k].column[j][j] = static_cast<float>(value); });
        else
            matrix.entries[k].value = static_cast<decltype(Entry::value)>(value);
    });
    return matrix;
}

/// The bandwidths of the product and of the smoother.
template <class Entry>
std::array<double, 2> bandwidths(const SparseMatrix<ScalarEntry>& laplace) {
    using Scalar = typename Entry::Scalar;
    const SparseMatrix<Entry> matrix = regular<Entry>(laplace);
    const std::size_t size = std::size_t{Entry::width} * matrix.pattern->rows();
    Buffer<Scalar> b = ones<Scalar>(size), x = ones<Scalar>(size), scratch = ones<Scalar>(size);
    const double product = matrix.bytes(2) / secondsOf([&] { matrix.multiply(b, x); });
    if constexpr (std::is_same_v<Entry, ScalarEntry>) {
        GaussSeidel smoother;
        smoother.factorise(matrix);
        return {product, smoother.bytes() / secondsOf([&] {
                             smoother.smoothBefore(b, x, scratch);
                             smoother.smoothAfter(b, x, scratch);
                         })};
    } else {
        IncompleteLu<Entry> factors;
        factors.factorise(matrix);
        return {product, factors.bytes() / secondsOf([&] { factors.solve(b, x); })};
    }
}

} // namespace
} // namespace zonda

int main(int /*count*/, char** words) try {
    using namespace zonda;
    tuneRuntimes(words);
    const ThreadCount threads(2);
    nlohmann::json result{{"triad", triadBandwidth()}, {"arithmetic", peakArithmetic()}};
    for (const bool tensor : {false, true}) {
        const Mesh mesh = boxMesh({.dimension = 3, .max = {1, 1, 1}, .divisions = {120, 120, 120}, .tensor = tensor});
        const Space space(mesh);
        const SparseMatrix<ScalarEntry> laplace = laplacian(space, Rule::Trapezoid);
        result["sparse"][tensor ? "hexahedra" : "tetrahedra"] = {
            {"pressure", bandwidths<ScalarEntry>(tensor ? withoutZeros(laplace) : laplace)},
            {"momentum", bandwidths<SharedEntry>(laplace)},
            {"coupled", bandwidths<BlockEntry>(laplace)}};
    }
    std::cout << result << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
