#include "core/meshing/layers/sheet.h"

#include "core/base/joined_sets.h"
#include "core/meshing/layers/column_heights.h"

#include <algorithm>
#include <numbers>
#include <set>
#include <tuple>

namespace zonda {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// An edge (a point in 2D) of a piece. Sorted, those of one edge follow each other, and within them those of one body.
struct EdgeUse {
    std::array<Index, 2> points;
    Index body;
    Index piece;
    int corner; ///< where the edge starts

    auto key() const { return std::tie(points, body, piece, corner); }
};

class SheetBuilder {
public:
    SheetBuilder(Sheet& sheet, const LayerPlan& plan, std::span<const PeriodicFaces> pairs)
        : _sheet(sheet), _surface(sheet.surface), _dimension(sheet.dimension), _plan(plan), _pairs(pairs) {}

    void build(double thickness) {
        collectPieces();
        for (const Index entry : _plan.entryOfFace)
            _base.push_back(entry != LayerPlan::none ? 1 : 0);
        // A new skirt takes the layers on to further faces, which may have to become skirts in their turn.
        do {
            makeSites();
            makeColumns();
            askHeights(_sheet, _plan, thickness);
        } while (findSkirts());
        findRimsAndCurves();
        guideColumns();
        if (_dimension == 2)
            addFans();
    }

private:
    bool between(Index face) const { return _surface.faces[face].before != SurfaceMesh::noBody; }

    void collectPieces() {
        std::map<std::pair<Index, Index>, Index> views;
        for (Index f = 0; f < std::ssize(_surface.faces); ++f) {
            const SurfaceMesh::Face& face = _surface.faces[f];
            for (std::size_t i = 0; i < face.corners.size(); i += _dimension) {
                std::array<Index, 3> points{};
                std::copy_n(&face.corners[i], _dimension, points.begin());
                for (int side = 0; side < (between(f) ? 2 : 1); ++side) {
                    const Index body = side == 0 ? face.behind : face.before;
                    if (side == 1)
                        std::reverse(points.begin(), points.begin() + _dimension);
                    std::array<Index, 3>& seen = _views.emplace_back();
                    for (int k = 0; k < _dimension; ++k) {
                        const auto [view, added] = views.try_emplace({points[k], body}, views.size());
                        if (added)
                            _pointOfView.push_back(points[k]);
                        seen[k] = view->second;
                        const auto [low, high] = std::minmax(points[k], points[edgeEnd(k)]);
                        _edges.push_back({{low, high}, body, static_cast<Index>(_sheet.pieces.size()), k});
                    }
                    seen[2] = seen[_dimension - 1];
                    const Vec3 area = areaOf(cornersAt(_surface.points, points.data(), _dimension), _dimension);
                    _sheet.pieces.push_back({.face = f, .reversed = side == 1, .normal = unitOrZero(-1 * area)});
                }
            }
        }
        std::ranges::sort(_edges, {}, &EdgeUse::key);
    }

    int edgeEnd(int corner) const { return _dimension == 2 ? corner : (corner + 1) % 3; }

    std::array<Index, 2> sitesOf(const EdgeUse& use) const {
        const Piece& piece = _sheet.pieces[use.piece];
        return {piece.sites[use.corner], piece.sites[edgeEnd(use.corner)]};
    }

    void forEachEdge(const auto& visit) const {
        for (auto first = _edges.begin(); first != _edges.end();) {
            const auto last =
                std::find_if(first, _edges.end(), [&](const EdgeUse& use) { return use.points != first->points; });
            visit(std::span(first, last));
            first = last;
        }
    }

    /// The wall or skirt that meets a piece in this edge, within the same body.
    const Piece* baseBeside(const EdgeUse& use, std::span<const EdgeUse> edge) const {
        for (const EdgeUse& other : edge)
            if (other.body == use.body && _sheet.pieces[other.piece].base)
                return &_sheet.pieces[other.piece];
        return nullptr;
    }

    /// The bodies on the two sides of a face see the same sites there, unless layers may stand on it.
    void makeSites() {
        JoinedSets same(_pointOfView.size());
        for (std::size_t p = 0; p < _views.size(); ++p)
            if (_sheet.pieces[p].reversed && _base[_sheet.pieces[p].face] == 0)
                for (int k = 0; k < _dimension; ++k)
                    same.join(_views[p][k], _views[p - 1][_dimension - 1 - k]);
        _sheet.sites.assign(_pointOfView.size(), {});
        for (std::size_t s = 0; s < _pointOfView.size(); ++s)
            _sheet.sites[s].point = _pointOfView[s];
        for (std::size_t p = 0; p < _views.size(); ++p) {
            Piece& piece = _sheet.pieces[p];
            piece.base = _base[piece.face] != 0;
            for (int k = 0; k < 3; ++k) {
                piece.sites[k] = same.find(_views[p][k]);
                _sheet.sites[piece.sites[k]].onBase |= piece.base;
            }
        }
    }

