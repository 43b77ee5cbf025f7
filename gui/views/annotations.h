#pragma once

class QPainter;
class QRectF;

namespace zonda::gui {

class Scene;

/// Paints the caption, legend, colour bars and axes over a rendered scene. Qt paints them, since VTK's font lacks Greek
/// letters and its text blurs on dense screens.
void paintAnnotations(QPainter& painter, const QRectF& area, const Scene& scene);

} // namespace zonda::gui
