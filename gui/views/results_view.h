#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/views/easel.h"
#include "gui/views/readings.h"
#include "gui/views/view.h"

#include <QElapsedTimer>
#include <QTimer>

#include <filesystem>

namespace zonda::gui {

class Document;

/// The newest snapshot or an earlier frame, drawn and measured off the interface thread. It rests between snapshots, to
/// leave the processors to the solver.
class ResultsView : public View {
    Q_OBJECT

public:
    explicit ResultsView(Document& document);

    Picture picture() const override;

    /// Their `flow` is the view's to keep.
    const DisplayOptions& options() const { return _options; }
    void setOptions(DisplayOptions options);

    /// The options with the colour bar's ends fixed where they now are, so that colours mean the same at all times.
    DisplayOptions withPresentRange() const;
    void holdRange(bool hold);

    /// The fluid in the picture, or else its solids. It may be older than the newest.
    const std::shared_ptr<const Snapshot>& drawn() const { return _drawn; }
    const ShownParts& parts() const { return _parts; }

    /// Whether a natural mode swings, or stands at its greatest.
    bool animated() const { return _animated; }
    void setAnimated(bool animated);

    bool busy() const { return _task.busy() || _measuring.busy(); }

    /// The moment and the state of the run, which head a picture of it.
    QString headline(const Snapshot& snapshot) const;

    /// Marks the point that is seen along the ray with its values. A ray that meets nothing takes the mark away.
    void probe(const Ray& ray);

    std::optional<Vec3> probed() const { return _probe ? std::optional(_probe->place) : std::nullopt; }

    /// The line along which the chosen field is plotted.
    const std::optional<Segment>& line() const { return _line; }
    void setLine(const std::optional<Segment>& line);
    const Profile& profile() const { return _profile; }

    /// Moves an end of the seeds' line or of the plot's.
    void moveHandle(int handle, const Vec3& place);

signals:
    void measured();

private:
    void refresh() override;
    void restart();
    void forgetCase();
    void startDrawing();
    void startMeasuring();
    QString caption() const;

    Document& _document;
    DisplayOptions _options;
    std::optional<DisplayOptions> _held;
    bool _optionsChanged = false;
    std::shared_ptr<const Snapshot> _requested, _drawn;
    std::filesystem::path _requestedFrame;
    Picture _picture;
    QString _failure;
    QElapsedTimer _drawingTime;
    QTimer _rest, _swing;
    bool _animated = true;
    ShownParts _parts;

    std::optional<Ray> _click; ///< that has yet to become `_probe`
    std::optional<Marker> _probe;
    std::optional<Segment> _line;
    Profile _profile;
    bool _readingsDue = false;

    Easel _easel; ///< touched by the worker alone
    LatestTask _task, _measuring;
};

} // namespace zonda::gui
