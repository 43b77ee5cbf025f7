#pragma once

#include "gui/views/layer.h"
#include "gui/views/scene.h"
#include "gui/views/shown_parts.h"

#include <QList>

// Numbers that are read off the results. Each takes a sweep over the mesh, so call them off the interface thread.

namespace zonda::gui {

/// Where a line of sight first meets a surface of the picture.
std::optional<Vec3> pointSeen(const Picture& picture, const Ray& ray);

/// The place, and the values there of the solved fields and the chosen one, a line each. Empty outside the mesh.
QString describePoint(const ShownPart& part, const DisplayOptions& options, const Vec3& point);

/// The chosen field by distance along a line.
struct Profile {
    QString title;
    QList<QPointF> points; ///< one whose value is not a number marks where the line runs outside the mesh
};

Profile profileAlong(const ShownPart& part, const DisplayOptions& options, const Segment& line);

} // namespace zonda::gui
