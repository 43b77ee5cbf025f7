#include "tests/core/run/solving.h"

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr const char* swept = R"toml(shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh.size = 0.125
fluid = { density = 1, viscosity = 0.01 }
flow = {}
species.one = { diffusivity = 0.01, initial = 1 }
species.blob = { diffusivity = 0.01, initial = "x*y" }
motion.displacement = ["0.08*sin(pi*t)*sin(2*pi*x)*(1+y)/2", "0.1*sin(pi*t)*sin(2*pi*y)"]
boundary.walls = { on = ["box"], type = "slip" }
time = { end = 0.73, step = 0.05 }
monitor.drift = { type = "integral", of = "(one - 1)^2" }
monitor.total = { type = "integral", of = "blob" }
)toml";

/// A rod that is towed through a tank, far enough to wear out any mesh.
constexpr const char* towed = R"toml(shape = [{ name = "tank", type = "rectangle", min = [0, 0], max = [11, 3] },
         { name = "rod", type = "disk", center = [9.5, 1.5], radius = 0.3, operation = "cut" }]
mesh = { size = 0.25, refine = [{ on = ["rod"], size = 0.07 }] }
fluid = { density = 1, viscosity = 0.1 }
flow = {}
species.one = { diffusivity = 0.01, initial = 1 }
boundary.sides = { on = ["tank.ymin", "tank.ymax"], type = "slip" }
body.rod = { on = ["rod"], translation = ["-(t - 0.2*(1 - exp(-t/0.2)))", 0] }
time = { end = 7, step = 0.05 }
monitor.drift = { type = "integral", of = "(one - 1)^2" }
)toml";

/// The same, as the rod sees it.
constexpr const char* held = R"toml(shape = [{ name = "tank", type = "rectangle", min = [-4, 0], max = [6, 3] },
         { name = "rod", type = "disk", center = [0, 1.5], radius = 0.3, operation = "cut" }]
mesh = { size = 0.25, refine = [{ on = ["rod"], size = 0.07 }] }
fluid = { density = 1, viscosity = 0.1 }
flow = {}
boundary.sides = { on = ["tank.ymin", "tank.ymax"], type = "slip" }
boundary.in = { on = ["tank.xmin"], type = "inlet", velocity = [1, 0] }
boundary.out = { on = ["tank.xmax"], type = "outlet" }
monitor.rod = { type = "force", on = ["rod"] }
)toml";

/// A quarter of a ball in a tank.
constexpr const char* ball = R"toml(shape = [{ name = "tank", type = "box", min = [0, 0, 0], max = [6, 1.5, 1.5] },
         { name = "ball", type = "sphere", center = [5, 0, 0], radius = 0.4, operation = "cut" }]
mesh = { size = 0.4, refine = [{ on = ["ball"], size = 0.15 }] }
fluid = { density = 1, viscosity = 0.1 }
flow = {}
boundary.sides = { on = ["tank.ymin", "tank.zmin", "tank.ymax", "tank.zmax"], type = "slip" }
monitor.drag = { type = "force", on = ["ball"] }
)toml";

constexpr const char* channel = R"toml(shape = [{ name = "duct", type = "rectangle", min = [0, 0], max = [2, 1] }]
mesh.divisions = [24, 12]
fluid = { density = 1, viscosity = 0.05 }
flow = {}
boundary.in = { on = ["duct.xmin"], type = "inlet", velocity = [1, 0] }
boundary.out = { on = ["duct.xmax"], type = "outlet" }
boundary.sides = { on = ["duct.ymin", "duct.ymax"], type = "slip" }
monitor.middle = { type = "probe", at = [1, 0.5] }
monitor.end = { type = "probe", at = [1.9, 0.5] }
)toml";
constexpr const char* sway =
    "motion.displacement=['0.1*sin(5*t)^2*sin(pi*x/2)*cos(pi*y)','0.1*sin(5*t)^2*sin(pi*x)*sin(pi*y)']";

/// A thin ellipse in a stream.
constexpr const char* plate = R"toml(shape = [{ name = "air", type = "rectangle", min = [-6, -6], max = [8, 6] },
         { name = "wing", type = "ellipse", center = [0, 0], radii = [0.5, 0.1], operation = "cut" }]
mesh = { size = 1.5, refine = [{ on = ["wing"], size = 0.04, growth = 0.3 }] }
fluid = { density = 1, viscosity = 0.02 }
flow = {}
boundary.in = { on = ["air.xmin", "air.ymin", "air.ymax"], type = "inlet", velocity = [1, 0] }
boundary.out = { on = ["air.xmax"], type = "outlet" }
body.wing = { on = ["wing"] }
)toml";

} // namespace

class MovingMeshTest : public QObject {
    Q_OBJECT

private slots:
    /// The last steps are shorter, to land on the end.
    void theGeometricConservationLawHolds() {
        for (const char* scheme : {"euler", "crank-nicolson", "bdf2"}) {
            for (const char* variant : {"mesh.size=0.125", "mesh={divisions=[8,8]}", "geometry.axisymmetric=true"}) {
                const bool round = variant[0] == 'g';
                const Solved run(swept,
                                 {std::string("time.scheme=") + scheme, variant,
                                  round ? "boundary.walls.on=['box.xmin','box.xmax','box.ymax']" : "title=Plane"});
                QVERIFY(run.peak("drift.value") < 1e-20);
                EXPECT_WITHIN(run["total.value"], run.history("total.value").front(), 1e-9);
            }
        }
    }

