#include "core/meshing/layers/layer_points.h"

#include "core/mesh/point_search.h"

namespace zonda {

LayerPoints::LayerPoints(const Sheet& sheet) : points(sheet.surface.points), _sheet(sheet) {
    for (const Site& site : sheet.sites) {
        _first.push_back(static_cast<Index>(points.size()));
        points.resize(points.size() + sheet.columns[site.column].count);
        if (site.sideFace >= 0 && !_sides.contains(site.sideFace))
            _sides.emplace(site.sideFace, boundsOfPieces(points, sheet.surface.faces[site.sideFace].corners, 3));
    }
}

void LayerPoints::place(Index site) {
    const Site& about = _sheet.sites[site];
    const Column& column = _sheet.columnAt(site);
    Vec3 point = _sheet.foot(site), direction = column.direction;
    double below = 0;
    for (int layer = 0; layer < column.count; ++layer) {
        const double height = column.heightOfLayer(layer, below);
        below += height;
        if (!about.path.empty()) {
            point = alongPath(about.path, column.stretch * below);
        } else if (about.sideFace >= 0) {
            const Vec3 next = ontoSide(about.sideFace, point + column.stretch * height * direction);
            direction = unitOrZero(next - point);
            point = next;
        } else {
            point = _sheet.foot(site) + column.stretch * below * direction;
        }
        points[_first[site] + layer] = point;
    }
}

Vec3 LayerPoints::ontoSide(Index face, const Vec3& point) const {
    const std::vector<Index>& corners = _sheet.surface.faces[face].corners;
    Vec3 nearest = point;
    double least = HUGE_VAL;
    _sides.at(face).least(point, 1, least, [&](Index piece) {
        const auto [a, b, c] = cornersAt(points, &corners[3 * piece], 3);
        const Vec3 on = nearestOnTriangle(a, b, c, point);
        if (norm(on - point) < least) {
            least = norm(on - point);
            nearest = on;
        }
        return least;
    });
    return nearest;
}

Vec3 LayerPoints::alongPath(const std::vector<Index>& path, double distance) const {
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vec3 edge = _sheet.foot(path[i]) - _sheet.foot(path[i - 1]);
        if (distance < norm(edge))
            return _sheet.foot(path[i - 1]) + distance / norm(edge) * edge;
        distance -= norm(edge);
    }
    return _sheet.foot(path.back());
}

} // namespace zonda
