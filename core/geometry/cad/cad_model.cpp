#include "core/geometry/cad/cad_model.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/cad_file.h"
#include "core/geometry/cad/primitives.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_BuilderFace.hxx>
#include <BOPAlgo_BuilderSolid.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <Bnd_Box.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

// All shapes are split by each other in one operation. Each piece then learns its region by following the shapes in
// order, each face its names by OpenCASCADE's history, and the pieces of a region are joined again.

namespace zonda {
namespace {

using Shapes = std::vector<TopoDS_Shape>;

Shapes partsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
    Shapes parts;
    for (TopExp_Explorer part(shape, type); part.More(); part.Next())
        parts.push_back(part.Current());
    return parts;
}

/// Numbers shapes from 0 in the order in which they are met, whatever their orientation.
class Numbering {
public:
    std::size_t operator()(const TopoDS_Shape& shape) { return _map.Add(shape) - 1; }
    const TopoDS_Shape& shape(std::size_t number) const { return _map(static_cast<int>(number) + 1); }

private:
    TopTools_IndexedMapOfShape _map;
};

class ModelBuilder {
public:
    ModelBuilder(const ModelSetup& model, Progress& progress)
        : _model(model), _progress(progress), _bodyType(model.dimension == 3 ? TopAbs_SOLID : TopAbs_FACE),
          _faceType(model.dimension == 3 ? TopAbs_FACE : TopAbs_EDGE) {}

    CadModel build() {
        _cad.dimension = _model.dimension;
        makeShapes();
        splitShapes();
        for (const auto& [region, pieces] : assignRegions()) {
            for (const TopoDS_Shape& body : join(pieces))
                _cad.bodies.push_back({body, static_cast<Index>(_cad.regions.size())});
            _cad.regions.push_back(_regionNames[region]);
        }
        if (_cad.bodies.empty())
            throw Error(Failure::BadInput, _model.shapes.back().place,
                        Text::tr("The cuts leave nothing of the geometry."),
                        Text::tr("Check the sizes, the units and the order of the shapes."));
        collectFaces();
        return std::move(_cad);
    }

private:
    void makeShapes() {
        std::vector<CadFile> files(_model.shapes.size());
        std::vector<double> sizes;
        double modelSize = 0;
        for (const ShapeSetup& shape : _model.shapes) {
            double size = primitiveSize(shape);
            if (shape.type == ShapeType::File) {
                const CadFile& file = files[sizes.size()] = readCadFile(shape, _progress);
                Bnd_Box bounds;
                BRepBndLib::Add(file.shape, bounds);
                size = file.metres * std::sqrt(bounds.SquareExtent());
                _cad.unit = _cad.unit.empty() ? file.unit : _cad.unit;
            }
            sizes.push_back(size);
            modelSize = std::max(modelSize, shape.operation == ShapeOperation::Cut ? 0 : size);
        }
        _cad.scale = std::exp2(9 - std::ceil(std::log2(modelSize)));
        for (std::size_t i = 0; i < sizes.size(); ++i)
            _shapes.push_back(makeShape(_model.shapes[i], files[i], sizes[i] / modelSize));
    }

    Primitive makeShape(const ShapeSetup& shape, const CadFile& file, double relativeSize) const {
        const auto outOfScale = [&] {
            return Error(Failure::BadInput, shape.place,
                         Text::tr("The shape \"{0}\" is too small, too thin or too large beside the whole geometry.")
                             .with(shape.name),
                         Text::tr("Check its units. Lengths within one model may differ by a factor of a million."));
        };
        if (!(relativeSize > 1e-6 && relativeSize < 1e6))
            throw outOfScale();
        try {
            if (shape.type != ShapeType::File)
                return makePrimitive(shape, _cad.scale);
            gp_Trsf scaling;
            scaling.SetScale(gp::Origin(), file.metres * _cad.scale);
            return {BRepBuilderAPI_Transform(file.shape, scaling, true).Shape()};
        } catch (const Standard_Failure&) {
            throw outOfScale();
        }
    }

    Error failedToCombine() const {
        return {Failure::Meshing, _model.shapes.back().place, Text::tr("The shapes could not be combined."),
                Text::tr("Let shapes overlap clearly instead of grazing each other, and repair imported solids in the "
                         "CAD program.")};
    }

    void splitShapes() {
        for (const Primitive& primitive : _shapes)
            for (const TopoDS_Shape& body : partsOf(primitive.shape, _bodyType))
                _splitter.AddArgument(body);
        if (_splitter.Arguments().Size() > 1)
            _splitter.Perform();
        if (_splitter.HasErrors())
            throw failedToCombine();
    }

