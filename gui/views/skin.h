#pragma once

#include "gui/document/face_naming.h"
#include "gui/views/scene.h"

class vtkStaticCellLocator;

namespace zonda::gui {

/// The boundary of a geometry or mesh, face by face, for drawing and picking. In 2D its faces are lines.
/// Slow to make, so make it off the interface thread; then use it from one thread at a time.
class Skin {
public:
    /// The point array of a mesh's surfaces that holds their indices into Mesh::points.
    static constexpr auto meshPointArray = "mesh point";

    explicit Skin(const GeometryPreview& geometry);
    explicit Skin(const Mesh& mesh);
    ~Skin();

    bool flat() const { return _flat; }
    const FaceSet& all() const { return _all; }

    /// The faces that others enclose, such as a body in a tunnel.
    const FaceSet& inner() const { return _inner; }

    vtkSmartPointer<vtkPolyData> surfaces(const FaceSet& faces) const;
    vtkSmartPointer<vtkPolyData> outlines(const FaceSet& faces) const;

    /// The nearest face on the line of sight. With `seeThrough`, an inner face wins over the outer ones before it.
    std::optional<int> pick(const Ray& ray, const FaceSet& hidden, bool seeThrough) const;

private:
    void addFace(vtkPolyData& face);
    void findInnerFaces();
    bool isOpenToOutside(int face) const;
    std::vector<int> facesAlong(const Vec3& from, const Vec3& to) const;
    std::optional<int> nearestEdge(const Ray& ray, const FaceSet& hidden) const;

    bool _flat;
    FaceSet _all, _inner;
    std::vector<vtkSmartPointer<vtkPolyData>> _surfaces, _outlines;
    vtkSmartPointer<vtkPolyData> _whole;
    std::vector<int> _faceOfCell; ///< for the cells of `_whole`
    vtkSmartPointer<vtkStaticCellLocator> _locator;
};

} // namespace zonda::gui
