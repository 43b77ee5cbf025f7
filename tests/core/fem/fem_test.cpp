#include "core/fem/assembly.h"
#include "core/fem/constraints.h"
#include "core/fem/operators.h"
#include "core/fem/sampling.h"
#include "core/fem/time_scheme.h"
#include "tests/core/run/fixtures.h"

#include <numbers>
#include <numeric>

using namespace zonda;

namespace {

/// The Laplacian's energy and the projected gradient are exact for a linear field.
void checkLinearField(const Space& space, const Vec3& slope) {
    std::vector<double> field;
    for (const Vec3& position : space.positions())
        field.push_back(1 + dot(slope, position));
    std::vector<double> product(field.size());
    laplacian(space).multiply(field, product);
    EXPECT_NEAR(std::inner_product(field.begin(), field.end(), product.begin(), 0.0),
                dot(slope, slope) * space.totalVolume(), 1e-9);

    std::vector<double> gradient(space.vectorSize());
    weakGradient(space, field, gradient);
    for (Index node = 0; node < space.nodeCount(); ++node)
        EXPECT_NEAR(norm(vectorAt(gradient, node) / space.volumes()[node] - slope), 0, 1e-10);
}

/// ∫ (N + ∇N · u) (u · ∇)uₓ for a made-up u, from batches of any width. Any processor can run these.
template <CellType Type, int Width, bool Boxes = false>
std::vector<double> byBatches(const Space& space, const std::vector<double>& u) {
    using Batch = CellBatch<Type, Lanes<Width>, Boxes>;
    std::vector<Index> cells(space.mesh().blocks[0].size());
    std::iota(cells.begin(), cells.end(), 0);
    std::vector<double> sums(space.vectorSize());
    for (std::size_t first = 0; first < cells.size(); first += Width) {
        const Batch batch(space, 0, {0, space.nodeCount()},
                          std::span(cells).subspan(first, std::min<std::size_t>(Width, cells.size() - first)));
        const CellQuadrature<Batch> gauss(batch);
        const auto velocities = gauss.sampleVector(batch.gather(u.data()));
        const auto along = [&](int q) {
            return Batch::dot(gauss.vectorAt(velocities, q), gauss.gradient(velocities[0], q));
        };
        typename Batch::Quartets local{};
        setComponent(local, 1, gauss.testValue(along));
        setComponent(local, 3, gauss.testFlux([&](int q) {
            auto flux = gauss.vectorAt(velocities, q);
            for (auto& component : flux)
                component *= along(q);
            return flux;
        }));
        batch.scatter(local, sums.data());
    }
    return sums;
}

/// The same, point by point.
std::vector<double> byPoints(const Space& space, const std::vector<double>& u) {
    const CellBlock& block = space.mesh().blocks[0];
    std::vector<double> sums(space.vectorSize());
    for (Index c = 0; c < block.size(); ++c) {
        const std::span<const Index> corners = block.cell(c);
        for (const CellPoint& point : integrationPoints(space.mesh(), block.type, corners)) {
            Vec3 velocity, slope;
            for (std::size_t a = 0; a < corners.size(); ++a) {
                velocity += point.shape[a] * vectorAt(u, corners[a]);
                slope += vectorAt(u, corners[a])[0] * point.gradient[a];
            }
            const double along = point.weight * dot(velocity, slope);
            for (std::size_t a = 0; a < corners.size(); ++a) {
                addVector(sums, corners[a], {0, point.shape[a] * along});
                scalarAt(sums, corners[a]) += dot(point.gradient[a], velocity) * along;
            }
        }
    }
    return sums;
}

template <CellType Type, bool Boxes = false>
void checkBatches() {
    Mesh mesh = boxOf(Type, 3);
    for (Vec3& point : mesh.points)
        point[0] += Boxes ? 0 : 0.1 * point[0] * std::sin(3 * point[1] + point[2]);
    const Space space(mesh);
    QCOMPARE(space.holdsBoxes(0), Boxes);
    std::vector<double> u(space.vectorSize());
    for (std::size_t i = 0; i < u.size(); ++i)
        u[i] = std::sin(static_cast<double>(i * i));
    const std::vector<double> exact = byPoints(space, u);
    for (const std::vector<double>& found : {byBatches<Type, 2, Boxes>(space, u), byBatches<Type, 4, Boxes>(space, u),
                                             byBatches<Type, 8, Boxes>(space, u)})
        for (std::size_t i = 0; i < u.size(); ++i)
            EXPECT_NEAR(found[i], exact[i], 1e-11);
}

} // namespace

class FemTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { limitInstructionSet(InstructionSet::Avx512); }

    void linearFieldsAreExact_data() { addCellTypeRows(); }
    void linearFieldsAreExact() {
        QFETCH(CellType, type);
        Mesh mesh = boxOf(type);
        // Moves the inside along x, and leaves the outline.
        for (Vec3& point : mesh.points)
            point[0] += 0.1 * point[0] * (2 - point[0]) * std::sin(3 * point[1] + point[2]);
        const Space space(mesh);
        EXPECT_NEAR(space.totalVolume(), mesh.dimension == 2 ? 2 : 6, 1e-12);
        for (const InstructionSet set : {InstructionSet::Baseline, InstructionSet::Avx2, InstructionSet::Avx512}) {
            limitInstructionSet(set);
            checkLinearField(space, {2, -3, mesh.dimension == 2 ? 0.0 : 0.5});
        }
    }

    void batchesOfEveryWidthGiveTheIntegralsOfThePoints() {
        checkBatches<CellType::Triangle>();
        checkBatches<CellType::Quadrilateral>();
        checkBatches<CellType::Tetrahedron>();
        checkBatches<CellType::Pyramid>();
        checkBatches<CellType::Prism>();
        checkBatches<CellType::Hexahedron>();
        checkBatches<CellType::Hexahedron, true>();
    }

    void theTrapezoidalRuleCouplesBoxesAlongTheirEdges() {
        const Mesh mesh = boxMesh({.dimension = 3, .max = {2, 4, 8}, .divisions = {2, 2, 2}, .tensor = true});
        const SparseMatrix<ScalarEntry> matrix = withoutZeros(laplacian(Space(mesh), Rule::Trapezoid));
        constexpr Index middle = 13;
        QCOMPARE(matrix.pattern->row(middle).size(), 7);
        for (const Index node : matrix.pattern->row(middle)) {
            const Vec3 edge = mesh.points[node] - mesh.points[middle];
            EXPECT_NEAR(matrix.at(middle, node).value, node == middle ? 21 : -8 / dot(edge, edge), 1e-12);
        }
    }

    void aNodeMayHaveHundredsOfNeighbours() {
        constexpr int spokes = 400;
        Mesh mesh{.dimension = 2, .points = {Vec3{}}, .blocks = {{CellType::Triangle}}};
        for (int k = 0; k < spokes; ++k) {
            mesh.points.emplace_back(std::cos(2 * std::numbers::pi * k / spokes),
                                     std::sin(2 * std::numbers::pi * k / spokes));
            mesh.blocks[0].corners.insert(mesh.blocks[0].corners.end(), {0, 1 + k, 1 + (k + 1) % spokes});
            mesh.blocks[0].regions.push_back(0);
        }
        checkLinearField(Space(mesh), {1, 2});
    }

    void axisymmetricIntegralsCoverTheRing() {
        const Mesh mesh = boxMesh({.dimension = 2, .max = {2, 3}, .divisions = {3, 4, 1}, .axisymmetric = true});
        EXPECT_NEAR(Space(mesh).totalVolume(), 18 * std::numbers::pi, 1e-12);
        double outflow = 0;
        for (const Facet& facet : mesh.facets)
            for (const CellPoint& point : integrationPoints(mesh, facet.type, facet.corners()))
                outflow += point.weight * dot(point.position, point.normal);
        EXPECT_NEAR(outflow, 3 * 18 * std::numbers::pi, 1e-11);
    }

    void periodicImagesShareTheirNodes() {
        const Mesh mesh = boxMesh({.divisions = {3, 4, 5}, .tensor = true, .periodic = {true, true, true}});
        const Space space(mesh);
        QCOMPARE(space.nodeCount(), 60);
        for (const double volume : space.volumes())
            EXPECT_NEAR(volume, 1.0 / 60, 1e-15);
    }

    void anEdgeLeavesOneFreeDirection() {
        VectorConstraints constraints(1);
        for (const Vec3& normal : {Vec3{1, 1, 0}, Vec3{2, 2.01, 0}, Vec3{0, 1, 1}})
            constraints.add(0, normal);
        EXPECT_NEAR(norm(constraints.freePart(0, {3, 0, 0}) - Vec3{1, -1, 1}), 0, 1e-14);
    }

    void bdf2DifferentiatesAParabolaAtUnequalSteps() {
        const TimeStage stage = implicitStage(TimeScheme::Bdf2, 0.3, 0.5);
        EXPECT_NEAR(stage.onStage * 1.8 * 1.8 + stage.onPresent * 1.5 * 1.5 + stage.onPrevious * 1, 3.6, 1e-13);
    }
};

QTEST_APPLESS_MAIN(FemTest)
#include "fem_test.moc"
