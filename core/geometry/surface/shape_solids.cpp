#include "core/geometry/surface/shape_solids.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/imported_file.h"
#include "core/geometry/surface/combination.h"
#include "core/geometry/surface/inner_passage.h"
#include "core/geometry/surface/surface_file.h"

namespace zonda {
namespace {

/// A body that was drawn on the ground, or up to a plane of symmetry, misses it by the rounding of its file. The gap
/// would be too thin to mesh.
void snapToSides(TriangleSurface& surface, const Bounds& other) {
    const double tolerance = 1e-4 * surface.bounds().diagonal();
    for (Vec3& point : surface.points)
        for (std::size_t axis = 0; axis < 3; ++axis)
            for (const double plane : {other.min[axis], other.max[axis]})
                if (std::abs(point[axis] - plane) < tolerance)
                    point[axis] = plane;
}

class SolidMaker {
public:
    SolidMaker(const ModelSetup& model, Progress& progress) : _shapes(model.shapes), _progress(progress) {}

    ShapeSolids make(const ShapeDrawer& draw) {
        std::vector<TriangleSurface> surfaces;
        std::vector<char> fromFile;
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            const ShapeSetup& shape = _shapes[i];
            fromFile.push_back(shape.type == ShapeType::File &&
                               probeFile(shape.file, shape.place).kind == FileKind::Surface);
            surfaces.push_back(fromFile.back() ? readSurface(i) : surfaceOf(draw(shape), i));
        }
        for (std::size_t i = 0; i < _shapes.size(); ++i) {
            for (std::size_t other = 0; other < _shapes.size() && fromFile[i]; ++other)
                if (other < i || !fromFile[other])
                    snapToSides(surfaces[i], surfaces[other].bounds());
            _result.asGiven.append(surfaces[i]);
            _result.solids.push_back(solidOf(surfaces[i], i, fromFile[i] && _shapes[i].passage));
        }
        return std::move(_result);
    }

private:
    Index nextLabel() const { return static_cast<Index>(_result.labels.size()); }

    void addLabel(std::size_t shape, const std::vector<std::string>& parts) {
        const std::string& owner = _shapes[shape].name;
        std::vector<std::string> names;
        names.reserve(2 * parts.size() + 1);
        for (const std::string& part : parts)
            names.push_back(fmt::format("{}.{}", owner, part));
        std::ranges::copy_if(parts, std::back_inserter(names), [&](const std::string& part) {
            return std::ranges::count(_shapes, part, &ShapeSetup::name) == 0;
        });
        names.push_back(owner);
        _result.labels.push_back({shape, {names}});
    }

    void addCapLabels(std::size_t shape, Index count) {
        const std::string& owner = _shapes[shape].name;
        for (Index cap = 1; cap <= count; ++cap)
            _result.labels.push_back({shape, {{fmt::format("{}.opening{}", owner, cap), owner}}});
        _result.openings = count > 0 ? count : _result.openings;
    }

    TriangleSurface readSurface(std::size_t number) {
        const ShapeSetup& shape = _shapes[number];
        MeshFile file = readMeshFile(shape.file, shape.place);
        placeFile(file, shape, _progress);
        _result.unit = _result.unit.empty() ? file.unit : _result.unit;
        TriangleSurface surface = trianglesOf(file);
        if (shape.placement.mirrors())
            surface.reverse();
        for (TriangleSurface::Triangle& triangle : surface.triangles)
            triangle.label += nextLabel();
        for (const std::vector<std::string>& names : file.labels) {
            addLabel(number, names);
            if (std::vector<std::string>& given = _result.labels.back().face.names; shape.passage)
                given.insert(given.end() - 1, shape.name + ".wall");
        }
        return surface;
    }

    TriangleSurface surfaceOf(const GeometryPreview& drawn, std::size_t shape) {
        _result.unit = _result.unit.empty() ? drawn.unit : _result.unit;
        _result.problems.insert(_result.problems.end(), drawn.problems.begin(), drawn.problems.end());
        TriangleSurface surface;
        for (std::size_t f = 0; f < drawn.faces.size(); ++f) {
            const std::vector<Index>& corners = drawn.faces[f].corners;
            TriangleSurface face{drawn.faces[f].points};
            for (std::size_t i = 0; i < corners.size(); i += 3)
                face.triangles.push_back({{corners[i], corners[i + 1], corners[i + 2]}, nextLabel()});
            surface.append(face);
            _result.labels.push_back({shape, drawn.patches[f]});
        }
        return surface;
    }

    MendedSurface mended(const TriangleSurface& surface, std::size_t shape, bool openingsAreMeant) {
        MendedSurface result = mendSurface(surface, nextLabel(), openingsAreMeant);
        addCapLabels(shape, result.openings);
        for (Problem& problem : result.problems) {
            problem.place = _shapes[shape].place;
            problem.warning ? _progress.warn(problem) : _result.problems.push_back(problem);
        }
        return result;
    }

    /// An open surface is its own passage, once it is capped.
    Solid solidOf(const TriangleSurface& surface, std::size_t number, bool passage) {
        const ShapeSetup& shape = _shapes[number];
        MendedSurface whole = mended(surface, number, passage);
        const bool isPart = passage && whole.openings == 0;
        whole.solid.nestingMakesCavities = !isPart && shape.operation != ShapeOperation::Cut;
        if (!passage || !_result.problems.empty())
            return std::move(whole.solid);
        const TriangleSurface united = unitePieces(whole.solid);
        if (!isPart && (!shape.inside || united.encloses(*shape.inside)))
            return std::move(whole.solid);
        const std::optional<InnerPassage> found = findInnerPassage(united, shape.inside, nextLabel());
        if (!found) {
            _result.problems.push_back(noPassage(shape));
            return {};
        }
        addCapLabels(number, found->openings);
        return mended(found->surface, number, true).solid;
    }

    static Problem noPassage(const ShapeSetup& shape) {
        if (shape.inside)
            return {shape.place,
                    Text::tr("The point {0} lies in no passage of the surface.").with(pointText(*shape.inside, 3)),
                    Text::tr("Give a point in the empty space within the part, in metres."),
                    false,
                    {{*shape.inside, *shape.inside}}};
        return {shape.place, Text::tr("The surface has no passage with two openings that have sharp rims."),
                Text::tr("If it is the fluid's own volume, remove the key passage. Otherwise give a point in the "
                         "passage as inside.")};
    }

    const std::vector<ShapeSetup>& _shapes;
    Progress& _progress;
    ShapeSolids _result;
};

} // namespace

ShapeSolids solidsOfShapes(const ModelSetup& model, const ShapeDrawer& draw, Progress& progress) {
    return SolidMaker(model, progress).make(draw);
}

} // namespace zonda
