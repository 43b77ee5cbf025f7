#pragma once

#include "core/physics/common/boundary_facets.h"

namespace zonda {

/// The nodes of open faces, where the pressure acts on the velocity directly, with their rows of the cells' matrices.
class OpenNodes {
public:
    struct Row {
        Vec3 areaVector;
        std::vector<Vec3> gradient; ///< ∫ N ∇Nⱼ, along the node's row of the pattern
    };

    /// The arguments must outlive this.
    OpenNodes(const Space& space, const std::vector<BoundaryFacet>& facets);

    void followMesh();

    const std::map<Index, Row>& rows() const { return _rows; }

    /// Calls `add(row, column, value)` with what lumps the mass matrix at these nodes. With the consistent mass they
    /// would answer their pressure up to three times as strongly as a fractional step's correction expects, and short
    /// steps would be unstable.
    template <class Add>
    void lumpMass(const Add& add) const {
        for (const auto& [i, j, mass] : _massLinks) {
            add(i, i, mass);
            add(i, j, -mass);
            add(j, j, mass);
            add(j, i, -mass);
        }
    }

private:
    /// ∫ Nᵢ Nⱼ between an open node and a neighbour, each pair once.
    struct MassLink {
        Index first = 0;
        Index second = 0;
        double mass = 0;
    };

    const Space& _space;
    const std::vector<BoundaryFacet>& _facets;
    std::vector<bool> _open;
    CellSchedule _cells;
    std::map<Index, Row> _rows;
    std::vector<MassLink> _massLinks;
};

} // namespace zonda
