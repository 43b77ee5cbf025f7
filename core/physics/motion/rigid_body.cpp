#include "core/physics/motion/rigid_body.h"

#include "core/base/text.h"
#include "core/fem/newmark.h"
#include "core/fem/sampling.h"
#include "core/physics/motion/slope_fit.h"

#include <Eigen/Geometry>
#include <Eigen/LU>

#include <numbers>
#include <set>

namespace zonda {
namespace {

using Vector3 = Eigen::Vector3d;
using Vector6 = Eigen::Matrix<double, 6, 1>;

constexpr double degree = std::numbers::pi / 180;
constexpr std::array coordinateNames{"x", "y", "z", "rx", "ry", "rz"};

Vector3 toEigen(const Vec3& v) {
    return {v[0], v[1], v[2]};
}

Vec3 toVec3(const Vector3& v) {
    return {v[0], v[1], v[2]};
}

/// The body turns about the fixed axes x, y and z, in this order.
Eigen::Matrix3d rotationOf(const Vector6& q) {
    return (Eigen::AngleAxisd(q[5], Vector3::UnitZ()) * Eigen::AngleAxisd(q[4], Vector3::UnitY()) *
            Eigen::AngleAxisd(q[3], Vector3::UnitX()))
        .toRotationMatrix();
}

/// The axis that each angle now turns about, so that the angular velocity is this times their rates.
Eigen::Matrix3d axesOf(const Vector6& q) {
    Eigen::Matrix3d axes;
    axes << rotationOf(q).col(0), Eigen::AngleAxisd(q[5], Vector3::UnitZ()) * Vector3::UnitY(), Vector3::UnitZ();
    return axes;
}

struct BodyState {
    Vector6 place = Vector6::Zero(), rate = Vector6::Zero(), acceleration = Vector6::Zero();
    Vector6 fluidLoad = Vector6::Zero(); ///< the force, and the moment about the centre
    double time = 0, lastStep = 0;
};

class RigidBody final : public Movable {
public:
    RigidBody(const BodySetup& body, const Setup& setup, const Mesh& fluid)
        : _body(body), _dimension(fluid.dimension), _axisymmetric(fluid.axisymmetric),
          _instant(1e-6 * setup.time.step.value_or(1e-3 * setup.time.end.value_or(0))) {
        findPoints(fluid);
        for (int c = 0; c < 6; ++c) {
            if (body.free[c])
                _free.push_back(c);
            _state.rate[c] = body.free[c] && !setup.time.steady() ? body.initialSpeed[c] : 0;
        }
        obeyLaw(_state);
        if (setup.time.steady())
            requireSprings();
    }

    const std::vector<Index>& wettedPoints() const override { return _points; }
    bool obeysFluid() const override { return !_free.empty(); }

    std::vector<Vec3> respond(double time, double step, std::span<const Vec3> forces, double /*accuracy*/) override {
        _trial = _state;
        _trial.time = time + step;
        _trial.lastStep = step;
        _trial.place += step * _state.rate;
        obeyLaw(_trial);
        constexpr int mostIterations = 40;
        for (int iteration = 0; !_free.empty(); ++iteration) {
            const Eigen::VectorXd change = jacobian(forces).partialPivLu().solve(unbalanced(_trial.place, forces));
            if (iteration == mostIterations || !change.allFinite())
                throw Error(Failure::NotSolved, _body.place, Text::tr("The body's motion could not be solved."),
                            Text::tr("Shorten the step, or stiffen its springs."));
            // A moment may push far past the angle at which it holds.
            const double share = 1 / std::max(1.0, 3 * change.cwiseProduct(isAngle()).lpNorm<Eigen::Infinity>());
            _trial.place(_free) -= share * change;
            if (change.cwiseQuotient(scales()).norm() <=
                1e-11 * _trial.place(_free).cwiseQuotient(scales()).norm() + 1e-15)
                break;
        }
        _trial = movedTo(_trial.place);
        return motionOf(_trial).displacements;
    }

    void accept() override { _state = _trial; }
    WallMotion motion() const override { return motionOf(_state); }

    void notice(double time, std::span<const Vec3> forces) override {
        _state.fluidLoad = loadOf(_state.place, forces);
        if (!_body.slopesFrom || time < *_body.slopesFrom)
            return;
        const Vector6 &q = _state.place, &rate = _state.rate, &f = _state.fluidLoad;
        _fit.add(_state.lastStep, {q[3], q[4], q[5]}, {rate[3], rate[4], rate[5]},
                 {f[0], f[1], f[2], f[3], f[4], f[5]});
    }

