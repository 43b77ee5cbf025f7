#include "core/case/case.h"
#include "core/fem/sampling.h"
#include "core/mesh/box_mesh.h"
#include "core/run/observer.h"
#include "gui/jobs/latest_task.h"
#include "gui/plots/plot.h"
#include "gui/views/derived_fields.h"
#include "gui/views/mesh_data.h"
#include "gui/views/readings.h"
#include "gui/views/seeds.h"
#include "tests/core/expect.h"

#include <QSemaphore>
#include <QTest>
#include <vtkDataArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

using namespace zonda;
using namespace zonda::gui;

namespace {

using Flow = std::function<Vec3(const Vec3&)>;

/// The pressure is x.
Snapshot snapshotOf(const BoxMeshSpec& spec, const Flow& flow) {
    Snapshot snapshot{std::make_shared<const Mesh>(boxMesh(spec)),
                      {{"velocity", {"ux", "uy", "uz"}, "m/s"}, {"pressure", {"p"}, "Pa"}}};
    for (const Vec3& point : snapshot.mesh->points) {
        for (const double component : flow(point))
            snapshot.fields[0].values.push_back(component);
        snapshot.fields[1].values.push_back(point[0]);
    }
    return snapshot;
}

Drawing drawOnly(const std::string& id, const Snapshot& snapshot, DisplayOptions options = {}) {
    for (const Layer* layer : allLayers())
        options.layers[layer->id()] = layer->id() == id;
    MeshData data(snapshot.mesh);
    const Picture picture = drawSnapshot(data, snapshot, options);
    return picture.drawings.size() == 2 ? picture.drawings.back() : Drawing();
}

std::vector<Vec3> pointsOfLine(vtkPolyData& lines, vtkIdType line) {
    vtkIdType count = 0;
    const vtkIdType* ids = nullptr;
    lines.GetCellPoints(line, count, ids);
    std::vector<Vec3> points(count);
    for (vtkIdType i = 0; i < count; ++i)
        lines.GetPoint(ids[i], points[i].data());
    return points;
}

/// Adds the nodal forces of a uniform stress along the boundary, and of a much larger pressure.
void addForces(Snapshot& snapshot, const Vec3& stress) {
    const Mesh& mesh = *snapshot.mesh;
    Field force{"force", {"fx", "fy", "fz"}, "N", Field::Location::FacetCorners};
    for (const Facet& facet : mesh.facets) {
        for (int k = 0; k < 4; ++k) {
            Vec3 sum;
            for (const CellPoint& sample : integrationPoints(mesh, facet.type, facet.corners()))
                sum += sample.shape[k] * sample.weight * (stress + 1e5 * sample.normal);
            force.values.insert(force.values.end(), sum.begin(), sum.end());
        }
    }
    snapshot.fields.push_back(force);
}

/// A box with a smaller one inside, whose faces are 6 to 11.
Mesh nestedBoxes(double size) {
    Mesh outer = boxMesh({.max = size * Vec3(3, 3, 3)});
    const Mesh inner = boxMesh({.min = size * Vec3(1, 1, 1), .max = size * Vec3(2, 2, 2)});
    for (Facet facet : inner.facets) {
        facet.patch += 6;
        for (Index& point : facet.points)
            point += outer.pointCount();
        outer.facets.push_back(facet);
    }
    outer.points.insert(outer.points.end(), inner.points.begin(), inner.points.end());
    outer.patches.resize(12);
    return outer;
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

private slots:
    void coloursGetLighterWithTheValue() {
        for (const ColourMap map : {ColourMap::Viridis, ColourMap::Plasma, ColourMap::Inferno, ColourMap::Cividis})
            for (int i = 0; i < 20; ++i)
                QVERIFY(qGray(ColourScale{.map = map}.colourAt(i / 20.0).rgb()) <
                        qGray(ColourScale{.map = map}.colourAt((i + 1) / 20.0).rgb()));
    }

    void colourScaleSaysWhenItLeavesOutliersOut() {
        std::vector<float> values(1001);
        std::iota(values.begin(), values.end(), 0.F);
        ColourScale scale;
        scale.fit(values);
        QVERIFY(scale.low == 0 && scale.high == 1000 && !scale.valuesBelow && !scale.valuesAbove);
        values.back() = 1e6;
        values.push_back(NAN);
        scale.fit(values);
        QVERIFY(scale.low == 0 && scale.high == 980 && !scale.valuesBelow && scale.valuesAbove);
        scale.fit({0, 0});
        QVERIFY(scale.low < scale.high);
    }

    void picksInnerFacesAtAnyScale() {
        for (const double size : {1e-6, 1.0, 1e3}) {
            const Skin skin(nestedBoxes(size));
            QCOMPARE(skin.inner(), (FaceSet{6, 7, 8, 9, 10, 11}));
            const Ray ray{size * Vec3(-5, 1.4, 1.7), size * Vec3(9, 1.4, 1.7)};
            QCOMPARE(skin.pick(ray, {}, true), 6);
            QCOMPARE(skin.pick(ray, {}, false), 0);
            QCOMPARE(skin.pick(ray, {0, 6}, false), 7);
            QCOMPARE(skin.pick({size * Vec3(-5, 0.5, 1.7), size * Vec3(9, 0.5, 1.7)}, {}, true), 0);
            QVERIFY(!skin.pick({size * Vec3(-5, 4, 1), size * Vec3(9, 4, 1)}, {}, true));
        }
    }

    void streamlinesRunFromInletToOutlet() {
        for (const int dimension : {2, 3}) {
            for (const double size : {1e-6, 1.0}) {
                for (const bool tensor : {false, true}) {
                    const Snapshot snapshot = snapshotOf({.dimension = dimension,
                                                          .max = size * Vec3(4, 1, dimension - 2),
                                                          .divisions = {12, 5, 5},
                                                          .grading = {6, 3, 1},
                                                          .tensor = tensor},
                                                         [&](const Vec3&) { return Vec3(-size, 0); });
                    const Drawing drawing = drawOnly("streamlines", snapshot, {.streamlineCount = 16});
                    QVERIFY(drawing.data);
                    int arrived = 0;
                    for (vtkIdType line = 0; line < drawing.data->GetNumberOfCells(); ++line) {
                        const std::vector<Vec3> points = pointsOfLine(*drawing.data, line);
                        QVERIFY(points.front()[0] > 3.9 * size);
                        arrived += points.back()[0] < 0.2 * size ? 1 : 0;
                    }
                    QCOMPARE(arrived, dimension == 2 ? 9 : 16);
                }
            }
        }
    }

    void streamlinesFollowAClosedVortex() {
        // The stream function is sin(pi x) sin(pi y), and is constant along each line.
        const auto psi = [](const Vec3& p) { return std::sin(M_PI * p[0]) * std::sin(M_PI * p[1]); };
        const Snapshot snapshot = snapshotOf({.dimension = 2, .divisions = {40, 40, 1}}, [](const Vec3& p) {
            return Vec3(std::sin(M_PI * p[0]) * std::cos(M_PI * p[1]), -std::cos(M_PI * p[0]) * std::sin(M_PI * p[1]));
        });
        const Drawing drawing = drawOnly("streamlines", snapshot);
        QVERIFY(drawing.data);
        std::set<int> levels;
        for (vtkIdType line = 0; line < drawing.data->GetNumberOfCells(); ++line) {
            const std::vector<Vec3> points = pointsOfLine(*drawing.data, line);
            levels.insert(static_cast<int>(4 * psi(points.front())));
            for (const Vec3& point : points)
                QVERIFY(std::abs(psi(point) - psi(points.front())) < 0.01);
        }
        QCOMPARE(levels, (std::set{0, 1, 2, 3}));
    }

    void aSlenderChannelGetsFewSeeds() {
        const Mesh mesh = boxMesh({.dimension = 2, .max = {100, 1}, .divisions = {20, 20, 1}});
        QCOMPARE(streamlineSeeds(mesh, std::vector(mesh.points.size(), Vec3(1, 0)), 40, {}).size(), 3U);
    }

    void fluidAtRestHasNoSeeds() {
        const Mesh mesh = boxMesh({.divisions = {3, 3, 3}});
        QVERIFY(streamlineSeeds(mesh, std::vector<Vec3>(mesh.points.size()), 10, {}).empty());
    }

    void surfacesAndPlaneCarryTheField() {
        const Snapshot snapshot = snapshotOf({.max = {4, 2, 2}, .divisions = {4, 2, 2}},
                                             [](const Vec3& p) { return Vec3(0, 3 * p[0], 4 * p[0]); });
        for (const char* layer : {"slice", "walls"}) {
            for (const auto& [field, slope] : {std::pair{"pressure", 1}, {"velocity", 5}, {"uy", 3}}) {
                const Drawing drawing = drawOnly(layer, snapshot, {.field = field});
                QVERIFY(drawing.data && drawing.scale.value_or(ColourScale()).high == 4 * slope);
                for (vtkIdType point = 0; point < drawing.data->GetNumberOfPoints(); ++point)
                    QVERIFY(std::abs(drawing.data->GetPointData()->GetScalars()->GetTuple1(point) -
                                     slope * drawing.data->GetPoint(point)[0]) < 1e-5);
            }
        }
        QVERIFY(std::abs(drawOnly("slice", snapshot).data->GetBounds()[4] - 1) < 1e-3);
        QVERIFY(std::abs(drawOnly("slice", snapshot, {.planeAxis = 0, .planePosition = 1}).data->GetBounds()[0] - 4) <
                1e-3);
    }

    void vorticityAndQOfLinearFlowsAreExact() {
        struct Known {
            BoxMeshSpec spec;
            Flow flow;
            double vorticity, q;
        };
        const BoxMeshSpec ring{.dimension = 2, .axisymmetric = true};
        const std::vector<Known> flows{
            {{},
             [](const Vec3& p) {
                 return cross({1, 2, 2}, p);
             },
             6,
             9},                                                                        // rigid rotation
            {{}, [](const Vec3& p) { return Vec3(p[0], p[1], -2 * p[2]); }, 0, -3},     // pure strain
            {{.dimension = 2}, [](const Vec3& p) { return Vec3(5 * p[1], 0); }, -5, 0}, // simple shear
            {ring, [](const Vec3& p) { return Vec3(0, 0, 3 * p[1]); }, 0, 9},           // rigid swirl
            {ring, [](const Vec3& p) { return Vec3(-2 * p[0], p[1]); }, 0, -3}};
        for (Known known : flows) {
            for (const bool tensor : {false, true}) {
                known.spec.divisions = {4, 3, 3};
                known.spec.grading = {3, 2, 1};
                known.spec.tensor = tensor;
                const Snapshot snapshot = snapshotOf(known.spec, known.flow);
                for (const double vorticity : vorticityOf(snapshot))
                    EXPECT_NEAR(vorticity, known.vorticity, 1e-10);
                for (const double q : qCriterionOf(snapshot))
                    EXPECT_NEAR(q, known.q, 1e-10);
            }
        }
    }

    void wallShearLeavesPressureOutAndItsLinesFollowIt() {
        for (const bool tensor : {false, true}) {
            Snapshot snapshot = snapshotOf({.divisions = {7, 2, 6}, .grading = {3, 1, 2}, .tensor = tensor},
                                           [](const Vec3&) { return Vec3(); });
            addForces(snapshot, {3, 0, 4});
            const std::vector<Vec3> shear = wallShearOf(snapshot, {2});
            for (std::size_t point = 0; point < shear.size(); ++point)
                QVERIFY(snapshot.mesh->points[point][1] == 0 ? norm(shear[point] - Vec3(3, 0, 4)) < 1e-8
                                                             : std::isnan(shear[point][0]));
            const Drawing drawing = drawOnly("shear-lines", snapshot, {.flow = {.walls = {2}}});
            QVERIFY(drawing.data);
            double length = 0;
            for (vtkIdType line = 0; line < drawing.data->GetNumberOfCells(); ++line) {
                const std::vector<Vec3> points = pointsOfLine(*drawing.data, line);
                QVERIFY(norm(cross(points.back() - points.front(), {3, 0, 4})) < 1e-8);
                length += norm(points.back() - points.front()) / drawing.data->GetNumberOfCells();
            }
            QVERIFY(length > 0.12);
        }
    }

    void cutsAndIsosurfacesLieWhereTheyShould() {
        const Snapshot snapshot =
            snapshotOf({.max = {4, 2, 2}, .divisions = {4, 4, 4}}, [](const Vec3& p) { return Vec3(p[1], 0); });
        const auto spans = [](const Drawing& drawing, int axis, double low, double high) {
            std::array<double, 6> bounds{};
            if (drawing.data)
                drawing.data->GetCellsBounds(bounds.data());
            return std::abs(bounds[2 * axis] - low) + std::abs(bounds[2 * axis + 1] - high) < 1e-3;
        };
        QVERIFY(spans(drawOnly("clip", snapshot, {.planePosition = 0.3}), 2, 0, 0.6));
        QVERIFY(spans(drawOnly("cells", snapshot, {.planePosition = 0.3}), 2, 0.5, 1));
        const Drawing iso = drawOnly("iso", snapshot, {.isoField = "velocity", .isoLevel = 0.7});
        QVERIFY(spans(iso, 1, 0.7, 0.7));
        for (vtkIdType point = 0; point < iso.data->GetNumberOfPoints(); ++point)
            EXPECT_NEAR(iso.data->GetPointData()->GetScalars()->GetTuple1(point), iso.data->GetPoint(point)[0], 1e-5);

        const Drawing arrows = drawOnly("vectors", snapshot, {.arrowCount = 8});
        QVERIFY(arrows.data && arrows.data->GetNumberOfCells() > 30);
        for (vtkIdType shaft = 0; shaft < arrows.data->GetNumberOfCells(); shaft += 2) {
            const std::vector<Vec3> ends = pointsOfLine(*arrows.data, shaft);
            QVERIFY(norm(ends[1] - ends[0] - Vec3(ends[0][1] / 4, 0)) < 1e-3);
        }
    }

    void aClickFindsTheSurfaceThatIsSeen() {
        const Snapshot snapshot =
            snapshotOf({.max = {4, 2, 2}, .divisions = {4, 2, 2}}, [](const Vec3&) { return Vec3(); });
        const Ray ray{{1.3, 0.4, 9}, {1.3, 0.4, -9}};
        for (const bool seeThrough : {false, true}) {
            const Picture picture{{drawOnly("walls", snapshot, {.seeThrough = seeThrough})}};
            const Vec3 point = pointSeen(picture, ray).value_or(Vec3());
            QVERIFY(norm(point - Vec3(1.3, 0.4, seeThrough ? 0 : 2)) < 1e-9);
            QVERIFY(describePoint({std::make_shared<Snapshot>(snapshot), snapshot.mesh}, {}, point)
                        .contains("Pressure = 1.3 Pa"));
            QVERIFY(!pointSeen(picture, {{5, 1, 9}, {5, 1, -9}}));
        }
    }

    void theCaseGivesTheReferenceAndTheMirror() {
        const Snapshot snapshot = snapshotOf({.divisions = {2, 2, 2}}, [](const Vec3&) { return Vec3(2, 0); });
        Case source = Case::parse(R"(format = 1
shape = [{ name = "box", type = "box", min = [0, 0, 0], max = [1, 1, 1] }]
mesh = { size = 0.5 }
fluid = { density = 3, viscosity = 1 }
flow = {}
boundary.in = { on = ["box.xmin"], type = "inlet", velocity = [2, 0, 0] }
boundary.out = { on = ["box.xmax"], type = "outlet", pressure = 7 }
boundary.side = { on = ["box.zmin"], type = "slip" }
boundary.symmetry = { on = ["box.zmax"], type = "slip" })");
        DisplayOptions options{.field = "cp", .mirrored = true, .flow = flowFacts(source, snapshot)};
        QCOMPARE(options.flow.walls, (std::set{2, 3}));
        QVERIFY(describePoint({std::make_shared<Snapshot>(snapshot), snapshot.mesh}, options, {0.4, 0.5, 1.9})
                    .contains("Pressure coefficient = -1.1\n"));
        source.assign("monitor.drag={ type = 'force', on = ['box.ymin'], speed = 1, area = 1 }");
        options.flow = flowFacts(source, snapshot);
        EXPECT_NEAR(profileAlong({std::make_shared<Snapshot>(snapshot), snapshot.mesh}, options,
                                 {{0.4, 0.5, 0.5}, {1, 0.5, 0.5}})
                        .points.at(0)
                        .y(),
                    -4.4, 1e-9);
    }

    void thinningKeepsThePeaks() {
        QList<QPointF> points;
        for (int i = 0; i < 100000; ++i)
            points.emplace_back(i, i == 31234 ? 9 : i == 77777 ? -9 : std::sin(i));
        const QList<QPointF> kept = thinned(points, 500);
        QVERIFY(kept.size() <= 503 && kept.back() == points.back());
        QVERIFY(kept.contains(QPointF(31234, 9)) && kept.contains(QPointF(77777, -9)));
        QVERIFY(std::ranges::is_sorted(kept, {}, &QPointF::x));
    }

    void onlyTheLatestTaskDelivers() {
        LatestTask task;
        QSemaphore running;
        QList<int> delivered;
        task.start([&](Progress& progress) {
            running.release();
            while (!progress.cancelled())
                QThread::yieldCurrentThread();
            return [&] { delivered << 1; };
        });
        running.acquire();
        task.start([&](Progress&) { return [&] { delivered << 2; }; });
        QTRY_VERIFY_WITH_TIMEOUT(!task.busy(), 60000);
        QCOMPARE(delivered, QList{2});
    }
};

QTEST_GUILESS_MAIN(ViewsTest)
#include "views_test.moc"
