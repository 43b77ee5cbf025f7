#include "core/geometry/cad/wrapped_faces.h"
#include "tests/core/meshing/cad_files.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRep_Builder.hxx>
#include <Geom2d_Line.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

using namespace zonda;
using namespace zonda::test;
using std::numbers::pi;

namespace {

/// Copies that share no edge.
Shapes looseFacesOf(const TopoDS_Shape& shape) {
    Shapes faces = partsOf(shape, TopAbs_FACE);
    for (TopoDS_Shape& face : faces)
        face = BRepBuilderAPI_Copy(face).Shape();
    return faces;
}

/// In millimetres, as trimmed surfaces without a solid.
std::string igesOf(const TopoDS_Shape& shape) {
    IGESControl_Controller::Init();
    IGESControl_Writer writer("MM", 0);
    writer.AddShape(shape);
    writer.ComputeModel();
    std::ostringstream text;
    writer.Write(text);
    return text.str();
}

/// Gives a name to the first entity of that kind which has none.
std::string named(std::string step, const std::string& entity, const std::string& name) {
    return step.insert(step.find(entity + "(''") + entity.size() + 2, name);
}

} // namespace

class ImportTest : public QObject, CadFiles {
    Q_OBJECT

    TopoDS_Shape _brick = brick({0, 0, 0}, {1, 2, 3});

private slots:
    void stepFilesComeInTheirOwnUnit() {
        for (const auto& [prefix, unit, metres] : std::vector<std::tuple<std::string, std::string, double>>{
                 {".MILLI.", "mm", 1e-3}, {"$", "m", 1}, {".MICRO.", "um", 1e-6}, {".KILO.", "km", 1e3}}) {
            const std::string text = caseFor(replaced(stepOf(_brick), ".MILLI.", prefix)) + "mesh.scale = 8";
            const GeometryPreview preview = previewOf(text);
            EXPECT_TEXT(preview.unit, unit);
            QCOMPARE(preview.max[2] / metres, 3.0);
            const Mesh mesh = meshOf(text);
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(meshVolume(mesh) / std::pow(metres, 3), 6.0);
        }
    }

    void aStepFileMayHaveAnyEncodingAndName() {
        QCOMPARE(previewOf(caseFor("\ufeff" + replaced(stepOf(_brick), "\n", "\r\n"), "brick.msh")).volume * 1e9, 6.0);
    }

    void aUnitThatTheFileOverridesDrawsAWarning() {
        Recorder recorder;
        QCOMPARE(previewGeometry(modelOf(caseFor(stepOf(_brick)) + "geometry.unit = 'in'"), recorder).max[2], 0.003);
        EXPECT_HOLDS(recorder.lines, "states its own unit, mm");
    }

    void igesAndBrepAreRead() {
        IGESControl_Controller::Init();
        IGESControl_Writer writer("IN", 1);
        writer.AddShape(_brick);
        std::ostringstream iges, brep;
        writer.ComputeModel();
        writer.Write(iges);
        const GeometryPreview preview = previewOf(caseFor(iges.str()));
        EXPECT_NEAR(preview.volume * 1e9, 6, 1e-6);
        EXPECT_TEXT(preview.unit, "in");
        EXPECT_ERROR(previewOf(caseFor(iges.str().substr(0, iges.str().size() * 9 / 10))), "[2] ");

        BRepTools::Write(_brick, brep);
        EXPECT_ERROR(previewOf(caseFor(brep.str())), "does not state its unit");
        QCOMPARE(previewOf(caseFor(brep.str()) + "geometry.unit = 'ft'").max[2], 0.9144);
        EXPECT_ERROR(previewOf(caseFor(brep.str().substr(0, brep.str().size() / 2)) + "geometry.unit = 'ft'"),
                     "cut off");
    }

