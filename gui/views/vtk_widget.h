#pragma once

#include <QOpenGLWidget>
#include <vtkSmartPointer.h>

class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;

namespace zonda::gui {

/// Shows a VTK renderer. VTK's own widget is of no use here, since Debian builds it for Qt 5.
class VtkWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit VtkWidget(vtkRenderer& renderer, QWidget* parent = nullptr);
    ~VtkWidget() override;

    /// Call before the application object is made.
    static void chooseSurfaceFormat();

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void releaseContext();
    void onMakeCurrent();
    void onIsCurrent(vtkObject* caller, unsigned long event, void* answer);

    vtkSmartPointer<vtkGenericOpenGLRenderWindow> _window;
};

} // namespace zonda::gui
