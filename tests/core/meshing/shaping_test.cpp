#include "core/base/names.h"
#include "core/meshing/size_field.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;
using std::numbers::pi;

namespace {

std::string shape(const std::string& keys) {
    return "shape = [{name='a', " + keys + "}]\n";
}

/// Some shapes cut from a tunnel that reaches 5 beyond the origin, and 10 behind it.
std::string tunnel(const std::string& body, const std::string& floor = "-5") {
    return "shape = [{name='tunnel', type='box', min=[-5, -5, " + floor +
           "], max=[10, 5, 5]}, {name='body', operation='cut', " + body + "}]\n";
}

SizeField sizesOf(const std::string& text) {
    return {modelOf(text).mesh, previewOf(text)};
}

} // namespace

/// Placing, extruding and revolving shapes, and the sizes that follow from a geometry.
class ShapingTest : public QObject {
    Q_OBJECT

private slots:
    void aShapeIsScaledMirroredTurnedAndMovedInThatOrder() {
        const std::string placed = "scale=2, mirror='x', turn={angle=90, origin=[1, 0Z]}, move=['-50 cm', 10Z]";
        for (const bool solid : {false, true}) {
            const std::string keys = (solid ? "type='box', max=[1, 2, 3], " : "type='rectangle', max=[1, 2], ") +
                                     replaced("min=[0, 0Z], " + placed, "Z", solid ? ", 0" : "");
            const Mesh mesh = meshOf(shape(keys) + "mesh.size = 2");
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(meshVolume(mesh), solid ? 48.0 : 8.0);
            // (1, 1) -> (2, 2) -> (-2, 2) -> (-1, -3) -> (-1.5, 7)
            EXPECT_NEAR(norm(measure(mesh, "a.xmax").center - Vec3(-1.5, 7, solid ? 3 : 0)), 0, 1e-12);
        }
    }

    void aTurnFollowsTheRightHand() {
        const Placement turn = Placement::turning(2 * pi / 3, {2, 2, 2}, {});
        EXPECT_NEAR(norm(turn({1, 2, 3}) - Vec3(3, 1, 2)), 0, 1e-14);
        QVERIFY(!turn.mirrors() && turn.then(Placement::mirroring(1)).mirrors());
    }

    void anOutlineIsExtruded() {
        const Mesh mesh = meshOf(shape("type='polygon', points=[[0, 0], [0, 3], [3, 0]], extrude=2, move=[0, 0, 1]") +
                                 "mesh.size = 1");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh), 9.0);
        for (const auto& [name, centre] :
             std::map<std::string, Vec3>{{"a.start", {1, 1, 1}}, {"a.end", {1, 1, 3}}, {"a.2", {1.5, 1.5, 2}}})
            EXPECT_NEAR(norm(measure(mesh, name).center - centre), 0, 1e-12);
    }

    void anOutlineIsRevolved() {
        const std::string section = "type='rectangle', min=[0, 0], max=[2, 1], revolve=";
        const Mesh whole = meshOf(shape(section + "360") + "mesh.size = 0.2");
        EXPECT_TEXT(faultOf(whole), "");
        EXPECT_NEAR(meshVolume(whole), 2 * pi, 0.01 * 2 * pi);
        EXPECT_NEAR(measure(whole, "a.xmin").area, pi, 0.01 * pi);
        const Mesh quarter = meshOf(shape(section + "90") + "mesh.size = 0.3");
        EXPECT_NEAR(norm(measure(quarter, "a.end").center - Vec3(1, 0, 0.5)), 0, 1e-12);
        EXPECT_NEAR(previewOf(shape("type='disk', center=[0, 3], radius=1, revolve=360")).volume, 6 * pi * pi, 1e-6);
    }

    void impossibleShapingIsExplained() {
        const std::string disk = "type='disk', center=[0, 0], radius=1, ";
        EXPECT_ERROR(modelOf(shape(disk + "revolve=90")), "shape.1.revolve: The outline reaches y = -1 m");
        EXPECT_ERROR(modelOf(shape(disk + "revolve=400")), "more than a full turn");
        EXPECT_ERROR(modelOf(shape(disk + "revolve=90, extrude=1")), "exclude each other");
        EXPECT_ERROR(modelOf(shape("type='disk', center=[0, 0, 0], radius=1, extrude=1")), "lies in x and y");
        EXPECT_ERROR(modelOf(shape(disk + "mirror='z'")), "has no z");
        EXPECT_ERROR(modelOf(shape(disk + "turn={angle=5, axis=[1, 0, 0]}")), "only turn about z");
        EXPECT_ERROR(
            modelOf(shape("type='rectangle', min=[0, 0], max=[1, 1], move=[1, 0]") + "mesh.divisions = [2, 2]"),
            "by its corners alone");
    }

    void sizesFollowCurvatureAndGrowSteadily() {
        const SizeField sizes = sizesOf(tunnel("type='cylinder', from=[0, -2, 0], to=[0, 2, 0], radius=0.05"));
        const double onRod = 2 * pi * 0.05 / 24;
        for (const double distance : {0.0, 0.1, 1.0})
            EXPECT_NEAR(sizes({0.05 + distance, 0, 0}) / (onRod + 0.25 * distance), 1.1, 0.2);
    }

    void aNarrowGapGetsSeveralCells() {
        const SizeField sizes = sizesOf(tunnel("type='sphere', center=[0, 0, 0], radius=0.5", "-0.52"));
        EXPECT_NEAR(sizes({0, 0, -0.51}), 0.02 / 4 + 0.25 * 0.01, 0.002);
        EXPECT_NEAR(sizes({0, 0, 0.5}), std::sqrt(pi) / 40, 0.003);
    }

    void smallDetailsDoNotTakeAllTheMemory() {
        const std::string wire = tunnel("type='cylinder', from=[0, -4, 0], to=[0, 4, 0], radius=0.01");
        EXPECT_NEAR(sizesOf(wire).estimatedCells(), 2e5, 1e5);
    }

    void aSmallBodyInALargeTunnelNeedsNoSizes() {
        const std::string text = tunnel("type='box', min=[0, 0, 0], max=[0.05, 0.05, 0.05]") + "mesh.scale = 2";
        const Mesh mesh = meshOf(text);
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(sizesOf(text).estimatedCells() / mesh.cellCount(), 1, 0.3);
        EXPECT_NEAR(sizesOf(text).sizeOnBodies(), 2 * 0.05 * std::sqrt(6) / 40, 4e-4);
    }

    void aSolidRegionIsLeftOutOfTheFluid() {
        const std::string plate = "mesh.size = 0.3\nshape = [{name='room', type='rectangle', min=[0,0], max=[2,1]},"
                                  "{name='plate', type='rectangle', min=[1,0], max=[1.5,0.5], operation='region'}]\n";
        QCOMPARE(meshVolume(meshOf(plate)), 2.0);
        const Mesh mesh = meshOf(plate + "solid.fin = {region = 'plate', material = 'steel'}");
        QCOMPARE(meshVolume(mesh), 1.75);
        QCOMPARE(measure(mesh, "plate").area, 1.5);
    }
};

QTEST_GUILESS_MAIN(ShapingTest)
#include "shaping_test.moc"
