#include "gui/report/figures.h"

#include "core/base/names.h"
#include "core/case/model_setup.h"
#include "core/case/settings_table.h"
#include "core/mesh/solid_parts.h"
#include "gui/document/strings.h"
#include "gui/plots/panel_tables.h"
#include "gui/plots/plot.h"
#include "gui/report/pages.h"
#include "gui/views/derived_fields.h"
#include "gui/views/layer.h"
#include "gui/views/wall_traces.h"

#include <QPolygonF>
#include <vtkBoundingBox.h>
#include <vtkPolyData.h>

#include <numeric>

namespace zonda::gui {
namespace {

vtkBoundingBox boxOf(const std::vector<Vec3>& points) {
    vtkBoundingBox box;
    for (const Vec3& point : points)
        box.AddPoint(point[0], point[1], point[2]);
    return box;
}

DisplayOptions showing(const std::string& field, const std::vector<std::string>& layers) {
    DisplayOptions options;
    options.field = field;
    if (std::ranges::count(layers, "streamlines") == 0 &&
        std::ranges::count(layers, "sheet") + std::ranges::count(layers, "slice") == 0)
        options.solidField.clear(); // the field is wanted on their faces
    for (const Layer* layer : allLayers())
        options.layers[layer->id()] = std::ranges::count(layers, layer->id()) > 0;
    return options;
}

/// Behind a blunt base the thickness is that of the wake, which would take the whole colour bar. Gives an upper end
/// that suits the attached layer, or nothing where no value stands out.
std::optional<double> attachedLimit(const Field& thickness) {
    constexpr double mediansShown = 4;
    std::vector<double> onWalls;
    std::ranges::copy_if(thickness.values, std::back_inserter(onWalls), [](double value) { return value > 0; });
    if (onWalls.empty())
        return std::nullopt;
    std::ranges::sort(onWalls);
    const double limit = mediansShown * onWalls[onWalls.size() / 2];
    return limit < onWalls.back() ? std::optional(limit) : std::nullopt;
}

/// Where thin layers on the walls take most of the range: one that suits the rest.
std::optional<std::pair<double, double>> bulkRange(const Field& field) {
    std::vector<double> values = field.values;
    std::ranges::sort(values);
    const double middle = values[values.size() / 2], spread = values[values.size() * 2 / 3] - values[values.size() / 3];
    if (!(spread > 0 && 12 * spread < values.back() - values.front()))
        return std::nullopt;
    return std::pair{std::max(values.front(), middle - 2 * spread), std::min(values.back(), middle + 2 * spread)};
}

/// After remeshing, the cells are sound only as they have moved.
std::shared_ptr<const Mesh> soundMesh(const SavedRun& run) {
    const Field* moves = fieldNamed(*run.last, "displacement");
    return moves && run.meshDigest.empty() ? std::make_shared<const Mesh>(displaced(*run.mesh, moves->values))
                                           : run.mesh;
}

} // namespace

Figures::Figures(const SavedRun& run, Pages& pages)
    : _run(run), _pages(pages), _data(soundMesh(run)), _flow(flowFacts(run.source, *run.last)), _body(findBody()) {
    _flow.readValues(run.columns, run.rows);
    _flow.folder = run.folder;
    _flow.swings = false; // a still picture need leave no room
}

FaceSet Figures::facesOf(const std::string& table) const {
    const Value* on = _run.source.get(table + ".on");
    const std::vector<Index> patches = findPatches(_run.mesh->patches, {on ? on->texts() : std::vector<std::string>()});
    return {patches.begin(), patches.end()};
}

bool Figures::isOfType(const std::string& table, const char* type) const {
    const Value* given = _run.source.get(table + ".type");
    return given && *given == Value(type);
}

std::vector<Vec3> Figures::findBody() const {
    std::vector<std::string> tables;
    for (const std::string& name : _run.source.entries("monitor"))
        if (isOfType("monitor." + name, "force"))
            tables.push_back("monitor." + name);
    for (const std::string& name : _run.source.entries("body"))
        tables.push_back("body." + name);
    for (const std::string& table : tables) {
        const FaceSet faces = facesOf(table);
        std::vector<Vec3> points;
        for (const Facet& facet : _run.mesh->facets)
            if (faces.contains(facet.patch))
                points.push_back(_run.mesh->points[facet.points[0]]);
        if (points.size() > 2 &&
            boxOf(points).GetDiagonalLength() < 0.35 * boxOf(_run.mesh->points).GetDiagonalLength())
            return points;
    }
    return {};
}

void Figures::add(Picture picture, const QString& caption, double bodyShare) {
    std::vector<Vec3> points = bodyShare > 0 ? _body : _run.mesh->points;
    if (picture.frame || _flow.panels) { // solids alone may have moved far, and a wake leaves the mesh
        points.clear();
        for (const Drawing& drawing : picture.drawings)
            for (vtkIdType point = 0; point < drawing.data->GetNumberOfPoints(); ++point)
                drawing.data->GetPoint(point, points.emplace_back().data());
    }
    const vtkBoundingBox box = boxOf(points);
    const double shape = picture.flat && bodyShare == 0 ? 0.15 + 0.9 * box.GetLength(1) / box.GetLength(0) : 0.41;
    const QSize size(pictureWidth, static_cast<int>(pictureWidth * std::clamp(shape, 0.25, 0.55)));
    // A flat model fills its box, so it must keep clear of the caption and the colour bar.
    const QRectF room =
        QRectF({}, size).adjusted(30, picture.flat ? 42 : 14, -30, picture.flat || _flow.panels ? -78 : -44);
    Scene scene;
    scene.show(std::move(picture));
    scene.resize(size);
    QPolygonF outline;
    for (const Vec3& point : points)
        outline << scene.project(point);
    const QRectF seen = outline.boundingRect();
    scene.zoom((bodyShare > 0 ? bodyShare : 1) / std::max(seen.width() / room.width(), seen.height() / room.height()),
               seen.center());
    // The wake is mostly to the right.
    scene.pan(room.center() - seen.center() - QPointF(bodyShare > 0 ? 0.2 * (1 - bodyShare) * room.width() : 0, 0));
    _pages.figure(_renderer.render(scene, size, sharpness), caption);
}

void Figures::show(DisplayOptions options, const QString& caption, double bodyShare,
                   const std::shared_ptr<const Snapshot>& other) {
    options.flow = _flow;
    const ShownParts parts = partsOf(other ? other : _run.last, options);
    Picture picture = _easel.draw(parts, options);
    // A picture that is copied out of the report must not pass for a solution.
    if (_run.summary && _run.summary->exitCode() != 0)
        picture.caption.prepend(qt(_run.summary->describe()) + " · ");
    else if (!_run.columns.steady && parts.mode == 0)
        picture.caption.prepend(QStringLiteral("t = %1 s · ").arg(_run.last->time));
    if (picture.caption.endsWith(" · "))
        picture.caption.chop(3);
    add(std::move(picture), caption, _body.empty() || !parts.fluid ? 0 : bodyShare);
}

void Figures::addFreeSurface() {
    const bool flat = _run.mesh->dimension == 2;
    show(showing("velocity", {"sheet", "bodies", "surface"}), tr("The liquid, coloured by its speed."), 0);
    show(showing("pressure", {"sheet", "bodies", "surface"}), tr("Pressure in the liquid."), 0);
    DisplayOptions both = showing("velocity", {"sheet", "bodies", "slice", "surface"});
    both.gasShown = true;
    show(both,
         flat ? tr("Speed of the liquid and of the gas.")
              : tr("Speed of the liquid and of the gas, on a cutting plane."),
         0);
}

void Figures::addBubbles() {
    const auto cut = [&](const char* field, ColourMap map, const QString& caption) {
        DisplayOptions options = showing(field, {"sheet", "bodies", "slice", "surface"});
        options.map = map;
        if (fieldNamed(*_run.last, field))
            show(options, _run.mesh->dimension == 2 ? caption : caption + ' ' + tr("On the cutting plane."), 0);
    };
    if (!_run.source.has("bubbles"))
        return;
    _pages.heading(tr("Bubbles and dissolved gas"));
    cut("gas_fraction", ColourMap::Viridis, tr("The share of the volume that bubbles take."));
    cut("bubble_diameter", ColourMap::Viridis, tr("The bubbles' diameter."));
    cut("saturation", ColourMap::Inferno,
        tr("Total dissolved gas, in per cent of what the water holds under the open air."));
}

void Figures::addPanels() {
    show(showing("pressure", {"bodies", "outer-lines"}), tr("Pressure, with the outer streamlines."), 0);
    if (_flow.lifts)
        show(showing("pressure", {"bodies", "wake"}), tr("The vortex filaments of the wake."), 0);
}

void Figures::addSurfaceLayer() {
    show(showing("delta_star", {"bodies", "separation"}), tr("Displacement thickness. A red line marks separation."),
         0);
    show(showing("skin_friction", {"bodies", "shear-lines", "outer-lines", "separation"}),
         tr("Skin friction, with the lines of the wall shear in black and the outer streamlines in white."), 0);
    const Field* angles = fieldNamed(*_run.last, "cross_flow");
    if (!angles)
        return;
    std::vector<Index> order(angles->values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index point) { return angles->values[point]; });
    const Vec3& place = _run.mesh->points[order[order.size() * 9 / 10]];
    addChart(PanelTables::profile(_run.folder, place),
             tr("Velocity profile at %1 m, where the cross-flow is strong.").arg(qt(pointText(place, 3))));
}

