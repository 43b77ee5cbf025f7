#include "core/physics/radiation/ray_scene.h"

#include "core/base/bounds.h"

#include <embree3/rtcore.h>

#include <numbers>
#include <numeric>

namespace zonda {
namespace {

constexpr int sectors = 128;
constexpr int mostBounces = 500;

/// How far a ray starts from its wall, so that rounding does not put it behind.
constexpr double clearance = 1e-6;

/// The steps of a sequence that fills four dimensions evenly: powers of the inverse of the root of x⁵ = x + 1.
constexpr std::array evenSteps{0.8566748838545029, 0.7338918566271260, 0.6287067210378087, 0.5385972572236101};

double fractionOf(double number) {
    return number - std::floor(number);
}

Vec3 turnedAboutX(const Vec3& point, double angle) {
    return {point[0], point[1] * std::cos(angle), point[1] * std::sin(angle)};
}

/// A direction with the density of the cosine to the normal, from two numbers between 0 and 1.
Vec3 lambertian(const Vec3& normal, double u, double v) {
    const Vec3 first = unitOrZero(cross(normal, std::abs(normal[2]) < 0.7 ? Vec3(0, 0, 1) : Vec3(1, 0, 0)));
    const double angle = 2 * std::numbers::pi * v;
    return std::sqrt(1 - u) * normal +
           std::sqrt(u) * (std::cos(angle) * first + std::sin(angle) * cross(normal, first));
}

} // namespace

RayScene::RayScene(const Mesh& mesh, const std::vector<BoundaryFacet>& facets, const Clusters& clusters)
    : _clusters(clusters), _plane(mesh.dimension == 2 && !mesh.axisymmetric), _emitters(clusters.areas.size()) {
    const Bounds box = Bounds::of(mesh.points);
    _centre = (box.min + box.max) / 2;
    _size = box.diagonal();
    if (mesh.axisymmetric) {
        _centre[1] = 0;
        _size += box.max[1];
    }
    for (Index f = 0; f < std::ssize(facets); ++f)
        if (clusters.of[f] != Clusters::none)
            addFacet(mesh, f, facets[f].normal);
    findShifts(mesh, facets);
    build();
}

void RayScene::addFacet(const Mesh& mesh, Index index, const Vec3& outward) {
    const auto add = [&](const std::array<Vec3, 4>& p, int count, const Vec3& out, bool emits) {
        for (int k = 2; k < count; ++k) {
            const Vec3 normal = unitOrZero(cross(p[k - 1] - p[0], p[k] - p[0]));
            if (norm(normal) == 0)
                continue;
            if (emits && _clusters.of[index] >= 0)
                _emitters[_clusters.of[index]].push_back(static_cast<Index>(_triangles.size()));
            _triangles.push_back({{p[0], p[k - 1], p[k]}, (dot(normal, out) > 0 ? -1 : 1) * normal, index});
        }
    };
    const std::span<const Index> corners = mesh.facets[index].corners();
    std::array<Vec3, 4> p;
    std::ranges::transform(corners, p.begin(), [&](Index point) { return scaled(mesh.points[point]); });
    if (mesh.dimension == 3)
        return add(p, static_cast<int>(corners.size()), outward, true);
    if (const Vec3 deep{0, 0, 1}; _plane)
        return add({p[0] - deep, p[1] - deep, p[1] + deep, p[0] + deep}, 4, outward, true);
    constexpr double turn = 2 * std::numbers::pi / sectors;
    for (int sector = 0; sector < sectors; ++sector) {
        const double from = sector * turn, to = (sector + 1) % sectors * turn;
        add({turnedAboutX(p[0], from), turnedAboutX(p[1], from), turnedAboutX(p[1], to), turnedAboutX(p[0], to)}, 4,
            turnedAboutX(outward, from + turn / 2), sector == 0);
    }
}

/// Each side of a pair is the other's translated copy, so the way between them is that between their lowest corners.
void RayScene::findShifts(const Mesh& mesh, const std::vector<BoundaryFacet>& facets) {
    _shifts.resize(facets.size());
    std::map<const BoundarySetup*, std::vector<Index>> pairs;
    for (Index f = 0; f < std::ssize(facets); ++f)
        if (facets[f].role == FacetRole::Periodic)
            pairs[facets[f].setup].push_back(f);
    for (const auto& [boundary, members] : pairs) {
        const std::vector<Index> first = findPatches(mesh.patches, {{boundary->on.names.front()}});
        const auto sideOf = [&](Index f) { return std::ranges::binary_search(first, mesh.facets[f].patch) ? 0 : 1; };
        std::array<Bounds, 2> sides;
        for (const Index f : members)
            for (const Index point : mesh.facets[f].corners())
                sides[sideOf(f)].add(mesh.points[point]);
        for (const Index f : members)
            _shifts[f] = (sides[1 - sideOf(f)].min - sides[sideOf(f)].min) / _size;
    }
}

void RayScene::build() {
    _device = {rtcNewDevice("threads=1"), rtcReleaseDevice};
    if (!_device)
        throw std::runtime_error("Embree could not start");
    _scene = {rtcNewScene(_device.get()), rtcReleaseScene};
    const std::shared_ptr<RTCGeometryTy> geometry(rtcNewGeometry(_device.get(), RTC_GEOMETRY_TYPE_TRIANGLE),
                                                  rtcReleaseGeometry);
    const std::size_t count = _triangles.size();
    auto* vertices = static_cast<float*>(rtcSetNewGeometryBuffer(geometry.get(), RTC_BUFFER_TYPE_VERTEX, 0,
                                                                 RTC_FORMAT_FLOAT3, 3 * sizeof(float), 3 * count));
    auto* corners = static_cast<unsigned*>(rtcSetNewGeometryBuffer(geometry.get(), RTC_BUFFER_TYPE_INDEX, 0,
                                                                   RTC_FORMAT_UINT3, 3 * sizeof(unsigned), count));
    if (!vertices || !corners)
        throw std::bad_alloc();
    for (const Triangle& triangle : _triangles)
        for (const Vec3& corner : triangle.corners)
            vertices = std::ranges::copy(corner, vertices).out;
    std::iota(corners, corners + 3 * count, 0U);
    rtcCommitGeometry(geometry.get());
    rtcAttachGeometry(_scene.get(), geometry.get());
    rtcSetSceneFlags(_scene.get(), RTC_SCENE_FLAG_ROBUST);
    rtcCommitScene(_scene.get());
    if (rtcGetDeviceError(_device.get()) != RTC_ERROR_NONE)
        throw std::runtime_error("Embree could not build the scene");
}

Index RayScene::follow(Vec3 origin, Vec3 direction) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    for (int bounce = 0; bounce < mostBounces; ++bounce) {
        const auto single = [](double x) { return static_cast<float>(x); };
        RTCRayHit ray{.ray = {single(origin[0]), single(origin[1]), single(origin[2]), 0, single(direction[0]),
                              single(direction[1]), single(direction[2]), 0, HUGE_VALF, ~0U}};
        ray.hit.geomID = RTC_INVALID_GEOMETRY_ID;
        rtcIntersect1(_scene.get(), &context, &ray);
        if (ray.hit.geomID == RTC_INVALID_GEOMETRY_ID)
            break;
        const Triangle& met = _triangles[ray.hit.primID];
        const double across = dot(direction, met.normal);
        const Index cluster = _clusters.of[met.facet];
        if (across >= 0 || cluster >= 0)
            return across < 0 ? cluster : Clusters::none;
        origin += dot(met.corners[0] - origin, met.normal) / across * direction;
        if (cluster == Clusters::mirror) {
            origin += clearance * met.normal;
            direction -= 2 * across * met.normal;
        } else {
            origin += _shifts[met.facet] - clearance * met.normal;
        }
    }
    return Clusters::none;
}

