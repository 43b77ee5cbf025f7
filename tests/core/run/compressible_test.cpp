#include "core/linear/lanes.h"
#include "tests/core/run/solving.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr double pi = std::numbers::pi;

/// Sod's problem.
constexpr const char* tube = R"toml(shape = [{ name = "tube", type = "rectangle", min = [0, 0], max = [1, 0.02] }]
mesh.size = 0.005
fluid = { gas_constant = 1, viscosity = 0 }
flow.model = "compressible"
initial = { density = "x < 0.5 ? 1 : 0.125", pressure = "x < 0.5 ? 1 : 0.1" }
time.end = 0.2
monitor.star = { type = "probe", at = [0.59, 0.01] }
monitor.along = { type = "line", from = [0, 0.01], to = [1, 0.01] }
monitor.mass = { type = "integral", of = "rho" }
monitor.end = { type = "force", on = ["tube.xmin"] }
)toml";

/// A bump of density that goes once round a periodic box.
constexpr const char* carried = R"toml(shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh.divisions = [16, 16]
fluid = { gas_constant = 1, viscosity = 0 }
flow.model = "compressible"
boundary.x = { on = ["box.xmin", "box.xmax"], type = "periodic" }
boundary.y = { on = ["box.ymin", "box.ymax"], type = "periodic" }
initial = { density = "1 + 0.2*sin(2*pi*(x + y))", pressure = 1, velocity = [0.7, 0.3] }
time.end = 0.25
monitor.error = { type = "integral", of = "abs(rho - 1 - 0.2*sin(2*pi*(x + y - t)))" }
)toml";

/// At Mach 2, under a lid that slides over an insulated wall.
constexpr const char* couette = R"toml(shape = [{ name = "gap", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh = { divisions = [4, 20], cells = "tensor" }
fluid = { gas_constant = 1, viscosity = 0.05, prandtl = 0.8 }
flow.model = "compressible"
boundary.ends = { on = ["gap.xmin", "gap.xmax"], type = "periodic" }
boundary.lid = { on = ["gap.ymax"], velocity = [2.4, 0], temperature = 1 }
initial = { pressure = 1, temperature = 1 }
time.tolerance = 1e-7
monitor.floor = { type = "wall", at = [0.5, 0] }
monitor.lid = { type = "surface", on = ["gap.ymax"] }
monitor.mass = { type = "integral", of = "rho" }
)toml";

constexpr const char* ramp =
    R"toml(shape = [{ name = "air", type = "polygon", points = [[-0.1, 0], [0, 0], [1, 0.176327], [1, 0.9], [-0.1, 0.9]] }]
mesh.size = 0.025
fluid = { material = "air", viscosity = 0 }
flow.model = "compressible"
boundary.far = { on = ["air.3", "air.4", "air.5"], type = "far_field", velocity = ["3*sqrt(1.4*287.05*200)", 0], pressure = 1000, temperature = 200 }
monitor.skin = { type = "wall", at = [0.8, 0.14106] }
monitor.ramp = { type = "force", on = ["air.2"], pressure = 1000 }
)toml";

/// Its area falls from 1.5 to 1 at x = 0, and rises to 2.
constexpr const char* nozzle =
    R"toml(shape = [{ name = "duct", type = "polygon", points = [[-1, 0], [3, 0], [3, 0.2], [0.05, 0.1], [-0.05, 0.1], [-1, 0.15]] }]
mesh.size = 0.025
fluid = { material = "air", viscosity = 0 }
flow.model = "compressible"
boundary.in = { on = ["duct.6"], type = "inlet", total_pressure = 1e6, total_temperature = 300 }
boundary.out = { on = ["duct.2"], type = "outlet", pressure = 5e4 }
monitor.in = { type = "surface", on = ["duct.6"] }
monitor.out = { type = "surface", on = ["duct.2"] }
)toml";

