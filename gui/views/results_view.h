#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/views/layer.h"
#include "gui/views/view.h"

#include <QElapsedTimer>
#include <QTimer>

namespace zonda::gui {

class Document;

/// The newest snapshot, drawn off the interface thread. It rests between snapshots, to leave the processors to the
/// solver.
class ResultsView : public View {
    Q_OBJECT

public:
    explicit ResultsView(Document& document);

    Picture picture() const override;

    const DisplayOptions& options() const { return _options; }
    void setOptions(DisplayOptions options);

    /// The snapshot in the picture, which may be older than the newest.
    const std::shared_ptr<const Snapshot>& drawn() const { return _drawn; }

private:
    void refresh() override;
    void restart();
    void startDrawing();
    QString caption() const;

    Document& _document;
    DisplayOptions _options;
    bool _optionsChanged = false;
    std::shared_ptr<const Snapshot> _requested, _drawn;
    Picture _picture;
    QString _failure;
    QElapsedTimer _drawingTime;
    QTimer _rest;
    std::shared_ptr<MeshData> _data; ///< touched by the worker alone
    LatestTask _task;
};

} // namespace zonda::gui
