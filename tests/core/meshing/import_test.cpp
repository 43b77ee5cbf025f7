#include "core/base/files.h"
#include "core/base/names.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Writer.hxx>
#include <TopoDS_Compound.hxx>

using namespace zonda;
using namespace zonda::test;

namespace {

TopoDS_Shape together(const TopoDS_Shape& first, const TopoDS_Shape& second) {
    TopoDS_Compound both;
    const BRep_Builder builder;
    builder.MakeCompound(both);
    builder.Add(both, first);
    builder.Add(both, second);
    return both;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

    /// In millimetres.
    std::string stepOf(const TopoDS_Shape& shape) const {
        STEPControl_Writer writer;
        writer.Transfer(shape, STEPControl_AsIs);
        writer.Write((_folder / "written.step").c_str());
        return readBytes(_folder / "written.step", 1 << 20);
    }

    std::string caseFor(const std::string& content, const std::string& name = "pieza ñ.STP") const {
        return "geometry.file = " + Value(_folder.write(name, content).string()).toml() + "\n";
    }

    Folder _folder;
    TopoDS_Shape _brick = BRepPrimAPI_MakeBox(1, 2, 3).Shape();

private slots:
    void initTestCase() { Message::DefaultMessenger()->ChangePrinters().Clear(); }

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
        const std::string file = caseFor(stepOf(together(_brick, BRepPrimAPI_MakeBox(2, 1, 3).Shape())));
        const Mesh mesh = meshOf(file + "shape = [{name='b', type='box', min=[-1, -1, '2 mm'], max=[1, 1, 1], "
                                        "operation='cut'}]\nmesh.size = '1 mm'");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh) * 1e9, 6.0);
        QCOMPARE(measure(mesh, "b.zmin").area * 1e6, 3.0);
        QCOMPARE(measure(mesh, "geometry").area * 1e6, 19.0);
    }

    void faultyFilesAreBadInput() {
        const std::string step = stepOf(_brick), place = "[2] case.toml:2: geometry.file: ";
        EXPECT_ERROR(meshOf(caseFor(step.substr(0, step.size() / 2))), "cut off");
        EXPECT_ERROR(meshOf(caseFor("")), "is empty");
        EXPECT_ERROR(meshOf(caseFor("solid a\nendsolid a\n")), "not a STEP, IGES or BREP file");
        EXPECT_ERROR(meshOf(caseFor(stepOf(BRepPrimAPI_MakeBox(1, 1, 1).TopFace()))), "holds no solid");
        EXPECT_ERROR(meshOf(caseFor(stepOf(together(_brick, BRepPrimAPI_MakeBox(5, 5, 5).TopFace())))),
                     "belong to no solid");
        for (const char* entity : {"ADVANCED_FACE", "= PLANE", "VERTEX_POINT", "= EDGE_CURVE"}) {
            const std::size_t at = step.find(entity);
            const std::string gapped = step.substr(0, step.rfind('\n', at)) + step.substr(step.find('\n', at));
            EXPECT_ERROR(meshOf(caseFor(gapped) + "mesh.scale = 8"), place);
        }
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
