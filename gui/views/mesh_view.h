#pragma once

#include "core/mesh/mesh_quality.h"
#include "gui/jobs/latest_task.h"
#include "gui/views/view.h"

namespace zonda::gui {

class Document;
class MeshData;

/// The cells of a 2D mesh, or the surface of a 3D one and a cut through it; or the worst of its cells.
class MeshView : public View {
    Q_OBJECT

public:
    explicit MeshView(Document& document);

    Picture picture() const override;

    /// Shows the cells on a plane, as cuttingPlane takes it, in place of the outer faces.
    void setCut(bool on, int axis, double fraction);

    /// Marks the cells that are worst by a measure.
    void setWorst(std::optional<QualityMeasure> measure);

private:
    void refresh() override;

    Document& _document;
    std::shared_ptr<const Mesh> _mesh; ///< that is drawn, or is being drawn
    Picture _picture;
    std::optional<std::pair<int, double>> _cut;
    std::optional<QualityMeasure> _worst;
    bool _choiceChanged = false;
    std::shared_ptr<MeshData> _data; ///< touched by the worker alone
    LatestTask _task;
};

} // namespace zonda::gui
