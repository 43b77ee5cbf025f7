#include "core/base/names.h"
#include "core/mesh/mesh_bytes.h"
#include "core/mesh/mesh_quality.h"
#include "core/meshing/layers/layers.h"
#include "core/meshing/layers/surface_faults.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

const std::string square = "{name='a', type='rectangle', min=[0, 0], max=[1, 1]}";
const std::string cube = "{name='a', type='box', min=[0, 0, 0], max=[1, 1, 1]}";

std::string model(const std::vector<std::string>& shapes, double size, const std::string& layers) {
    return fmt::format("shape = [{}]\nmesh.size = {}\nmesh.layers = [{}]\n", joined(shapes), size, layers);
}

std::string periodic(const std::string& axis) {
    return fmt::format("boundary.{0} = {{type='periodic', on=['a.{0}min', 'a.{0}max']}}\n", axis);
}

Index countOf(const Mesh& mesh, CellType type) {
    const auto block = std::ranges::find(mesh.blocks, type, &CellBlock::type);
    return block == mesh.blocks.end() ? 0 : block->size();
}

/// The heights of the points on the line x = 0, from the floor up.
std::vector<double> heightsOnLeft(const Mesh& mesh) {
    std::vector<double> heights;
    for (const Vec3& point : mesh.points)
        if (std::abs(point[0]) < 1e-12)
            heights.push_back(point[1]);
    std::ranges::sort(heights);
    return heights;
}

/// A tetrahedron's surface with one face for each triangle, and a preview that names them.
struct Tetrahedra {
    SurfaceMesh surface{.regions = {0}};
    GeometryPreview geometry;

