#include "tests/core/run/solving.h"

using namespace zonda;
using namespace zonda::test;

namespace {

/// A flap on the floor of a duct, in a stream that sets in smoothly.
constexpr const char* flap = R"toml(shape = [{ name = "duct", type = "rectangle", min = [0, 0], max = [3, 1] },
         { name = "flap", type = "rectangle", min = [1, 0], max = [1.08, 0.5], operation = "region" }]
mesh = { size = 0.2, refine = [{ on = ["flap"], size = 0.06 }] }
fluid = { density = 1, viscosity = 0.05 }
solid.flap = { region = "flap", density = 1, young = 5000, poisson = 0.3 }
flow = {}
structure = {}
support.foot = { on = ["flap.ymin"] }
boundary.out = { on = ["duct.xmax"], type = "outlet" }
boundary.in = { on = ["duct.xmin"], type = "inlet", velocity = ["4*y*(1 - y)*sin(2*t)^4", 0] }
time = { end = 0.6, step = 0.02 }
monitor.tip = { type = "probe", at = [1.04, 0.5] }
monitor.load = { type = "force", on = ["flap.xmin", "flap.xmax", "flap.ymax"] }
)toml";

constexpr const char* damped = "structure.stiffness_damping=0.005";

/// An ellipse in a wide tank of inviscid water. Turning, it moves ρ π (a² - b²)² / 8 along.
constexpr const char* vane = R"toml(shape = [{ name = "tank", type = "disk", center = [0, 0], radius = 1.5 },
         { name = "vane", type = "ellipse", center = [0, 0], radii = [0.2, 0.1], operation = "cut" }]
mesh = { size = 0.3, refine = [{ on = ["vane"], size = 0.012, growth = 0.2 }] }
fluid = { density = 1000, viscosity = 0 }
flow = {}
boundary.walls = { on = ["tank", "vane"], type = "slip" }
body.vane = { on = ["vane"], free = ["rz"], inertia = 0.1, torsion_stiffness = 20, initial_spin = 0.1 }
time = { end = 4, step = 0.02 }
)toml";

/// A hull in still water on two unequal springs, with a weight at its middle.
constexpr const char* hull = R"toml(shape = [{ name = "tank", type = "rectangle", min = [-2, -1], max = [2, 1] },
         { name = "hull", type = "rectangle", min = [-1, -0.1], max = [1, 0.1], operation = "cut" }]
mesh.size = 0.15
fluid = { density = 1, viscosity = 0.1 }
flow = {}
boundary.top = { on = ["tank.ymax"], type = "outlet" }
body.hull = { on = ["hull"], free = ["y", "rz"], mass = 1, inertia = 1, force = [0, -2] }
spring.front = { body = "hull", at = [-1, 0], direction = [0, 1], stiffness = 100, damping = 15 }
spring.rear = { body = "hull", at = [1, 0], direction = [0, 1], stiffness = 50, damping = 15 }
)toml";

std::string steadyFlap() {
    std::string text = flap;
    text.erase(text.find("time ="), text.find("monitor.tip") - text.find("time ="));
    return text.erase(text.find("*sin(2*t)^4"), 11);
}

} // namespace

class CouplingTest : public QObject {
    Q_OBJECT

private slots:
    /// On so coarse a mesh the lag of the stabilisation, which goes as Δt times a power of h, cancels a part of the
    /// error.
    void aLightFlapIsOfSecondOrderInTime() {
        const auto order = [](const std::string& scheme) {
            const auto end = [&](const std::string& step) {
                return Solved(flap,
                              {"coupling.tolerance=1e-5", "time.scheme=" + scheme, "time.step=" + step})["tip.dx"];
            };
            return orderOf(end("0.02"), end("0.01"), end("0.005"));
        };
        QVERIFY(order("bdf2") > 1.9);
        QVERIFY(order("crank-nicolson") > 1.9);
    }

    void aLightVaneIsOfSecondOrderInTime() {
        const auto order = [](const std::string& scheme) {
            const auto end = [&](const std::string& step) {
                return Solved(vane,
                              {"coupling.tolerance=1e-5", "body.vane.initial_spin=0", "body.vane.moment='sin(5*t)^3'",
                               "time={end=0.8,step=" + step + "}", "time.scheme=" + scheme})["vane.rz"];
            };
            return orderOf(end("0.04"), end("0.02"), end("0.01"));
        };
        EXPECT_NEAR(order("bdf2"), 2, 0.2);
        QVERIFY(order("euler") < 1.3);
    }

