#include "core/geometry/cad/repair.h"

#include "core/geometry/cad/splitter.h"
#include "core/geometry/cad/wrapped_faces.h"

#include <BOPAlgo_Tools.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_FreeBounds.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>
#include <map>
#include <set>

namespace zonda {
namespace {

/// Gaps up to these shares of the part's size are sewn. The least that closes as much as any is taken.
constexpr std::array sewingTolerances{1e-6, 1e-5, 1e-4, 1e-3};

TopoDS_Shape solidWithin(const TopoDS_Shape& shell) {
    TopoDS_Solid solid;
    const BRep_Builder builder;
    builder.MakeSolid(solid);
    builder.Add(solid, measureOf(shell, 3).amount < 0 ? shell.Reversed() : shell);
    return solid;
}

/// The shells of sewn faces. A face that joins no other may still be closed, as a sphere is.
Shapes shellsOf(const TopoDS_Shape& sewn) {
    Shapes shells = partsOf(sewn, TopAbs_SHELL);
    for (TopExp_Explorer face(sewn, TopAbs_FACE, TopAbs_SHELL); face.More(); face.Next()) {
        TopoDS_Shell shell;
        BRep_Builder().MakeShell(shell);
        BRep_Builder().Add(shell, face.Current());
        shells.push_back(shell);
    }
    return shells;
}

/// A shell that lies wholly inside another is a cavity of it.
Shapes solidsOf(const Shapes& closedShells) {
    std::vector<std::pair<double, TopoDS_Shape>> bySize;
    for (const TopoDS_Shape& shell : closedShells)
        bySize.emplace_back(-std::abs(measureOf(shell, 3).amount), solidWithin(shell));
    std::ranges::stable_sort(bySize, {}, [](const auto& entry) { return entry.first; });
    Shapes solids;
    for (const auto& entry : bySize) {
        const TopoDS_Shape& solid = entry.second;
        const auto host = std::ranges::find_if(solids, [&](const TopoDS_Shape& larger) {
            return std::ranges::all_of(marksOf(solid, {}), [&, count = 0](const auto& line) mutable {
                constexpr int stride = 12; // the ends and the middle of each curved edge
                return count++ % stride != 0 || holdsPoint(larger, pointAt(line[0]));
            });
        });
        if (host == solids.end()) {
            solids.push_back(solid);
        } else {
            host->Free(true);
            BRep_Builder().Add(*host, partsOf(solid, TopAbs_SHELL).front().Reversed());
        }
    }
    return solids;
}

class Repairer {
public:
    explicit Repairer(NamedShape& part) : _part(part), _size(sizeOf(part.shape)) {}

    Repairs repair() {
        Shapes solids, shells, loose;
        const auto addFaces = [&](const TopoDS_Shape& shape) {
            for (const TopoDS_Shape& face : partsOf(shape, TopAbs_FACE))
                if (measureOf(face, 2).amount > 1e-12 * _size * _size) // some programs write faces shrunk to a line
                    loose.push_back(face);
        };
        for (const TopoDS_Shape& solid : partsOf(_part.shape, TopAbs_SOLID)) {
            if (freeEdgesOf(solid).empty())
                solids.push_back(solid);
            else
                addFaces(solid);
        }
        for (TopExp_Explorer shell(_part.shape, TopAbs_SHELL, TopAbs_SOLID); shell.More(); shell.Next()) {
            if (freeEdgesOf(shell.Current()).empty())
                shells.push_back(shell.Current());
            else
                addFaces(shell.Current());
        }
        for (TopExp_Explorer face(_part.shape, TopAbs_FACE, TopAbs_SHELL); face.More(); face.Next())
            addFaces(face.Current());

        Shapes open;
        _repairs.sewnFaces = loose.size();
        if (!loose.empty())
            for (const TopoDS_Shape& shell : shellsOf(capped(sewn(loose))))
                (freeEdgesOf(shell).empty() ? shells : open).push_back(shell);
        std::ranges::copy(solidsOf(shells), std::back_inserter(solids));
        for (TopoDS_Shape& solid : solids)
            solid = healed(solid);
        _repairs.freeEdges = freeEdgesOf(compoundOf(open));
        solids.insert(solids.end(), open.begin(), open.end());
        _part.shape = compoundOf(solids);
        return _repairs;
    }

private:
    struct Sewn {
        TopoDS_Shape shape;
        Shapes images; ///< of each face given
        std::size_t freeEdges = 0;
    };

    /// Sewing changes the edges that it is given, so each try has a copy.
    Sewn sewAt(const Shapes& faces, double tolerance) const {
        const Shapes copies = partsOf(BRepBuilderAPI_Copy(compoundOf(faces)).Shape(), TopAbs_FACE);
        BRepBuilderAPI_Sewing sewing(tolerance * _size);
        for (const TopoDS_Shape& face : copies)
            sewing.Add(face);
        sewing.Perform();
        Sewn result{sewing.SewedShape(), {}, freeEdgesOf(sewing.SewedShape()).size()};
        for (const TopoDS_Shape& face : copies)
            result.images.push_back(sewing.GetContext()->Apply(sewing.Modified(face)));
        return result;
    }

    Sewn bestSewing(const Shapes& faces) const {
        Sewn best = sewAt(faces, sewingTolerances[0]);
        for (std::size_t i = 1; i < sewingTolerances.size() && best.freeEdges > 0; ++i)
            if (Sewn wider = sewAt(faces, sewingTolerances[i]); wider.freeEdges < best.freeEdges)
                best = std::move(wider);
        return best;
    }

    TopoDS_Shape adopt(const Shapes& faces, const Sewn& result) {
        const ShapeNumbering given(faces);
        _part.follow([&](const TopoDS_Shape& face) {
            return given.has(face) ? partsOf(result.images[given.at(face)], TopAbs_FACE) : Shapes{face};
        });
        return result.shape;
    }

