#include "core/geometry/surface/surface_model.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/face_groups.h"
#include "core/geometry/surface/bodies.h"
#include "core/geometry/surface/creases.h"
#include "core/geometry/surface/inner_passage.h"
#include "core/geometry/surface/welding.h"

#include <map>

namespace zonda {
namespace {

class ModelBuilder {
public:
    ModelBuilder(const ModelSetup& model, ShapeSolids solids, Progress& progress)
        : _model(model), _solids(std::move(solids)), _progress(progress), _geometry(_result.geometry) {}

    SurfaceModel build() {
        _geometry.unit = _solids.unit;
        _geometry.problems = _solids.problems;
        if (_geometry.problems.empty())
            combine();
        else
            showAsGiven();
        collectFaces();
        nameRegions();
        nameGroups(_geometry, _model.groups, [&](Index face) { return middlesOfPieces(_geometry.faces[face], 3); });
        if (_model.shapes.size() == 1 && _geometry.problems.empty())
            countOpenings();
        return std::move(_result);
    }

private:
    /// Region 0 is that of all the added shapes, and region i + 1 that of shape i.
    Index regionOf(const std::vector<char>& within, std::vector<char>& cuts) const {
        Index region = Skin::nothing;
        for (Index i = 0; i < std::ssize(within); ++i) {
            const ShapeOperation operation = _model.shapes[i].operation;
            if (!within[i])
                continue;
            cuts[i] = cuts[i] || region != Skin::nothing ? 1 : 0;
            region = operation == ShapeOperation::Cut      ? Skin::nothing
                     : operation == ShapeOperation::Region ? i + 1
                                                           : std::max(region, 0);
        }
        return region > 0 && _model.shapes[region - 1].filling == Filling::Vacant ? Skin::nothing : region;
    }

    void combine() {
        std::vector<char> cuts(_model.shapes.size());
        _skin = combineSolids(_solids.solids, [&](const std::vector<char>& within) { return regionOf(within, cuts); });
        for (std::size_t i = 0; i < cuts.size(); ++i)
            if (const ShapeSetup& shape = _model.shapes[i]; shape.operation == ShapeOperation::Cut && !cuts[i])
                _progress.warn(
                    {shape.place,
                     Text::tr("The shape \"{0}\" cuts nothing: it lies outside those before it.").with(shape.name),
                     Text::tr("Check its position and its units."), true});
        if (_skin.surface.triangles.empty())
            throw Error(Failure::BadInput, _model.shapes.back().place,
                        Text::tr("The cuts leave nothing of the geometry."),
                        Text::tr("Check the sizes, the units and the order of the shapes."));
        if (const Marks leaks = leaksOf(_skin); !leaks.empty())
            _geometry.problems.push_back(
                {_model.shapes.back().place,
                 Text::tr("The shapes could not be combined near {0}.").with(pointText(leaks[0][0], 3)),
                 Text::tr("Let shapes overlap clearly instead of grazing each other."), false, leaks});
        _result.regions = divideIntoBodies(_skin);
        dropSealedPockets();
    }

    void showAsGiven() {
        _skin.surface = _solids.asGiven;
        for (Index label = 0; label < std::ssize(_solids.labels); ++label)
            _skin.walls.push_back({label});
        weldEqualPoints(_skin.surface);
        weldOpenEdges(_skin.surface, roundingTolerance(_skin.surface));
        orientAlike(_skin.surface);
        if (_skin.surface.triangles.empty())
            throw Error(Failure::BadInput, _geometry.problems);
        _result.regions = {0};
    }

    /// No flow reaches the hollow of a body that is cut from a tunnel. The largest body always stays.
    void dropSealedPockets() {
        std::vector<char> reached(_result.regions.size());
        reached.at(0) = 1;
        for (const Skin::Wall& wall : _skin.walls) {
            if (wall.before != Skin::nothing)
                reached[wall.before] = 1;
            if (wall.before != Skin::nothing || shapeOf(wall).operation != ShapeOperation::Cut)
                reached[wall.behind] = 1;
        }
        std::vector<Index> kept, dropped;
        for (Index t = 0; t < _skin.surface.size(); ++t)
            (reached[_skin.wallOf(t).behind] ? kept : dropped).push_back(t);
        if (dropped.empty())
            return;
        const Vec3 at = _skin.surface.centre(dropped.front());
        _progress.warn(
            {shapeOf(_skin.wallOf(dropped.front())).place,
             Text::tr("Sealed hollows within the body are left out of the fluid, as at {0}.").with(pointText(at, 3)),
             Text::tr("Check that the shape is still as it should be."),
             true,
             {{at, at}}});
        _skin.surface = _skin.surface.part(kept);
        std::vector<Index> regions, numbers;
        for (std::size_t body = 0; body < reached.size(); ++body) {
            numbers.push_back(static_cast<Index>(regions.size()));
            if (reached[body])
                regions.push_back(_result.regions[body]);
        }
        for (Skin::Wall& wall : _skin.walls)
            wall = {wall.label, numbers[wall.behind],
                    wall.before == Skin::nothing ? wall.before : numbers[wall.before]};
        _result.regions = regions;
    }

