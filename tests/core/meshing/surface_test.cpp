#include "core/mesh/mesh_quality.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;
using std::numbers::pi;

namespace {

using Triangle = std::array<Vec3, 3>;
using Triangles = std::vector<Triangle>;

Triangles operator+(Triangles first, const Triangles& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The image of the unit square, in so many steps each way. Its normal is along u × v.
Triangles sheet(int uSteps, int vSteps, const std::function<Vec3(double u, double v)>& at) {
    Triangles triangles;
    for (int i = 0; i < uSteps; ++i) {
        for (int j = 0; j < vSteps; ++j) {
            const auto corner = [&](int di, int dj) { return at(1.0 * (i + di) / uSteps, 1.0 * (j + dj) / vSteps); };
            triangles.push_back({corner(0, 0), corner(1, 0), corner(1, 1)});
            triangles.push_back({corner(0, 0), corner(1, 1), corner(0, 1)});
        }
    }
    return triangles;
}

/// Its sides come in the order xmin, xmax, ymin, ...
Triangles box(const Vec3& min, const Vec3& max, int steps = 1) {
    Triangles triangles;
    for (int side = 0; side < 6; ++side) {
        triangles = triangles + sheet(steps, steps, [&](double u, double v) {
                        const int axis = side / 2, first = (axis + 2 - side % 2) % 3, second = 3 - axis - first;
                        Vec3 point = side % 2 == 0 ? min : max;
                        point[first] = std::lerp(min[first], max[first], u);
                        point[second] = std::lerp(min[second], max[second], v);
                        return point;
                    });
    }
    return triangles;
}

/// An outline of x and radius, turned about x in 32 steps.
Triangles revolved(const std::vector<Vec3>& outline) {
    const int steps = static_cast<int>(outline.size()) - 1;
    return sheet(32, steps, [&](double u, double v) {
        const Vec3& point = outline.at(std::lround(v * steps));
        return Vec3(point[0], point[1] * std::cos(2 * pi * u), point[1] * std::sin(2 * pi * u));
    });
}

Triangles ball(double radius) {
    std::vector<Vec3> outline;
    for (int i = 0; i <= 16; ++i)
        outline.emplace_back(-radius * std::cos(pi * i / 16), i % 16 == 0 ? 0 : radius * std::sin(pi * i / 16));
    return revolved(outline);
}

std::string textStl(const Triangles& triangles, const std::string& name = "") {
    std::string text = "solid " + name + "\n";
    for (const Triangle& triangle : triangles) {
        text += "facet normal 0 0 0\nouter loop\n";
        for (const Vec3& p : triangle)
            text += fmt::format("vertex {} {} {}\n", p[0], p[1], p[2]);
        text += "endloop\nendfacet\n";
    }
    return text + "endsolid\n";
}

std::string binaryStl(const Triangles& triangles) {
    std::string bytes = fmt::format("{:80}", "solid, though it is binary");
    const auto add = [&](auto value) {
        bytes.append(std::bit_cast<std::array<char, sizeof value>>(value).data(), sizeof value);
    };
    add(static_cast<std::uint32_t>(triangles.size()));
    for (const auto& [a, b, c] : triangles) {
        for (const Vec3& point : {Vec3(), a, b, c})
            for (const double x : point)
                add(static_cast<float>(x));
        add(std::uint16_t{0});
    }
    return bytes;
}

} // namespace

class SurfaceTest : public QObject {
    Q_OBJECT

    std::string caseFor(const std::string& bytes) const {
        return "mesh.scale = 4\ngeometry.unit = 'm'\ngeometry.file = '" + _folder.write("part.dat", bytes).string() +
               "'\n";
    }

    std::string tunnelRound(const Triangles& body) const {
        return "shape = [{name='tunnel', type='box', min=[-3,-3,-3], max=[5,3,3]},"
               "{name='body', type='file', unit='m', operation='cut', file='" +
               _folder.write("body.stl", textStl(body)).string() + "'}]\n";
    }

    /// Meshes the surface, which must give the volume and log the words.
    void expectMended(const Triangles& triangles, double volume, const char* words) const {
        Recorder recorder;
        const Mesh mesh = buildMesh(modelOf(caseFor(textStl(triangles))), recorder);
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh), volume, 1e-3 * volume);
        EXPECT_HOLDS(recorder.lines, words);
    }

    Folder _folder;
    const Triangles _brick = box({0, 0, 0}, {1, 2, 3});