    /// What became of the bodies or the faces of a shape.
    Shapes piecesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
        Shapes pieces;
        for (const TopoDS_Shape& part : partsOf(shape, type)) {
            const TopTools_ListOfShape& images = _splitter.Modified(part);
            if (images.IsEmpty())
                pieces.push_back(part);
            for (const TopoDS_Shape& image : images)
                pieces.push_back(image);
        }
        return pieces;
    }

    /// The pieces that remain, by region. Region 0 is that of all the added shapes.
    std::map<std::size_t, Shapes> assignRegions() {
        Numbering pieces;
        std::map<std::size_t, std::size_t> regionOf;
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            const ShapeSetup& shape = _model.shapes[i];
            if (shape.operation == ShapeOperation::Add)
                _regionNames[0].names.push_back(shape.name);
            if (shape.operation == ShapeOperation::Region)
                _regionNames.push_back({{shape.name}});
            std::size_t removed = 0;
            for (const TopoDS_Shape& piece : piecesOf(_shapes[i].shape, _bodyType)) {
                if (shape.operation == ShapeOperation::Add)
                    regionOf.emplace(pieces(piece), 0);
                else if (shape.operation == ShapeOperation::Region)
                    regionOf[pieces(piece)] = _regionNames.size() - 1;
                else
                    removed += regionOf.erase(pieces(piece));
            }
            if (shape.operation == ShapeOperation::Cut && removed == 0)
                _progress.warn(
                    {shape.place,
                     Text::tr("The shape \"{0}\" cuts nothing: it lies outside those before it.").with(shape.name),
                     Text::tr("Check its position and its units."), true});
        }
        std::map<std::size_t, Shapes> regions;
        for (const auto& [piece, region] : regionOf)
            regions[region].push_back(pieces.shape(piece));
        return regions;
    }

    /// The faces of the bodies: those that only one has, and those that two share.
    std::pair<Shapes, Shapes> outerAndInnerFaces(const Shapes& bodies) const {
        Numbering faces;
        std::map<std::size_t, int> uses;
        for (const TopoDS_Shape& body : bodies)
            for (const TopoDS_Shape& face : partsOf(body, _faceType))
                ++uses[faces(face)];
        std::pair<Shapes, Shapes> result;
        for (const auto& [face, count] : uses)
            (count == 1 ? result.first : result.second).push_back(faces.shape(face));
        return result;
    }

    Shapes join(const Shapes& pieces) const {
        const auto [outer, inner] = outerAndInnerFaces(pieces);
        if (inner.empty())
            return pieces;
        BOPAlgo_BuilderSolid solids;
        BOPAlgo_BuilderFace faces;
        if (_model.dimension == 2)
            faces.SetFace(TopoDS::Face(pieces.front()));
        BOPAlgo_BuilderArea& builder = _model.dimension == 3 ? static_cast<BOPAlgo_BuilderArea&>(solids) : faces;
        TopTools_ListOfShape bounds;
        for (const TopoDS_Shape& face : outer)
            bounds.Append(face);
        builder.SetShapes(bounds);
        builder.Perform();
        Shapes bodies(builder.Areas().begin(), builder.Areas().end());
        if (builder.HasErrors() || outerAndInnerFaces(bodies).first.size() != outer.size())
            throw failedToCombine();
        return bodies;
    }

    void collectFaces() {
        Shapes bodies;
        for (const CadModel::Body& body : _cad.bodies)
            bodies.push_back(body.shape);
        const auto [outer, inner] = outerAndInnerFaces(bodies);
        _cad.boundaryCount = static_cast<Index>(outer.size());
        _cad.faces = outer;
        _cad.faces.insert(_cad.faces.end(), inner.begin(), inner.end());
        _cad.faceNames.resize(_cad.faces.size());

        Numbering numbers;
        for (const TopoDS_Shape& face : _cad.faces)
            numbers(face);
        const auto giveName = [&](const TopoDS_Shape& shape, const std::string& name) {
            for (const TopoDS_Shape& face : piecesOf(shape, _faceType))
                if (const std::size_t n = numbers(face);
                    n < _cad.faces.size() && !contains(_cad.faceNames[n].names, name))
                    _cad.faceNames[n].names.push_back(name);
        };
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            for (const auto& [part, face] : _shapes[i].parts)
                giveName(face, _model.shapes[i].name + "." + part);
            giveName(_shapes[i].shape, _model.shapes[i].name);
        }
        if (std::ranges::any_of(_cad.faceNames, [](const Named& face) { return face.names.empty(); }))
            throw failedToCombine();
    }

    const ModelSetup& _model;
    Progress& _progress;
    TopAbs_ShapeEnum _bodyType, _faceType;
    std::vector<Primitive> _shapes; ///< one for each of the model's
    BOPAlgo_Builder _splitter;
    std::vector<Named> _regionNames{1};
    CadModel _cad;
};

} // namespace

CadModel buildCadModel(const ModelSetup& model, Progress& progress) {
    return ModelBuilder(model, progress).build();
}

} // namespace zonda
