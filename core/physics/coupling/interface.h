#pragma once

#include "core/physics/common/commons.h"
#include "core/physics/common/movable.h"

namespace zonda {

/// All that moves walls of the fluid, as one. Its vectors have an entry for each wetted point, in an order that a new
/// mesh keeps.
class Interface {
public:
    /// `mesh` is the whole initial one. The arguments must outlive this.
    Interface(const Setup& setup, const Mesh& mesh, const Commons& commons, Progress& progress);

    const std::vector<std::unique_ptr<Movable>>& parts() const { return _parts; }
    const std::vector<Index>& nodes() const { return _nodes; }

    /// From the values of the field "force".
    std::vector<Vec3> forcesFrom(const std::vector<double>& onFacets) const;

    /// `displacements`, with those that laws give for the end of a step put in.
    std::vector<Vec3> withLaws(std::vector<Vec3> displacements, double time, double step);

    /// The same with the responses of the others: see Movable::respond.
    std::vector<Vec3> withResponses(std::vector<Vec3> displacements, double time, double step,
                                    const std::vector<Vec3>& forces, double accuracy);

    /// Takes the last responses, which came from these forces.
    void accept(double time, const std::vector<Vec3>& forces);

    WallMotion motion() const;

private:
    void add(std::unique_ptr<Movable> part, const Place& place);
    std::vector<Vec3> shareOf(std::size_t part, const std::vector<Vec3>& all) const;
    void put(std::size_t part, const std::vector<Vec3>& own, std::vector<Vec3>& all) const;

    const Commons& _commons;
    Mesh _fluid;
    std::vector<double> _pressuresBehind; ///< for each patch
    std::vector<std::unique_ptr<Movable>> _parts;
    std::vector<Index> _nodes;
    std::vector<Index> _entryOf;                   ///< for each point of the fluid, or -1
    std::vector<std::pair<Index, Index>> _corners; ///< an entry of the field "force", and the one here that it adds to
};

} // namespace zonda
