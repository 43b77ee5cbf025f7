#pragma once

#include "gui/views/skin.h"

class vtkUnstructuredGrid;

namespace zonda::gui {

/// A mesh in VTK's terms, for one worker thread. It lives as long as the mesh is shown, since its locators are slow to
/// build.
class MeshData {
public:
    explicit MeshData(std::shared_ptr<const Mesh> mesh);
    ~MeshData();

    const Mesh& mesh() const { return *_mesh; }
    const Skin& skin() const { return _skin; }
    vtkUnstructuredGrid& grid();

    /// The cells of a 2D mesh, on all of its points.
    vtkSmartPointer<vtkPolyData> sheet() const;

    /// The edges of the faces, which frame every picture of the mesh.
    Drawing outline() const;

private:
    std::shared_ptr<const Mesh> _mesh;
    Skin _skin;
    vtkSmartPointer<vtkUnstructuredGrid> _grid;
};

} // namespace zonda::gui
