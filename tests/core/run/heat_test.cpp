#include "tests/core/run/solving.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr double pi = std::numbers::pi;

constexpr const char* slab = R"toml(shape = [{ name = "bar", type = "rectangle", min = [0, 0], max = [1, 0.1] }]
mesh = { divisions = [40, 2], cells = "tensor" }
solid.bar = { region = "bar", conductivity = 2, density = 1, specific_heat = 2 }
heat = {}
boundary.left = { on = ["bar.xmin"], temperature = 400 }
boundary.right = { on = ["bar.xmax"], temperature = 300 }
monitor.right = { type = "surface", on = ["bar.xmax"] }
monitor.middle = { type = "probe", at = [0.5, 0.05] }
)toml";

/// An oil film that makes 100 W/m², on a slab.
constexpr const char* film = R"toml(shape = [{ name = "stack", type = "rectangle", min = [0, -0.5], max = [0.5, 1] },
         { name = "slab", type = "rectangle", min = [0, -0.5], max = [0.5, 0], operation = "region" }]
mesh.size = 0.06
fluid = { density = 1, viscosity = 1, conductivity = 2, specific_heat = 1 }
solid.slab = { region = "slab", density = 1, conductivity = 5, specific_heat = 1 }
flow = {}
heat.dissipation = true
boundary.ends = { on = ["stack.xmin", "stack.xmax"], type = "periodic" }
boundary.belt = { on = ["stack.ymax"], velocity = [10, 0] }
boundary.skin = { on = ["stack.ymin"], convection = { coefficient = 5, temperature = 300 } }
monitor.skin = { type = "wall", at = [0.25, -0.5] }
monitor.wetted = { type = "surface", on = ["slab.ymax"] }
monitor.inside = { type = "probe", at = [0.25, -0.25] }
monitor.across = { type = "line", from = [0.25, -0.5], to = [0.25, 1] }
)toml";

/// Developed laminar flow at a Péclet number of 40, heated by 10 W/m².
constexpr const char* heatedPipe = R"toml(geometry.axisymmetric = true
shape = [{ name = "pipe", type = "rectangle", min = [0, 0], max = [20, 0.5] }]
mesh = { divisions = [80, 20], cells = "tensor" }
fluid = { density = 1, viscosity = 0.1, conductivity = 0.1, specific_heat = 4 }
flow = {}
heat = {}
boundary.in = { on = ["pipe.xmin"], type = "inlet", velocity = ["2*(1 - 4*y^2)", 0], temperature = 300 }
boundary.out = { on = ["pipe.xmax"], type = "outlet" }
boundary.wall = { on = ["pipe.ymax"], heat_flux = 10 }
monitor.wall = { type = "wall", at = [15, 0.5] }
monitor.axis = { type = "probe", at = [15, 0] }
monitor.in = { type = "surface", on = ["pipe.xmin"] }
monitor.out = { type = "surface", on = ["pipe.xmax"] }
)toml";

/// With a Prandtl number of 0.71, and a Rayleigh number of 1 / (0.71 k²).
constexpr const char* cavity = R"toml(parameters.k = 0.003752933
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh = { divisions = [32, 32], grading = [5, 5], cells = "tensor" }
fluid = { density = 1, viscosity = "0.71*k" }
flow.gravity = [0, -10]
monitor.rising = { type = "probe", at = [0.066, 0.5] }
)toml";

const std::vector<std::string> heatedSides{"fluid.conductivity='k'",
                                           "fluid.specific_heat=1",
                                           "fluid.expansion=0.1",
                                           "heat={}",
                                           "boundary.hot={on=['box.xmin'],temperature=300.5}",
                                           "boundary.cold={on=['box.xmax'],temperature=299.5}",
                                           "monitor.hot={type='surface',on=['box.xmin'],temperature=299.5}"};

std::vector<std::string> with(std::vector<std::string> settings, const std::vector<std::string>& more) {
    settings.insert(settings.end(), more.begin(), more.end());
    return settings;
}

std::string refusalOf(const char* text, const std::vector<std::string>& settings) {
    return errorOf([&] { const Solved run(text, settings); });
}

} // namespace

