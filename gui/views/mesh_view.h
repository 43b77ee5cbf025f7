#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/views/view.h"

namespace zonda {
struct Mesh;
}

namespace zonda::gui {

class Document;
class MeshData;

/// The cells of a 2D mesh, or the surface of a 3D one and a cut through it.
class MeshView : public View {
    Q_OBJECT

public:
    explicit MeshView(Document& document);

    Picture picture() const override;

    /// Shows the cells on a plane, as cuttingPlane takes it, in place of the outer faces.
    void setCut(bool on, int axis, double fraction);

private:
    void refresh() override;

    Document& _document;
    std::shared_ptr<const Mesh> _mesh; ///< that is drawn, or is being drawn
    std::vector<Drawing> _drawings;
    std::optional<std::pair<int, double>> _cut;
    bool _cutChanged = false;
    std::shared_ptr<MeshData> _data; ///< touched by the worker alone
    LatestTask _task;
};

} // namespace zonda::gui
