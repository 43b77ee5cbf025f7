#include "core/meshing/layers/side_faces.h"

#include "core/mesh/point_search.h"

#include <algorithm>
#include <set>

namespace zonda {
namespace {

/// Points nearer to a strip than this share of an edge go too. No round number, since periodic copies must not tie.
constexpr double clearance = 0.47;

bool holds(const Piece& piece, Index site) {
    return std::ranges::find(piece.sites, site) != piece.sites.end();
}

class SideTrimmer {
public:
    SideTrimmer(const Sheet& sheet, const std::vector<Vec3>& tops)
        : _sheet(sheet), _tops(tops), _around(tops.size()), _causes(tops.size(), -1), _sizes(tops.size(), HUGE_VAL),
          _worst(tops.size(), 1) {
        for (Index s = 0; s < std::ssize(tops); ++s)
            _at.push_back(sheet.foot(s));
        for (const Piece& piece : sheet.pieces) {
            if (piece.base || piece.reversed)
                continue;
            for (int k = 0; k < sheet.dimension; ++k) {
                const Index site = piece.sites[k];
                _around[site].push_back(static_cast<Index>(_pieces.size()));
                _sizes[site] = std::min(_sizes[site], norm(_at[piece.sites[1]] - _at[piece.sites[0]]));
                _worst[site] = sheet.dimension == 2 ? 1 : std::min(_worst[site], quality(piece));
            }
            _pieces.push_back(piece);
        }
    }

    TrimmedSides trim() {
        for (const Rim& rim : _sheet.rims)
            for (const Index site : rim.sites)
                if (_sheet.columnAt(site).count > 0)
                    _causes[site] = _sheet.sites[site].column;
        if (_sheet.dimension == 3)
            clearStrips();
        clearCurves();
        walkRims();
        TrimmedSides trimmed{.blockers = blockers()};
        std::erase_if(_pieces, [](const Piece& piece) { return piece.face == gone; });
        copyPeriodicSides();
        trimmed.pieces = std::move(_pieces);
        trimmed.causes = std::move(_causes);
        return trimmed;
    }

private:
    static constexpr Index gone = -1;

    PieceCorners cornersOf(const Piece& p) const { return {_at[p.sites[0]], _at[p.sites[1]], _at[p.sites[2]]}; }

    /// 1 for an equilateral triangle or a line of the old length, and negative for a piece that has turned over.
    double quality(const Piece& piece) const {
        const PieceCorners p = cornersOf(piece);
        const double area = -dot(areaOf(p, _sheet.dimension), piece.normal);
        if (_sheet.dimension == 2)
            return area / std::min(_sizes[piece.sites[0]], _sizes[piece.sites[1]]);
        const auto squared = [&](int a, int b) { return dot(p[a] - p[b], p[a] - p[b]); };
        return 4 * std::sqrt(3.0) * area / (squared(0, 1) + squared(1, 2) + squared(2, 0));
    }

    std::vector<Index> neighboursOf(Index site) const {
        std::vector<Index> neighbours;
        for (const Index p : _around[site])
            for (const Index other : _pieces[p].sites)
                if (other != site && std::ranges::count(neighbours, other) == 0)
                    neighbours.push_back(other);
        return neighbours;
    }

    /// The worst quality that is left if a site merges into its neighbour; very low if the surface would tear.
    double qualityAfterMerging(Index site, Index into) const {
        double worst = 1;
        std::ptrdiff_t vanishing = 0;
        for (const Index p : _around[site]) {
            Piece piece = _pieces[p];
            if (holds(piece, into)) {
                ++vanishing;
                continue;
            }
            std::ranges::replace(piece.sites, site, into);
            worst = std::min(worst, quality(piece));
        }
        const std::vector<Index> beyond = neighboursOf(into);
        const auto shared =
            std::ranges::count_if(neighboursOf(site), [&](Index other) { return std::ranges::count(beyond, other); });
        return vanishing == 0 || shared > vanishing ? -HUGE_VAL : worst;
    }

