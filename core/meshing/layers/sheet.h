#pragma once

#include "core/mesh/periodic.h"
#include "core/meshing/layers/layer_plan.h"
#include "core/meshing/layers/pieces.h"

#include <map>

// Layers stand in columns, one on each point of a wall. Where neighbours differ in their count, the prisms between
// them lose an edge or two and become pyramids and tetrahedra, so the top of the layers is always made of triangles.
// A face next to a wall is either a side, along which the last columns slide, or, if it is too flat for that, a skirt,
// on which the layers run on and die out.

namespace zonda {

/// A point of the surface as one side of a wall sees it.
struct Site {
    Index point = 0;
    Index column = 0;              ///< which its periodic copies share
    bool onBase = false;           ///< a corner of a wall or skirt
    Index sideFace = -1;           ///< the side that its column slides on, if that is a single face in 3D
    std::vector<Index> alongCurve; ///< its neighbours on the curves between sides, or in 2D on the sides
    std::vector<Index> path;       ///< the sites of the curve that its column slides on, itself first
};

struct Column {
    struct Link {
        Index column = 0;
        Vec3 edge; ///< from this foot to the other
    };

    std::vector<Link> links;
    std::vector<Vec3> normals; ///< of the pieces at its foot
    Vec3 sideNormal;           ///< zero unless it slides on a single face
    bool fixed = false;        ///< its direction is given
    Vec3 direction;
    double stretch = 1; ///< its length over its height, which is taken square to the walls

    int count = 0;
    double first = 0;
    double growth = 1;
    double asked = 0;  ///< the height of all the layers as the case gives them
    double height = 0; ///< what there is room for
    double size = 0;   ///< of the wall's cells here

    double length() const { return height * stretch; }

    /// The height of a layer with `below` beneath it. A lack of room lowers the outer layers and spares the inner.
    double heightOfLayer(int layer, double below) const {
        return std::min(first * std::pow(growth, layer), (height - below) / (count - layer));
    }

    /// The cosine of the widest angle between a direction and the normals.
    double visibility(const Vec3& along) const {
        double least = 1;
        for (const Vec3& normal : normals)
            least = std::min(least, dot(normal, along));
        return least;
    }

    void stop() {
        count = 0;
        height = 0;
    }
};

/// A triangle or line of the surface as one body sees it.
struct Piece {
    std::array<Index, 3> sites{}; ///< turned outward; a line has its last twice
    Index face = 0;
    bool reversed = false; ///< seen from the body before its face
    bool base = false;     ///< of a wall or skirt, not of a side
    Vec3 normal;           ///< into the body
};

/// An edge (a point in 2D, given twice) in which a wall or skirt meets a side.
struct Rim {
    std::array<Index, 2> sites{};
    Index face = 0; ///< the side
};

struct PeriodicSides {
    Index original = 0;
    Index image = 0;
    std::map<Index, Index> imageOfSite;
};

/// A surface made ready for layers. Its columns have their counts and the heights that are asked, but no direction.
struct Sheet {
    Sheet(const SurfaceMesh& walls, const LayerPlan& plan, std::span<const PeriodicFaces> pairs, double thickness);

    const Vec3& foot(Index site) const { return surface.points[sites[site].point]; }
    PieceCorners feet(const Piece& p) const { return {foot(p.sites[0]), foot(p.sites[1]), foot(p.sites[2])}; }
    const Column& columnAt(Index site) const { return columns[sites[site].column]; }
    Column& columnAt(Index site) { return columns[sites[site].column]; }

    /// The most layers at any corner of a wall's or skirt's piece.
    int layersOn(const Piece& p) const {
        return p.base ? std::max({columnAt(p.sites[0]).count, columnAt(p.sites[1]).count, columnAt(p.sites[2]).count})
                      : 0;
    }

    const SurfaceMesh& surface;
    int dimension;
    std::vector<Site> sites;
    std::vector<Column> columns;
    std::vector<Piece> pieces;
    std::vector<Rim> rims;
    std::vector<PeriodicSides> periodic;
};

} // namespace zonda
