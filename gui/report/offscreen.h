#pragma once

#include <QImage>

#include <memory>

namespace zonda::gui {

class Scene;

/// Draws scenes with no window and no display, through EGL. Make, use and destroy it in one thread that has no other
/// OpenGL context: in the window, a worker thread. Whatever fails throws an Error of kind Writing.
class OffscreenRenderer {
public:
    OffscreenRenderer();
    ~OffscreenRenderer();

    /// The scene with its annotations, in `ratio` times as many pixels each way as `size`. The scene is resized, and
    /// must not be one that a Canvas shows.
    QImage render(Scene& scene, const QSize& size, double ratio = 1);

private:
    class Context;

    std::unique_ptr<Context> _context;
};

} // namespace zonda::gui
