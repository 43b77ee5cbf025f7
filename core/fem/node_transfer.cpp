#include "core/fem/node_transfer.h"

#include "core/fem/locator.h"

namespace zonda {

NodeTransfer::NodeTransfer(const Mesh& from, const Mesh& to) : _from(from), _to(to), _stencils(to.points.size()) {
    const Locator locate = Locator::ofCells(from);
    parallelFor(_stencils.size(), [&](Index point) {
        Stencil& stencil = _stencils[point] = locate(to.points[point]);
        for (const Index& corner : stencil.points) {
            if (from.points[corner] == to.points[point]) {
                stencil = {stencil.position, stencil.type, {&corner, 1}, {1}};
                break;
            }
        }
    });
}

std::vector<double> NodeTransfer::operator()(const std::vector<double>& values) const {
    const std::size_t width = values.size() / _from.nodeCount();
    std::vector<double> result(width * _to.nodeCount());
    for (Index point = 0; point < std::ssize(_stencils); ++point)
        for (std::size_t c = 0; c < width; ++c)
            result[width * _to.nodeOf(point) + c] =
                _stencils[point]([&](Index old) { return values[width * _from.nodeOf(old) + c]; });
    return result;
}

void NodeTransfer::apply(Archive& archive, const std::vector<std::string>& names) const {
    for (const std::string& name : names)
        if (const auto stored = archive.find(name); stored != archive.end())
            stored->second = (*this)(stored->second);
}

std::vector<Vec3> NodeTransfer::atPoints(const std::vector<Vec3>& values) const {
    std::vector<Vec3> result(_stencils.size());
    parallelFor(result.size(),
                [&](Index point) { result[point] = _stencils[point]([&](Index p) { return values[p]; }); });
    return result;
}

} // namespace zonda
