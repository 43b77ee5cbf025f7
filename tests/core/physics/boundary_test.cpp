#include "tests/core/physics/flow.h"

#include <complex>
#include <numbers>

using namespace zonda;
using namespace zonda::test;

namespace {

constexpr double pi = std::numbers::pi;

/// One radian of the ring between radii 1 and 2. The inner wall is box.xmin.
Mesh sector() {
    return mapped(rectangle({1, 1}, 16, 24, true), [](const Vec3& p) {
        return (1 + p[0]) * Vec3{std::cos(p[1]), std::sin(p[1])};
    });
}

Mesh pipe(double length) {
    return boxMesh(
        {.dimension = 2, .max = {length, 1}, .divisions = {20, 20, 1}, .tensor = true, .axisymmetric = true});
}

} // namespace

class BoundaryTest : public QObject {
    Q_OBJECT

private slots:
    void developedFlowEntersAndLeavesThroughOutlets() {
        Flow flow(pipe(4), R"(fluid = { density = 2, viscosity = 0.02 }
            boundary.high = { on = ['box.xmin'], type = 'outlet', pressure = 101325.32 }
            boundary.low = { on = ['box.xmax'], type = 'outlet', pressure = 101325 })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return Vec3{1 - p[1] * p[1], 0}; }), 0, 4e-3);
        EXPECT_NEAR(flow.pressureError([](const Vec3& p) { return 101325.32 - 0.08 * p[0]; }), 0, 1e-3);
        EXPECT_NEAR(flow.force("box.ymax")[0], 0.32 * pi, 0.005);
    }

    void oneOutletMayHoldBothEnds() {
        Flow flow(pipe(4), R"(fluid = { density = 2, viscosity = 0.02 }
            boundary.ends = { on = ['box.xmin', 'box.xmax'], type = 'outlet', pressure = '-0.08*x' })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return Vec3{1 - p[1] * p[1], 0}; }), 0, 4e-3);
    }

    void aFlowRateIsCarriedExactly() {
        Flow flow(rectangle({6, 1}, 30, 8, true), R"(fluid = { density = 1, viscosity = 1 }
            boundary.in = { on = ['box.xmin'], type = 'inlet', flow_rate = 0.7 }
            boundary.out = { on = ['box.xmax'], type = 'outlet' })");
        QVERIFY(flow.converge() < 15);
        double outflow = 0;
        for (Index point = 0; point < flow.mesh().pointCount(); ++point)
            outflow += flow.mesh().points[point][0] == 6 ? flow.velocity(point)[0] / 8 : 0;
        EXPECT_NEAR(outflow, 0.7, 1e-5);
    }

    void aTotalPressureInletFollowsBernoulli() {
        Flow flow(rectangle({2, 1}, 12, 6), R"(fluid = { density = 4, viscosity = 0 }
            boundary.in = { on = ['box.xmin'], type = 'inlet', total_pressure = 20 }
            boundary.out = { on = ['box.xmax'], type = 'outlet', pressure = 2 }
            boundary.sides = { on = ['box.ymin', 'box.ymax'], type = 'slip' })");
        QVERIFY(flow.converge() < 20);
        EXPECT_NEAR(flow.velocityError([](const Vec3&) { return Vec3{3, 0}; }), 0, 1e-4);
    }

    /// In the stagnation flow u = (x, -y), the normal traction is -p ± 2μ, and not the outlet's -p ± μ.
    void aTractionIsTheTrueStress_data() {
        QTest::addColumn<bool>("marches");
        QTest::newRow("steady") << false;
        QTest::newRow("transient") << true;
    }
    void aTractionIsTheTrueStress() {
        QFETCH(bool, marches);
        Flow flow(rectangle({1, 1}, 16, 16), R"(fluid = { density = 1, viscosity = 1 }
            boundary.top = { on = ['box.ymax'], type = 'inlet', velocity = ['x', '-y'] }
            boundary.side = { on = ['box.xmax'], type = 'traction', traction = ['2 + (x^2 + y^2)/2', 0] }
            boundary.mirrors = { on = ['box.xmin', 'box.ymin'], type = 'slip' })" +
                                                 (marches ? transient() : ""));
        if (marches)
            flow.march(100, 0.02);
        else
            QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return Vec3{p[0], -p[1]}; }), 0, 1e-3);
        EXPECT_NEAR(flow.pressureError([](const Vec3& p) { return -dot(p, p) / 2; }), 0, 5e-3);
        EXPECT_NEAR(flow.force("box.ymin")[1], 1.0 / 6 - 2, 0.01);
    }

    void aTurningCylinderFeelsCouettesTorque() {
        Flow flow(sector(), R"(fluid = { density = 1, viscosity = 0.2 }
            boundary.rotor = { on = ['box.xmin'], rotation = { speed = 3 } }
            boundary.cuts = { on = ['box.ymin', 'box.ymax'], type = 'inlet', velocity = ['y - 4*y/(x^2 + y^2)', '4*x/(x^2 + y^2) - x'] })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.force("box.xmin", true)[2], -8 * 0.2, 0.015);
        EXPECT_NEAR(flow.force("box.xmax", true)[2], 8 * 0.2, 0.015);
    }

    void swirlGivesTheSameTorque() {
        Flow flow(boxMesh({.dimension = 2,
                           .min = {0, 1},
                           .max = {1, 2},
                           .divisions = {4, 24, 1},
                           .periodic = {true},
                           .axisymmetric = true}),
                  R"(fluid = { density = 1, viscosity = 0.2 }
            boundary.ends = { on = ['box.xmin', 'box.xmax'], type = 'periodic' }
            boundary.rotor = { on = ['box.ymin'], rotation = { speed = 3 } })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return Vec3{0, 0, 4 / p[1] - p[1]}; }), 0, 2e-3);
        EXPECT_NEAR(flow.pressureError(
                        [](const Vec3& p) { return p[1] * p[1] / 2 - 8 * std::log(p[1]) - 8 / (p[1] * p[1]); }, true),
                    0, 0.01);
        EXPECT_NEAR(flow.force("box.ymin", true)[0], -16 * pi * 0.2, 0.02);
        EXPECT_NEAR(flow.force("box.ymax", true)[0], 16 * pi * 0.2, 0.02);
    }

    /// Without the stress correction, the curved slip face would brake the fluid.
    void aCurvedSlipFaceLetsTheFluidTurnRigidly() {
        Flow flow(sector(), R"(fluid = { density = 1, viscosity = 1 }
            boundary.rotor = { on = ['box.xmin', 'box.ymin', 'box.ymax'], rotation = { speed = 2 } }
            boundary.rim = { on = ['box.xmax'], type = 'slip' })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return Vec3{-2 * p[1], 2 * p[0]}; }), 0, 2e-3);
        EXPECT_NEAR(flow.force("box.xmin", true)[2], 0, 0.03);
    }

    /// A duct along (2, 1, 2) / 3, whose edges belong to two slip faces each.
    void slipFacesAtAnyAngleGuideAUniformStream() {
        const Mesh duct = mapped(boxMesh({.divisions = {5, 4, 3}}), [](const Vec3& p) {
            return (p[0] * Vec3{2, 1, 2} + p[1] * Vec3{-2, 2, 1} + p[2] * Vec3{-1, -2, 2}) / 3;
        });
        Flow flow(duct, R"(fluid = { density = 1, viscosity = 0.1 }
            boundary.in = { on = ['box.xmin'], type = 'inlet', velocity = [2, 1, 2] }
            boundary.out = { on = ['box.xmax'], type = 'outlet', pressure = 5 }
            boundary.sides = { on = ['box.ymin', 'box.ymax', 'box.zmin', 'box.zmax'], type = 'slip' })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3&) { return Vec3{2, 1, 2}; }), 0, 1e-6);
        EXPECT_NEAR(norm(flow.force("box.ymax") - (5.0 / 3) * Vec3{-2, 2, 1}), 0, 1e-5);
    }

    void aPeriodicChannelBalancesItsBodyForce() {
        Flow flow(boxMesh({.max = {1, 2, 1}, .divisions = {3, 10, 3}, .tensor = true, .periodic = {true, false, true}}),
                  R"(fluid = { density = 2, viscosity = 0.5 }
            flow.acceleration = [0.3, 0, 0.4]
            boundary.x = { on = ['box.xmin', 'box.xmax'], type = 'periodic' }
            boundary.z = { on = ['box.zmin', 'box.zmax'], type = 'periodic' })");
        QVERIFY(flow.converge() < 15);
        EXPECT_NEAR(flow.velocityError([](const Vec3& p) { return p[1] * (2 - p[1]) * Vec3{0.6, 0, 0.8}; }), 0, 1e-4);
        EXPECT_NEAR(norm(flow.force("box.ymin") - Vec3{0.6, 0, 0.8}), 0, 1e-4);
    }

    void aFarFieldFollowsAWindThatTurnsRound() {
        Flow flow(rectangle({1, 1}, 10, 10), R"(fluid = { density = 1, viscosity = 0.01 }
            flow.acceleration = ['-sin(t)', 'cos(t)']
            boundary.far = { on = ['box'], type = 'far_field', velocity = ['cos(t)', 'sin(t)'], pressure = 7 })" +
                                                 transient());
        flow.march(200, 0.02);
        EXPECT_NEAR(flow.velocityError([](const Vec3&) { return Vec3{std::cos(4.0), std::sin(4.0)}; }), 0, 1e-3);
        EXPECT_NEAR(flow.pressureError([](const Vec3&) { return 7; }), 0, 1e-3);
    }

    void anOscillatingPressureDrivesWomersleysFlow_data() { addSchemeRows(); }
    void anOscillatingPressureDrivesWomersleysFlow() {
        QFETCH(QString, scheme);
        const auto exact = [](double y, double t) {
            const std::complex<double> k = std::sqrt(std::complex(0.0, 10.0));
            return std::real((1.0 - std::cosh(k * (y - 0.5)) / std::cosh(k / 2.0)) * std::exp(std::complex(0.0, t)) /
                             std::complex(0.0, 1.0));
        };
        Flow flow(rectangle({1, 1}, 4, 16, true), R"(fluid = { density = 1, viscosity = 0.1 }
            boundary.a = { on = ['box.xmin'], type = 'outlet', pressure = 'cos(t)' }
            boundary.b = { on = ['box.xmax'], type = 'outlet' })" +
                                                      transient(scheme));
        flow.march(900, 0.01);
        EXPECT_NEAR(flow.velocityError([&](const Vec3& p) { return Vec3{exact(p[1], flow.time), 0}; }), 0, 4e-3);
    }

    void aWallAtRestWinsACorner() {
        Flow flow(rectangle({1, 1}, 4, 4),
                  "fluid = { density = 1, viscosity = 1 }\nboundary.lid = { on = ['box.ymax'], velocity = [1, 0] }");
        for (Index point = 0; point < flow.mesh().pointCount(); ++point)
            if (const Vec3& p = flow.mesh().points[point]; p[1] == 1)
                QCOMPARE(flow.velocity(point)[0], p[0] == 0 || p[0] == 1 ? 0.0 : 1.0);
    }

    void impossibleConditionsAreRefused() {
        const std::string fluid = "fluid = { density = 1, viscosity = 1 }\n";
        const Mesh mesh = rectangle({1, 1}, 4, 4);
        EXPECT_ERROR(Flow(mesh, fluid + "boundary.in = { on = ['box.xmin'], type = 'inlet', velocity = [1, 0] }"),
                     "boundary.in: Fluid enters with no way out");
        EXPECT_ERROR(
            Flow(mesh, fluid + "boundary.in = { on = ['box.xmin'], type = 'inlet', velocity = ['t', 0] }" + transient())
                .march(1, 0.5),
            "at t = 0.5 s");
        EXPECT_ERROR(
            Flow(rectangle({1, 1}, 4, 1), fluid + "boundary.in = { on = ['box.xmin'], type = 'inlet', flow_rate = 1 }\n"
                                                  "boundary.out = { on = ['box.xmax'], type = 'outlet' }"),
            "no mesh node of its own");
    }
};

QTEST_APPLESS_MAIN(BoundaryTest)
#include "boundary_test.moc"