constexpr const char* stirred = R"toml(shape = [{ name = "box", type = "box", min = [0, 0, 0], max = [1, 1, 1] }]
mesh.size = 0.3
fluid = { gas_constant = 1, viscosity = 0 }
flow.model = "compressible"
motion.displacement = ["0.06*sin(9*t)*sin(3*y + 2*z + x)", "0.05*sin(7*t)*y*cos(3*x - z)", "0.06*sin(11*t)*sin(2*x*y + z)"]
boundary.far = { on = ["box"], type = "far_field", velocity = [0.5, 0.3, -0.2], pressure = 1, temperature = 1 }
time = { end = 0.3, step = 0.05 }
monitor.error = { type = "integral", of = "abs(rho - 1) + abs(p - 1) + abs(ux - 0.5)" }
)toml";

/// Of 0.8 kg and 7911 N/m for each square metre, on a column of gas.
constexpr const char* piston = R"toml(shape = [{ name = "tube", type = "rectangle", min = [0, 0], max = [1, 0.1] }]
mesh = { divisions = [30, 1], cells = "tensor" }
fluid = { gas_constant = 287, viscosity = 0 }
flow.model = "compressible"
body.piston = { on = ["tube.xmax"], free = ["x"], mass = 0.08, stiffness = 791.1, force = [-10000, 0], initial_velocity = [0.1, 0] }
initial = { density = 1.3, pressure = 1e5, velocity = ["0.1*sin(1.04066*x)/sin(1.04066)", 0] }
time = { end = 0.1, step = 2e-4 }
monitor.mass = { type = "integral", of = "rho" }
)toml";

std::vector<std::string> settingsOf(const QString& text) {
    std::vector<std::string> settings;
    for (const QString& setting : text.split(' ', Qt::SkipEmptyParts))
        settings.push_back(setting.toStdString());
    return settings;
}

void addSchemes() {
    QTest::addColumn<QString>("scheme");
    for (const char* scheme : {"ssp-rk3", "rk4", "bdf2", "crank-nicolson"})
        QTest::newRow(scheme) << QString("time.scheme=") + scheme;
}

} // namespace

class CompressibleTest : public QObject {
    Q_OBJECT

private slots:
    void sodsProblemIsSharpAndConservative_data() { addSchemes(); }
    void sodsProblemIsSharpAndConservative() {
        QFETCH(QString, scheme);
        const Solved run(tube, {scheme.toStdString(), "time.courant=0.5"});
        EXPECT_WITHIN(run["star.p"], 0.30313, 0.005);
        EXPECT_WITHIN(run["star.rho"], 0.42632, 0.01);
        EXPECT_WITHIN(run["along.ux.max"], 0.92745, 0.03);
        EXPECT_WITHIN(run["mass.value"], run.history("mass.value").front(), scheme.contains("rk") ? 1e-13 : 1e-4);
        EXPECT_WITHIN(run["end.fx"], -0.02, 1e-6);
    }

    /// Toro's tests 3 and 2, the latter so fast that it opens a vacuum.
    void strongWavesKeepTheGasPositive() {
        const Solved blast(tube, {"initial={density=1,pressure='x < 0.5 ? 1000 : 0.01'}", "time.end=0.012"});
        EXPECT_WITHIN(blast["star.p"], 460.894, 0.01);
        EXPECT_NEAR(blast["along.p.min"], 0.01, 1e-3);
        const Solved torn(tube, {"initial={density=1,pressure=0.4,velocity=['x < 0.5 ? -6 : 6',0]}", "time.end=0.04"});
        QVERIFY(torn["along.p.min"] > 0 && torn["along.rho.min"] > 0 && torn["along.rho.min"] < 0.01);
    }

    void smoothFlowIsOfSecondOrder_data() {
        QTest::addColumn<QString>("settings");
        QTest::newRow("triangles") << "";
        QTest::newRow("quadrilaterals") << "mesh.cells=tensor";
        QTest::newRow("implicit") << "time.scheme=bdf2 time.courant=0.5";
        QTest::newRow("moving") << "motion.displacement=['0.04*sin(6*t)*sin(2*pi*y)','0.04*sin(9*t)*sin(2*pi*x)']";
    }
    void smoothFlowIsOfSecondOrder() {
        QFETCH(QString, settings);
        const Solved coarse(carried, settingsOf(settings + " mesh.scale=0.5")),
            fine(carried, settingsOf(settings + " mesh.scale=0.25"));
        EXPECT_NEAR(std::log2(coarse["error.mean"] / fine["error.mean"]), 2.1, 0.35);
    }

