#pragma once

#include "core/base/vec3.h"
#include "gui/views/picture.h"

#include <QPointF>
#include <QSizeF>

class vtkActor;
class vtkRenderer;

namespace zonda::gui {

/// The line of sight through a pixel.
struct Ray {
    Vec3 from, to;
    double pixel = 0; ///< the width of a pixel in metres
};

enum class Viewpoint { Oblique, AlongX, AlongY, AlongZ };

/// Where a camera is and how much it sees.
struct Pose {
    Vec3 position, focus, up;
    double halfHeight = 1;
    bool fitted = true;
};

/// A picture as VTK's actors, and the camera that looks at it. It needs no widget. Screen places are in pixels from the
/// top left.
class Scene {
public:
    Scene();
    ~Scene();

    vtkRenderer& renderer() const;
    const Picture& picture() const { return _picture; }

    /// The camera stays where it is, unless the model has another size than the one it was fitted to.
    void show(Picture picture);
    void resize(const QSizeF& size);

    /// Of a dense screen, for the width of the lines of the next picture.
    void setPixelRatio(double ratio) { _pixelRatio = ratio; }

    bool dark() const { return _dark; }
    void setDark(bool dark);

    void lookFrom(Viewpoint viewpoint);
    void fit();

    /// Fits; and if it was fitted already, changes between the picture's focus and the whole.
    void fitAgain();
    void turn(const QPointF& drag);
    void pan(const QPointF& drag);
    void zoom(double factor, const QPointF& about);

    Pose pose() const;
    void setPose(const Pose& pose);

    Ray rayThrough(const QPointF& place) const;
    QPointF project(const Vec3& point) const;

    /// The directions in space of the screen's right and up.
    std::array<Vec3, 2> screenAxes() const;

private:
    Vec3 focus() const;
    double metresPerPixel() const;
    void moveCamera(const Vec3& shift);

    vtkSmartPointer<vtkRenderer> _renderer;
    std::vector<vtkSmartPointer<vtkActor>> _actors;
    Picture _picture;
    QSizeF _size{800, 600};
    double _pixelRatio = 1;
    Vec3 _low, _high;       ///< the box round the model
    double _fittedSize = 1; ///< of the focus, when the camera was last fitted
    bool _fitted = true;    ///< the user has not moved the camera since it was fitted
    bool _whole = false;    ///< whatever the focus
    bool _flat = false;
    bool _dark = false;
};

} // namespace zonda::gui
