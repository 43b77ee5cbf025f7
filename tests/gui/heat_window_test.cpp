#include "gui/setup/heat_recipes.h"
#include "gui/shell/start_commands.h"
#include "gui/views/viewport.h"
#include "tests/core/expect.h"
#include "tests/gui/rough_runs.h"

using namespace zonda;
using namespace zonda::gui;

namespace {

/// 400 K on the left and 300 K on the right, with a slab that conducts thrice as well as the air beside it.
constexpr auto wall = R"toml(format = 1
shape = [{ name = "air", type = "rectangle", min = [0, 0], max = [2, 1] },
         { name = "slab", type = "rectangle", min = [0, 0], max = [1, 1], operation = "region" }]
mesh.size = 0.2
fluid = { density = 1 }
solid.slab = { region = "slab" }
boundary = { left.on = ["air.xmin"], right.on = ["air.xmax"] }
monitor.exit = { type = "surface", on = ["air.xmax"] }
heat = {}
)toml";

} // namespace

class HeatWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aWallIsSetUpInTheFormsAndShownOnOneScale() {
        Driver driver;
        driver.willChooseFile(driver.write("wall.toml", wall));
        driver.press("open");
        driver.awaitGeometry();
        driver.clickStep("Fluid");
        QVERIFY(!driver.editor("fluid.viscosity"));
        driver.type("fluid.conductivity", "1 W/m K");
        driver.clickStep("slab");
        driver.type("solid.slab.conductivity", "3");
        driver.clickStep("left");
        driver.type("boundary.left.temperature", "-5");
        QVERIFY(driver.problemAt("boundary.left.temperature").contains("absolute zero"));
        driver.type("boundary.left.temperature", "400");
        driver.clickStep("right");
        driver.type("boundary.right.temperature", "26.85 degC");
        driver.press("run");
        driver.awaitEndOfRun();
        const Summary& summary = *driver.document().results().summary();
        EXPECT_NEAR(std::map(summary.values.begin(), summary.values.end()).at("exit.heat_rate"), 75, 1e-3);

        const ResultsView& view = driver.viewport().resultsView();
        const auto spansBoth = [](const Drawing& drawing) {
            return drawing.scale && drawing.scale->title == "Temperature [K]" &&
                   drawing.scale->high - drawing.scale->low > 99.9;
        };
        EVENTUALLY(std::ranges::count_if(view.picture().drawings, spansBoth) == 2);
    }

    void theHeatWizardCoolsAPartInStillAir() {
        Driver driver;
        const Wizard& wizard = startOnCube(driver, "heat");
        click(wizard, "next");
        QVERIFY(isBarred(wizard));
        retype(wizard, "power", "100 mW");
        retype(wizard, "emissivity", "1.5");
        QVERIFY(isBarred(wizard) && notesOf(wizard).contains("between 0 and 1"));
        retype(wizard, "emissivity", "0.9");
        click(wizard, "next");
        choose(wizard, "cooling", 1);
        click(wizard, "next");
        QVERIFY2(notesOf(wizard).contains("Rayleigh number"), qPrintable(notesOf(wizard)));
        click(wizard, "next");
        click(wizard, "create");
        driver.awaitGeometry();
        QVERIFY(driver.document().problems().empty());
        const std::map<std::string, double> values = solveRoughly(driver);
        EXPECT_NEAR(values.at("part.heat_rate"), -0.1, 1e-3);
        // 10 W/m² K by convection from so small a cube, and 5 by radiation.
        EXPECT_NEAR(values.at("part.T") - 293.15, 10.5, 3);
    }

    void theDispersionWizardReleasesFromARoof() {
        Driver driver;
        const Wizard& wizard = startOnCube(driver, "dispersion");
        click(wizard, "next");
        click(wizard, "next");
        QVERIFY(isBarred(wizard));
        retype(wizard, "rate", "1e-6");
        click(wizard, "next");
        retype(wizard, "speed", "0.05");
        click(wizard, "next");
        click(wizard, "create");
        driver.awaitGeometry();
        QVERIFY(driver.document().problems().empty());
        const std::map<std::string, double> values = solveRoughly(driver);
        EXPECT_NEAR(values.at("balance.pollutant.out"), 1e-6, 1e-8);
        QVERIFY(values.at("downwind.pollutant.max") > 0);
    }
};

WINDOW_TEST_MAIN(HeatWindowTest)
#include "heat_window_test.moc"
