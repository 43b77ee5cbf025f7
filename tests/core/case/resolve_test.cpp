#include "core/base/files.h"
#include "core/base/names.h"
#include "core/case/airfoil.h"
#include "core/case/resolve.h"
#include "tests/core/expect.h"

#include <numbers>
#include <random>

using namespace zonda;
using std::numbers::pi;

namespace {

const std::string channel = R"(format = 1
[parameters]
U = "2*V"
V = "36 km/h"
[[shape]]
name = "channel"
type = "rectangle"
min = [0, 0]
max = ["200 mm", 0.1]
[mesh]
size = "5 mm"
[fluid]
material = "water"
viscosity = "2 cP"
[flow]
[boundary.in]
on = ["channel.xmin"]
type = "inlet"
velocity = ["U*y", 0]
[boundary.belt]
on = "channel.ymax"
[monitor.drag]
type = "force"
on = ["channel.ymin"]
)";

using Changes = std::vector<std::string>;

double thicknessOf(const std::vector<Vec3>& outline) {
    double thickness = 0;
    for (std::size_t i = 0; i < outline.size(); ++i)
        thickness = std::max(thickness, norm(outline[i] - outline[outline.size() - 1 - i]));
    return thickness;
}

} // namespace

class ResolveTest : public QObject {
    Q_OBJECT

    /// "KEY=VALUE" sets, and a bare key removes.
    Case changed(const Changes& changes) const {
        Case source = Case::parse(channel, _folder / "c.toml");
        for (const std::string& change : changes)
            change.find('=') == std::string::npos ? source.remove(change) : source.assign(change);
        return source;
    }

    static std::string report(const Case& source) {
        std::string text;
        for (const Problem& problem : checkCase(source))
            text += problem.describe() + "\n";
        return text;
    }

    Varying flowRateFrom(const std::string& table) const {
        _folder.write("q.csv", table);
        const Case source = changed({"boundary.in.velocity", "boundary.in.flow_rate={table='q.csv'}"});
        return resolveSetup(source).boundaries[0].flowRate.value_or(Varying());
    }

    test::Folder _folder;

private slots:
    void aCaseBecomesPlainValuesInSi() {
        EXPECT_TEXT(report(changed({})), "");
        const Setup setup = resolveSetup(changed({"mesh.scale=2", "mesh.refine.1={size=0.001, at=[0, '1 cm']}"}));
        QCOMPARE(setup.model.dimension, 2);
        QCOMPARE(setup.model.shapes[0].max[0], 0.2);
        QCOMPARE(setup.model.mesh.size.value_or(0), 0.01);
        QCOMPARE(setup.model.mesh.refinements[0].size, 0.002);
        QCOMPARE(setup.model.mesh.refinements[0].growth, 0.4);
        QCOMPARE(setup.fluid.density, 998.2);
        QCOMPARE(setup.fluid.viscosity, 0.002);
        const VaryingVector inflow = setup.boundaries[0].velocity.value_or(VaryingVector());
        QCOMPARE(inflow({0, 0.5}, 0)[0], 10.0);
        QVERIFY(inflow.variesInSpace() && !inflow.variesInTime());
        QVERIFY(setup.boundaries[1].type == BoundaryType::Wall && !setup.boundaries[1].velocity && setup.time.steady());
    }

    void choicesBecomeTheirEnumerators() {
        using enum BoundaryType;
        for (const auto& [name, type] : std::map<std::string, BoundaryType>{{"wall", Wall},
                                                                            {"inlet", Inlet},
                                                                            {"outlet", Outlet},
                                                                            {"traction", Traction},
                                                                            {"slip", Slip},
                                                                            {"far_field", FarField},
                                                                            {"periodic", Periodic}})
            QVERIFY(
                resolveSetup(changed({"boundary.in.on=['a', 'b']", "boundary.in.type=" + name})).boundaries[0].type ==
                type);
        using enum TimeScheme;
        for (const auto& [name, scheme] : std::map<std::string, TimeScheme>{
                 {"bdf2", Bdf2}, {"euler", Euler}, {"crank-nicolson", CrankNicolson}, {"rk4", Rk4}})
            QVERIFY(resolveSetup(changed({"time.end=1", "time.scheme=" + name})).time.scheme == scheme);
        using M = MonitorType;
        for (const auto& [name, type] : std::map<std::string, M>{{"force", M::Force},
                                                                 {"probe", M::Probe},
                                                                 {"wall", M::Wall},
                                                                 {"line", M::Line},
                                                                 {"surface", M::Surface},
                                                                 {"integral", M::Integral}})
            QVERIFY(resolveSetup(changed({"monitor.drag={on='a', at=[0,0], from=[0,0], to=[1,1], of='p'}",
                                          "monitor.drag.type=" + name}))
                        .monitors[0]
                        .type == type);
    }

