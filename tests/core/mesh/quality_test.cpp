#include "core/mesh/mesh_quality.h"
#include "tests/core/expect.h"

#include <numeric>

using namespace zonda;
using enum QualityMeasure;

namespace {

double qualityOf(CellType type, const std::vector<Vec3>& points, QualityMeasure measure) {
    Mesh mesh{
        .dimension = dimensionOf(type), .points = points, .blocks = {{type, std::vector<Index>(points.size()), {0}}}};
    std::iota(mesh.blocks[0].corners.begin(), mesh.blocks[0].corners.end(), 0);
    return cellQuality(mesh, measure).at(0);
}

} // namespace

class QualityTest : public QObject {
    Q_OBJECT

private slots:
    void aRegularTetrahedronIsIdeal() {
        const std::vector<Vec3> points{{1, 1, 1}, {1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}};
        EXPECT_NEAR(qualityOf(CellType::Tetrahedron, points, WidestAngle), 70.528779, 1e-5);
        EXPECT_NEAR(qualityOf(CellType::Tetrahedron, points, Distortion), 0, 1e-12);
        EXPECT_NEAR(qualityOf(CellType::Tetrahedron, points, AspectRatio), 1, 1e-6);
    }

    void aStretchedPrismIsHealthy() {
        const double y = std::sqrt(0.75), z = 1e-4;
        const std::vector<Vec3> points{{0, 0, 0}, {1, 0, 0}, {0.5, y, 0}, {0, 0, z}, {1, 0, z}, {0.5, y, z}};
        EXPECT_NEAR(qualityOf(CellType::Prism, points, WidestAngle), 90, 1e-6);
        EXPECT_NEAR(qualityOf(CellType::Prism, points, Distortion), 0, 1e-9);
        EXPECT_NEAR(qualityOf(CellType::Prism, points, AspectRatio), y / z, 0.01);
    }

    void flatAndTaperedCellsAreNot() {
        EXPECT_NEAR(qualityOf(CellType::Triangle, {{-1, 0}, {1, 0}, {0, 0.0174551}}, WidestAngle), 178, 1e-4);
        EXPECT_NEAR(qualityOf(CellType::Quadrilateral, {{0, 0}, {4, 0}, {1, 1}, {0, 1}}, Distortion), 0.75, 1e-12);
        QVERIFY(qualityOf(CellType::Quadrilateral, {{0, 0}, {4, 0}, {0.2, 0.2}, {0, 1}}, Distortion) > 1);
    }

    void histogramsCountEveryCell() {
        const std::vector<double> angles{60, 90, 179, 90 + 1e-10, 165};
        const QualityHistogram histogram = histogramOf(angles, WidestAngle);
        QVERIFY((histogram.counts == std::vector<Index>{1, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1, 1}));
        QCOMPARE(histogram.worst, 179.0);
        QCOMPARE(histogram.poorCells, 2);
        QVERIFY((worstCells(angles, 2) == std::vector<Index>{2, 4}));
    }

    void coverageIsSummedByName() {
        const Mesh mesh{.patches = {{{"car", "roof"}}, {{"car", "wheel"}}, {{"car", "wheel"}}},
                        .layers = {{0, 1, 1, 0.5}, {1, 2, 1, 0}, {2, 2, 2, 0}}};
        EXPECT_NEAR(layerCoverage(mesh).value_or(0), 0.8, 1e-12);
        const std::vector<WallCoverage> walls = coverageOfWalls(mesh);
        QCOMPARE(walls.size(), 2U);
        EXPECT_TEXT(walls[0].name, "wheel");
        EXPECT_NEAR(walls[0].covered, 0.75, 1e-12);
        EXPECT_NEAR(walls[1].thinned, 0.5, 1e-12);
        QVERIFY(!layerCoverage({}));
    }
};

QTEST_GUILESS_MAIN(QualityTest)
#include "quality_test.moc"
