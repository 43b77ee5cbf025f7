#pragma once

#include "core/fem/space.h"

namespace zonda {

/// Directions in which a nodal vector is given rather than solved for: all three at a wall, the normal on a slip face,
/// two or three at its edges and corners.
class VectorConstraints {
public:
    struct Node {
        Index node = 0;
        int count = 0;
        std::array<Vec3, 3> directions; ///< orthonormal

        /// What is left of the vector in the free directions.
        Vec3 freePart(Vec3 vector) const {
            if (count == 3)
                return {};
            for (int d = 0; d < count; ++d)
                vector -= dot(vector, directions[d]) * directions[d];
            return vector;
        }
    };

    explicit VectorConstraints(Index nodeCount) : _indexOf(nodeCount, -1) {}

    /// A direction that the node's others nearly span adds nothing.
    void add(Index node, const Vec3& direction);
    void addAll(Index node);

    const std::vector<Node>& nodes() const { return _nodes; }
    bool isFixed(Index node) const { return _indexOf[node] >= 0 && _nodes[_indexOf[node]].count == 3; }
    Vec3 freePart(Index node, const Vec3& vector) const {
        return _indexOf[node] < 0 ? vector : _nodes[_indexOf[node]].freePart(vector);
    }

    /// Clears the constrained directions of a vector of four numbers for each node.
    template <class Vector>
    void project(Vector& values) const {
        parallelFor(_nodes.size(), [&](Index k) {
            setVector(values, _nodes[k].node, _nodes[k].freePart(vectorAt(values, _nodes[k].node)));
        });
    }

    /// Uncouples the constrained directions from all others.
    void apply(SparseMatrix<BlockEntry>& matrix) const;

    /// Uncouples the nodes that are fixed in all directions; `project` must see to the rest.
    void apply(SparseMatrix<SharedEntry>& matrix) const;

private:
    std::vector<Index> _indexOf;
    std::vector<Node> _nodes;
};

} // namespace zonda
