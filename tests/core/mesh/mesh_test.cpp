#include "core/case/model_setup.h"
#include "core/mesh/box_mesh.h"
#include "core/mesh/mesh_bytes.h"
#include "core/mesh/ordering.h"
#include "core/mesh/periodic.h"
#include "tests/core/expect.h"
#include "tests/core/mesh/mesh_faults.h"

#include <numbers>
#include <numeric>
#include <random>

using namespace zonda;
using namespace zonda::test;

class MeshTest : public QObject {
    Q_OBJECT

private slots:
    void boxesOfEveryKindAreSound() {
        std::mt19937 random(1);
        const auto count = [&] { return static_cast<int>(1 + random() % 6); };
        for (int round = 0; round < 80; ++round) {
            const int dimension = 2 + round % 2;
            const BoxMeshSpec spec{dimension,
                                   {-1, 2, 3},
                                   {1, 5, 7},
                                   {count(), count(), count()},
                                   {4, 1, 0.5},
                                   round % 4 >= 2,
                                   {count() > 3, count() > 3, count() > 3}};
            const Mesh mesh = boxMesh(spec);
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(meshVolume(mesh), dimension == 2 ? 6.0 : 24.0);
            for (const Facet& facet : mesh.facets)
                for (const Index point : facet.corners())
                    QVERIFY(mesh.points[point][facet.patch / 2] ==
                            (facet.patch % 2 == 0 ? spec.min : spec.max)[facet.patch / 2]);
        }
    }

    void gradingIsTheMiddleCellOverTheEndCell() {
        for (const int cells : {7, 8}) {
            const Mesh mesh = boxMesh({.dimension = 2, .divisions = {cells, 1, 1}, .grading = {4, 1, 1}});
            // The long axis runs slowest, so each x comes twice.
            const auto width = [&](int cell) { return mesh.points[2 * cell + 2][0] - mesh.points[2 * cell + 1][0]; };
            QCOMPARE(width(3) / width(0), 4.0);
            QCOMPARE(width(cells - 1), width(0));
            QCOMPARE(width(2) / width(1), width(1) / width(0));
        }
    }

    void periodicBoxesCloseOnThemselves() {
        for (const int dimension : {2, 3}) {
            Mesh mesh = boxMesh({.dimension = dimension, .divisions = {3, 4, 5}, .periodic = {true, true, true}});
            QCOMPARE(mesh.points.size() - mesh.periodic.size(), dimension == 2 ? 12U : 60U);
            QCOMPARE(unpairedFacets(mesh), 0U);

            const std::string before = meshToBytes(mesh);
            std::vector<PeriodicFaces> pairs{{{0}, {1}, {1, 0, 0}}, {{2}, {3}, {0, 1, 0}}, {{4}, {5}, {0, 0, 1}}};
            pairs.resize(dimension);
            mesh.periodic.clear();
            QVERIFY(linkPeriodicPoints(mesh, pairs));
            QVERIFY(meshToBytes(mesh) == before);
            pairs[0].shift[1] = 0.1;
            QVERIFY(!linkPeriodicPoints(mesh, pairs));
        }
        QCOMPARE(unpairedFacets(boxMesh({.divisions = {3, 4, 5}, .periodic = {true, false, true}})), 2U * 2 * 3 * 5);
    }

