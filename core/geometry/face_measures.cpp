#include "core/geometry/face_measures.h"

#include <algorithm>
#include <map>

namespace zonda {
namespace {

/// Drawn triangles on either side of a smooth joint differ by up to about 20 degrees; this is the cosine of 30.
constexpr double smoothCosine = 0.866;

using Span = std::pair<double, double>;

double lengthCovered(std::vector<Span>& spans) {
    std::ranges::sort(spans);
    double length = 0, reached = -HUGE_VAL;
    for (const auto& [from, to] : spans) {
        length += std::max(0.0, to - std::max(from, reached));
        reached = std::max(reached, to);
    }
    return length;
}

struct Likeness {
    std::string name;
    Vec3 facing; ///< the mean normal: of length 1 for a plane, and 0 for a tube
    std::size_t neighbours = 0;

    bool resembles(const Likeness& other) const {
        return name == other.name && neighbours == other.neighbours && norm(facing - other.facing) < 0.2;
    }
};

std::vector<Likeness> likenesses(const GeometryPreview& geometry) {
    const FaceGraph graph(geometry);
    std::vector<Likeness> result;
    for (int index = 0; index < std::ssize(geometry.faces); ++index) {
        const PreviewFace& face = geometry.faces[index];
        Vec3 sum;
        for (std::size_t first = 0; first < face.corners.size(); first += geometry.dimension)
            sum += areaVector(face, first, geometry.dimension);
        result.push_back(
            {geometry.patches[index].names.front(), sum / face.fingerprint.area, graph.neighbourCount(index)});
    }
    return result;
}

std::optional<int> onlyOneLike(const Likeness& wanted, const std::vector<Likeness>& faces) {
    const auto isLike = [&](const Likeness& face) { return face.resembles(wanted); };
    if (std::ranges::count_if(faces, isLike) != 1)
        return std::nullopt;
    return static_cast<int>(std::ranges::find_if(faces, isLike) - faces.begin());
}

} // namespace

Vec3 areaVector(const PreviewFace& face, std::size_t first, int dimension) {
    const Vec3& origin = face.points[face.corners[first]];
    const Vec3 side = face.points[face.corners[first + 1]] - origin;
    return dimension == 2 ? Vec3(side[1], -side[0]) : 0.5 * cross(side, face.points[face.corners[first + 2]] - origin);
}

double frontalArea(const GeometryPreview& geometry, int axis) {
    constexpr int rowCount = 1000;
    const int along = (axis + 1) % 3, across = (axis + 2) % 3;
    const double bottom = geometry.min[across], pitch = (geometry.max[across] - bottom) / rowCount;
    std::vector<std::vector<Span>> rows(rowCount);
    for (const PreviewFace& face : geometry.faces) {
        for (std::size_t first = 0; first < face.corners.size(); first += 3) {
            std::array<Span, 3> corners; // each as its row and its place along the row
            for (std::size_t i = 0; i < 3; ++i) {
                const Vec3& point = face.points[face.corners[first + i]];
                corners[i] = {(point[across] - bottom) / pitch - 0.5, point[along]};
            }
            std::ranges::sort(corners);
            const auto& [low, middle, high] = corners;
            for (int row = std::max(0, static_cast<int>(std::ceil(low.first))); row < high.first && row < rowCount;
                 ++row) {
                const auto cut = [row](const Span& a, const Span& b) {
                    return std::lerp(a.second, b.second, (row - a.first) / (b.first - a.first));
                };
                const double one = cut(low, high), other = row < middle.first ? cut(low, middle) : cut(middle, high);
                rows[row].emplace_back(std::min(one, other), std::max(one, other));
            }
        }
    }
    double area = 0;
    for (std::vector<Span>& spans : rows)
        area += pitch * lengthCovered(spans);
    return area;
}

FaceGraph::FaceGraph(const GeometryPreview& geometry) : _joints(geometry.faces.size()) {
    using Spot = std::array<long long, 3>;
    const double grain = 1e-6 * norm(geometry.max - geometry.min);
    const auto spotOf = [&](const Vec3& point) {
        const Vec3 scaled = (point - geometry.min) / grain;
        return Spot{std::llround(scaled[0]), std::llround(scaled[1]), std::llround(scaled[2])};
    };
    const auto join = [&](int face, const Joint& more) {
        const auto known = std::ranges::find(_joints[face], more.neighbour, &Joint::neighbour);
        if (known == _joints[face].end())
            return _joints[face].push_back(more);
        known->length += more.length;
        known->cosine += more.cosine;
    };
    const int dimension = geometry.dimension;
    std::map<std::pair<Spot, Spot>, std::pair<int, Vec3>> unpaired; // sides of triangles, or ends of lines
    for (int index = 0; index < std::ssize(geometry.faces); ++index) {
        const PreviewFace& face = geometry.faces[index];
        for (std::size_t first = 0; first < face.corners.size(); first += dimension) {
            const Vec3 area = areaVector(face, first, dimension);
            for (int corner = 0; corner < dimension && norm(area) > 0; ++corner) {
                const Vec3& from = face.points[face.corners[first + corner]];
                const Vec3& to = dimension == 2 ? from : face.points[face.corners[first + (corner + 1) % 3]];
                const Spot a = spotOf(from), b = spotOf(to);
                const auto [side, added] = unpaired.try_emplace(std::minmax(a, b), index, area / norm(area));
                if (added)
                    continue;
                if (const auto& [other, normal] = side->second; other != index) {
                    const double length = dimension == 2 ? 1 : norm(to - from);
                    const double cosine = length * dot(normal, area) / norm(area);
                    join(index, {other, length, cosine});
                    join(other, {index, length, cosine});
                }
                unpaired.erase(side);
            }
        }
    }
}

FaceGraph::Faces FaceGraph::reach(int start, const std::function<bool(const Joint&)>& crosses) const {
    Faces found{start};
    for (std::vector<int> open{start}; !open.empty();) {
        const int face = open.back();
        open.pop_back();
        for (const Joint& joint : _joints.at(face))
            if (crosses(joint) && found.insert(joint.neighbour).second)
                open.push_back(joint.neighbour);
    }
    return found;
}

FaceGraph::Faces FaceGraph::smoothPatch(int start, const Faces& barred) const {
    return reach(start, [&](const Joint& joint) {
        return joint.cosine > smoothCosine * joint.length && !barred.contains(joint.neighbour);
    });
}

std::vector<FaceGraph::Faces> FaceGraph::pieces(Faces faces) const {
    std::vector<Faces> result;
    while (!faces.empty()) {
        result.push_back(reach(*faces.begin(), [&](const Joint& joint) { return faces.contains(joint.neighbour); }));
        std::erase_if(faces, [&](int face) { return result.back().contains(face); });
    }
    return result;
}

double FaceGraph::perimeter(const Faces& faces) const {
    double length = 0;
    for (const int face : faces)
        for (const Joint& joint : _joints.at(face))
            length += faces.contains(joint.neighbour) ? 0 : joint.length;
    return length;
}

std::vector<std::optional<int>> followFaces(const GeometryPreview& from, const GeometryPreview& to) {
    std::vector<std::optional<int>> successors(from.faces.size());
    if (from.dimension != to.dimension || from.faces.size() != to.faces.size())
        return successors;
    const std::vector<Likeness> before = likenesses(from), after = likenesses(to);
    for (std::size_t face = 0; face < before.size(); ++face)
        if (onlyOneLike(before[face], before))
            successors[face] = onlyOneLike(before[face], after);
    return successors;
}

} // namespace zonda
