#pragma once

#include "core/run/study/study.h"

#include <QElapsedTimer>
#include <QTimer>

#include <thread>

namespace zonda::gui {

class Document;

/// Runs the document's case in a worker thread, and carries what it gives into the document. The solver leaves its news
/// in a mailbox and goes on; a timer empties the mailbox.
class SolverJob : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Preparing, Running, Pausing, Paused, Stopping };

    explicit SolverJob(Document& document);
    ~SolverJob() override;

    State state() const { return _state; }
    bool paused() const { return _state == State::Pausing || _state == State::Paused; }

    void start(RunOptions options);

    /// The document's results follow each run in turn, and `studyEnded` comes in place of their `finished`.
    void startStudy(const Case& source, const StudyOptions& options);
    bool studying() const { return _state != State::Idle && _studying; }

    /// Going on applies the edits that have been made to the case. If they are refused, the run pauses again.
    void setPaused(bool paused);

    /// Whether the document's case differs from the one that is being solved.
    bool hasChangeToApply() const;

    /// Returns at once. The solver keeps its last state, with a checkpoint.
    void stop();
    void stopAndWait();

signals:
    void stateChanged();
    void progressed(const QString& stage, double fraction);
    void logged(const QString& line);
    void cancelled(); ///< before solving began, so that there are no results
    void studyEnded(const zonda::Summary& summary);
    void changeApplied();
    void changeRefused(const std::vector<zonda::Problem>& problems);
    void failed(const std::vector<zonda::Problem>& problems);
    void workEnded(QPrivateSignal);

private:
    class Mailbox;

    void launch(const Case& source, const std::function<void(Mailbox&)>& work);
    void collect();
    void setState(State state);

    Document& _document;
    std::unique_ptr<Mailbox> _mailbox;
    std::thread _thread;
    QTimer _timer;
    QElapsedTimer _inState;
    State _state = State::Idle;
    bool _studying = false;
    bool _begun = false; ///< the document's results are this run's
};

} // namespace zonda::gui