class HeatTest : public QObject {
    Q_OBJECT

private slots:
    /// T = 400 - 100 x + q x (1 - x) / 2k
    void aSolidConductsItsSource() {
        for (const char* source :
             {"solid.bar.heat_source=800", "heat.source=800", "source.all={region='bar',heat=80}"}) {
            const Solved run(slab, {source});
            EXPECT_NEAR(run["middle.T"], 400, 1e-4);
            EXPECT_WITHIN(run["right.heat_rate"], 0.1 * (200 + 400), 1e-6);
            QCOMPARE(run.check("energy-balance").verdict, Verdict::Good);
        }
    }

    void aPointSourceSplitsByTheLeverRule() {
        const Solved run(slab, {"boundary.left.temperature=300", "source.spot={at=[0.71,0.03],heat=10}"});
        EXPECT_WITHIN(run["right.heat_rate"], 7.1, 1e-6);
    }

    void fluxConvectionAndRadiationAddUp() {
        const Solved run(slab, {"boundary.right={on=['bar.xmax'],heat_flux=5000,emissivity=0.7,ambient=280,"
                                "convection={coefficient=8,temperature=290}}"});
        const double skin = run["right.T"], radiated = 0.7 * 5.670374419e-8 * (std::pow(skin, 4) - std::pow(280, 4));
        EXPECT_NEAR(2 * (400 - skin), 8 * (skin - 290) + radiated - 5000, 0.01);
        EXPECT_WITHIN(run["right.radiated"], 0.1 * radiated, 1e-6);
    }

    /// With k = T / 100, T² is linear.
    void conductivityMayFollowTemperature() {
        const Folder folder;
        const std::string table = folder.write("k.csv", "T [°C];k [W/m K]\n-73,15;2,0\n226,85;5,0\n").string();
        for (const std::string& law : {std::string("'T/100'"), "{table='" + table + "'}"}) {
            const Solved run(slab, {"solid.bar.conductivity=" + law});
            EXPECT_NEAR(run["middle.T"], std::sqrt((400 * 400 + 300 * 300) / 2.0), 1e-2);
            EXPECT_WITHIN(run["right.heat_rate"], 35, 1e-4);
        }
    }

    /// With c = T / 100, an insulated bar has T² = T₀² + 200 q t.
    void heatCapacityMayFollowTemperature() {
        const Solved run(slab, {"boundary={}", "solid.bar.specific_heat='T/100'", "heat.source=350",
                                "initial.temperature=300", "time={end=1,step=0.01}"});
        EXPECT_NEAR(run["middle.T"], 400, 0.03);
    }

    void aSineDecaysToSecondOrder() {
        for (const std::string scheme : {"bdf2", "crank-nicolson"}) {
            const auto middle = [&](const std::string& step) {
                return Solved(slab, {"initial.temperature='400 - 100*x + 50*sin(pi*x)'", "time.end=0.1",
                                     "time.scheme=" + scheme, "time.step=" + step})["middle.T"];
            };
            EXPECT_NEAR(middle("0.001"), 350 + 50 * std::exp(-0.1 * pi * pi), 0.02);
            EXPECT_NEAR(orderOf(middle("0.004"), middle("0.002"), middle("0.001")), 2, 0.3);
        }
    }

    void frictionHeatsAFilmAndItsSlab_data() {
        QTest::addColumn<QString>("setting");
        QTest::newRow("plain") << "heat.dissipation=true";
        QTest::newRow("layers") << "mesh.layers=[{on=['slab.ymax','stack.ymax'],first=0.01,count=4}]";
    }
    void frictionHeatsAFilmAndItsSlab() {
        QFETCH(QString, setting);
        const Solved run(film, {setting.toStdString()});
        EXPECT_NEAR(run["skin.T"], 320, 0.02);
        EXPECT_WITHIN(run["skin.heat_flux"], -100, 1e-3);
        EXPECT_WITHIN(run["wetted.heat_rate"], 50, 1e-3);
        EXPECT_NEAR(run["inside.T"], 325, 0.03);
        EXPECT_NEAR(run["across.T.min"], 320, 0.02);
        EXPECT_NEAR(run["across.T.max"], 355, 0.1);
    }

