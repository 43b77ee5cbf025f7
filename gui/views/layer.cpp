#include "gui/views/layer.h"

#include "gui/views/mesh_data.h"
#include "gui/views/plotted_field.h"
#include "gui/views/slice_layer.h"
#include "gui/views/streamline_layer.h"
#include "gui/views/surface_layers.h"

#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkUnstructuredGrid.h>

namespace zonda::gui {

bool Layer::isOn(const DisplayOptions& options) const {
    const auto chosen = options.layers.find(id());
    return chosen == options.layers.end() ? shownAtFirst() : chosen->second;
}

std::span<const Layer* const> allLayers() {
    static const SheetLayer sheet;
    static const BodyLayer bodies;
    static const WallLayer walls;
    static const SliceLayer slice;
    static const StreamlineLayer streamlines;
    static const std::array<const Layer*, 5> layers{&sheet, &bodies, &walls, &slice, &streamlines};
    return layers;
}

Picture drawSnapshot(MeshData& data, const Snapshot& snapshot, const DisplayOptions& options) {
    const int dimension = data.mesh().dimension;
    Picture picture{.drawings = {data.outline()}, .flat = dimension == 2};
    const std::vector<PlottedField> fields = PlottedField::allOf(snapshot);
    if (fields.empty())
        return picture;
    const auto chosen = std::ranges::find(fields, options.field, &PlottedField::name);
    const PlottedField& field = chosen == fields.end() ? fields.front() : *chosen;

    const std::vector<float> values = field.values(snapshot);
    vtkNew<vtkFloatArray> scalars;
    scalars->SetName("colour");
    scalars->SetNumberOfValues(std::ssize(values));
    std::ranges::copy(values, scalars->GetPointer(0));
    data.grid().GetPointData()->Initialize();
    data.grid().GetPointData()->SetScalars(scalars);

    LayerInput input{data, snapshot, options, {.title = field.title()}};
    input.scale.fit(values);
    for (const Layer* layer : allLayers())
        if (layer->suits(dimension) && layer->isOn(options))
            if (Drawing drawing = layer->draw(input); drawing.data && drawing.data->GetNumberOfCells() > 0)
                picture.drawings.push_back(std::move(drawing));
    return picture;
}

} // namespace zonda::gui
