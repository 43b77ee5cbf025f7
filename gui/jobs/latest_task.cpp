#include "gui/jobs/latest_task.h"

#include <utility>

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
        _task.post([self = shared_from_this(), action] {
            if (self == self->_task._current)
                action();
        });
    }

    LatestTask& _task;
};

LatestTask::LatestTask(QObject* parent) : QObject(parent) {
    connect(this, &LatestTask::posted, this, &LatestTask::deliverOldest, Qt::QueuedConnection);
}

LatestTask::~LatestTask() {
    if (_current)
        _current->cancel();
    {
        const std::lock_guard lock(_mutex);
        _closing = true;
    }
    _wake.notify_one();
    if (_worker.joinable())
        _worker.join();
}

void LatestTask::start(Work work) {
    if (_current)
        _current->cancel();
    _current = std::make_shared<Relay>(*this);
    {
        const std::lock_guard lock(_mutex);
        _waiting = [relay = _current, work = std::move(work)] { relay->run(work); };
    }
    _wake.notify_one();
    if (!_worker.joinable())
        _worker = std::thread(&LatestTask::serve, this);
    emit busyChanged();
}

void LatestTask::cancel() {
    if (!_current)
        return;
    _current->cancel();
    _current.reset();
    emit busyChanged();
}

void LatestTask::serve() {
    for (;;) {
        std::unique_lock lock(_mutex);
        _wake.wait(lock, [this] { return _closing || _waiting; });
        if (_closing)
            return;
        const std::function<void()> piece = std::exchange(_waiting, nullptr);
        lock.unlock();
        piece();
    }
}

void LatestTask::post(std::function<void()> news) {
    {
        const std::lock_guard lock(_mutex);
        _news.push_back(std::move(news));
    }
    emit posted(QPrivateSignal());
}

void LatestTask::deliverOldest() {
    std::unique_lock lock(_mutex);
    const std::function<void()> news = std::move(_news.front());
    _news.pop_front();
    lock.unlock();
    news();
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
