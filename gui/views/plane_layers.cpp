#include "gui/views/plane_layers.h"

#include "gui/views/mesh_data.h"
#include "gui/views/poly_data.h"
#include "gui/views/surface_layers.h"

#include <vtkAppendPolyData.h>
#include <vtkBoundingBox.h>
#include <vtkClipPolyData.h>
#include <vtkCutter.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {
namespace {

AxisPlane planeOf(const LayerInput& input) {
    const auto [axis, fraction] = input.options.plane();
    return cuttingPlane(input.data, axis, fraction);
}

/// Its normal points away from where the camera is at first.
vtkSmartPointer<vtkPlane> toVtkPlane(const AxisPlane& plane, double unit) {
    Vec3 origin, normal;
    origin[plane.axis] = plane.position / unit;
    normal[plane.axis] = plane.axis == 0 ? 1 : -1;
    auto result = vtkSmartPointer<vtkPlane>::New();
    result->SetOrigin(origin.data());
    result->SetNormal(normal.data());
    return result;
}

vtkSmartPointer<vtkPolyData> section(const LayerInput& input) {
    vtkNew<vtkCutter> cutter;
    cutter->SetInputData(&input.data.grid());
    cutter->SetCutFunction(toVtkPlane(planeOf(input), input.data.gridUnit()));
    return input.data.outputInMetres(*cutter);
}

struct PlaneVector {
    Vec3 place, velocity;
    double offCentre = HUGE_VAL;
};

/// In each square of a lattice, the arrow nearest to its centre.
std::vector<PlaneVector> thinnedOut(const std::vector<PlaneVector>& arrows, double spacing, int normalAxis) {
    std::map<std::array<long, 3>, PlaneVector> squares;
    for (PlaneVector arrow : arrows) {
        std::array<long, 3> square{};
        arrow.offCentre = 0;
        for (const int axis : {(normalAxis + 1) % 3, (normalAxis + 2) % 3}) {
            square[axis] = std::lround(arrow.place[axis] / spacing);
            arrow.offCentre += std::pow(arrow.place[axis] / spacing - square[axis], 2);
        }
        if (PlaneVector& best = squares[square]; arrow.offCentre < best.offCentre)
            best = arrow;
    }
    std::vector<PlaneVector> kept;
    kept.reserve(squares.size());
    for (const auto& square : squares)
        kept.push_back(square.second);
    return kept;
}

std::vector<PlaneVector> arrowsOnPlane(const LayerInput& input) {
    const std::vector<Vec3> velocity = input.data.attachVelocity(input.snapshot);
    std::vector<PlaneVector> arrows;
    if (input.data.mesh().dimension == 2 || velocity.empty()) {
        for (std::size_t point = 0; point < velocity.size(); ++point)
            arrows.push_back({input.data.mesh().points[point], velocity[point]});
        return arrows;
    }
    const vtkSmartPointer<vtkPolyData> cut = section(input);
    arrows.resize(cut->GetNumberOfPoints());
    for (vtkIdType point = 0; point < std::ssize(arrows); ++point) {
        cut->GetPoint(point, arrows[point].place.data());
        cut->GetPointData()->GetArray("velocity")->GetTuple(point, arrows[point].velocity.data());
    }
    return arrows;
}

} // namespace

int lengthwiseNormal(const Vec3& extent) {
    return extent[2] > 1.01 * std::max(extent[0], extent[1]) ? 0 : 2;
}

AxisPlane cuttingPlane(MeshData& data, int axis, double fraction) {
    const vtkBoundingBox box(data.grid().GetBounds());
    if (axis < 0)
        axis = lengthwiseNormal({box.GetLength(0), box.GetLength(1), box.GetLength(2)});
    // Just off the round positions, where a plane would run through the nodes of a grid or along a wall.
    return {axis, data.gridUnit() * (box.GetMinPoint()[axis] + (0.9998 * fraction + 0.00005) * box.GetLength(axis))};
}

vtkSmartPointer<vtkPolyData> cellsCutBy(const MeshData& data, const AxisPlane& plane) {
    const auto below = [&](Index point) { return data.mesh().points[point][plane.axis] < plane.position; };
    return data.cells([&](Index, std::span<const Index> corners) {
        return std::ranges::any_of(corners, below) && !std::ranges::all_of(corners, below);
    });
}

Drawing SliceLayer::draw(const LayerInput& input) const {
    if (input.field.onWalls || ClipLayer().isOn(input.options) || CellCutLayer().isOn(input.options))
        return {};
    return {.data = section(input), .colour = Qt::white, .scale = input.scale, .lit = false};
}

Drawing ClipLayer::draw(const LayerInput& input) const {
    Drawing drawing = colouredFaces(input, input.data.skin().all());
    if (!drawing.data)
        return {};
    vtkNew<vtkClipPolyData> clip;
    clip->SetInputData(drawing.data);
    clip->SetClipFunction(toVtkPlane(planeOf(input), 1));
    vtkNew<vtkAppendPolyData> solid;
    solid->AddInputConnection(clip->GetOutputPort());
    if (!input.field.onWalls)
        solid->AddInputData(section(input));
    drawing.data = outputOf(*solid);
    return drawing;
}

Drawing CellCutLayer::draw(const LayerInput& input) const {
    Drawing drawing{.data = cellsCutBy(input.data, planeOf(input)), .colour = QColor(0xd5e3f2), .edges = true};
    if (!input.field.onWalls) {
        vtkNew<vtkFloatArray> scalars;
        scalars->DeepCopy(input.data.grid().GetPointData()->GetScalars());
        drawing.data->GetPointData()->SetScalars(scalars);
        drawing.scale = input.scale;
    }
    return drawing;
}

Drawing VectorLayer::draw(const LayerInput& input) const {
    const bool flat = input.data.mesh().dimension == 2;
    const int axis = flat ? 2 : planeOf(input).axis;
    const vtkBoundingBox box(input.data.grid().GetBounds());
    const double spacing = input.data.gridUnit() *
                           std::max(box.GetLength((axis + 1) % 3), box.GetLength((axis + 2) % 3)) /
                           input.options.arrowCount;
    const std::vector<PlaneVector> arrows = thinnedOut(arrowsOnPlane(input), spacing, axis);
    double fastest = 0;
    for (const PlaneVector& arrow : arrows)
        fastest = std::max(fastest, norm(arrow.velocity));

    Vec3 normal;
    normal[axis] = 1;
    std::vector<std::vector<Vec3>> lines;
    for (const PlaneVector& arrow : arrows) {
        if (!(norm(arrow.velocity) > 0.02 * fastest))
            continue;
        const Vec3 shaft = spacing / fastest * arrow.velocity;
        const Vec3 tip = arrow.place + shaft, barb = 0.14 * cross(normal, shaft);
        lines.push_back({arrow.place, tip});
        lines.push_back({tip - 0.3 * shaft + barb, tip, tip - 0.3 * shaft - barb});
    }
    const bool onColours = flat ? SheetLayer().isOn(input.options) : SliceLayer().isOn(input.options);
    return {.data = toVtkLines(lines),
            .colour = input.lineColour(onColours && !input.field.onWalls),
            .lineWidth = 1.4,
            .lit = false,
            .note = tr("Longest arrow: %1 m/s").arg(fastest, 0, 'g', 3)};
}

} // namespace zonda::gui