    void aUniformFlowStaysSoOnAMovingMesh_data() {
        QTest::addColumn<QString>("settings");
        for (const char* scheme : {"ssp-rk3", "rk4", "bdf2", "euler", "crank-nicolson"})
            QTest::newRow(scheme) << QString("time.scheme=") + scheme;
        QTest::newRow("hexahedra") << "mesh={divisions=[4,4,4],cells='tensor'} fluid.viscosity=0.01";
        QTest::newRow("prisms") << "mesh.layers=[{on=['box.ymin'],first=0.02,count=3}] time.scheme=bdf2";
        QTest::newRow("axisymmetric")
            << "geometry.axisymmetric=true shape=[{name='box',type='rectangle',min=[0,0],max=[1,1]}] "
               "motion.displacement=['0.06*sin(9*t)*sin(3*y+x)','0.05*sin(7*t)*y*cos(3*x)'] "
               "boundary.far.velocity=[0.5,0]";
    }
    void aUniformFlowStaysSoOnAMovingMesh() {
        QFETCH(QString, settings);
        const Solved run(stirred, settingsOf(settings));
        QCOMPARE(run.summary.status, Status::Finished);
        EXPECT_NEAR(run.peak("error.mean"), 0, 1e-13);
    }

    /// The insulated wall warms by Pr U² / 2 cp, and the lid takes back all of its work as heat.
    void couettesFlowHeatsItsWall() {
        for (const std::string time :
             {"time.tolerance=1e-7", "time={end=100,step=1,scheme='bdf2'}", "time={end=100,step=1}"}) {
            const Solved run(couette, {time});
            EXPECT_WITHIN(run["floor.T"], 1 + 0.8 * 2.4 * 2.4 / 7, 1e-3);
            EXPECT_WITHIN(run["floor.shear"], 0.05 * 2.4, 1e-3);
            EXPECT_WITHIN(run["lid.heat_rate"], 0.05 * 2.4 * 2.4, 1e-3);
            EXPECT_WITHIN(run["mass.value"], 1, 2e-3);
        }
    }

    void aWallTakesAFluxOrConvection() {
        const Solved run(couette, {"boundary.lid={on=['gap.ymax'],convection={coefficient=0.5,temperature=1}}",
                                   "boundary.floor={on=['gap.ymin'],heat_flux=0.1}"});
        EXPECT_WITHIN(run["floor.T"], 1 + 0.1 / 0.5 + 0.1 / (0.05 * 3.5 / 0.8), 1e-4);
        EXPECT_WITHIN(run["floor.heat_flux"], 0.1, 1e-9);
    }

    /// Between cylinders of radii 1 and 2, the torque is 4 π μ Ω L r₁² r₂² / (r₂² - r₁²).
    void aSpinningWallDrivesSwirl() {
        const Solved run(couette, {"geometry.axisymmetric=true", "shape.1.min=[0,1]", "shape.1.max=[1,2]",
                                   "boundary.lid={on=['gap.ymin'],rotation={speed=0.8},temperature=1}",
                                   "monitor={shaft={type='force',on=['gap.ymin']}}"});
        EXPECT_WITHIN(run["shaft.torque"], -4 * pi * 0.05 * 0.8 * 4 / 3, 0.003);
    }

    void gravityLayersTheGas() {
        const Solved run(couette, {"boundary.lid.velocity=[0,0]", "flow.gravity=[0,-1]"});
        EXPECT_WITHIN(run["floor.p"] / run["lid.p"], std::numbers::e, 0.003);
    }

