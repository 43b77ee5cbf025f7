#include "core/geometry/cad/cad_model.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/cad_part.h"
#include "core/geometry/cad/primitives.h"
#include "core/geometry/cad/splitter.h"

#include <Standard_Failure.hxx>

#include <set>

// All shapes are split by each other in one operation. Each piece then learns its region by following the shapes in
// order, each face its names by OpenCASCADE's history, and the pieces of a region are joined again.

namespace zonda {
namespace {

class ModelBuilder {
public:
    ModelBuilder(const ModelSetup& model, Progress& progress)
        : _model(model), _progress(progress), _bodyType(bodyType(model.dimension)),
          _faceType(faceType(model.dimension)) {}

    CadModel build() {
        _cad.dimension = _model.dimension;
        makeShapes();
        if (_cad.problems.empty())
            combineShapes();
        else
            showShapesApart();
        collectFaces();
        return std::move(_cad);
    }

private:
    void makeShapes() {
        std::vector<CadPart> parts(_model.shapes.size());
        std::vector<double> sizes;
        double modelSize = 0;
        for (const ShapeSetup& shape : _model.shapes) {
            double size = shape.placement.scale() * primitiveSize(shape);
            if (shape.type == ShapeType::File) {
                const CadPart& part = parts[sizes.size()] = loadCadPart(shape, _progress);
                size = std::abs(part.toMetres.ScaleFactor()) * sizeOf(part.content.shape);
                _cad.openings = _model.shapes.size() == 1 ? countOpenings(part) : 0;
                _cad.unit = _cad.unit.empty() ? part.unit : _cad.unit;
                _cad.problems.insert(_cad.problems.end(), part.problems.begin(), part.problems.end());
            }
            sizes.push_back(size);
            modelSize = std::max(modelSize, shape.operation == ShapeOperation::Cut ? 0 : size);
        }
        _cad.scale = workingScale(modelSize);
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            _shapes.push_back(makeShape(_model.shapes[i], parts[i], sizes[i] / modelSize));
            _cad.smallestShape = std::min(_cad.smallestShape, _cad.scale * sizes[i]);
        }
    }

    NamedShape makeShape(const ShapeSetup& shape, const CadPart& part, double relativeSize) const {
        const auto outOfScale = [&] {
            return Error(Failure::BadInput, shape.place,
                         Text::tr("The shape \"{0}\" is too small, too thin or too large beside the whole geometry.")
                             .with(shape.name),
                         Text::tr("Check its units. Lengths within one model may differ by a factor of a million."));
        };
        if (!(relativeSize > 1e-6 && relativeSize < 1e6))
            throw outOfScale();
        try {
            if (shape.type == ShapeType::File)
                return part.content.transformed(scalingBy(_cad.scale) * part.toMetres);
            if (shape.placement.isIdentity())
                return makePrimitive(shape, _cad.scale);
            const double scale = _cad.scale * shape.placement.scale();
            NamedShape placed = makePrimitive(shape, scale)
                                    .transformed(scalingBy(_cad.scale) * mapOf(shape.placement) * scalingBy(1 / scale));
            if (_model.dimension == 2 && shape.placement.mirrors())
                placed.shape.Reverse(); // so that it faces +z again
            return placed;
        } catch (const Standard_Failure&) {
            throw outOfScale();
        }
    }

    Marks marksAlong(const Shapes& shapes) const { return marksOf(compoundOf(shapes), scalingBy(1 / _cad.scale)); }

    Error failedToCombine(const Shapes& culprits = {}) const {
        return {
            Failure::Meshing,
            {{_model.shapes.back().place, Text::tr("The shapes could not be combined."),
              Text::tr("Let shapes overlap clearly instead of grazing each other, and repair imported solids in the "
                       "CAD program."),
              false, marksAlong(culprits)}}};
    }

    void combineShapes() {
        Shapes shapes;
        for (const NamedShape& named : _shapes)
            shapes.push_back(named.shape);
        if (shapes.size() > 1) {
            _progress.report(Text::tr("Combining the shapes"), -1);
            _splitter = Splitter(shapes, _model.dimension);
        }
        if (!_splitter.failures().empty())
            throw failedToCombine(_splitter.failures());
        for (const auto& [region, pieces] : assignRegions()) {
            const std::optional<Shapes> bodies = joinPieces(pieces, _model.dimension);
            if (!bodies)
                throw failedToCombine();
            for (const TopoDS_Shape& body : *bodies)
                _cad.bodies.push_back({body, static_cast<Index>(_cad.regions.size())});
            _cad.regions.push_back(_regionNames[region]);
        }
        dropSealedCavities();
        // A wetted face is drawn as a face of the first body that has it.
        std::stable_partition(_cad.bodies.begin(), _cad.bodies.end(), [&](const CadModel::Body& body) {
            return !_model.isSolid(_cad.regions[body.region].names);
        });
        if (_cad.bodies.empty())
            throw Error(Failure::BadInput, _model.shapes.back().place,
                        Text::tr("The cuts leave nothing of the geometry."),
                        Text::tr("Check the sizes, the units and the order of the shapes."));
    }

    /// A faulty part cannot be combined, but is still drawn.
    void showShapesApart() {
        _cad.regions.emplace_back();
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            _cad.bodies.push_back({_shapes[i].shape, 0});
            _cad.regions[0].names.push_back(_model.shapes[i].name);
        }
    }

