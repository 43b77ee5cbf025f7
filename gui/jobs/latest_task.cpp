#include "gui/jobs/latest_task.h"

namespace zonda::gui {

/// Carries the news of one piece of work to the interface thread, for as long as it is the current one.
class LatestTask::Relay : public Progress, public std::enable_shared_from_this<Relay> {
public:
    explicit Relay(LatestTask& task) : _task(task) {}

    void report(const std::string& stage, double fraction) override {
        deliver([this, stage, fraction] { emit _task.progressed(QString::fromStdString(stage), fraction); });
    }

    void log(const std::string& line) override {
        deliver([this, line] { emit _task.logged(QString::fromStdString(line)); });
    }

    void run(const Work& work) {
        std::function<void()> outcome;
        try {
            throwIfCancelled();
            outcome = work(*this);
        } catch (...) {
            outcome = [this, problems = caughtProblems()] { emit _task.failed(problems); };
        }
        deliver([this, outcome] {
            _task._current.reset();
            outcome();
            emit _task.busyChanged();
        });
    }

private:
    void deliver(const std::function<void()>& action) {
        QMetaObject::invokeMethod(
            &_task,
            [self = shared_from_this(), action] {
                if (self == self->_task._current)
                    action();
            },
            Qt::QueuedConnection);
    }

    LatestTask& _task;
};

LatestTask::LatestTask(QObject* parent) : QObject(parent) {
    _pool.setMaxThreadCount(1);
}

LatestTask::~LatestTask() {
    if (_current)
        _current->cancel();
    _pool.waitForDone();
}

void LatestTask::start(Work work) {
    if (_current)
        _current->cancel();
    _current = std::make_shared<Relay>(*this);
    _pool.start([relay = _current, work = std::move(work)] { relay->run(work); });
    emit busyChanged();
}

void LatestTask::cancel() {
    if (!_current)
        return;
    _current->cancel();
    _current.reset();
    emit busyChanged();
}

std::vector<Problem> caughtProblems() {
    const auto problem = [](const QString& cause, const QString& remedy) {
        return std::vector<Problem>{{{}, cause.toStdString(), remedy.toStdString()}};
    };
    try {
        throw;
    } catch (const Error& error) {
        return error.problems();
    } catch (const std::bad_alloc&) {
        return problem(LatestTask::tr("The computer ran out of memory."), LatestTask::tr("Use a coarser mesh."));
    } catch (const std::exception& error) {
        return problem(LatestTask::tr("Zonda met an internal fault: %1.").arg(error.what()),
                       LatestTask::tr("Save the case and report the fault with it."));
    }
}

} // namespace zonda::gui
