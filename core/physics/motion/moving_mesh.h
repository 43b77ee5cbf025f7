#pragma once

#include "core/physics/common/commons.h"
#include "core/physics/motion/mesh_health.h"
#include "core/physics/motion/node_mover.h"
#include "core/physics/motion/shape_optimiser.h"
#include "core/physics/physics.h"

namespace zonda {

/// Moves the fluid's mesh after its walls, and keeps Commons::path. The mesh is at rest as it was made: at the start,
/// or where the run was when it was last made anew.
class MovingMesh {
public:
    /// `nodes` are those of the walls that move; the vectors below have an entry for each. The arguments must outlive
    /// this.
    MovingMesh(Commons& commons, const Setup& setup, std::vector<Index> nodes, const Archive& saved,
               const Progress& progress);

    /// Ends the step from the present state with these displacements of the walls; `step` is 0 for a shift in no time.
    /// If cells fold, it throws an Error of kind NotSolved, and `rewind` or another move must follow.
    void move(double step, std::span<const Vec3> walls);

    /// The largest distance from these displacements to those of the last move, over the height of the cells there.
    double lag(std::span<const Vec3> walls) const;
    double thinnestCell() const { return std::ranges::min(_heights); }

    void setWallVelocities(std::span<const Vec3> velocities);
    void accept();
    void rewind();

    double quality() const { return _state.quality; }
    int renewals() const { return static_cast<int>(_state.renewals); }
    bool wantsNewMesh() const;
    const Field& displacement();

    void save(Archive& archive) const;
    void restore(const Archive& archive);
    static void carryOver(Archive& archive, const NodeTransfer& transfer);

private:
    struct State {
        MeshPath path;
        std::vector<double> wallVelocity;
        std::vector<double> plain, plainBefore; ///< the moves from rest before optimisation, now and a step ago
        double quality = 1;
        double renewals = 0;
    };

    void placeInnerNodes(double step, std::span<const Vec3> walls, std::vector<double>& end);
    void requireSound();
    bool mayRenew() const;

    Commons& _commons;
    const Setup& _setup;
    MotionSetup _motion;
    std::vector<Index> _nodes;
    std::vector<double> _rest;
    std::vector<double> _heights;
    std::optional<MeshHealth> _health;
    std::optional<NodeMover> _mover;
    std::optional<ShapeOptimiser> _optimiser;
    State _state;
    std::vector<double> _plain; ///< of the last move, if that is not yet accepted
    bool _folded = false;
    Field _field{"displacement", {"dx", "dy", "dz"}, "m"};
};

} // namespace zonda
