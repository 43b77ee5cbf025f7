#include "core/geometry/cad/passage.h"

#include "core/base/joined_sets.h"
#include "core/geometry/cad/face_triangles.h"
#include "core/geometry/cad/mouths.h"
#include "core/geometry/cad/repair.h"
#include "core/geometry/face_measures.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>
#include <map>
#include <numbers>
#include <numeric>

// A cap on every mouth divides the empty space into rooms, each known by the faces round it. The room outside the
// part is the one whose volume comes out negative. A passage is a row of the others that join through mouths.

namespace zonda {
namespace {

struct Space {
    Shapes walls, caps; ///< both point out of the space
    double volume = 0;
};

/// The empty spaces of a part, and the volume of its material.
class Spaces {
public:
    explicit Spaces(const TopoDS_Shape& solids)
        : _faces(partsOf(solids, TopAbs_FACE)), _mouths(findMouths(solids)), _rooms(_faces.size()),
          _apex(measureOf(_faces.shape(0), 2).center) {
        Shapes all{solids};
        for (const Mouth& mouth : _mouths)
            all.push_back(mouth.cap);
        triangulate(compoundOf(all), 1e-3 * sizeOf(solids), 0.5);
        formRooms();
        formSpaces();
    }

    std::map<std::size_t, Space> spaces;
    double material = 0;

private:
    std::size_t roomOf(const TopoDS_Shape& face) { return _rooms.find(_faces.at(face)); }
    double volumeOf(const TopoDS_Shape& face) const { return volumeBehind(trianglesOf(face), _apex); }

    void formRooms() {
        ShapeNumbering capped, edges;
        for (const Mouth& mouth : _mouths) {
            for (std::size_t i = 0; i < mouth.edges.size(); ++i) {
                capped(mouth.edges[i]);
                _rooms.join(roomOf(mouth.front[i]), roomOf(mouth.front[0]));
                _rooms.join(roomOf(mouth.back[i]), roomOf(mouth.back[0]));
            }
        }
        std::map<std::size_t, std::size_t> firstFaceOf;
        for (std::size_t face = 0; face < _faces.size(); ++face)
            for (const TopoDS_Shape& edge : partsOf(_faces.shape(face), TopAbs_EDGE))
                if (!capped.has(edge))
                    _rooms.join(face, firstFaceOf.try_emplace(edges(edge), face).first->second);
    }

    void formSpaces() {
        std::vector<double> volumes(_faces.size());
        for (std::size_t face = 0; face < _faces.size(); ++face) {
            const double volume = volumeOf(_faces.shape(face));
            volumes[_rooms.find(face)] -= volume;
            material += volume;
        }
        for (const Mouth& mouth : _mouths) {
            volumes[roomOf(mouth.back[0])] += volumeOf(mouth.cap);
            volumes[roomOf(mouth.front[0])] -= volumeOf(mouth.cap);
        }
        // Only the room outside a shell can hold less than nothing by more than the error of the triangles.
        JoinedSets shells = _rooms, rows = _rooms;
        for (const Mouth& mouth : _mouths)
            shells.join(roomOf(mouth.front[0]), roomOf(mouth.back[0]));
        std::vector<double> least(_faces.size());
        for (std::size_t room = 0; room < volumes.size(); ++room)
            least[shells.find(room)] = std::min(least[shells.find(room)], volumes[room]);
        const auto isOutside = [&](std::size_t room) {
            return volumes[room] < 0 && volumes[room] == least[shells.find(room)];
        };

        for (const Mouth& mouth : _mouths)
            if (!isOutside(roomOf(mouth.front[0])) && !isOutside(roomOf(mouth.back[0])))
                rows.join(roomOf(mouth.front[0]), roomOf(mouth.back[0]));
        for (std::size_t face = 0; face < _faces.size(); ++face) {
            if (!isOutside(_rooms.find(face))) {
                spaces[rows.find(face)].walls.push_back(_faces.shape(face).Reversed());
                spaces[rows.find(face)].volume += volumes[face];
            }
        }
        for (const Mouth& mouth : _mouths) {
            const std::size_t front = roomOf(mouth.front[0]), back = roomOf(mouth.back[0]);
            if (isOutside(front) && !isOutside(back))
                spaces[rows.find(back)].caps.push_back(mouth.cap);
            if (isOutside(back) && !isOutside(front))
                spaces[rows.find(front)].caps.push_back(mouth.cap.Reversed());
        }
    }

