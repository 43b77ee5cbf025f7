#include "core/meshing/layers/layers.h"

#include "core/meshing/layers/column_directions.h"
#include "core/meshing/layers/column_heights.h"
#include "core/meshing/layers/layer_cells.h"
#include "core/meshing/layers/side_faces.h"
#include "core/meshing/layers/surface_faults.h"

namespace zonda {
namespace {

/// Each way round the loop, the columns at fault lose a share of their height; after so many times they stop.
constexpr double thinning = 0.75;
constexpr int mostThinnings = 16, mostRounds = 200;

void addFacets(const std::vector<Index>& corners, int dimension, Index patch, std::vector<Facet>& facets) {
    for (std::size_t i = 0; i < corners.size(); i += dimension) {
        facets.push_back({dimension == 2 ? CellType::Line : CellType::Triangle, {}, patch});
        std::copy_n(&corners[i], dimension, facets.back().points.begin());
    }
}

/// The surface that the layers leave, with the sites of its pieces in the order in which findCrossings counts them.
struct Front {
    SurfaceMesh surface;
    std::vector<std::array<Index, 3>> sites;
};

/// Lowers the columns until their cells are sound, their tops keep clear of everything, and the sides can follow.
class LayerGrower {
public:
    explicit LayerGrower(Sheet& sheet)
        : _sheet(sheet), _points(sheet), _placed(sheet.columns.size(), -1), _thinnings(sheet.columns.size()) {}

    void grow() {
        for (int round = 0; round < mostRounds; ++round) {
            limitSlopes(_sheet);
            const std::vector<char> moved = placePoints();
            if (checkCells(moved) && checkClearance() && checkSides())
                return;
            for (const auto& [c, height] : std::exchange(_lowered, {})) {
                _sheet.columns[c].height = height;
                if (++_thinnings[c] > mostThinnings)
                    _sheet.columns[c].stop();
            }
        }
        for (Column& column : _sheet.columns)
            column.stop();
        checkSides();
    }

    void collect(const LayerPlan& plan, LayeredSurface& result) {
        addLayerCells(_sheet, _points, plan, result);
        result.rest = frontOf(_sides.pieces).surface;
        result.rest.points = std::move(_points.points);
    }

private:
    /// For each site, whether its column has changed.
    std::vector<char> placePoints() {
        std::vector<char> moved(_sheet.sites.size());
        _uncleared.resize(moved.size());
        for (Index s = 0; s < std::ssize(moved); ++s) {
            if (_sheet.columnAt(s).height == _placed[_sheet.sites[s].column])
                continue;
            _points.place(s);
            moved[s] = _uncleared[s] = 1;
        }
        std::ranges::transform(_sheet.columns, _placed.begin(), &Column::height);
        return moved;
    }

    /// The tallest of some columns is the likeliest cause of their fault, so all come down to a share of it.
    void lower(const std::vector<Index>& columns) {
        double tallest = 0;
        for (const Index c : columns)
            tallest = std::max(tallest, _sheet.columns[c].height);
        for (const Index c : columns) {
            if (_sheet.columns[c].height > thinning * tallest) {
                double& height = _lowered.try_emplace(c, tallest).first->second;
                height = std::min(height, thinning * tallest);
            }
        }
    }

    std::vector<Index> columnsOf(const std::array<Index, 3>& sites) const {
        return {_sheet.sites[sites[0]].column, _sheet.sites[sites[1]].column, _sheet.sites[sites[2]].column};
    }

    static bool anyOf(const std::vector<char>& flags, const std::array<Index, 3>& sites) {
        return std::ranges::any_of(sites, [&](Index site) { return flags[site] != 0; });
    }

    bool checkCells(const std::vector<char>& moved) {
        for (const Piece& piece : _sheet.pieces)
            if (piece.base && anyOf(moved, piece.sites) && !layersAreSound(_sheet, _points, piece))
                lower(columnsOf(piece.sites));
        return _lowered.empty();
    }

