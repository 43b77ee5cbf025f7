#include "core/geometry/surface/combination.h"

#include "core/base/joined_sets.h"
#include "core/geometry/surface/editable_surface.h"
#include "core/geometry/surface/exact_overlay.h"
#include "core/geometry/surface/welding.h"

#include <map>
#include <set>

// The pieces cut each other into sheets, each of which lies wholly inside, outside or on every other piece. A sheet
// is kept if the regions on its two sides differ.

namespace zonda {
namespace {

using Position = ExactOverlay::Position;

struct Sheet {
    std::size_t piece = 0;
    std::vector<Index> triangles;
    std::vector<Position> positions; ///< in each piece
};

class Combiner {
public:
    explicit Combiner(const std::vector<Solid>& solids) : _solids(solids) {
        for (std::size_t solid = 0; solid < solids.size(); ++solid) {
            _pieces.insert(_pieces.end(), solids[solid].pieces.begin(), solids[solid].pieces.end());
            _inverted.insert(_inverted.end(), solids[solid].inverted.begin(), solids[solid].inverted.end());
            _solidOf.resize(_pieces.size(), solid);
        }
    }

    Skin combine(const RegionRule& regionOf) {
        double narrowest = HUGE_VAL;
        for (const TriangleSurface& piece : _pieces)
            narrowest = std::min(narrowest, piece.bounds().diagonal());
        cutIntoSheets();
        findDepths();
        Skin skin;
        std::map<Skin::Wall, Index> numbers;
        for (const Sheet& sheet : _sheets) {
            const auto coincides = [](Position at) { return at == Position::Along || at == Position::Against; };
            Index behind = regionOf(solidsBeside(sheet, Position::Along));
            Index before = regionOf(solidsBeside(sheet, Position::Against));
            if (behind == before || std::ranges::any_of(std::span(sheet.positions).first(sheet.piece), coincides))
                continue;
            TriangleSurface kept = _pieces[sheet.piece].part(sheet.triangles);
            if (behind < before) {
                kept.reverse();
                std::swap(behind, before);
            }
            for (TriangleSurface::Triangle& triangle : kept.triangles) {
                const Skin::Wall wall{triangle.label, behind, before};
                const auto [entry, added] = numbers.try_emplace(wall, static_cast<Index>(numbers.size()));
                if (added)
                    skin.walls.push_back(wall);
                triangle.label = entry->second;
            }
            skin.surface.append(kept);
        }
        weldEqualPoints(skin.surface);
        if (_pieces.size() > 1)
            removeSlivers(skin.surface, 1e-6 * narrowest);
        return skin;
    }

private:
    /// For each piece, which of its points another piece has too.
    std::vector<std::vector<char>> sharedPoints() const {
        std::vector<std::tuple<Vec3, std::size_t, Index>> all;
        std::vector<std::vector<char>> shared;
        for (const TriangleSurface& piece : _pieces) {
            for (Index point = 0; point < std::ssize(piece.points); ++point)
                all.emplace_back(piece.points[point], shared.size(), point);
            shared.emplace_back(piece.points.size());
        }
        std::ranges::sort(all);
        for (std::size_t first = 0, last = 0; first < all.size(); first = last) {
            while (last < all.size() && std::get<0>(all[last]) == std::get<0>(all[first]))
                ++last;
            for (std::size_t i = first; i < last && std::get<1>(all[first]) != std::get<1>(all[last - 1]); ++i)
                shared[std::get<1>(all[i])][std::get<2>(all[i])] = 1;
        }
        return shared;
    }

