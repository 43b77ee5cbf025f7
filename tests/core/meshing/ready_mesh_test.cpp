#include "core/base/names.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <random>

using namespace zonda;
using namespace zonda::test;

namespace {

// Each is the rectangle 2 by 1 as two triangles, with "inlet" at x = 0 and "outlet" at x = 2.
constexpr auto gmsh2 = R"($MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
2
1 1 "inlet"
1 2 "outlet"
$EndPhysicalNames
$Nodes
4
10 0 0 0
20 2 0 0
30 2 1 0
40 0 1 0
$EndNodes
$Elements
4
1 1 2 1 1 10 40
2 1 2 2 2 20 30
3 2 2 0 1 10 20 30
4 2 2 0 1 10 30 40
$EndElements
)";

constexpr auto gmsh4 = R"($MeshFormat
4.1 0 8
$EndMeshFormat
$PhysicalNames
2
1 7 "inlet"
1 8 "outlet"
$EndPhysicalNames
$Entities
0 2 1 0
1 0 0 0 0 1 0 1 7 0
2 2 0 0 2 1 0 1 8 0
1 0 0 0 2 1 0 0 0
$EndEntities
$Nodes
1 4 1 4
2 1 0 4
1
2
3
4
0 0 0
2 0 0
2 1 0
0 1 0
$EndNodes
$Elements
3 4 1 4
1 1 1 1
1 1 4
1 2 1 1
2 2 3
2 1 2 2
3 1 2 3
4 1 3 4
$EndElements
)";

constexpr auto gidSecondOrder = R"(MESH "fluid" dimension 2 ElemType Triangle Nnode 6
Coordinates
1 0 0
2 2 0
3 2 1
4 0 1
5 1 0
6 2 0.5
7 1 1
8 0 0.5
9 1 0.5
End Coordinates
Elements
1 1 2 3 5 6 9
2 1 3 4 9 7 8
End Elements
MESH "inlet" dimension 2 ElemType Linear Nnode 3
Elements
3 1 4 8
End Elements
MESH "outlet" dimension 2 ElemType Linear Nnode 3
Elements
4 2 3 6
End Elements
)";

constexpr auto su2 = R"(% a channel
NDIME= 2
NELEM= 2
5 0 1 2 0
5 0 2 3 1
NPOIN= 4
0 0 0
2 0 1
2 1 2
0 1 3
NMARK= 2
MARKER_TAG= inlet
MARKER_ELEMS= 1
3 0 3
MARKER_TAG= outlet
MARKER_ELEMS= 1
3 1 2
)";

constexpr auto unv = R"(    -1
  2411
1 1 1 11
0.0D+00 0.0D+00 0.0D+00
2 1 1 11
2.0D+00 0.0D+00 0.0D+00
3 1 1 11
2.0D+00 1.0D+00 0.0D+00
4 1 1 11
0.0D+00 1.0D+00 0.0D+00
    -1
    -1
  2412
1 11 2 1 7 2
0 1 1
1 4
2 11 2 1 7 2
0 1 1
2 3
3 41 2 1 7 3
1 2 3
4 41 2 1 7 3
1 3 4
    -1
    -1
  2467
1 0 0 0 0 0 0 1
inlet
8 1 0 0
2 0 0 0 0 0 0 1
outlet
8 2 0 0
    -1
)";

constexpr auto fluent = R"((0 "two (2) cells")
(2 2)
(10 (0 1 4 0 2))
(13 (0 1 5 0))
(10 (1 1 4 1 2)(
0 0
2 0
2 1
0 1))
(12 (2 1 2 1 1))
(13 (3 1 1 2 2)(
1 3 1 2))
(13 (a 2 2 a 2)(
4 1 2 0))
(13 (b 3 3 5 2)(
2 3 1 0))
(13 (c 4 5 3 2)(
1 2 1 0
3 4 2 0))
(45 (10 velocity-inlet inlet)())
(45 (11 pressure-outlet outlet)())
(45 (12 wall sides)())
)";

std::string with(const char* text, const char* from, const char* to) {
    return QString(text).replace(from, to).toStdString();
}

} // namespace

class ReadyMeshTest : public QObject {
    Q_OBJECT

    /// Each file has a name of its own, and an ending that says nothing true.
    std::string caseFor(const std::string& bytes, const std::string& unit = "m") {
        _file = _folder.write(std::to_string(++_count) + ".step", bytes);
        return "geometry.file = '" + _file.string() + "'\n" + (unit.empty() ? "" : "geometry.unit = '" + unit + "'\n");
    }

    Folder _folder;
    std::filesystem::path _file;
    int _count = 0;

private slots:
    void everyFormatGivesTheSameMesh_data() {
        QTest::addColumn<QString>("text");
        for (const auto& [name, text] : {std::pair{"Gmsh 2", gmsh2},
                                         {"Gmsh 4", gmsh4},
                                         {"GiD", gidSecondOrder},
                                         {"SU2", su2},
                                         {"UNV", unv},
                                         {"Fluent", fluent}})
            QTest::newRow(name) << QString(text);
    }
    void everyFormatGivesTheSameMesh() {
        QFETCH(QString, text);
        const QString windows = QChar(0xfeff) + QString(text).replace("\n", "\r\n");
        for (const std::string& bytes : {text.toStdString(), windows.toStdString()}) {
            const Mesh mesh = meshOf(caseFor(bytes, "mm"));
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(mesh.dimension, 2);
            QCOMPARE(mesh.pointCount(), 4);
            QCOMPARE(meshVolume(mesh), 2e-6);
            QCOMPARE(measure(mesh, "inlet").center, Vec3(0, 0.0005));
            QCOMPARE(measure(mesh, "outlet").center, Vec3(0.002, 0.0005));
        }
        Progress silent;
        const FileFacts facts = inspectFile(_file, silent);
        QVERIFY(facts.unit.empty() && facts.cells == 2 && facts.nodes == 4 && facts.volume == 2);
        QVERIFY(contains(facts.boundaries, "inlet") && facts.max == Vec3(2, 1));
    }