    std::vector<OwnValue> values() override {
        constexpr std::array places{"dx", "dy", "dz", "rx", "ry", "rz"}, loads{"fx", "fy", "fz", "mx", "my", "mz"};
        const std::string depth = _dimension == 2 && !_axisymmetric ? "/m" : "";
        const auto unitOf = [&](int c) { return (c < 3 ? "N" : "N m") + depth; };
        const std::vector<int> shown = _axisymmetric     ? std::vector{0}
                                       : _dimension == 2 ? std::vector{0, 1, 5}
                                                         : std::vector{0, 1, 2, 3, 4, 5};
        std::vector<OwnValue> list;
        list.reserve(5 * shown.size());
        for (const int c : shown)
            list.push_back({_body.name + "." + places[c], c < 3 ? "m" : "deg", _state.place[c] / (c < 3 ? 1 : degree)});
        for (const int c : shown)
            list.push_back({_body.name + "." + loads[c], unitOf(c), _state.fluidLoad[c]});
        for (int angle = 3; angle < 6 && _body.slopesFrom; ++angle) {
            if (!_body.law[angle].variesInTime)
                continue;
            for (const auto slopes = _fit.slopes(); const int c : shown)
                list.push_back({fmt::format("{}.slope.{}_{}", _body.name, loads[c], places[angle]), unitOf(c) + "/deg",
                                slopes[c][angle - 3] * degree});
        }
        return list;
    }

    void save(Archive& archive) const override {
        std::vector<double>& saved = archive["body." + _body.name] = {_state.time, _state.lastStep};
        for (const Vector6* six : {&_state.place, &_state.rate, &_state.acceleration, &_state.fluidLoad})
            saved.insert(saved.end(), six->begin(), six->end());
        archive["body." + _body.name + ".fit"] = _fit.sums;
    }

    void restore(const Archive& archive) override {
        const std::vector<double>& saved = archive.at("body." + _body.name);
        std::size_t next = 0;
        _state.time = saved.at(next++);
        _state.lastStep = saved.at(next++);
        for (Vector6* six : {&_state.place, &_state.rate, &_state.acceleration, &_state.fluidLoad})
            for (double& number : *six)
                number = saved.at(next++);
        _fit.sums = archive.at("body." + _body.name + ".fit");
    }

private:
    void findPoints(const Mesh& fluid) {
        const std::vector<Index> patches = findPatches(fluid.patches, _body.on);
        std::set<Index> points;
        Vec3 moment;
        double area = 0;
        for (const Facet& facet : fluid.facets) {
            if (!std::ranges::binary_search(patches, facet.patch))
                continue;
            points.insert(facet.corners().begin(), facet.corners().end());
            for (const CellPoint& point : integrationPoints(fluid, facet.type, facet.corners())) {
                moment += point.weight * point.position;
                area += point.weight;
            }
        }
        _centre = _body.center.value_or(area > 0 ? moment / area : moment);
        _points.assign(points.begin(), points.end());
        for (const Index point : _points) {
            _arms.push_back(toEigen(fluid.points[point] - _centre));
            _reach = std::max(_reach, _arms.back().norm());
        }
    }

    void requireSprings() {
        _trial = _state;
        const Eigen::MatrixXd stiffness = scales().asDiagonal() * jacobian({}) * scales().asDiagonal();
        if (_free.empty())
            return;
        Eigen::FullPivLU<Eigen::MatrixXd> factors(stiffness);
        if (factors.setThreshold(1e-9).isInvertible())
            return;
        Eigen::Index loosest = 0;
        factors.kernel().col(0).cwiseAbs().maxCoeff(&loosest);
        throw Error(Failure::BadInput, _body.place,
                    Text::tr("No spring holds the body in {0}, so it has no static state.")
                        .with(coordinateNames[_free[loosest]]),
                    Text::tr("Give it a stiffness there, or make the run transient."));
    }

    /// The rates are differences over an instant, which looks ahead only, since a law may begin at t = 0.
    void obeyLaw(BodyState& state) const {
        for (int c = 0; c < 6; ++c) {
            if (_body.free[c])
                continue;
            state.place[c] = _body.law[c]({}, state.time);
            const double rate =
                _instant > 0 ? (_body.law[c]({}, state.time + _instant) - state.place[c]) / _instant : 0;
            state.acceleration[c] = state.lastStep > 0 ? (rate - state.rate[c]) / state.lastStep : 0;
            state.rate[c] = rate;
        }
    }

    Eigen::VectorXd isAngle() const { return Vector6(0, 0, 0, 1, 1, 1)(_free); }
    Eigen::VectorXd scales() const { return Vector6(_reach, _reach, _reach, 1, 1, 1)(_free); }