    void cutIntoSheets() {
        if (_pieces.size() == 1) {
            _sheets.push_back({0, std::vector<Index>(_pieces[0].triangles.size()), {Position::Along}});
            std::iota(_sheets[0].triangles.begin(), _sheets[0].triangles.end(), 0);
            return;
        }
        ExactOverlay overlay(_pieces);
        for (std::size_t p = 0; p < _pieces.size(); ++p)
            _pieces[p] = overlay.piece(p);
        const std::vector<std::vector<char>> shared = sharedPoints();
        for (std::size_t p = 0; p < _pieces.size(); ++p) {
            const TriangleSurface& piece = _pieces[p];
            // Every seam runs between shared points. To stop at other such edges too only makes more sheets.
            JoinedSets sheets(piece.triangles.size());
            piece.forEachEdge([&](std::span<const Index> sides) {
                if (!shared[p][piece.from(sides[0])] || !shared[p][piece.to(sides[0])])
                    sheets.join(sides.front() / 3, sides.back() / 3);
            });
            for (std::vector<Index>& triangles : sheets.sets()) {
                const Index largest =
                    std::ranges::max(triangles, {}, [&](Index t) { return norm(piece.areaVector(t)); });
                Sheet& sheet = _sheets.emplace_back(Sheet{p, std::move(triangles)});
                for (std::size_t other = 0; other < _pieces.size(); ++other)
                    sheet.positions.push_back(other == p ? Position::Along : overlay.locate(p, largest, other));
            }
        }
    }

    /// A piece of odd depth is a cavity.
    void findDepths() {
        std::set<std::pair<std::size_t, std::size_t>> enters, leaves;
        for (const Sheet& sheet : _sheets) {
            for (std::size_t other = 0; other < _pieces.size(); ++other)
                if (_solidOf[other] == _solidOf[sheet.piece] && sheet.positions[other] == Position::Inside)
                    enters.emplace(sheet.piece, other);
        }
        for (const Sheet& sheet : _sheets)
            for (auto pair = enters.lower_bound({sheet.piece, 0}); pair != enters.end() && pair->first == sheet.piece;
                 ++pair)
                if (sheet.positions[pair->second] == Position::Outside)
                    leaves.insert(*pair);
        _depths.assign(_pieces.size(), 0);
        for (bool deepened = true; deepened;) {
            deepened = false;
            for (const auto& [inner, outer] : enters) {
                const bool hollows =
                    _solids[_solidOf[inner]].nestingMakesCavities || _inverted[inner] != _inverted[outer];
                if (hollows && !leaves.contains({inner, outer}) && _depths[inner] <= _depths[outer]) {
                    _depths[inner] = _depths[outer] + 1;
                    deepened = true;
                }
            }
        }
    }

    /// Whether one side of a sheet is within each solid. `onThatSide` is Along behind the sheet, and Against before it.
    std::vector<char> solidsBeside(const Sheet& sheet, Position onThatSide) const {
        std::vector<int> deepest(_solids.size(), -1);
        for (std::size_t p = 0; p < _pieces.size(); ++p)
            if (sheet.positions[p] == Position::Inside || sheet.positions[p] == onThatSide)
                deepest[_solidOf[p]] = std::max(deepest[_solidOf[p]], _depths[p]);
        std::vector<char> within(deepest.size());
        std::ranges::transform(deepest, within.begin(), [](int depth) { return depth % 2 == 0; });
        return within;
    }

    const std::vector<Solid>& _solids;
    std::vector<TriangleSurface> _pieces;
    std::vector<char> _inverted;
    std::vector<std::size_t> _solidOf;
    std::vector<int> _depths;
    std::vector<Sheet> _sheets;
};

} // namespace

Skin combineSolids(const std::vector<Solid>& solids, const RegionRule& regionOf) {
    return Combiner(solids).combine(regionOf);
}

TriangleSurface unitePieces(const Solid& solid) {
    Skin skin = combineSolids({solid}, [](const std::vector<char>& within) { return within[0] ? 0 : Skin::nothing; });
    for (TriangleSurface::Triangle& triangle : skin.surface.triangles)
        triangle.label = skin.walls[triangle.label].label;
    return std::move(skin.surface);
}

} // namespace zonda