    /// 10° at Mach 3, from the tables of NACA Report 1135.
    void aWedgeAndAConeMakeTheirShocks() {
        const Solved wedge(ramp), cone(ramp, {"geometry.axisymmetric=true", "mesh.size=0.015"});
        EXPECT_WITHIN(wedge["skin.p"], 2054.5, 0.003);
        EXPECT_WITHIN(wedge["ramp.fy"], -1054.5, 0.015);
        EXPECT_WITHIN(cone["skin.p"], 1551.1, 0.01);
        QCOMPARE(wedge.check("mass-balance").verdict, Verdict::Good);
        QVERIFY(wedge.summary.steps < 40);
    }

    /// Behind a normal shock at Mach 6, Rayleigh's formula gives a pitot pressure of 46.815 times the stream's.
    void aBowShockConverges() {
        const std::string shapes = "shape=[{name='air',type='rectangle',min=[-2,-3.5],max=[0,3.5]},"
                                   "{name='nose',type='disk',center=[0,0],radius=1,operation='cut'}]";
        const Solved run(ramp, {shapes, "mesh.size=0.05", "boundary.far.on=['air']",
                                "boundary.far.velocity=['6*sqrt(1.4*287.05*200)',0]",
                                "monitor={tip={type='wall',at=[-1,0]}}", "time.tolerance=1e-9"});
        EXPECT_WITHIN(run["tip.p"], 46815, 0.02);
        EXPECT_WITHIN(run["tip.T"], 200 * 8.2, 0.02);
    }

    /// The values of one-dimensional flow: supersonic, with a shock at Mach 2, and subsonic.
    void anOutletFollowsItsRegime() {
        constexpr double choked = 0.1 * 1e6 * 0.68473 / 293.454;
        const Solved free(nozzle), shocked(nozzle, {"boundary.out.pressure=628433"}),
            slow(nozzle, {"boundary.out.pressure=972497"});
        EXPECT_WITHIN(free["out.mass_flow"], choked, 0.005);
        EXPECT_WITHIN(free["in.mass_flow"], -free["out.mass_flow"], 1e-4);
        EXPECT_WITHIN(free["out.mach"], 2.1972, 0.005);
        EXPECT_WITHIN(free["out.thrust"], 0.2 * (93933 * (1 + 1.4 * 2.1972 * 2.1972) - 5e4), 0.005);
        EXPECT_WITHIN(shocked["out.p_total"], 720874, 0.01);
        EXPECT_WITHIN(slow["out.mach"], 0.2, 0.01);
    }

    void inletsTakeTheirStates() {
        const Solved metered(nozzle, {"boundary.in={on=['duct.6'],type='inlet',flow_rate=9,temperature=300}"});
        EXPECT_WITHIN(metered["in.ux"], 60, 0.003);
        EXPECT_WITHIN(metered["in.T"], 300, 0.002);
        const Solved fast(nozzle, {"boundary.in.pressure=27224", "boundary.out.pressure=1000"});
        EXPECT_WITHIN(fast["in.mach"], 3, 0.01);
    }

    void aFarFieldLetsSoundOut() {
        const Solved run(
            tube,
            {"boundary.ends={on=['tube.xmin','tube.xmax'],type='far_field',velocity=[0,0],pressure=1,temperature=1}",
             "initial={pressure='1 + 1e-3*exp(-((x-0.5)/0.08)^2)'}", "time.end=0.75"});
        EXPECT_NEAR(run["along.p.max"], 1, 1e-6);
        EXPECT_NEAR(run["along.p.min"], 1, 1e-6);
    }

    /// The first root of k - m ω² + ρ c ω cot(ω l / c) = 0.
    void aPistonRingsOnItsGas_data() {
        QTest::addColumn<QString>("settings");
        for (const char* settings : {"coupling.mode=strong", "coupling.mode=weak", "time.scheme=bdf2"})
            QTest::newRow(settings) << settings;
    }
    void aPistonRingsOnItsGas() {
        QFETCH(QString, settings);
        const Solved run(piston, settingsOf(settings));
        EXPECT_WITHIN(2 * pi * run.frequency("piston.dx"), 341.5072, 0.005);
        EXPECT_WITHIN(run.peak("piston.dx"), 0.1 / 341.5072, 0.02);
        EXPECT_WITHIN(run["mass.value"], 0.13, 1e-7);
    }