    /// The layers of the side walls end on the slab, whose own mesh lacks their points.
    void meshesThatDoNotMatchStillConduct() {
        const Solved run(film, {"boundary.ends.type=wall", "boundary.belt={on=['stack.ymax'],temperature=380}",
                                "mesh.layers=[{on=['stack.xmin','stack.xmax'],first=0.005,count=6}]"});
        EXPECT_WITHIN(run["wetted.heat_rate"], 0.5 * 80 / (0.5 + 0.1 + 0.2), 2e-3);
    }

    /// Between 300 K and 400 K, μ = 300 / T gives u ∝ 300 y + 50 y².
    void viscosityMayFollowTemperature() {
        const Solved run(film, {"heat.dissipation=false", "fluid.viscosity='300/T'", "boundary.belt.temperature=400",
                                "boundary.floor={on=['slab.ymax'],temperature=300}",
                                "monitor.middle={type='probe',at=[0.25,0.5]}"});
        EXPECT_WITHIN(run["middle.ux"], 10 * 162.5 / 350, 2e-3);
    }

    /// The wall is 3 q R / 4k warmer than the axis.
    void aHeatedPipeHasItsExactProfile() {
        const Solved run(heatedPipe);
        EXPECT_WITHIN(run["wall.T"] - run["axis.T"], 37.5, 5e-3);
        EXPECT_WITHIN(4 * run["out.mass_flow"] * (run["out.T_bulk"] - 300) + run["in.heat_rate"], 10 * pi * 20, 1e-3);
        EXPECT_NEAR(run["balance.heat.error"], 0, 1e-4);
    }

    /// The linear profile must survive the limiter of uphill diffusion, which tetrahedra need.
    void aFluxCrossesTetrahedraUndisturbed() {
        const Solved run(cavity, {"shape=[{name='box',type='box',min=[0,0,0],max=[1,1,1]}]", "mesh={size=0.12}",
                                  "flow={}", "fluid={density=1,viscosity=1,conductivity=2,specific_heat=1}", "heat={}",
                                  "boundary.hot={on=['box.xmin'],heat_flux=20}",
                                  "boundary.cold={on=['box.xmax'],temperature=300}",
                                  "monitor={hot={type='surface',on=['box.xmin']}}"});
        EXPECT_NEAR(run["hot.T"], 310, 0.02);
    }

    /// Gnielinski's correlation, at a Reynolds number of 100,000.
    void theWallLawGivesTheHeatTransferOfAPipe_data() {
        QTest::addColumn<double>("prandtl");
        QTest::addColumn<double>("nusselt");
        QTest::newRow("air") << 0.7 << 178.6;
        QTest::newRow("water") << 5.0 << 515.7;
    }
    void theWallLawGivesTheHeatTransferOfAPipe() {
        QFETCH(double, prandtl);
        QFETCH(double, nusselt);
        const double conductivity = 4e-5 / prandtl;
        const Solved run(heatedPipe, {"shape.1.max=[80,0.5]", "mesh.divisions=[80,24]",
                                      "flow={turbulence='k-omega-sst',wall_law=true}", "fluid.viscosity=1e-5",
                                      fmt::format("fluid.conductivity={}", conductivity), "boundary.in.velocity=[1,0]",
                                      "boundary.wall.heat_flux=0.1", "monitor.wall.at=[70,0.5]"});
        const double bulk = 300 + 0.1 * 70;
        EXPECT_WITHIN(0.1 / (run["wall.T"] - bulk) / conductivity, nusselt, 0.12);
        EXPECT_NEAR(run["out.T_bulk"], 308, 0.05);
    }

