#include "tests/core/run/solving.h"

using namespace zonda;
using namespace zonda::test;

namespace {

/// E I = 1000 N m² per metre, and 10 kg/m.
constexpr const char* strip = R"toml(shape = [{ name = "strip", type = "rectangle", min = [0, 0], max = [1, 0.01] }]
mesh.size = 0.01
solid.strip = { region = "strip", density = 1000, young = 1.2e10, poisson = 0 }
structure = {}
monitor.tip = { type = "probe", at = [1, 0.005] }
monitor.top = { type = "probe", at = [0.5, 0.01] }
)toml";
constexpr const char* clamped = "support.root={on=['strip.xmin']}";
constexpr double firstFrequency = 3.516015 * 10 / (2 * M_PI);

constexpr const char* block = R"toml(shape = [{ name = "b", type = "box", min = [0, 0, 0], max = [2, 1, 1] }]
mesh.size = 0.5
solid.b = { region = "b", density = 1, young = 100, poisson = 0.3 }
structure = {}
support.x = { on = ["b.xmin"], fixed = ["x"] }
support.y = { on = ["b.ymin"], fixed = ["y"] }
support.z = { on = ["b.zmin"], fixed = ["z"] }
monitor.corner = { type = "probe", at = [2, 1, 1] }
)toml";

constexpr const char* thickPipe = R"toml(geometry.axisymmetric = true
shape = [{ name = "wall", type = "rectangle", min = [0, 1], max = [0.5, 2] }]
mesh.size = 0.1
solid.wall = { region = "wall", density = 1, young = 1e6, poisson = 0.45 }
structure = {}
support.ends = { on = ["wall.xmin", "wall.xmax"], fixed = ["x"] }
load.inside = { on = ["wall.ymin"], pressure = 3 }
monitor.bore = { type = "probe", at = [0.25, 1] }
)toml";

} // namespace

class StructureTest : public QObject {
    Q_OBJECT

private slots:
    void aCantileverBendsAsBeamTheorySays() {
        for (const char* mesh : {"mesh.size=0.01", "mesh={divisions=[40,1]}"}) {
            const Solved run(strip,
                             {mesh, clamped, "load.end={on=['strip.xmax'],traction=[0,-100]}", "structure.modes=2"});
            EXPECT_WITHIN(run["tip.dy"], -1.0 / 3000, 1e-3);
            EXPECT_WITHIN(run["top.sxx"], 0.5 * 6 / 1e-4, 0.01);
            EXPECT_WITHIN(std::abs(run["support.root.fy"]), 1, 1e-4);
            EXPECT_WITHIN(run["modes.f1"], firstFrequency, 1e-3);
            EXPECT_WITHIN(run["modes.f2"], firstFrequency * 22.03449 / 3.516015, 2e-3);
        }
    }

    /// Mattiasson's elastica at P L² / E I = 10.
    void aLargeLoadIsTakenInSteps() {
        const Solved run(strip, {clamped, "load.end={on=['strip.xmax'],traction=[0,1e6]}"});
        EXPECT_WITHIN(run["tip.dy"], 0.81061, 2e-3);
        EXPECT_WITHIN(run["tip.dx"], -0.55500, 2e-3);
    }

    /// A stretch λ takes the nominal stress E λ (λ² - 1) / 2.
    void aStretchedBlockIsExactOnEveryCell() {
        const double strain = (1.1 * 1.1 - 1) / 2;
        for (const char* mesh : {"mesh.size=0.5", "mesh={divisions=[2,2,2]}"}) {
            const Solved run(block, {mesh, "support.pull={on=['b.xmax'],fixed=['x'],displacement=[0.2,0,0]}"});
            EXPECT_WITHIN(std::abs(run["support.pull.fx"]), 100 * 1.1 * strain, 1e-6);
            EXPECT_WITHIN(run["corner.dy"], std::sqrt(1 - 0.6 * strain) - 1, 1e-6);
            EXPECT_WITHIN(run["corner.stress"], 110 * strain / (1 - 0.6 * strain), 1e-6);
        }
    }

