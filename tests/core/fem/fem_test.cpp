#include "core/fem/constraints.h"
#include "core/fem/operators.h"
#include "core/fem/sampling.h"
#include "core/fem/time_scheme.h"
#include "tests/core/run/fixtures.h"

#include <numbers>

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
