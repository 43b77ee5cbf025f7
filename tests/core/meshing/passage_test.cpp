#include "tests/core/meshing/cad_files.h"

#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>

using namespace zonda;
using namespace zonda::test;
using std::numbers::pi;

namespace {

FaceFingerprint faceNamed(const GeometryPreview& preview, const std::string& name) {
    return preview.faces[findPatches(preview.patches, {{name}}).at(0)].fingerprint;
}

} // namespace

class PassageTest : public QObject, CadFiles {
    Q_OBJECT

    std::string passageOf(const TopoDS_Shape& part) const { return caseOf(part) + "geometry.passage = true\n"; }

    /// A bore along x with a counterbore, a branch along y, a blind hole, and two bolt holes along z.
    TopoDS_Shape _manifold = cut(brick({0, -10, -10}, {40, 10, 10}),
                                 {rod({0, 0, 0}, {40, 0, 0}, 2), rod({36, 0, 0}, {40, 0, 0}, 3),
                                  rod({20, 0, 0}, {20, 10, 0}, 1), rod({20, -10, 0}, {20, -5, 0}, 4),
                                  rod({5, 6, -10}, {5, 6, 10}, 3.2), rod({30, 6, -10}, {30, 6, 10}, 3.2)});
    TopoDS_Shape _pipe = cut(rod({0, 0, 0}, {0, 0, 10}, 2), {rod({0, 0, 0}, {0, 0, 10}, 1)});

private slots:
    void aPipeGivesItsBoreWithCapsInOrder() {
        const Mesh mesh = meshOf(passageOf(_pipe) + "mesh.size = 0.3");
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh), 10 * pi, 0.02 * 10 * pi);
        EXPECT_NEAR(measure(mesh, "geometry.opening1").center[2], 0, 1e-9);
        EXPECT_NEAR(measure(mesh, "geometry.opening2").center[2], 10, 1e-9);
        EXPECT_NEAR(measure(mesh, "geometry.wall").area, 20 * pi, 0.01 * 20 * pi);
    }

    void boltHolesAreNotThePassageThoughTheyAreLarger() {
        const GeometryPreview preview = previewOf(passageOf(_manifold));
        QCOMPARE(preview.openings, 3);
        EXPECT_NEAR(preview.volume, pi * (4 * 36 + 9 * 4 + 8.06), 0.2);
        EXPECT_NEAR(norm(faceNamed(preview, "geometry.opening1").center - Vec3(40, 0, 0)), 0, 1e-6);
        EXPECT_NEAR(faceNamed(preview, "geometry.opening2").area, 4 * pi, 1e-6);
        EXPECT_NEAR(faceNamed(preview, "geometry.opening3").area, pi, 1e-6);
    }

    void aPointChoosesAnotherPassage() {
        const std::string moved = passageOf(_manifold) + "geometry.move = [100, 0, 0]\n";
        EXPECT_NEAR(previewOf(moved + "geometry.inside = [105, 6, 0]").volume, pi * 3.2 * 3.2 * 20, 1e-6);
        EXPECT_ERROR(previewOf(moved + "geometry.inside = [112, 6, 0]"), "The point [112, 6, 0] lies in no passage");
    }

    void thePreviewOfAPartTellsWhetherItHasAPassage() {
        const TopoDS_Shape plate = cut(brick({0, 0, 0}, {20, 20, 2}), {rod({5, 5, 0}, {5, 5, 2}, 1)});
        QCOMPARE(previewOf(caseOf(_manifold)).openings, 3);
        QCOMPARE(previewOf(caseOf(plate)).openings, 0);
        EXPECT_ERROR(previewOf(passageOf(plate)), "[2] case.toml:2: geometry.file: No passage");
    }

    void aHoleInACurvedWallIsCappedToo() {
        const GeometryPreview preview = previewOf(passageOf(cut(_pipe, {rod({0, 0, 5}, {0, 3, 5}, 0.3)})));
        QCOMPARE(preview.openings, 3);
        EXPECT_NEAR(faceNamed(preview, "geometry.opening3").area, 0.09 * pi, 0.01);
        EXPECT_TEXT(faultOf(meshOf(passageOf(cut(_pipe, {rod({0, 0, 5}, {0, 3, 5}, 0.3)})) + "mesh.size = 0.3")), "");
    }

    void aGrooveRoundAnOpeningIsNoPartOfThePassage() {
        const TopoDS_Shape groove = cut(rod({0, 0, 0}, {0, 0, 0.3}, 1.7), {rod({0, 0, 0}, {0, 0, 0.3}, 1.3)});
        EXPECT_NEAR(previewOf(passageOf(cut(_pipe, {groove}))).volume, 10 * pi, 1e-6);
    }

    void thePartsOfAnAssemblyMakeOnePassage() {
        const TopoDS_Shape duct = cut(brick({-3, -3, 10}, {3, 3, 14}), {brick({-1.2, -1.2, 10}, {1.2, 1.2, 14})});
        const TopoDS_Shape ball = BRepPrimAPI_MakeSphere(gp_Pnt(0, 0, 5), 0.5).Shape();
        const GeometryPreview preview = previewOf(passageOf(compoundOf({_pipe, duct, ball})));
        QCOMPARE(preview.openings, 2);
        EXPECT_NEAR(preview.volume, 10 * pi + 2.4 * 2.4 * 4 - pi / 6, 1e-6);
    }

    void anElbowHasOpeningsInTwoPlanes() {
        const TopoDS_Shape elbow =
            cut(BRepPrimAPI_MakeTorus(5, 1.2, pi / 2).Shape(), {BRepPrimAPI_MakeTorus(5, 1).Shape()});
        EXPECT_NEAR(previewOf(passageOf(elbow)).volume, pi * 5 * pi / 2, 1e-4);
    }
};

QTEST_GUILESS_MAIN(PassageTest)
#include "passage_test.moc"
