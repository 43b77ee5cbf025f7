#include "tests/core/run/solving.h"

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr const char* stream = R"toml(shape = [{ name = "air", type = "rectangle", min = [0, -0.25], max = [1, 0.25] }]
mesh.size = 0.015
fluid = { density = 1, viscosity = 0.001 }
flow = {}
boundary.in = { on = ["air.xmin"], type = "inlet", velocity = [1, 0] }
boundary.out = { on = ["air.xmax"], type = "outlet" }
boundary.sides = { on = ["air.ymin", "air.ymax"], type = "slip" }
initial.velocity = [1, 0]
monitor.out = { type = "surface", on = ["air.xmax"] }
monitor.along = { type = "line", from = [0, 0.01], to = [1, 0.01] }
monitor.far = { type = "probe", at = [0.8, 0] }
)toml";

} // namespace

class SpeciesTest : public QObject {
    Q_OBJECT

private slots:
    /// Far from a line source, c = Q / √(4π D U x).
    void aPointSourceMakesAGaussianPlume() {
        const Solved run(stream, {"mesh.size=0.008", "species.smoke.diffusivity=0.003",
                                  "source.stack={at=[0.2,0],species={smoke=2}}"});
        EXPECT_WITHIN(run["far.smoke"], 2 / std::sqrt(4 * M_PI * 0.003 * 0.6), 0.02);
        EXPECT_WITHIN(0.5 * run["out.smoke"], 2, 1e-3);
        QCOMPARE(run.check("species-balance-smoke").verdict, Verdict::Good);
    }

    void eachSpeciesDecaysAtItsOwnRate() {
        const Solved run(stream,
                         {"species.slow.decay=0.5", "species.fast.decay=2", "boundary.in.species={slow=1,fast=3}"});
        EXPECT_WITHIN(run["far.slow"], std::exp(-0.4), 2e-3);
        EXPECT_WITHIN(run["far.fast"], 3 * std::exp(-1.6), 5e-3);
    }

    void aBlockStaysWithinItsBoundsAndKeepsItsMass_data() {
        QTest::addColumn<double>("step");
        QTest::newRow("short steps") << 0.004;
        QTest::newRow("long steps") << 0.025;
    }
    void aBlockStaysWithinItsBoundsAndKeepsItsMass() {
        QFETCH(double, step);
        const Solved run(stream, {"species.dye.initial='abs(x - 0.25) < 0.12 && abs(y) < 0.12'",
                                  "monitor.total={type='integral',of='dye'}", "time.end=0.3",
                                  fmt::format("time.step={}", step)});
        QVERIFY(std::ranges::min(run.history("along.dye.min")) > -1e-12);
        QVERIFY(run.peak("along.dye.max") < 1 + 1e-12);
        QVERIFY(run["along.dye.max"] > 0.97);
        EXPECT_WITHIN(run["total.value"], run.history("total.value").front(), 1e-4);
    }

    void withoutAFlowItOnlyDiffuses() {
        const Solved run(R"toml(shape = [{ name = "tank", type = "rectangle", min = [0, 0], max = [1, 0.1] }]
mesh.divisions = [40, 2]
fluid.material = "water"
species.salt = { diffusivity = 1, decay = 4 }
boundary.left = { on = ["tank.xmin"], species = { salt = 1 } }
monitor.end = { type = "probe", at = [1, 0.05] }
)toml");
        EXPECT_WITHIN(run["end.salt"], 1 / std::cosh(2), 2e-3);
    }
};

QTEST_GUILESS_MAIN(SpeciesTest)
#include "species_test.moc"
