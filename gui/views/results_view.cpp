#include "gui/views/results_view.h"

#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/views/mesh_data.h"

#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

// In milliseconds. The rest is a multiple of the time that drawing took, within these bounds.
constexpr qint64 shortestRest = 400, longestRest = 3000, restPerDrawing = 5;

} // namespace

ResultsView::ResultsView(Document& document) : _document(document) {
    _rest.setSingleShot(true);
    connect(&_rest, &QTimer::timeout, this, &ResultsView::startDrawing);
    connect(&_task, &LatestTask::failed, this, [this](const std::vector<Problem>& problems) {
        _picture = {};
        _failure = explain(problems.front());
        emit changed();
    });
    connect(&document, &Document::statusChanged, this, &ResultsView::refresh);
    connect(&document.results(), &Results::restarted, this, &ResultsView::restart);
    connect(&document.results(), &Results::snapshotChanged, this, &ResultsView::startDrawing);
}

Picture ResultsView::picture() const {
    Picture result = _picture;
    result.caption = caption();
    return result;
}

void ResultsView::setOptions(DisplayOptions options) {
    _options = std::move(options);
    _optionsChanged = true;
    startDrawing();
}

void ResultsView::refresh() {
    startDrawing();
    emit changed();
}

void ResultsView::restart() {
    _task.cancel();
    _rest.stop();
    _requested = _drawn = nullptr;
    _picture = {};
    _failure.clear();
    emit changed();
}

void ResultsView::startDrawing() {
    const Results& results = _document.results();
    const bool newer = results.snapshot() != _requested && (!_rest.isActive() || results.summary());
    if (!shown() || _task.busy() || !results.snapshot() || !(newer || _optionsChanged))
        return;
    _requested = results.snapshot();
    _optionsChanged = false;
    _drawingTime.start();
    _task.start([this, snapshot = _requested, options = _options](Progress&) {
        if (!_data || &_data->mesh() != snapshot->mesh.get())
            _data = std::make_shared<MeshData>(snapshot->mesh);
        return [this, snapshot, drawing = drawSnapshot(*_data, *snapshot, options)] {
            _rest.start(
                static_cast<int>(std::clamp(restPerDrawing * _drawingTime.elapsed(), shortestRest, longestRest)));
            _picture = drawing;
            _drawn = snapshot;
            _failure.clear();
            refresh();
        };
    });
}

QString ResultsView::caption() const {
    const Results& results = _document.results();
    if (!_failure.isEmpty())
        return _failure;
    if (!_drawn)
        return results.source() ? tr("Drawing the flow…")
                                : tr("There are no results yet. Press Run to watch the flow.");
    // The outcome is part of the picture, so that an exported one cannot pass for a converged solution.
    const std::optional<Summary>& summary = results.summary();
    QString text = summary && _drawn == results.snapshot()
                       ? qt(summary->describe())
                       : tr("%1 · the run has not finished").arg(results.describeStep(_drawn->step, _drawn->time));
    if (_document.resultsFreshness() == Freshness::Stale)
        text += '\n' + tr("Out of date: the case has changed since this run began.");
    return text;
}

} // namespace zonda::gui