    Shapes piecesOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) const { return _splitter.piecesOf(shape, type); }

    /// The pieces that remain, by region. Region 0 is that of all the added shapes.
    std::map<std::size_t, Shapes> assignRegions() {
        ShapeNumbering pieces;
        std::map<std::size_t, std::size_t> regionOf;
        std::set<std::size_t> vacant;
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            const ShapeSetup& shape = _model.shapes[i];
            if (shape.operation == ShapeOperation::Add)
                _regionNames[0].names.push_back(shape.name);
            if (shape.operation == ShapeOperation::Region)
                _regionNames.push_back({{shape.name}});
            if (shape.filling == Filling::Vacant)
                vacant.insert(_regionNames.size() - 1);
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
            if (!vacant.contains(region))
                regions[region].push_back(pieces.shape(piece));
        return regions;
    }

    /// No flow reaches the inside of a hollow body, and nothing would fix the pressure there.
    void dropSealedCavities() {
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            const ShapeSetup& shape = _model.shapes[i];
            if (shape.operation != ShapeOperation::Cut || shape.type != ShapeType::File)
                continue;
            const ShapeNumbering walls(piecesOf(_shapes[i].shape, _faceType));
            Shapes cavities;
            std::erase_if(_cad.bodies, [&](const CadModel::Body& body) {
                const bool sealed = std::ranges::all_of(partsOf(body.shape, _faceType),
                                                        [&](const TopoDS_Shape& face) { return walls.has(face); });
                if (sealed)
                    cavities.push_back(body.shape);
                return sealed;
            });
            if (!cavities.empty())
                _progress.warn({shape.place,
                                Text::tr("The sealed spaces inside \"{0}\" ({1} of them) are left out of the fluid.")
                                    .with(shape.name, cavities.size()),
                                Text::tr("If the flow should enter them, give them an opening in the CAD program."),
                                true, marksAlong(cavities)});
        }
    }

    bool namesShapeOrGroup(const std::string& name) const {
        return std::ranges::count(_model.shapes, name, &ShapeSetup::name) > 0 ||
               std::ranges::count(_model.groups, name, &GroupSetup::name) > 0;
    }

    /// Moves the faces between fluid and solid from `inner` to `outer`.
    void sortBySides(Shapes& outer, Shapes& inner) {
        std::array<Shapes, 2> faces;
        for (const CadModel::Body& body : _cad.bodies)
            std::ranges::copy(partsOf(body.shape, _faceType),
                              std::back_inserter(faces[_model.isSolid(_cad.regions[body.region].names) ? 1 : 0]));
        if (faces[0].empty() || faces[1].empty())
            return;
        const ShapeNumbering ofFluid(faces[0]), ofSolid(faces[1]);
        const auto isWetted = [&](const TopoDS_Shape& face) { return ofFluid.has(face) && ofSolid.has(face); };
        std::ranges::copy_if(inner, std::back_inserter(outer), isWetted);
        std::erase_if(inner, isWetted);
        for (const TopoDS_Shape& face : outer)
            _cad.sides.push_back(isWetted(face) ? Side::Wetted : ofSolid.has(face) ? Side::Solid : Side::Fluid);
    }

    void collectFaces() {
        Shapes bodies;
        for (const CadModel::Body& body : _cad.bodies)
            bodies.push_back(body.shape);
        auto [outer, inner] = outerAndInnerFaces(bodies, _model.dimension);
        sortBySides(outer, inner);
        _cad.boundaryCount = static_cast<Index>(outer.size());
        _cad.faces = outer;
        _cad.faces.insert(_cad.faces.end(), inner.begin(), inner.end());
        _cad.faceNames.resize(_cad.faces.size());
        _cad.imported.resize(_cad.faces.size());

        const ShapeNumbering numbers(_cad.faces);
        const auto giveName = [&](const TopoDS_Shape& shape, const std::string& name) {
            for (const TopoDS_Shape& face : piecesOf(shape, _faceType))
                if (numbers.has(face) && !contains(_cad.faceNames[numbers.at(face)].names, name))
                    _cad.faceNames[numbers.at(face)].names.push_back(name);
        };
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            const ShapeSetup& shape = _model.shapes[i];
            for (const auto& [part, face] : _shapes[i].parts) {
                giveName(face, shape.name + "." + part);
                if (shape.type == ShapeType::File && !namesShapeOrGroup(part))
                    giveName(face, part);
            }
            giveName(_shapes[i].shape, shape.name);
            for (const TopoDS_Shape& face : piecesOf(_shapes[i].shape, _faceType))
                if (shape.type == ShapeType::File && numbers.has(face))
                    _cad.imported[numbers.at(face)] = true;
        }
        if (std::ranges::any_of(_cad.faceNames, [](const Named& face) { return face.names.empty(); }))
            throw failedToCombine();
    }

    const ModelSetup& _model;
    Progress& _progress;
    TopAbs_ShapeEnum _bodyType, _faceType;
    std::vector<NamedShape> _shapes; ///< one for each of the model's
    Splitter _splitter;
    std::vector<Named> _regionNames{1};
    CadModel _cad;
};

} // namespace

CadModel buildCadModel(const ModelSetup& model, Progress& progress) {
    return ModelBuilder(model, progress).build();
}

} // namespace zonda
