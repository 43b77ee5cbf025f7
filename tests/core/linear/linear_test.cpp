#include "core/linear/krylov.h"
#include "core/linear/multigrid.h"
#include "tests/core/expect.h"

#include <random>

using namespace zonda;

namespace {

/// The five-point pattern of a grid.
std::shared_ptr<const Pattern> gridPattern(int columns, int rows) {
    return std::make_shared<Pattern>(buildPattern(columns * rows, columns * rows, [=](Index i, const auto& add) {
        add(i);
        for (const Index j : {i - columns, i + columns, i % columns > 0 ? i - 1 : i, (i + 1) % columns > 0 ? i + 1 : i})
            if (j >= 0 && j < columns * rows)
                add(j);
    }));
}

template <class Scalar>
std::vector<Scalar> randomVector(std::size_t size) {
    std::mt19937 random(7);
    std::uniform_real_distribution<Scalar> uniform(-1, 1);
    std::vector<Scalar> values(size);
    std::ranges::generate(values, [&] { return uniform(random); });
    return values;
}

template <class Scalar>
double largestDifference(const std::vector<Scalar>& a, const std::vector<Scalar>& b) {
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        largest = std::isfinite(a[i]) ? std::max<double>(largest, std::abs(a[i] - b[i])) : INFINITY;
    return largest;
}

/// Not symmetric, with a dominant diagonal.
SparseMatrix<BlockEntry> randomBlocks(const std::shared_ptr<const Pattern>& pattern) {
    SparseMatrix<BlockEntry> matrix(pattern);
    const std::vector<float> values = randomVector<float>(16 * matrix.entries.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        matrix.entries[k / 16].column[k / 4 % 4][k % 4] = values[k];
    for (Index row = 0; row < pattern->rows(); ++row)
        for (int j = 0; j < 4; ++j)
            matrix.at(row, row).column[j][j] += 6;
    return matrix;
}

} // namespace

class LinearTest : public QObject {
    Q_OBJECT

private slots:
    void blockInverseDoesNotDependOnUnits() {
        const Float4 units{1e-7F, 1e-7F, 1e-7F, 1e-11F};
        BlockEntry block{{}, {Float4{4, 1, 0, 1}, Float4{0, 3, 1, 2}, Float4{1, 0, 5, -1}, Float4{-1, -2, 1, 0}}};
        for (int j = 0; j < 4; ++j)
            block.column[j] *= units * units[j];
        const Float4 x = Float4{1, -2, 3, 4} / units;
        const Float4 back = block.inverse().times(block.times(x));
        for (int i = 0; i < 4; ++i)
            EXPECT_NEAR(back[i] / x[i], 1, 1e-5);
    }

    void aTransposeFindsEachEntry() {
        constexpr Index rows = 40'000, columnCount = 30'000;
        const Pattern pattern = buildPattern(rows, columnCount, [](Index row, const auto& add) {
            for (Index k = 0; k < row % 6; ++k)
                add((k == 4 ? row * 7919 : row / 2 + 3 * k) % columnCount);
        });
        const Transposed flipped = transpose(pattern, columnCount);
        QCOMPARE(flipped.pattern.rows(), columnCount);
        QCOMPARE(flipped.pattern.rowStart.back(), pattern.rowStart.back());
        for (Index row = 0; row < rows; ++row)
            for (Index k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
                QCOMPARE(flipped.source[flipped.pattern.find(pattern.columns[k], row)], k);
    }

    void incompleteLuIsExactWithoutFill() {
        const SparseMatrix<BlockEntry> matrix = randomBlocks(gridPattern(50, 1));
        const std::vector<float> exact = randomVector<float>(200);
        std::vector<float> b(200);
        std::vector<float> x(200);
        matrix.multiply(exact, b);
        IncompleteLu<BlockEntry> factors;
        factors.factorise(matrix);
        factors.solve(b, x);
        EXPECT_NEAR(largestDifference(x, exact), 0, 1e-5);
    }

    void gmresRestartsAndReportsHonestly() {
        const SparseMatrix<BlockEntry> matrix = randomBlocks(gridPattern(20, 20));
        const std::vector<float> exact = randomVector<float>(1600);
        std::vector<float> b(1600);
        std::vector<float> x(1600);
        matrix.multiply(exact, b);
        const auto solve = [&](int iterations) {
            return FlexibleGmres(3).solve([&](auto in, auto out) { matrix.multiply(in, out); },
                                          [](auto in, auto out) { std::ranges::copy(in, out.begin()); }, b, x,
                                          {.relative = 1e-6, .iterations = iterations});
        };
        QVERIFY(!solve(4).converged);
        const KrylovResult result = solve(100);
        QVERIFY(result.converged && result.iterations > 4);
        EXPECT_NEAR(largestDifference(x, exact), 0, 1e-4);

        b[5] = NAN;
        QVERIFY(!solve(100).converged);
    }

    void multigridIterationsDoNotGrowWithSizeOrStretch_data() {
        QTest::addColumn<int>("side");
        QTest::addColumn<double>("aspect");
        QTest::newRow("small") << 30 << 1.0;
        QTest::newRow("large") << 300 << 1.0;
        QTest::newRow("stretched") << 150 << 1e4;
    }

    void multigridIterationsDoNotGrowWithSizeOrStretch() {
        QFETCH(int, side);
        QFETCH(double, aspect);
        SparseMatrix<ScalarEntry> matrix(gridPattern(side, side));
        std::vector<Vec3> positions;
        for (Index i = 0; i < side * side; ++i) {
            const Index line = i / side;
            positions.emplace_back(aspect * (i % side), line);
            for (const Index j : matrix.pattern->row(i))
                matrix.at(i, j).value = j == i                 ? 2 * (aspect + 1 / aspect)
                                        : std::abs(j - i) == 1 ? -1 / aspect
                                                               : -aspect;
        }
        const std::vector<double> exact = randomVector<double>(positions.size());
        std::vector<double> b(exact.size());
        std::vector<double> x(exact.size());
        matrix.multiply(exact, b);
        ScalarMultigrid multigrid(matrix, positions, {});
        const KrylovResult result =
            ConjugateGradients().solve([&](auto in, auto out) { matrix.multiply(in, out); },
                                       [&](auto in, auto out) { multigrid.apply(in, out); }, b, x, {.relative = 1e-10});
        QVERIFY(multigrid.levelCount() > 1);
        QVERIFY2(result.converged && result.iterations <= 22, qPrintable(QString::number(result.iterations)));
        EXPECT_NEAR(largestDifference(x, exact), 0, 1e-6);
    }
};

QTEST_APPLESS_MAIN(LinearTest)
#include "linear_test.moc"