    void aDamagedFileIsReadOrRefusedButNeverCrashes_data() { everyFormatGivesTheSameMesh_data(); }
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        QFETCH(QString, text);
        std::minstd_rand random(text.size());
        int refused = 0;
        for (int trial = 0; trial < 300; ++trial) {
            std::string bytes = text.toStdString();
            const std::array damage{"", "-1", "99999999999", "nan", ")", "\n", " 7 "};
            bytes.replace(random() % bytes.size(), trial % 5 == 0 ? bytes.size() : 1,
                          damage.at(random() % damage.size()));
            caseFor(bytes);
            const std::string outcome = errorOf([&] { probeFile(_file); });
            QVERIFY2(outcome == "no error" || outcome.starts_with("[2] " + _file.string()), outcome.c_str());
            refused += outcome == "no error" ? 0 : 1;
        }
        QVERIFY(refused > 100);
    }

    void aFileWithoutAUnitAsksForOne() {
        EXPECT_ERROR(meshOf(caseFor(su2, "")), "does not state its unit");
        const std::string inInches = "    -1\n   164\n7 Inch 2\n3.93700787D+01 1.0 1.0\n0.0\n    -1\n";
        EXPECT_NEAR(meshVolume(meshOf(caseFor(inInches + unv, ""))), 2 * 0.0254 * 0.0254, 1e-12);
    }

    void itCanBePlaced() {
        const Mesh mesh = meshOf(caseFor(gmsh2) + "geometry.mirror = 'x'\ngeometry.scale = 3\ngeometry.move = [0, 1]");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(measure(mesh, "outlet").center, Vec3(-6, 2.5));
    }

    void cellsThatAllRunClockwiseAreTurned() {
        const Mesh mesh = meshOf(caseFor(with(su2, "5 0 1 2 0\n5 0 2 3", "5 0 2 1 0\n5 0 3 2")));
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh), 2.0);
    }

    void aFoldedMeshIsRefusedAndMarked() {
        const std::string text = caseFor(with(su2, "0 1 3\n", "1.5 0.2 3\n"));
        EXPECT_ERROR(meshOf(text), "inverted, flat or overlapping");
        QVERIFY(!previewOf(text).problems.at(0).marks.empty());
    }

    void faultsAreNamed() {
        EXPECT_ERROR(meshOf(caseFor(with(gmsh2, "10 30 40", "10 30 50"))), ":21:");
        EXPECT_ERROR(meshOf(caseFor(with(gmsh4, "4.1", "4.0"))), "Save the mesh as version 4.1 or 2.2");
        EXPECT_ERROR(meshOf(caseFor(with(fluent, "(10 (1", "(3010 (1"))), "Save the mesh as ASCII");
        EXPECT_ERROR(meshOf(caseFor("PK\x03\x04 a zip file")), "Gmsh 2.2 or 4.1, GiD, SU2, UNV or ASCII Fluent");
    }

    void aScriptIsNeverRun() {
        const std::string trace = (_folder / "ran").string();
        const std::string script = "SystemCall \"touch " + trace + "\";\n";
        EXPECT_ERROR(meshOf(caseFor(script)), "no format that Zonda reads");
        _folder.write(std::to_string(_count + 1) + ".step.opt", script); // Gmsh would read this beside a mesh
        QCOMPARE(meshOf(caseFor(gmsh2)).cellCount(), 2);
        QVERIFY(!std::filesystem::exists(trace));
    }

    void sizesAndShapesAreNotSilentlyIgnored() {
        std::vector<Problem> warnings;
        resolveModel(Case::parse("format = 1\n" + caseFor(gmsh2) + "mesh.size = 0.1"), &warnings);
        EXPECT_HOLDS(warnings.at(0).cause, "no effect on a ready mesh");
        EXPECT_ERROR(modelOf(caseFor(gmsh2) + "shape = [{name='a', type='disk', center=[0,0], radius=1}]"),
                     "cannot be combined");
    }

    void airfoilsAreToldByContentInEachLayout() {
        const char* blocks =
            "Name,wing\nAirfoil surface,\nX(mm),Y(mm)\n200,0\n100,12\n40,10\n0,0\n40,-6\n100,-8\n200,0\n,\n"
            "Camber line,\nX(mm),Y(mm)\n0,0\n100,2\n200,0\n";
        for (const char* text : {"Selig\n1 0\n.5 .06\n.2 .05\n0 0\n.2 -.03\n.5 -.04\n1 0\nMeasured in 1931.\n",
                                 "Lednicer\n4. 4.\n\n0 0\n.2 .05\n.5 .06\n1 0\n\n0 0\n.2 -.03\n.5 -.04\n1 0\n",
                                 "0 0\n20 5\n50 6\n100 0\n0 0\n20 -3\n50 -4\n100 0\n", blocks,
                                 "x;y\r\n1;0\r\n0,5;0,06\r\n0,2;0,05\r\n0;0\r\n0,2;-0,03\r\n0,5;-0,04\r\n1;0\r\n"}) {
            caseFor(text);
            Progress silent;
            const FileFacts facts = inspectFile(_file, silent);
            QVERIFY2(facts.points == 6, text);
            EXPECT_NEAR(facts.thickness.value_or(0), 0.1, 1e-12);
        }
    }
};

QTEST_GUILESS_MAIN(ReadyMeshTest)
#include "ready_mesh_test.moc"