    /// Empty if the faces do not match, which the finished mesh will show.
    std::map<Index, Index> matchSites(Index original, Index image, const Vec3& shift) const {
        Mesh faces{.dimension = _dimension};
        std::vector<Index> sites;
        std::map<std::pair<Index, Index>, Index> numbers;
        for (const Piece& piece : _sheet.pieces) {
            if (piece.face != original && piece.face != image)
                continue;
            Facet facet{_dimension == 2 ? CellType::Line : CellType::Triangle, {}, piece.face};
            for (int k = 0; k < _dimension; ++k) {
                const auto [number, added] = numbers.try_emplace({piece.face, piece.sites[k]}, numbers.size());
                if (added) {
                    sites.push_back(piece.sites[k]);
                    faces.points.push_back(_sheet.foot(piece.sites[k]));
                }
                facet.points[k] = number->second;
            }
            faces.facets.push_back(facet);
        }
        std::map<Index, Index> images;
        if (linkPeriodicPoints(faces, std::array{PeriodicFaces{{original}, {image}, shift}}))
            for (const PeriodicPair& pair : faces.periodic)
                images[sites[pair.original]] = sites[pair.image];
        return images;
    }

    void makeColumns() {
        JoinedSets copies(_sheet.sites.size());
        _sheet.periodic.clear();
        for (const PeriodicFaces& pair : _pairs) {
            for (std::size_t i = 0; i < pair.images.size(); ++i) {
                if (_base[pair.images[i]] != 0)
                    continue;
                _sheet.periodic.push_back(
                    {pair.originals[i], pair.images[i], matchSites(pair.originals[i], pair.images[i], pair.shift)});
                for (const auto& [original, image] : _sheet.periodic.back().imageOfSite)
                    copies.join(original, image);
            }
        }
        for (Index s = 0; s < std::ssize(_sheet.sites); ++s)
            _sheet.sites[s].column = copies.find(s);
        _sheet.columns.assign(_sheet.sites.size(), {});
        linkColumns();
    }

    void linkColumns() {
        for (const Piece& piece : _sheet.pieces) {
            for (int k = 0; piece.base && k < _dimension; ++k) {
                Column& column = _sheet.columnAt(piece.sites[k]);
                if (norm(piece.normal) > 0)
                    column.normals.push_back(piece.normal);
                for (int step = 1; step < _dimension; ++step) {
                    const Index other = piece.sites[(k + step) % _dimension];
                    const Index linked = _sheet.sites[other].column;
                    if (std::ranges::count(column.links, linked, &Column::Link::column) == 0)
                        column.links.push_back({linked, _sheet.foot(other) - _sheet.foot(piece.sites[k])});
                }
            }
        }
    }

    bool slides(const Piece& base, const EdgeUse& use) const {
        const double flattest = std::cos(40 * degree);
        const Piece& side = _sheet.pieces[use.piece];
        const Vec3 away =
            _sheet.foot(side.sites[(use.corner + _dimension - 1) % _dimension]) - _sheet.foot(side.sites[use.corner]);
        return dot(base.normal, away) > 0 && dot(base.normal, side.normal) < flattest;
    }

    bool findSkirts() {
        const std::vector<char> before = _base;
        forEachEdge([&](std::span<const EdgeUse> edge) {
            for (const EdgeUse& use : edge) {
                const Piece& side = _sheet.pieces[use.piece];
                const auto [a, b] = sitesOf(use);
                const Piece* base = baseBeside(use, edge);
                if (side.base || !base || _sheet.columnAt(a).count + _sheet.columnAt(b).count == 0)
                    continue;
                // Layers can slide along a face between regions only if they go on behind it.
                const bool alone = std::ranges::any_of(edge, [&](const EdgeUse& twin) {
                    return _sheet.pieces[twin.piece].face == side.face && !baseBeside(twin, edge);
                });
                if (alone || !slides(*base, use))
                    _base[side.face] = 1;
            }
        });
        for (const PeriodicSides& pair : _sheet.periodic)
            _base[pair.original] = _base[pair.image] = std::max(_base[pair.original], _base[pair.image]);
        return _base != before;
    }

    void findRimsAndCurves() {
        const auto addCurve = [&](Index a, Index b) {
            _sheet.sites[a].alongCurve.push_back(b);
            _sheet.sites[b].alongCurve.push_back(a);
        };
        forEachEdge([&](std::span<const EdgeUse> edge) {
            const EdgeUse* inner = nullptr;
            bool curve = false;
            for (const EdgeUse& use : edge) {
                const Piece& side = _sheet.pieces[use.piece];
                if (side.base || side.reversed)
                    continue;
                if (baseBeside(use, edge)) {
                    _sheet.rims.push_back({sitesOf(use), side.face});
                    continue;
                }
                curve = curve || (inner && _sheet.pieces[inner->piece].face != side.face);
                inner = &use;
            }
            if (curve && _dimension == 3)
                addCurve(sitesOf(*inner)[0], sitesOf(*inner)[1]);
        });
        for (const Piece& piece : _sheet.pieces)
            if (_dimension == 2 && !piece.base && !piece.reversed)
                addCurve(piece.sites[0], piece.sites[1]);
    }

