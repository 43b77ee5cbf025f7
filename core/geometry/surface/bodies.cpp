#include "core/geometry/surface/bodies.h"

#include "core/base/joined_sets.h"
#include "core/geometry/imported_file.h"

#include <map>

// Each triangle t has two fronts: 2 t toward the region behind it, and 2 t + 1 toward that before it.

namespace zonda {
namespace {

Index regionAt(const Skin& skin, Index front) {
    return front % 2 == 0 ? skin.wallOf(front / 2).behind : skin.wallOf(front / 2).before;
}

/// Fronts that hang together round one region.
struct Shell {
    std::vector<Index> fronts;
    TriangleSurface surface; ///< turned away from the region
    Index region = 0;
    double volume = 0; ///< negative round a cavity
};

std::vector<Shell> shellsOf(const Skin& skin) {
    JoinedSets joined(2 * skin.surface.triangles.size());
    skin.surface.forEachEdge([&](std::span<const Index> sides) {
        for (const Index a : sides)
            for (const Index b : sides)
                for (const int choice : {0, 1, 2, 3})
                    if (const Index one = a / 3 * 2 + choice / 2, other = b / 3 * 2 + choice % 2;
                        a < b && regionAt(skin, one) == regionAt(skin, other))
                        joined.join(one, other);
    });
    std::vector<Shell> shells;
    for (std::vector<Index>& fronts : joined.sets()) {
        const Index region = regionAt(skin, fronts.front());
        if (region == Skin::nothing)
            continue;
        std::vector<Index> triangles(fronts.size());
        std::ranges::transform(fronts, triangles.begin(), [](Index front) { return front / 2; });
        TriangleSurface surface = skin.surface.part(triangles);
        for (std::size_t i = 0; i < fronts.size(); ++i)
            if (fronts[i] % 2 == 1)
                std::swap(surface.triangles[i].corners[1], surface.triangles[i].corners[2]);
        const double volume = surface.volume();
        shells.push_back({std::move(fronts), std::move(surface), region, volume});
    }
    return shells;
}

} // namespace

std::vector<Index> divideIntoBodies(Skin& skin) {
    std::vector<Shell> shells = shellsOf(skin);
    std::ranges::stable_sort(shells, std::greater(), &Shell::volume);
    std::vector<Index> regions, bodyAt(2 * skin.surface.triangles.size(), Skin::nothing);
    for (const Shell& shell : shells) {
        Index body = static_cast<Index>(regions.size());
        if (shell.volume > 0) {
            regions.push_back(shell.region);
        } else {
            // A cavity belongs to the smallest body round it.
            do
                --body;
            while (body > 0 && (regions[body] != shell.region || shells[body].volume < -shell.volume ||
                                !shells[body].surface.encloses(shell.surface.centre(0))));
        }
        for (const Index front : shell.fronts)
            bodyAt[front] = body;
    }
    std::map<Skin::Wall, Index> numbers;
    std::vector<Skin::Wall> walls;
    for (Index t = 0; t < skin.surface.size(); ++t) {
        const Skin::Wall wall{skin.wallOf(t).label, bodyAt[2 * t], bodyAt[2 * t + 1]};
        const auto [entry, added] = numbers.try_emplace(wall, static_cast<Index>(numbers.size()));
        if (added)
            walls.push_back(wall);
        skin.surface.triangles[t].label = entry->second;
    }
    skin.walls = std::move(walls);
    return regions;
}

Marks leaksOf(const Skin& skin) {
    const TriangleSurface& surface = skin.surface;
    Marks marks;
    surface.forEachEdge([&](std::span<const Index> sides) {
        std::map<Index, int> balance;
        for (const Index side : sides) {
            const int way = surface.from(side) == surface.from(sides[0]) ? 1 : -1;
            balance[skin.wallOf(side / 3).behind] += way;
            balance[skin.wallOf(side / 3).before] -= way;
        }
        if (marks.size() < mostMarks &&
            std::ranges::any_of(balance, [](const auto& entry) { return entry.second != 0; }))
            marks.push_back({surface.points[surface.from(sides[0])], surface.points[surface.to(sides[0])]});
    });
    return marks;
}

} // namespace zonda