    /// A sheet within a body, such as the camber surface of a wing, has no edge at which just two faces meet.
    Shapes withoutInnerSheets(const Shapes& faces) const {
        const Shapes copies = partsOf(BRepBuilderAPI_Copy(compoundOf(faces)).Shape(), TopAbs_FACE);
        constexpr bool nonManifold = true;
        BRepBuilderAPI_Sewing sewing(sewingTolerances[2] * _size, true, true, true, nonManifold);
        for (const TopoDS_Shape& face : copies)
            sewing.Add(face);
        sewing.Perform();
        std::vector<Shapes> edgesOfFaces;
        ShapeNumbering edges;
        std::map<std::size_t, int> uses;
        for (const TopoDS_Shape& face : copies) {
            edgesOfFaces.push_back(partsOf(sewing.GetContext()->Apply(sewing.Modified(face)), TopAbs_EDGE));
            for (const TopoDS_Shape& edge : edgesOfFaces.back())
                ++uses[edges(edge)];
        }
        Shapes kept;
        for (std::size_t i = 0; i < faces.size(); ++i) {
            std::set<int> counts;
            for (const TopoDS_Shape& edge : edgesOfFaces[i])
                counts.insert(std::min(3, uses[edges.at(edge)]));
            if (counts.contains(2) || !counts.contains(3))
                kept.push_back(faces[i]);
        }
        return kept;
    }

    TopoDS_Shape sewn(const Shapes& faces) {
        const Sewn all = bestSewing(faces);
        if (const Shapes outer = all.freeEdges > 0 ? withoutInnerSheets(faces) : faces;
            !outer.empty() && outer.size() < faces.size()) {
            if (const Sewn closer = bestSewing(outer); closer.freeEdges < all.freeEdges) {
                _repairs.innerSheets = faces.size() - outer.size();
                _repairs.sewnFaces = outer.size();
                return adopt(outer, closer);
            }
        }
        return adopt(faces, all);
    }

    /// Closes flat openings, if that closes everything and every shell then holds a volume.
    TopoDS_Shape capped(const TopoDS_Shape& surface) {
        Handle(TopTools_HSequenceOfShape) edges = new TopTools_HSequenceOfShape, wires;
        for (const TopoDS_Shape& edge : freeEdgesOf(surface))
            edges->Append(edge);
        if (edges->IsEmpty())
            return surface;
        ShapeAnalysis_FreeBounds::ConnectEdgesToWires(edges, 0, true, wires);
        TopoDS_Shape flat;
        if (!BOPAlgo_Tools::WiresToFaces(BRepBuilderAPI_Copy(compoundOf({wires->begin(), wires->end()})), flat, 1e-5))
            return surface;
        Shapes faces = partsOf(surface, TopAbs_FACE);
        const std::size_t firstCap = faces.size();
        std::ranges::copy(partsOf(flat, TopAbs_FACE), std::back_inserter(faces));
        const Sewn closed = bestSewing(faces);
        const auto isFlat = [](const TopoDS_Shape& shell) {
            return std::abs(measureOf(shell, 3).amount) < 1e-6 * std::pow(measureOf(shell, 2).amount, 1.5);
        };
        if (closed.freeEdges > 0 || std::ranges::any_of(shellsOf(closed.shape), isFlat))
            return surface;
        _repairs.caps.assign(closed.images.begin() + static_cast<std::ptrdiff_t>(firstCap), closed.images.end());
        return adopt(faces, closed);
    }

    /// One that healing would tear open stays as it is: many a solid that fails the check can still be meshed.
    TopoDS_Shape healed(const TopoDS_Shape& solid) {
        TopoDS_Shape result = solid;
        if (!BRepCheck_Analyzer(solid).IsValid()) {
            ShapeFix_Shape fix(solid);
            fix.SetMaxTolerance(sewingTolerances.back() * _size);
            fix.Perform();
            if (!partsOf(fix.Shape(), TopAbs_SOLID).empty() && freeEdgesOf(fix.Shape()).empty()) {
                const auto imagesOf = [&](const TopoDS_Shape& face) {
                    return partsOf(fix.Context()->Apply(face), TopAbs_FACE);
                };
                _part.follow(imagesOf);
                _repairs.caps = imagesOf(compoundOf(_repairs.caps));
                result = fix.Shape();
                ++_repairs.healedSolids;
            }
        }
        return measureOf(result, 3).amount < 0 ? result.Reversed() : result;
    }

    NamedShape& _part;
    double _size;
    Repairs _repairs;
};

} // namespace

Repairs repairSolids(NamedShape& part) {
    rejoinWrappedFaces(part);
    return Repairer(part).repair();
}

Shapes uniteSolids(NamedShape& part) {
    const Splitter splitter({part.shape}, 3);
    if (!splitter.failures().empty())
        return splitter.failures();
    ShapeNumbering seen;
    Shapes pieces;
    for (const TopoDS_Shape& piece : splitter.piecesOf(part.shape, TopAbs_SOLID))
        if (seen(piece) == pieces.size())
            pieces.push_back(piece);
    const std::optional<Shapes> solids = joinPieces(pieces, 3);
    if (!solids)
        return pieces;
    part.shape = compoundOf(*solids);
    part.follow([&](const TopoDS_Shape& face) { return splitter.piecesOf(face, TopAbs_FACE); });
    return {};
}

bool holdsPoint(const TopoDS_Shape& solid, const gp_Pnt& point) {
    return BRepClass3d_SolidClassifier(solid, point, Precision::Confusion()).State() == TopAbs_IN;
}

} // namespace zonda