    /// A plug of Poisson's ratio 0 shortens by the pressure above the ambient, over its modulus.
    void aGasLoadsAnElasticSolid() {
        const std::string shapes = "shape=[{name='duct',type='rectangle',min=[0,0],max=[1,0.2]},"
                                   "{name='plug',type='rectangle',min=[0.5,0],max=[1,0.2],operation='region'}]";
        const Solved run(nozzle, {shapes, "mesh.size=0.1",
                                  "boundary={out={on=['duct.xmin'],type='outlet',pressure=3e5,temperature=300}}",
                                  "solid.plug={region='plug',density=1000,young=1e8,poisson=0}",
                                  "structure.ambient_pressure=1e5", "support.end={on=['duct.xmax']}",
                                  "monitor={middle={type='probe',at=[0.75,0.1]}}"});
        EXPECT_WITHIN(run["middle.dx"], 0.25 * 2e5 / 1e8, 0.01);
        QCOMPARE(run.summary.verdict(), Verdict::Caution); // of the Mach number; rounding must not pass for a flow
    }

    void aResumedRunIsTheSame_data() { addSchemes(); }
    void aResumedRunIsTheSame() {
        QFETCH(QString, scheme);
        const Solved whole(piston, {scheme.toStdString(), "time.end=0.004"});
        Solved broken(piston, {scheme.toStdString(), "time.end=0.002"});
        broken.resume({"time.end=0.004"});
        EXPECT_WITHIN(broken["piston.dx"], whole["piston.dx"], 1e-9);
    }

    void instructionSetsAgree() {
        const Solved widest(ramp, {"fluid.viscosity=0.01", "time.tolerance=1e-10"});
        limitInstructionSet(InstructionSet::Baseline);
        const Solved plain(ramp, {"fluid.viscosity=0.01", "time.tolerance=1e-10"});
        limitInstructionSet(widestInstructionSet());
        EXPECT_WITHIN(plain["ramp.fx"], widest["ramp.fx"], 1e-7);
    }

    void faultsAreRefusedWithTheirRemedy_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* settings, const char* message) {
            QTest::newRow(settings) << settings << message;
        };
        row("boundary.out.pressure=0", "pressure of a gas is absolute");
        row("boundary.out={on=['duct.2'],type='outlet'}", "needs the absolute pressure");
        row("initial.pressure=1e5*(1-x)", "initial.pressure: The formula gives");
        row("initial.density=-1", "initial.density: No gas has");
        row("initial={pressure=1,density=1,temperature=1}", "fix the third");
        row("boundary={}", "Nothing tells the state");
        row("boundary.in.pressure=9e5", "Remove the static pressure");
        row("boundary.in.pressure=2e6", "above the total pressure");
        row("boundary.in.temperature=300", "exclude each other");
        row("boundary.in={on=['duct.6'],type='inlet',total_pressure=1e6}", "total_temperature: This key is missing");
        row("boundary.in={on=['duct.6'],type='inlet',velocity=[700,0],temperature=300}",
            "Mach 2.02, so nothing inside");
        row("boundary.in={on=['duct.6'],type='inlet',flow_rate=105,temperature=300}", "Mach 2.02, so nothing inside");
        row("boundary.in={on=['duct.6'],type='inlet',velocity=[900,0],total_temperature=300,pressure=1}",
            "cannot reach");
        row("fluid.material=water", "needs a gas");
        row("fluid.gamma=1", "greater than 1");
        row("fluid.viscosity=sutherland flow.turbulence=k-omega-sst", "Choose \"spalart-allmaras\"");
        row("species.dye={}", "A compressible flow cannot have this");
        row("flow={} fluid.viscosity=sutherland", "applies only to a compressible flow");
    }
    void faultsAreRefusedWithTheirRemedy() {
        QFETCH(QString, settings);
        QFETCH(QString, message);
        const std::string error = errorOf([&] { const Solved run(nozzle, settingsOf(settings)); });
        EXPECT_HOLDS(error, "[2]");
        EXPECT_HOLDS(error, message.toStdString());
    }
};

QTEST_GUILESS_MAIN(CompressibleTest)
#include "compressible_test.moc"
