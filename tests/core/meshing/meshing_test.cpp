#include "core/base/names.h"
#include "core/base/text.h"
#include "core/mesh/mesh_bytes.h"
#include "core/meshing/size_field.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <numbers>

using namespace zonda;
using namespace zonda::test;
using std::numbers::pi;

namespace {

const std::string square = "{name='a', type='rectangle', min=[0, 0], max=[1, 1]}";
const std::string cube = "{name='a', type='box', min=[0, 0, 0], max=[1, 1, 1]}";

std::string shapes(const std::vector<std::string>& list) {
    return "shape = [" + joined(list) + "]\n";
}

const std::string plate =
    shapes({square, "{name='hole', type='disk', center=[0.5, 0.5], radius=0.2, operation='cut'}"});

/// Takes minutes, unless it is ended.
const std::string longJob = shapes({cube}) + "mesh.size = 0.012\n";

/// Acts once the mesher is at work, with its process id.
class Interrupter : public Progress {
public:
    explicit Interrupter(std::function<void(Progress&, pid_t)> action) : _action(std::move(action)) {}

    void report(const std::string& stage, double /*fraction*/) override {
        if (stage != "Meshing the faces")
            return;
        std::ifstream("/proc/thread-self/children") >> mesher;
        if (mesher <= 0)
            qFatal("The mesher is not among this thread's children.");
        _action(*this, mesher);
    }

    pid_t mesher = 0;

private:
    std::function<void(Progress&, pid_t)> _action;
};

double meanEdgeNear(const Mesh& mesh, const Vec3& point, double radius) {
    double sum = 0, count = 0;
    for (Index c = 0; c < mesh.cellCount(); ++c) {
        const auto cell = mesh.blocks[0].cell(c);
        if (norm(meanOf(mesh, cell) - point) < radius) {
            sum += norm(mesh.points[cell[1]] - mesh.points[cell[0]]);
            ++count;
        }
    }
    return sum / count;
}

} // namespace

class MeshingTest : public QObject {
    Q_OBJECT

private slots:
    void everyShapeHasItsVolume() {
        const std::vector<std::tuple<std::string, double, double>> rows{
            {"type='disk', center=[1, 2], radius=0.5", 0.04, pi / 4},
            {"type='ellipse', center=[1, 2], radii=[0.3, 0.6]", 0.04, 0.18 * pi},
            {"type='polygon', points=[[0, 0], [0, 1], [0.5, 0.5], [1, 1], [1, 0], [0, 0]]", 0.2, 0.75},
            {"type='airfoil', naca='0012', angle=10", 0.01, 0.08221}, // the integral of its thickness
            {"type='airfoil', naca='0012', closed=true", 0.01, 0.08171},
            {"type='sphere', center=[1, 2, 3], radius=0.5", 0.07, pi / 6},
            {"type='cylinder', from=[0, 0, 0], to=[0.3, 0, 0.4], radius=0.5", 0.1, pi / 8}};
        for (const auto& [shape, size, volume] : rows) {
            const Mesh mesh = meshOf(shapes({"{name='a', " + shape + "}"}) + "mesh.size = " + Value(size).toml());
            EXPECT_TEXT(faultOf(mesh), "");
            EXPECT_NEAR(meshVolume(mesh), volume, (mesh.dimension == 2 ? 0.003 : 0.01) * volume);
        }
    }