    void theInterfacesEnergyErrorFallsWithThePredictorsOrder() {
        const auto error = [](int predictor, const std::string& step) {
            const Solved run(flap, {"solid.flap.density=1e4", damped, "coupling.mode=weak", "time.step=" + step,
                                    "coupling.predictor=" + std::to_string(predictor)});
            return run.peak("coupling.work_error") / run.peak("coupling.work_solid");
        };
        double before = HUGE_VAL;
        for (const int predictor : {0, 1, 2}) {
            const double fine = error(predictor, "0.005");
            QVERIFY(std::log2(error(predictor, "0.01") / fine) > predictor + 0.7);
            QVERIFY(fine < before / 2);
            before = fine;
        }
    }

    void theSolidTakesTheFluidsWork() {
        const Solved run(flap);
        EXPECT_WITHIN(run["structure.strain_energy"] + run["structure.kinetic_energy"], run["coupling.work_fluid"],
                      2e-3);
        QCOMPARE(run.check("coupling").verdict, Verdict::Good);
    }

    void aResumedRunEqualsAnUnbrokenOne() {
        for (const char* variant : {"coupling.mode=strong", "coupling.mode=weak"}) {
            const Solved whole(flap, {variant, damped, "solid.flap.density=1e4"});
            Solved broken(flap, {variant, damped, "solid.flap.density=1e4", "time.end=0.3"});
            broken.resume({"time.end=0.6"});
            for (const char* name : {"tip.dx", "load.fx", "coupling.work_error", "coupling.iterations"})
                QCOMPARE(broken.history(name), whole.history(name));
        }
    }

    void aSteadyFlapIsWhereATransientOneSettles() {
        const Solved steady(steadyFlap());
        EXPECT_WITHIN(std::abs(steady["support.foot.fx"]), steady["load.fx"], 1e-3);
        const Solved settled(steadyFlap(), {"time={end=6,step=0.05}", "structure.stiffness_damping=0.05"});
        EXPECT_WITHIN(settled["tip.dx"], steady["tip.dx"], 0.01);
    }

    void aSoftFlapBendsFar() {
        const Solved run(steadyFlap(), {"solid.flap.young=600", "mesh.layers=[{on=['duct.ymax'],first=0.02,count=3}]"});
        EXPECT_TEXT(run.cause(), "none");
        QVERIFY(run["tip.dx"] > 0.25);
        EXPECT_WITHIN(std::abs(run["support.foot.fx"]), run["load.fx"], 1e-3);
    }

    void aVaneRingsOnItsTorsionSpring() {
        const double added = 1000 * M_PI * 0.03 * 0.03 / 8;
        EXPECT_WITHIN(Solved(vane).frequency("vane.rz"), std::sqrt(20 / (0.1 + added)) / (2 * M_PI), 0.015);
        EXPECT_WITHIN(Solved(vane, {"fluid.density=0.001"}).frequency("vane.rz"), std::sqrt(200) / (2 * M_PI), 0.01);
    }

    void aBodySettlesOnItsSprings() {
        for (const char* kind : {"title=Steady", "time={end=4,step=0.05}"}) {
            const Solved run(hull, {kind});
            EXPECT_WITHIN(run["hull.dy"], -0.015, 1e-3);
            EXPECT_WITHIN(run["hull.rz"], -0.005 * 180 / M_PI, 1e-3);
        }
    }

    void weakCouplingOfALightBodyIsRefused() {
        EXPECT_ERROR(Solved(vane, {"coupling.mode=weak"}), "Weak coupling would fail here: the fluid adds 3.");
        EXPECT_ERROR(Solved(flap, {"coupling.mode=weak"}), "Weak coupling would fail");
        EXPECT_ERROR(Solved(flap, {"coupling={mode='weak',predictor=0}", "solid.flap.density=100", "time.step=0.005"}),
                     "fed the solid's fastest waves");
    }

    void aCouplingThatFailsKeepsTheLastGoodState() {
        Solved run(flap, {"time.end=0.3"});
        const double before = run["tip.dx"];
        run.resume({"time.end=0.6", "coupling.max_iterations=1"});
        QCOMPARE(run.summary.status, Status::Diverged);
        EXPECT_HOLDS(run.cause(), "do not agree after 1 iterations");
        QCOMPARE(run.history("tip.dx").back(), before);
        run.resume({"coupling.max_iterations=50"});
        QCOMPARE(run["tip.dx"], Solved(flap)["tip.dx"]);
    }
};

QTEST_GUILESS_MAIN(CouplingTest)
#include "coupling_test.moc"
