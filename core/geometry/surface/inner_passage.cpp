#include "core/geometry/surface/inner_passage.h"

#include "core/base/joined_sets.h"
#include "core/geometry/surface/creases.h"
#include "core/geometry/surface/loops.h"

#include <map>

// The rims of the holes in its faces divide the part's surface into zones. The widest zone is its outside, and the
// zones that hang together without it line a passage.

namespace zonda {
namespace {

/// Whether a cap on this border of a face would continue the face, over a wall that falls away from it.
bool isRim(const TriangleSurface& part, const Loop& loop, const std::vector<Index>& opposite) {
    double facing = 0, convex = 0;
    for (const Index side : loop.sides) {
        if (opposite[side] < 0)
            return false;
        const Vec3 edge = part.points[part.to(side)] - part.points[part.from(side)], normal = part.normal(side / 3);
        facing += norm(edge) * dot(normal, unitOrZero(loop.area));
        convex += dot(cross(normal, part.normal(opposite[side] / 3)), edge) > 0 ? norm(edge) : 0;
    }
    return facing > 0.5 * loop.length && convex > 0.9 * loop.length && loop.warp < 0.2;
}

std::vector<Loop> rimsOf(TriangleSurface part, const std::vector<Index>& opposite) {
    for (TriangleSurface::Triangle& triangle : part.triangles)
        triangle.label = 0;
    std::vector<Loop> rims;
    for (const std::vector<Index>& face : facesOf(part)) {
        std::vector<Index> border;
        for (const Index triangle : face)
            for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side)
                if (opposite[side] < 0 || !std::ranges::binary_search(face, opposite[side] / 3))
                    border.push_back(side);
        for (Loop& loop : loopsOf(part, border))
            if (isRim(part, loop, opposite))
                rims.push_back(std::move(loop));
    }
    return rims;
}

/// For each triangle, whether it is on the outside of the part. A closed cavity has no outside.
std::vector<char> findOutside(const TriangleSurface& part, const std::vector<Loop>& rims,
                              const std::vector<Index>& opposite) {
    std::vector<char> onRim(opposite.size());
    for (const Loop& rim : rims)
        for (const Index side : rim.sides)
            onRim[side] = onRim[opposite[side]] = 1;
    JoinedSets zones(part.triangles.size()), shells(part.triangles.size());
    for (Index side = 0; side < std::ssize(opposite); ++side) {
        if (opposite[side] >= 0)
            shells.join(side / 3, opposite[side] / 3);
        if (opposite[side] >= 0 && !onRim[side])
            zones.join(side / 3, opposite[side] / 3);
    }
    std::vector<char> outside(part.triangles.size());
    for (const std::vector<Index>& shell : shells.sets()) {
        std::map<Index, Bounds> bounds;
        for (const Index triangle : shell)
            for (int i = 0; i < 3; ++i)
                bounds[zones.find(triangle)].add(part.corner(triangle, i));
        const Index widest =
            std::ranges::max_element(bounds, {}, [](const auto& zone) { return zone.second.diagonal(); })->first;
        if (part.part(shell).volume() > 0)
            for (const Index triangle : shell)
                outside[triangle] = zones.find(triangle) == widest ? 1 : 0;
    }
    return outside;
}

InnerPassage capped(const TriangleSurface& part, const std::vector<Index>& lining, Index firstCapLabel) {
    InnerPassage passage{part.part(lining)};
    passage.surface.reverse();
    const std::vector<Index> opposite = passage.surface.oppositeSides();
    std::vector<Index> open;
    for (Index side = 0; side < std::ssize(opposite); ++side)
        if (opposite[side] < 0)
            open.push_back(side);
    std::vector<Loop> openings = loopsOf(passage.surface, open);
    sortOpenings(openings);
    for (const Loop& opening : openings)
        opening.cap(passage.surface, firstCapLabel + passage.openings++);
    return passage;
}

} // namespace

std::optional<InnerPassage> findInnerPassage(const TriangleSurface& part, const std::optional<Vec3>& inside,
                                             Index firstCapLabel) {
    const std::vector<Index> opposite = part.oppositeSides();
    const std::vector<char> outside = findOutside(part, rimsOf(part, opposite), opposite);
    JoinedSets zones(part.triangles.size());
    for (Index side = 0; side < std::ssize(opposite); ++side)
        if (opposite[side] >= 0 && outside[side / 3] == outside[opposite[side] / 3])
            zones.join(side / 3, opposite[side] / 3);
    const std::vector<std::vector<Index>> linings = zones.sets();

    constexpr double boltHole = 0.25; // of the part's width
    std::optional<InnerPassage> best;
    for (const std::vector<Index>& lining : linings) {
        if (outside[lining.front()])
            continue;
        InnerPassage passage = capped(part, lining, firstCapLabel);
        const bool wanted =
            inside ? passage.surface.encloses(*inside)
                   : passage.openings >= 2 && passage.surface.bounds().diagonal() > boltHole * part.bounds().diagonal();
        if (wanted && passage.surface.volume() > (best ? best->surface.volume() : 0))
            best = std::move(passage);
    }
    // A piece that floats in the passage, such as the ball of a valve.
    for (const std::vector<Index>& lining : linings) {
        if (!best || !outside[lining.front()])
            continue;
        TriangleSurface piece = part.part(lining);
        if (std::ranges::count(piece.oppositeSides(), -1) == 0 && best->surface.encloses(piece.centre(0))) {
            piece.reverse();
            best->surface.append(piece);
        }
    }
    return best;
}

} // namespace zonda
