#pragma once

#include "core/base/archive.h"
#include "core/fem/space.h"
#include "core/fem/stencil.h"

namespace zonda {

/// Interpolates nodal values from one mesh to another of the same domain. A point that both have keeps its value.
class NodeTransfer {
public:
    /// The meshes must outlive this.
    NodeTransfer(const Mesh& from, const Mesh& to);

    const Space& target() const { return _to; }

    /// Of any count of numbers for each node.
    std::vector<double> operator()(const std::vector<double>& values) const;

    /// Those of the arrays that the archive holds, in place.
    void apply(Archive& archive, const std::vector<std::string>& names) const;

    /// For each point of the new mesh, from a vector at each point of the old.
    std::vector<Vec3> atPoints(const std::vector<Vec3>& values) const;

private:
    Space _from, _to;
    std::vector<Stencil> _stencils; ///< for each point of the new mesh
};

} // namespace zonda
