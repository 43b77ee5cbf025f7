#include "tests/core/run/solving.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr double pi = std::numbers::pi, sigma = 5.670374419e-8;

/// Between black walls at 600 K and 300 K.
constexpr double blackFlux = sigma * (1296e8 - 81e8);

constexpr const char* vacuum = R"toml(fluid = { conductivity = 1e-9, density = 1 }
heat = { radiation = true, clusters = 200 }
monitor.hot = { type = "surface", on = ["hot"] }
monitor.cold = { type = "surface", on = ["cold"] }
boundary.hot = { on = ["hot"], temperature = 600, emissivity = 0.5 }
boundary.cold = { on = ["cold"], temperature = 300, emissivity = 0.8 }
)toml";

const std::string rings = std::string(vacuum) + R"toml(mesh.size = 0.05
shape = [{ name = "cold", type = "disk", center = [0, 0], radius = 1 },
         { name = "hot", type = "disk", center = [0, 0], radius = 0.5, operation = "cut" }]
)toml";

const std::string square = std::string(vacuum) + R"toml(mesh.divisions = [16, 16]
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
group = { hot.where = "y < 1e-6", cold.where = "y > 1 - 1e-6" }
)toml";

} // namespace

class RadiationTest : public QObject {
    Q_OBJECT

private slots:
    void concentricCylindersShadowAndConserve() {
        const Solved run(rings);
        EXPECT_WITHIN(run["cold.heat_rate"], pi * blackFlux / (2 + 0.5 * 0.25), 3e-3);
        EXPECT_WITHIN(run["hot.radiated"], -run["cold.radiated"], 1e-10);
    }

    void concentricSpheresMayBeAxisymmetric() {
        const Solved run(rings, {"geometry.axisymmetric=true",
                                 "shape=[{name='cold',type='disk',center=[0,0],radius=1},"
                                 "{name='hot',type='disk',center=[0,0],radius=0.5,operation='cut'},"
                                 "{name='below',type='rectangle',min=[-2,-2],max=[2,0],operation='cut'}]"});
        EXPECT_WITHIN(run["cold.heat_rate"], pi * blackFlux / (2 + 0.25 * 0.25), 5e-3);
    }

    void mirrorsAndPeriodsMakePlatesEndless() {
        for (const std::string type : {"slip", "periodic"}) {
            const Solved run(square, {"boundary.sides={on=['box.xmin','box.xmax'],type='" + type + "'}"});
            EXPECT_WITHIN(run["cold.heat_rate"], blackFlux / (2 + 0.25), 1e-3);
        }
    }

    /// Hottel's crossed strings give F = √2 - 1 between opposite sides of a square.
    void anOpeningIsBlack() {
        const Solved run(square, {"boundary.hot.emissivity=1", "boundary.cold.emissivity=1",
                                  "boundary.sides={on=['box.xmin','box.xmax'],type='outlet',temperature=300}"});
        EXPECT_WITHIN(run["cold.heat_rate"], (std::sqrt(2) - 1) * blackFlux, 3e-3);
        EXPECT_WITHIN(run["hot.heat_rate"], -blackFlux, 1e-6);
    }

    /// F = 0.19982 between opposite faces of a cube. Its 3,000 facets are in 200 clusters.
    void clustersKeepTheViewFactorsOfACube() {
        const Solved run(square,
                         {"shape=[{name='box',type='box',min=[0,0,0],max=[1,1,1]}]", "mesh.divisions=[16,16,16]",
                          "boundary.hot.emissivity=1", "boundary.cold.emissivity=1",
                          "boundary.sides={on=['box.xmin','box.xmax','box.zmin','box.zmax'],temperature=300}"});
        EXPECT_WITHIN(run["cold.heat_rate"], 0.19982 * blackFlux, 5e-3);
    }

    void aHeatedWallFindsItsTemperatureInFewIterations() {
        const Solved run(rings,
                         {fmt::format("boundary.hot={{on=['hot'],emissivity=0.5,heat_flux={}}}", blackFlux / 2.125)});
        EXPECT_NEAR(run["hot.T"], 600, 0.3);
        QVERIFY(run.summary.steps < 12);
    }

    /// Insulated sides give back all that they get, and so take the fourth root of the mean of T⁴ in the middle.
    void insulatedWallsReradiate() {
        const Solved run(square, {"boundary.hot.emissivity=1", "boundary.cold.emissivity=1",
                                  "monitor.side={type='wall',at=[0,0.5]}"});
        EXPECT_WITHIN(run["side.T"], std::pow((1296e8 + 81e8) / 2, 0.25), 3e-3);
        EXPECT_WITHIN(run["cold.heat_rate"], -run["hot.heat_rate"], 1e-5);
    }
};

QTEST_GUILESS_MAIN(RadiationTest)
#include "radiation_test.moc"
