#include "core/geometry/cad/splitter.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_BuilderFace.hxx>
#include <BOPAlgo_BuilderSolid.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <map>

namespace zonda {

Splitter::Splitter(const Shapes& shapes, int dimension) {
    const Shapes bodies = partsOf(compoundOf(shapes), bodyType(dimension));
    if (bodies.size() < 2)
        return;
    const double smallest = sizeOf(std::ranges::min(shapes, {}, sizeOf));
    for (const double fuzziness : {0.0, 1e-6, 1e-5, 1e-4}) {
        _builder = std::make_shared<BOPAlgo_Builder>();
        for (const TopoDS_Shape& body : bodies)
            _builder->AddArgument(body);
        _builder->SetFuzzyValue(fuzziness * smallest);
        _builder->SetNonDestructive(true);
        _builder->Perform();
        _failures = bodies;
        if (!_builder->HasErrors())
            std::erase_if(_failures, [&](const TopoDS_Shape& body) { return dimension == 2 || survives(body); });
        if (_failures.empty())
            return;
    }
}

/// OpenCASCADE reports no error when it drops a piece or leaves one open.
bool Splitter::survives(const TopoDS_Shape& solid) const {
    const Shapes pieces = piecesOf(solid, TopAbs_SOLID);
    if (pieces.size() == 1 && pieces.front().IsSame(solid))
        return !_builder->IsDeleted(solid);
    const ShapeNumbering kept(partsOf(compoundOf(pieces), TopAbs_FACE));
    if (!std::ranges::all_of(piecesOf(solid, TopAbs_FACE), [&](const TopoDS_Shape& face) { return kept.has(face); }))
        return false;
    double volume = 0;
    for (const TopoDS_Shape& piece : pieces) {
        if (!freeEdgesOf(piece).empty())
            return false;
        volume += measureOf(piece, 3).amount;
    }
    constexpr double quadratureError = 0.15; // on free-form faces
    return std::abs(volume / measureOf(solid, 3).amount - 1) < quadratureError;
}

Shapes Splitter::piecesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) const {
    Shapes pieces;
    for (const TopoDS_Shape& part : partsOf(shape, type)) {
        const std::size_t before = pieces.size();
        if (_builder)
            for (const TopoDS_Shape& image : _builder->Modified(part))
                pieces.push_back(image);
        if (pieces.size() == before)
            pieces.push_back(part);
    }
    return pieces;
}

std::pair<Shapes, Shapes> outerAndInnerFaces(const Shapes& bodies, int dimension) {
    ShapeNumbering faces;
    std::map<std::size_t, int> uses;
    for (const TopoDS_Shape& body : bodies)
        for (const TopoDS_Shape& face : partsOf(body, faceType(dimension)))
            ++uses[faces(face)];
    std::pair<Shapes, Shapes> result;
    for (const auto& [face, count] : uses)
        (count == 1 ? result.first : result.second).push_back(faces.shape(face));
    return result;
}

std::optional<Shapes> joinPieces(const Shapes& pieces, int dimension) {
    const auto [outer, inner] = outerAndInnerFaces(pieces, dimension);
    if (inner.empty())
        return pieces;
    BOPAlgo_BuilderSolid solids;
    BOPAlgo_BuilderFace faces;
    if (dimension == 2)
        faces.SetFace(TopoDS::Face(pieces.front()));
    BOPAlgo_BuilderArea& builder = dimension == 3 ? static_cast<BOPAlgo_BuilderArea&>(solids) : faces;
    TopTools_ListOfShape bounds;
    for (const TopoDS_Shape& face : outer)
        bounds.Append(face);
    builder.SetShapes(bounds);
    builder.Perform();
    Shapes bodies(builder.Areas().begin(), builder.Areas().end());
    if (builder.HasErrors() || outerAndInnerFaces(bodies, dimension).first.size() != outer.size())
        return std::nullopt;
    return bodies;
}

} // namespace zonda