private slots:
    void eachFormatIsSplitAtSharpEdgesAndRemeshed() {
        const std::string obj = "v 0 0 0\nv 1 0 0\nv 1 2 0\nv 0 2 0\nv 0 0 3\nv 1 0 3\nv 1 2 3\nv 0 2 3\nvn 0 0 1\n"
                                "f 1 4 3 2\nf 5//1 6//1 7//1 8//1\nf 1 2 6 5\nf 2 3 7 6\nf -6 -5 -1 -2\nf 4 1 5 8\n";
        for (const std::string& bytes : {textStl(_brick), binaryStl(_brick), obj}) {
            const Mesh mesh = meshOf(caseFor(bytes));
            EXPECT_TEXT(faultOf(mesh), "");
            QCOMPARE(mesh.patches.size(), 6U);
            QCOMPARE(meshVolume(mesh), 6.0);
            QVERIFY(mesh.facets.size() > 100);
            Progress silent;
            const FileFacts facts = inspectFile(_folder / "part.dat", silent);
            QVERIFY(facts.triangles == 12 && facts.watertight == true && facts.unit.empty());
            QCOMPARE(facts.volume.value_or(0), 6.0);
        }
    }

    void namedSolidsThatCloseTogetherKeepTheirNames() {
        const auto middle = _brick.begin() + 2;
        const Mesh mesh =
            meshOf(caseFor(textStl({_brick.begin(), middle}, "inlet") + textStl({middle, _brick.end()}, "rest")));
        QCOMPARE(measure(mesh, "inlet").area, 6.0);
        QCOMPARE(measure(mesh, "geometry.rest").area, 16.0);
    }

    void trianglesTurnedTheWrongWayAreRighted() {
        Triangles mixed = _brick;
        for (std::size_t i = 0; i < mixed.size(); i += 1 + i % 2)
            std::swap(mixed[i][0], mixed[i][1]);
        expectMended(mixed, 6, "");
    }

    void cracksAreClosed() {
        Triangles cracked = _brick;
        for (Vec3& point : cracked[0])
            point[0] -= 2e-4;
        expectMended(cracked, 6, "Cracks in the surface");
    }

    void smallHolesAreFilledAndScrapsDropped() {
        Triangles holed = box({0, 0, 0}, {1, 2, 3}, 8);
        holed.erase(holed.begin() + 70);
        expectMended(holed, 6, "Small holes");
        expectMended(_brick + Triangles{{Vec3(2, 0, 0), Vec3(2.1, 0, 0), Vec3(2, 0.1, 0)}}, 6, "Stray triangles");
    }

    void overlappingSolidsUniteAndAnInnerOneIsACavity() {
        expectMended(_brick + box({0.5, 0.5, 0.5}, {2, 1.5, 1.5}), 7, "");
        expectMended(_brick + box({0.25, 0.5, 1}, {0.75, 1.5, 2}), 5.5, "");
    }

    void anOpenTubeIsCappedWithNamedOpenings() {
        const Mesh mesh = meshOf(caseFor(textStl(revolved({{0, 1}, {3, 0.5}}))) + "mesh.size = 0.05");
        EXPECT_NEAR(measure(mesh, "geometry.opening1").area, pi, 0.02 * pi);
        EXPECT_NEAR(measure(mesh, "geometry.opening2").center[0], 3, 1e-9);
    }

    void aThickPipeGivesItsBore() {
        const std::string pipe = caseFor(textStl(revolved({{0, 0.5}, {0, 1}, {3, 1}, {3, 0.5}, {0, 0.5}})));
        QCOMPARE(previewOf(pipe).openings, 2);
        const Mesh mesh =
            meshOf(pipe + "geometry.passage = true\nmesh.size = 0.04\nmesh.layers = [{on=['geometry.wall']}]");
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(meshVolume(mesh), 0.75 * pi, 0.03 * pi);
        QCOMPARE(layerCoverage(mesh).value_or(0), 1.0);
    }

    void aBallInATunnelKeepsItsShapeAndGetsLayers() {
        const Mesh mesh = meshOf(tunnelRound(ball(0.5)) + "mesh.scale = 2.5\nmesh.layers = [{on=['body'], count=3}]");
        EXPECT_TEXT(faultOf(mesh), "");
        EXPECT_NEAR(measure(mesh, "body").area, pi, 0.03 * pi);
        QCOMPARE(measure(mesh, "tunnel.xmin").area, 36.0);
        QCOMPARE(layerCoverage(mesh).value_or(0), 1.0);
    }

    void aBodyMayCrossTheSideOfItsTunnel() {
        const Mesh mesh = meshOf(tunnelRound(box({0, -4, 0}, {1, -2, 1})) + "mesh.scale = 4");
        EXPECT_TEXT(faultOf(mesh), "");
        QCOMPARE(meshVolume(mesh), 8 * 36 - 1.0);
    }

    void aHoleBeyondRepairIsShown() {
        const Triangles saddle = sheet(32, 1, [](double u, double v) {
            return Vec3(v * (2 + std::cos(4 * pi * u)), std::cos(2 * pi * u), std::sin(2 * pi * u));
        });
        const std::string text = caseFor(textStl(saddle));
        EXPECT_ERROR(meshOf(text), "holes that cannot be closed");
        const Marks marks = previewOf(text).problems.at(0).marks;
        QVERIFY(std::ranges::count_if(marks, [](const auto& line) { return line[0][0] > 0.9; }) == 32);
    }

    void aSurfaceThatPassesThroughItselfIsShown() {
        Triangles pierced = box({0, 0, 0}, {1, 2, 3}, 2);
        for (Triangle& triangle : pierced)
            std::ranges::replace(triangle, Vec3(0, 1, 1.5), Vec3(2, 1.1, 1.4));
        const std::string text = caseFor(textStl(pierced));
        EXPECT_ERROR(meshOf(text), "passes through itself");
        QVERIFY(!previewOf(text).problems.at(0).marks.empty());
    }

    void aFileThatIsCutOffIsRefused() {
        EXPECT_ERROR(meshOf(caseFor(textStl(_brick).substr(0, 500))), "[2]");
        EXPECT_ERROR(meshOf(caseFor(binaryStl(_brick).substr(0, 500))), "[2]");
    }
};

QTEST_GUILESS_MAIN(SurfaceTest)
#include "surface_test.moc"