void RayScene::shoot(Index cluster, int rays, std::span<double> hits) const {
    const std::vector<Index>& emitters = _emitters[cluster];
    std::vector<double> reach;
    for (const Index t : emitters) {
        const std::array<Vec3, 3>& p = _triangles[t].corners;
        reach.push_back((reach.empty() ? 0 : reach.back()) + norm(cross(p[1] - p[0], p[2] - p[0])));
    }
    std::size_t at = 0;
    for (int ray = 0; ray < rays && !emitters.empty(); ++ray) {
        while (reach[at] < (ray + 0.5) / rays * reach.back())
            ++at;
        // Each cluster takes its own stretch of the sequence, so that their errors do not add up.
        const auto even = [&](int axis) { return fractionOf((1.0 * cluster * rays + ray) * evenSteps[axis]); };
        const Triangle& triangle = _triangles[emitters[at]];
        const std::array<Vec3, 3>& p = triangle.corners;
        const double away = std::sqrt(even(2)), across = even(3);
        Vec3 origin = p[0] + away * (p[1] - p[0] + across * (p[2] - p[1])) + clearance * triangle.normal;
        Vec3 direction = lambertian(triangle.normal, even(0), even(1));
        if (_plane) {
            origin[2] = direction[2] = 0;
            direction = unitOrZero(direction);
        }
        if (const Index target = follow(origin, direction); target >= 0)
            ++hits[target];
    }
}

} // namespace zonda