    void partsHaveTheirNames() {
        const std::vector<std::pair<std::string, std::map<std::string, Vec3>>> rows{
            {square, {{"a.xmin", {0, 0.5}}, {"a.xmax", {1, 0.5}}, {"a.ymin", {0.5, 0}}, {"a.ymax", {0.5, 1}}}},
            {cube,
             {{"a.xmin", {0, 0.5, 0.5}},
              {"a.xmax", {1, 0.5, 0.5}},
              {"a.ymin", {0.5, 0, 0.5}},
              {"a.ymax", {0.5, 1, 0.5}},
              {"a.zmin", {0.5, 0.5, 0}},
              {"a.zmax", {0.5, 0.5, 1}},
              {"a", {0.5, 0.5, 0.5}}}},
            {"{name='a', type='polygon', points=[[0, 0], [0, 2], [2, 0]]}",
             {{"a.1", {0, 1}}, {"a.2", {1, 1}}, {"a.3", {1, 0}}}},
            {"{name='a', type='cylinder', from=[0, 2, 0], to=[0, 0, 0], radius=1}",
             {{"a.start", {0, 2, 0}}, {"a.end", {0, 0, 0}}, {"a.side", {0, 1, 0}}}}};
        for (const auto& [shape, centres] : rows) {
            const Mesh mesh = meshOf(shapes({shape}) + "mesh.size = 0.4");
            for (const auto& [name, centre] : centres)
                QVERIFY2(norm(measure(mesh, name).center - centre) < 0.01, name.c_str());
        }
    }

    void shapesApplyInOrder() {
        for (const bool solid : {false, true}) {
            const auto block = [&](const char* name, const char* min, const char* max, const char* operation) {
                return fmt::format("{{name='{}', type='{}', min=[{}{}], max=[{}{}], operation='{}'}}", name,
                                   solid ? "box" : "rectangle", min, solid ? ", 0" : "", max, solid ? ", 1" : "",
                                   operation);
            };
            const std::string text =
                shapes({block("a", "0, 0", "3, 2", "add"), block("b", "2, 1", "5, 2", "add"),
                        block("r", "0, 0", "1, 3", "region"), block("c", "0.5, 0.5", "1.5, 1.5", "cut"),
                        block("d", "1.25, 0", "2, 2", "add")}) +
                "mesh.size = 0.5";
            const Mesh mesh = meshOf(text);
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(meshVolume(mesh), 6 + 2 + 1 - 0.75);
            QCOMPARE(measure(mesh, "a.xmax").area, 1.0);
            QCOMPARE(measure(mesh, "b.ymax").area, 3.0);
            QCOMPARE(measure(mesh, "c.ymin").area, 0.75);
            EXPECT_ERROR(measure(mesh, "c.xmax"), "No face");
            for (Index c = 0; c < mesh.cellCount(); ++c)
                EXPECT_TEXT(joined(mesh.regions[mesh.blocks[0].regions[c]].names),
                            meanOf(mesh, mesh.blocks[0].cell(c))[0] < 1 ? "r" : "a, b, d");
            // Nothing is left of the faces inside the union.
            for (const PreviewFace& face : previewOf(text).interfaces)
                QCOMPARE(face.fingerprint.center[0], 1.0);
        }
    }

    void cavitiesStayEmptyAtAnyScale() {
        for (const double unit : {1e-6, 1e3}) {
            const Mesh mesh = meshOf("parameters.u = " + Value(unit).toml() + "\nmesh.size = '0.4*u'\n" +
                                     shapes({"{name='a', type='box', min=[0, 0, 0], max=['2*u', '2*u', '2*u']}",
                                             "{name='b', type='box', min=['0.01*u', 'u/2', 'u/2'], max=['1.01*u', "
                                             "'1.5*u', '1.5*u'], operation='cut'}"}));
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(meshVolume(mesh) / std::pow(unit, 3), 7.0);
        }
    }

    void impossibleGeometryIsExplained() {
        EXPECT_ERROR(meshOf(shapes({square, "{name='b', type='disk', center=[0, 0], radius=5, operation='cut'}"})),
                     "leave nothing");
        EXPECT_ERROR(
            meshOf(shapes({square, "{name='b', type='disk', center=[0.5, 0.5], radius='1 nm', operation='cut'}"})),
            "[2] case.toml:2: shape.2: ");
        Recorder recorder;
        previewGeometry(
            modelOf(shapes({square, "{name='b', type='disk', center=[50, 50], radius=5, operation='cut'}"})), recorder);
        EXPECT_HOLDS(recorder.lines, "warning: shape.2: The shape \"b\" cuts nothing");
    }

