#pragma once

#include "core/fem/stencil.h"
#include "core/mesh/box_tree.h"

namespace zonda {

/// Places many points among some cells or facets of a mesh.
class Locator {
public:
    struct Item {
        CellType type = CellType::Line;
        std::span<const Index> corners;
    };

    /// The mesh must outlive this, and there must be an item.
    Locator(const Mesh& mesh, std::vector<Item> items);
    static Locator ofCells(const Mesh& mesh);

    /// At the point, or else at the nearest place of an item.
    Stencil operator()(const Vec3& point) const;

private:
    const Mesh& _mesh;
    std::vector<Item> _items;
    BoxTree _tree;
};

} // namespace zonda
