#pragma once

#include "core/base/progress.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

namespace zonda::gui {

/// Does work off the interface thread, one piece at a time. A new piece cancels the one before it, whose outcome is
/// never delivered. Data crosses under the standard library's locks, since the thread sanitizer cannot see Qt's.
class LatestTask : public QObject {
    Q_OBJECT

public:
    /// Runs in the worker thread, and returns what is then to be done in the interface thread.
    using Work = std::function<std::function<void()>(Progress&)>;

    explicit LatestTask(QObject* parent = nullptr);
    ~LatestTask() override;

    void start(Work work);
    void cancel();
    bool busy() const { return _current != nullptr; }

signals:
    void busyChanged();
    void progressed(const QString& stage, double fraction);
    void logged(const QString& line);
    void failed(const std::vector<zonda::Problem>& problems);
    void posted(QPrivateSignal);

private:
    class Relay;

    void serve();
    void post(std::function<void()> news);
    void deliverOldest();

    std::shared_ptr<Relay> _current;
    std::thread _worker;

    std::mutex _mutex; ///< guards what follows
    std::condition_variable _wake;
    std::function<void()> _waiting;
    std::deque<std::function<void()>> _news;
    bool _closing = false;
};

/// The problems of the exception that is being handled, whatever its type.
std::vector<Problem> caughtProblems();

} // namespace zonda::gui
