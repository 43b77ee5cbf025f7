#include "gui/views/easel.h"

#include "core/fem/reference_cell.h"
#include "core/mesh/solid_parts.h"
#include "gui/views/derived_fields.h"
#include "gui/views/mesh_data.h"
#include "gui/views/poly_data.h"

#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

/// As a tube does.
bool enclose(const Mesh& solids, const Mesh& fluid) {
    const Bounds outer = Bounds::of(solids.points), inner = Bounds::of(fluid.points);
    const double slack = 1e-3 * inner.diagonal();
    int beyond = 0;
    for (int axis = 0; axis < 3; ++axis)
        beyond += outer.min[axis] < inner.min[axis] - slack || outer.max[axis] > inner.max[axis] + slack ? 1 : 0;
    return beyond >= 2;
}

/// The options under which the layers cover all the faces of the solids, and look for no flow.
DisplayOptions forSolids(DisplayOptions options, const MeshData& data) {
    options.flow.bodies = data.skin().all();
    options.flow.solidsAlone = true;
    options.flow.wetted.clear();
    return options;
}

/// The gradients in layers of cells would leave no grey for the shocks, so only the cells outside them count.
std::optional<double> schlierenLimit(const Snapshot& snapshot) {
    const Field* field = fieldNamed(snapshot, "schlieren");
    std::vector<double> values;
    for (const CellBlock& block : snapshot.mesh->blocks)
        for (Index cell = 0; field && isSimplex(block.type) && cell < block.size(); ++cell)
            values.push_back(field->values[block.cell(cell)[0]]);
    if (values.empty())
        return std::nullopt;
    const auto darkest = values.begin() + std::ssize(values) * 98 / 100;
    std::ranges::nth_element(values, darkest);
    return *darkest > 0 ? std::optional(*darkest) : std::nullopt;
}

/// Whether fluid and solids both show their temperature, which then has one scale.
bool shareTemperature(const ShownParts& parts, const DisplayOptions& options) {
    return parts.fluid && parts.solids && options.shownField() == "temperature" && !options.solidField.empty() &&
           PlottedField::choose(PlottedField::allOf(*parts.solids->state, {}), options.solidField).name ==
               "temperature";
}

DisplayOptions spanningBothParts(DisplayOptions options, const ShownParts& parts) {
    const auto [low, high] = std::ranges::minmax(fieldNamed(*parts.whole, "temperature")->values);
    options.low = options.low.value_or(low);
    options.high = options.high.value_or(high);
    return options;
}

void addSolids(Picture& picture, const ShownParts& parts, const ShownPart& solids, const DisplayOptions& options) {
    MeshData data(solids.drawn);
    DisplayOptions own =
        forSolids({.field = options.solidField,
                   .map = options.map == ColourMap::CoolWarm ? ColourMap::Inferno : ColourMap::CoolWarm,
                   .low = options.solidRange ? std::optional((*options.solidRange)[0]) : std::nullopt,
                   .high = options.solidRange ? std::optional((*options.solidRange)[1]) : std::nullopt,
                   .edges = options.edges,
                   .mirrored = options.mirrored,
                   .flow = options.flow},
                  data);
    const bool shared = shareTemperature(parts, options);
    if (shared)
        std::tie(own.map, own.low, own.high) = std::tie(options.map, options.low, options.high);
    const bool hide = options.seeThrough && !picture.flat && enclose(*solids.drawn, *parts.main().drawn);
    for (Drawing& drawing : drawSnapshot(data, *solids.state, own).drawings) {
        if (drawing.scale && !shared) {
            drawing.scale->title = Easel::tr("Solid: %1").arg(drawing.scale->title);
            drawing.scale->ofSolids = true;
        }
        if (drawing.scale)
            drawing.colour.setAlphaF(hide ? 0.4F : 1);
        picture.drawings.push_back(std::move(drawing));
    }
}

} // namespace

Picture Easel::drawSolidsAlone(const ShownParts& parts, const DisplayOptions& options) {
    const auto atRest = std::make_shared<const Mesh>(solidPart(*parts.whole->mesh));
    Picture picture = drawSnapshot(*_data, *parts.main().state, forSolids(options, *_data));
    Drawing ghost = MeshData(atRest).outline();
    ghost.colour.setAlphaF(0.35F);
    picture.drawings.push_back(ghost);

    // A mode, or a solid in mid swing, may go either way.
    const double reach = parts.scale * (parts.mode > 0 ? 1 : options.flow.swings ? options.flow.farthest : 0);
    const Vec3 margin = reach * Vec3(0.3, 1, picture.flat ? 0 : 0.3);
    Bounds focus = Bounds::of(atRest->points);
    picture.frame = focus;
    for (const Vec3& point :
         reach > 0 ? std::vector{focus.min - margin, focus.max + margin} : parts.main().drawn->points)
        focus.add(point);
    for (const Vec3& corner : {focus.min, focus.max})
        if (options.mirrored && options.flow.symmetry)
            focus.add(options.flow.symmetry->reflected(corner));
    picture.focus = focus;
    return picture;
}

Picture Easel::draw(const ShownParts& parts, const DisplayOptions& chosen) {
    DisplayOptions options = shareTemperature(parts, chosen) ? spanningBothParts(chosen, parts) : chosen;
    if (options.shownField() == "schlieren" && parts.fluid) {
        options.map = options.map == DisplayOptions().map ? ColourMap::Grey : options.map;
        options.high = options.high ? options.high : schlierenLimit(*parts.fluid->state);
    }
    if (!_data || &_data->mesh() != parts.main().drawn.get())
        _data = std::make_shared<MeshData>(parts.main().drawn);
    Picture picture =
        parts.fluid ? drawSnapshot(*_data, *parts.fluid->state, options) : drawSolidsAlone(parts, options);
    if (parts.fluid && parts.solids && !options.solidField.empty())
        addSolids(picture, parts, *parts.solids, options);
    if (parts.mode > 0)
        picture.caption = options.flow.modeLabel(parts.mode);
    else if (parts.scale != 1)
        picture.caption = (tr("Deformation × %1").arg(parts.scale, 0, 'g', 7) + '\n' + picture.caption).trimmed();
    return picture;
}

} // namespace zonda::gui
