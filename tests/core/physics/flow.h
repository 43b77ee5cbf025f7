#pragma once

#include "core/base/progress.h"
#include "core/case/resolve.h"
#include "core/physics/physics.h"
#include "tests/core/run/fixtures.h"

namespace zonda::test {

using VectorField = std::function<Vec3(const Vec3&)>;

/// The flow module on a mesh of the test's own making, whose faces are those of a box named "box".
class Flow {
public:
    /// `settings` is the case without its geometry.
    Flow(Mesh mesh, const std::string& settings) : _mesh(std::move(mesh)) {
        const std::string shape = _mesh.dimension == 2 ? "type = 'rectangle', min = [0, 0], max = [1, 1]"
                                                       : "type = 'box', min = [0, 0, 0], max = [1, 1, 1]";
        Case source = Case::parse("format = 1\nshape = [{ name = 'box', " + shape + " }]\n" +
                                  (_mesh.axisymmetric ? "geometry.axisymmetric = true\n" : "") + settings);
        if (!source.has("flow"))
            source.set("flow", Value());
        _setup = resolveSetup(source);
        _physics = std::move(buildPhysics(_setup, _mesh, progress).at(0));
    }

    const Mesh& mesh() const { return _mesh; }
    Physics& physics() { return *_physics; }

    /// Returns the iterations taken, or 1000 if it did not converge.
    int converge(double tolerance = 1e-5) {
        for (int iteration = 1; iteration <= 100; ++iteration) {
            _physics->iterate();
            if (std::ranges::all_of(_physics->residuals(), [&](const Residual& r) { return r.value < tolerance; }))
                return iteration;
        }
        return 1000;
    }

    /// With `unevenness`, long and short steps alternate.
    void march(int steps, double step, double unevenness = 0) {
        for (int k = 0; k < steps; ++k) {
            const double length = step * (1 + (k % 2 == 0 ? unevenness : -unevenness));
            _physics->advance(time, length);
            time += length;
        }
    }

    const std::vector<double>& velocities() { return _physics->fields()[0].values; }
    const std::vector<double>& pressures() { return _physics->fields()[1].values; }
    Vec3 velocity(Index point) { return entry(velocities(), point); }

    /// The root mean square over the points.
    double velocityError(const VectorField& exact) {
        double sum = 0;
        for (Index point = 0; point < _mesh.pointCount(); ++point)
            sum += std::pow(norm(velocity(point) - exact(_mesh.points[point])), 2);
        return std::sqrt(sum / _mesh.pointCount());
    }

    double pressureError(const std::function<double(const Vec3&)>& exact, bool upToAConstant = false) {
        double sum = 0;
        double squares = 0;
        for (Index point = 0; point < _mesh.pointCount(); ++point) {
            const double error = pressures()[point] - exact(_mesh.points[point]);
            sum += upToAConstant ? error : 0;
            squares += error * error;
        }
        return std::sqrt(squares / _mesh.pointCount() - std::pow(sum / _mesh.pointCount(), 2));
    }

    /// The fluid's force on a face, or with `moment` its moment about the origin.
    Vec3 force(const std::string& face, bool moment = false) {
        const std::vector<Index> patches = findPatches(_mesh.patches, {{face}});
        Vec3 sum;
        for (Index f = 0; f < static_cast<Index>(_mesh.facets.size()); ++f) {
            const Facet& facet = _mesh.facets[f];
            for (int a = 0; a < cornerCount(facet.type) && std::ranges::count(patches, facet.patch) > 0; ++a) {
                const Vec3 part = entry(_physics->fields()[2].values, 4 * f + a);
                sum += moment ? cross(_mesh.points[facet.points[a]], part) : part;
            }
        }
        return sum;
    }

    Progress progress;
    double time = 0;

private:
    static Vec3 entry(const std::vector<double>& values, Index k) {
        return {values[3 * k], values[3 * k + 1], values[3 * k + 2]};
    }

    Mesh _mesh;
    Setup _setup;
    std::unique_ptr<Physics> _physics;
};

inline Mesh rectangle(Vec3 size, int along, int across, bool tensor = false) {
    return boxMesh({.dimension = 2, .max = size, .divisions = {along, across, 1}, .tensor = tensor});
}

inline Mesh mapped(Mesh mesh, const VectorField& map) {
    std::ranges::transform(mesh.points, mesh.points.begin(), map);
    return mesh;
}

inline double distance(const std::vector<double>& a, const std::vector<double>& b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return std::sqrt(sum / static_cast<double>(a.size()));
}

inline void addSchemeRows() {
    QTest::addColumn<QString>("scheme");
    for (const char* scheme : {"bdf2", "euler", "crank-nicolson", "rk4"})
        QTest::newRow(scheme) << scheme;
}

inline std::string transient(const QString& scheme = "bdf2") {
    return "\ntime = { end = 1, step = 1, scheme = '" + scheme.toStdString() + "' }\n";
}

} // namespace zonda::test

#define EXPECT_ABOVE(actual, least)                                                                                    \
    do {                                                                                                               \
        const double got = (actual);                                                                                   \
        QVERIFY2(got > (least), qPrintable(QString::number(got)));                                                     \
    } while (false)