    void merge(Index site, Index into, Index cause) {
        const std::vector<Index> neighbours = neighboursOf(site);
        for (const Index p : std::exchange(_around[site], {})) {
            Piece& piece = _pieces[p];
            if (holds(piece, into)) {
                piece.face = gone;
                for (const Index corner : piece.sites)
                    std::erase(_around[corner], p);
            } else {
                std::ranges::replace(piece.sites, site, into);
                _around[into].push_back(p);
            }
        }
        for (const Index other : neighbours)
            _causes[other] = _causes[other] < 0 ? cause : _causes[other];
        improveAround(neighbours);
    }

    /// Turns the edge that starts at a corner of a triangle, if the worse of its two triangles gains by it.
    bool flip(Index p, int corner) {
        Piece& one = _pieces[p];
        const Index a = one.sites[corner], b = one.sites[(corner + 1) % 3], c = one.sites[(corner + 2) % 3];
        Index q = -1;
        for (const Index other : _around[a]) {
            if (other == p || !holds(_pieces[other], b))
                continue;
            if (q >= 0 || _pieces[other].face != one.face)
                return false;
            q = other;
        }
        if (q < 0)
            return false;
        Piece& two = _pieces[q];
        const Index d = *std::ranges::find_if(two.sites, [&](Index site) { return site != a && site != b; });
        Piece left = one, right = one;
        left.sites = {a, d, c};
        right.sites = {b, c, d};
        left.normal = right.normal = unitOrZero(one.normal + two.normal);
        const double before = std::min(quality(one), quality(two));
        const bool crease = dot(one.normal, two.normal) < 0.8 && before > 0.1;
        if (crease || !(std::min(quality(left), quality(right)) > before + 0.01) ||
            std::ranges::any_of(_around[c], [&](Index other) { return holds(_pieces[other], d); }))
            return false;
        one = left;
        two = right;
        std::erase(_around[a], q);
        std::erase(_around[b], p);
        _around[c].push_back(q);
        _around[d].push_back(p);
        const Index cause = std::max({_causes[a], _causes[b], _causes[c], _causes[d]});
        for (const Index site : {a, b, c, d})
            _causes[site] = _causes[site] < 0 ? cause : _causes[site];
        return true;
    }

    void improveAround(const std::vector<Index>& sites) {
        constexpr int mostPasses = 8;
        bool flipped = _sheet.dimension == 3;
        for (int pass = 0; flipped && pass < mostPasses; ++pass) {
            flipped = false;
            for (const Index site : sites) {
                for (const Index p : std::vector(_around[site])) {
                    // The normal follows a sound triangle over a curved face.
                    if (quality(_pieces[p]) > 0.3)
                        _pieces[p].normal = unitOrZero(-1 * areaOf(cornersOf(_pieces[p]), 3));
                    flipped = flip(p, 0) || flip(p, 1) || flip(p, 2) || flipped;
                }
            }
        }
    }

    void findSitesInStrip(const Rim& rim, std::map<Index, Index>& doomed) const {
        const auto [a, b] = rim.sites;
        const double margin = clearance * std::max(norm(_at[a] - _at[b]), norm(_tops[a] - _tops[b]));
        std::vector<Index> reached{a, b};
        for (std::size_t i = 0; i < reached.size(); ++i) {
            for (const Index site : neighboursOf(reached[i])) {
                const Site& about = _sheet.sites[site];
                if (about.onBase || !about.alongCurve.empty() || _pieces[_around[site][0]].face != rim.face ||
                    std::ranges::count(reached, site) > 0)
                    continue;
                const Vec3& at = _at[site];
                const double distance = std::min(norm(nearestOnTriangle(_at[a], _at[b], _tops[b], at) - at),
                                                 norm(nearestOnTriangle(_at[a], _tops[b], _tops[a], at) - at));
                if (distance < 3 * margin)
                    reached.push_back(site);
                if (distance < margin)
                    doomed.emplace(site, std::max(_causes[a], _causes[b]));
            }
        }
    }