    void aTransientRunHasAStepOrACourantNumber() {
        const TimeSetup plain = resolveSetup(changed({"time.end=2 min"})).time;
        QVERIFY(plain.end == 120 && plain.courant == 1 && !plain.step);
        const TimeSetup fixed = resolveSetup(changed({"time.end=1", "time.step=0.5"})).time;
        QVERIFY(fixed.step == 0.5 && !fixed.courant);
    }

    void anAssignmentDisplacesTheKeysThatItExcludes() {
        const TimeSetup time = resolveSetup(changed({"time={end=1, step=0.5}", "time.courant=2"})).time;
        QVERIFY(time.courant == 2 && !time.step);
        const Setup setup = resolveSetup(
            changed({"boundary.in.flow_rate=U", "boundary.belt.velocity=[1, 0]", "boundary.belt.rotation.speed=1"}));
        QVERIFY(setup.boundaries[0].flowRate && !setup.boundaries[0].velocity);
        QVERIFY(setup.boundaries[1].rotation && !setup.boundaries[1].velocity);
    }

    void planeValuesMayBeGivenPerDepth() {
        for (const std::string area : {"20 mm", "200 cm^2", "0.02 m^2/m"}) {
            const Setup setup = resolveSetup(changed({"monitor.drag.speed=1", "monitor.drag.area=" + area}));
            QCOMPARE(setup.monitors[0].area.value_or(0), 0.02);
        }
        for (const std::string rate : {"20 cm^2/s", "2 L/s", "2 L/s/m"}) {
            const Setup setup = resolveSetup(changed({"boundary.in.flow_rate=" + rate}));
            QCOMPARE(setup.boundaries[0].flowRate.value_or(Varying()).constant, 0.002);
        }
        EXPECT_HOLDS(report(changed({"boundary.in.flow_rate=2 m/s"})), "not a unit of volume flow rate");
        EXPECT_HOLDS(report(changed({"boundary.in.flow_rate=2 m^2/s", "geometry.axisymmetric=true"})),
                     "not a unit of volume flow rate");
    }

    void aWallTurnsAboutTheAxisOfItsCase() {
        const auto rotation = [&](const Changes& changes) {
            return resolveSetup(changed(changes)).boundaries[1].rotation.value_or(RotationSetup{{}, {}});
        };
        QCOMPARE(rotation({"boundary.belt.rotation.speed=60 rpm"}).speed.constant, 2 * pi);
        QVERIFY(rotation({"boundary.belt.rotation.speed=1"}).axis == Vec3(0, 0, 1));
        QVERIFY(rotation({"boundary.belt.rotation={speed=1, axis=[0, 0, -5]}"}).axis == Vec3(0, 0, -1));
        QVERIFY(rotation({"boundary.belt.rotation.speed=1", "geometry.axisymmetric=true"}).axis == Vec3(1, 0, 0));
    }