void Figures::addFlow() {
    if (_flow.panels)
        return addPanels();
    if (_flow.freeSurface)
        return addFreeSurface();
    if (_run.mesh->dimension == 2) {
        show(showing("velocity", {"sheet", "streamlines"}), tr("Speed, with streamlines."), 0);
        if (!_body.empty())
            show(showing("velocity", {"sheet"}), tr("Speed near the body."), 0.3);
        show(showing("pressure", {"sheet"}), _body.empty() ? tr("Pressure.") : tr("Pressure near the body."), 0.45);
        return;
    }
    const bool inner = !_flow.bodies.empty() || (!_body.empty() && !_data.skin().inner().empty());
    show(showing("velocity", {"bodies", "slice"}), tr("Speed on a cutting plane."), _flow.bodies.empty() ? 0 : 0.35);
    show(showing("velocity", {"bodies", "streamlines"}), tr("Streamlines, coloured by speed."),
         _flow.bodies.empty() ? 0 : 0.45);
    show(showing("pressure", {"bodies", inner ? "" : "walls"}), tr("Pressure on the surfaces."), inner ? 0.85 : 0);
}

void Figures::addGas() {
    if (!fieldNamed(*_run.last, "mach"))
        return;
    const bool flat = _run.mesh->dimension == 2;
    const std::vector<std::string> cut =
        flat ? std::vector<std::string>{"sheet"} : std::vector<std::string>{"bodies", "slice"};
    const double share = flat || !_flow.bodies.empty() ? 0.4 : 0;
    show(showing("mach", cut), tr("Mach number."), share);
    show(showing("schlieren", {cut.back()}), tr("Schlieren: the gradient of the density, over the density."), share);
    DisplayOptions warm = showing("temperature", cut);
    warm.map = ColourMap::Inferno;
    show(warm, tr("Temperature."), share);
    const std::vector<WallTrace> traces = wallTraces(*partsOf(_run.last, {}).main().state, {.flow = _flow});
    const auto addAlongWall = [&](WallCharts::Quantity quantity, const QString& caption) {
        addChart(WallCharts::along(traces, quantity, WallCharts::longestAxis(traces)),
                 flat ? caption : caption + ' ' + tr("On the cutting plane."));
    };
    if (!hasBoundaryLayer(*_run.last) || _flow.bodies.empty())
        addAlongWall(WallCharts::Pressure, tr("Pressure along the wall."));
    if (hasBoundaryLayer(*_run.last) && _flow.bodies.empty())
        addAlongWall(WallCharts::Friction,
                     tr("Skin friction along the wall. It is negative where the flow is reversed."));
    if (const Field* stanton = fieldNamed(*_run.last, "stanton");
        stanton && std::ranges::any_of(stanton->values, [](double value) { return value != 0; }))
        addAlongWall(WallCharts::Stanton, tr("Stanton number along the wall."));
}

