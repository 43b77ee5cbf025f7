#include "gui/shell/job_status.h"

#include "gui/jobs/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace zonda::gui {
namespace {

constexpr int barSteps = 1000;

} // namespace

JobStatus::JobStatus(Workspace& workspace) : _workspace(workspace), _label(new QLabel), _bar(new QProgressBar) {
    _label->setObjectName("jobStatus");
    _label->setTextFormat(Qt::PlainText);
    _bar->setTextVisible(false);
    _bar->setFixedWidth(220);
    _bar->setRange(0, barSteps);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->setSpacing(10);
    layout->addStretch();
    layout->addWidget(_label);
    layout->addWidget(_bar);

    connect(&workspace.geometry, &LatestTask::busyChanged, this, &JobStatus::refresh);
    connect(&workspace.mesher, &LatestTask::busyChanged, this, &JobStatus::refresh);
    connect(&workspace.mesher, &LatestTask::progressed, this, &JobStatus::display);
    connect(&workspace.solver, &SolverJob::progressed, this, &JobStatus::display);
    connect(&workspace.solver, &SolverJob::stateChanged, this, &JobStatus::onSolverState);
    connect(&workspace.document.results(), &Results::rowsAdded, this, &JobStatus::onRows);
    refresh();
}

void JobStatus::refresh() {
    const Results& results = _workspace.document.results();
    const Row last = results.rows().empty() ? Row() : results.rows().back();
    const QString step = results.describeStep(last.step, last.time);
    switch (_workspace.solver.state()) {
    case SolverJob::State::Preparing:
        return display(tr("Preparing the run…"), -1);
    case SolverJob::State::Running:
        return display(step + timeLeft(), last.fraction);
    case SolverJob::State::Pausing:
        return display(tr("Pausing at the end of this step…"), last.fraction);
    case SolverJob::State::Paused:
        return display(tr("%1 · paused").arg(step), last.fraction);
    case SolverJob::State::Stopping:
        return display(tr("Stopping and saving the last state…"), last.fraction);
    case SolverJob::State::Idle:
        break;
    }
    if (_workspace.mesher.busy())
        display(tr("Meshing…"), -1);
    else
        display(_workspace.geometry.busy() ? tr("Building the geometry…") : QString(), -1);
}

void JobStatus::display(const QString& text, double fraction) {
    _label->setText(text);
    _bar->setVisible(fraction >= 0);
    _bar->setUpdatesEnabled(false); // or it repaints the window at once, ahead of the rest
    _bar->setValue(qRound(barSteps * std::clamp(fraction, 0.0, 1.0)));
    _bar->setUpdatesEnabled(true);
}

void JobStatus::onSolverState() {
    _clock.invalidate();
    refresh();
}

void JobStatus::onRows() {
    if (!_clock.isValid()) {
        _clock.start();
        _firstFraction = _workspace.document.results().rows().back().fraction;
    }
    refresh();
}

QString JobStatus::timeLeft() const {
    if (!_clock.isValid())
        return {};
    const double fraction = _workspace.document.results().rows().back().fraction;
    if (fraction <= _firstFraction)
        return {};
    const double seconds = std::ceil(1e-3 * _clock.elapsed() * (1 - fraction) / (fraction - _firstFraction));
    const QString left = seconds < 100    ? tr("about %1 s left").arg(seconds)
                         : seconds < 6000 ? tr("about %1 min left").arg(std::round(seconds / 60))
                                          : tr("about %1 h left").arg(std::round(seconds / 3600));
    return QStringLiteral(" · ") + left;
}

} // namespace zonda::gui
