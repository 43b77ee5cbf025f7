#pragma once

#include "gui/views/skin.h"

#include <functional>

class vtkPolyDataAlgorithm;
class vtkUnstructuredGrid;

namespace zonda {
struct Snapshot;
}

namespace zonda::gui {

/// A mesh in VTK's terms, for one worker thread. It lives as long as the mesh is shown, since its locators are slow to
/// build.
class MeshData {
public:
    explicit MeshData(std::shared_ptr<const Mesh> mesh);
    ~MeshData();

    const Mesh& mesh() const { return *_mesh; }
    const Skin& skin() const { return _skin; }

    /// The mesh scaled to one fixed size, since VTK's cell search has an absolute tolerance and crawls on small models.
    vtkUnstructuredGrid& grid();

    /// The length in metres of one unit of the grid.
    double gridUnit();

    /// Runs a filter of the grid, and gives its output in metres.
    vtkSmartPointer<vtkPolyData> outputInMetres(vtkPolyDataAlgorithm& filter);

    /// Gives the grid the vectors "velocity", and returns them; none if there is no flow. Swirl is left out in 2D.
    std::vector<Vec3> attachVelocity(const Snapshot& snapshot);

    /// The cells of a 2D mesh, on all of its points.
    vtkSmartPointer<vtkPolyData> sheet() const;

    /// The sides of some cells (in 2D, the cells themselves), on all of the mesh's points. They are numbered block
    /// after block.
    vtkSmartPointer<vtkPolyData> cells(const std::function<bool(Index, std::span<const Index> corners)>& wanted) const;

    /// The edges of the faces, which frame every picture of the mesh.
    Drawing outline() const;

private:
    std::shared_ptr<const Mesh> _mesh;
    Skin _skin;
    vtkSmartPointer<vtkUnstructuredGrid> _grid;
    double _gridUnit = 1;
};

} // namespace zonda::gui