void Figures::addSolids() {
    if (!_run.mesh->solids || !_run.source.has("structure"))
        return;
    _pages.heading(tr("The structure"));
    // Without the fluid, the solids fill the picture and their motion is scaled to be seen.
    auto solids = std::make_shared<Snapshot>(Snapshot{std::make_shared<const Mesh>(solidPart(*_run.mesh))});
    solids->fields = partsOf(_run.last, {}).solids.value_or(ShownPart{solids}).state->fields;
    for (const auto& [field, caption] :
         {std::pair{"displacement", tr("Displacement. The faint outline is the shape at rest.")},
          {"von_mises", tr("Von Mises stress.")}})
        show(showing(field, {"sheet", "bodies"}), caption, 0, solids);
    constexpr int mostModes = 6;
    for (DisplayOptions options; options.mode < std::min<int>(mostModes, static_cast<int>(_flow.frequencies.size()));) {
        ++options.mode;
        show(options, tr("Natural mode %1.").arg(options.mode), 0);
    }
}

void Figures::addSpecies() {
    for (const std::string& name : _run.source.entries("species"))
        if (fieldNamed(*_run.last, name))
            show(showing(name, {"sheet", "bodies", "slice"}), tr("Concentration of %1.").arg(qt(name)),
                 _flow.bodies.empty() || _run.mesh->dimension == 2 ? 0 : 0.25);
}

