#include "tests/core/physics/flow.h"

#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr double pi = std::numbers::pi;

/// A unit square or cube whose inner points are displaced, so that no cell is regular.
Mesh distortedBox(CellType type, int divisions) {
    const bool plane = type <= CellType::Quadrilateral;
    Mesh mesh = boxMesh({.dimension = plane ? 2 : 3,
                         .max = {1, 1, plane ? 0.0 : 1.0},
                         .divisions = {divisions, divisions, plane ? 1 : divisions},
                         .tensor = type != CellType::Triangle && type != CellType::Tetrahedron});
    if (type == CellType::Prism || type == CellType::Pyramid) {
        splitHexahedra(mesh, type);
        for (Facet& facet : mesh.facets)
            facet.cell *= type == CellType::Prism ? 2 : 6;
    }
    return mapped(std::move(mesh), [plane](const Vec3& p) {
        const double bump = 0.06 * std::sin(pi * p[0]) * std::sin(2 * pi * p[1]) * (plane ? 1 : std::sin(pi * p[2]));
        return p + Vec3{bump, -bump / 2, plane ? 0 : bump};
    });
}

} // namespace

class AccuracyTest : public QObject {
    Q_OBJECT

private slots:
    void secondOrderInSpace_data() { addCellTypeRows(); }

    /// Kovasznay's flow at Re 10 and wave number 4, tilted out of its plane in 3D.
    void secondOrderInSpace() {
        QFETCH(CellType, type);
        const bool plane = type <= CellType::Quadrilateral;
        const double c = plane ? 1 : 0.8;
        const double s = plane ? 0 : 0.6;
        const double lambda = 5 - std::sqrt(41.0);
        const auto velocity = [=](const Vec3& p) {
            const double phase = 4 * (c * p[1] + s * p[2]);
            const double across = lambda / 4 * std::exp(lambda * p[0]) * std::sin(phase);
            return Vec3{1 - std::exp(lambda * p[0]) * std::cos(phase), c * across, s * across};
        };
        const std::string phase = plane ? "(4*y)" : "(3.2*y + 2.4*z)";
        const std::string across = "(5 - sqrt(41))/4*exp((5 - sqrt(41))*x)*sin" + phase;
        const std::string settings =
            "fluid = { density = 1, viscosity = 0.1 }\n"
            "boundary.all = { on = ['box'], type = 'inlet', velocity = ['1 - exp((5 - sqrt(41))*x)*cos" +
            phase + "', " + (plane ? "'" + across + "'" : "'0.8*" + across + "', '0.6*" + across + "'") + "] }";
        std::array<double, 2> velocityErrors{};
        std::array<double, 2> pressureErrors{};
        for (const int level : {0, 1}) {
            Flow flow(distortedBox(type, (plane ? 16 : 8) << level), settings);
            QVERIFY(flow.converge() < 12);
            velocityErrors[level] = flow.velocityError(velocity);
            pressureErrors[level] =
                flow.pressureError([=](const Vec3& p) { return -std::exp(2 * lambda * p[0]) / 2; }, true);
        }
        qInfo("order %.2f in velocity, %.2f in pressure", std::log2(velocityErrors[0] / velocityErrors[1]),
              std::log2(pressureErrors[0] / pressureErrors[1]));
        EXPECT_ABOVE(std::log2(velocityErrors[0] / velocityErrors[1]), 1.8);
        EXPECT_ABOVE(std::log2(pressureErrors[0] / pressureErrors[1]), 1.2);
        EXPECT_NEAR(velocityErrors[1], 0, 3e-3);
    }

    void secondOrderWhenAxisymmetric_data() {
        QTest::addColumn<bool>("tensor");
        QTest::newRow("triangles") << false;
        QTest::newRow("quadrilaterals") << true;
    }

    /// A stream that spreads from the axis, held by the body force that makes it exact at constant pressure.
    void secondOrderWhenAxisymmetric() {
        QFETCH(bool, tensor);
        std::array<double, 2> errors{};
        for (const int level : {0, 1}) {
            Flow flow(boxMesh({.dimension = 2,
                               .max = {1, 1},
                               .divisions = {12 << level, 12 << level, 1},
                               .tensor = tensor,
                               .axisymmetric = true}),
                      "fluid = { density = 1, viscosity = 0.2 }\n"
                      "boundary.all = { on = ['box'], type = 'inlet', velocity = ['2*exp(x)*cos(x)', "
                      "'-y*exp(x)*(cos(x) - sin(x))'] }\n"
                      "flow.acceleration = ['4*exp(2*x)*cos(x)*(cos(x) - sin(x)) + 0.8*exp(x)*sin(x)',"
                      " 'y*exp(2*x)*(1 + sin(2*x)) - 0.4*y*exp(x)*(sin(x) + cos(x))']");
            QVERIFY(flow.converge() < 15);
            errors[level] = flow.velocityError([](const Vec3& p) {
                return std::exp(p[0]) * Vec3{2 * std::cos(p[0]), -p[1] * (std::cos(p[0]) - std::sin(p[0]))};
            });
        }
        qInfo("order %.2f", std::log2(errors[0] / errors[1]));
        EXPECT_ABOVE(std::log2(errors[0] / errors[1]), 1.8);
    }

