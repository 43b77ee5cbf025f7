#include "gui/views/vtk_widget.h"

#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <vtkCommand.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkRenderer.h>

namespace zonda::gui {

VtkWidget::VtkWidget(vtkRenderer& renderer, QWidget* parent)
    : QOpenGLWidget(parent), _window(vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New()) {
    _window->SetReadyForRendering(false);
    _window->SetMultiSamples(0); // nearly triples the cost of a frame in software
    _window->SetFrameBlitModeToBlitToCurrent();
    _window->AddRenderer(&renderer);
    _window->AddObserver(vtkCommand::WindowMakeCurrentEvent, this, &VtkWidget::onMakeCurrent);
    _window->AddObserver(vtkCommand::WindowIsCurrentEvent, this, &VtkWidget::onIsCurrent);
}

VtkWidget::~VtkWidget() {
    releaseContext();
    _window->RemoveAllObservers();
}

void VtkWidget::chooseSurfaceFormat() {
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::DeprecatedFunctions); // or no line is wider than a pixel
    format.setDepthBufferSize(24);
    format.setAlphaBufferSize(0);
    QSurfaceFormat::setDefaultFormat(format);
}

void VtkWidget::initializeGL() {
    // The context is replaced when the widget moves to another window.
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &VtkWidget::releaseContext);
    _window->SetReadyForRendering(true);
}

void VtkWidget::paintGL() {
    const QSize pixels = size() * devicePixelRatioF();
    _window->SetSize(pixels.width(), pixels.height());
    _window->Render();
}

void VtkWidget::releaseContext() {
    if (!context())
        return;
    disconnect(context(), nullptr, this, nullptr);
    makeCurrent();
    _window->Finalize();
    _window->SetReadyForRendering(false);
    doneCurrent();
}

void VtkWidget::onMakeCurrent() {
    if (QOpenGLContext::currentContext() != context())
        makeCurrent();
}

void VtkWidget::onIsCurrent(vtkObject*, unsigned long, void* answer) {
    *static_cast<bool*>(answer) = context() && QOpenGLContext::currentContext() == context();
}

} // namespace zonda::gui
