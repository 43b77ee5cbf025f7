#include "core/case/resolve.h"
#include "gui/document/examples.h"
#include "gui/setup/gas_recipes.h"
#include "gui/shell/start_commands.h"
#include "gui/views/viewport.h"
#include "tests/core/expect.h"
#include "tests/gui/rough_runs.h"

using namespace zonda;
using namespace zonda::gui;

namespace {

constexpr auto wedge = R"toml(format = 1
shape = [{ name = "air", type = "polygon", points = [[0, 0], [1, 0.176327], [1, 0.9], [0, 0.9]] }]
mesh.size = 0.04
fluid = { material = "air", viscosity = 0 }
flow = {}
boundary.far = { on = ["air.2", "air.3", "air.4"], type = "far_field", velocity = [850.5, 0] }
monitor.skin = { type = "wall", at = [0.8, 0.14] }
)toml";

} // namespace

class GasWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aFlowIsMadeCompressibleInTheForms() {
        Driver driver;
        driver.willChooseFile(driver.write("wedge.toml", wedge));
        driver.press("open");
        driver.awaitGeometry();
        driver.clickStep("far");
        QVERIFY(!driver.editor("boundary.far.temperature"));
        driver.clickStep("Physics");
        driver.choose("flow.model", "compressible");
        driver.clickStep("far");
        QVERIFY(driver.problemAt("boundary.far.pressure").contains("needed"));
        driver.type("boundary.far.pressure", "1 kPa");
        driver.type("boundary.far.temperature", "200");
        driver.press("run");
        driver.awaitEndOfRun();
        const Summary& summary = *driver.document().results().summary();
        EXPECT_NEAR(std::map(summary.values.begin(), summary.values.end()).at("skin.p"), 2054.5, 10);
        const auto showsMach = [](const Drawing& drawing) {
            return drawing.scale && drawing.scale->title == "Mach number";
        };
        EVENTUALLY(std::ranges::any_of(driver.viewport().resultsView().picture().drawings, showsMach));
    }

    void theWizardFliesACubeAtMachTwo() {
        Driver driver;
        const Wizard& wizard = startOnCube(driver, "gas");
        click(wizard, "next");
        choose(wizard, "mirror", 1);
        click(wizard, "next");
        click(wizard, "next");
        QVERIFY(isBarred(wizard));
        retype(wizard, "mach", "0.1");
        QVERIFY2(notesOf(wizard).contains("Under Mach 0.3"), qPrintable(notesOf(wizard)));
        retype(wizard, "mach", "2");
        click(wizard, "next");
        click(wizard, "create");
        driver.awaitGeometry();
        QVERIFY(driver.document().problems().empty());
        // Nine tenths of the pitot pressure on the face, 1.5, and a little suction behind.
        EXPECT_NEAR(solveRoughly(driver, 1).at("drag.cd"), 1.6, 0.3);
    }

    /// A straight pipe of 10 mm chokes at its inlet. Friction takes a little of that.
    void aPassageIsFedFromAChamber() {
        const Part tee{examplesFolder().toStdString() + "/tee.step"};
        Progress silent;
        const GeometryPreview passage = previewGeometry(resolveModel(partCase(tee)), silent);
        Openings openings;
        for (int face = 0; face < std::ssize(passage.faces); ++face)
            if (const FaceFingerprint& print = passage.faces[face].fingerprint; print.area < 8e-5)
                openings.toggle(face, print.center[0] < 0.001);
        for (const bool friction : {false, true}) {
            const GasDraft draft =
                nozzleFlow(tee, passage, openings, {.friction = friction, .pressure = "5 bar", .temperature = "300"},
                           "1 bar", Fineness::Coarse);
            QVERIFY(!draft.fault && draft.choked && checkCase(draft.source).empty());
            Case source = draft.source;
            source.assign("mesh.scale=1.5");
            source.assign("time.tolerance=1e-3");
            const test::Folder folder;
            RunObserver observer;
            const Summary summary = runCase(source, {.folder = folder / "out"}, observer);
            QCOMPARE(summary.status, Status::Converged);
            const std::map values(summary.values.begin(), summary.values.end());
            EXPECT_NEAR(-values.at("inlet.mass_flow") / values.at("inlet.area"), 5e5 * 0.68473 / 293.454, 60);
        }
    }

    void theOtherWizardsPointToItAboveMachPointThree() {
        Driver driver;
        const Wizard& wizard = startOnCube(driver, "external");
        click(wizard, "next");
        click(wizard, "next");
        retype(wizard, "speed", "90");
        QVERIFY(!notesOf(wizard).contains("high-speed"));
        retype(wizard, "speed", "120");
        QVERIFY2(notesOf(wizard).contains("Mach 0.35") && notesOf(wizard).contains("high-speed"),
                 qPrintable(notesOf(wizard)));
    }
};

WINDOW_TEST_MAIN(GasWindowTest)
#include "gas_window_test.moc"