    BodyState movedTo(const Vector6& place) const {
        BodyState state = _trial;
        state.place = place;
        const NewmarkStep newmark(0.25, 0.5, state.lastStep, _state.lastStep == 0);
        for (const int c : state.lastStep > 0 ? _free : std::vector<int>()) {
            const NewmarkStep::Start start{_state.place[c], _state.rate[c], _state.acceleration[c]};
            state.rate[c] = newmark.velocity(start, place[c]);
            state.acceleration[c] = newmark.acceleration(start, place[c]);
        }
        return state;
    }

    Vector6 loadOf(const Vector6& place, std::span<const Vec3> forces) const {
        const Eigen::Matrix3d rotation = rotationOf(place);
        Vector6 load = Vector6::Zero();
        for (std::size_t k = 0; k < forces.size(); ++k) {
            load.head<3>() += toEigen(forces[k]);
            load.tail<3>() += (rotation * _arms[k]).cross(toEigen(forces[k]));
        }
        return load;
    }

    /// Newton's and Euler's equations, along the coordinates that are free.
    Eigen::VectorXd unbalanced(const Vector6& place, std::span<const Vec3> forces) const {
        using Six = Eigen::Map<const Vector6>;
        const BodyState state = movedTo(place);
        const Eigen::Matrix3d rotation = rotationOf(place), axes = axesOf(place);
        const Vector3 rates = state.rate.tail<3>(), spin = axes * rates, aboutZ = rates[2] * Vector3::UnitZ();
        const Vector3 spinning = axes * state.acceleration.tail<3>() + aboutZ.cross(spin) +
                                 rates[0] * rates[1] * axes.col(1).cross(axes.col(0));
        const Eigen::Matrix3d inertia =
            rotation * Six(_body.inertia.data()).tail<3>().asDiagonal() * rotation.transpose();

        Vector6 sum = -loadOf(place, forces);
        for (int c = 0; c < 6; ++c)
            sum[c] -= _body.load[c]({}, state.time);
        sum.head<3>() += _body.inertia[0] * state.acceleration.head<3>();
        sum.tail<3>() += inertia * spinning + spin.cross(inertia * spin);
        for (const SpringSetup& spring : _body.springs) {
            const Vector3 initial = toEigen(spring.at - _centre), arm = rotation * initial,
                          way = toEigen(spring.direction);
            const Vector3 pull = way * way.dot(spring.stiffness * (place.head<3>() + arm - initial) +
                                               spring.damping * (state.rate.head<3>() + spin.cross(arm)));
            sum.head<3>() += pull;
            sum.tail<3>() += arm.cross(pull);
        }
        sum.tail<3>() = (axes.transpose() * sum.tail<3>()).eval();
        sum += Six(_body.stiffness.data()).cwiseProduct(place) + Six(_body.damping.data()).cwiseProduct(state.rate);
        return sum(_free);
    }

    Eigen::MatrixXd jacobian(std::span<const Vec3> forces) const {
        Eigen::MatrixXd result(_free.size(), _free.size());
        for (Index k = 0; k < std::ssize(_free); ++k) {
            const Vector6 nudge = 1e-6 * scales()[k] * Vector6::Unit(_free[k]);
            result.col(k) = (unbalanced(_trial.place + nudge, forces) - unbalanced(_trial.place - nudge, forces)) /
                            (2 * nudge.norm());
        }
        return result;
    }

    WallMotion motionOf(const BodyState& state) const {
        const Eigen::Matrix3d rotation = rotationOf(state.place), turn = rotation - Eigen::Matrix3d::Identity();
        const Vector3 spin = axesOf(state.place) * state.rate.tail<3>();
        WallMotion walls;
        for (const Vector3& arm : _arms) {
            walls.displacements.push_back(toVec3(state.place.head<3>() + turn * arm));
            walls.velocities.push_back(toVec3(state.rate.head<3>() + spin.cross(rotation * arm)));
        }
        return walls;
    }

    const BodySetup& _body;
    int _dimension;
    bool _axisymmetric;
    double _instant; ///< 0 in a steady run
    Vec3 _centre;
    double _reach = 0;
    std::vector<int> _free;
    std::vector<Index> _points;
    std::vector<Vector3> _arms;
    BodyState _state, _trial;
    SlopeFit _fit;
};

} // namespace

std::unique_ptr<Movable> makeRigidBody(const BodySetup& body, const Setup& setup, const Mesh& fluid) {
    return std::make_unique<RigidBody>(body, setup, fluid);
}

} // namespace zonda