    void theAxisLiesExactlyAtZero() {
        const std::string ring = "geometry.axisymmetric = true\n";
        const Mesh mesh =
            meshOf(ring + shapes({square, "{name='b', type='disk', center=[0.5, 0], radius=0.3, operation='cut'}"}) +
                   "mesh.size = 0.03");
        EXPECT_NEAR(meshVolume(mesh), pi * (1 - 4 * 0.027 / 3), 1e-3);
        QVERIFY(std::ranges::none_of(mesh.points, [](const Vec3& point) { return point[1] != 0 && point[1] < 1e-3; }));
        for (const char* grid : {"", "mesh.divisions = [2, 2]"})
            EXPECT_ERROR(meshOf(ring + shapes({"{name='a', type='rectangle', min=[0, -1], max=[1, 1]}"}) + grid),
                         "y is the radius");
    }

    void sizesGrowFromEachKindOfRefinement() {
        const std::string text =
            plate + "mesh.size = 0.04\nmesh.refine = [{on=['hole'], size=0.005}, {at=[1, 1], size=0.002, growth=0.1}, "
                    "{min=[0, 0], max=[0.2, 0.2], size=0.01}]";
        const Mesh mesh = meshOf(text);
        for (const auto& [point, size] : std::vector<std::pair<Vec3, double>>{
                 {{0.5, 0.25}, 0.015}, {{0.9, 0.9}, 0.016}, {{0.1, 0.1}, 0.01}, {{0.1, 0.9}, 0.04}})
            EXPECT_NEAR(meanEdgeNear(mesh, point, size) / size, 0.95, 0.2); // Gmsh lags behind a growing size
        EXPECT_NEAR(SizeField(modelOf(text).mesh, previewOf(text)).estimatedCells(), mesh.cellCount(),
                    0.25 * mesh.cellCount());
        QVERIFY(meshToBytes(meshOf(text)) == meshToBytes(mesh));
    }

    void theDistanceToALargeFaceIsExact() {
        const std::string text = shapes({"{name='a', type='cylinder', from=[0, 0, 0], to=[50, 0, 0], radius=1}"}) +
                                 "mesh.size = 1\nmesh.refine = [{on=['a.side'], size=0.1, growth=1}]";
        const SizeField sizes(modelOf(text).mesh, previewOf(text));
        for (int i = 0; i < 100; ++i)
            EXPECT_NEAR(sizes({0.5 * i, 0.008 * i * std::cos(i), 0.008 * i * std::sin(i)}),
                        std::min(1.0, 1.1 - 0.008 * i), 0.005);
    }

    void scaleCoarsensARefinementAtEveryDistance() {
        const std::string text =
            shapes({square}) + "mesh.size = 0.5\nmesh.refine = [{at=[0.5, 0.5], size=0.002, growth=0.08}]\n";
        EXPECT_NEAR(1.0 * meshOf(text).cellCount() / meshOf(text + "mesh.scale = 2").cellCount(), 4, 0.4);
    }

    void theAutomaticSizeFollowsCurvatureAndScale() {
        const std::string text =
            shapes({square, "{name='pin', type='disk', center=[0.5, 0.5], radius=0.01, operation='cut'}"});
        const Mesh mesh = meshOf(text);
        EXPECT_NEAR(measure(mesh, "pin").area, 0.02 * pi, 1e-3 * 0.02 * pi);
        EXPECT_NEAR(1.0 * mesh.cellCount() / meshOf(text + "mesh.scale = 2").cellCount(), 4, 0.6);
    }

    void tooManyCellsAreRefusedWithTheEstimate() {
        EXPECT_ERROR(meshOf(shapes({cube}) + "mesh.size = 1e-4"),
                     "[2] case.toml:3: mesh.size: This asks for about 4.6e+12 cells");
        EXPECT_ERROR(meshOf(shapes({cube}) + "mesh.refine = [{on=['a.xmin'], size=1e-6}]"),
                     "mesh.refine.1.size: This asks for");
        EXPECT_ERROR(meshOf(shapes({cube}) + "mesh.divisions = [10000, 10000, 10000]"), "about 6e+12 cells");
    }

