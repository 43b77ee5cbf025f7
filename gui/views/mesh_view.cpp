#include "gui/views/mesh_view.h"

#include "gui/document/document.h"
#include "gui/views/mesh_data.h"
#include "gui/views/plane_layers.h"

#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

std::vector<Drawing> drawMesh(MeshData& data, const std::optional<std::pair<int, double>>& cut) {
    const bool flat = data.mesh().dimension == 2;
    const auto cells = [&](const vtkSmartPointer<vtkPolyData>& sides, QRgb colour = 0xd5e3f2) {
        return Drawing{.data = sides, .colour = QColor(colour), .lit = !flat, .edges = true};
    };
    if (flat || !cut)
        return {cells(flat ? data.sheet() : data.skin().surfaces(data.skin().all())), data.outline()};
    return {cells(cellsCutBy(data, cuttingPlane(data, cut->first, cut->second))),
            cells(data.skin().surfaces(data.skin().inner()), 0xf2dfc2), data.outline()};
}

} // namespace

MeshView::MeshView(Document& document) : _document(document) {
    connect(&document, &Document::statusChanged, this, &MeshView::refresh);
}

Picture MeshView::picture() const {
    if (!_document.mesh())
        return {.caption = tr("There is no mesh yet. Press Mesh to see it before you run.")};
    if (_drawings.empty())
        return {};
    Picture result{.drawings = _drawings, .flat = _mesh->dimension == 2};
    result.drawings.front().fromInside = seeThrough() && !result.flat && !_cut;
    result.caption = tr("Cells: %1 · Nodes: %2").arg(_mesh->cellCount()).arg(_mesh->pointCount());
    if (_document.meshFreshness() == Freshness::Stale)
        result.caption += '\n' + tr("Out of date: the case has changed since this mesh was made.");
    return result;
}

void MeshView::setCut(bool on, int axis, double fraction) {
    _cut = on ? std::optional(std::pair(axis, fraction)) : std::nullopt;
    _cutChanged = true;
    refresh();
}

void MeshView::refresh() {
    if (_mesh != _document.mesh()) {
        _task.cancel();
        _mesh = _document.mesh();
        _drawings.clear();
    }
    if (shown() && _mesh && (_drawings.empty() || _cutChanged) && !_task.busy()) {
        _cutChanged = false;
        _task.start([this, mesh = _mesh, cut = _cut](Progress&) {
            if (!_data || &_data->mesh() != mesh.get())
                _data = std::make_shared<MeshData>(mesh);
            return [this, drawings = drawMesh(*_data, cut)] {
                _drawings = drawings;
                refresh();
            };
        });
    }
    emit changed();
}

} // namespace zonda::gui
