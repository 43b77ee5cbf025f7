#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/shell/window_parts.h"

class QAction;

namespace zonda::gui {

struct Pane;
class Plot;

/// Saves plots, the view at any size, and animations.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    explicit ExportCommands(const WindowParts& parts);

private:
    void exportPlot(const Plot& plot, const QString& format);
    void exportLargePicture();
    void exportAnimation();
    std::vector<Pane> panes() const;
    void start(const QString& path, const std::function<void(Progress&)>& work);
    void enableActions();

    WindowParts _parts;
    QAction *_picture, *_animation;
    LatestTask _task;
};

} // namespace zonda::gui