    void groupsTakeFacesThatSatisfyThemEverywhere() {
        const std::string groups = "group = {left={where='x == 0'}, low={where='y < 0.6'}, "
                                   "corners={where='abs(x - 0.5) > 0.4'}, far={where='x > 0'}}\n";
        for (const char* sizes : {"mesh.size = 0.5", "mesh = {divisions=[4, 4, 4], scale=2}"}) {
            const Mesh mesh = meshOf(shapes({cube}) + groups + sizes);
            for (const auto& [name, area] :
                 std::map<std::string, double>{{"left", 1}, {"low", 1}, {"corners", 2}, {"far", 1}})
                QCOMPARE(measure(mesh, name).area, area);
            EXPECT_ERROR(meshOf(shapes({cube}) + "group.a1.where = 'x > 500'\n" + sizes),
                         "[2] case.toml:3: group.a1.where: No face satisfies");
        }
    }

    void picksSurviveRemeshingButNotAChangeOfShape() {
        for (const std::string& geometry : {plate, shapes({cube}) + "mesh.divisions = [2, 2, 2]\n"}) {
            const GeometryPreview preview = previewOf(geometry);
            std::string groups;
            for (std::size_t i = 0; i < preview.faces.size(); ++i)
                groups += fmt::format("group.g{}.faces = {}\n", i,
                                      picksValue({preview.faces[i].fingerprint}, preview.dimension).toml());
            const std::string sized = replaced(geometry, "mesh.divisions = [2, 2, 2]", "") + groups + "mesh.size = 0.1";
            for (const Mesh& mesh : {meshOf(geometry + groups), meshOf(sized)})
                for (std::size_t i = 0; i < preview.faces.size(); ++i)
                    EXPECT_NEAR(norm(measure(mesh, fmt::format("g{}", i)).center - preview.faces[i].fingerprint.center),
                                0, 1e-6);
            const Mesh mesh = meshOf(geometry);
            for (std::size_t i = 0; i < preview.faces.size(); ++i)
                QVERIFY(mesh.patches[i].names == preview.patches[i].names);
            EXPECT_ERROR(meshOf(replaced(sized, "max=[1,", "max=[1.001,")), "is no longer in the geometry");
        }
    }

    void previewFacesPointOutward() {
        for (const std::string& text :
             {plate, shapes({square}) + "mesh.divisions = [1, 1]", shapes({cube}) + "mesh.divisions = [1, 1, 1]",
              shapes({cube, "{name='b', type='sphere', center=[0.5, 0.5, 0.5], radius=0.3, operation='cut'}"})}) {
            const GeometryPreview preview = previewOf(text);
            double volume = 0;
            for (const PreviewFace& face : preview.faces) {
                for (std::size_t i = 0; i < face.corners.size(); i += preview.dimension) {
                    const auto from = [&](std::size_t corner) {
                        return face.points[face.corners[i + corner]] - Vec3(-1, -2, -3);
                    };
                    volume += preview.dimension == 2 ? cross(from(0), from(1))[2] / 2
                                                     : dot(cross(from(0), from(1)), from(2)) / 6;
                }
            }
            EXPECT_NEAR(volume, preview.volume, 0.002);
        }
    }