void Figures::addHeat() {
    if (!_run.source.has("heat"))
        return;
    _pages.heading(tr("Heat"));
    const bool flat = _run.mesh->dimension == 2, inner = !_flow.bodies.empty();
    const auto warm = [](DisplayOptions options) {
        options.map = ColourMap::Inferno;
        options.solidField = options.solidField.empty() ? "" : "temperature";
        return options;
    };
    show(warm(showing("temperature", {"sheet", "bodies", "slice"})),
         flat ? tr("Temperature.") : tr("Temperature on a cutting plane."), inner && !flat ? 0.35 : 0);
    if (const auto range = inner ? std::nullopt : bulkRange(*fieldNamed(*_run.last, "temperature"))) {
        DisplayOptions bulk = warm(showing("temperature", {"sheet", "bodies", "slice"}));
        std::tie(bulk.low, bulk.high) = *range;
        show(bulk, tr("The same, on a scale that leaves out the extremes."), 0);
    }
    if (flat && inner)
        show(warm(showing("temperature", {"sheet"})), tr("Temperature near the body."), 0.3);
    if (!flat)
        show(warm(showing("wall_temperature", {"bodies", inner ? "" : "walls"})), tr("Temperature of the walls."),
             inner ? 0.85 : 0);
    if (!_flow.walls.empty())
        show(warm(showing("heat_flux", {flat ? "sheet" : "bodies", inner || flat ? "" : "walls"})),
             tr("Heat flux from the walls."), inner ? 0.7 : 0);
}

void Figures::addTurbulence() {
    const bool flat = _run.mesh->dimension == 2;
    const bool inner = !_flow.bodies.empty() || (!_body.empty() && !_data.skin().inner().empty());
    const std::vector<std::string> cut{"sheet", "bodies", "slice", "surface"};
    const double share = !_flow.freeSurface && (flat || !_flow.bodies.empty()) ? 0.3 : 0;
    if (fieldNamed(*_run.last, "mean_velocity")) {
        show(showing("mean_velocity", cut), tr("Speed of the mean flow."), share);
        show(showing("turbulence_intensity", cut), tr("Turbulence intensity."), share);
    }
    if (!fieldNamed(*_run.last, "eddy_viscosity"))
        return;
    show(showing("eddy_viscosity", cut), tr("Eddy viscosity."), share);
    if (!flat && !_flow.walls.empty())
        show(showing("y_plus", {"bodies", inner ? "" : "walls"}), tr("y+ of the first cell on the walls."),
             inner ? 0.85 : 0);
}

void Figures::addBoundaryLayer() {
    if (!hasBoundaryLayer(*_run.last) || _flow.freeSurface || (_flow.bodies.empty() && !_flow.marched))
        return;
    _pages.heading(tr("The boundary layer"));
    const bool flat = _run.mesh->dimension == 2;
    if (flat) {
        show(showing("velocity", {"sheet", "displacement", "separation"}),
             tr("Speed, with the displacement surface in red."), 0.6);
    } else if (_flow.panels) {
        addSurfaceLayer();
    } else {
        DisplayOptions thickness = showing("delta_star", {"bodies"});
        thickness.high = attachedLimit(*fieldNamed(*_run.last, "delta_star"));
        show(thickness, tr("Displacement thickness."), 0.85);
        show(showing("skin_friction", {"bodies", "shear-lines", "separation"}),
             tr("Skin friction, with the lines of the wall shear."), 0.85);
    }
    const std::vector<WallTrace> traces = wallTraces(*partsOf(_run.last, {}).main().state, {.flow = _flow});
    for (const auto& [quantity, caption] :
         {std::pair{WallCharts::Displacement, tr("Displacement thickness along the wall.")},
          {WallCharts::ShapeFactor, tr("Shape factor along the wall.")},
          {WallCharts::Friction, tr("Skin friction along the wall. It is negative where the flow is reversed.")},
          {WallCharts::Pressure, tr("Pressure along the wall.")}})
        addChart(WallCharts::along(traces, quantity, WallCharts::longestAxis(traces)),
                 flat ? caption : caption + ' ' + tr("On the cutting plane."));
}

} // namespace zonda::gui