    void clearStrips() {
        std::map<Index, Index> doomed;
        for (const Rim& rim : _sheet.rims)
            if (_causes[rim.sites[0]] >= 0 || _causes[rim.sites[1]] >= 0)
                findSitesInStrip(rim, doomed);
        // A site that cannot go at first often can once its neighbours have.
        for (const double least : {0.2, 0.02, 1e-4}) {
            for (const auto& [site, cause] : doomed) {
                std::pair best{least, Index{-1}};
                for (const Index into : neighboursOf(site))
                    best = std::max(best, {qualityAfterMerging(site, into), into});
                if (best.second >= 0)
                    merge(site, best.second, cause);
            }
        }
    }

    void clearCurves() {
        for (const Site& site : _sheet.sites) {
            const std::vector<Index>& path = site.path;
            double along = 0;
            for (std::size_t i = 1; i + 1 < path.size() && _sheet.columns[site.column].count > 0; ++i) {
                along += norm(_at[path[i]] - _at[path[i - 1]]);
                const double margin = clearance * norm(_at[path[i + 1]] - _at[path[i]]);
                if (along > _sheet.columns[site.column].length() + margin || _around[path[i]].empty())
                    break;
                // Either way leaves the same curve, and later flips mend a triangle that has turned over.
                const auto [worst, into] = std::max(std::pair(qualityAfterMerging(path[i], path[0]), path[0]),
                                                    std::pair(qualityAfterMerging(path[i], path[i + 1]), path[i + 1]));
                if (worst == -HUGE_VAL) {
                    _stuck.push_back(site.column);
                    break;
                }
                merge(path[i], into, site.column);
            }
        }
    }

    void walkRims() {
        constexpr double mostSteps = 40;
        std::set<Index> moving;
        double steps = 2;
        for (const auto& [sites, face] : _sheet.rims) {
            moving.insert(sites.begin(), sites.end());
            if (_sheet.dimension == 3)
                steps = std::max(steps, 3 * _sheet.columnAt(sites[0]).length() / norm(_at[sites[0]] - _at[sites[1]]));
        }
        std::erase_if(moving, [&](Index site) { return _sheet.columnAt(site).count == 0; });
        const int count = static_cast<int>(std::min(std::ceil(steps), mostSteps));
        for (int step = 1; step <= count; ++step) {
            for (const Index site : moving)
                _at[site] = _sheet.foot(site) + 1.0 * step / count * (_tops[site] - _sheet.foot(site));
            improveAround({moving.begin(), moving.end()});
        }
    }

    std::vector<Index> blockers() const {
        std::vector<Index> columns = _stuck;
        for (const Piece& piece : _pieces) {
            const auto& [a, b, c] = piece.sites;
            if (piece.face == gone ||
                quality(piece) > std::min(0.12, 0.3 * std::min({_worst[a], _worst[b], _worst[c]})))
                continue;
            for (const Index site : piece.sites)
                if (_causes[site] >= 0)
                    columns.push_back(_causes[site]);
        }
        return columns;
    }

    void copyPeriodicSides() {
        for (const PeriodicSides& pair : _sheet.periodic) {
            if (pair.imageOfSite.empty())
                continue;
            std::erase_if(_pieces, [&](const Piece& piece) { return piece.face == pair.image; });
            for (std::size_t p = 0, count = _pieces.size(); p < count; ++p) {
                if (_pieces[p].face != pair.original)
                    continue;
                Piece image{.face = pair.image};
                for (int k = 0; k < 3; ++k)
                    image.sites[k] = pair.imageOfSite.at(_pieces[p].sites[std::max(0, _sheet.dimension - 1 - k)]);
                _pieces.push_back(image);
            }
        }
    }

    const Sheet& _sheet;
    const std::vector<Vec3>& _tops;
    std::vector<Piece> _pieces;
    std::vector<Vec3> _at;
    std::vector<std::vector<Index>> _around; ///< the pieces at each site
    std::vector<Index> _causes;
    std::vector<double> _sizes, _worst; ///< of the pieces that each site had at first
    std::vector<Index> _stuck;
};

} // namespace

TrimmedSides trimSides(const Sheet& sheet, const std::vector<Vec3>& tops) {
    return SideTrimmer(sheet, tops).trim();
}

} // namespace zonda
