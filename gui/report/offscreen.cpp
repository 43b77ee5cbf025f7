#include "gui/report/offscreen.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "gui/views/annotations.h"
#include "gui/views/scene.h"

#include <QPainter>
#include <vtkActor.h>
#include <vtkActorCollection.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtk_glew.h>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace zonda::gui {
namespace {

Error cannotDraw() {
    return {Failure::Writing,
            {},
            Text::tr("The pictures cannot be drawn, since this computer offers no OpenGL 3.2 through EGL."),
            Text::tr("Install Mesa's drivers: on Debian, the packages libegl-mesa0 and libgl1-mesa-dri.")};
}

/// VTK's own windows need an X display. This one draws in whatever context is current.
class ContextWindow : public vtkGenericOpenGLRenderWindow {
public:
    static ContextWindow* New() { VTK_STANDARD_NEW_BODY(ContextWindow); }

    void MakeCurrent() override {}
    bool IsCurrent() override { return true; }

    void OpenGLInitContext() override {
        ContextCreationTime.Modified();
        if (Initialized)
            return;
        // GLEW has loaded all of OpenGL by the time it finds that there is no GLX.
        const GLenum outcome = glewInit();
        Initialized = GlewInitValid = outcome == GLEW_OK || outcome == GLEW_ERROR_NO_GLX_DISPLAY;
        MaximumHardwareLineWidth = 1;
    }
};

void scaleLines(vtkRenderer& renderer, double factor) {
    vtkActorCollection* actors = renderer.GetActors();
    actors->InitTraversal();
    while (vtkActor* actor = actors->GetNextActor())
        actor->GetProperty()->SetLineWidth(static_cast<float>(factor * actor->GetProperty()->GetLineWidth()));
}

} // namespace

class OffscreenRenderer::Context {
public:
    Context() {
        _display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
        if (!eglInitialize(_display, nullptr, nullptr)) {
            _display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
            eglInitialize(_display, nullptr, nullptr);
        }
        constexpr std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_NONE};
        eglBindAPI(EGL_OPENGL_API);
        _handle = eglCreateContext(_display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
        if (_handle == EGL_NO_CONTEXT)
            throw cannotDraw();
        if (!eglMakeCurrent(_display, EGL_NO_SURFACE, EGL_NO_SURFACE, _handle)) {
            eglDestroyContext(_display, _handle);
            throw cannotDraw();
        }
        window->SetMultiSamples(0);
        window->SetFrameBlitModeToNoBlit();
        window->SetReadyForRendering(true);
        window->OpenGLInit();
    }

    ~Context() {
        window->Finalize();
        window = nullptr;
        eglMakeCurrent(_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(_display, _handle);
    }

    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;

    vtkSmartPointer<vtkGenericOpenGLRenderWindow> window = vtkSmartPointer<ContextWindow>::New();

private:
    EGLDisplay _display = EGL_NO_DISPLAY;
    EGLContext _handle = EGL_NO_CONTEXT;
};

OffscreenRenderer::OffscreenRenderer() : _context(std::make_unique<Context>()) {}

OffscreenRenderer::~OffscreenRenderer() = default;

QImage OffscreenRenderer::render(Scene& scene, const QSize& size, double ratio) {
    const QSize pixels = size * ratio;
    GLint longest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &longest);
    if (pixels.isEmpty() || std::max(pixels.width(), pixels.height()) > longest)
        throw Error(Failure::Writing, {},
                    Text::tr("This computer draws pictures of 1 to {0} pixels each way.").with(longest),
                    Text::tr("Choose another size."));

    vtkRenderWindow& window = *_context->window;
    scene.resize(size);
    scaleLines(scene.renderer(), ratio);
    window.AddRenderer(&scene.renderer());
    window.SetSize(pixels.width(), pixels.height());
    window.Render();
    const std::unique_ptr<uchar[]> rows(window.GetPixelData(0, 0, pixels.width() - 1, pixels.height() - 1, 1, 0));
    window.RemoveRenderer(&scene.renderer());
    scaleLines(scene.renderer(), 1 / ratio);

    QImage image = QImage(rows.get(), pixels.width(), pixels.height(), 3 * pixels.width(), QImage::Format_RGB888)
                       .convertToFormat(QImage::Format_RGB32)
                       .mirrored();
    QPainter painter(&image);
    painter.scale(ratio, ratio);
    paintAnnotations(painter, QRectF({}, size), scene);
    return image;
}

} // namespace zonda::gui
