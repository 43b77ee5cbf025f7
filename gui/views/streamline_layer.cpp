#include "gui/views/streamline_layer.h"

#include "core/run/observer.h"
#include "gui/views/mesh_data.h"
#include "gui/views/plotted_field.h"
#include "gui/views/poly_data.h"
#include "gui/views/seeds.h"
#include "gui/views/surface_layers.h"

#include <vtkCellLocatorStrategy.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkInterpolatedVelocityField.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkStreamTracer.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {
namespace {

std::vector<Vec3> vectorsOf(const Field& field) {
    const std::size_t count = field.components.size();
    std::vector<Vec3> vectors(field.values.size() / count);
    for (std::size_t point = 0; point < vectors.size(); ++point)
        std::copy_n(&field.values[point * count], count, vectors[point].begin());
    return vectors;
}

void setVelocity(vtkUnstructuredGrid& grid, const std::vector<Vec3>& velocity) {
    vtkNew<vtkDoubleArray> vectors;
    vectors->SetName("velocity");
    vectors->SetNumberOfComponents(3);
    for (const Vec3& vector : velocity)
        vectors->InsertNextTuple(vector.data());
    grid.GetPointData()->SetVectors(vectors);
}

std::vector<Vec3> pointsOf(vtkPolyData& lines) {
    std::vector<Vec3> points(lines.GetNumberOfPoints());
    for (vtkIdType i = 0; i < std::ssize(points); ++i)
        lines.GetPoint(i, points[i].data());
    return points;
}

vtkSmartPointer<vtkPolyData> trace(MeshData& data, std::vector<Vec3> seeds, double leastSpeed) {
    vtkUnstructuredGrid& grid = data.grid();
    for (Vec3& seed : seeds)
        seed = seed / data.gridUnit();
    vtkNew<vtkPolyData> source;
    source->SetPoints(toVtkPoints(seeds));

    // The default search, by the closest point, loses lines where the cells' sizes change quickly.
    vtkNew<vtkInterpolatedVelocityField> interpolator;
    interpolator->SetFindCellStrategy(vtkNew<vtkCellLocatorStrategy>());
    vtkNew<vtkStreamTracer> tracer;
    tracer->SetInterpolatorPrototype(interpolator);
    tracer->SetInputData(&grid);
    tracer->SetSourceData(source);
    tracer->SetIntegratorTypeToRungeKutta4();
    tracer->SetIntegrationDirectionToBoth();
    tracer->SetIntegrationStepUnit(vtkStreamTracer::CELL_LENGTH_UNIT);
    tracer->SetInitialIntegrationStep(0.3);
    tracer->SetMaximumPropagation(1.6 * grid.GetLength());
    tracer->SetMaximumNumberOfSteps(6000);
    tracer->SetTerminalSpeed(leastSpeed);
    tracer->SetComputeVorticity(false);
    return data.outputInMetres(*tracer);
}

void setSpeedAsScalars(vtkPolyData& lines) {
    vtkDataArray* velocity = lines.GetPointData()->GetArray("velocity");
    vtkNew<vtkFloatArray> speeds;
    for (vtkIdType point = 0; velocity && point < velocity->GetNumberOfTuples(); ++point) {
        Vec3 vector;
        velocity->GetTuple(point, vector.data());
        speeds->InsertNextTuple1(norm(vector));
    }
    lines.GetPointData()->Initialize();
    lines.GetPointData()->SetScalars(speeds);
}

} // namespace

Drawing StreamlineLayer::draw(const LayerInput& input) const {
    const std::vector<PlottedField> fields = PlottedField::allOf(input.snapshot);
    const auto speed = std::ranges::find(fields, "velocity", &PlottedField::name);
    if (speed == fields.end())
        return {};
    const std::vector<Vec3> velocity = vectorsOf(input.snapshot.fields[speed->field]);
    setVelocity(input.data.grid(), velocity);
    const double leastSpeed = 1e-5 * input.data.grid().GetPointData()->GetVectors()->GetMaxNorm();
    const auto lineThrough = [&](const Vec3& seed) { return pointsOf(*trace(input.data, {seed}, leastSpeed)); };
    const std::vector<Vec3> seeds =
        streamlineSeeds(input.data.mesh(), velocity, input.options.streamlineCount, lineThrough);
    if (seeds.empty())
        return {};

    Drawing drawing{.data = trace(input.data, seeds, leastSpeed), .colour = Qt::white, .lit = false};
    if (input.data.mesh().dimension == 2) {
        if (!SheetLayer().isOn(input.options))
            drawing.colour = QColor(0x1769aa);
        return drawing;
    }
    setSpeedAsScalars(*drawing.data);
    drawing.lineWidth = 1.6;
    drawing.scale = input.scale;
    if (input.scale.title != speed->title()) {
        drawing.scale = {.title = speed->title(), .map = ColourMap::Plasma};
        drawing.scale->fit(speed->values(input.snapshot));
    }
    return drawing;
}

} // namespace zonda::gui