    void orderInTime_data() { addSchemeRows(); }

    /// A vortex that a swelling stream carries toward an outlet whose pressure swings, at uneven steps, against the
    /// same mesh at far shorter ones.
    void orderInTime() {
        QFETCH(QString, scheme);
        const auto solve = [](const QString& used, int steps) {
            auto flow = std::make_unique<Flow>(rectangle({2, 1}, 96, 48),
                                               R"(fluid = { density = 1, viscosity = 0.002 }
                   boundary.in = { on = ['box.xmin'], type = 'inlet', velocity = ['1 + 0.01*sin(12*t)^4', 0] }
                   boundary.out = { on = ['box.xmax'], type = 'outlet', pressure = '0.03*sin(15*t)^3' }
                   boundary.sides = { on = ['box.ymin', 'box.ymax'], type = 'slip' }
                   flow.acceleration = ['3*sin(20*t)^3*sin(pi*x/2)^2*cos(pi*y)', 0])" +
                                                   transient(used));
            flow->march(steps, 0.2 / steps, 0.1);
            return flow;
        };
        const auto reference = solve(scheme == "euler" ? "bdf2" : scheme, 400);
        const auto coarse = solve(scheme, 24);
        const auto fine = solve(scheme, 96);
        const double velocity = std::log2(distance(coarse->velocities(), reference->velocities()) /
                                          distance(fine->velocities(), reference->velocities())) /
                                2;
        const double pressure = std::log2(distance(coarse->pressures(), reference->pressures()) /
                                          distance(fine->pressures(), reference->pressures())) /
                                2;
        qInfo("order %.2f in velocity, %.2f in pressure", velocity, pressure);
        EXPECT_NEAR(velocity, scheme == "euler" ? 1 : 2, 0.3);
        EXPECT_ABOVE(pressure, scheme == "euler" ? 0.8 : 1.5);
    }

    void transientFlowSettlesOnTheSteadyAnswer_data() { addSchemeRows(); }
    void transientFlowSettlesOnTheSteadyAnswer() {
        QFETCH(QString, scheme);
        const std::string settings = R"(fluid = { density = 1, viscosity = 0.05 }
            boundary.in = { on = ['box.xmin'], type = 'inlet', velocity = ['y < 0.5 ? sin(2*pi*y) : 0', 0] }
            boundary.out = { on = ['box.xmax'], type = 'outlet' })";
        Flow steady(rectangle({1, 1}, 10, 10), settings + "\ntime.tolerance = 1e-9");
        QVERIFY(steady.converge(1e-9) < 20);
        Flow marched(rectangle({1, 1}, 10, 10), settings + transient(scheme));
        marched.march(1000, 0.02);
        EXPECT_NEAR(distance(marched.velocities(), steady.velocities()), 0, 1e-6);
        EXPECT_NEAR(distance(marched.pressures(), steady.pressures()), 0, 1e-6);
        EXPECT_NEAR(norm(marched.force("box.ymin") - steady.force("box.ymin")), 0, 1e-6);
    }

    void aShakenBoxFeelsTheMassOfItsFluid_data() { addSchemeRows(); }
    void aShakenBoxFeelsTheMassOfItsFluid() {
        QFETCH(QString, scheme);
        Flow flow(rectangle({2, 1}, 12, 8),
                  "fluid = { density = 3, viscosity = 0.003 }\n"
                  "boundary.all = { on = ['box'], type = 'inlet', velocity = ['1 - cos(t)', 0] }" +
                      transient(scheme));
        flow.march(100, 0.01);
        EXPECT_NEAR(flow.force("box")[0], -6 * std::sin(1.0), scheme == "euler" ? 0.03 : 5e-3);
        EXPECT_NEAR(flow.pressureError([](const Vec3& p) { return -3 * std::sin(1.0) * (p[0] - 1); }), 0, 0.01);
    }
};

QTEST_APPLESS_MAIN(AccuracyTest)
#include "accuracy_test.moc"