    void eachFaultGivesOneMessage() {
        const std::vector<std::pair<Changes, std::string>> rows{
            {{"format"}, "format: This key is missing"},
            {{"format=2"}, "later release"},
            {{"fluid"}, "has no fluid"},
            {{"flow"}, "nothing to solve"},
            {{"shape", "boundary.in.velocity=['U', 0, 0]"}, "no geometry"},
            {{"flow", "flwo={}"}, "flwo: There is no such table. Did you mean \"flow\"?"},
            {{"fluid={viscocity=1, density=1}"}, "fluid.viscocity: There is no such key. Did you mean \"viscosity\"?"},
            {{"flow.viscosity=1"}, "It is a key of [fluid]"},
            {{"mesh.title=a"}, "top of the file"},
            {{"boundary.type=wall"}, "[boundary.NAME]"},
            {{"mesh.refine={size=1}"}, "[[mesh.refine]]"},
            {{"mesh.size=1 kg"}, "mesh.size: \"kg\" is not a unit of length"},
            {{"mesh.size=0"}, "greater than 0"},
            {{"mesh.size=nan"}, "not a finite number"},
            {{"mesh.size=1/0"}, "not a finite number"},
            {{"mesh.size=x"}, "cannot vary in space"},
            {{"mesh.size=[1, 2]"}, "Give one number"},
            {{"mesh.size", "mesh.divisions=[4, 2.5]"}, "whole number"},
            {{"mesh.refine.1.size=0.001"}, "Add one of: on, at, min"},
            {{"mesh.refine.1={size=0.001, min=[0, 0]}"}, "mesh.refine.1.max: This key is missing"},
            {{"fluid.material=Water"}, "Did you mean \"water\"?"},
            {{"shape.1.type=Rectangle"}, "Did you mean \"rectangle\"?"},
            {{"boundary.in.type=inlett"}, "Did you mean \"inlet\"?"},
            {{"boundary.in={on='a', type='inlet', velocity=['U', 0], flow_rate=1}"},
             "exclude each other: velocity, flow_rate"},
            {{"boundary.belt.type=inlet"}, "Add one of: velocity, flow_rate, total_pressure"},
            {{"boundary.in.velocity=['U', 0, 0]"}, "not a list of 2 values"},
            {{"boundary.in.on=[]"}, "names no face"},
            {{"boundary.belt.type=periodic"}, "two different names"},
            {{"boundary.belt.rotation={sped=1}"}, "Did you mean \"speed\"?"},
            {{"boundary.belt.rotation={speed=1, axis=[1, 0]}"}, "only turn about z"},
            {{"boundary.a b={on='a'}"}, "cannot be a name"},
            {{"initial.pressure=t"}, "cannot vary in time"},
            {{"time={end=1, step=0.1, courant=1}"}, "exclude each other"},
            {{"time={end=1, step=1e-12}"}, "1e+12 steps"},
            {{"shape.1.max=[0, 1]"}, "not greater than min along x"},
            {{"shape.1.operation=cut"}, "nothing to be cut from"},
            {{"shape.2={name='channel', type='disk', center=[0, 0], radius=1}"}, "is taken"},
            {{"shape.2={name='a', type='sphere', center=[0, 0], radius=1}"}, "does not fit this 2D case"},
            {{"shape.2={name='a', type='polygon', points=[[0, 0], [1, 1], [1, 0], [0, 1]]}"}, "Edges 1 and 3"},
            {{"shape.2={name='a', type='polygon', points=[[0, 0], [1, 0], [2, 0]]}"}, "cross or overlap"},
            {{"shape.2={name='a', type='airfoil', naca='12'}"}, "not a section of the NACA"},
            {{"shape.2={name='a', type='airfoil', file='gone.dat'}"}, "does not exist"},
            {{"group.top.where=y > H"}, "\"H\", which is not known"},
            {{"group.top.faces=[1]"}, "Pick the faces again"},
            {{"monitor.drag.speed=1"}, "monitor.drag.area: This key is missing"},
            {{"monitor.e={type='integral', of='Ux^2'}"}, "Did you mean \"ux\"?"},
            {{"parameters.V=U"}, "defined by itself"},
            {{"parameters.V=3 deg"}, "add the unit where it is used"},
            {{"parameters.x=1"}, "cannot name a parameter"},
            {{"parameters.v=1"}, "warning: parameters.v: No formula uses this parameter. Did you mean \"V\"?"},
            {{"flow.gravity=[0, -9.8]"}, "warning: flow.gravity: Gravity has no effect"},
            {{"boundary.in.pressure=1"},
             "warning: boundary.in.pressure: This key has no effect when type is \"inlet\""},
            {{"time.step=1"}, "warning: time.step: This key has no effect without time.end"},
            {{"output.every=1"}, "warning: output.every"},
            {{"mesh.divisions=[2, 2]"}, "warning: mesh.size"},
            {{"boundary.in.velocity.2=sin(t)"}, "warning: boundary.in.velocity: The run is steady"}};
        for (const auto& [changes, message] : rows) {
            const Case source = changed(changes);
            EXPECT_HOLDS(report(source), message);
            QVERIFY2(checkCase(source).size() == 1, report(source).c_str());
            QVERIFY(!checkCase(source)[0].remedy.empty());
            QCOMPARE(test::errorOf([&] { resolveSetup(source); }).starts_with("[2]"), !message.starts_with("warning"));
        }
    }

