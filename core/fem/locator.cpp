#include "core/fem/locator.h"

namespace zonda {
namespace {

std::vector<Bounds> boundsOf(const Mesh& mesh, const std::vector<Locator::Item>& items) {
    std::vector<Bounds> bounds(items.size());
    for (std::size_t i = 0; i < items.size(); ++i)
        for (const Index point : items[i].corners)
            bounds[i].add(mesh.points[point]);
    return bounds;
}

} // namespace

Locator::Locator(const Mesh& mesh, std::vector<Item> items)
    : _mesh(mesh), _items(std::move(items)), _tree(boundsOf(mesh, _items)) {}

Locator Locator::ofCells(const Mesh& mesh) {
    std::vector<Item> cells;
    for (const CellBlock& block : mesh.blocks)
        for (Index cell = 0; cell < block.size(); ++cell)
            cells.push_back({block.type, block.cell(cell)});
    return {mesh, std::move(cells)};
}

Stencil Locator::operator()(const Vec3& point) const {
    Stencil nearest;
    double least = HUGE_VAL;
    _tree.least(point, 1, least, [&](Index item) {
        const Stencil stencil = stencilIn(_mesh, _items[item].type, _items[item].corners, point);
        if (const double distance = norm(stencil.position - point); distance < least) {
            least = distance;
            nearest = stencil;
        }
        return least;
    });
    return nearest;
}

} // namespace zonda
