#include "core/meshing/feature_sizes.h"

#include "core/geometry/face_measures.h"

#include <algorithm>
#include <numbers>
#include <unordered_map>

namespace zonda {
namespace {

using Triangle = FaceDistance::Triangle;

struct Resolution {
    double perBody;   ///< edges along the root of a body's area, or round its outline in 2D
    double perCircle; ///< edges round a circle
    double perGap;    ///< edges across a gap
    double finest;    ///< how many times smaller than its body's size a size may be
    double growth;
};

constexpr Resolution planar{100, 64, 8, 64, 0.15}, spatial{40, 24, 4, 16, 0.25};

/// Of each piece of a face: the greatest angle to a neighbour, over the distance between their middles.
std::vector<double> curvaturesOf(const PreviewFace& face, int dimension) {
    std::vector<double> curvatures(face.corners.size() / dimension);
    std::unordered_map<std::uint64_t, std::size_t> firstAt; // a side of a triangle, or an end of a line
    for (std::size_t piece = 0; piece < curvatures.size(); ++piece) {
        for (int corner = 0; corner < dimension; ++corner) {
            const Index from = face.corners[dimension * piece + corner];
            const Index to = dimension == 2 ? from : face.corners[3 * piece + (corner + 1) % 3];
            const std::uint64_t key = std::uint64_t(std::min(from, to)) << 32 | std::uint64_t(std::max(from, to));
            const std::size_t other = firstAt.try_emplace(key, piece).first->second;
            const Vec3 a = areaVector(face, dimension * piece, dimension);
            const Vec3 b = areaVector(face, dimension * other, dimension);
            const double side = dimension == 2 ? 2 : norm(face.points[to] - face.points[from]);
            if (other == piece || norm(a) == 0 || norm(b) == 0)
                continue;
            const double curvature = std::atan2(norm(cross(a, b)), dot(a, b)) * side / (norm(a) + norm(b));
            for (const std::size_t each : {piece, other})
                curvatures[each] = std::max(curvatures[each], curvature);
        }
    }
    return curvatures;
}

/// Points spread evenly over a piece, however many are taken. The first is its middle.
Vec3 pointOn(const Triangle& piece, int number, int dimension) {
    double u = std::fmod(1.0 / dimension + 0.7548776662 * number, 1);
    double v = dimension == 2 ? 0 : std::fmod(1.0 / 3 + 0.5698402910 * number, 1);
    if (u + v > 1) {
        u = 1 - u;
        v = 1 - v;
    }
    return piece[0] + u * (piece[1] - piece[0]) + v * (piece[2] - piece[0]);
}

/// The faces of each body, and then all the interfaces.
std::vector<std::vector<const PreviewFace*>> bodiesOf(const GeometryPreview& geometry) {
    FaceGraph::Faces faces;
    for (int face = 0; face < std::ssize(geometry.faces); ++face)
        if (belongsToBody(geometry.faces[face], geometry))
            faces.insert(face);
    std::vector<std::vector<const PreviewFace*>> bodies;
    for (const FaceGraph::Faces& piece : FaceGraph(geometry).pieces(faces)) {
        bodies.emplace_back();
        for (const int face : piece)
            bodies.back().push_back(&geometry.faces[face]);
    }
    if (!geometry.interfaces.empty())
        bodies.emplace_back();
    for (const PreviewFace& face : geometry.interfaces)
        bodies.back().push_back(&face);
    return bodies;
}

} // namespace

FeatureSizes::FeatureSizes(const GeometryPreview& geometry, const FaceDistance& boundary, double largest) {
    const int dimension = geometry.dimension;
    const Resolution resolution = dimension == 2 ? planar : spatial;
    _growth = resolution.growth;
    _finestShare = 1 / resolution.finest;
    std::vector<Triangle> places;
    const auto wishFor = [&](const Triangle& place, double size, double bodySize) {
        places.push_back(place);
        _wishes.push_back({size, bodySize});
    };
    // Only a face that looks back makes a gap; one that is met at a slant makes a corner.
    const auto wishForGaps = [&](const Triangle& piece, const Vec3& area, double size, double bodySize) {
        const Vec3 inward = area / -norm(area);
        const double samples = std::min(norm(area) / std::pow(bodySize / 2, dimension - 1), 1e4);
        const double share = std::pow(1 + std::floor(samples), -1.0 / (dimension - 1)); // of the width, for each
        for (int sample = 0; sample <= samples; ++sample) {
            const Vec3 point = pointOn(piece, sample, dimension);
            if (const auto hit = boundary.firstHit(point, inward, 1e-6 * size, 0.9 * resolution.perGap * size);
                hit && dot(hit->normal, inward) > 0.8)
                wishFor({point + share * (piece[0] - point), point + share * (piece[1] - point),
                         point + share * (piece[2] - point)},
                        hit->distance / resolution.perGap, bodySize);
        }
    };
    for (const std::vector<const PreviewFace*>& body : bodiesOf(geometry)) {
        double extent = 0;
        for (const PreviewFace* face : body)
            extent += face->fingerprint.area;
        const double bodySize = std::min(largest, (dimension == 2 ? extent : std::sqrt(extent)) / resolution.perBody);
        for (const PreviewFace* face : body) {
            const std::vector<Triangle> pieces = piecesOfFace(*face, dimension);
            const std::vector<double> curvatures = curvaturesOf(*face, dimension);
            for (std::size_t i = 0; i < pieces.size(); ++i) {
                const Vec3 area = areaVector(*face, dimension * i, dimension);
                if (norm(area) == 0 || bodySize == 0)
                    continue;
                const double size =
                    1 / std::max(1 / bodySize, curvatures[i] * resolution.perCircle / (2 * std::numbers::pi));
                if (size < 0.99 * largest)
                    wishFor(pieces[i], size, bodySize);
                wishForGaps(pieces[i], area, size, bodySize);
            }
        }
    }
    _places = FaceDistance(places);
    setCoarseness(1);
}

void FeatureSizes::setCoarseness(double coarseness) {
    std::vector<double> offsets(_wishes.size());
    std::ranges::transform(_wishes, offsets.begin(), [&](const Wish& wish) {
        return std::max(wish.size, coarseness * _finestShare * wish.bodySize) / _growth;
    });
    _places.setOffsets(offsets);
}

double FeatureSizes::operator()(const Vec3& point, double limit) const {
    constexpr double slack = 0.05;
    const double reach = limit / _growth, distance = _places(point, reach, slack);
    return distance < reach ? _growth * distance : limit;
}

std::vector<Triangle> piecesOfFace(const PreviewFace& face, int dimension) {
    std::vector<Triangle> pieces;
    for (std::size_t i = 0; i < face.corners.size(); i += dimension)
        pieces.push_back({face.points[face.corners[i]], face.points[face.corners[i + 1]],
                          face.points[face.corners[i + dimension - 1]]});
    return pieces;
}

bool belongsToBody(const PreviewFace& face, const GeometryPreview& geometry) {
    const double tolerance = 1e-7 * norm(geometry.max - geometry.min);
    for (int axis = 0; axis < geometry.dimension; ++axis)
        for (const double side : {geometry.min[axis], geometry.max[axis]})
            if (std::ranges::all_of(face.points,
                                    [&](const Vec3& point) { return std::abs(point[axis] - side) < tolerance; }))
                return false;
    return true;
}

} // namespace zonda
