#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/views/view.h"

namespace zonda {
struct Mesh;
}

namespace zonda::gui {

class Document;

/// The cells of a 2D mesh, or the surface of a 3D one.
class MeshView : public View {
    Q_OBJECT

public:
    explicit MeshView(Document& document);

    Picture picture() const override;

private:
    void refresh() override;

    Document& _document;
    std::shared_ptr<const Mesh> _mesh; ///< that is drawn, or is being drawn
    Drawing _cells, _outline;
    LatestTask _task;
};

} // namespace zonda::gui
