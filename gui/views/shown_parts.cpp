#include "gui/views/shown_parts.h"

#include "core/base/bounds.h"
#include "core/base/names.h"
#include "core/mesh/solid_parts.h"
#include "gui/views/derived_fields.h"
#include "gui/views/layer.h"

namespace zonda::gui {
namespace {

bool belongsTo(bool solids, const std::string& field, bool withFluid) {
    const bool ofSolids = contains({"von_mises", "normal_stress", "shear_stress"}, field) || isModeField(field);
    if (!solids)
        return !ofSolids;
    return !isModeField(field) && (ofSolids || field == "displacement" || field == "temperature" || !withFluid);
}

std::vector<double> valuesIn(const Field& field, const Mesh& part, Index firstPoint) {
    const std::size_t width = field.components.size();
    const auto values = field.location == Field::Location::Points
                            ? std::span(field.values).subspan(width * firstPoint, width * part.points.size())
                            : std::span(field.values).first(4 * width * part.facets.size());
    return {values.begin(), values.end()};
}

ShownPart movedPart(const Snapshot& whole, const Mesh& part, double scale) {
    const Index first = part.solids ? whole.mesh->solids.value_or(SolidStart()).point : 0;
    auto state = std::make_shared<Snapshot>(Snapshot{nullptr, {}, whole.step, whole.time});
    for (const Field& field : whole.fields)
        if (belongsTo(part.solids.has_value(), field.name, first > 0))
            state->fields.push_back({field.name, field.components, field.unit, field.location,
                                     valuesIn(field, part, first), field.wallsOnly});
    const Field* moves = fieldNamed(*state, "displacement");
    const auto movedBy = [&](double factor) {
        return std::make_shared<const Mesh>(moves ? displaced(part, moves->values, factor) : part);
    };
    state->mesh = movedBy(1);
    return {state, scale == 1 ? state->mesh : movedBy(scale)};
}

/// 1, 2 or 5 times a power of ten, at which the farthest move is up to a tenth of the solids' size.
double visibleScale(double size, double farthest) {
    if (!(farthest > 1e-12 * size) || farthest > 0.05 * size)
        return 1;
    const double most = 0.1 * size / farthest, power = std::pow(10, std::floor(std::log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
}

} // namespace

ShownParts partsOf(const std::shared_ptr<const Snapshot>& snapshot, const DisplayOptions& options) {
    const Mesh& mesh = *snapshot->mesh;
    ShownParts parts{.whole = snapshot};
    if (!mesh.solids && !fieldNamed(*snapshot, "displacement")) {
        parts.fluid = {snapshot, snapshot->mesh};
        return parts;
    }
    const Mesh solids = solidPart(mesh);
    if (const Field* mode = fieldNamed(*snapshot, modeFieldName(options.mode)); mode && mesh.solids) {
        Field shape{"mode", mode->components, {}, mode->location, valuesIn(*mode, solids, mesh.solids->point)};
        parts.scale = 0.04 * Bounds::of(solids.points).diagonal();
        parts.mode = options.mode;
        const auto drawn =
            std::make_shared<const Mesh>(displaced(solids, shape.values, parts.scale * std::cos(options.phase)));
        parts.solids = {std::make_shared<const Snapshot>(Snapshot{drawn, {shape}, snapshot->step, snapshot->time}),
                        drawn};
        return parts;
    }
    const bool alone = mesh.solids && mesh.solids->point == 0;
    parts.scale = options.deformation.value_or(
        alone ? visibleScale(Bounds::of(solids.points).diagonal(), options.flow.farthest) : 1);
    if (!alone)
        parts.fluid = movedPart(*snapshot, fluidPart(mesh), parts.scale);
    if (mesh.solids)
        parts.solids = movedPart(*snapshot, solids, parts.scale);
    return parts;
}

} // namespace zonda::gui
