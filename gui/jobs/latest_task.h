#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <memory>

namespace zonda::gui {

/// Does work off the interface thread, one piece at a time. A new piece cancels the one before it, whose outcome is
/// never delivered.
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

private:
    class Relay;

    QThreadPool _pool;
    std::shared_ptr<Relay> _current;
};

/// The problems of the exception that is being handled, whatever its type.
std::vector<Problem> caughtProblems();

} // namespace zonda::gui