    void overlappingSolidsUniteAndShapesCutThem() {
        const std::string file = caseFor(stepOf(compoundOf({_brick, brick({0, 0, 0}, {2, 1, 3})})));
        const Mesh mesh = meshOf(file + "shape = [{name='b', type='box', min=[-1, -1, '2 mm'], max=[1, 1, 1], "
                                        "operation='cut'}]\nmesh.size = '1 mm'");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh) * 1e9, 6.0);
        QCOMPARE(measure(mesh, "b.zmin").area * 1e6, 3.0);
        QCOMPARE(measure(mesh, "geometry").area * 1e6, 19.0);
    }

    void looseFacesAreSewnAcrossSmallGaps() {
        Shapes faces = looseFacesOf(_brick);
        gp_Trsf gap;
        gap.SetTranslation(gp_Vec(-2e-4, 0, 0));
        faces[0].Move(gap);
        faces[3].Reverse();
        const Mesh mesh = meshOf(caseFor(igesOf(compoundOf(faces))) + "mesh.size = '1 mm'");
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh) * 1e9, 6, 2e-3);
    }

    void aSheetWithinLooseFacesIsLeftOut() {
        Shapes faces = looseFacesOf(_brick), next = looseFacesOf(brick({1, 0, 0}, {2, 2, 3}));
        faces.insert(faces.end(), next.begin() + 1, next.end());
        Recorder recorder;
        const GeometryPreview preview = previewGeometry(modelOf(caseOf(compoundOf(faces))), recorder);
        QCOMPARE(preview.volume, 12.0);
        EXPECT_HOLDS(recorder.lines, "were left out (1 of them)");
    }

    void aThreadThatWasCutAlongAFalseSeamIsJoinedAgain() {
        const Handle(Geom_Surface) cylinder = new Geom_CylindricalSurface(gp_Ax3(), 1);
        std::map<double, TopoDS_Vertex> atHeight;
        for (const double z : {0, 1, 3, 4})
            atHeight[z] = BRepBuilderAPI_MakeVertex(gp_Pnt(1, 0, z));
        const auto edge = [&](const gp_Pnt2d& from, const gp_Pnt2d& to) {
            const Handle(Geom2d_Curve) line = new Geom2d_Line(from, gp_Vec2d(from, to));
            return BRepBuilderAPI_MakeEdge(line, cylinder, atHeight[from.Y()], atHeight[to.Y()], 0, from.Distance(to))
                .Shape();
        };
        const auto face = [&](const Shapes& edges) {
            const BRep_Builder builder;
            TopoDS_Wire wire;
            TopoDS_Face result;
            builder.MakeWire(wire);
            for (const TopoDS_Shape& each : edges)
                builder.Add(wire, each);
            builder.MakeFace(result, cylinder, 1e-7);
            builder.Add(result, wire);
            return result;
        };
        const TopoDS_Shape seam = edge({0, 1}, {0, 3});
        NamedShape strip{compoundOf({face({edge({0, 0}, {2 * pi, 3}), seam.Reversed(), edge({0, 1}, {0, 0})}),
                                     face({edge({0, 3}, {0, 4}), edge({2 * pi, 4}, {0, 1}), seam})})};
        rejoinWrappedFaces(strip);
        QCOMPARE(partsOf(strip.shape, TopAbs_FACE).size(), 1U);
        EXPECT_NEAR(measureOf(strip.shape, 2).amount, 2 * pi, 1e-6);
    }

    void aSewnShellInsideAnotherIsACavity() {
        const TopoDS_Shape hollow = cut(brick({-1, -1, -1}, {4, 4, 4}), {_brick});
        EXPECT_NEAR(previewOf(caseFor(igesOf(hollow))).volume * 1e9, 125 - 6, 1e-6);
    }

    void aSolidTurnedInsideOutIsRighted() {
        const Mesh mesh = meshOf(caseOf(_brick.Reversed()) + "mesh.size = 1");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh), 6.0);
    }

    void flatOpeningsAreClosedWithAWarning() {
        Recorder recorder;
        const TopoDS_Shape tube = partsOf(rod({0, 0, 0}, {0, 0, 5}, 1), TopAbs_FACE).front();
        const Mesh mesh = buildMesh(modelOf(caseFor(stepOf(tube)) + "mesh.size = '0.3 mm'"), recorder);
        EXPECT_HOLDS(recorder.lines, "warning: geometry.file: The surface of \"geometry\" is open");
        EXPECT_NEAR(meshVolume(mesh) * 1e9, 5 * pi, 0.3);
        EXPECT_NEAR(measure(mesh, "geometry.opening2").center[2], 0.005, 1e-9);
    }

    void otherOpenSurfacesAreDrawnWithTheirFreeEdges() {
        Shapes bent = looseFacesOf(_brick);
        bent.erase(bent.begin() + 1, bent.begin() + 3); // two that meet, so that the hole is not flat
        const TopoDS_Shape sheet = partsOf(brick({0, 0, 5}, {1, 1, 6}), TopAbs_FACE).front();
        for (const auto& [shape, length] : {std::pair(compoundOf(bent), 12.0), {compoundOf({_brick, sheet}), 4.0}}) {
            const std::string text = caseFor(stepOf(shape));
            const GeometryPreview preview = previewOf(text);
            QCOMPARE(preview.problems.size(), 1U);
            double marked = 0;
            for (const auto& [from, to] : preview.problems[0].marks)
                marked += norm(to - from);
            EXPECT_NEAR(marked * 1e3, length, 1e-6);
            EXPECT_ERROR(meshOf(text), "surfaces that enclose no solid");
        }
    }

    void facesAndSolidsKeepTheirNames() {
        std::string step = stepOf(compoundOf({_brick, brick({0.5, 0, 0}, {3, 1, 1})}));
        step = named(named(step, "ADVANCED_FACE", "Inlet (cold)"), "MANIFOLD_SOLID_BREP", "block");
        const Mesh mesh = meshOf(caseFor(step) + "geometry.mirror = 'y'\nmesh.size = '1 mm'");
        for (const char* name : {"Inlet_cold", "geometry.Inlet_cold"}) {
            EXPECT_NEAR(norm(1e3 * measure(mesh, name).center - Vec3(0, -1, 1.5)), 0, 1e-9);
            EXPECT_NEAR(measure(mesh, name).area * 1e6, 6, 1e-9);
        }
        EXPECT_NEAR(measure(mesh, "geometry.block").area * 1e6, 22 - 1, 1e-9);
    }

    void anAssemblyPlacesEachCopyOfAPart() {
        gp_Trsf shift;
        shift.SetTranslation(gp_Vec(4, 0, 0));
        const std::string file =
            write(stepOf(compoundOf({_brick, _brick.Moved(shift), rod({0, 0, 0}, {0, 0, -2}, 1)})));
        Progress progress;
        const FileFacts facts = inspectFile(file, progress);
        EXPECT_TEXT(facts.unit, "mm");
        QVERIFY(facts.solids == 3 && facts.faces == 15 && facts.watertight == true);
        EXPECT_NEAR(facts.volume.value_or(0) * 1e9, 12 + 2 * pi, 0.05);
        EXPECT_NEAR(norm(1e3 * facts.min - Vec3(-1, -1, -2)) + norm(1e3 * facts.max - Vec3(5, 2, 3)), 0, 1e-6);
    }

    void theInsideOfAHollowBodyIsNoPartOfTheTunnel() {
        Recorder recorder;
        const std::string text = tunnelRound(cut(brick({-1, -1, -1}, {4, 4, 4}), {_brick}), 10);
        QCOMPARE(previewGeometry(modelOf(text), recorder).volume, 8000.0 - 125);
        EXPECT_HOLDS(recorder.lines, "The sealed spaces inside \"body\" (1 of them)");
    }

    void tinyFacesLeaveNoSlivers() {
        const TopoDS_Shape stepped = cut(brick({0, 0, 0}, {4, 4, 4}), {brick({-1, 3.999, 3.999}, {5, 5, 5})});
        const Mesh mesh = meshOf(caseOf(stepped) + "mesh.size = 1");
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh), 64, 0.01);
        for (const Facet& facet : mesh.facets)
            QVERIFY(norm(areaVector(mesh, facet)) > 0.1);
    }

    void aThinPlateKeepsItsThickness() {
        const Mesh mesh = meshOf(tunnelRound(brick({0, 0, 0}, {4, 4, 0.05}), 6) + "mesh.size = 1.5");
        EXPECT_NEAR(meshVolume(mesh), 12 * 12 * 12 - 0.8, 1e-6);
    }

    void crossingFacesAreMeshedFiner() {
        Recorder recorder;
        const TopoDS_Shape shell =
            cut(BRepPrimAPI_MakeSphere(1).Shape(), {BRepPrimAPI_MakeSphere(gp_Ax2({}, gp::DX()), 0.97).Shape()});
        const Mesh mesh = buildMesh(modelOf(caseOf(shell) + "mesh.size = 0.8"), recorder);
        EXPECT_HOLDS(recorder.lines, "Trying again");
        EXPECT_TEXT(faultOf(mesh), "");
    }

    void faultyFilesAreBadInput() {
        const std::string step = stepOf(_brick), place = "[2] case.toml:2: geometry.file: ";
        EXPECT_ERROR(meshOf(caseFor(step.substr(0, step.size() / 2))), "cut off");
        EXPECT_ERROR(meshOf(caseFor("")), "is empty");
        for (const char* entity : {"ADVANCED_FACE", "= PLANE", "VERTEX_POINT", "= EDGE_CURVE"}) {
            const std::size_t at = step.find(entity);
            const std::string gapped = step.substr(0, step.rfind('\n', at)) + step.substr(step.find('\n', at));
            EXPECT_ERROR(meshOf(caseFor(gapped) + "mesh.scale = 8"), place);
        }
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