    /// A face between regions that carries layers becomes two, of which the second follows all the others.
    Front frontOf(const std::vector<Piece>& sides) const {
        const SurfaceMesh& walls = _sheet.surface;
        const std::size_t count = walls.faces.size();
        Front front{{.dimension = walls.dimension, .regions = walls.regions}};
        std::vector<SurfaceMesh::Face>& faces = front.surface.faces;
        faces.resize(2 * count);
        std::vector<std::vector<std::array<Index, 3>>> sites(2 * count);
        const auto add = [&](const Piece& piece) {
            if (_points.top(piece.sites[0]) == _points.top(piece.sites[1])) // a fan that has stopped
                return;
            const SurfaceMesh::Face& wall = walls.faces[piece.face];
            const std::size_t face = piece.face + (piece.reversed ? count : 0);
            faces[face].behind = piece.reversed ? wall.before : wall.behind;
            faces[face].before = piece.base ? SurfaceMesh::noBody : wall.before;
            for (int k = 0; k < walls.dimension; ++k)
                faces[face].corners.push_back(_points.top(piece.sites[k]));
            sites[face].push_back(piece.sites);
        };
        for (const Piece& piece : _sheet.pieces)
            if (piece.base)
                add(piece);
        std::ranges::for_each(sides, add);
        for (const auto& ofFace : sites)
            front.sites.insert(front.sites.end(), ofFace.begin(), ofFace.end());
        return front;
    }

    void lowerCrossings(const Front& front, const std::vector<char>& suspectSites, const std::vector<Index>& causes) {
        std::vector<char> suspects;
        suspects.reserve(front.sites.size());
        for (const auto& sites : front.sites)
            suspects.push_back(anyOf(suspectSites, sites) ? 1 : 0);
        for (const SurfaceCrossing& crossing : findCrossings(front.surface, suspects)) {
            std::vector<Index> columns;
            for (const Index piece : crossing.pieces)
                for (const Index site : front.sites[piece])
                    columns.push_back(causes.empty() || causes[site] < 0 ? _sheet.sites[site].column : causes[site]);
            lower(columns);
        }
    }

    /// The tops must miss each other even if the columns were somewhat longer, or the cells between would be flat.
    bool checkClearance() {
        constexpr double margin = 0.2;
        Front front = frontOf({});
        front.surface.points = _points.points;
        for (Index s = 0; s < std::ssize(_sheet.sites); ++s)
            front.surface.points[_points.top(s)] += margin * (_points.points[_points.top(s)] - _sheet.foot(s));
        lowerCrossings(front, _uncleared, {});
        std::ranges::fill(_uncleared, 0);
        return _lowered.empty();
    }

    bool checkSides() {
        std::vector<Vec3> tops;
        tops.reserve(_sheet.sites.size());
        for (Index s = 0; s < std::ssize(_sheet.sites); ++s)
            tops.push_back(_points.points[_points.top(s)]);
        _sides = trimSides(_sheet, tops);
        for (const Index column : _sides.blockers)
            lower({column});
        if (!_lowered.empty())
            return false;
        Front front = frontOf(_sides.pieces);
        front.surface.points = _points.points;
        std::vector<char> changed;
        changed.reserve(tops.size());
        for (std::size_t s = 0; s < tops.size(); ++s) {
            const Index column = _sheet.sites[s].column;
            changed.push_back(_sides.causes[s] >= 0 || _checked.empty() || _checked[column] != _placed[column] ? 1 : 0);
        }
        lowerCrossings(front, changed, _sides.causes);
        _checked = _placed;
        return _lowered.empty();
    }

    Sheet& _sheet;
    LayerPoints _points;
    std::vector<double> _placed;  ///< the height for which each column's points stand
    std::vector<double> _checked; ///< the same, when the whole front was last checked
    std::vector<char> _uncleared; ///< the sites that have moved since the clearance was checked
    std::vector<int> _thinnings;
    std::map<Index, double> _lowered; ///< the heights for the next round
    TrimmedSides _sides;
};

} // namespace

LayeredSurface growLayers(const SurfaceMesh& surface, const LayerPlan& plan, std::span<const PeriodicFaces> periodic,
                          double thickness) {
    LayeredSurface result{surface};
    if (surface.dimension == 2)
        result.blocks = {{CellType::Triangle}, {CellType::Quadrilateral}};
    else
        result.blocks = {{CellType::Tetrahedron}, {CellType::Pyramid}, {CellType::Prism}};
    std::vector<char> keepsPieces(surface.faces.size(), 1);
    if (!plan.entries.empty()) {
        Sheet sheet(surface, plan, periodic, thickness);
        // The directions depend on the heights, and the room on the directions.
        for (int pass = 0; pass < 2; ++pass) {
            aimColumns(sheet);
            fitIntoGaps(sheet);
            limitSlopes(sheet);
        }
        keepTopsApart(sheet);
        LayerGrower grower(sheet);
        grower.grow();
        grower.collect(plan, result);
        for (const Piece& piece : sheet.pieces)
            keepsPieces[piece.face] = piece.base ? 1 : 0;
    }
    for (Index patch = 0; patch < plan.boundaryCount; ++patch)
        addFacets((keepsPieces[patch] != 0 ? surface : result.rest).faces[patch].corners, surface.dimension, patch,
                  result.facets);
    return result;
}

} // namespace zonda