    /// With a source of 1, u c' = D c'' + 1 gives c = x far from the outlet.
    void aSpeciesIsCarriedAndFed() {
        const std::vector<std::string> dye{"species.dye={diffusivity=0.01,source=1}", "boundary.in.species={dye=2}"};
        EXPECT_WITHIN(Solved(channel, dye)["middle.dye"], 3, 1e-3);
        EXPECT_WITHIN(Solved(channel, {dye[0], dye[1], sway, "time={end=4,step=0.04}"})["middle.dye"], 3, 3e-3);
    }

    void theFlowIsOfSecondOrderOnAMovingMesh() {
        for (const std::string scheme : {"bdf2", "crank-nicolson"}) {
            const auto end = [&](const std::string& step) {
                return Solved(channel, {sway, "boundary.in.velocity=['1','0.5*sin(3*t)^3*sin(pi*y)']",
                                        "initial.velocity=[1,0]", "monitor.swirl={type='integral',of='uy^2'}",
                                        "time.end=0.6", "time.scheme=" + scheme, "time.step=" + step})["swirl.value"];
            };
            EXPECT_NEAR(orderOf(end("0.01"), end("0.005"), end("0.0025")), 2, 0.3);
        }
    }

    void turbulenceDecaysAsOnAMeshAtRest() {
        std::vector<std::string> settings{"flow.turbulence=k-omega-sst", "fluid.viscosity=1e-5",
                                          "time={end=1.5,step=0.02}", "initial.velocity=[1,0]"};
        const Solved atRest(channel, settings);
        settings.emplace_back(sway);
        EXPECT_WITHIN(Solved(channel, settings)["middle.k"], atRest["middle.k"], 0.01);
    }

    void aTowedRodSurvivesRemeshing_data() {
        QTest::addColumn<QString>("setting");
        for (const char* method : {"laplace", "springs", "elastic", "optimized"})
            QTest::newRow(method) << QString("motion.method=") + method;
        QTest::newRow("layers") << "mesh.layers=[{on=['rod'],first=0.01,count=4}]";
    }

    void aTowedRodSurvivesRemeshing() {
        const QFETCH(QString, setting);
        const Solved run(towed, {setting.toStdString()});
        EXPECT_TEXT(run.cause(), "none");
        QVERIFY(run["motion.remeshings"] >= 1);
        EXPECT_WITHIN(run["rod.fx"], Solved(held)["rod.fx"], 0.04);
        QVERIFY(run.peak("drift.value") < 1e-9);
    }

    void framesAndCheckpointsFollowTheNewMesh() {
        const Solved whole(towed, {"output.every=1"});
        Solved broken(towed, {"output.every=1", "time.end=6"});
        QVERIFY(broken["motion.remeshings"] >= 1);
        broken.resume({"time.end=7"});
        EXPECT_WITHIN(broken["rod.fx"], whole["rod.fx"], 1e-9);

        const SavedRun saved = readRun(broken.folder());
        QCOMPARE(saved.frames.size(), 8U);
        for (const Frame& frame : saved.frames) {
            const std::shared_ptr<const Snapshot> snapshot = readFrame(frame, saved.mesh);
            const Field& moved = *std::ranges::find(snapshot->fields, "displacement", &Field::name);
            QCOMPARE(moved.values.size(), 3 * snapshot->mesh->points.size());
            EXPECT_NEAR(std::ranges::min(moved.values), 0.2 * (1 - std::exp(-frame.time / 0.2)) - frame.time, 0.2);
        }
    }

    void aBallSurvivesRemeshing() {
        const Solved run(ball, {"body.ball={on=['ball'],translation=['-t',0,0]}", "time={end=2.5,step=0.05}"});
        EXPECT_TEXT(run.cause(), "none");
        QVERIFY(run["motion.remeshings"] >= 1);
        const Solved atRest(ball,
                            {"shape.2.center=[2.5,0,0]", "boundary.in={on=['tank.xmin'],type='inlet',velocity=[1,0,0]}",
                             "boundary.out={on=['tank.xmax'],type='outlet'}"});
        EXPECT_WITHIN(run["drag.fx"], atRest["drag.fx"], 0.1);
    }

    void wallsThatTouchStopTheRun() {
        const Solved run(towed, {"body.rod.translation=[0,'-t']"});
        QCOMPARE(run.summary.status, Status::Diverged);
        EXPECT_HOLDS(run.cause(), "Walls touch near");
        EXPECT_NEAR(readRun(run.folder()).last->time, 1.15, 1e-9); // a step before;
    }

    void aSlowSweepGivesTheSlopeOfSteadyRuns() {
        const double above = Solved(plate, {"body.wing.rotation=3"})["wing.fy"],
                     below = Solved(plate, {"body.wing.rotation=-3"})["wing.fy"];
        QVERIFY(above < 0);
        const Solved sweep(plate,
                           {"body.wing.rotation='0.05*t - 4'", "body.wing.slopes_from=25", "time={end=140,step=0.5}"});
        EXPECT_WITHIN(sweep["wing.slope.fy_rz"], (above - below) / 6, 0.03);
    }
};

QTEST_GUILESS_MAIN(MovingMeshTest)
#include "moving_mesh_test.moc"