    void add(const Vec3& corner) {
        const auto first = static_cast<Index>(surface.points.size());
        for (const Vec3& offset : {Vec3(), Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)})
            surface.points.push_back(corner + offset);
        for (const std::vector<int>& side : cellSides(CellType::Tetrahedron)) {
            surface.faces.push_back({{first + side[0], first + side[1], first + side[2]}});
            geometry.faces.emplace_back();
            geometry.patches.push_back({{first == 0 ? "one" : "other"}});
        }
    }

    Problem fault() const {
        try {
            requireSoundSurface(surface, geometry, {});
        } catch (const Error& error) {
            return error.problems().at(0);
        }
        return {};
    }
};

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void layersFillTheModel_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("volume");
        QTest::addColumn<double>("tolerance");
        QTest::addColumn<double>("widest");
        const auto row = [](const char* name, const std::string& text, double volume, double tolerance = 1e-10,
                            double widest = 175) {
            QTest::newRow(name) << QString::fromStdString(text) << volume << tolerance << widest;
        };
        constexpr double pi = std::numbers::pi;
        const std::string usual = "first=0.004, count=8, growth=1.3}", thick = "first=0.02, count=10, growth=1.1}";
        const std::string block = "{name='b', type='box', min=[0.3, 0.3, 0], max=[0.7, 0.7, 0.4], operation='cut'}";
        row("concave corners", model({square}, 0.02, "{on=['a'], " + usual), 1);
        row("thicker than the model", model({square}, 0.05, "{on=['a'], first=1, count=30}"), 1);
        row("step",
            model({square, "{name='b', type='rectangle', min=[0, 0], max=[0.4, 0.3], operation='cut'}"}, 0.03,
                  "{on=['b.ymax'], " + usual),
            0.88);
        row("half of a flat side",
            model({"{name='a', type='polygon', points=[[0, 0], [0.5, 0], [1, 0], [1, 1], [0, 1]]}"}, 0.02,
                  "{on=['a.2'], first=1e-6, count=50}"),
            1);
        row("acute corner",
            model({"{name='a', type='polygon', points=[[0, 0], [1, 0], [1, 0.2]]}"}, 0.02,
                  "{on=['a.1', 'a.3'], " + usual),
            0.1);
        row("trailing edge",
            model({"{name='a', type='rectangle', min=[-1, -1], max=[2, 1]}",
                   "{name='w', type='airfoil', naca='0012', chord=1, angle=8, closed=true, operation='cut'}"},
                  0.2, "{on=['w'], first=1e-6, count=50}") +
                "mesh.refine = [{on=['w'], size=0.005}]\n",
            6 - 0.0817, 1e-4);
        row("onto the axis",
            model({square, "{name='b', type='disk', center=[0.5, 0], radius=0.2, operation='cut'}"}, 0.02,
                  "{on=['b', 'a.ymax'], " + usual) +
                "geometry.axisymmetric = true\n",
            pi - 4 * pi / 3 * 0.008, 1e-4);
        row("two entries",
            model({square}, 0.04, "{on=['a.ymin'], first=1e-4, count=20}, {on=['a.xmin'], first=0.01, count=3}"), 1);
        row("through regions and round them",
            model({square, "{name='r', type='rectangle', min=[0.7, 0], max=[1, 1], operation='region'}",
                   "{name='d', type='disk', center=[0.3, 0.5], radius=0.15, operation='region'}"},
                  0.03, "{on=['d', 'low'], " + usual) +
                "group.low.where = 'y < 1e-6'\n",
            1);
        row("corners of a box", model({cube}, 0.12, "{on=['a'], " + thick), 1);
        row("block on a floor", model({cube, block}, 0.1, "{on=['b', 'a.zmin'], " + usual), 1 - 0.064);
        row("block alone", model({cube, block}, 0.1, "{on=['b'], " + thick), 1 - 0.064);
        row("top of a block", model({cube, block}, 0.1, "{on=['b.zmax'], " + usual), 1 - 0.064);
        row("two entries in 3D", model({cube}, 0.15, "{on=['a.zmin'], first=1e-4, count=20}, {on=['a.xmin'], count=3}"),
            1);
        row("micrometres",
            model({"{name='a', type='box', min=[0, 0, 0], max=[3e-6, 1e-6, 1e-6]}"}, 2e-7, "{on=['a.ymin', 'a.zmin']}"),
            3e-18);
        row("through a region",
            model({cube, "{name='r', type='box', min=[0.5, 0, 0], max=[1, 1, 1], operation='region'}"}, 0.15,
                  "{on=['low'], " + usual) +
                "group.low.where = 'z < 1e-6'\n",
            1);
        row("on a region's faces",
            model({cube, "{name='r', type='box', min=[0.3, 0.3, 0], max=[0.7, 0.7, 0.5], operation='region'}"}, 0.12,
                  "{on=['r.xmin', 'r.xmax', 'r.ymin', 'r.ymax', 'r.zmax'], " + usual),
            1);
        const std::string pipe = "{name='a', type='cylinder', from=[0, 0, 0], to=[0.6, 0.3, 0.6], radius=0.4}";
        row("pipe", model({pipe}, 0.1, "{on=['a.side'], " + thick), pi * 0.16 * 0.9, 0.015);
        row("along a curved side", model({pipe}, 0.1, "{on=['a.start'], " + thick), pi * 0.16 * 0.9, 0.015);
        row("narrow gap",
            model({cube, "{name='b', type='sphere', center=[0.5, 0.5, 0.31], radius=0.3, operation='cut'}"}, 0.07,
                  "{on=['b', 'a.zmin'], " + usual),
            1 - 4 * pi / 3 * 0.027, 0.005, 179);
    }
    void layersFillTheModel() {
        QFETCH(QString, text);
        QFETCH(double, volume);
        QFETCH(double, tolerance);
        QFETCH(double, widest);
        const Mesh mesh = meshOf(text.toStdString());
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh) / volume, 1, tolerance);
        EXPECT_NEAR(layerCoverage(mesh).value_or(0), 1, 1e-12);
        QVERIFY(countOf(mesh, mesh.dimension == 2 ? CellType::Quadrilateral : CellType::Prism) > 0);
        EXPECT_NEAR(std::max(widest, std::ranges::max(cellQuality(mesh, QualityMeasure::WidestAngle))), widest, 0);
    }

    void heightsAreThoseAsked() {
        const Mesh mesh =
            meshOf(model({square}, 0.2, "{on=['a.ymin'], first=2e-6, count=60, growth=1.15}") + "mesh.scale = 0.5\n");
        QCOMPARE(countOf(mesh, CellType::Quadrilateral), 10 * 60);
        const std::vector<double> heights = heightsOnLeft(mesh);
        for (int k = 1; k <= 60; ++k)
            EXPECT_NEAR((heights[k] - heights[k - 1]) / (1e-6 * std::pow(1.15, k - 1)), 1, 1e-6);
    }

    void automaticHeightsEndAtAThirdOfTheCellSize() {
        const std::vector<double> heights = heightsOnLeft(meshOf(model({square}, 0.1, "{on=['a.ymin']}")));
        EXPECT_NEAR(heights[5] - heights[4], 0.1 / 3, 1e-6);
    }

    void thinningSparesTheFirstHeightAndIsReported() {
        Recorder recorder;
        const Mesh mesh = buildMesh(modelOf(model({"{name='a', type='rectangle', min=[0, 0], max=[1, 0.03]}"}, 0.02,
                                                  "{on=['a.ymin', 'a.ymax'], first=1e-4, count=25}")),
                                    recorder);
        EXPECT_NEAR(heightsOnLeft(mesh)[1], 1e-4, 1e-12);
        EXPECT_NEAR(heightsOnLeft(mesh)[25], 0.01, 1e-9);
        EXPECT_HOLDS(recorder.lines, "Layers cover 100.0% of a.ymin; on 100.0% they are thinned");
        EXPECT_HOLDS(recorder.lines, "less than half as thick as asked");
    }

    void layersRunThroughPeriodicFaces() {
        const std::string text =
            model({cube}, 0.12, "{on=['a.ymin', 'a.ymax'], first=0.02, count=7}") + periodic("x") + periodic("z");
        const Mesh mesh = meshOf(text);
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(layerCoverage(mesh).value_or(0), 1, 1e-12);
        for (const PeriodicPair& pair : mesh.periodic)
            EXPECT_NEAR(mesh.points[pair.image][1], mesh.points[pair.original][1], 1e-9);
        QCOMPARE(unpairedFacets(mesh), static_cast<std::size_t>(countOf(mesh, CellType::Prism) / 7));
        QVERIFY(meshToBytes(mesh) == meshToBytes(meshOf(text)));
    }

    // Where two tetrahedra touch in a corner, no direction leads into both.
    void layersStopWhereTheyCannotStand() {
        SurfaceMesh surface{.regions = {0}};
        surface.points = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
        surface.faces = {{{0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}}, {{0, 4, 5, 0, 6, 4, 0, 5, 6, 4, 6, 5}}};
        const LayeredSurface layered = growLayers(surface, {{{.first = 0.001, .count = 3}}, {0, 0}, 2}, {});
        const Mesh mesh{.points = layered.rest.points, .blocks = layered.blocks, .layers = layered.coverage};
        QCOMPARE(countOf(mesh, CellType::Pyramid), 6 * 3);
        QCOMPARE(countOf(mesh, CellType::Prism), 2 * 3);
        QCOMPARE(invertedCellCount(mesh), 0);
        EXPECT_NEAR(meshVolume(mesh) + volumeWithin(mesh.points, boundaryOf(layered.rest, 0), 3), 1.0 / 3, 1e-12);
        EXPECT_NEAR(layerCoverage(mesh).value_or(0), std::sqrt(3.0) / (3 + std::sqrt(3.0)), 1e-12);
    }

    // At Re 1e6 the power law gives a friction coefficient of 0.003752, so y+ = 1 lies at 23.09 viscous lengths.
    void yPlusTakesItsFiguresFromTheCase() {
        const std::string floor = model({square}, 0.2, "{on=['a.ymin'], y_plus=2}");
        const std::string fluid = "fluid = {density=2, viscosity=2e-5}\n";
        for (const std::string given : {"velocity=[10, 0]", "flow_rate=10"}) {
            Recorder recorder;
            const Mesh mesh = buildMesh(
                modelOf(fmt::format("{}{}boundary.in = {{type='inlet', on=['a.xmin'], {}}}\n", floor, fluid, given)),
                recorder);
            EXPECT_NEAR(heightsOnLeft(mesh)[1], 2 * 23.09e-6, 1e-8);
            EXPECT_HOLDS(recorder.lines, "10 m/s (boundary.in." + given.substr(0, given.find('=')) + ") and 1 m long");
        }
        EXPECT_ERROR(meshOf(floor), "mesh.layers.1.y_plus: A target y+ needs a fluid");
        EXPECT_ERROR(meshOf(floor + fluid), "Add speed");
    }

    void faultyLayersAreRefused() {
        EXPECT_ERROR(meshOf(model({square}, 0.2, "{on=['a.ymim']}")), "No face of the boundary is named \"a.ymim\"");
        EXPECT_ERROR(meshOf(model({square}, 0.2, "{on=['a']}, {on=['a.xmin']}")), "\"a.xmin\" has layers already");
        EXPECT_ERROR(meshOf(model({square}, 0.2, "{on=['a']}") + periodic("x")), "is periodic");
        EXPECT_ERROR(modelOf(model({square}, 0.2, "{on=['a'], first=1, y_plus=1}")), "exclude each other");
        const std::string plate = "{name='a', type='box', min=[0, 0, 0], max=[1, 1, 1e-5]}";
        const ModelSetup many = modelOf(model({plate}, 1e-3, "{on=['a'], count=200}"));
        EXPECT_HOLDS(checkGeometry({.model = many}, previewBox(many)).at(0).describe(), "GB of memory");
    }

    void holesAndCrossingsAreMarked() {
        Tetrahedra open;
        open.add({});
        EXPECT_TEXT(open.fault().cause, "");
        std::ranges::reverse(open.surface.faces[3].corners);
        EXPECT_HOLDS(open.fault().cause, "has a hole, or a face that is turned inside out");
        QCOMPARE(open.fault().marks.size(), 3U);
        open.surface.faces[3].corners.clear();
        EXPECT_HOLDS(open.fault().cause, "was left without cells");

        Tetrahedra crossing;
        crossing.add({});
        crossing.add({0.2, 0.2, 0.2});
        EXPECT_HOLDS(crossing.fault().cause, "The meshes of \"one\" and \"other\" cross near");
        QCOMPARE(findCrossings(crossing.surface).size(), 3U);
        QVERIFY(!crossing.fault().marks.empty());
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
