#include "gui/views/mesh_view.h"

#include "gui/document/document.h"
#include "gui/views/mesh_data.h"

#include <vtkPolyData.h>

namespace zonda::gui {

MeshView::MeshView(Document& document) : _document(document) {
    connect(&document, &Document::statusChanged, this, &MeshView::refresh);
}

Picture MeshView::picture() const {
    if (!_document.mesh())
        return {.caption = tr("There is no mesh yet. Press Mesh to see it before you run.")};
    if (!_cells.data)
        return {};
    Picture result{.drawings = {_cells, _outline}, .flat = _mesh->dimension == 2};
    result.drawings.front().fromInside = seeThrough() && !result.flat;
    result.caption = tr("Cells: %1 · Nodes: %2").arg(_mesh->cellCount()).arg(_mesh->pointCount());
    if (_document.meshFreshness() == Freshness::Stale)
        result.caption += '\n' + tr("Out of date: the case has changed since this mesh was made.");
    return result;
}

void MeshView::refresh() {
    if (_mesh != _document.mesh()) {
        _task.cancel();
        _mesh = _document.mesh();
        _cells = {};
    }
    if (shown() && _mesh && !_cells.data && !_task.busy()) {
        _task.start([this, mesh = _mesh](Progress&) {
            const MeshData data(mesh);
            const bool flat = mesh->dimension == 2;
            const Drawing cells{.data = flat ? data.sheet() : data.skin().surfaces(data.skin().all()),
                                .colour = QColor(0xd5e3f2),
                                .lit = !flat,
                                .edges = true};
            return [this, cells, outline = data.outline()] {
                _cells = cells;
                _outline = outline;
                emit changed();
            };
        });
    }
    emit changed();
}

} // namespace zonda::gui