    void allFaultsAreListedWithTheirLines() {
        const std::string text =
            replaced(replaced(replaced(channel, "2 cP", "2 m"), "size", "sise"), "\"force\"", "\"probe\"");
        std::vector<int> lines;
        for (const Problem& problem : checkCase(Case::parse(text)))
            lines.push_back(problem.place.line);
        QCOMPARE(lines, std::vector({11, 14, 22, 24}));
    }

    void noValueOfTheWrongKindCrashesTheCheck() {
        const std::vector<std::string> keys{"format",
                                            "parameters",
                                            "parameters.V",
                                            "shape",
                                            "shape.1.type",
                                            "shape.1.min",
                                            "shape.1.points",
                                            "shape.1.naca",
                                            "mesh",
                                            "mesh.divisions",
                                            "mesh.refine",
                                            "group.a.faces",
                                            "fluid",
                                            "fluid.material",
                                            "flow",
                                            "boundary",
                                            "boundary.in",
                                            "boundary.in.on",
                                            "boundary.in.velocity",
                                            "boundary.belt.rotation",
                                            "geometry",
                                            "geometry.file",
                                            "time",
                                            "monitor.drag.type"};
        const std::vector<std::string> values{
            "true",           "-1",        "''", "polygon", "airfoil",   "periodic",        "[]",
            "[[]]",           "[1, 'a']",  "{}", "[{}]",    "{table=1}", "[{table=''}, 1]", "1e308",
            "[1e308, 1e308]", "1979-05-27"};
        std::mt19937 random(3);
        for (int round = 0; round < 1500; ++round) {
            Case source = changed({});
            for (int i = 0; i < 3; ++i) {
                const std::string& key = keys[random() % keys.size()];
                test::errorOf([&] { source.assign(key + "=" + values[random() % values.size()]); });
            }
            const bool faulty = !std::ranges::all_of(checkCase(source), &Problem::warning);
            QCOMPARE(test::errorOf([&] { resolveSetup(source); }) != "no error", faulty);
        }
    }

    void aGuessedEncodingDrawsAWarning() {
        const Case source = Case::load(_folder.write("old.toml", "title = 'A\xf1o'\n" + channel));
        EXPECT_TEXT(resolveSetup(source).title, "Año");
        EXPECT_HOLDS(report(source), "warning: The file is not in UTF-8");
    }

    void theModelNeedsNoPhysics() {
        const Case source = changed({"fluid", "flow", "boundary.in.velocity=what", "boundary.belt.type=periodic"});
        QCOMPARE(resolveModel(source).shapes.size(), 1U);
        EXPECT_ERROR(resolveModel(changed({"mesh.sise=1"})), "Did you mean \"size\"?");
    }

    void aFormulaThatIsNotFiniteNamesItsPoint() {
        const Setup setup = resolveSetup(changed({"boundary.in.type=outlet", "boundary.in.pressure=1/y"}));
        EXPECT_ERROR(setup.boundaries[0].pressure({2, 0}, 0),
                     "boundary.in.pressure: The formula has no finite value at x = 2, y = 0");
    }

    void tablesAreLinearBetweenRowsAndConstantBeyond() {
        for (const char* table :
             {"1,0.001\n3,0.002\n", "time [ms];Q (L/min)\n1000;60\n3000;120\n", "t,Q\ns,L/s\n1,1\n3,2\n",
              "t [s] Q [L/s]\n1 1\n3 2\n", "time_ms,Q\n1000,1e-3\n3000,2e-3\n"}) {
            const Varying rate = flowRateFrom(table);
            QVERIFY(rate.variesInTime && !rate.variesInSpace);
            QCOMPARE(rate({}, 0), 0.001);
            QCOMPARE(rate({}, 1.5), 0.00125);
            QCOMPARE(rate({}, 9), 0.002);
        }
        EXPECT_ERROR(flowRateFrom("0,1\n2,1\n1,1\n"), "q.csv:3: The time 1 does not come after");
        EXPECT_ERROR(flowRateFrom("0,1\n1,1,5\n"), "q.csv:2: This row should have 2 numbers, but has 3");
        EXPECT_ERROR(flowRateFrom("t,Q\n,1\n1,2\n"), "q.csv:2: This row should have 2 numbers, but has 1");
        EXPECT_ERROR(flowRateFrom("Q,Time (s)\n0,1\n1,2\n"), "not in the first column");
        EXPECT_ERROR(flowRateFrom("t,Q [kg/s]\n0,1\n"), "\"kg/s\" is not a unit of volume flow rate");

        _folder.write("u.csv", "0,1,2\n1,3,6\n");
        const Setup setup = resolveSetup(changed({"boundary.in.velocity={table='u.csv'}"}));
        QVERIFY(setup.boundaries[0].velocity.value_or(VaryingVector())({}, 0.5) == Vec3(2, 4));
    }