    void volumesAndInversionsOfEachCellType() {
        const Mesh ring =
            boxMesh({.dimension = 2, .min = {0, 1}, .max = {2, 3}, .divisions = {2, 3, 1}, .axisymmetric = true});
        QCOMPARE(meshVolume(ring), 16 * std::numbers::pi);

        // The unit cube with one corner raised by 1 has a bilinear top.
        const std::vector<Vec3> points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
                                       {0, 0, 1}, {1, 0, 1}, {1, 1, 2}, {0, 1, 1}};
        const std::vector<std::pair<CellBlock, double>> cells{
            {{CellType::Tetrahedron, {0, 1, 3, 4}, {0}}, 1.0 / 6},
            {{CellType::Pyramid, {0, 1, 2, 3, 4}, {0}}, 1.0 / 3},
            {{CellType::Prism, {0, 1, 3, 4, 5, 7}, {0}}, 0.5},
            {{CellType::Hexahedron, {0, 1, 2, 3, 4, 5, 6, 7}, {0}}, 1.25}};
        for (const auto& [block, volume] : cells) {
            Mesh mesh{.points = points, .blocks = {block}};
            QCOMPARE(meshVolume(mesh), volume);
            QCOMPARE(invertedCellCount(mesh), 0);
            mesh.points[4][2] = -0.1;
            QCOMPARE(invertedCellCount(mesh), 1);
        }
    }

    void renumberingRestoresLocality() {
        Mesh mesh = boxMesh({.max = {10, 1, 1}, .divisions = {40, 4, 4}});
        std::vector<Index> shuffled(mesh.points.size());
        std::iota(shuffled.begin(), shuffled.end(), 0);
        std::ranges::shuffle(shuffled, std::mt19937(5));
        const std::vector<Vec3> points = mesh.points;
        for (std::size_t i = 0; i < points.size(); ++i)
            mesh.points[shuffled[i]] = points[i];
        for (Index& corner : mesh.blocks[0].corners)
            corner = shuffled[corner];
        for (Facet& facet : mesh.facets)
            facet.points = {shuffled[facet.points[1]], shuffled[facet.points[0]], shuffled[facet.points[2]]};
        mesh.points.emplace_back(9, 9, 9);

        renumberForLocality(mesh);
        QVERIFY(attachFacets(mesh));
        EXPECT_TEXT(faultOf(mesh), "");
        // A cross-section has 25 points.
        for (Index c = 0; c < mesh.cellCount(); ++c)
            QVERIFY(std::ranges::max(mesh.blocks[0].cell(c)) - std::ranges::min(mesh.blocks[0].cell(c)) <= 60);
        mesh.facets[0].points = {0, 500, 1000};
        QVERIFY(!attachFacets(mesh));
    }

    void renumberingKeepsColumnsAcrossThinCellsTogether() {
        Mesh mesh = boxMesh({.max = {6, 0.1, 5}, .divisions = {6, 9, 5}, .tensor = true});
        renumberForLocality(mesh);
        for (Index point = 0; point < mesh.pointCount(); ++point)
            if (point % 10 != 0)
                EXPECT_NEAR(norm(mesh.points[point] - mesh.points[point - 1]), 0.1 / 9, 1e-12);
    }

    void storedMeshesComeBackOrAreRefused() {
        Mesh mesh = boxMesh({.dimension = 2, .divisions = {2, 1, 1}, .periodic = {true}, .axisymmetric = true});
        const std::string bytes = meshToBytes(mesh);
        const Mesh copy = meshFromBytes(bytes);
        QVERIFY(copy.points == mesh.points && copy.axisymmetric && copy.periodic.size() == 2 &&
                copy.patches[1].names == mesh.patches[1].names);
        EXPECT_TEXT(faultOf(copy), "");
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            std::string flipped = bytes;
            flipped[i] ^= 0x40;
            EXPECT_ERROR(meshFromBytes(flipped, "m.bin"), "[2] m.bin: ");
            EXPECT_ERROR(meshFromBytes(bytes.substr(0, i)), "cut off");
        }
        EXPECT_ERROR(meshFromBytes(std::string(bytes).replace(8, 1, "\x63")), "later release");
        mesh.blocks[0].corners[0] = 6;
        EXPECT_ERROR(meshFromBytes(meshToBytes(mesh)), "damaged");
    }

    void theFirstStoredFormatStillReads() {
        const QByteArray stored = QByteArray::fromHex(
            "5a4f4e44414d5348010000000200000000030000000000000000000000000000000000000000000000000000000000000000"
            "0000000000f03f000000000000000000000000000000000000000000000000000000000000f03f0000000000000000010000"
            "0000000000010300000000000000000000000100000002000000010000000000000000000000030000000000000000000000"
            "0001000000000000000000000000000000000000000000000000010000000200000000000000000000000000000000000000"
            "0000000000020000000000000000000000000000000000000000000000000000000100000000000000010000000000000003"
            "0000000000000072696d01000000000000000100000000000000010000000000000061000000000000000000000000000000"
            "00aa6aaecdc852c926");
        const Mesh mesh = meshFromBytes(stored.toStdString());
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh), 0.5);
        EXPECT_TEXT(mesh.patches.at(0).names.at(0), "rim");
    }

    void patchesAreFoundByAnyName() {
        const std::vector<Named> patches = boxPatches("duct", 2);
        QCOMPARE(findPatches(patches, {{"duct.ymax", "duct.xmin"}}), std::vector<Index>({0, 3}));
        QCOMPARE(findPatches(patches, {{"duct", "duct.xmin"}}).size(), 4U);
        EXPECT_ERROR(
            findPatches(patches, {{"duct", "dcut.xmax"}, {"c.toml", 3, "boundary.a.on"}}),
            "[2] c.toml:3: boundary.a.on: No face of the boundary is named \"dcut.xmax\". Did you mean \"duct.xmax\"?");
    }
};

QTEST_GUILESS_MAIN(MeshTest)
#include "mesh_test.moc"