    const ShapeSetup& shapeOf(const Skin::Wall& wall) const { return _model.shapes[_solids.labels[wall.label].shape]; }

    bool isSolid(Index body) const {
        const Index region = _result.regions[body];
        return region > 0 && _model.shapes[region - 1].filling == Filling::Solid;
    }

    bool isWetted(const Skin::Wall& wall) const {
        return wall.before != Skin::nothing && !_model.allSolid() && isSolid(wall.before) != isSolid(wall.behind);
    }

    bool isBoundary(const Skin::Wall& wall) const { return wall.before == Skin::nothing || isWetted(wall); }

    void collectFaces() {
        std::vector<std::vector<Index>> faces = facesOf(_skin.surface);
        std::ranges::stable_sort(faces, {}, [&](const std::vector<Index>& face) {
            return std::pair(!isBoundary(_skin.wallOf(face[0])), _skin.wallOf(face[0]).label);
        });
        _result.surface = _skin.surface;
        std::vector<Index> outer;
        for (const std::vector<Index>& face : faces) {
            const Skin::Wall& wall = _skin.wallOf(face[0]);
            std::vector<Index> corners;
            for (const Index triangle : face) {
                std::ranges::copy(_skin.surface.triangles[triangle].corners, std::back_inserter(corners));
                _result.surface.triangles[triangle].label = static_cast<Index>(_result.bodies.size());
            }
            _result.bodies.push_back({wall.behind, wall.before});
            const bool bounds = isBoundary(wall);
            (bounds ? _geometry.faces : _geometry.interfaces)
                .push_back(previewFaceOf(_skin.surface.points, corners, 3));
            (bounds ? _geometry.patches : _geometry.interfaceNames).push_back(_solids.labels[wall.label].face);
            if (bounds)
                _geometry.sides.push_back(isWetted(wall)         ? Side::Wetted
                                          : isSolid(wall.behind) ? Side::Solid
                                                                 : Side::Fluid);
            if (wall.before == Skin::nothing)
                outer.insert(outer.end(), face.begin(), face.end());
        }
        if (_model.allSolid() || std::ranges::count(_geometry.sides, Side::Fluid) == std::ssize(_geometry.sides))
            _geometry.sides.clear();
        _geometry.volume = std::abs(_skin.surface.part(outer).volume());
        fitBounds(_geometry);
    }

    /// Numbers only the regions that are left.
    void nameRegions() {
        std::map<Index, Index> numbers;
        for (const Index region : _result.regions)
            numbers[region] = 0;
        for (auto& [region, number] : numbers) {
            number = static_cast<Index>(_geometry.regions.size());
            Named& named = _geometry.regions.emplace_back();
            for (Index i = 0; i < std::ssize(_model.shapes); ++i)
                if (region == 0 ? _model.shapes[i].operation == ShapeOperation::Add : region == i + 1)
                    named.names.push_back(_model.shapes[i].name);
        }
        for (Index& region : _result.regions)
            region = numbers[region];
    }

    void countOpenings() {
        _geometry.openings = _solids.openings;
        if (_geometry.openings == 0 && !_model.shapes.front().passage)
            _geometry.openings = findInnerPassage(_result.surface, {}, 0).value_or(InnerPassage()).openings;
    }

    const ModelSetup& _model;
    ShapeSolids _solids;
    Progress& _progress;
    Skin _skin;
    SurfaceModel _result;
    GeometryPreview& _geometry;
};

} // namespace

SurfaceModel buildSurfaceModel(const ModelSetup& model, const ShapeDrawer& draw, Progress& progress) {
    return ModelBuilder(model, solidsOfShapes(model, draw, progress), progress).build();
}

} // namespace zonda