    /// De Vahl Davis's cavity at a Rayleigh number of 1e5.
    void heatAndSaltDriveTheSameConvection() {
        const Solved heat(cavity, heatedSides);
        EXPECT_WITHIN(heat["hot.nusselt"], 4.522, 0.01);
        EXPECT_WITHIN(heat["rising.uy"], 68.6 * 0.003752933, 0.02);
        const Solved salt(cavity, {"species.salt={diffusivity='k',expansion=-0.1,initial=0.5}",
                                   "boundary.fresh={on=['box.xmin'],species={salt=0}}",
                                   "boundary.salty={on=['box.xmax'],species={salt=1}}"});
        EXPECT_WITHIN(salt["rising.uy"], heat["rising.uy"], 5e-3);
        EXPECT_WITHIN(salt["balance.salt.in"], -heat["hot.heat_rate"], 5e-3);
    }

    void convectionConvergesFromRestAtARayleighNumberOfTenMillion() {
        const Solved run(
            cavity, with(heatedSides, {"parameters.k=0.0003752933", "mesh.divisions=[48,48]", "mesh.grading=[12,12]"}));
        EXPECT_WITHIN(run["hot.nusselt"], 16.523, 0.02);
        QVERIFY2(run.summary.steps < 100, std::to_string(run.summary.steps).c_str());
    }

    /// The lowest mode of a square has the frequency N / √2.
    void aStratifiedFluidSwings() {
        const Solved run(cavity, {"parameters.k=1e-6", "mesh.grading=[1,1]", "mesh.divisions=[24,24]",
                                  "boundary.all={on=['box'],type='slip'}",
                                  "species.fresh={expansion=0.1,initial='y + 0.01*cos(pi*x)*sin(pi*y)'}",
                                  "time={end=40,step=0.1}"});
        EXPECT_WITHIN(run.frequency("rising.uy"), std::sqrt(0.5) / (2 * pi), 0.01);
    }

    void aResumedRunGoesOnUnchanged() {
        const std::vector<std::string> settings =
            with(heatedSides, {"time={end=2,step=0.05}", "heat.radiation=true", "mesh.divisions=[12,12]",
                               "fluid.density=1000", "fluid.viscosity=2"});
        Solved halves(cavity, with(settings, {"time.end=1"}));
        halves.resume({"time.end=2"});
        const Solved whole(cavity, settings);
        QCOMPARE(halves["rising.T"], whole["rising.T"]);
        QCOMPARE(halves["hot.heat_rate"], whole["hot.heat_rate"]);
        QCOMPARE(whole.check("energy-balance").verdict, Verdict::Good);
    }

    void anUnfinishedBalanceIsNotTrusted() {
        const Solved run(
            slab, {"boundary.right={on=['bar.xmax'],heat_flux=1e6,emissivity=1,ambient=300}", "time.max_iterations=1"});
        QCOMPARE(run.check("energy-balance").verdict, Verdict::Bad);
        QCOMPARE(Solved(slab, {"boundary.right={on=['bar.xmax'],heat_flux=-2000}"}).check("temperature").verdict,
                 Verdict::Bad);
    }

    void whatCannotHoldIsRefused() {
        EXPECT_HOLDS(refusalOf(slab, {"boundary={left={on=['bar.xmin'],heat_flux=5}}"}),
                     "Nothing fixes the temperature");
        EXPECT_HOLDS(refusalOf(slab, {"boundary.left.temperature='-300 degC'"}), "below absolute zero");
        EXPECT_HOLDS(refusalOf(slab, {"initial.temperature='300 - 400*x'"}), "at least 0");
        for (const std::string emissivity : {"1.2", "-0.1", "'20*y'"})
            EXPECT_HOLDS(
                refusalOf(slab, {"boundary.right={on=['bar.xmax'],ambient=300,emissivity=" + emissivity + '}'}),
                "from 0 to 1");
        EXPECT_HOLDS(refusalOf(slab, {"solid.bar.conductivity='350 - T'"}), "T is in kelvin");
        EXPECT_HOLDS(refusalOf(slab, {"source.far={at=[3,3],heat=1}"}), "outside the domain");
        EXPECT_HOLDS(refusalOf(slab, {"mesh={size=0.1}", "shape=[{name='bar',type='rectangle',min=[0,0],max=[1,0.1]},"
                                                         "{name='isle',type='disk',center=[2,2],radius=0.3}]"}),
                     "Nothing fixes the temperature of the part");
    }
};

QTEST_GUILESS_MAIN(HeatTest)
#include "heat_test.moc"
