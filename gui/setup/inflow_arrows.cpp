#include "gui/setup/inflow_arrows.h"

#include "core/case/resolve.h"
#include "core/geometry/face_measures.h"

#include <algorithm>

namespace zonda::gui {
namespace {

struct Spot {
    Vec3 place, inward;
};

/// Many points over the faces, however few triangles they are drawn with.
std::vector<Spot> spotsOn(const GeometryPreview& geometry, const FaceSet& faces, double wholeArea) {
    constexpr double wanted = 600;
    const int dimension = geometry.dimension;
    std::vector<Spot> spots;
    double owed = 0.5;
    for (const int index : faces) {
        const PreviewFace& face = geometry.faces.at(index);
        for (std::size_t first = 0; first < face.corners.size(); first += dimension) {
            const Vec3 area = areaVector(face, first, dimension);
            const auto corner = [&](int i) { return face.points[face.corners[first + i]]; };
            for (owed += wanted * norm(area) / wholeArea; owed >= 1; --owed) {
                const auto count = static_cast<double>(spots.size()); // steps of the R2 sequence fill a square evenly
                double a = std::fmod(0.5 + 0.7548776662 * count, 1), b = std::fmod(0.5 + 0.5698402910 * count, 1);
                if (dimension == 2)
                    b = 0;
                else if (a + b > 1)
                    a = 1 - a, b = 1 - b;
                spots.push_back({corner(0) + a * (corner(1) - corner(0)) + b * (corner(dimension - 1) - corner(0)),
                                 area / -norm(area)});
            }
        }
    }
    return spots;
}

/// A few of the spots, each near the middle of those that are nearest to it (Lloyd's algorithm).
std::vector<Spot> spreadOut(const std::vector<Spot>& spots, std::size_t count) {
    const auto nearest = [](const std::vector<Spot>& among, const Vec3& place) {
        return std::ranges::min_element(among, {}, [&](const Spot& spot) { return norm(spot.place - place); });
    };
    std::vector<Spot> chosen;
    for (std::size_t i = 0; i < count && !spots.empty(); ++i)
        chosen.push_back(spots[(2 * i + 1) * spots.size() / (2 * count)]);
    for (int sweep = 0; sweep < 12 && !spots.empty(); ++sweep) {
        std::vector<std::pair<Vec3, int>> sums(count);
        for (const Spot& spot : spots) {
            auto& [sum, members] = sums[nearest(chosen, spot.place) - chosen.cbegin()];
            sum += spot.place;
            ++members;
        }
        for (std::size_t i = 0; i < count; ++i)
            if (sums[i].second > 0)
                chosen[i] = *nearest(spots, sums[i].first / sums[i].second);
    }
    return chosen;
}

/// None unless the boundary gives a velocity that is sound and does not vary in time.
std::vector<Expression> velocityOf(const Case& source, const std::string& boundary) {
    const Value* given = source.get(boundary + ".velocity");
    std::vector<Expression> components;
    if (!given || !given->list() || given->list()->size() > 3)
        return {};
    try {
        const Parameters parameters = parametersOf(source);
        for (const Value& component : *given->list())
            components.push_back(
                Expression::withUnit(component.display(), Quantity::Velocity, {"x", "y", "z"}, parameters));
    } catch (const Error&) {
        return {};
    }
    return components;
}

} // namespace

std::vector<Arrow> inflowArrows(const Case& source, const std::string& boundary, const GeometryPreview& geometry,
                                const FaceSet& faces) {
    const Value* given = source.get(boundary + ".type");
    const std::string type = given ? given->display() : "wall";
    if (type != "inlet" && type != "far_field")
        return {};
    const std::vector<Expression> velocity = velocityOf(source, boundary);
    if (type == "far_field" && velocity.empty())
        return {};
    double area = 0;
    for (const int face : faces)
        area += geometry.faces.at(face).fingerprint.area;
    const auto directionAt = [&](const Spot& spot) {
        Vec3 direction = velocity.empty() ? spot.inward : Vec3();
        for (std::size_t axis = 0; axis < velocity.size(); ++axis)
            direction[axis] = velocity[axis](spot.place);
        return direction;
    };
    std::vector<Spot> spots = spotsOn(geometry, faces, area);
    std::erase_if(spots, [&](const Spot& spot) {
        const Vec3 direction = directionAt(spot);
        return !(dot(direction, spot.inward) > 1e-6 * norm(direction));
    });
    spots = spreadOut(spots, geometry.dimension == 2 ? 5 : 7);

    double fastest = 0;
    for (const Spot& spot : spots)
        fastest = std::max(fastest, norm(directionAt(spot)));
    const double length =
        std::min(0.08 * norm(geometry.max - geometry.min), geometry.dimension == 2 ? area / 2 : std::sqrt(area));
    std::vector<Arrow> arrows;
    arrows.reserve(spots.size());
    for (const Spot& spot : spots)
        arrows.push_back({spot.place, spot.place + length / fastest * directionAt(spot)});
    return arrows;
}

} // namespace zonda::gui