    void periodicPairsMayShareEdgesAndCorners() {
        const std::string plane = "boundary.x = {type='periodic', on=['a.xmax', 'a.xmin']}\nboundary.y = "
                                  "{type='periodic', on=['a.ymin', 'a.ymax']}\n";
        const std::string solid = plane + "boundary.z = {type='periodic', on=['a.zmax', 'a.zmin']}\n";
        for (const std::string& text :
             {shapes({square}) + plane + "mesh.size = 0.2\nmesh.refine = [{at=[1, 0.7], size=0.02}]",
              shapes({cube}) + solid + "mesh.size = 0.25\nmesh.refine = [{at=[1, 0.7, 0], size=0.05}]",
              shapes({cube}) + solid + "mesh.divisions = [3, 4, 5]"}) {
            const Mesh mesh = meshOf(text);
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(unpairedFacets(mesh), 0U);
            for (const PeriodicPair& pair : mesh.periodic)
                for (const double shift : mesh.points[pair.image] - mesh.points[pair.original])
                    EXPECT_NEAR(shift, std::round(shift), 1e-9);
        }
        EXPECT_ERROR(meshOf(shapes({square}) + plane + "geometry.axisymmetric = true"), "periodic only along x");
        const Mesh pipe = meshOf(shapes({"{name='a', type='cylinder', from=[0, 0, 0], to=[1, 1, 0], radius=0.5}"}) +
                                 "mesh.size = 0.2\nboundary.ends = {type='periodic', on=['a.start', 'a.end']}");
        QCOMPARE(unpairedFacets(pipe), std::size_t(std::ranges::count(
                                           pipe.facets, findPatches(pipe.patches, {{"a.side"}})[0], &Facet::patch)));
        EXPECT_ERROR(meshOf(shapes({cube}) + "boundary.x = {type='periodic', on=['a.xmin', 'a.ymax']}"),
                     "[2] case.toml:3: boundary.x.on: \"a.ymax\" is not a translated copy");
    }

    void theCheckListsEveryNameThatMatchesNothing() {
        const Setup setup = resolveSetup(Case::parse("format = 1\n" + plate + R"(flow = {}
            fluid.material = 'air'
            group.none.where = 'x > 2'
            mesh.refine = [{on=['hoel'], size=0.1}]
            boundary = {in={on=['a.xmn']}, out={on=['none']}}
            monitor = {m={type='surface', on=['b']}, n={type='integral', of='p', region='hole'}})"));
        Progress progress;
        std::vector<std::string> keys;
        for (const Problem& problem : checkGeometry(setup, previewGeometry(setup.model, progress)))
            keys.push_back(problem.place.key);
        EXPECT_TEXT(joined(keys), "group.none.where, boundary.in.on, monitor.m.on, monitor.n, mesh.refine.1.on");
    }

    void theMeshersMessagesAreTranslated() {
        Text::setTranslator([](const char* source) { return "ES " + std::string(source); });
        const std::string message = errorOf([] { meshOf(shapes({cube}) + "mesh.size = 1e-4"); });
        Text::setTranslator({});
        EXPECT_HOLDS(message, "ES This asks for about 4.6e+12");
    }

    void cancellingEndsTheMesher() {
        Interrupter progress([](Progress& self, pid_t) { self.cancel(); });
        EXPECT_ERROR(buildMesh(modelOf(longJob), progress), "[130] ");
        QVERIFY(!std::filesystem::exists("/proc/" + std::to_string(progress.mesher)));
    }

    void aCrashOfTheMesherIsAnError() {
        Interrupter progress([](Progress&, pid_t mesher) { kill(mesher, SIGSEGV); });
        EXPECT_ERROR(buildMesh(modelOf(longJob), progress),
                     "[4] case.toml:2: shape.1: The mesher ended without a result (status 139)");
    }

    void theMesherDiesWithItsParent() {
        // The orphan is then handed to this process, which can ask how it ended.
        prctl(PR_SET_CHILD_SUBREAPER, 1);
        const pid_t parent = fork();
        if (parent == 0) {
            Interrupter progress([](Progress&, pid_t) { _exit(0); });
            errorOf([&] { buildMesh(modelOf(longJob), progress); });
            _exit(1);
        }
        int status = -1;
        QVERIFY(waitpid(parent, &status, 0) == parent && status == 0);
        QVERIFY(waitpid(-1, &status, 0) > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    }
};

QTEST_GUILESS_MAIN(MeshingTest)
#include "meshing_test.moc"
