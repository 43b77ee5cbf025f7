#pragma once

#include "core/fem/space.h"

namespace zonda {

/// Ties each node of the layers to the nearest node of its wall, so that a column moves and turns with its foot.
class RigidLayers {
public:
    struct Tie {
        Index node = 0;
        Index foot = 0;
        Vec3 arm; ///< from the foot, at rest
    };

    /// The space is at rest, and must outlive this. `driven` marks the nodes of the walls that move.
    RigidLayers(const Space& space, const std::vector<bool>& driven);

    const std::vector<Tie>& ties() const { return _ties; }

    /// For each tie, the move of its node, from those of the feet in a vector of four numbers for each node.
    std::vector<Vec3> follow(const std::vector<double>& moves) const;

private:
    struct Foot {
        Index node = 0;
        std::vector<std::pair<Index, Vec3>> neighbours; ///< on the moving wall, with their offsets at rest
    };

    int _dimension;
    std::vector<Tie> _ties;
    std::vector<Foot> _feet;
    std::vector<Index> _footNumbers; ///< for each node, or -1
};

} // namespace zonda
