#pragma once

#include "core/run/saved_run.h"
#include "gui/views/layer.h"
#include "gui/views/scene.h"

#include <QSize>

// These run in a worker thread. Whatever fails throws an Error.

namespace zonda::gui {

/// One of the views that stand side by side in an exported picture.
struct Pane {
    Picture picture; ///< shares no data with a canvas
    Pose pose;
    DisplayOptions options;
};

struct Animation {
    std::vector<Pane> panes;
    std::shared_ptr<const Mesh> mesh;
    std::vector<Frame> frames;
    QStringList headlines; ///< one for each frame
    QSize pixels;
};

void exportPicture(const std::vector<Pane>& panes, const QSize& pixels, const QString& file);

/// frame-000000.png, ... in a folder that is new or empty.
void exportFrames(const Animation& animation, const QString& folder, Progress& progress);

/// The path of ffmpeg; empty if it is not installed.
QString videoEncoder();

/// An MP4 file, whose width and height are made even.
void exportVideo(const Animation& animation, int framesPerSecond, const QString& file, Progress& progress);

} // namespace zonda::gui
