#pragma once

namespace zonda {

/// One step of Newmark's scheme (1959), as functions of the displacement u at its end.
class NewmarkStep {
public:
    /// The first step of a run takes its own acceleration for the one before it. That keeps the order, and needs no
    /// initial acceleration, which a heavy fluid would have a say in.
    NewmarkStep(double beta, double gamma, double length, bool first)
        : _beta(first ? 0.5 : beta), _gamma(first ? 1 : gamma), _length(length) {}

    struct Start {
        double displacement = 0, velocity = 0, acceleration = 0;
    };

    double accelerationPerDisplacement() const { return 1 / (_beta * _length * _length); }
    double velocityPerDisplacement() const { return _gamma / (_beta * _length); }

    double acceleration(const Start& start, double u) const {
        return (u - start.displacement - _length * start.velocity) * accelerationPerDisplacement() -
               (0.5 / _beta - 1) * start.acceleration;
    }
    double velocity(const Start& start, double u) const {
        return start.velocity + _length * ((1 - _gamma) * start.acceleration + _gamma * acceleration(start, u));
    }

private:
    double _beta, _gamma, _length;
};

} // namespace zonda