    /// Swollen by λ, its true stress is 3 K (λ² - 1) / 2 λ.
    void aPressureFollowsTheFaces() {
        const Solved run(block, {"load.all={on=['b.xmax','b.ymax','b.zmax'],pressure='-250*0.21/2.2'}"});
        EXPECT_WITHIN(run["corner.dz"], 0.1, 1e-5);
    }

    void aThickPipeIsLames() {
        const Solved run(thickPipe);
        EXPECT_WITHIN(run["bore.dy"], 1.45e-6 * (0.1 + 4), 1e-3);
        EXPECT_WITHIN(run["bore.szz"], 5, 0.02);
    }

    void aFreeStripHasThreeRigidModes() {
        const Solved run(strip, {"structure.modes=4", "time={end=0.01,step=0.01}", "structure.gravity=[0,-2]"});
        EXPECT_NEAR(run["modes.f3"], 0, 0.05);
        EXPECT_WITHIN(run["modes.f4"], firstFrequency * 22.37329 / 3.516015, 2e-3);
        EXPECT_WITHIN(run["tip.dy"], -1e-4, 1e-5);
    }

    void aReleasedStripRingsAndIsDamped() {
        std::vector<std::string> falling{clamped, "mesh={divisions=[10,1]}", "structure.gravity=[0,-1]",
                                         "time={end=1,step=0.002}"};
        const Solved run(strip, falling);
        EXPECT_WITHIN(run.frequency("tip.dy"), firstFrequency, 3e-3);
        EXPECT_WITHIN(run.peak("tip.dy"), 2 * 10.0 / 8000, 0.015);

        // Both give the first mode the decay exp(-2 t).
        for (const char* damping : {"structure.mass_damping=4", "structure.stiffness_damping=4/35.16^2"}) {
            falling.emplace_back(damping);
            const std::vector<double> tip = Solved(strip, falling).history("tip.dy");
            const double lowest = *std::min_element(tip.begin() + 400, tip.end());
            EXPECT_WITHIN(-lowest * 800 - 1, 1.013 * std::exp(-2 * 4.5 / firstFrequency), 0.06);
            falling.pop_back();
        }
    }

    void eachSchemeIsOfSecondOrderOrBetter() {
        const auto end = [](const std::string& scheme, const std::string& step) {
            return Solved(block, {"mesh={divisions=[1,1,1]}", "load.end={on=['b.xmax'],traction=['sin(2*t)^4',0,0]}",
                                  "structure.scheme=" + scheme, "time={end=1,step=" + step + "}"})["corner.dx"];
        };
        for (const char* scheme : {"average-acceleration", "linear-acceleration", "fox-goodwin"})
            QVERIFY2(orderOf(end(scheme, "0.008"), end(scheme, "0.004"), end(scheme, "0.002")) > 1.8, scheme);
        EXPECT_ERROR(end("fox-goodwin", "0.1"), "stable on this mesh only at steps under");
    }

    void whatHasNoStaticStateIsRefused() {
        EXPECT_ERROR(Solved(strip, {"structure.gravity=[0,-1]"}), "has no support");
        EXPECT_ERROR(Solved(strip, {"support.root={on=['strip.xmin'],fixed=['x']}"}), "free to move along y");
        EXPECT_ERROR(Solved(strip, {clamped, "time.end=1"}), "Give time.step");
    }

    /// At twice Euler's load.
    void aColumnThatBucklesIsNotCalledSolved() {
        const Solved run(strip,
                         {clamped, "mesh={divisions=[20,1]}", "load.end={on=['strip.xmax'],traction=['-pi^2*5e4',0]}"});
        QCOMPARE(run.summary.status, Status::NotConverged);
        EXPECT_HOLDS(run.cause(), "no stable state past");
        EXPECT_NEAR(run.history("structure.load").back(), 0.5, 0.01);
    }
};

QTEST_GUILESS_MAIN(StructureTest)
#include "structure_test.moc"