    void nacaSectionsFollowTheirDigits() {
        std::vector<Vec3> outline = nacaOutline("0012", {});
        EXPECT_NEAR(thicknessOf(outline), 0.12, 1e-4);
        EXPECT_NEAR(outline.front()[1], 0.00126, 1e-8);
        closeTrailingEdge(outline);
        QVERIFY(outline.front() == outline.back());
        // The greatest camber and its place, from NACA Report 824.
        for (const auto& [digits, peak] :
             std::map<std::string, Vec3>{{"2412", {0.4, 0.02}}, {"23012", {0.15, 0.0184}}}) {
            outline = nacaOutline(digits, {});
            Vec3 highest;
            for (std::size_t i = 0; i < outline.size(); ++i)
                if (const Vec3 middle = (outline[i] + outline[outline.size() - 1 - i]) / 2; middle[1] > highest[1])
                    highest = middle;
            EXPECT_NEAR(highest[0], peak[0], 0.01);
            EXPECT_NEAR(highest[1], peak[1], 1e-4);
        }
        const ModelSetup model =
            resolveModel(changed({"shape.2={name='a', type='airfoil', naca='0012', chord=2, angle=30, closed=true}"}));
        EXPECT_NEAR(norm(model.shapes[1].points[0] - Vec3(std::sqrt(3), -1)), 0, 1e-12);
    }

    void airfoilFilesReadAlikeInEachLayout() {
        const std::vector<Vec3> expected{{1, 0.01}, {0.5, 0.08}, {0, 0}, {0.5, -0.04}, {1, -0.01}};
        for (const char* text :
             {"NACA 0012 test\n1 .01\n.5 .08\n0 0\n.5 -.04\n1 -.01\nNotes follow.\n",
              "Wing\n3. 3.\n\n0 0\n0.5 0.08\n1 0.01\n\n0 0\n0.5 -0.04\n1 -0.01\n", "100,-1\n50,-4\n0,0\n50,8\n100,1\n"})
            QVERIFY2(readAirfoilOutline(_folder.write("a.dat", text), {}) == expected, text);
        EXPECT_ERROR(readAirfoilOutline(_folder.write("a.dat", "1 0\n.7 .05\n.5 .08\n0 0\n.2 -.03\n.5 -.04\n"), {}),
                     "cut off");
    }

    void theDigestFollowsAllThatDecidesTheMesh() {
        const auto digest = [&](const Changes& changes) { return meshDigest(resolveModel(changed(changes))); };
        EXPECT_TEXT(digest({"fluid.density=3", "parameters.V=1", "mesh.size=0.005"}), digest({}));
        EXPECT_TEXT(meshDigest(resolveModel(Case::parse("\n\n" + channel))), digest({}));
        for (const char* change : {"mesh.scale=2", "shape.1.max.2=1", "geometry.axisymmetric=true", "group.a.where=x<1",
                                   "boundary.belt={type='periodic', on=['a', 'b']}"})
            QVERIFY2(digest({change}) != digest({}), change);
        EXPECT_TEXT(geometryDigest(resolveModel(changed({"mesh.scale=2"}))), geometryDigest(resolveModel(changed({}))));

        _folder.write("a.step", "one");
        _folder.write("b.step", "one");
        _folder.write("c.step", "two");
        EXPECT_TEXT(digest({"shape", "geometry.file=a.step"}), digest({"shape", "geometry.file=b.step"}));
        QVERIFY(digest({"shape", "geometry.file=a.step"}) != digest({"shape", "geometry.file=c.step"}));
    }

    void theManualsCaseIsSound() {
        const std::string page = readText(ZONDA_SOURCE_DIR "/docs/case-file.md", 1 << 20);
        const std::size_t begin = page.find("format = 1");
        EXPECT_TEXT(report(Case::parse(page.substr(begin, page.find("```", begin) - begin))), "");
    }
};

QTEST_GUILESS_MAIN(ResolveTest)
#include "resolve_test.moc"
