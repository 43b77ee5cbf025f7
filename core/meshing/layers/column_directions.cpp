#include "core/meshing/layers/column_directions.h"

#include "core/mesh/point_search.h"

#include <deque>

namespace zonda {
namespace {

constexpr double leastVisibility = 0.01, longestStretch = 1.5;

Vec3 alongSide(const Column& column, const Vec3& vector) {
    return vector - dot(vector, column.sideNormal) * column.sideNormal;
}

/// The direction that is seen best from all the pieces points at the nearest point of their normals' convex hull.
Vec3 mostVisible(const Column& column) {
    constexpr std::size_t mostNormals = 24;
    std::vector<Vec3> normals;
    Vec3 sum;
    for (const Vec3& normal : column.normals) {
        const Vec3 seen = alongSide(column, normal);
        sum += seen;
        if (normals.size() < mostNormals &&
            std::ranges::none_of(normals, [&](const Vec3& other) { return norm(other - seen) < 1e-6; }))
            normals.push_back(seen);
    }
    // On a smooth wall the mean varies less from point to point.
    Vec3 best = unitOrZero(sum);
    if (column.visibility(best) > 0.95)
        return best;
    for (std::size_t a = 0; a < normals.size(); ++a)
        for (std::size_t b = a + 1; b < normals.size(); ++b)
            for (std::size_t c = b; c < normals.size(); ++c)
                if (const Vec3 direction = unitOrZero(nearestOnTriangle(normals[a], normals[b], normals[c], {}));
                    column.visibility(direction) > column.visibility(best))
                    best = direction;
    return best;
}

void setDirection(Column& column, const Vec3& direction) {
    column.direction = direction;
    column.stretch = 1 / std::max(column.visibility(direction), 1 / longestStretch);
}

/// Goes as much of the step as leaves the column visible enough, and says whether that was any.
bool lean(Column& column, const Vec3& step, double floor) {
    for (const double share : {1.0, 0.3}) {
        const Vec3 direction = unitOrZero(alongSide(column, column.direction + share * step));
        if (column.visibility(direction) < floor)
            continue;
        const bool moved = norm(direction - column.direction) > 1e-4;
        setDirection(column, direction);
        return moved;
    }
    return false;
}

/// The share of the difference in direction that two neighbours must give up.
double excess(const Column& a, const Column& b, const Vec3& edge) {
    constexpr double crowding = 0.5, gaping = 1.5;
    const Vec3 apart = std::min(a.height, b.height) * (b.stretch * b.direction - a.stretch * a.direction);
    const double allowed = (dot(apart, edge) < 0 ? crowding : gaping) * norm(edge);
    return allowed > 0 && norm(apart) > allowed ? 1 - 0.9 * allowed / norm(apart) : 0;
}

} // namespace

void aimColumns(Sheet& sheet) {
    std::vector<Column>& columns = sheet.columns;
    std::vector<double> floors(columns.size());
    std::vector<char> waits(columns.size());
    std::deque<Index> waiting;
    const auto enqueue = [&](Index c) {
        if (columns[c].count > 0 && !columns[c].fixed && std::exchange(waits[c], 1) == 0)
            waiting.push_back(c);
    };
    for (Index c = 0; c < std::ssize(columns); ++c) {
        Column& column = columns[c];
        if (column.count == 0)
            continue;
        setDirection(column, column.fixed ? column.direction : mostVisible(column));
        const double best = column.visibility(column.direction);
        if (best < leastVisibility)
            column.stop();
        // A flat wall must follow the column in the corner of a box, which leans by 55 degrees.
        floors[c] = best * (best > 0.9 ? 0.55 : 0.75);
        enqueue(c);
    }
    // Inside a thin pipe no leaning helps, so the work has a limit.
    for (std::size_t left = 500'000 + 20 * columns.size(); left > 0 && !waiting.empty(); --left) {
        const Index c = waiting.front();
        waiting.pop_front();
        waits[c] = 0;
        Column& column = columns[c];
        Vec3 step;
        double weight = 0;
        for (const Column::Link& link : column.links) {
            const Column& other = columns[link.column];
            const double share = excess(column, other, link.edge);
            step += share * (other.direction - column.direction);
            weight += share;
        }
        if (weight == 0 || !lean(column, 0.7 * step / std::max(1.0, weight), floors[c]))
            continue;
        enqueue(c);
        for (const Column::Link& link : column.links)
            enqueue(link.column);
    }
}

} // namespace zonda
