#pragma once

#include "core/physics/physics.h"

namespace zonda {

/// The place and the velocity of each wetted point.
struct WallMotion {
    std::vector<Vec3> displacements, velocities;
};

/// Something whose surface is a wall of the fluid: the elastic solids, or a rigid body.
class Movable : public Physics {
public:
    // Only the solids can also be solved alone.
    void iterate() override {}
    void advance(double /*time*/, double /*step*/) override {}
    std::vector<Residual> residuals() const override { return {}; }
    const std::vector<Field>& fields() override {
        static const std::vector<Field> none;
        return none;
    }

    /// Points of the fluid's mesh. The vectors below have an entry for each.
    virtual const std::vector<Index>& wettedPoints() const = 0;

    /// False if its motion is given.
    virtual bool obeysFluid() const { return true; }

    /// The displacements that these forces give at the end of a step from `time`, or at rest if `step` is 0, to within
    /// `accuracy` metres. The state changes only with `accept`.
    virtual std::vector<Vec3> respond(double time, double step, std::span<const Vec3> forces, double accuracy) = 0;

    /// Takes the last response.
    virtual void accept() = 0;

    virtual WallMotion motion() const = 0;

    /// The fluid's forces on the walls as they now are, for what it reports.
    virtual void notice(double /*time*/, std::span<const Vec3> /*forces*/) {}
};

} // namespace zonda