    ShapeNumbering _faces;
    std::vector<Mouth> _mouths;
    JoinedSets _rooms;
    Vec3 _apex;
};

/// A small straight hole through the part that is short, or one of several alike.
bool isBoltHole(const Space& space, const Spaces& all) {
    if (space.caps.size() != 2 || space.volume > 0.05 * all.material)
        return false;
    const Measure a = measureOf(space.caps[0], 2), b = measureOf(space.caps[1], 2);
    const double length = norm(b.center - a.center), area = std::max(a.amount, b.amount);
    const auto isStraightBehind = [&](const TopoDS_Shape& cap) {
        const PreviewFace drawn = trianglesOf(cap);
        Vec3 normal;
        for (std::size_t i = 0; i < drawn.corners.size(); i += 3)
            normal += areaVector(drawn, i, 3);
        return std::abs(dot(normal, b.center - a.center)) >= 0.95 * norm(normal) * length;
    };
    const auto isTwin = [&](const auto& other) {
        return &other.second != &space && std::abs(other.second.volume / space.volume - 1) < 0.02;
    };
    const bool widens = space.volume > 1.2 * area * length;
    const bool isShort = length < 8 * std::sqrt(4 * area / std::numbers::pi);
    return std::ranges::any_of(space.caps, isStraightBehind) && !widens &&
           (isShort || std::ranges::any_of(all.spaces, isTwin));
}

TopoDS_Shape solidOf(const Space& space) {
    const BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const Shapes* faces : {&space.walls, &space.caps})
        for (const TopoDS_Shape& face : *faces)
            builder.Add(shell, face);
    shell.Closed(true);
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    builder.Add(solid, shell);
    return solid;
}

/// A solid that floats in the passage, such as the ball of a check valve, is a cavity of it.
void addFloatingSolids(TopoDS_Shape& passage, const TopoDS_Shape& solids) {
    const ShapeNumbering own(partsOf(passage, TopAbs_FACE));
    Shapes floating;
    for (const TopoDS_Shape& shell : partsOf(solids, TopAbs_SHELL))
        if (std::ranges::none_of(partsOf(shell, TopAbs_FACE),
                                 [&](const TopoDS_Shape& face) { return own.has(face); }) &&
            measureOf(shell, 3).amount > 0 &&
            holdsPoint(passage, BRep_Tool::Pnt(TopoDS::Vertex(partsOf(shell, TopAbs_VERTEX).at(0)))))
            floating.push_back(shell);
    passage.Free(true);
    for (const TopoDS_Shape& shell : floating)
        BRep_Builder().Add(passage, shell.Reversed());
}

} // namespace

std::optional<Passage> findPassage(const TopoDS_Shape& solids, const std::optional<gp_Pnt>& inside) {
    const Spaces all(solids);
    const Space* best = nullptr;
    for (const auto& [key, space] : all.spaces)
        if ((!best || space.volume > best->volume) &&
            (inside ? holdsPoint(solidOf(space), *inside) : space.caps.size() > 1 && !isBoltHole(space, all)))
            best = &space;
    BRepTools::Clean(solids);
    if (!best)
        return std::nullopt;
    Passage passage{solidOf(*best), best->caps};
    BRepTools::Clean(passage.solid);
    addFloatingSolids(passage.solid, solids);
    return passage;
}

void nameOpenings(NamedShape& part, const Shapes& caps) {
    const double tolerance = 1e-5 * sizeOf(part.shape);
    const auto comesFirst = [&](const Measure& a, const Measure& b) {
        if (std::abs(a.amount - b.amount) > 1e-3 * std::max(a.amount, b.amount))
            return a.amount > b.amount;
        for (std::size_t axis = 0; axis < 3; ++axis)
            if (std::abs(a.center[axis] - b.center[axis]) > tolerance)
                return a.center[axis] < b.center[axis];
        return false;
    };
    std::vector<std::pair<Measure, TopoDS_Shape>> left;
    for (const TopoDS_Shape& cap : caps)
        left.emplace_back(measureOf(cap, 2), cap);
    // One by one, since a comparison with tolerances is not an order that std::sort may rely on.
    for (int number = 1; !left.empty(); ++number) {
        const auto next = std::ranges::min_element(left, comesFirst, [](const auto& cap) { return cap.first; });
        part.parts.emplace_back("opening" + std::to_string(number), next->second);
        left.erase(next);
    }
    const ShapeNumbering capped(caps);
    for (const TopoDS_Shape& face : partsOf(part.shape, TopAbs_FACE))
        if (!capped.has(face))
            part.parts.emplace_back("wall", face);
}

} // namespace zonda