    /// Follows a curve from a site to its end or first kink, or well past the reach of the column.
    std::vector<Index> pathFrom(Index start, const std::vector<std::set<Index>>& facesAt) const {
        const double reach = 3 * _sheet.columnAt(start).height, straight = std::cos(35 * degree);
        std::vector<Index> path{start, _sheet.sites[start].alongCurve[0]};
        for (double length = 0; length < reach;) {
            const Index last = path.back(), previous = path[path.size() - 2];
            const Site& site = _sheet.sites[last];
            if (site.onBase || site.alongCurve.size() != 2 || (_dimension == 2 && facesAt[last].size() != 1))
                break;
            const Index next = site.alongCurve[site.alongCurve[0] == previous ? 1 : 0];
            const Vec3 behind = _sheet.foot(last) - _sheet.foot(previous);
            if (dot(unitOrZero(behind), unitOrZero(_sheet.foot(next) - _sheet.foot(last))) < straight)
                break;
            length += norm(behind);
            path.push_back(next);
        }
        return path;
    }

    void guideColumns() {
        std::vector<std::set<Index>> facesAt(_sheet.sites.size());
        std::vector<Vec3> normalAt(_sheet.sites.size());
        for (const Piece& piece : _sheet.pieces) {
            for (int k = 0; k < _dimension && !piece.base && !piece.reversed; ++k) {
                facesAt[piece.sites[k]].insert(piece.face);
                normalAt[piece.sites[k]] += piece.normal;
            }
        }
        for (Index s = 0; s < std::ssize(_sheet.sites); ++s) {
            Site& site = _sheet.sites[s];
            Column& column = _sheet.columnAt(s);
            if (column.count == 0 || facesAt[s].empty())
                continue;
            if (site.onBase && site.alongCurve.size() == 1) {
                site.path = pathFrom(s, facesAt);
                column.fixed = true;
                column.direction = unitOrZero(_sheet.foot(site.path[1]) - _sheet.foot(s));
            } else if (site.onBase && site.alongCurve.empty() && facesAt[s].size() == 1) {
                site.sideFace = *facesAt[s].begin();
                column.sideNormal = unitOrZero(normalAt[s]);
            } else {
                column.stop();
            }
        }
    }

    /// Several columns spread from a sharp convex corner, with lines of no length between their feet.
    void addFans() {
        std::vector<std::vector<Index>> arriving(_sheet.sites.size()), leaving(_sheet.sites.size());
        for (Index p = 0; p < std::ssize(_sheet.pieces); ++p) {
            leaving[_sheet.pieces[p].sites[0]].push_back(p);
            arriving[_sheet.pieces[p].sites[1]].push_back(p);
        }
        for (Index s = 0; s < std::ssize(arriving); ++s) {
            Column column = _sheet.columnAt(s);
            if (column.count == 0 || column.fixed || arriving[s].size() != 1 || leaving[s].size() != 1)
                continue;
            Piece line = _sheet.pieces[arriving[s][0]];
            const Vec3 from = line.normal, to = _sheet.pieces[leaving[s][0]].normal;
            const double turn = std::atan2(cross(to, from)[2], dot(from, to));
            const double arc = turn * column.height / column.size;
            if (turn < (arc > 1 ? 50 : 120) * degree)
                continue;
            const int steps = static_cast<int>(std::clamp(std::ceil(arc), 2.0, std::ceil(turn / (10 * degree))));
            const auto directionAt = [&](double step) {
                return std::cos(turn * step / steps) * from + std::sin(turn * step / steps) * cross(from, {0, 0, 1});
            };
            column.fixed = true;
            column.direction = from;
            _sheet.columnAt(s) = column;
            for (int step = 1; step <= steps; ++step) {
                const auto site = static_cast<Index>(_sheet.sites.size());
                column.direction = directionAt(step);
                _sheet.sites.push_back({_sheet.sites[s].point, static_cast<Index>(_sheet.columns.size()), true});
                _sheet.columns.push_back(column);
                line.sites = {line.sites[1], site, site};
                line.normal = directionAt(step - 0.5);
                _sheet.pieces.push_back(line);
            }
            _sheet.pieces[leaving[s][0]].sites[0] = line.sites[1];
        }
        for (Column& column : _sheet.columns) {
            column.links.clear();
            column.normals.clear();
        }
        linkColumns();
    }

    Sheet& _sheet;
    const SurfaceMesh& _surface;
    int _dimension;
    const LayerPlan& _plan;
    std::span<const PeriodicFaces> _pairs;
    std::vector<char> _base;                  ///< for each face, whether it is a wall or skirt
    std::vector<std::array<Index, 3>> _views; ///< the corners of each piece; a view is a point as one body sees it
    std::vector<Index> _pointOfView;
    std::vector<EdgeUse> _edges;
};

} // namespace

Sheet::Sheet(const SurfaceMesh& walls, const LayerPlan& plan, std::span<const PeriodicFaces> pairs, double thickness)
    : surface(walls), dimension(walls.dimension) {
    SheetBuilder(*this, plan, pairs).build(thickness);
}

} // namespace zonda
